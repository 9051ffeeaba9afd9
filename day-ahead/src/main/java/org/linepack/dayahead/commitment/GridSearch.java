package org.linepack.dayahead.commitment;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.mip.MipSolution;
import org.linepack.mip.MixedProgram;
import org.linepack.model.Table;

/** Finds the cheapest commitment over some periods, adding line limits and batteries' directions as solutions break them. */
final class GridSearch {
    /** A solution that breaks no row, in the program that it solves. */
    record Found(GridProgram program, MipSolution solution, double boundUsd, MipSolution.Stop stop) {
        Table on() {
            return program.on(solution);
        }
    }

    private record Dispatched(GridProgram program, Optional<MipSolution> solution) {}

    private final GridDay day;
    private final SearchRunner runner;
    private final LazyRows lazy;

    GridSearch(GridDay day, SearchRunner runner) {
        this.day = day;
        this.runner = runner;
        lazy = new LazyRows(day);
    }

    /**
     * The relaxation finds most of the lines for little work. A search without some rows still bounds the cost, so its
     * commitment stands if its dispatch with them is within the gap.
     *
     * @param known a commitment to start from, which is kept unless the search finds a cheaper one
     */
    Found cheapest(List<IntervalSpan> periods, FuelTerms fuel, Optional<Table> known) {
        double boundUsd = dispatched(periods, fuel, grid -> grid.program().relaxed())
                .solution
                .map(MipSolution::cost)
                .orElse(Double.NEGATIVE_INFINITY);
        Optional<Table> on = known;
        MipSolution.Stop stop = MipSolution.Stop.GAP_REACHED;
        int searchedRows = -1;
        while (true) {
            Dispatched start = on.map(table -> dispatched(periods, fuel, grid -> grid.with(table)))
                    .orElseGet(() -> new Dispatched(new GridProgram(day, periods, lazy, fuel), Optional.empty()));
            if (start.solution.isPresent()) {
                double costUsd = start.solution.get().cost();
                if (costUsd - boundUsd <= runner.allowedUsd(costUsd)
                        || searchedRows == lazy.size()
                        || runner.isTimeUp()) {
                    return new Found(
                            start.program,
                            start.solution.get(),
                            Math.min(costUsd, boundUsd),
                            runner.isTimeUp() ? MipSolution.Stop.TOLD_TO : stop);
                }
            } else if (searchedRows == lazy.size()) {
                throw new PlanningException(
                        "the search for a commitment failed: HiGHS cannot dispatch the units that it chose");
            }
            searchedRows = lazy.size();
            MipSolution found = runner.search(start.program.program(), start.solution);
            boundUsd = Math.max(boundUsd, found.bound());
            stop = found.stop();
            on = Optional.of(start.program.on(found));
        }
    }

    /** How much cheaper the relaxation is than a commitment. */
    double aboveRelaxationUsd(List<IntervalSpan> periods, FuelTerms fuel, Table on) {
        Optional<MipSolution> relaxed =
                dispatched(periods, fuel, grid -> grid.program().relaxed()).solution;
        Optional<MipSolution> fixed = dispatched(periods, fuel, grid -> grid.with(on)).solution;
        return fixed.map(MipSolution::cost).orElse(Double.POSITIVE_INFINITY)
                - relaxed.map(MipSolution::cost).orElse(0.0);
    }

    private Dispatched dispatched(
            List<IntervalSpan> periods, FuelTerms fuel, Function<GridProgram, MixedProgram> form) {
        while (true) {
            GridProgram grid = new GridProgram(day, periods, lazy, fuel);
            Optional<MipSolution> solution = runner.optimum(form.apply(grid));
            if (solution.isEmpty() || !grid.growLazyRows(solution.get())) {
                return new Dispatched(grid, solution);
            }
        }
    }
}
