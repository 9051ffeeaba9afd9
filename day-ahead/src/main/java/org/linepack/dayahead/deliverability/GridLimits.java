package org.linepack.dayahead.deliverability;

import java.util.Optional;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.series.Conditions;

/** The lines' limits over one window. An island with nothing to take up a move is a limit too. */
final class GridLimits implements Limits {
    /** A plan that rides a line's limit does so only to its solver's tolerance. */
    private static final double TOLERANCE_MW = 1e-4;

    private final PowerNetwork power;
    private final Table plannedMw;
    private final Deployment deployment;
    private final Window window;
    private final double[] toleratedMw;

    GridLimits(PowerNetwork power, Schedule schedule, Deployment deployment, Window window) {
        this.power = power;
        this.deployment = deployment;
        this.window = window;
        plannedMw = schedule.lineMw();
        toleratedMw = new double[power.lines().size()];
    }

    @Override
    public Optional<Breach> firstBreach(Values shares) {
        for (int t = window.start(); t <= window.end(); t++) {
            Values injectionsMw = injectionsMw(t, shares);
            Optional<Breach> breach = stranded(t, injectionsMw);
            if (breach.isEmpty()) {
                breach = overload(t, injectionsMw);
            }
            if (breach.isPresent()) {
                return breach;
            }
        }
        return Optional.empty();
    }

    private Optional<Breach> stranded(int interval, Values injectionsMw) {
        DcNetwork network = deployment.networkAt(interval);
        double[] surplusMw = new double[network.islands()];
        for (int b = 0; b < injectionsMw.size(); b++) {
            surplusMw[network.islandOf(b)] += injectionsMw.get(b);
        }
        for (int b = 0; b < injectionsMw.size(); b++) {
            if (Math.abs(surplusMw[network.islandOf(b)]) > TOLERANCE_MW) {
                return Optional.of(new Island(interval, b));
            }
        }
        return Optional.empty();
    }

    private Optional<Breach> overload(int interval, Values injectionsMw) {
        DcNetwork network = deployment.networkAt(interval);
        Conditions now = deployment.forecastAt(interval);
        Values flowsMw = network.flowsMw(injectionsMw);
        Optional<Breach> worst = Optional.empty();
        double worstMw = TOLERANCE_MW;
        for (int l = 0; l < toleratedMw.length; l++) {
            double changeMw = flowsMw.get(l) - network.shiftFlowMw(l);
            double roomMw = changeMw > 0
                    ? network.maxFlowMw(l, now) - plannedMw.get(interval, l)
                    : plannedMw.get(interval, l) - network.minFlowMw(l, now);
            double excessMw = Math.abs(changeMw) - Math.max(0, roomMw) - toleratedMw[l];
            if (excessMw > worstMw) {
                worstMw = excessMw;
                worst = Optional.of(new Overload(interval, l, Math.signum(changeMw)));
            }
        }
        return worst;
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
        public void tolerate(double strain) {
            toleratedMw[line] += strain;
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
            return Values.of(window.units(), u -> concerns(u) ? window.addedMw(interval, u, shares) : 0)
                    .sum();
        }

        @Override
        public void tolerate(double strain) {
            // Every unit of the island loads it with all that it adds, so none is faint.
        }
    }
}
