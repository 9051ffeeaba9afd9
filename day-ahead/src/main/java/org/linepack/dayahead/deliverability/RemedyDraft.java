package org.linepack.dayahead.deliverability;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Remedy;
import org.linepack.model.plan.Remedy.Change;

/**
 * Changes with their words, which may yet be joined with others.
 *
 * @param clauses commands that begin in lower case
 */
record RemedyDraft(List<String> clauses, List<Change> changes) {
    static final RemedyDraft NOTHING = new RemedyDraft(List.of(), List.of());

    static RemedyDraft of(String clause, List<? extends Change> changes) {
        return new RemedyDraft(List.of(clause), List.copyOf(changes));
    }

    /** Such as {@code a, b and c}. */
    static String list(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    static String verb(Direction way) {
        return way == Direction.UP ? "raise" : "lower";
    }

    /** To two decimals, without needless zeros. */
    static String amount(double value) {
        return BigDecimal.valueOf(value)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    RemedyDraft and(RemedyDraft more) {
        return new RemedyDraft(
                Stream.concat(clauses.stream(), more.clauses.stream()).toList(),
                Stream.concat(changes.stream(), more.changes.stream()).toList());
    }

    Remedy remedy() {
        String text = String.join("; and ", clauses);
        return new Remedy(text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1), changes);
    }
}
