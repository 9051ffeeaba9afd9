package org.linepack.gas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.linepack.model.Values;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasState;
import org.linepack.model.gas.Pipe;
import org.linepack.model.gas.Resistor;

/**
 * A pipeline cut into cells. Pressure lives at nodes and flow in cells. Node j is junction j, and the nodes inside
 * pipes follow. Cells are in the order of the pipes, each from its start to its end, and then of the resistors.
 */
public final class GasGrid {
    private static final double PASCALS_PER_BAR = 1e5;
    private static final double GRAVITY_M_PER_S2 = 9.80665;

    private final GasNetwork network;
    private final List<Cell> cells;
    private final int nodes;
    private final int[] firstCell;
    private final GasStorage storage;

    private GasGrid(GasNetwork network, int refinement) {
        this.network = network;
        int[] counts = network.pipes().stream()
                .mapToInt(pipe -> refinement * pipe.cells(network.settings().segmentKm()))
                .toArray();
        int nextNode = network.junctions().size();
        nodes = nextNode + Arrays.stream(counts).sum() - counts.length;
        firstCell = new int[counts.length + 1];
        List<Cell> all = new ArrayList<>();
        for (int p = 0; p < counts.length; p++) {
            all.addAll(cut(network.pipes().get(p), counts[p], nextNode));
            nextNode += counts[p] - 1;
            firstCell[p + 1] = all.size();
        }
        network.resistors().forEach(resistor -> all.add(cellOf(resistor)));
        cells = List.copyOf(all);
        storage = new GasStorage(this, new BitSet());
    }

    public static GasGrid of(GasNetwork network) {
        return new GasGrid(network, 1);
    }

    /** The grid of {@link #of} with each cell of a pipe cut into {@code times} cells. */
    public static GasGrid refined(GasNetwork network, int times) {
        return new GasGrid(network, times);
    }

    public GasNetwork network() {
        return network;
    }

    public int nodes() {
        return nodes;
    }

    public List<Cell> cells() {
        return cells;
    }

    /** V/c², where V is half of each neighbouring cell. It is zero at a junction that no pipe touches. */
    public double capacityKgPerBar(int node) {
        return storage.capacityKgPerBar(node);
    }

    /** With every pipe open. */
    GasStorage storage() {
        return storage;
    }

    /** With the gas that is shut in. */
    public double linepackKg(GasState state) {
        GasStorage held = storage.of(state);
        double kg = 0;
        for (int store = 0; store < held.stores(); store++) {
            kg += held.capacityKgPerBar(store) * held.bar(state, store);
        }
        return kg;
    }

    /**
     * Carries a state from a coarser grid of the same network onto this one. Within a coarse cell the flow is even and
     * the square of the pressure is linear, so a steady state stays steady.
     */
    public GasState carry(GasState state, GasGrid coarse) {
        int resistors = network.resistors().size();
        int coarsePipeCells = coarse.cells.size() - resistors;
        int times = coarsePipeCells == 0 ? 1 : (cells.size() - resistors) / coarsePipeCells;
        double[] bar = Arrays.copyOf(state.nodeBar().toArray(), nodes());
        double[] kgPerS = new double[cells.size()];
        int fine = 0;
        for (int c = 0; c < coarse.cells.size(); c++) {
            double fromBar = state.nodeBar().get(coarse.cells.get(c).from());
            double toBar = state.nodeBar().get(coarse.cells.get(c).to());
            int parts = c < coarsePipeCells ? times : 1;
            for (int part = 1; part <= parts; part++) {
                double squared = SetPoints.between(fromBar * fromBar, toBar * toBar, (double) part / parts);
                bar[cells.get(fine).to()] = part == parts ? toBar : Math.sqrt(squared);
                kgPerS[fine++] = state.cellKgPerS().get(c);
            }
        }
        for (int p = 0; p < state.shutInBar().size(); p++) {
            for (int c = firstCell[p] + 1; state.shutInBar().get(p) > 0 && c < firstCell[p + 1]; c++) {
                bar[cells.get(c).from()] = state.shutInBar().get(p);
            }
        }
        return new GasState(Values.of(bar), Values.of(kgPerS), state.shutInBar());
    }

    /** For the count of pipes, the cell after the last one's. */
    int firstCell(int pipe) {
        return firstCell[pipe];
    }

    double halfCellKgPerBar(int index) {
        Pipe pipe = network.pipes().get(index);
        double lengthM = 1000 * pipe.lengthKm() / (firstCell[index + 1] - firstCell[index]);
        return areaM2(pipe.diameterM()) * lengthM / 2 / soundSpeedSquared() * PASCALS_PER_BAR;
    }

    /** Where a node is, for a message: {@code junction a} or {@code pipe ba}. */
    String place(int node) {
        if (node < network.junctions().size()) {
            return "junction " + network.junctions().get(node).id();
        }
        return "pipe "
                + cells.stream()
                        .filter(c -> c.to() == node)
                        .findFirst()
                        .orElseThrow()
                        .element();
    }

    private List<Cell> cut(Pipe pipe, int count, int firstInnerNode) {
        double lengthM = 1000 * pipe.lengthKm() / count;
        double areaM2 = areaM2(pipe.diameterM());
        double resistance = resistance(pipe.friction() * lengthM / pipe.diameterM(), areaM2);
        double climb = climb(pipe.from(), pipe.to(), count);

        List<Cell> pipeCells = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int from = i == 0 ? pipe.from() : firstInnerNode + i - 1;
            int to = i == count - 1 ? pipe.to() : firstInnerNode + i;
            pipeCells.add(new Cell(pipe.id(), from, to, resistance, lengthM / areaM2 / PASCALS_PER_BAR, climb, 0));
        }
        return pipeCells;
    }

    private Cell cellOf(Resistor resistor) {
        double resistance =
                resistor.dragFactor() == 0 ? 0 : resistance(resistor.dragFactor(), areaM2(resistor.diameterM()));
        return new Cell(resistor.id(), resistor.from(), resistor.to(), resistance, 0, 0, resistor.lossBar());
    }

    /** K = ζc²/(2A²), where a pipe's drag ζ is λΔx/D. */
    private double resistance(double drag, double areaM2) {
        return drag * soundSpeedSquared() / (2 * areaM2 * areaM2) / (PASCALS_PER_BAR * PASCALS_PER_BAR);
    }

    /** 2·tanh(gΔh/2c²) is gΔh/c² to third order, and makes gas at rest obey the barometric law exactly. */
    private double climb(int from, int to, int count) {
        double riseM = (network.junctions().get(to).heightM()
                        - network.junctions().get(from).heightM())
                / count;
        return 2 * Math.tanh(GRAVITY_M_PER_S2 * riseM / (2 * soundSpeedSquared()));
    }

    private double soundSpeedSquared() {
        return Math.pow(network.settings().soundSpeedMPerS(), 2);
    }

    private static double areaM2(double diameterM) {
        return Math.PI * diameterM * diameterM / 4;
    }
}
