package org.linepack.model.io;

import java.util.Optional;
import org.linepack.model.series.Quantity;

/** One named series of one file. Its cells are parsed only if something reads it. */
interface Column {
    String name();

    /** The place of its heading. */
    String place();

    /** Adds its rows, in the case's own unit for a quantity, to those of other files, and reports the cells at fault. */
    Samples read(Quantity quantity, Optional<Samples> earlier);
}
