package org.linepack.gas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.gas.Pipe;
import org.linepack.model.series.Conditions;

/**
 * Where a grid holds its gas while some pipes are shut in, for planner and stepper alike.
 *
 * <p>A junction holds half a cell of each of its pipes. A pipe that is shut takes those two halves with it, as a store of
 * its own. So the stores are the grid's nodes, and then one for each pipe, which is empty while the pipe is open.
 */
public final class GasStorage {
    /** A part of one store's pressure. */
    public record Share(int store, double weight) {}

    private final GasGrid grid;
    private final BitSet shut;
    private final BitSet shutCells = new BitSet();
    private final double[] capacityKgPerBar;

    /** By store; -1 for a junction. */
    private final int[] pipeOfStore;

    GasStorage(GasGrid grid, BitSet shut) {
        this.grid = grid;
        this.shut = shut;
        List<Pipe> pipes = grid.network().pipes();
        capacityKgPerBar = new double[grid.nodes() + pipes.size()];
        pipeOfStore = new int[capacityKgPerBar.length];
        Arrays.fill(pipeOfStore, -1);
        for (int p = 0; p < pipes.size(); p++) {
            pipeOfStore[endsOf(p)] = p;
            int first = grid.firstCell(p);
            int end = grid.firstCell(p + 1);
            shutCells.set(first, end, shut.get(p));
            for (int c = first; c < end; c++) {
                int from = c == first && shut.get(p)
                        ? endsOf(p)
                        : grid.cells().get(c).from();
                int to = c == end - 1 && shut.get(p)
                        ? endsOf(p)
                        : grid.cells().get(c).to();
                capacityKgPerBar[from] += grid.halfCellKgPerBar(p);
                capacityKgPerBar[to] += grid.halfCellKgPerBar(p);
                if (c > first) {
                    pipeOfStore[from] = p;
                }
            }
        }
    }

    public static GasStorage allOpen(GasGrid grid) {
        return grid.storage();
    }

    /** The storage with the pipes that some conditions have off. It is this one if they are the same. */
    public GasStorage under(Conditions now) {
        for (int p = 0; p < stores() - grid.nodes(); p++) {
            if (now.pipeOn(p) == shut.get(p)) {
                return shutting(pipe -> !now.pipeOn(pipe));
            }
        }
        return this;
    }

    /** Likewise with those that a state has shut in. */
    public GasStorage of(GasState state) {
        Values bar = state.shutInBar();
        for (int p = 0; p < stores() - grid.nodes(); p++) {
            if ((p < bar.size() && bar.get(p) > 0) != shut.get(p)) {
                return shutting(pipe -> pipe < bar.size() && bar.get(pipe) > 0);
            }
        }
        return this;
    }

    public int stores() {
        return capacityKgPerBar.length;
    }

    public double capacityKgPerBar(int store) {
        return capacityKgPerBar[store];
    }

    public boolean isCellShut(int cell) {
        return shutCells.get(cell);
    }

    /** The pipe that has a store shut in, if one has. */
    public Optional<Pipe> shutPipeOf(int store) {
        return isShutIn(store) ? Optional.of(grid.network().pipes().get(pipeOfStore[store])) : Optional.empty();
    }

    /** A store's pressure in a state that has this storage. */
    public double bar(GasState state, int store) {
        if (store < grid.nodes()) {
            return state.nodeBar().get(store);
        }
        return isShutIn(store) ? state.shutInBar().get(store - grid.nodes()) : 0;
    }

    /** The state with some pressures, which are by store. */
    public GasState state(IntToDoubleFunction bar, Values cellKgPerS) {
        return new GasState(
                Values.of(grid.nodes(), bar),
                cellKgPerS,
                shut.isEmpty()
                        ? Values.EMPTY
                        : Values.of(stores() - grid.nodes(), p -> shut.get(p) ? bar.applyAsDouble(endsOf(p)) : 0));
    }

    /**
     * A store's pressure once the valves have moved, from the pressures before. No gas is gained or lost: that in a pipe
     * that is shut comes to one pressure, and the ends of one that opens join their junctions.
     */
    public List<Share> after(GasStorage before, int store) {
        if (shut.equals(before.shut) || capacityKgPerBar[store] == 0) {
            return List.of(new Share(store, 1));
        }
        int pipe = pipeOfStore[store];
        if (pipe < 0) {
            return ofJunction(before, store);
        }
        return shut.get(pipe) && !before.shut.get(pipe) ? meanOf(pipe) : List.of(new Share(store, 1));
    }

    private List<Share> ofJunction(GasStorage before, int junction) {
        List<Share> shares = new ArrayList<>();
        List<Pipe> pipes = grid.network().pipes();
        for (int p = 0; p < pipes.size(); p++) {
            if (!shut.get(p) && (pipes.get(p).from() == junction || pipes.get(p).to() == junction)) {
                shares.add(new Share(
                        before.shut.get(p) ? endsOf(p) : junction,
                        grid.halfCellKgPerBar(p) / capacityKgPerBar[junction]));
            }
        }
        return shares;
    }

    private List<Share> meanOf(int pipe) {
        List<Cell> cells = grid.cells().subList(grid.firstCell(pipe), grid.firstCell(pipe + 1));
        double half = 0.5 / cells.size();
        return cells.stream()
                .flatMap(cell -> Stream.of(new Share(cell.from(), half), new Share(cell.to(), half)))
                .toList();
    }

    private boolean isShutIn(int store) {
        return pipeOfStore[store] >= 0 && shut.get(pipeOfStore[store]);
    }

    private int endsOf(int pipe) {
        return grid.nodes() + pipe;
    }

    private GasStorage shutting(IntPredicate isShut) {
        BitSet pipes = new BitSet();
        IntStream.range(0, stores() - grid.nodes()).filter(isShut).forEach(pipes::set);
        return new GasStorage(grid, pipes);
    }
}
