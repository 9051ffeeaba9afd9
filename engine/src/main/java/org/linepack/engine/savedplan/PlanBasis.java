package org.linepack.engine.savedplan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linepack.gas.GasGrid;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.gas.Junction;
import org.linepack.model.gas.Offtake;
import org.linepack.model.gas.Pipe;
import org.linepack.model.gas.Supplier;
import org.linepack.model.power.Battery;
import org.linepack.model.power.Bus;
import org.linepack.model.power.Line;
import org.linepack.model.power.Renewable;
import org.linepack.model.power.Unit;

/**
 * What a plan was made for. Its tables mean nothing unless the times, the ids and the grid of cells are the same.
 *
 * @param ids for each kind of element, the order of the tables' columns
 * @param checksums of the parts of the case that may differ in a what-if replay
 */
record PlanBasis(
        String start, int intervals, Map<String, List<String>> ids, int nodes, int cells, Map<String, Long> checksums) {

    static PlanBasis of(Case day) {
        Map<String, List<String>> ids = new LinkedHashMap<>();
        ids.put("buses", ids(day.power().buses(), Bus::id));
        ids.put("lines", ids(day.power().lines(), Line::id));
        ids.put("units", ids(day.power().units(), Unit::id));
        ids.put("farms", ids(day.power().renewables(), Renewable::id));
        ids.put("junctions", ids(day.gas().junctions(), Junction::id));
        ids.put("pipes", ids(day.gas().pipes(), Pipe::id));
        ids.put("suppliers", ids(day.gas().suppliers(), Supplier::id));
        ids.put("gas-fired units", ids(day.gas().offtakes(), Offtake::id));
        List<Unit> committed = day.power().units().stream()
                .filter(unit -> unit.commit().isPresent())
                .toList();
        // Earlier formats lack these, so they are left out where they are empty.
        if (!committed.isEmpty()) {
            ids.put("committed units", ids(committed, Unit::id));
        }
        if (!day.power().batteries().isEmpty()) {
            ids.put("batteries", ids(day.power().batteries(), Battery::id));
        }
        Map<String, Long> checksums = new LinkedHashMap<>();
        checksums.put("grid", CaseChecksums.of(day.power()));
        checksums.put("pipeline", CaseChecksums.of(day.gas()));
        checksums.put("forecast", CaseChecksums.ofForecast(day));
        GasGrid grid = GasGrid.of(day.gas());
        Horizon horizon = day.horizon();
        return new PlanBasis(
                horizon.start().toString(),
                horizon.intervals(),
                ids,
                grid.nodes(),
                grid.cells().size(),
                checksums);
    }

    /** Why a plan on this basis cannot be used for a case, if it cannot. */
    Optional<String> misfit(PlanBasis wanted) {
        if (!start.equals(wanted.start) || intervals != wanted.intervals) {
            return Optional.of("the plan has " + intervals + " intervals from " + start + ", but the case has "
                    + wanted.intervals + " from " + wanted.start);
        }
        for (String kind : Stream.concat(wanted.ids.keySet().stream(), ids.keySet().stream())
                .toList()) {
            if (!idsOf(kind).equals(wanted.idsOf(kind))) {
                return Optional.of(difference(kind, idsOf(kind), wanted.idsOf(kind)));
            }
        }
        if (nodes != wanted.nodes || cells != wanted.cells) {
            return Optional.of("the plan cuts the pipeline into " + cells + " cells, but the case into " + wanted.cells
                    + "; gas.segmentKm and the pipes' lengths must be the same");
        }
        return Optional.empty();
    }

    /** The parts of a case whose values are not those that were planned with. */
    List<String> changes(PlanBasis wanted) {
        List<String> parts = new ArrayList<>();
        wanted.checksums.forEach((part, sum) -> {
            if (!sum.equals(checksums.get(part))) {
                parts.add(part);
            }
        });
        return parts;
    }

    List<String> idsOf(String kind) {
        return ids.getOrDefault(kind, List.of());
    }

    private static String difference(String kind, List<String> planned, List<String> wanted) {
        return firstMissing(wanted, planned)
                .map(id -> "the case has " + id + " among its " + kind + ", but the plan does not")
                .or(() -> firstMissing(planned, wanted)
                        .map(id -> "the plan has " + id + " among its " + kind + ", but the case does not"))
                .orElse("the case lists its " + kind + " in another order than the plan");
    }

    private static Optional<String> firstMissing(List<String> ids, List<String> from) {
        return ids.stream().filter(id -> !from.contains(id)).findFirst();
    }

    private static <T> List<String> ids(List<T> elements, Function<T, String> id) {
        return elements.stream().map(id).toList();
    }
}
