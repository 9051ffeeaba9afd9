/** The shapes that the server sends. openapi.yaml describes each field. */

/**
 * @typedef {object} Run
 * @property {string} id
 * @property {string} name
 * @property {string} startedAt
 * @property {"running" | "paused" | "finished" | "failed" | "stopped"} state
 * @property {string} message
 * @property {number} intervals
 * @property {number} intervalsDone
 * @property {number | null} speed
 * @property {boolean} controllable
 * @property {{signal: string, scale: number, fromInterval: number}[]} injections
 * @property {Order[]} givenOrders
 */

/** @typedef {{step: string, seconds: number, limitSeconds: number | null}} Progress */

/**
 * @typedef {object} Listing
 * @property {{name: string, plan: "planning" | "ready" | "failed", message: string, progress: Progress | null} | null} case
 * @property {Run[]} runs
 */

/** @typedef {{id: string, x: number, y: number}} Place */
/** @typedef {{id: string, from: number, to: number}} Link */

/**
 * @typedef {object} Setup
 * @property {string} timeZone
 * @property {string[]} times
 * @property {Place[]} buses
 * @property {Link[]} lines
 * @property {{id: string, bus: number, junction: number | null, committed: boolean, tankMwh: number | null}[]} units
 * @property {{id: string, bus: number, maxMw: number, capacityMwh: number}[]} batteries
 * @property {{id: string, bus: number, kind: "wind" | "solar"}[]} farms
 * @property {Place[]} junctions
 * @property {(Link & {kind: string})[]} links
 * @property {{id: string, junction: number}[]} suppliers
 * @property {{signal: string, kind: string, id: string}[]} switches
 * @property {number} maxShelveMinutes
 * @property {Planned} planned
 * @property {{id: string, units: string[], firm: boolean, maxKgPerDay: number | null}[]} contracts
 * @property {PossibleOrder[]} possibleOrders
 */

/**
 * @typedef {object} Planned
 * @property {number[]} loadMw
 * @property {number[]} windMw
 * @property {number[]} fuelKgPerS
 * @property {number[][]} junctionBar
 * @property {number[]} storedMwh
 * @property {number[]} committedOn
 */

/**
 * @typedef {object} Interval
 * @property {number} interval
 * @property {string} time
 * @property {boolean} estimated
 * @property {number} demandMw
 * @property {number} shedMw
 * @property {number} shedForFuelMw
 * @property {number[]} unitMw
 * @property {number[]} fuelCutKgPerS
 * @property {number[]} fuelDeliveredKgPerS
 * @property {number[]} availableMw
 * @property {number[]} renewableMw
 * @property {number[]} lineMw
 * @property {(number | null)[]} lineLimitMw
 * @property {number[]} junctionBar
 * @property {number[]} minBar
 * @property {number[]} maxBar
 * @property {number[]} supplyKgPerS
 * @property {number} linepackKg
 * @property {number[][]} projectedBar
 * @property {{kind: string, id: string}[]} out
 * @property {number[]} batteryMw
 * @property {number[]} storedMwh
 * @property {boolean[]} unitOn
 * @property {boolean[]} unitStarting
 * @property {("gas" | "switching" | "backup" | "")[]} unitFuel
 * @property {number[]} tankMwh
 * @property {(number | null)[]} priceUsdPerMwh
 * @property {number[]} busShedMw
 * @property {Take[]} contracts
 * @property {number | null} cutChancePercent
 * @property {string} cutChance
 * @property {Warning | null} warning
 * @property {Order[]} standingOrders
 */

/** @typedef {{action: string, element: string, text: string}} PossibleOrder */
/** @typedef {PossibleOrder & {from: number, until: number, mw: number, costUsd: number, user: string}} Order */

/**
 * @typedef {object} Warning
 * @property {{unit: string, from: number, mw: number, chancePercent: number, chance: string}[]} cuts
 * @property {{advice: string, testedIn: number, costUsd: number, orders: Order[]} | null} remedy
 */

/** @typedef {{without: number[], with: number[]}} Futures */

/**
 * @typedef {object} Trial
 * @property {string} id
 * @property {number} from
 * @property {number} until
 * @property {boolean} safe
 * @property {string} effect
 * @property {Order[]} orders
 * @property {number} heatCutKg
 * @property {number} remainingHeatCutKg
 * @property {Futures} shedMw
 * @property {Futures} heatCutKgPerS
 * @property {Futures} fuelCutKgPerS
 * @property {{id: string, minBar: number, bar: Futures}[]} junctions
 * @property {{id: string, mw: Futures}[]} units
 */

/**
 * @typedef {object} Take
 * @property {string} cycle
 * @property {number} nominatedKgPerS
 * @property {number} scheduledKgPerS
 * @property {number} takenKgPerS
 * @property {number} refusedKgPerS
 * @property {number} overrunKg
 * @property {number} gasDayKg
 */

/** @typedef {{awardMw: number[], deliverableMw: number[], firmMw: number[]}} AwardTotals */
/** @typedef {{up: AwardTotals, down: AwardTotals, holdings: Holding[]}} Awards */

/**
 * @typedef {object} Holding
 * @property {number} firstInterval
 * @property {number} lastInterval
 * @property {string} unit
 * @property {"up" | "down"} direction
 * @property {number} awardMw
 * @property {number} deliverableMw
 * @property {number} firmMw
 * @property {string} limitedBy
 * @property {string} cause
 * @property {string} remedy
 */

/**
 * @typedef {object} Alarm
 * @property {string} id
 * @property {number} revision
 * @property {string} kind
 * @property {string} element
 * @property {string} state its last change
 * @property {number} value
 * @property {string} unit
 * @property {string} causedBy
 * @property {string} priority
 * @property {string} message
 * @property {string} raisedTime
 * @property {string} time
 * @property {boolean} active
 * @property {boolean} acknowledged
 * @property {boolean} shelved
 * @property {string} shelvedUntil
 * @property {string} suppressedBy
 * @property {string} user
 * @property {string} comment
 */

export {};
