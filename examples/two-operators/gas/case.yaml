# The pipeline operator's half of six-bus. Of the grid it knows only G1's junction, capacity and fuel curve.
format: 1
name: six-bus-gas
start: 2024-04-10T00:00
timeZone: America/Los_Angeles
intervals: 288
forecast: forecast.csv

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
  offtakes:
    G1: {junction: a, capacityMw: 150, fuelKgPerMwh: 180}
