# Three days of a winter storm on 30 buses and 20 junctions. Both networks and all series are our own invention,
# and stand for no real system. The forecast sees the cold coming, but not how deep it gets, nor that wells will freeze.
format: 1
name: cold-snap
start: 2025-02-10T00:00
timeZone: America/Chicago
intervals: 864
forecast: forecast.csv
actual:
  - actual.csv # more load and heat than forecast, and less wind
  - freeze.csv # what the wells and the terminal still give, and the pipeline's curtailments

initial:
  hoursOn: {Coal2: 48, CT1: -24, CT2: -24, CT3: -24, CT4: -24, Diesel: -24}

frp:
  percentOfPeakPerHour: 8

# Only a study draws from this.
uncertainty:
  loadPercent: 2
  heatPercent: 4
  units:
    all: {outagePercent: 3, repairHours: 24}
  suppliers:
    Wells: {outagePercent: 10, repairHours: 36, lostPercent: 40}
  compressors:
    all: {outagePercent: 1, repairHours: 12}

power:
  shedCost: 5000
  # Buses 1 to 10 are the windy north, 11 to 20 the city, and 21 to 30 the coast.
  loads: {2: 30, 3: 40, 4: 35, 6: 50, 7: 30, 8: 45, 10: 40, 12: 120, 13: 150, 14: 110, 15: 140, 16: 90, 17: 130, 18: 100,
          19: 70, 22: 60, 23: 80, 24: 50, 26: 70, 27: 55, 28: 45, 30: 60}
  lines:
    L1: {from: 1, to: 2, reactance: 0.04, limitMw: 400}
    L2: {from: 2, to: 3, reactance: 0.05, limitMw: 400}
    L3: {from: 3, to: 4, reactance: 0.04, limitMw: 400}
    L4: {from: 4, to: 5, reactance: 0.03, limitMw: 600}
    L5: {from: 5, to: 6, reactance: 0.03, limitMw: 600}
    L6: {from: 6, to: 1, reactance: 0.05, limitMw: 400}
    L7: {from: 2, to: 7, reactance: 0.08, limitMw: 100}
    L8: {from: 6, to: 8, reactance: 0.04, limitMw: 600}
    L9: {from: 8, to: 9, reactance: 0.05, limitMw: 400}
    L10: {from: 9, to: 10, reactance: 0.05, limitMw: 400}
    L11: {from: 10, to: 4, reactance: 0.04, limitMw: 600}
    L12: {from: 8, to: 11, reactance: 0.06, limitMw: 600}
    L13: {from: 10, to: 13, reactance: 0.06, limitMw: 600}
    L14: {from: 11, to: 12, reactance: 0.02, limitMw: 600}
    L15: {from: 12, to: 13, reactance: 0.02, limitMw: 500}
    L16: {from: 13, to: 14, reactance: 0.02, limitMw: 500}
    L17: {from: 14, to: 15, reactance: 0.02, limitMw: 500}
    L18: {from: 15, to: 16, reactance: 0.02, limitMw: 500}
    L19: {from: 16, to: 17, reactance: 0.02, limitMw: 500}
    L20: {from: 17, to: 18, reactance: 0.02, limitMw: 500}
    L21: {from: 18, to: 11, reactance: 0.02, limitMw: 600}
    L22: {from: 12, to: 19, reactance: 0.03, limitMw: 300}
    L23: {from: 19, to: 20, reactance: 0.03, limitMw: 300}
    L24: {from: 20, to: 16, reactance: 0.03, limitMw: 300}
    L25: {from: 15, to: 21, reactance: 0.05, limitMw: 600}
    L26: {from: 17, to: 25, reactance: 0.05, limitMw: 600}
    L27: {from: 21, to: 22, reactance: 0.03, limitMw: 500}
    L28: {from: 22, to: 23, reactance: 0.03, limitMw: 400}
    L29: {from: 23, to: 24, reactance: 0.03, limitMw: 400}
    L30: {from: 24, to: 25, reactance: 0.03, limitMw: 500}
    L31: {from: 25, to: 26, reactance: 0.03, limitMw: 500}
    L32: {from: 26, to: 27, reactance: 0.04, limitMw: 400}
    L33: {from: 27, to: 29, reactance: 0.03, limitMw: 500}
    L34: {from: 29, to: 28, reactance: 0.03, limitMw: 500}
    L35: {from: 28, to: 21, reactance: 0.03, limitMw: 500}
    L36: {from: 29, to: 30, reactance: 0.06, limitMw: 150}
    L37: {from: 30, to: 27, reactance: 0.06, limitMw: 150}
  units:
    Nuclear: {bus: 29, minMw: 380, maxMw: 400, rampMwPerHour: 20, cost: {linear: 8}}
    Coal1: {bus: 5, minMw: 110, maxMw: 300, rampMwPerHour: 120, cost: {linear: 22, quadratic: 0.004}}
    Coal2:
      bus: 5
      minMw: 90
      maxMw: 250
      rampMwPerHour: 100
      cost: {constant: 400, linear: 25}
      commit: {startCost: 20000, minUpHours: 12, minDownHours: 8, startMinutes: 360}
    CC1:
      bus: 11
      minMw: 80
      maxMw: 380
      rampMwPerHour: 400
      cost: {linear: 33, quadratic: 0.006}
      junction: riverside
      fuelKgPerMwh: 140
    CC2:
      bus: 25
      minMw: 70
      maxMw: 340
      rampMwPerHour: 360
      cost: {linear: 35, quadratic: 0.006}
      junction: harbour
      fuelKgPerMwh: 145
    # These two buy cheap, interruptible gas, and keep oil for the days when it does not come.
    CT1:
      <<: &turbine
        minMw: 30
        maxMw: 140
        rampMwPerHour: 700
        fuelKgPerMwh: 205
        commit: {startCost: 1500, minUpHours: 2, minDownHours: 1, startMinutes: 15}
      bus: 14
      cost: {constant: 250, linear: 50}
      junction: eastgate
      backupFuel: {tankMwh: 1500, extraCostPerMwh: 130, switchMinutes: 15, switchMw: 60, maxMw: 125}
    CT2:
      <<: *turbine
      bus: 20
      cost: {constant: 250, linear: 53}
      junction: westgate
      backupFuel: {tankMwh: 900, extraCostPerMwh: 140, switchMinutes: 15, switchMw: 60, maxMw: 125}
    CT3: {<<: *turbine, bus: 23, cost: {constant: 250, linear: 58}, junction: docks}
    CT4: {<<: *turbine, bus: 8, cost: {constant: 250, linear: 62}, junction: millbrook}
    Diesel:
      bus: 18
      minMw: 10
      maxMw: 70
      rampMwPerHour: 600
      cost: {constant: 100, linear: 210}
      commit: {startCost: 200, startMinutes: 10}
  batteries:
    Battery: {bus: 16, maxMw: 80, capacityMwh: 240, costPerMwh: 4}
  wind:
    NorthWind: {bus: 1, capacityMw: 300}
    RidgeWind: {bus: 9, capacityMw: 250}
  solar:
    Solar: {bus: 24, capacityMw: 150}

gas:
  segmentKm: 60
  contractPrice: 0.22
  junctions:
    wells: &trunk {minBar: 45, maxBar: 70}
    prairie: *trunk
    northIn: *trunk
    northOut: *trunk
    millbrook: *trunk
    hilltown: *trunk
    crossing: *trunk
    riverside: *trunk
    citygate: *trunk
    eastgate: *trunk
    westgate: *trunk
    suburbs: *trunk
    southgate: *trunk
    cavern: *trunk
    marsh: *trunk
    southIn: *trunk
    southOut: *trunk
    harbour: *trunk
    docks: *trunk
    terminal: *trunk
  pipes:
    P1: {from: wells, to: prairie, lengthKm: 60, diameterM: 0.80, friction: 0.01}
    P2: {from: prairie, to: northIn, lengthKm: 60, diameterM: 0.80, friction: 0.01}
    P3: {from: northOut, to: millbrook, lengthKm: 55, diameterM: 0.80, friction: 0.01}
    P4: {from: millbrook, to: hilltown, lengthKm: 25, diameterM: 0.30, friction: 0.011}
    P5: {from: millbrook, to: crossing, lengthKm: 50, diameterM: 0.80, friction: 0.01}
    P6: {from: crossing, to: riverside, lengthKm: 20, diameterM: 0.45, friction: 0.011}
    P7: {from: crossing, to: citygate, lengthKm: 40, diameterM: 0.75, friction: 0.01}
    P8: {from: citygate, to: eastgate, lengthKm: 25, diameterM: 0.55, friction: 0.01}
    P9: {from: citygate, to: westgate, lengthKm: 25, diameterM: 0.55, friction: 0.01}
    P10: {from: westgate, to: suburbs, lengthKm: 20, diameterM: 0.40, friction: 0.011}
    P11: {from: southgate, to: eastgate, lengthKm: 25, diameterM: 0.55, friction: 0.01}
    P12: {from: southgate, to: westgate, lengthKm: 30, diameterM: 0.50, friction: 0.01}
    P13: {from: southOut, to: southgate, lengthKm: 50, diameterM: 0.60, friction: 0.01}
    P14: {from: marsh, to: southIn, lengthKm: 35, diameterM: 0.60, friction: 0.01}
    P15: {from: cavern, to: marsh, lengthKm: 30, diameterM: 0.50, friction: 0.01}
    P16: {from: harbour, to: marsh, lengthKm: 45, diameterM: 0.55, friction: 0.01}
    P17: {from: harbour, to: docks, lengthKm: 15, diameterM: 0.35, friction: 0.011}
    P18: {from: terminal, to: harbour, lengthKm: 30, diameterM: 0.55, friction: 0.01}
  compressors:
    North: {from: northIn, to: northOut, maxRatio: 1.4}
    South: {from: southIn, to: southOut, maxRatio: 1.4}
  suppliers:
    Wells: {junction: wells, maxKgPerS: 85, price: 0.22}
    Storage: {junction: cavern, maxKgPerS: 28, price: 0.22}
    Terminal: {junction: terminal, maxKgPerS: 32, price: 0.22}
  # Each is a share of the series "heat", which is in kg/s.
  demands:
    Hilltown: {junction: hilltown, series: heat, scale: 0.10}
    City: {junction: citygate, series: heat, scale: 0.30}
    East: {junction: eastgate, series: heat, scale: 0.20}
    Suburbs: {junction: suburbs, series: heat, scale: 0.22}
    Port: {junction: harbour, series: heat, scale: 0.18}
  contracts:
    Firm: {units: [CC1, CC2], maxKgPerDay: 2600000, hourlyPercent: 110, overrunCostPerKg: 1.2}
    NoNotice: {units: [CT3, CT4], hourlyPercent: 130, overrunCostPerKg: 0.9}
    Interruptible: {units: [CT1, CT2], firm: false}
