package org.linepack.dayahead.deliverability;

import java.util.Optional;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.ShortfallCause;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.MwRange;
import org.linepack.model.power.PowerNetwork;

/** The lines' limits over one window. An island with nothing to take up a move is a limit too. */
final class GridLimits implements NetworkLimits {
    /** A plan that rides a line's limit does so only to its solver's tolerance. */
    private static final double TOLERANCE_MW = 1e-3;

    private final PowerNetwork power;
    private final Table plannedMw;
    private final GridDeployment deployment;
    private final TestedAwards window;

    GridLimits(PowerNetwork power, Table plannedMw, GridDeployment deployment, TestedAwards window) {
        this.power = power;
        this.deployment = deployment;
        this.window = window;
        this.plannedMw = plannedMw;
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
            Values flowsMw = network.flowsMw(injectionsMw);
            for (int l = 0; l < flowsMw.size(); l++) {
                double changeMw = flowsMw.get(l) - network.shiftFlowMw(l);
                double excessMw = Math.abs(changeMw) - roomMw(t, l, changeMw);
                if (excessMw > worstMw) {
                    worstMw = excessMw;
                    worst = Optional.of(new Overload(t, l, Math.signum(changeMw)));
                }
            }
        }
        return worst;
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
        MwRange flows = deployment.networkAt(interval).flowRange(line, deployment.forecastAt(interval));
        double mw = plannedMw.get(interval, line);
        return Math.max(0, sign > 0 ? flows.highMw() - mw : mw - flows.lowMw());
    }

    private Values injectionsMw(int interval, Values shares) {
        Values addedMw = Values.of(window.units(), u -> window.addedMw(interval, u, shares));
        return deployment.injectionsMw(window.direction(), interval, addedMw);
    }

    private boolean joined(int interval, int unit, int bus) {
        DcNetwork network = deployment.networkAt(interval);
        return network.islandOf(power.units().get(unit).bus()) == network.islandOf(bus);
    }

    private final class Overload implements Breach {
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
            return strain(shares) - roomMw(interval, line, sign) > TOLERANCE_MW;
        }

        @Override
        public ShortfallCause cause(Values shares) {
            return ShortfallCause.of(ShortfallCause.Kind.LINE);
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

        @Override
        public ShortfallCause cause(Values shares) {
            return ShortfallCause.of(ShortfallCause.Kind.LINE);
        }
    }
}
