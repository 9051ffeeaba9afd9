package org.linepack.realtime.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.linepack.model.Values;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.MwRange;
import org.linepack.realtime.dispatch.LookAhead.Side;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;

/**
 * Serves a little more load at every bus by the cheapest moves that put no more on a line that is at its limit, and
 * reads the prices from its multipliers. Any move up is unbounded and any move down is 1 MW at most, so a dispatch that
 * is not the cheapest still has prices, and none is above the cost of a device at its bus that could rise.
 */
final class PricingProgram {
    /** Far less than a move down, so that it only settles which of several prices is that of more load. */
    private static final double MORE_LOAD_MW = 1e-4;

    private static final int PIVOTS_PER_VARIABLE = 50;

    /** One MW more, which costs so much, or one MW less, which saves it. */
    record Move(int bus, int sign, double usdPerMwh) {}

    private final DcNetwork network;
    private final Values shedMw;
    private final double shedUsdPerMwh;
    private final double[] upUsdPerMwh;
    private final List<Move> moves = new ArrayList<>();
    private final List<Side> binding = new ArrayList<>();

    /** Any bus can shed its next MW. */
    PricingProgram(OperatingLimits limits, Dispatch dispatch, List<Move> offered, double shedUsdPerMwh) {
        this.shedUsdPerMwh = shedUsdPerMwh;
        shedMw = dispatch.busShedMw();
        Values lineMw = dispatch.lineMw();
        int buses = shedMw.size();
        network = limits.network();
        upUsdPerMwh = new double[buses];
        Arrays.fill(upUsdPerMwh, shedUsdPerMwh);
        for (Move move : offered) {
            if (move.sign > 0) {
                upUsdPerMwh[move.bus] = Math.min(upUsdPerMwh[move.bus], move.usdPerMwh);
            } else {
                moves.add(move);
            }
        }
        for (int bus = 0; bus < buses; bus++) {
            moves.add(new Move(bus, 1, upUsdPerMwh[bus]));
            if (sheds(bus)) {
                moves.add(new Move(bus, -1, shedUsdPerMwh));
            }
        }
        for (int l = 0; l < lineMw.size(); l++) {
            MwRange flows = limits.flowMw().get(l);
            if (lineMw.get(l) > flows.highMw() - Tolerance.NOTABLE_MW) {
                binding.add(new Side(l, 1));
            }
            if (lineMw.get(l) < flows.lowMw() + Tolerance.NOTABLE_MW) {
                binding.add(new Side(l, -1));
            }
        }
    }

    /** By bus; NaN if the solver fails. Where load is shed, a unit that has room is held back, and sets no price. */
    Values usdPerMwh() {
        if (binding.isEmpty()) {
            return cheapestOfEachIsland();
        }
        Optional<Access1D<?>> multipliers = multipliers();
        return Values.of(
                upUsdPerMwh.length,
                bus -> sheds(bus)
                        ? shedUsdPerMwh
                        : multipliers.map(found -> price(found, bus)).orElse(Double.NaN));
    }

    private Values cheapestOfEachIsland() {
        double[] usdPerMwh = new double[network.islands()];
        Arrays.fill(usdPerMwh, Double.POSITIVE_INFINITY);
        for (int bus = 0; bus < upUsdPerMwh.length; bus++) {
            usdPerMwh[network.islandOf(bus)] = Math.min(usdPerMwh[network.islandOf(bus)], upUsdPerMwh[bus]);
        }
        IntStream.range(0, shedMw.size())
                .filter(this::sheds)
                .forEach(bus -> usdPerMwh[network.islandOf(bus)] = shedUsdPerMwh);
        return Values.of(upUsdPerMwh.length, bus -> usdPerMwh[network.islandOf(bus)]);
    }

    private boolean sheds(int bus) {
        return shedMw.get(bus) > Tolerance.PLAN_MW;
    }

    /** The rows are the islands' balances and then the lines, each of which has a slack after the moves. */
    private Optional<Access1D<?>> multipliers() {
        int variables = moves.size() + binding.size();
        double[] costs = new double[variables];
        double[] upperMw = new double[variables];
        Arrays.fill(upperMw, Double.POSITIVE_INFINITY);
        for (int m = 0; m < moves.size(); m++) {
            costs[m] = moves.get(m).sign * moves.get(m).usdPerMwh;
            upperMw[m] = moves.get(m).sign > 0 ? Double.POSITIVE_INFINITY : 1;
        }
        LinearSolver.Builder builder = LinearSolver.newBuilder();
        builder.objective(costs).lower(new double[variables]).upper(upperMw);
        for (int row = 0; row < network.islands() + binding.size(); row++) {
            int r = row;
            double[] entries = new double[variables];
            Arrays.setAll(entries, m -> m < moves.size() ? moves.get(m).sign * perMw(r, moves.get(m).bus) : 0);
            if (row >= network.islands()) {
                entries[moves.size() + row - network.islands()] = 1;
            }
            builder.equality(
                    MORE_LOAD_MW
                            * Values.of(upUsdPerMwh.length, bus -> perMw(r, bus))
                                    .sum(),
                    entries);
        }
        Optimisation.Options options = new Optimisation.Options();
        options.iterations_abort = PIVOTS_PER_VARIABLE * variables;
        options.sparse = false;
        Optimisation.Result result = builder.build(options).solve();
        return result.getState().isOptimal() ? result.getDualSolution().map(Supplier::get) : Optional.empty();
    }

    private double price(Access1D<?> multipliers, int bus) {
        return 0
                - Values.of(network.islands() + binding.size(), row -> multipliers.doubleValue(row) * perMw(row, bus))
                        .sum();
    }

    /** What one MW that is injected at a bus adds to a row. */
    private double perMw(int row, int bus) {
        if (row < network.islands()) {
            return network.islandOf(bus) == row ? 1 : 0;
        }
        Side side = binding.get(row - network.islands());
        double flowPerMw = network.sensitivity(side.element()).get(bus);
        return Math.abs(flowPerMw) > Tolerance.NO_SENSITIVITY ? side.sign() * flowPerMw : 0;
    }
}
