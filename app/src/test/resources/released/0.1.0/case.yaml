# results/ is what Linepack 0.1.0 wrote for this case, but for report.html, which nothing reads back.
format: 1
name: small
start: 2024-04-10T00:00
intervals: 12
forecast: forecast.csv
actual: actual.csv
frp: {percentOfPeakPerHour: 30}
power:
  shedCost: 1000
  loads: {1: 200}
  units:
    G: {bus: 1, maxMw: 150, cost: {linear: 40}, junction: b, fuelKgPerMwh: 180}
    C: {bus: 1, maxMw: 60, cost: {linear: 20}}
  wind:
    W: {bus: 1, capacityMw: 100}
gas:
  junctions:
    a: {minBar: 30, maxBar: 34}
    b: {minBar: 30, maxBar: 34}
  pipes:
    ab: {from: a, to: b, lengthKm: 20, diameterM: 0.2, friction: 0.01}
  suppliers:
    S: {junction: a, maxKgPerS: 5, price: 0.2}
