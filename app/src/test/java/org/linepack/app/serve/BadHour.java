package org.linepack.app.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Two hours with every kind of device. From 00:30 a contract is curtailed, and a line and a junction have new limits. */
final class BadHour {
    private BadHour() {}

    static Path write(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("actual.csv"), """
                time,Spot.sharePercent,L1.limitMw,b.minBar
                2024-01-01T00:00,100,400,30
                2024-01-01T00:25,100,400,30
                2024-01-01T00:30,20,230,32
                2024-01-01T02:00,20,230,32
                """);
        Files.writeString(folder.resolve("case.yaml"), """
                format: 1
                name: bad-hour
                start: 2024-01-01T00:00
                intervals: 24
                actual: actual.csv
                initial: {hoursOn: {Peaker: -5}}
                frp: {percentOfPeakPerHour: 60}
                power:
                  loads: {town: 200}
                  lines:
                    L1: {from: plant, to: town, reactance: 0.1, limitMw: 400}
                  units:
                    Base: {bus: plant, minMw: 0, maxMw: 120, cost: {linear: 20}, junction: b, fuelKgPerMwh: 150}
                    Dual:
                      {bus: plant, minMw: 0, maxMw: 100, cost: {linear: 30}, junction: b, fuelKgPerMwh: 180,
                       backupFuel: {tankMwh: 300, extraCostPerMwh: 50}}
                    Peaker: {bus: town, minMw: 5, maxMw: 20, cost: {linear: 900}, commit: {startCost: 100}}
                  batteries:
                    Store: {bus: town, maxMw: 5, capacityMwh: 20}
                gas:
                  junctions:
                    a: {minBar: 30, maxBar: 60}
                    b: {minBar: 30, maxBar: 60}
                  pipes:
                    P1: {from: a, to: b, lengthKm: 20, diameterM: 0.5, friction: 0.01}
                  suppliers:
                    S1: {junction: a, maxKgPerS: 50, price: 0.1}
                  contracts:
                    Spot: {units: [Dual], firm: false, hourlyPercent: 130}
                """);
        return folder;
    }
}
