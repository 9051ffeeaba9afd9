package org.linepack.app.stress;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.SplittableRandom;
import org.linepack.formats.testing.CaseFolder;

/**
 * Writes a seeded case with every device that stores something: a meshed grid with a spur, on a meshed pipeline with a
 * compressor. Its contracts are of all kinds, and its actual series have a lasting error and a loss of supply.
 */
final class SeededStorm {
    static final LocalDateTime START = LocalDateTime.parse("2024-03-09T13:00");
    static final double ROUND_TRIP = 0.81;

    private static final String CASE = """
            start: %s
            timeZone: UTC
            intervals: %d
            forecast: forecast.csv
            actual: [actual.csv]
            initial: {hoursOn: {Peak: -5}}
            frp: {percentOfPeakPerHour: 10}
            replay: {gasControl: %s}
            power:
              shedCost: 1000
              loads: {2: 50, 3: 40, 4: 10}
              lines:
                L1: {from: 1, to: 2, reactance: 0.1, limitMw: %d}
                L2: {from: 2, to: 3, reactance: 0.1, limitMw: 200}
                L3: {from: 1, to: 3, reactance: 0.2, limitMw: 200}
                L4: {from: 3, to: 4, reactance: 0.1}
              units:
                Coal: {bus: 1, minMw: 20, maxMw: 90, rampMwPerHour: 60, cost: {linear: 20}}
                G1: {bus: 2, minMw: 10, maxMw: 70, rampMwPerHour: 200, cost: {linear: 40}, junction: c, fuelKgPerMwh: 180,
                     restartMinutes: %d}
                G2: {bus: 3, maxMw: 60, cost: {linear: 55}, junction: d, fuelKgPerMwh: 200,
                     backupFuel: {tankMwh: %d, extraCostPerMwh: 90, switchMinutes: 10, switchMw: 20}}
                Peak: {bus: 3, minMw: 5, maxMw: 25, cost: {constant: 100, linear: 150},
                       commit: {startCost: 200, minUpHours: 2, startMinutes: 10}}
              batteries: {B: {bus: 2, maxMw: 10, capacityMwh: 20, roundTripPercent: 81}}
              wind: {W: {bus: 1, capacityMw: 60}}
            gas:
              segmentKm: %d
              contractPrice: 0.2
              junctions: {a: &j {minBar: 30, maxBar: 50}, b: *j, b2: *j, c: *j, d: *j}
              pipes:
                P1: {from: a, to: b, lengthKm: %d, diameterM: 0.3, friction: 0.01}
                P2: {from: b2, to: c, lengthKm: 12, diameterM: 0.25, friction: 0.01}
                P3: {from: b2, to: d, lengthKm: 8, diameterM: 0.25, friction: 0.01}
                L2: {from: c, to: d, lengthKm: 10, diameterM: 0.15, friction: 0.01}
              compressors: {C: {from: b, to: b2, maxRatio: 1.3}}
              suppliers: {S: {junction: a, maxKgPerS: 12, price: 0.2}}
              demands: {H: {junction: c, kgPerS: 1.5}}
              contracts:
                K1: {units: [G1], hourlyPercent: %d, maxKgPerDay: %d, cycles: %s}
                K2: {units: [G2], firm: false, overrunCostPerKg: %s}
            """;

    private SeededStorm() {}

    /** Its series cover so many runs of so many intervals. */
    static CaseFolder write(Path folder, long seed, int intervals, int runs) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        String yaml = CASE.formatted(
                START,
                intervals,
                pick(random, "pressure", "pressure", "flow", "responsive"),
                40 + random.nextInt(80),
                pick(random, 0, 45, 90),
                20 + random.nextInt(200),
                pick(random, 5, 20),
                15 + random.nextInt(20),
                pick(random, 104, 120),
                200_000 + random.nextInt(150_000),
                pick(random, "naesb", "naesb", "none"),
                pick(random, "none", "0.5"));
        StringBuilder forecast = new StringBuilder("time,load,W\n");
        StringBuilder actual = new StringBuilder("time,load,W,S.maxKgPerS\n");
        int hours = runs * intervals / 12;
        int frozenFrom = random.nextInt(2 * hours);
        double phase = 6 * random.nextDouble();
        double error = pick(random, 0.0, 0.05, 0.15);
        for (int h = 0; h <= hours; h++) {
            double loadMw = 180 + 25 * Math.sin(phase + h / 2.0);
            double windMw = 30 + 15 * Math.cos(phase + h / 3.0);
            forecast.append(START.plusHours(h) + "," + loadMw + "," + windMw + "\n");
            actual.append(START.plusHours(h) + "," + loadMw * (1 + error) + "," + windMw * (1 - 3 * error) + ","
                    + (h < frozenFrom ? 12 : 2.5) + "\n");
        }
        return new CaseFolder(folder)
                .yaml(yaml)
                .file("forecast.csv", forecast.toString())
                .file("actual.csv", actual.toString());
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
