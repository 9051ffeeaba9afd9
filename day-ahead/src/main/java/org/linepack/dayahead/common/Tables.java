package org.linepack.dayahead.common;

import org.linepack.model.Table;

/** Builds tables beside others. */
public final class Tables {
    private Tables() {}

    /** A table with the intervals and elements of another. */
    public static Table like(Table shape, Table.Entry entry) {
        return Table.of(shape.intervals(), shape.elements(), entry);
    }
}
