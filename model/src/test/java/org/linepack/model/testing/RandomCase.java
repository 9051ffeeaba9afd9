package org.linepack.model.testing;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.linepack.model.Case;
import org.linepack.model.ReplaySettings;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.power.CostCurve;

/**
 * Seeded whole cases: a meshed grid of 100 MW to 40 GW on a pipeline that is a tree or a mesh, with compressors,
 * regulators, and suppliers whose pressures are held or free. A case starts at any hour, and its pipes are often too
 * narrow for all that its units would burn. The actual series are the forecast.
 */
public final class RandomCase {
    private static final double KG_PER_S_PER_MW = 0.05;

    private final Random random;
    private final TestCase draft;
    private final int intervals;
    private final int startHour;
    private final double peakMw;
    private final int buses;
    private final int junctions;

    /** By junction, the most that is withdrawn there, and then also beyond it. */
    private final double[] kgPerS;

    private double lowestBar;
    private boolean hilly;

    private RandomCase(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        intervals = chance(0.04) ? 288 : 12 * (1 + random.nextInt(6));
        startHour = random.nextInt(24);
        draft = TestCase.intervals(intervals)
                .start(Instant.parse("2024-01-01T00:00:00Z").plusSeconds(3600L * startHour), ZoneOffset.UTC);
        peakMw = 100 * Math.pow(400, random.nextDouble());
        buses = 3 + random.nextInt(3);
        junctions = 3 + random.nextInt(6);
        kgPerS = new double[junctions];
    }

    public static Case of(long seed) {
        RandomCase day = new RandomCase(seed);
        day.junctions();
        day.grid();
        day.gasUnits();
        day.demands();
        day.network();
        day.settings();
        return day.draft.build();
    }

    private void junctions() {
        lowestBar = between(25, 40);
        hilly = chance(0.2);
        for (int j = 0; j < junctions; j++) {
            junction("j" + j, lowestBar, 70);
        }
    }

    private void grid() {
        for (int b = 0; b < buses; b++) {
            draft.load("b" + b, peakMw * between(0.5, 1.5) / buses);
            draft.line("L" + b, "b" + b, "b" + (b + 1) % buses, between(0.05, 0.2), peakMw * between(0.2, 0.7));
        }
        double coalMw = peakMw * between(0.2, 0.5);
        draft.unit("Coal", anyBus(), coalMw, 0)
                .cost(new CostCurve.Polynomial(0, between(18, 30), between(0, 5) / coalMw))
                .minMw(between(0, 0.3) * coalMw)
                .ramp(between(0.2, 0.6) * coalMw);
        draft.unit("Oil", anyBus(), peakMw * between(0.15, 0.7), between(70, 180))
                .ramp(peakMw);
        double windMw = peakMw * between(0.05, 0.3);
        double phase = between(0, 2 * Math.PI);
        double period = between(10, 40);
        draft.wind("W", anyBus(), windMw).forecast("W", t -> windMw * (0.5 + 0.4 * Math.sin(phase + t / period)));
        draft.forecast("load", t -> peakMw * (0.75 + 0.25 * daily(t, 18)));
    }

    private void gasUnits() {
        int units = 1 + random.nextInt(4);
        for (int u = 0; u < units; u++) {
            double maxMw = peakMw * between(0.4, 0.9) / units;
            int junction = 1 + random.nextInt(junctions - 1);
            double kgPerMwh = between(150, 215);
            draft.unit("G" + u, anyBus(), maxMw, 0)
                    .cost(new CostCurve.Polynomial(0, between(32, 60), chance(0.5) ? 0 : between(1, 6) / maxMw))
                    .ramp(between(0.6, 3) * maxMw)
                    .minMw(chance(0.25) ? between(0.05, 0.2) * maxMw : 0)
                    .gasFired("j" + junction, kgPerMwh)
                    .minInletBar(chance(0.15) ? lowestBar + between(1, 5) : 0);
            if (chance(0.15)) {
                draft.fuel(new FuelCurve(0, 0.9 * kgPerMwh, 0.1 * kgPerMwh / maxMw));
            }
            kgPerS[junction] += KG_PER_S_PER_MW * maxMw;
        }
    }

    private void demands() {
        int demands = 1 + random.nextInt(3);
        for (int d = 0; d < demands; d++) {
            double peakKgPerS = KG_PER_S_PER_MW * peakMw * between(0.1, 0.6) / demands;
            int junction = 1 + random.nextInt(junctions - 1);
            double peakHour = chance(0.5) ? 7 : 19;
            draft.demand("H" + d, "j" + junction, 0)
                    .forecast("H" + d, t -> peakKgPerS * (0.7 + 0.3 * daily(t, peakHour)));
            kgPerS[junction] += peakKgPerS;
        }
    }

    /** A tree from the first supplier, each of whose pipes is sized for what lies beyond it, and then loops. */
    private void network() {
        double totalKgPerS = Arrays.stream(kgPerS).sum();
        double tightness = between(0.5, 1.3);
        for (int j = junctions - 1; j > 0; j--) {
            int parent = random.nextInt(j);
            branch(parent, j, tightness * Math.max(kgPerS[j], 0.1 * totalKgPerS));
            kgPerS[parent] += kgPerS[j];
        }
        for (int loops = chance(0.6) ? 1 + random.nextInt(3) : 0; loops > 0; loops--) {
            int from = random.nextInt(junctions - 1);
            pipe(
                    "X" + loops,
                    "j" + from,
                    "j" + (from + 1 + random.nextInt(junctions - 1 - from)),
                    between(0.1, 0.3) * totalKgPerS);
        }
        double heldShare = List.of(0.0, 0.5, 1.0).get(random.nextInt(3));
        for (int s = random.nextInt(3); s >= 0; s--) {
            double mostKgPerS = totalKgPerS * (s == 0 ? between(0.5, 1.2) : between(0.1, 0.5));
            draft.supplier(
                    "S" + s,
                    "j" + (s == 0 ? 0 : random.nextInt(junctions)),
                    chance(0.2) ? Double.POSITIVE_INFINITY : mostKgPerS,
                    between(0.15, 0.25));
            if (chance(heldShare)) {
                draft.pressureBar(between(52, 68));
            } else if (chance(0.2)) {
                draft.maxChange(between(0.2, 1) * mostKgPerS);
            }
        }
    }

    private void branch(int from, int to, double designKgPerS) {
        double kind = random.nextDouble();
        String inlet = kind < 0.35 ? "m" + to : "j" + to;
        if (kind < 0.35) {
            junction(inlet, lowestBar, 70);
        }
        pipe("P" + to, "j" + from, inlet, designKgPerS);
        if (kind < 0.2) {
            draft.compressor("C" + to, inlet, "j" + to, between(1.15, 1.5));
        } else if (kind < 0.35) {
            draft.regulator("R" + to, inlet, "j" + to);
            if (chance(0.6)) {
                draft.pressureBar(between(48, 62));
            }
        }
    }

    /** By Weymouth, it loses about 12 bar at its design flow. */
    private void pipe(String id, String from, String to, double designKgPerS) {
        double lengthKm = between(15, 70);
        double squaredPa = 2 * 55e5 * 12e5;
        double diameterM = Math.pow(
                16 * TestCase.FRICTION * 1000 * lengthKm * Math.pow(350 * designKgPerS / Math.PI, 2) / squaredPa, 0.2);
        boolean flipped = chance(0.5);
        draft.pipe(id, flipped ? to : from, flipped ? from : to, lengthKm, diameterM);
    }

    private void settings() {
        draft.segmentKm(25)
                .contractPrice(0.2)
                .frpPercent(chance(0.7) ? between(5, 25) : 0)
                .substeps(chance(0.15) ? 3 : 1);
        draft.gasControl(chance(0.1) ? ReplaySettings.GasControl.FLOW : ReplaySettings.GasControl.PRESSURE);
    }

    private void junction(String id, double minBar, double maxBar) {
        draft.junction(id, minBar, maxBar, hilly ? between(0, 150) : 0);
    }

    /** From −1 to 1 over a day, with its peak at an hour. */
    private double daily(int interval, double peakHour) {
        return Math.cos(2 * Math.PI * (startHour + interval / 12.0 - peakHour) / 24);
    }

    private String anyBus() {
        return "b" + random.nextInt(buses);
    }

    private boolean chance(double share) {
        return random.nextDouble() < share;
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }
}
