format: 1
start: 2025-01-15T00:00
timeZone: Europe/Berlin
forecast: [forecast.csv, outage.csv]
frp: {percentOfPeakPerHour: 20}
power:
  shedCost: 3000
  loads: {N: 100, S: 300, E: 200}
  lines:
    NS: {from: N, to: S, reactance: 0.1, limitMw: 180}
    NE: {from: N, to: E, reactance: 0.1, limitMw: 300}
    SE: {from: S, to: E, reactance: 0.1, limitMw: 300}
  units:
    COAL: {bus: N, minMw: 100, maxMw: 450, rampMwPerHour: 120, cost: {linear: 25}}
    CC: {bus: S, minMw: 60, maxMw: 250, rampMwPerHour: 240, cost: {linear: 45}, junction: c, fuelKgPerMwh: 140, fuelNoLoadKgPerH: 1500, minInletBar: 38}
    GT: {bus: E, minMw: 20, maxMw: 100, rampMwPerHour: 600, cost: {linear: 70}, junction: town, fuelKgPerMwh: 220}
    OIL: {bus: S, maxMw: 100, cost: {linear: 180}}
  wind:
    W: {bus: E, capacityMw: 150}
gas:
  contractPrice: 0.25
  junctions:
    in: {minBar: 40, maxBar: 60}
    k1: {minBar: 35, maxBar: 60}
    k2: {minBar: 35, maxBar: 70}
    b: {minBar: 35, maxBar: 70}
    c: {minBar: 35, maxBar: 70}
    lng: {minBar: 35, maxBar: 70}
    r: {minBar: 15, maxBar: 26}
    town: {minBar: 15, maxBar: 26}
  pipes:
    p1: {from: in, to: k1, lengthKm: 40, diameterM: 0.5, friction: 0.01}
    p2: {from: k2, to: b, lengthKm: 30, diameterM: 0.35, friction: 0.01}
    p3: {from: k2, to: c, lengthKm: 50, diameterM: 0.35, friction: 0.01}
    p4: {from: b, to: c, lengthKm: 20, diameterM: 0.3, friction: 0.01}
    p5: {from: lng, to: c, lengthKm: 20, diameterM: 0.35, friction: 0.01}
    p6: {from: r, to: town, lengthKm: 10, diameterM: 0.35, friction: 0.012}
  compressors:
    K: {from: k1, to: k2, maxRatio: 1.3}
  regulators:
    R: {from: b, to: r, pressureBar: 25}
  suppliers:
    MAIN: {junction: in, pressureBar: 55, maxKgPerS: 40, price: 0.25}
    LNG: {junction: lng, maxKgPerS: 20, price: 0.32}
  demands:
    H: {junction: town}
    IND: {junction: b, kgPerS: 8}
