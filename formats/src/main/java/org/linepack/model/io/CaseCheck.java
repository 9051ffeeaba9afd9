package org.linepack.model.io;

import java.util.List;
import java.util.Optional;
import org.linepack.model.Case;
import org.linepack.model.Problem;

/**
 * All that reading a case found.
 *
 * @param value the case, unless there are errors
 * @param series a line for each series file that says how it was understood
 */
public record CaseCheck(Optional<Case> value, List<Problem> errors, List<Problem> warnings, List<String> series) {
    public CaseCheck {
        errors = List.copyOf(errors);
        warnings = List.copyOf(warnings);
        series = List.copyOf(series);
    }
}
