# six-bus with the three things that an operator turns to when gas runs short: a peaker that can be started, a
# battery, and a second fuel. Their figures are made up.
format: 1
name: peaker
start: 2024-04-10T00:00
timeZone: America/Los_Angeles
intervals: 288
forecast: ../six-bus/forecast.csv
actual: ../six-bus/actual.csv

initial:
  hoursOn: {P1: -12}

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
      junction: a
      fuelKgPerMwh: 180
      # Oil for about an hour.
      backupFuel: {tankMwh: 100, extraCostPerMwh: 110, switchMinutes: 20, switchMw: 50, maxMw: 120}
    G2:
      bus: 2
      minMw: 50
      maxMw: 225
      rampMwPerHour: 75
      cost: {linear: 20, quadratic: 0.01}
    # Dear, and not on this pipeline.
    P1:
      bus: 4
      minMw: 10
      maxMw: 40
      rampMwPerHour: 240
      cost: {constant: 300, linear: 120}
      commit: {startCost: 600, minUpHours: 1, minDownHours: 1, startMinutes: 15}
  batteries:
    B1: {bus: 5, maxMw: 15, capacityMwh: 30, costPerMwh: 2}
  wind:
    W1: {bus: 5, capacityMw: 130}
  solar:
    PV1: {bus: 6, capacityMw: 200}

gas:
  soundSpeed: 350
  segmentKm: 10
  contractPrice: 0.20
  junctions:
    a: {minBar: 30, maxBar: 40}
    b: {minBar: 30, maxBar: 40}
    c: {minBar: 30, maxBar: 40}
    d: {minBar: 30, maxBar: 40}
    e: {minBar: 30, maxBar: 40}
    f: {minBar: 30, maxBar: 40}
  pipes:
    ba: {from: b, to: a, lengthKm: 30, diameterM: 0.30, friction: 0.011}
    db: {from: d, to: b, lengthKm: 40, diameterM: 0.35, friction: 0.011}
    eb: {from: e, to: b, lengthKm: 30, diameterM: 0.30, friction: 0.011}
    ec: {from: e, to: c, lengthKm: 25, diameterM: 0.30, friction: 0.011}
    fe: {from: f, to: e, lengthKm: 45, diameterM: 0.35, friction: 0.011}
  suppliers:
    S1: {junction: d, maxKgPerS: 20, price: 0.20}
    S2: {junction: f, maxKgPerS: 20, price: 0.20}
  demands:
    H1: {junction: a}
    H2: {junction: c}
