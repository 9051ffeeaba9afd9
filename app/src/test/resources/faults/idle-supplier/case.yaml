format: 1
start: 2024-04-10T00:00
forecast: forecast.csv
actual: actual.csv
frp: {percentOfPeakPerHour: 30}
power:
  file: pglib_opf_case24_ieee_rts.m # from PGLib-OPF; a test gives its path with --set
  shedCost: 1000
  wind:
    W1: {bus: 3, capacityMw: 520}
  units:
    G9: {rampMwPerHour: 240, junction: c, fuelKgPerMwh: 200}
    G10: {rampMwPerHour: 240, junction: c, fuelKgPerMwh: 200}
    G11: {rampMwPerHour: 240, junction: c, fuelKgPerMwh: 200}
    G12: {rampMwPerHour: 250, junction: d, fuelKgPerMwh: 165}
    G13: {rampMwPerHour: 250, junction: d, fuelKgPerMwh: 165}
    G14: {rampMwPerHour: 250, junction: d, fuelKgPerMwh: 165}
    G21: {rampMwPerHour: 180, junction: e, fuelKgPerMwh: 155}
    G22: {rampMwPerHour: 180, junction: e, fuelKgPerMwh: 155}
    G1: {rampMwPerHour: 12}
    G2: {rampMwPerHour: 12}
    G5: {rampMwPerHour: 12}
    G6: {rampMwPerHour: 12}
    G16: {rampMwPerHour: 12}
    G17: {rampMwPerHour: 12}
    G18: {rampMwPerHour: 12}
    G19: {rampMwPerHour: 12}
    G20: {rampMwPerHour: 12}
    G3: {rampMwPerHour: 30}
    G4: {rampMwPerHour: 30}
    G7: {rampMwPerHour: 30}
    G8: {rampMwPerHour: 30}
    G23: {rampMwPerHour: 20}
    G24: {rampMwPerHour: 20}
    G25: {rampMwPerHour: 60}
    G26: {rampMwPerHour: 60}
    G27: {rampMwPerHour: 60}
    G28: {rampMwPerHour: 60}
    G29: {rampMwPerHour: 60}
    G30: {rampMwPerHour: 60}
    G31: {rampMwPerHour: 60}
    G32: {rampMwPerHour: 60}
    G33: {rampMwPerHour: 100}
gas:
  segmentKm: 20
  demandProfile: shape
  junctions:
    a: {minBar: 35, maxBar: 60}
    b: {minBar: 35, maxBar: 60}
    b2: {minBar: 35, maxBar: 60}
    c: {minBar: 35, maxBar: 60}
    d: {minBar: 35, maxBar: 60}
    e: {minBar: 35, maxBar: 60}
    f: {minBar: 35, maxBar: 60}
  pipes:
    ab: {from: a, to: b, lengthKm: 60, diameterM: 0.50, friction: 0.01}
    bc: {from: b2, to: c, lengthKm: 50, diameterM: 0.33, friction: 0.01}
    bd: {from: b2, to: d, lengthKm: 60, diameterM: 0.36, friction: 0.01}
    cd: {from: c, to: d, lengthKm: 30, diameterM: 0.25, friction: 0.01}
    de: {from: d, to: e, lengthKm: 40, diameterM: 0.30, friction: 0.01}
    fe: {from: f, to: e, lengthKm: 60, diameterM: 0.36, friction: 0.01}
  compressors:
    C1: {from: b, to: b2, maxRatio: 1.4}
  suppliers:
    S1: {junction: a, maxKgPerS: 50, price: 0.18}
    S2: {junction: f, maxKgPerS: 25, price: 0.20}
  demands:
    Hc: {junction: c, kgPerS: 8}
    Hd: {junction: d, kgPerS: 8}
    He: {junction: e, kgPerS: 6}
