package org.linepack.dayahead.deliverability;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.MwRange;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.series.Conditions;

/** The lines' limits over one window. An island with nothing to take up a move is a limit too. */
final class GridLimits implements NetworkLimits {
    /** A plan that rides a line's limit does so only to its solver's tolerance. */
    private static final double TOLERANCE_MW = 1e-3;

    private final PowerNetwork power;
    private final Table plannedMw;
    private final GridDeployment deployment;
    private final TestedAwards window;
    private final IntFunction<Conditions> conditions;

    /** By interval of the window and line. */
    private final List<MwRange[]> flowRanges;

    GridLimits(PlannedNetworks networks, TestedAwards window) {
        power = networks.day().power();
        deployment = networks.deployment();
        plannedMw = networks.lineMw();
        this.window = window;
        conditions = networks.lineConditions();
        flowRanges = IntStream.rangeClosed(window.start(), window.end())
                .mapToObj(t -> {
                    MwRange[] ranges = new MwRange[power.lines().size()];
                    Arrays.setAll(ranges, l -> deployment.networkAt(t).flowRange(l, conditions.apply(t)));
                    return ranges;
                })
                .toList();
    }

    /** An island that cannot balance, or else the window's worst overload. */
    @Override
    public Optional<Breach> breach(Values shares) {
        Optional<Breach> worst = Optional.empty();
        double worstMw = TOLERANCE_MW;
        for (int t = window.start(); t <= window.end(); t++) {
            DcNetwork network = deployment.networkAt(t);
            Values injectionsMw = injectionsMw(t, shares);
            Values surplusMw = surplusMw(network, injectionsMw);
            for (int b = 0; b < injectionsMw.size(); b++) {
                if (surplusMw.get(network.islandOf(b)) > TOLERANCE_MW) {
                    return Optional.of(new Island(t, b));
                }
            }
            Values changeMw = changeMw(t, injectionsMw);
            for (int l = 0; l < changeMw.size(); l++) {
                double excessMw = excessMw(t, l, changeMw.get(l));
                if (excessMw > worstMw) {
                    worstMw = excessMw;
                    worst = Optional.of(new Overload(t, l, Math.signum(changeMw.get(l))));
                }
            }
        }
        return worst;
    }

    /** The worst overload of each line that has any. */
    List<Overload> overloads(Values shares) {
        Map<Integer, Overload> worst = new TreeMap<>();
        double[] worstMw = new double[power.lines().size()];
        for (int t = window.start(); t <= window.end(); t++) {
            Values changeMw = changeMw(t, injectionsMw(t, shares));
            for (int l = 0; l < changeMw.size(); l++) {
                double excessMw = excessMw(t, l, changeMw.get(l));
                if (excessMw > Math.max(TOLERANCE_MW, worstMw[l])) {
                    worstMw[l] = excessMw;
                    worst.put(l, new Overload(t, l, Math.signum(changeMw.get(l))));
                }
            }
        }
        return List.copyOf(worst.values());
    }

    /** The most by which a line's flow passes its rating, whatever its angle limits, and whatever the plan did. */
    double overRatingMw(int line, Values shares) {
        return IntStream.rangeClosed(window.start(), window.end())
                .mapToDouble(t -> Math.abs(plannedMw.get(t, line) + new Overload(t, line, 1).strain(shares))
                        - conditions.apply(t).lineLimitMw(line))
                .max()
                .orElseThrow();
    }

    /** By line. */
    private Values changeMw(int interval, Values injectionsMw) {
        DcNetwork network = deployment.networkAt(interval);
        Values flowsMw = network.flowsMw(injectionsMw);
        return Values.of(flowsMw.size(), l -> flowsMw.get(l) - network.shiftFlowMw(l));
    }

    private double excessMw(int interval, int line, double changeMw) {
        return Math.abs(changeMw) - roomMw(interval, line, changeMw);
    }

    /** By island, the size of the move that nothing takes up. */
    private static Values surplusMw(DcNetwork network, Values injectionsMw) {
        double[] islandMw = new double[network.islands()];
        for (int b = 0; b < injectionsMw.size(); b++) {
            islandMw[network.islandOf(b)] += injectionsMw.get(b);
        }
        return Values.of(islandMw.length, island -> Math.abs(islandMw[island]));
    }

    /** How far a line's flow can move from the plan, in the direction of a sign. */
    private double roomMw(int interval, int line, double sign) {
        MwRange flows = flowRanges.get(interval - window.start())[line];
        double mw = plannedMw.get(interval, line);
        return Math.max(0, sign > 0 ? flows.highMw() - mw : mw - flows.lowMw());
    }

    private Values injectionsMw(int interval, Values shares) {
        Values addedMw = Values.of(window.units(), u -> window.addedMw(interval, u, shares));
        return deployment.injectionsMw(window.direction(), interval, addedMw);
    }

    private boolean joined(int interval, int unit, int bus) {
        DcNetwork network = deployment.networkAt(interval);
        return network.islandOf(deployment.holders().bus(unit)) == network.islandOf(bus);
    }

    /** A line beyond its limit, in one interval and on one side. */
    final class Overload implements Breach {
        private final int interval;
        private final int line;
        private final double sign;

        Overload(int interval, int line, double sign) {
            this.interval = interval;
            this.line = line;
            this.sign = sign;
        }

        @Override
        public String name() {
            return "line " + power.lines().get(line).id();
        }

        @Override
        public boolean concerns(int unit) {
            return joined(interval, unit, power.lines().get(line).from());
        }

        @Override
        public double strain(Values shares) {
            Values sensitivity = deployment.networkAt(interval).sensitivity(line);
            Values injectionsMw = injectionsMw(interval, shares);
            return sign
                    * Values.of(sensitivity.size(), b -> sensitivity.get(b) * injectionsMw.get(b))
                            .sum();
        }

        @Override
        public boolean recurs(Values shares) {
            return excessMw(shares) > TOLERANCE_MW;
        }

        int interval() {
            return interval;
        }

        int line() {
            return line;
        }

        double excessMw(Values shares) {
            return strain(shares) - roomMw(interval, line, sign);
        }

        /** By unit, what one MW of its deployment adds, where the island takes up all of the window's awards. */
        Values loadingPerMw() {

            double totalMw = Values.of(window.units(), u -> concerns(u) ? window.calledMw(interval, u) : 0)
                    .sum();
            Values loading = deployment.flowPerMw(window.direction(), interval, line, Math.max(TOLERANCE_MW, totalMw));
            return Values.of(loading.size(), u -> sign * loading.get(u));
        }
    }

    /** The island of a bus, which has no load and too little wind. */
    private final class Island implements Breach {
        private final int interval;
        private final int bus;

        Island(int interval, int bus) {
            this.interval = interval;
            this.bus = bus;
        }

        @Override
        public String name() {
            return "island of bus " + power.buses().get(bus).id();
        }

        @Override
        public boolean concerns(int unit) {
            return joined(interval, unit, bus);
        }

        @Override
        public double strain(Values shares) {
            DcNetwork network = deployment.networkAt(interval);
            return surplusMw(network, injectionsMw(interval, shares)).get(network.islandOf(bus));
        }

        @Override
        public boolean recurs(Values shares) {
            return strain(shares) > TOLERANCE_MW;
        }
    }
}
