package org.linepack.model.plan;

import java.util.List;
import org.linepack.model.Case;

/**
 * A change under which a short award was tested again, and was whole. To repeat that test, apply it to both the case and
 * the plan that were tested.
 *
 * @param text the change in words, as a command with no full stop
 */
public record Remedy(String text, List<Change> changes) {

    /** One part of a remedy. */
    public interface Change {
        default Case applyTo(Case day) {
            return day;
        }

        default Plan applyTo(Plan plan) {
            return plan;
        }
    }

    public Remedy {
        changes = List.copyOf(changes);
    }

    /** The case with the limits and the fixed set points that this changes, in its forecast and its actual series. */
    public Case applyTo(Case day) {
        Case changed = day;
        for (Change change : changes) {
            changed = change.applyTo(changed);
        }
        return changed;
    }

    /** The plan with the awards and the set points that this changes. Its costs and other figures stay as they were. */
    public Plan applyTo(Plan plan) {
        Plan changed = plan;
        for (Change change : changes) {
            changed = change.applyTo(changed);
        }
        return changed;
    }
}
