openapi: 3.1.0
info:
  title: Linepack console
  version: "1"
  description: >
    All that the console's page does. Every value is simulated. A body is a JSON object of at most 16,384 bytes, and a
    key that is not listed here is refused. A command answers 202 once it is on the broker; its effect arrives on the
    run's event stream. Later releases may add fields and events.
servers:
  - url: .
security:
  - {}
  - bearer: []
paths:
  /health:
    get:
      operationId: health
      summary: Whether the broker and the services are working. It needs no token.
      security: []
      responses:
        "200": { $ref: "#/components/responses/Health" }
        "503": { $ref: "#/components/responses/Health" }
  /metrics:
    get:
      operationId: metrics
      summary: Metrics in Prometheus's text format.
      responses:
        "200": { description: The metrics., content: { text/plain: { schema: { type: string } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/session:
    post:
      operationId: signIn
      summary: Trades the token for a cookie, which a browser's event stream can carry.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [token], properties: { token: { type: string } } }
      responses:
        "204": { description: The cookie is set. }
        default: { $ref: "#/components/responses/Refused" }
  /api/runs:
    get:
      operationId: listRuns
      summary: The console's case, and the runs on the broker from the newest.
      responses:
        "200":
          description: The list.
          content: { application/json: { schema: { $ref: "#/components/schemas/Listing" } } }
        default: { $ref: "#/components/responses/Refused" }
    post:
      operationId: startRun
      summary: Starts a run of the console's case.
      description: If the case is still being planned, this waits up to 25 s and then answers 503.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                speed: { $ref: "#/components/schemas/Speed", default: 300 }
                paused: { type: boolean, default: false }
      responses:
        "201":
          description: The new run.
          content: { application/json: { schema: { $ref: "#/components/schemas/Run" } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/runs/{run}:
    parameters: [$ref: "#/components/parameters/Run"]
    get:
      operationId: getRun
      summary: How a run stands.
      responses:
        "200":
          description: The run.
          content: { application/json: { schema: { $ref: "#/components/schemas/Run" } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/runs/{run}/setup:
    parameters: [$ref: "#/components/parameters/Run"]
    get:
      operationId: getSetup
      summary: The run's networks, forecast and plan.
      responses:
        "200":
          description: The setup.
          content: { application/json: { schema: { $ref: "#/components/schemas/Setup" } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/runs/{run}/awards:
    parameters: [$ref: "#/components/parameters/Run"]
    get:
      operationId: getAwards
      summary: The plan's awards, against what their test under the forecast found.
      description: It answers 409 for a run whose test is not on the broker.
      responses:
        "200":
          description: The awards.
          content: { application/json: { schema: { $ref: "#/components/schemas/Awards" } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/runs/{run}/intervals:
    parameters: [$ref: "#/components/parameters/Run", $ref: "#/components/parameters/From"]
    get:
      operationId: listIntervals
      summary: The results so far.
      responses:
        "200":
          description: The intervals, in order.
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Interval" } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/runs/{run}/alarms:
    parameters: [$ref: "#/components/parameters/Run"]
    get:
      operationId: listAlarms
      summary: The present state of every alarm that the run has raised.
      responses:
        "200":
          description: The alarms.
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Alarm" } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/runs/{run}/alarm-history:
    parameters: [$ref: "#/components/parameters/Run"]
    get:
      operationId: getAlarmHistory
      summary: The newest 2,000 changes of the run's alarms, without those whose state is `refreshed`.
      responses:
        "200":
          description: The history.
          content: { application/json: { schema: { $ref: "#/components/schemas/AlarmHistory" } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/runs/{run}/report.html:
    parameters: [$ref: "#/components/parameters/Run"]
    get:
      operationId: getReport
      summary: The report of a finished run, as a file to save.
      description: It is the one that `linepack run` writes. If it takes over 25 s, this answers 503; ask again.
      responses:
        "200": { description: The report., content: { text/html: { schema: { type: string } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/runs/{run}/events:
    parameters: [$ref: "#/components/parameters/Run", $ref: "#/components/parameters/From"]
    get:
      operationId: followRun
      summary: Server-sent events, first of all that has happened and then live.
      description: >
        The events are `setup` (a Setup, once), `awards` (the Awards, once, if they were tested),
        `interval` (an Interval, each in order, with its number as the event's id),
        `alarm` (an Alarm's latest state) and `run` (a Run, when it changes and at least every 5 s). The stream
        stays open after the run ends, since its alarms can still be acknowledged.
      parameters:
        - name: Last-Event-ID
          in: header
          description: The last interval that the client has. It takes the place of `from`.
          schema: { type: integer, minimum: 0 }
      responses:
        "200": { description: The stream., content: { text/event-stream: { schema: { type: string } } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/runs/{run}/pause:
    parameters: [$ref: "#/components/parameters/Run"]
    post:
      operationId: pauseRun
      summary: Holds back the next measurement.
      responses: &command
        "202": { description: The command is on the broker. }
        default: { $ref: "#/components/responses/Refused" }
  /api/runs/{run}/resume:
    parameters: [$ref: "#/components/parameters/Run"]
    post: { operationId: resumeRun, summary: Goes on after a pause., responses: *command }
  /api/runs/{run}/step:
    parameters: [$ref: "#/components/parameters/Run"]
    post: { operationId: stepRun, summary: Pauses the run and lets one interval through., responses: *command }
  /api/runs/{run}/stop:
    parameters: [$ref: "#/components/parameters/Run"]
    post: { operationId: stopRun, summary: Ends the run where it is., responses: *command }
  /api/runs/{run}/speed:
    parameters: [$ref: "#/components/parameters/Run"]
    post:
      operationId: setSpeed
      summary: Changes the run's pace.
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [speed], properties: { speed: { $ref: "#/components/schemas/Speed" } } }
      responses: *command
  /api/runs/{run}/injections:
    parameters: [$ref: "#/components/parameters/Run"]
    post:
      operationId: inject
      summary: Scales signals from the next measurement on.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [signals, scale]
              properties:
                signals:
                  description: Farms, heat demands, `load`, an area's `ID.load`, or the setup's switches such as `G2.on`.
                  type: array
                  minItems: 1
                  items: { type: string }
                scale:
                  description: The factor on the actual value. For a switch 0 is an outage. 1 takes the change back.
                  type: number
                  minimum: 0
                  maximum: 10
      responses: *command
  /api/runs/{run}/trials:
    parameters: [$ref: "#/components/parameters/Run"]
    post:
      operationId: tryOrders
      summary: Works out a run's future without some orders and with them, from its next interval. The run is not changed.
      description: >
        It also takes a run that another program feeds. Neither future has the run's `givenOrders`. It answers 503 if
        three trials are under way, or if this one takes over 25 s; ask again, and the work so far is not lost.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [orders]
              properties:
                orders:
                  description: Each one of the setup's `possibleOrders`.
                  type: array
                  minItems: 1
                  items:
                    type: object
                    required: [action, element, until]
                    properties:
                      action: { $ref: "#/components/schemas/Action" }
                      element: { type: string }
                      until: { description: The interval after its last., type: integer }
      responses:
        "200":
          description: Both futures.
          content: { application/json: { schema: { $ref: "#/components/schemas/Trial" } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/runs/{run}/orders:
    parameters: [$ref: "#/components/parameters/Run"]
    post:
      operationId: applyTrial
      summary: Gives a trial's orders with the next measurement, even if it was unsafe or the run has moved on.
      description: Each of the console's latest 32 trials can be applied once.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user, trial]
              properties:
                user: { $ref: "#/components/schemas/User" }
                trial: { description: Its id., type: string }
      responses: &ordered
        "202":
          description: The orders are on the broker.
          content:
            application/json:
              schema: { type: object, properties: { from: { description: Their first interval., type: integer } } }
        default: { $ref: "#/components/responses/Refused" }
  /api/runs/{run}/orders/lift:
    parameters: [$ref: "#/components/parameters/Run"]
    post:
      operationId: liftOrder
      summary: Ends an order with the next measurement, whoever gave it.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user, action, element]
              properties:
                user: { $ref: "#/components/schemas/User" }
                action: { $ref: "#/components/schemas/Action" }
                element: { type: string }
      responses: *ordered
  /api/runs/{run}/alarms/acknowledge:
    parameters: [$ref: "#/components/parameters/Run"]
    post:
      operationId: acknowledgeAlarms
      summary: Acknowledges several alarms, even after the run has ended; none if one of them is unknown.
      requestBody: { $ref: "#/components/requestBodies/Alarms" }
      responses: *command
  /api/runs/{run}/alarms/unacknowledge:
    parameters: [$ref: "#/components/parameters/Run"]
    post:
      operationId: unacknowledgeAlarms
      summary: Takes back the acknowledgement of several alarms, on the same terms.
      requestBody: { $ref: "#/components/requestBodies/Alarms" }
      responses: *command
  /api/runs/{run}/alarms/{alarm}/acknowledge:
    parameters: [$ref: "#/components/parameters/Run", $ref: "#/components/parameters/Alarm"]
    post:
      operationId: acknowledgeAlarm
      summary: Acknowledges an alarm, even after the run has ended.
      requestBody: { $ref: "#/components/requestBodies/User" }
      responses: *command
  /api/runs/{run}/alarms/{alarm}/shelve:
    parameters: [$ref: "#/components/parameters/Run", $ref: "#/components/parameters/Alarm"]
    post:
      operationId: shelveAlarm
      summary: Sets an alarm aside for a time.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user, minutes]
              properties:
                user: { $ref: "#/components/schemas/User" }
                minutes: { description: "Simulated, up to the setup's maxShelveMinutes.", type: integer, minimum: 1 }
                comment: { type: string, maxLength: 500 }
      responses: *command
  /api/runs/{run}/alarms/{alarm}/unshelve:
    parameters: [$ref: "#/components/parameters/Run", $ref: "#/components/parameters/Alarm"]
    post:
      operationId: unshelveAlarm
      summary: Ends a shelving early.
      requestBody: { $ref: "#/components/requestBodies/User" }
      responses: *command
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer, description: Needed if the console was started with a token. }
  parameters:
    Run: { name: run, in: path, required: true, schema: { type: string } }
    Alarm: { name: alarm, in: path, required: true, schema: { type: string }, example: "fuel-cut:G1" }
    From: { name: from, in: query, description: The first interval., schema: { type: integer, minimum: 0, default: 0 } }
  requestBodies:
    Alarms:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [user, alarms]
            properties:
              user: { $ref: "#/components/schemas/User" }
              alarms: { description: Their ids., type: array, minItems: 1, items: { type: string } }
    User:
      required: true
      content:
        application/json:
          schema: { type: object, required: [user], properties: { user: { $ref: "#/components/schemas/User" } } }
  responses:
    Health:
      description: Up with 200, down with 503.
      content: { application/json: { schema: { type: object, properties: { status: { enum: [up, down] } } } } }
    Refused:
      description: >
        400 a bad value, 401 no token, 403 another origin or an unknown host, 404 no such run or alarm, 409 not possible
        in the run's state, 413 too large, 415 not JSON, 503 try again later.
      content: { application/json: { schema: { type: object, properties: { error: { type: string } } } } }
  schemas:
    Speed:
      description: Simulated seconds in one second of the clock; null for as fast as it can go.
      type: [number, "null"]
      minimum: 0.01
      maximum: 1000000
    User: { description: "Who acts, as they name themselves.", type: string, minLength: 1, maxLength: 64 }
    Numbers: { type: array, items: { type: number } }
    Listing:
      type: object
      properties:
        case:
          description: Null if the console has none.
          type: [object, "null"]
          properties:
            name: { type: string }
            plan: { enum: [planning, ready, failed] }
            message: { description: Why there is no plan., type: string }
            progress:
              description: Null unless it is planning.
              type: [object, "null"]
              properties:
                step: { description: "What is being done, in words.", type: string }
                seconds: { description: Since the work began., type: number }
                limitSeconds: { description: The planner's time limit., type: [number, "null"] }
        runs: { type: array, items: { $ref: "#/components/schemas/Run" } }
    Run:
      type: object
      properties:
        id: { type: string }
        name: { description: The case's name., type: string }
        startedAt: { description: By the clock., type: string, format: date-time }
        state: { enum: [running, paused, finished, failed, stopped] }
        message: { description: Why it did not finish., type: string }
        intervals: { type: integer }
        intervalsDone: { type: integer }
        speed: { $ref: "#/components/schemas/Speed" }
        controllable: { description: Whether this console feeds it and so can steer it., type: boolean }
        injections:
          type: array
          items:
            type: object
            properties: { signal: { type: string }, scale: { type: number }, fromInterval: { type: integer } }
        givenOrders: { $ref: "#/components/schemas/Orders", description: Those of operators that have yet to begin. }
    Place:
      description: A bus or a junction, and where to draw it in a unit square.
      type: object
      properties: { id: { type: string }, x: { type: number }, y: { type: number } }
    Edge:
      type: object
      properties:
        id: { type: string }
        kind: { enum: [line, pipe, compressor, regulator, valve, resistor] }
        from: { type: integer }
        to: { type: integer }
    Switch:
      description: An element that can be taken out, and the signal that does it.
      type: object
      properties:
        signal: { type: string }
        kind: { enum: [unit, line, supplier, compressor, valve, pipe] }
        id: { type: string }
    Setup:
      description: Elements refer to buses and junctions by place in their lists, from 0.
      type: object
      properties:
        timeZone: { type: string }
        times: { description: Of each interval., type: array, items: { type: string, format: date-time } }
        buses: { type: array, items: { $ref: "#/components/schemas/Place" } }
        lines: { type: array, items: { $ref: "#/components/schemas/Edge" } }
        units:
          type: array
          items:
            type: object
            properties:
              id: { type: string }
              bus: { type: integer }
              junction: { type: [integer, "null"] }
              committed: { description: Whether it is started and stopped., type: boolean }
              tankMwh: { description: What a full tank of its backup fuel gives., type: [number, "null"] }
        batteries:
          type: array
          items:
            type: object
            properties:
              id: { type: string }
              bus: { type: integer }
              maxMw: { type: number }
              capacityMwh: { type: number }
        contracts:
          type: array
          items:
            type: object
            properties:
              id: { type: string }
              units: { description: Their ids., type: array, items: { type: string } }
              firm: { description: False if it is interruptible., type: boolean }
              maxKgPerDay: { type: [number, "null"] }
        farms:
          type: array
          items:
            type: object
            properties: { id: { type: string }, kind: { enum: [wind, solar] }, bus: { type: integer } }
        junctions: { type: array, items: { $ref: "#/components/schemas/Place" } }
        links: { type: array, items: { $ref: "#/components/schemas/Edge" } }
        suppliers:
          type: array
          items: { type: object, properties: { id: { type: string }, junction: { type: integer } } }
        switches: { type: array, items: { $ref: "#/components/schemas/Switch" } }
        maxShelveMinutes: { type: integer }
        possibleOrders:
          description: The orders that the case can take.
          type: array
          items:
            type: object
            properties:
              action: { $ref: "#/components/schemas/Action" }
              element: { type: string }
              text: { description: The order in words., type: string }
        planned:
          description: The forecast and the plan, by interval.
          type: object
          properties:
            loadMw: { $ref: "#/components/schemas/Numbers" }
            windMw: { $ref: "#/components/schemas/Numbers" }
            fuelKgPerS: { $ref: "#/components/schemas/Numbers" }
            junctionBar: { type: array, items: { $ref: "#/components/schemas/Numbers" } }
            storedMwh: { $ref: "#/components/schemas/Numbers", description: In all batteries. }
            committedOn:
              description: How many committed units run. Empty if no unit is committed.
              type: array
              items: { type: integer }
    AwardTotals:
      description: One direction's sums over the units and batteries, by interval.
      type: object
      properties:
        awardMw: { $ref: "#/components/schemas/Numbers" }
        deliverableMw: { $ref: "#/components/schemas/Numbers" }
        firmMw: { $ref: "#/components/schemas/Numbers", description: That of the interval's hour. }
    Awards:
      type: object
      properties:
        up: { $ref: "#/components/schemas/AwardTotals" }
        down: { $ref: "#/components/schemas/AwardTotals" }
        holdings:
          description: The rows of `firm.csv`. The words are those of the hour's shortest award, and empty if none is.
          type: array
          items:
            type: object
            properties:
              firstInterval: { description: Of the hour., type: integer }
              lastInterval: { type: integer }
              unit: { description: The id of the unit or the battery., type: string }
              direction: { enum: [up, down] }
              awardMw: { description: The hour's mean., type: number }
              deliverableMw: { description: The hour's mean., type: number }
              firmMw: { description: The hour's least of what is deliverable and the ramp leaves., type: number }
              limitedBy: { type: string }
              cause: { type: string }
              remedy: { type: string }
    Interval:
      description: Lists are in the order of the setup's. Readings are rounded to a thousandth.
      type: object
      properties:
        interval: { type: integer }
        time: { type: string, format: date-time }
        estimated: { description: Whether the measurement was missing., type: boolean }
        demandMw: { type: number }
        shedMw: { type: number }
        shedForFuelMw: { type: number }
        unitMw: { $ref: "#/components/schemas/Numbers", description: By unit. }
        fuelDeliveredKgPerS: { $ref: "#/components/schemas/Numbers", description: By unit. }
        fuelCutKgPerS: { $ref: "#/components/schemas/Numbers", description: "By unit: asked for and not delivered." }
        availableMw: { $ref: "#/components/schemas/Numbers", description: "By farm: what it could give." }
        renewableMw: { $ref: "#/components/schemas/Numbers", description: "By farm: what was taken." }
        lineMw: { $ref: "#/components/schemas/Numbers", description: By line. }
        lineLimitMw: { description: By line; null if it has none., type: array, items: { type: [number, "null"] } }
        junctionBar: { $ref: "#/components/schemas/Numbers", description: By junction. }
        minBar: { $ref: "#/components/schemas/Numbers", description: By junction. }
        maxBar: { $ref: "#/components/schemas/Numbers", description: By junction. }
        supplyKgPerS: { $ref: "#/components/schemas/Numbers", description: By supplier. }
        linepackKg: { type: number }
        batteryMw: { $ref: "#/components/schemas/Numbers", description: By battery; discharge is positive. }
        storedMwh: { $ref: "#/components/schemas/Numbers", description: By battery. }
        unitOn: { description: By unit; empty if none is committed., type: array, items: { type: boolean } }
        unitStarting:
          { description: Likewise; whether it is in a start's notice., type: array, items: { type: boolean } }
        unitFuel:
          description: By unit, and blank for one with no backup fuel. Empty if none has one.
          type: array
          items: { enum: [gas, switching, backup, ""] }
        tankMwh: { $ref: "#/components/schemas/Numbers", description: Likewise; the backup fuel that is left. }
        priceUsdPerMwh: { description: By bus., type: array, items: { type: [number, "null"] } }
        busShedMw: { $ref: "#/components/schemas/Numbers", description: By bus; empty if nothing is shed. }
        contracts:
          type: array
          items:
            type: object
            properties:
              cycle: { description: That of the nomination in force., type: string }
              nominatedKgPerS: { type: number }
              scheduledKgPerS: { description: What any curtailment leaves of the nomination., type: number }
              takenKgPerS: { type: number }
              refusedKgPerS: { description: Asked for and not allowed., type: number }
              overrunKg: { description: Taken beyond the limits in this interval., type: number }
              gasDayKg: { description: Used of the daily limit., type: number }
        projectedBar:
          description: By coming interval and junction, if the present forecast error persists.
          type: array
          items: { $ref: "#/components/schemas/Numbers" }
        out:
          description: What is out although the forecast had it in.
          type: array
          items: { $ref: "#/components/schemas/Switch" }
        cutChancePercent:
          description: Of a fuel cut in the next two hours; null if it was not worked out.
          type: [number, "null"]
        cutChance: { description: "The same in words, or empty.", type: string }
        warning: { $ref: "#/components/schemas/Warning" }
        standingOrders: { $ref: "#/components/schemas/Orders", description: Those that go on after this interval. }
    Action: { enum: [raise set point, lower set point, save fuel, charge battery, start, switch fuel] }
    Orders:
      type: array
      items:
        type: object
        properties:
          action: { $ref: "#/components/schemas/Action" }
          element: { type: string }
          text: { description: The order in words., type: string }
          from: { description: Its first interval., type: integer }
          until: { description: "The interval after its last. If that is its first, it lifts an order.", type: integer }
          mw: { description: The most output that it moved in its test., type: number }
          costUsd: { description: Its part of the cost in that test., type: number }
          user: { description: Empty unless an operator gave it., type: string }
    Warning:
      description: Null if no fuel cut is expected.
      type: [object, "null"]
      properties:
        cuts:
          type: array
          items:
            type: object
            properties:
              unit: { description: Its id., type: string }
              from: { description: The interval in which its cut is expected to begin., type: integer }
              mw: { description: The most output that it would lack the gas for., type: number }
              chancePercent: { type: number }
              chance: { description: The same in words., type: string }
        remedy:
          description: Null if remedies are not tested.
          type: [object, "null"]
          properties:
            advice: { description: "What to do, by when, at what cost and to what effect.", type: string }
            testedIn: { description: The interval after which it was tested., type: integer }
            costUsd: { type: number }
            orders:
              $ref: "#/components/schemas/Orders"
              description: Their `from` is the last moment to give them. Empty if none is needed or none pays.
    Futures:
      description: One figure without a trial's orders and with them, by interval from the trial's `from`.
      type: object
      properties:
        without: { $ref: "#/components/schemas/Numbers" }
        with: { $ref: "#/components/schemas/Numbers" }
    Trial:
      type: object
      properties:
        id: { type: string }
        from: { description: The first interval of both futures and of the orders., type: integer }
        until: { description: The interval after the last that was looked at., type: integer }
        safe: { description: False if the orders take a line or a junction further past a limit., type: boolean }
        effect: { description: The figures in words., type: string }
        orders: { $ref: "#/components/schemas/Orders" }
        costUsd: { description: "What the orders add to the running costs, which leave out the shed.", type: number }
        shedMwh: { description: Without the orders., type: number }
        remainingShedMwh: { description: With them., type: number }
        heatCutKg: { description: Without the orders., type: number }
        remainingHeatCutKg: { description: With them., type: number }
        shedMw: { $ref: "#/components/schemas/Futures" }
        heatCutKgPerS: { $ref: "#/components/schemas/Futures" }
        fuelCutKgPerS: { $ref: "#/components/schemas/Futures" }
        junctions:
          description: Up to 12, from the one that comes nearest to its lowest pressure.
          type: array
          items:
            type: object
            properties:
              { id: { type: string }, minBar: { type: number }, bar: { $ref: "#/components/schemas/Futures" } }
        units:
          description: Up to 12; those under the orders, and then those whose output changes most.
          type: array
          items: { type: object, properties: { id: { type: string }, mw: { $ref: "#/components/schemas/Futures" } } }
    AlarmHistory:
      type: object
      properties:
        changes:
          description: The alarm after each change, the newest first.
          type: array
          items: { $ref: "#/components/schemas/Alarm" }
        dropped: { description: The count of older changes., type: integer }
    Alarm:
      type: object
      properties:
        id: { type: string }
        revision: { description: The count of its changes., type: integer }
        kind: { type: string }
        element: { description: Empty if it is about the whole system., type: string }
        priority: { enum: [low, medium, high] }
        message: { type: string }
        raisedTime: { description: Simulated., type: string, format: date-time }
        time: { description: "Simulated, of its last change.", type: string, format: date-time }
        active: { type: boolean }
        acknowledged: { type: boolean }
        shelved: { type: boolean }
        shelvedUntil: { description: Simulated; empty unless shelved., type: string }
        suppressedBy: { description: The id of the alarm that tells of it; empty unless suppressed., type: string }
        user: { description: Who last acknowledged or shelved it., type: string }
        userTime: { description: When they did so by the clock., type: string }
        comment: { type: string }
        simulated: { const: true }
        state: { description: "Its last change, such as `active` (raised), `escalated` or `refreshed`.", type: string }
        value: { description: How much is wrong; for a pressure its distance from the limit., type: number }
        unit: { description: Of the value; empty if the kind has none., type: string }
        causedBy: { description: The id of the alarm that it is grouped under; empty if there is none., type: string }
