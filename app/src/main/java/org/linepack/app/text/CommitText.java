package org.linepack.app.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.linepack.dayahead.commitment.CommitmentSearch;
import org.linepack.model.Case;
import org.linepack.model.fleet.FleetSchedule;
import org.linepack.model.plan.Commitment;

/** What {@code linepack commit} found, in a few plain lines. */
public final class CommitText {
    private CommitText() {}

    public static List<String> lines(FleetSchedule schedule, Path folder) {
        List<String> lines = new ArrayList<>(cost(schedule.commitment(), schedule.starts()));
        lines.addAll(PlanText.notes(schedule.notes()));
        lines.add(results(folder));
        return lines;
    }

    public static List<String> lines(Case day, CommitmentSearch.Alone alone, Path folder) {
        List<String> lines =
                new ArrayList<>(cost(alone.commitment(), alone.commitment().starts(day)));
        lines.add("Scheduled every five minutes, it costs " + CliText.usd(alone.scheduleCostUsd()) + ".");
        if (!day.gas().offtakes().isEmpty()) {
            lines.add("The pipeline was not asked; 'linepack plan' commits against it.");
        }
        lines.addAll(PlanText.notes(alone.notes()).stream()
                .map(line -> line.replace("plan.notes", "commitment.notes"))
                .toList());
        lines.add(results(folder));
        return lines;
    }

    private static List<String> cost(Commitment commitment, int starts) {
        return List.of(
                "The commitment costs " + CliText.usd(commitment.costUsd()) + ", with " + CliText.count(starts, "start")
                        + " for " + CliText.usd(commitment.startCostUsd().sum()) + ".",
                CliText.format(
                        "The search's lower bound is %s, a gap of %.2f%%.",
                        CliText.usd(commitment.boundUsd()), commitment.gapPercent()));
    }

    private static String results(Path folder) {
        return "The results are in " + folder + "; commitment.csv has who runs when.";
    }
}
