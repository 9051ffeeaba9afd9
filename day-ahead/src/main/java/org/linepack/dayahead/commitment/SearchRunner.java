package org.linepack.dayahead.commitment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.common.PlanNotes;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.mip.MipException;
import org.linepack.mip.MipSolution;
import org.linepack.mip.MipSolver;
import org.linepack.mip.MixedProgram;
import org.linepack.model.CommitmentSettings;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.PlanNote;

/** Runs the searches of one commitment under its settings and its time limit, and tells of their progress. */
final class SearchRunner {
    /** A system's row is blamed only for what no unit's rule can explain. */
    static final double SYSTEM_WEIGHT = 1e3;

    private static final double SECONDS_PER_REPORT = 5;
    private static final int MOST_BREACHES = 3;

    /** A cost that is this share above the gap is within it but for the solver's rounding. */
    private static final double ROUNDING = 1e-9;

    /** A choice among so few units is made exactly, since that takes no longer. */
    private static final int MOST_UNITS_FOR_EXACT = 4;

    private static final double EXACT_GAP = 1e-5;

    private final CommitmentSettings settings;
    private final double gap;
    private final PlanListener listener;
    private final PlanningClock clock;
    private double reportedAtSeconds;

    SearchRunner(CommitmentSettings settings, int units, PlanListener listener, PlanningClock clock) {
        gap = Math.min(settings.gapPercent() / 100, units <= MOST_UNITS_FOR_EXACT ? EXACT_GAP : 1);
        this.settings = settings;
        this.listener = listener;
        this.clock = clock;
    }

    void stage(String what) {
        reportedAtSeconds = clock.seconds();
        listener.stage(what);
    }

    boolean isTimeUp() {
        return clock.isUp();
    }

    /** What a cost may be above the least. */
    double allowedUsd(double costUsd) {
        return (gap + ROUNDING) * Math.abs(costUsd);
    }

    /** A solution within the gap. A program that has none ends the planning, with the rules that would have to be broken. */
    MipSolution search(MixedProgram program, Optional<MipSolution> start) {
        return solve(program, gap, start).orElseThrow(() -> infeasible(program));
    }

    /** The optimum of a program that has few binaries left, or none. */
    Optional<MipSolution> optimum(MixedProgram program) {
        return solve(program, 0, Optional.empty());
    }

    /** The note for a search that stopped before it reached its gap, if it did. */
    List<PlanNote> notes(Commitment found, MipSolution.Stop stop, int intervals) {
        if (stop == MipSolution.Stop.GAP_REACHED || found.gapPercent() <= settings.gapPercent()) {
            return List.of();
        }
        String text = PlanNotes.format(
                "The search for a commitment stopped at %s with a gap of %.2f%%, where commitment.gapPercent asks for %s%%.",
                stop == MipSolution.Stop.NODE_LIMIT ? "commitment.maxNodes" : "the time limit",
                found.gapPercent(),
                settings.gapPercent());
        return List.of(new PlanNote("commitment-gap", "", 0, intervals - 1, found.gapPercent(), "%", text));
    }

    private Optional<MipSolution> solve(MixedProgram program, double toGap, Optional<MipSolution> start) {
        try {
            return MipSolver.solve(program, new MipSolver.Limits(toGap, settings.maxNodes()), start, this::watch);
        } catch (MipException e) {
            throw new PlanningException("the search for a commitment failed: " + e.getMessage());
        }
    }

    private boolean watch(MipSolver.Progress progress) {
        boolean bounded = Double.isFinite(progress.bound());
        if (clock.seconds() - reportedAtSeconds >= SECONDS_PER_REPORT && bounded) {
            stage(
                    Double.isFinite(progress.cost())
                            ? PlanNotes.format(
                                    "committing units: best $%,.0f, gap %.2f%% of %s%%, %,d nodes",
                                    progress.cost(),
                                    100 * (progress.cost() - progress.bound()) / Math.abs(progress.cost()),
                                    settings.gapPercent(),
                                    progress.nodes())
                            : PlanNotes.format("committing units: none yet, at least $%,.0f", progress.bound()));
        }
        return clock.isUp() && bounded;
    }

    private static PlanningException infeasible(MixedProgram program) {
        List<String> breaches;
        try {
            breaches = MipSolver.breaches(program);
        } catch (MipException e) {
            breaches = List.of("the search for the cause failed: " + e.getMessage());
        }
        int more = breaches.size() - MOST_BREACHES;
        return new PlanningException("no commitment keeps every rule"
                + breaches.stream()
                        .limit(MOST_BREACHES)
                        .map(breach -> "; " + breach)
                        .collect(Collectors.joining())
                        .replaceFirst(";", ":")
                + (more > 0 ? "; and " + more + " more" : ""));
    }
}
