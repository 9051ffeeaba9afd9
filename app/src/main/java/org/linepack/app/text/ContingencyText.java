package org.linepack.app.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.linepack.engine.contingency.ContingencyFindings;
import org.linepack.engine.results.ContingencyRow;
import org.linepack.engine.results.Harm;
import org.linepack.engine.study.ShedRisk;

/** A run of contingencies in a few plain lines. */
public record ContingencyText(ContingencyFindings findings) {
    private static final int SHOWN = 8;

    /** The finding, and what the reader must know to weigh it. */
    public List<String> overview() {
        List<String> lines = new ArrayList<>();
        int harmful = findings.harmful().size();
        int failed = findings.failed().size();
        lines.add(CliText.format(
                "Of %s, %s%s.",
                findings.rows().size() == 1
                        ? "1 contingency"
                        : CliText.format("%,d contingencies", findings.rows().size()),
                harmful == 0
                        ? "none " + (failed > 0 ? "was found to do harm" : "does harm")
                        : CliText.format("%,d %s harm", harmful, harmful == 1 ? "does" : "do"),
                failed > 0 ? CliText.format(", and %,d could not be replayed", failed) : ""));
        findings.bases().entrySet().stream()
                .filter(base ->
                        base.getValue().cut().isPresent() || base.getValue().overloadMw() > 0)
                .findFirst()
                .ifPresent(
                        base -> lines.add(
                                "Even with no loss, the day from " + clock(base.getKey()) + " "
                                        + outcome(
                                                base.getValue(), base.getValue().cut())
                                        + ". A loss does harm if it makes that worse. Its time is to the first cut that it adds, and its amounts include the day's own."));
        if (findings.resumed() > 0) {
            lines.add(CliText.format("%,d were done before.", findings.resumed()));
        }
        return lines;
    }

    public List<String> lines(Function<ContingencyRow, String> command) {
        List<String> lines = new ArrayList<>(overview());
        List<ContingencyRow> harmful = findings.harmful();
        harmful.stream()
                .limit(SHOWN)
                .forEach(row -> lines.add("  " + (harmful.indexOf(row) + 1) + ". " + describe(row)));
        harmful.stream()
                .max(Comparator.comparingDouble(ContingencyText::shedMwh))
                .ifPresent(worst -> {
                    if (harmful.indexOf(worst) >= SHOWN) {
                        lines.add("The most is shed further down. " + describe(worst));
                    }
                    lines.add("To replay the loss of " + worst.lost().name() + " with its full report:");
                    lines.add("  " + command.apply(worst));
                });
        return lines;
    }

    public List<String> failures() {
        return findings.failed().stream()
                .limit(SHOWN)
                .map(row -> row.lost().name() + " lost at " + clock(row.lost().start()) + ": " + row.failure())
                .toList();
    }

    private String describe(ContingencyRow row) {
        return "Losing " + row.lost().name() + " at " + clock(row.lost().start()) + " "
                + outcome(row.harm().orElseThrow(), row.addedCut()) + ".";
    }

    private String outcome(Harm harm, Optional<Harm.Cut> first) {
        List<String> clauses = new ArrayList<>();
        first.ifPresent(
                cut -> clauses.add("cuts " + cut.describe(findings.planned().day())
                        + (cut.minutes() == 0 ? " at once" : " after " + cut.minutes() + " minutes")));
        if (harm.shedMwh() > ShedRisk.NO_SHED_MWH) {
            clauses.add("sheds " + CliText.mwh(harm.shedMwh()));
        }
        if (harm.heatCutKg() >= 1) {
            clauses.add(CliText.format("cuts %,.0f kg of heat", harm.heatCutKg()));
        }
        if (harm.overloadMw() > 0) {
            clauses.add("overloads lines by " + CliText.amount(harm.overloadMw()) + " MW");
        }
        return CliText.list(clauses);
    }

    private String clock(int interval) {
        return findings.planned().day().horizon().clock(interval);
    }

    private static double shedMwh(ContingencyRow row) {
        return row.harm().orElseThrow().shedMwh();
    }
}
