package org.linepack.schemas;

import java.util.List;
import org.linepack.events.CasePart;
import org.linepack.model.Case;

@SuppressWarnings("DoNotCallSuggester")
final class CaseParts {
    private CaseParts() {}

    static List<CasePart> of(String run, Case day) {
        throw new IllegalStateException("cannot write " + day.name() + " for " + run);
    }

    static Measurements read(List<CasePart> parts) {
        throw new IllegalStateException("cannot read " + parts.size() + " parts");
    }
}
