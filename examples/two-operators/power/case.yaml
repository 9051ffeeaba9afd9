# The grid operator's half of six-bus. Of the pipeline it knows only that G1 burns gas.
format: 1
name: six-bus-power
start: 2024-04-10T00:00
timeZone: America/Los_Angeles
intervals: 288
forecast: forecast.csv
actual: actual.csv

frp:
  percentOfPeakPerHour: 40

power:
  shedCost: 1000
  loads: {3: 72, 4: 144, 5: 144}
  lines:
    L1: {from: 1, to: 2, reactance: 0.170, limitMw: 250}
    L2: {from: 1, to: 4, reactance: 0.258, limitMw: 200}
    L3: {from: 2, to: 3, reactance: 0.037, limitMw: 200}
    L4: {from: 2, to: 4, reactance: 0.197, limitMw: 200}
    L5: {from: 3, to: 6, reactance: 0.018, limitMw: 200}
    L6: {from: 4, to: 5, reactance: 0.037, limitMw: 200}
    L7: {from: 5, to: 6, reactance: 0.140, limitMw: 200}
  units:
    G1:
      bus: 1
      minMw: 0
      maxMw: 150
      rampMwPerHour: 125
      cost: {linear: 42, quadratic: 0.03}
      fuelKgPerMwh: 180
    G2:
      bus: 2
      minMw: 50
      maxMw: 225
      rampMwPerHour: 75
      cost: {linear: 20, quadratic: 0.01}
  wind:
    W1: {bus: 5, capacityMw: 130}
  solar:
    PV1: {bus: 6, capacityMw: 200}
