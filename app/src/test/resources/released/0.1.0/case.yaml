# One of each kind of element. The wind drops, and the pipeline cannot fuel all that G1 was awarded.
format: 1
name: networks
start: 2024-04-10T06:00
timeZone: Europe/Berlin
intervals: 8
forecast: forecast.csv
actual: actual.csv
frp:
  percentOfPeakPerHour: 120
  shortfallCost: [{mw: 5, cost: 100}, {cost: 300}]
  deployMinutes: 5
  holdMinutes: 60
admm: {rho: 0.25, maxIterations: 200}
replay: {gasControl: pressure, lookAhead: 2}
alarms:
  fuel-cut-expected: {priority: high, thresholdMw: 1}
  maxShelveMinutes: 60
power:
  shedCost: 1000
  baseMva: 100
  buses: [north, south, east]
  loads: {south: 150, east: 70}
  lines:
    L1: {from: north, to: south, reactance: 0.1, limitMw: 150}
    L2: {from: south, to: east, reactance: 0.2, tap: 1.02, shiftDegrees: 1}
    L3: {from: north, to: east, reactance: 0.15, limitMw: 90, minAngleDegrees: -30, maxAngleDegrees: 30}
    L4: {from: north, to: east, reactance: 0.3, on: false}
  units:
    G1:
      {bus: north, minMw: 10, maxMw: 150, rampMwPerHour: 600, cost: {constant: 50, linear: 40, quadratic: 0.01},
       junction: c, fuelKgPerMwh: 180, fuelNoLoadKgPerH: 200, fuelQuadraticKgPerMw2h: 0.02, priority: 1}
    G2: {bus: east, maxMw: 15, cost: {linear: 35}, junction: e, fuelKgPerMwh: 200, minInletBar: 16, restartMinutes: 30}
    Coal: {bus: south, minMw: 20, maxMw: 60, rampMwPerHour: 60, cost: {points: [[20, 400], [40, 820], [60, 1300]]}}
  wind:
    W: {bus: north, capacityMw: 100}
  solar:
    PV: {bus: east, capacityMw: 30, series: sun, scale: 30}
gas:
  soundSpeed: 350
  segmentKm: 10
  contractPrice: 0.2
  junctions:
    a: {minBar: 25, maxBar: 30}
    b: {minBar: 30, maxBar: 35}
    c: {minBar: 30, maxBar: 35, heightM: 20}
    d: {minBar: 15, maxBar: 25}
    e: {minBar: 15, maxBar: 25}
    f: {minBar: 15, maxBar: 25}
  pipes:
    bc: {from: b, to: c, lengthKm: 20, diameterM: 0.22, friction: 0.01}
  compressors:
    K: {from: a, to: b, maxRatio: 1.3}
  regulators:
    R: {from: c, to: d, pressureBar: 20}
  valves:
    V: {from: d, to: e}
    Bypass: {from: a, to: f, open: false}
  resistors:
    Filter: {from: e, to: f, dragFactor: 5, diameterM: 0.2}
  suppliers:
    S: {junction: a, maxKgPerS: 6.5, price: 0.2}
  demands:
    Town: {junction: f}
    Works: {junction: b, kgPerS: 0.2}
