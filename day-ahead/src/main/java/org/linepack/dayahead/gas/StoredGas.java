package org.linepack.dayahead.gas;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.linepack.dayahead.common.GasDay;
import org.linepack.gas.GasStorage;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.gas.Pipe;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/** The gas that one step of a program holds, by the stores of {@link GasStorage}, and what it held when the step began. */
final class StoredGas {
    private final GasDay day;
    private final TimeStep step;
    private final Optional<StoredGas> previous;
    private final int[] nodeBar;
    private final GasStorage before;
    private final GasStorage storage;

    /** By store, the pressures in the ends of the pipes that are shut. Nothing flows there, so they need no variables. */
    private final Map<Integer, Linear> endsBar = new HashMap<>();

    /** {@code nodeBar} are the step's variables. */
    StoredGas(GasDay day, TimeStep step, Optional<StoredGas> previous, int[] nodeBar) {
        this.day = day;
        this.step = step;
        this.previous = previous;
        this.nodeBar = nodeBar;
        GasStorage open = GasStorage.allOpen(day.grid());
        before = previous.map(earlier -> earlier.storage)
                .or(() -> step.givenStart().map(open::of))
                .orElse(open);
        storage = before.under(step.now());
        for (int store = nodeBar.length; store < storage.stores(); store++) {
            if (storage.shutPipeOf(store).isPresent()) {
                endsBar.put(store, startBar(store));
            }
        }
    }

    boolean isCellShut(int cell) {
        return storage.isCellShut(cell);
    }

    /** Takes from a node's net inflow what it stores. In a steady state that is nothing, but gas that is shut in needs a pressure. */
    void store(int node, Linear inflowKgPerS) {
        double kgPerSPerBar = storage.capacityKgPerBar(node) / step.seconds();
        if (kgPerSPerBar > 0 && (!step.isSteady() || storage.shutPipeOf(node).isPresent())) {
            inflowKgPerS.add(-kgPerSPerBar, nodeBar[node]).add(kgPerSPerBar, startBar(node));
        }
    }

    /** The linepack, as a mean pressure. */
    Linear meanBar() {
        Linear mean = new Linear();
        for (int store = 0; store < storage.stores(); store++) {
            if (storage.capacityKgPerBar(store) > 0) {
                mean.add(storage.capacityKgPerBar(store) / day.capacityKgPerBar(), bar(store));
            }
        }
        return mean;
    }

    GasState state(Solution solution, Values cellKgPerS) {
        return storage.state(
                store -> store < nodeBar.length ? solution.value(nodeBar[store]) : solution.value(bar(store)),
                cellKgPerS);
    }

    private Linear bar(int store) {
        return store < nodeBar.length ? Linear.of(nodeBar[store]) : Objects.requireNonNull(endsBar.get(store));
    }

    /** A steady state has nothing before it, so a pipe that it has shut holds the mean pressure of its junctions. */
    private Linear startBar(int store) {
        if (step.isSteady()) {
            Pipe pipe = storage.shutPipeOf(store).orElseThrow();
            return Linear.of(0.5, nodeBar[pipe.from()]).add(0.5, nodeBar[pipe.to()]);
        }
        Linear bar = new Linear();
        for (GasStorage.Share share : storage.after(before, store)) {
            if (previous.isPresent()) {
                bar.add(share.weight(), previous.get().bar(share.store()));
            } else {
                bar.addConstant(share.weight() * before.bar(step.givenStart().orElseThrow(), share.store()));
            }
        }
        return bar;
    }
}
