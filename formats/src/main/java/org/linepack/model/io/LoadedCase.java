package org.linepack.model.io;

import java.util.List;
import org.linepack.model.Case;
import org.linepack.model.Problem;

/**
 * A case that was read without error.
 *
 * @param warnings what was left out, filled in or looks like a slip
 */
public record LoadedCase(Case value, List<Problem> warnings) {
    public LoadedCase {
        warnings = List.copyOf(warnings);
    }
}
