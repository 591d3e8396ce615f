openapi: 3.0.3
info:
  title: Windlass
  version: 1.0.0
  description: |
    Stochastic economic dispatch. Post a case, wait or poll, and read a schedule or a cost-emission Pareto front,
    each with a proven bound.

    Units are MW, hours and m/s. Curves give rates per hour; totals are rates times the period's length. Errors are
    RFC 9457 problems. Later releases add fields and enum values, so clients should ignore those they do not know.
servers:
  - url: /
security:
  - apiKey: []
  - bearerToken: []
tags:
  - {name: Jobs, description: 'Submit a request, and follow or stop its job.'}
  - {name: Results, description: Read what a job found.}
  - {name: Sweeps, description: Study one case at several shortfall probabilities.}
  - {name: Risk, description: 'What the weather can do to a schedule, and the audit of any schedule.'}
  - {name: Files, description: 'Import spreadsheets, MATPOWER cases and measured wind; download tables.'}
  - {name: Examples, description: 'Published test systems, ready to post.'}

paths:
  /api/v1/jobs:
    post:
      tags: [Jobs]
      operationId: submitJob
      summary: Submit a request
      description: The request is checked in full before anything is queued. An infeasible case is no error; its result says why.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/IdempotencyKey'
        - name: priority
          in: query
          description: The higher leaves the queue first. A running job is never interrupted.
          schema: {type: integer, minimum: 0, maximum: 100, default: 50}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Request'}
            example:
              name: Two units and a wind farm
              case:
                demandMw: [400]
                units:
                  - {id: coal, minMw: 50, maxMw: 300, cost: {linear: 18, quadratic: 0.01}, emission: {linear: 0.9}}
                  - {id: gas, minMw: 20, maxMw: 250, cost: {linear: 24, quadratic: 0.02}, emission: {linear: 0.4}}
                windFarms:
                  - {id: coast, ratedMw: 150, cutInMps: 3, ratedMps: 13, cutOutMps: 25, weibullShape: [2.2], weibullScaleMps: [11]}
              study: {objective: cost-emission, shortfallProbability: 0.2, frontPoints: 10}
      responses:
        '200':
          description: The job ended within the wait.
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '202':
          description: The job is stored, and will end with exactly one outcome.
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/Invalid'}
        '429': {$ref: '#/components/responses/QueueFull'}
        '503': {$ref: '#/components/responses/Unavailable'}
        default: {$ref: '#/components/responses/Problem'}
    get:
      tags: [Jobs]
      operationId: listJobs
      summary: List jobs, newest first
      parameters:
        - name: state
          in: query
          description: Any of these.
          schema: {type: array, items: {$ref: '#/components/schemas/JobState'}}
        - {name: outcome, in: query, schema: {$ref: '#/components/schemas/Outcome'}}
        - {name: name, in: query, description: The whole name., schema: {type: string}}
        - {name: search, in: query, description: 'A part of the name, in any case. This filter has no index.', schema: {type: string}}
        - {name: sweepId, in: query, schema: {type: string, format: uuid}}
        - {name: createdFrom, in: query, description: Inclusive., schema: {type: string, format: date-time}}
        - {name: createdBefore, in: query, description: Exclusive., schema: {type: string, format: date-time}}
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: A page of the caller's jobs.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/JobPage'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/jobs/{id}:
    parameters:
      - $ref: '#/components/parameters/JobId'
    get:
      tags: [Jobs]
      operationId: getJob
      summary: Poll a job, or wait for it
      parameters:
        - $ref: '#/components/parameters/Prefer'
      responses:
        '200':
          description: The job.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Jobs]
      operationId: deleteJob
      summary: Delete a job with its request and result
      description: A running job is stopped. A row of a sweep is deleted only with its sweep (409).
      responses:
        '204': {description: The job is gone.}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/jobs/{id}/cancel:
    post:
      tags: [Jobs]
      operationId: cancelJob
      summary: Stop a job
      description: A running job keeps the best schedule found as its result. A job that has ended stays as it is.
      parameters:
        - $ref: '#/components/parameters/JobId'
        - $ref: '#/components/parameters/Prefer'
      responses:
        '200':
          description: The job has ended.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '202':
          description: Its worker is stopping.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/jobs/{id}/events:
    get:
      tags: [Jobs]
      operationId: streamJob
      summary: Follow a job as server-sent events
      description: |
        Each event's data is the whole Job, sent at once and then whenever it changes. The last event has the id `end`.
      parameters:
        - $ref: '#/components/parameters/JobId'
        - {name: Last-Event-ID, in: header, schema: {type: string}}
      responses:
        '200':
          description: The stream.
          content:
            text/event-stream:
              schema: {type: string}
        '204': {description: The client has seen the last event.}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/jobs/{id}/request:
    get:
      tags: [Jobs]
      operationId: getRequest
      summary: Read a job's request
      description: With its defaults written out. Posting it gives the same answer.
      parameters:
        - $ref: '#/components/parameters/JobId'
      responses:
        '200':
          description: The request.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Request'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/jobs/{id}/result:
    get:
      tags: [Results]
      operationId: getResult
      summary: Read the whole result
      parameters:
        - $ref: '#/components/parameters/JobId'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: The result.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Result'}
        '304': {$ref: '#/components/responses/NotModified'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/NoResult'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/jobs/{id}/summary:
    get:
      tags: [Results]
      operationId: getSummary
      summary: Read the result without its solutions
      parameters:
        - $ref: '#/components/parameters/JobId'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: The result, with `solutions` left empty.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Result'}
        '304': {$ref: '#/components/responses/NotModified'}
        '409': {$ref: '#/components/responses/NoResult'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/jobs/{id}/front:
    get:
      tags: [Results]
      operationId: getFront
      summary: Read each solution's totals, without the schedules
      parameters:
        - $ref: '#/components/parameters/JobId'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: The front. A single objective gives one point.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Front'}
        '304': {$ref: '#/components/responses/NotModified'}
        '409': {$ref: '#/components/responses/NoResult'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/jobs/{id}/solutions/{index}:
    get:
      tags: [Results]
      operationId: getSolution
      summary: Read one solution
      parameters:
        - $ref: '#/components/parameters/JobId'
        - $ref: '#/components/parameters/SolutionIndex'
        - $ref: '#/components/parameters/IfNoneMatch'
      responses:
        '200':
          description: The solution.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Solution'}
        '304': {$ref: '#/components/responses/NotModified'}
        '409': {$ref: '#/components/responses/NoResult'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/sweeps:
    post:
      tags: [Sweeps]
      operationId: submitSweep
      summary: Submit a sweep
      description: Each probability becomes a job. All are queued, or none.
      parameters:
        - $ref: '#/components/parameters/Prefer'
        - $ref: '#/components/parameters/IdempotencyKey'
        - name: priority
          in: query
          description: Of every row's job. By default, single jobs pass them.
          schema: {type: integer, minimum: 0, maximum: 100, default: 10}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SweepRequest'}
      responses:
        '200':
          description: Every row ended within the wait.
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Sweep'}
        '202':
          description: The sweep is stored.
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Sweep'}
        '422': {$ref: '#/components/responses/Invalid'}
        '429': {$ref: '#/components/responses/QueueFull'}
        default: {$ref: '#/components/responses/Problem'}
    get:
      tags: [Sweeps]
      operationId: listSweeps
      summary: List sweeps, newest first
      parameters:
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: A page of the caller's sweeps, without their rows.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SweepPage'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/sweeps/{id}:
    parameters:
      - $ref: '#/components/parameters/SweepId'
    get:
      tags: [Sweeps]
      operationId: getSweep
      summary: Poll a sweep, or wait for it
      parameters:
        - $ref: '#/components/parameters/Prefer'
      responses:
        '200':
          description: The sweep, with its table so far.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Sweep'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Sweeps]
      operationId: deleteSweep
      summary: Delete a sweep and its jobs
      responses:
        '204': {description: The sweep is gone.}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/sweeps/{id}/cancel:
    post:
      tags: [Sweeps]
      operationId: cancelSweep
      summary: Stop every row that has not ended
      parameters:
        - $ref: '#/components/parameters/SweepId'
        - $ref: '#/components/parameters/Prefer'
      responses:
        '200':
          description: Every row has ended.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Sweep'}
        '202':
          description: Workers are stopping.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Sweep'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/examples:
    get:
      tags: [Examples]
      operationId: listExamples
      summary: List the examples
      responses:
        '200':
          description: All examples, by name.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ExampleList'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/examples/{name}:
    get:
      tags: [Examples]
      operationId: getExample
      summary: Read an example
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}, example: valve-13}
      responses:
        '200':
          description: A request, ready to post.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Request'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/jobs/{id}/solutions/{index}/risk:
    get:
      tags: [Risk]
      operationId: getSolutionRisk
      summary: Read the risk of one solution
      description: The distributions of renewable output, reserve need and cost in each period, with expected totals. A range that takes too long to compute is refused with 422; totals of shorter ranges add up.
      parameters:
        - $ref: '#/components/parameters/JobId'
        - $ref: '#/components/parameters/SolutionIndex'
        - {name: level, in: query, description: Of the value at risk and its conditional value., schema: {type: number, format: double, minimum: 0, exclusiveMinimum: true, maximum: 0.9999, default: 0.95}}
        - $ref: '#/components/parameters/FirstPeriod'
        - $ref: '#/components/parameters/PeriodCount'
        - {name: points, in: query, description: 'About how many points each distribution function has, from 11 to 1001, or 0 for none. Periods times points may be 40,000. By default as many as fit, up to 101.', schema: {type: integer, minimum: 0, maximum: 1001}}
      responses:
        '200':
          description: The report.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RiskReport'}
        '409': {$ref: '#/components/responses/NoResult'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/jobs/{id}/front/risk:
    get:
      tags: [Risk]
      operationId: getFrontRisk
      summary: Read a front with expected reserve cost added
      parameters:
        - $ref: '#/components/parameters/JobId'
        - $ref: '#/components/parameters/FirstPeriod'
        - $ref: '#/components/parameters/PeriodCount'
      responses:
        '200':
          description: One point for each solution, in the result's order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FrontRisk'}
        '409': {$ref: '#/components/responses/NoResult'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/evaluations:
    post:
      tags: [Risk]
      operationId: evaluateSchedule
      summary: Audit any schedule
      description: Gives a schedule's cost, emission, losses, violated constraints and true shortfall probability. Nothing is stored. A schedule that breaks constraints is no error.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AuditRequest'}
            example:
              case:
                demandMw: [120]
                units:
                  - {id: A, minMw: 10, maxMw: 100, cost: {linear: 20}}
                windFarms:
                  - {id: W, ratedMw: 100, cutInMps: 5, ratedMps: 15, cutOutMps: 45, weibullShape: [1.7], weibullScaleMps: [15]}
              study: {shortfallProbability: 0.3}
              schedule:
                periods:
                  - {unitsMw: [60], renewableMw: 60}
      responses:
        '200':
          description: The audit.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AuditReport'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '413': {$ref: '#/components/responses/TooLarge'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/imports/units:
    post:
      tags: [Files]
      operationId: importUnits
      summary: Read a table of units
      parameters:
        - $ref: '#/components/parameters/Encoding'
        - $ref: '#/components/parameters/Delimiter'
        - $ref: '#/components/parameters/DecimalMark'
        - $ref: '#/components/parameters/SheetName'
        - $ref: '#/components/parameters/ColumnMeaning'
        - $ref: '#/components/parameters/CostOrder'
        - $ref: '#/components/parameters/EmissionOrder'
        - $ref: '#/components/parameters/BaseMva'
        - $ref: '#/components/parameters/PowerUnit'
      requestBody: {$ref: '#/components/requestBodies/Upload'}
      responses:
        '200':
          description: What the file gives. Nothing is stored.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Imported'}
        '422': {$ref: '#/components/responses/RefusedFile'}
        '413': {$ref: '#/components/responses/TooLarge'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/imports/periods:
    post:
      tags: [Files]
      operationId: importPeriods
      summary: Read a table of demand, prices, caps and weather
      parameters:
        - $ref: '#/components/parameters/Encoding'
        - $ref: '#/components/parameters/Delimiter'
        - $ref: '#/components/parameters/DecimalMark'
        - $ref: '#/components/parameters/SheetName'
        - $ref: '#/components/parameters/ColumnMeaning'
        - $ref: '#/components/parameters/DateOrder'
        - $ref: '#/components/parameters/TimeZone'
        - $ref: '#/components/parameters/BaseMva'
        - $ref: '#/components/parameters/PowerUnit'
      requestBody: {$ref: '#/components/requestBodies/Upload'}
      responses:
        '200':
          description: What the file gives. Nothing is stored.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Imported'}
        '422': {$ref: '#/components/responses/RefusedFile'}
        '413': {$ref: '#/components/responses/TooLarge'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/imports/losses:
    post:
      tags: [Files]
      operationId: importLosses
      summary: Read a loss matrix
      parameters:
        - $ref: '#/components/parameters/Encoding'
        - $ref: '#/components/parameters/Delimiter'
        - $ref: '#/components/parameters/DecimalMark'
        - $ref: '#/components/parameters/SheetName'
        - $ref: '#/components/parameters/BaseMva'
        - $ref: '#/components/parameters/LossScale'
      requestBody: {$ref: '#/components/requestBodies/Upload'}
      responses:
        '200':
          description: What the file gives. Nothing is stored.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Imported'}
        '422': {$ref: '#/components/responses/RefusedFile'}
        '413': {$ref: '#/components/responses/TooLarge'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/imports/workbook:
    post:
      tags: [Files]
      operationId: importWorkbook
      summary: Read a whole case from a workbook
      parameters:
        - $ref: '#/components/parameters/DecimalMark'
        - $ref: '#/components/parameters/ColumnMeaning'
        - $ref: '#/components/parameters/CostOrder'
        - $ref: '#/components/parameters/EmissionOrder'
        - $ref: '#/components/parameters/DateOrder'
        - $ref: '#/components/parameters/TimeZone'
        - $ref: '#/components/parameters/BaseMva'
        - $ref: '#/components/parameters/PowerUnit'
        - $ref: '#/components/parameters/LossScale'
      requestBody: {$ref: '#/components/requestBodies/Upload'}
      responses:
        '200':
          description: What the file gives. Nothing is stored.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Imported'}
        '422': {$ref: '#/components/responses/RefusedFile'}
        '413': {$ref: '#/components/responses/TooLarge'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/imports/matpower:
    post:
      tags: [Files]
      operationId: importMatpower
      summary: Read a MATPOWER case as text
      requestBody: {$ref: '#/components/requestBodies/Upload'}
      responses:
        '200':
          description: What the file gives. Nothing is stored.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Imported'}
        '422': {$ref: '#/components/responses/RefusedFile'}
        '413': {$ref: '#/components/responses/TooLarge'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/fits/wind:
    post:
      tags: [Files]
      operationId: fitWind
      summary: Fit Weibull laws and their correlation to measured speeds
      parameters:
        - $ref: '#/components/parameters/Encoding'
        - $ref: '#/components/parameters/Delimiter'
        - $ref: '#/components/parameters/DecimalMark'
        - $ref: '#/components/parameters/SheetName'
        - $ref: '#/components/parameters/ColumnMeaning'
        - $ref: '#/components/parameters/DateOrder'
        - $ref: '#/components/parameters/TimeZone'
        - {name: speedUnit, in: query, description: Required unless the headings name it., schema: {type: string, enum: [mps, mph, knots, kmh]}}
        - {name: by, in: query, description: 'One fit for each site, or one for each hour of the day.', schema: {type: string, enum: [all, hour], default: all}}
        - {name: measuredHeightM, in: query, description: The anemometer's height. Needs hubHeightM., schema: {type: number, format: double}}
        - {name: hubHeightM, in: query, description: Needs measuredHeightM., schema: {type: number, format: double}}
        - {name: shearExponent, in: query, description: Of the power law; 1/7 by default., schema: {type: number, format: double}}
        - {name: calmMps, in: query, description: Readings up to this are calms., schema: {type: number, format: double, default: 0}}
        - {name: maxSpeedMps, in: query, description: Readings above this are impossible., schema: {type: number, format: double, default: 75}}
      requestBody: {$ref: '#/components/requestBodies/Upload'}
      responses:
        '200':
          description: What the file gives. Nothing is stored.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WindFit'}
        '422': {$ref: '#/components/responses/RefusedFile'}
        '413': {$ref: '#/components/responses/TooLarge'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/examples/{name}/workbook:
    get:
      tags: [Files]
      operationId: getExampleWorkbook
      summary: Download an example as a workbook
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}, example: ieee30}
      responses:
        '200': {$ref: '#/components/responses/Workbook'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/jobs/{id}/workbook:
    get:
      tags: [Files]
      operationId: getJobWorkbook
      summary: Download a job's request as a workbook
      parameters:
        - $ref: '#/components/parameters/JobId'
      responses:
        '200': {$ref: '#/components/responses/Workbook'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/exports/workbook:
    post:
      tags: [Files]
      operationId: exportWorkbook
      summary: Turn a request into a workbook
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Request'}
      responses:
        '200': {$ref: '#/components/responses/Workbook'}
        '422': {$ref: '#/components/responses/Invalid'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/jobs/{id}/exports/schedule:
    get:
      tags: [Files]
      operationId: exportSchedule
      summary: Download a schedule
      parameters:
        - $ref: '#/components/parameters/JobId'
        - $ref: '#/components/parameters/TableFormat'
        - $ref: '#/components/parameters/DecimalMark'
        - {name: solution, in: query, description: 'From 0. By default the compromise, or the only one.', schema: {type: integer}}
      responses:
        '200': {$ref: '#/components/responses/Table'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/NoResult'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/jobs/{id}/exports/front:
    get:
      tags: [Files]
      operationId: exportFront
      summary: Download the totals of a job's solutions
      parameters:
        - $ref: '#/components/parameters/JobId'
        - $ref: '#/components/parameters/TableFormat'
        - $ref: '#/components/parameters/DecimalMark'
      responses:
        '200': {$ref: '#/components/responses/Table'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/NoResult'}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/sweeps/{id}/exports/table:
    get:
      tags: [Files]
      operationId: exportSweep
      summary: Download a sweep's table
      parameters:
        - $ref: '#/components/parameters/SweepId'
        - $ref: '#/components/parameters/TableFormat'
        - $ref: '#/components/parameters/DecimalMark'
      responses:
        '200': {$ref: '#/components/responses/Table'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

components:
  securitySchemes:
    apiKey:
      type: apiKey
      in: header
      name: X-API-Key
      description: Without a valid key or token, every route answers 401. A service that has no credentials configured asks for none.
    bearerToken:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: An access token from the service's OpenID Connect issuer.

  parameters:
    JobId: {name: id, in: path, required: true, description: The job's id., schema: {type: string, format: uuid}}
    SweepId: {name: id, in: path, required: true, description: The sweep's id., schema: {type: string, format: uuid}}
    SolutionIndex: {name: index, in: path, required: true, description: From 0., schema: {type: integer, minimum: 0}}
    Prefer:
      name: Prefer
      in: header
      description: '`wait=N` holds the answer until the work has ended, for at most N seconds (up to 300).'
      schema: {type: string}
      example: wait=30
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: A repeat with the same key and request gives what the first made; with another request, 422.
      schema: {type: string, minLength: 1, maxLength: 255}
    IfNoneMatch: {name: If-None-Match, in: header, description: An earlier answer's ETag., schema: {type: string}}
    Cursor: {name: cursor, in: query, description: The `nextCursor` of the page before., schema: {type: string}}
    Limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 200, default: 50}}
    FirstPeriod: {name: firstPeriod, in: query, description: From 0., schema: {type: integer, minimum: 0, default: 0}}
    PeriodCount: {name: periodCount, in: query, description: By default all from the first on., schema: {type: integer, minimum: 1}}
    Encoding: {name: encoding, in: query, description: Of a text file without a byte-order mark., schema: {type: string, example: windows-1251}}
    Delimiter: {name: delimiter, in: query, description: Found from the text by default., schema: {type: string, enum: [comma, semicolon, tab, pipe]}}
    DecimalMark: {name: decimal, in: query, description: 'The decimal mark. An import finds it from the figures by default. An export to CSV uses a point, or with comma also semicolons.', schema: {type: string, enum: [point, comma]}}
    SheetName: {name: sheet, in: query, description: The sheet to read in a workbook., schema: {type: string}}
    ColumnMeaning: {name: column, in: query, description: 'A heading or a column''s letter, a colon, and a field or `ignore`, such as `D:maxMw`.', schema: {type: array, items: {type: string}}}
    CostOrder: {name: costOrder, in: query, description: 'Whether the columns a, b, c mean a + b·P + c·P² or a·P² + b·P + c.', schema: {type: string, enum: [constant-first, quadratic-first]}}
    EmissionOrder: {name: emissionOrder, in: query, description: 'The same for α, β, γ.', schema: {type: string, enum: [constant-first, quadratic-first]}}
    BaseMva: {name: baseMva, in: query, description: Converts per-unit coefficients., schema: {type: number, format: double}}
    PowerUnit: {name: powerUnit, in: query, description: The unit of power where a heading names none., schema: {type: string, enum: [mw, pu]}}
    LossScale: {name: scale, in: query, description: 'Multiplies the loss matrix b, such as 1e-4.', schema: {type: number, format: double}}
    DateOrder: {name: dateOrder, in: query, description: For dates such as 01/02/2026., schema: {type: string, enum: [day-first, month-first]}}
    TimeZone: {name: timeZone, in: query, description: 'The zone of local times, such as Europe/Berlin.', schema: {type: string}}
    TableFormat: {name: format, in: query, schema: {type: string, enum: [csv, xlsx], default: csv}}

  headers:
    Location: {description: Where to poll., required: true, schema: {type: string}}
    ETag: {description: A result never changes., required: true, schema: {type: string}}
    RetryAfter: {description: Seconds., required: true, schema: {type: integer}}

  requestBodies:
    Upload:
      required: true
      description: The file as the raw body, under any content type, or as one part of a form whose other parts are options.
      content:
        # The form comes first: generators take the first type, and the Java one cannot send a raw file.
        multipart/form-data:
          schema:
            type: object
            required: [file]
            properties:
              file: {type: string, format: binary}
        application/octet-stream:
          schema: {type: string, format: binary}

  responses:
    NotModified: {description: The client's copy is current.}
    Problem:
      description: Any other problem.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Unreadable:
      description: The body is not JSON, or a parameter is malformed.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    NotFound:
      description: It does not exist, or is another caller's.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    NoResult:
      description: The job has not ended, failed, or was cancelled before it started.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    TooLarge:
      description: The body is over the limit.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Invalid:
      description: The input breaks a rule or a limit, and `errors` lists every fault; or the idempotency key was used for another request.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    QueueFull:
      description: The caller has too many jobs queued.
      headers:
        Retry-After: {$ref: '#/components/headers/RetryAfter'}
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Unavailable:
      description: The database is away, or the service is busy with other large requests.
      headers:
        Retry-After: {$ref: '#/components/headers/RetryAfter'}
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    RefusedFile:
      description: The file is damaged or ambiguous, or breaks a rule. `errors` gives each place, and any option that settles it.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Workbook:
      description: A workbook that reads back as the same request.
      content:
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
          schema: {type: string, format: binary}
    Table:
      description: A table with units in its headings.
      content:
        text/csv:
          schema: {type: string, format: binary}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
          schema: {type: string, format: binary}

  schemas:
    Request:
      type: object
      description: A power system, the question to ask of it, and how hard to try. An unknown field and a null are faults.
      required: [case]
      properties:
        name: {type: string}
        case: {$ref: '#/components/schemas/DispatchCase'}
        study: {$ref: '#/components/schemas/StudySettings'}
        solver: {$ref: '#/components/schemas/SolverSettings'}

    DispatchCase:
      type: object
      description: |
        A power system over a horizon. Each list over periods takes one value for all of them or one for each, and a
        bare number is read as a list of one.
      required: [demandMw, units]
      properties:
        demandMw: {type: array, items: {type: number, format: double}, description: One for each period. Its length sets the horizon.}
        periodMinutes: {type: number, format: double, default: 60}
        startTime:
          type: string
          description: The first period's start, in ISO 8601 with an offset and optionally a zone.
          example: '2026-03-29T00:00+01:00[Europe/Berlin]'
        pricePerMwh: {type: array, items: {type: number, format: double}, description: Over periods. The profit objectives need it.}
        currency: {type: string, description: A label., example: USD}
        emissionUnit: {type: string, description: A label., example: t}
        emissionCapPerHour: {type: array, items: {type: number, format: double}, description: Over periods. A cap on the rate of emission.}
        emissionCapTotal: {type: number, format: double, description: A cap on the emission over the horizon.}
        losses: {$ref: '#/components/schemas/Losses'}
        correlation:
          type: array
          description: The Gaussian copula's matrix over wind speeds and irradiances, wind farms first. It may be singular. Without it, sources are independent.
          items: {type: array, items: {type: number, format: double}}
        units: {type: array, items: {$ref: '#/components/schemas/Unit'}}
        windFarms: {type: array, items: {$ref: '#/components/schemas/WindFarm'}}
        solarPlants: {type: array, items: {$ref: '#/components/schemas/SolarPlant'}}

    Losses:
      type: object
      description: Kron's formula over the thermal units, in MW, `Pᵀ·b·P + b0·P + b00Mw`.
      properties:
        b: {type: array, items: {type: array, items: {type: number, format: double}}, description: 'In 1/MW, not per unit.'}
        b0: {type: array, items: {type: number, format: double}, description: One for each unit.}
        b00Mw: {type: number, format: double, description: 0 when absent.}

    Unit:
      type: object
      description: A thermal unit, online throughout.
      required: [id, minMw, maxMw, cost]
      properties:
        id: {type: string}
        minMw: {type: number, format: double}
        maxMw: {type: number, format: double}
        rampUpMwPerHour: {type: number, format: double, description: Absent is unlimited; 0 is frozen.}
        rampDownMwPerHour: {type: number, format: double, description: Absent is unlimited; 0 is frozen.}
        initialMw: {type: number, format: double, description: The output that the first period ramps from. It may lie outside the limits.}
        cost: {$ref: '#/components/schemas/CostCurve'}
        emission: {$ref: '#/components/schemas/EmissionCurve'}
        prohibitedZones: {type: array, items: {$ref: '#/components/schemas/ProhibitedZone'}}
        reserveCost: {$ref: '#/components/schemas/ReserveCost'}

    CostCurve:
      type: object
      description: |
        Fuel cost per hour: `constant + linear·P + quadratic·P² + abs(valveAmplitude·sin(valveFrequency·(minMw − P)))`,
        with absent coefficients 0; or `points` alone.
      properties:
        constant: {type: number, format: double}
        linear: {type: number, format: double, description: Per MWh.}
        quadratic: {type: number, format: double, description: Per MW²h.}
        valveAmplitude: {type: number, format: double, description: Per hour.}
        valveFrequency: {type: number, format: double, description: Radians per MW.}
        points: {type: array, items: {$ref: '#/components/schemas/CostPoint'}, description: 'A piecewise-linear curve, convex or not.'}

    CostPoint:
      type: object
      required: [mw, cost]
      properties:
        mw: {type: number, format: double}
        cost: {type: number, format: double, description: Per hour.}

    EmissionCurve:
      type: object
      description: 'Emission per hour: `constant + linear·P + quadratic·P² + expAmplitude·exp(expRate·P)`, with absent coefficients 0.'
      properties:
        constant: {type: number, format: double}
        linear: {type: number, format: double, description: Per MWh.}
        quadratic: {type: number, format: double, description: Per MW²h.}
        expAmplitude: {type: number, format: double, description: Per hour.}
        expRate: {type: number, format: double, description: Per MW.}

    ProhibitedZone:
      type: object
      description: An open interval. The unit may run at either end.
      required: [fromMw, toMw]
      properties:
        fromMw: {type: number, format: double}
        toMw: {type: number, format: double}

    ReserveCost:
      type: object
      description: A unit that is called for reserve costs `constant + linear·MW` per hour.
      properties:
        constant: {type: number, format: double}
        linear: {type: number, format: double}

    WindFarm:
      type: object
      description: Weibull speed. Output is 0 below cut-in and from cut-out on, linear up to rated speed, then rated.
      required: [id, ratedMw, cutInMps, ratedMps, cutOutMps, weibullShape, weibullScaleMps]
      properties:
        id: {type: string}
        ratedMw: {type: number, format: double}
        cutInMps: {type: number, format: double}
        ratedMps: {type: number, format: double}
        cutOutMps: {type: number, format: double}
        weibullShape: {type: array, items: {type: number, format: double}, description: Over periods.}
        weibullScaleMps: {type: array, items: {type: number, format: double}, description: Over periods.}

    SolarPlant:
      type: object
      description: Output is a peak times a Beta variable. Give `peakMw` or `panel`, and either `betaAlpha` and `betaBeta` or `meanShare` and `standardDeviationShare`. Where the peak is 0 the variable is not read.
      required: [id]
      properties:
        id: {type: string}
        peakMw: {type: array, items: {type: number, format: double}, description: Over periods; 0 at night.}
        panel: {$ref: '#/components/schemas/SolarPanel'}
        betaAlpha: {type: array, items: {type: number, format: double}, description: Over periods.}
        betaBeta: {type: array, items: {type: number, format: double}, description: Over periods.}
        meanShare: {type: array, items: {type: number, format: double}, description: 'Over periods: the mean irradiance, as a share of the peak irradiance.'}
        standardDeviationShare: {type: array, items: {type: number, format: double}, description: 'Over periods, on the same scale.'}

    StudySettings:
      type: object
      properties:
        objective: {$ref: '#/components/schemas/Objective'}
        renewables:
          type: string
          enum: [chance, expected]
          default: chance
          description: How much renewable output a period may count on. `chance` takes the largest w with `Pr(R < w) ≤ shortfallProbability`, `expected` the mean.
        shortfallProbability: {type: number, format: double, minimum: 0, maximum: 1, description: Required under `chance` when the case has renewables. It holds for each period and not jointly.}
        curtailment: {type: boolean, description: 'Whether less than the allowance may be used. True by default, but false under the profit objectives.'}
        ramps: {type: boolean, default: true, description: False solves each period alone.}
        frontPoints: {type: integer, default: 50, description: The most points on a front.}
        compromise:
          type: string
          enum: [fuzzy, max-min, ideal-ratio]
          default: fuzzy
          description: The rule that picks a front's compromise.

    Objective:
      type: string
      enum: [cost, emission, profit, cost-emission, profit-emission]
      description: '`cost` when absent. A hyphenated objective asks for a Pareto front.'

    SolverSettings:
      type: object
      properties:
        algorithm: {$ref: '#/components/schemas/Algorithm'}
        gap: {type: number, format: double, default: 0.000001, description: The relative distance from the bound at which a schedule counts as optimal.}
        effort: {type: number, format: double, default: 1, description: 'Scales the work budget, which counts work and never the clock.'}
        timeLimitSeconds: {type: number, format: double, default: 60, description: Cuts the solve short and keeps the best schedule found.}
        seed: {type: integer, format: int64, default: 1}
        populationSize:
          type: integer
          minimum: 4
          maximum: 10000
          description: Individuals or particles. Defaults to 400 for `nsga2` and `nspso-ls`, and to 100 for `ga` and `pso`.
        iterations:
          type: integer
          minimum: 1
          maximum: 1000000
          description: >-
            Multiplied by `effort`. Defaults to 200 for `nsga2` and `nspso-ls`, 1000 for `ga` and 500 for `pso`.
            For `sqp`, the most sweeps over the horizon in one descent, 50 by default.
        crossoverProbability:
          type: number
          format: double
          minimum: 0
          maximum: 1
          description: For `nsga2` and `ga`, the chance that two parents are crossed. Defaults to 0.8.
        mutationProbability:
          type: number
          format: double
          minimum: 0
          maximum: 1
          description: For `nsga2` and `ga`, the chance that one output of a child is mutated. Defaults to 0.5.
        paretoFraction:
          type: number
          format: double
          minimum: 0.01
          maximum: 1
          description: For `nsga2`, the largest share of the population kept from the first front. Defaults to 0.35.
        inertiaStart:
          type: number
          format: double
          minimum: 0
          maximum: 2
          description: For `pso` and `nspso-ls`, the inertia weight in the first iteration. Defaults to 0.9.
        inertiaEnd:
          type: number
          format: double
          minimum: 0
          maximum: 2
          description: For `pso` and `nspso-ls`, the inertia weight in the last iteration. Defaults to 0.4.
        cognitiveWeight:
          type: number
          format: double
          minimum: 0
          maximum: 4
          description: For `pso` and `nspso-ls`, the pull c1 towards a particle's own best. Defaults to 2.
        socialWeight:
          type: number
          format: double
          minimum: 0
          maximum: 4
          description: For `pso` and `nspso-ls`, the pull c2 towards the leader. Defaults to 2.
        localSearchSteps:
          type: integer
          minimum: 0
          maximum: 10000
          description: For `nspso-ls`, the local moves tried in each iteration. Defaults to 100.

    Algorithm:
      type: string
      enum: [auto, nsga2, nspso-ls, ga, pso, sqp]
      description: '`auto`, the default, is Windlass''s own solvers. The others are published methods, for comparison: `nsga2` and `nspso-ls` find fronts only, `ga` single objectives only. A setting of another algorithm is refused.'

    Job:
      type: object
      required: [id, state, progress, cancelRequested, objective, algorithm, unitCount, periodCount, priority, attempts, caller, createdAt, links]
      properties:
        id: {type: string, format: uuid}
        name: {type: string, nullable: true}
        state: {$ref: '#/components/schemas/JobState'}
        progress: {type: number, format: double, minimum: 0, maximum: 1, description: The share of the work that is done.}
        bestValue: {type: number, format: double, nullable: true, description: 'The best cost, emission or profit so far; on a front, of its cheapest or most profitable end.'}
        bound: {type: number, format: double, nullable: true, description: No feasible schedule beats it.}
        gap: {type: number, format: double, nullable: true, description: The largest gap among the result's solutions. Null while there are none.}
        outcome:
          type: string
          nullable: true
          enum: [optimal, feasible, infeasible, unsolved, null]
          description: Null while there is no result.
        failure: {type: string, nullable: true, description: Why the job failed.}
        cancelRequested: {type: boolean}
        objective: {$ref: '#/components/schemas/Objective'}
        algorithm: {$ref: '#/components/schemas/Algorithm'}
        shortfallProbability: {type: number, format: double, nullable: true}
        unitCount: {type: integer}
        periodCount: {type: integer}
        priority: {type: integer}
        attempts: {type: integer, description: 'How often a worker has started it, not counting orderly shutdowns. At most 3.'}
        caller: {type: string, description: Its owner.}
        sweepId: {type: string, format: uuid, nullable: true}
        createdAt: {type: string, format: date-time}
        startedAt: {type: string, format: date-time, nullable: true}
        finishedAt: {type: string, format: date-time, nullable: true}
        links: {$ref: '#/components/schemas/JobLinks'}

    JobLinks:
      type: object
      required: [self, request, result, summary, front, events, cancel]
      properties:
        self: {type: string}
        request: {type: string}
        result: {type: string}
        summary: {type: string}
        front: {type: string}
        events: {type: string}
        cancel: {type: string}
        sweep: {type: string}

    JobState:
      type: string
      enum: [queued, running, succeeded, failed, cancelled]

    JobPage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Job'}}
        nextCursor: {type: string, description: Absent on the last page.}

    Outcome:
      type: string
      enum: [optimal, feasible, infeasible, unsolved]
      description: '`optimal`: every gap is within `solver.gap`. `infeasible` is proven. `unsolved`: nothing found and nothing proven.'

    Result:
      type: object
      required: [outcome, objective, solutions, reasons, warnings, algorithm, seed, version, stopReason, solveSeconds, convergence]
      properties:
        outcome: {$ref: '#/components/schemas/Outcome'}
        objective: {$ref: '#/components/schemas/Objective'}
        solutions:
          type: array
          description: One, or a front in order of rising cost (falling profit) on which no point dominates another.
          items: {$ref: '#/components/schemas/Solution'}
        compromiseIndex: {type: integer, description: On a front.}
        reasons: {type: array, items: {$ref: '#/components/schemas/Reason'}, description: Empty unless infeasible.}
        warnings: {type: array, items: {type: string}}
        algorithm: {$ref: '#/components/schemas/Algorithm'}
        seed: {type: integer, format: int64}
        version: {type: string, description: The release of Windlass that solved it.}
        stopReason: {type: string, enum: [proven, budget, time-limit, cancelled]}
        solveSeconds: {type: number, format: double}
        convergence: {type: array, items: {$ref: '#/components/schemas/Progress'}, description: How the best value and the bound moved.}

    Solution:
      type: object
      description: A checked schedule. Cost, emission, revenue and profit are totals over the horizon.
      required: [cost, emission, bound, gap, periods]
      properties:
        cost: {type: number, format: double}
        emission: {type: number, format: double}
        revenue: {type: number, format: double, description: When the case has prices.}
        profit: {type: number, format: double, description: When the case has prices.}
        bound: {type: number, format: double, description: 'No feasible schedule beats it; on a front, none that emits at most as much as this one.'}
        gap: {type: number, format: double, description: '`|value − bound| / max(|value|, 1e-9)`.'}
        totalIndex: {type: number, format: double, description: 'On a front: `√((emission/best)² + (cost/best)²)`.'}
        mcf: {type: number, format: double, description: 'On a front with prices: `√((emission/best)² + (best/profit)²)`.'}
        priceKind:
          type: string
          enum: [dual, local]
          description: '`dual`: the true duals of a convex case. `local`: the prices hold while each unit stays in its valve segment and between its zones.'
        emissionCapTotalPrice: {type: number, format: double, description: What one more unit of the cap over the horizon would save.}
        emissionCapTotalBinds: {type: boolean}
        periods: {type: array, items: {$ref: '#/components/schemas/PeriodResult'}}

    PeriodResult:
      type: object
      description: Cost, emission, revenue and profit are totals over the period.
      required: [unitsMw, renewableMw, allowanceMw, lossMw, shortfallProbability, cost, emission, binding]
      properties:
        unitsMw: {type: array, items: {type: number, format: double}, description: In the case's order.}
        renewableMw: {type: number, format: double, description: The renewable output that the schedule counts on.}
        allowanceMw: {type: number, format: double, description: The most that it was allowed to count on.}
        lossMw: {type: number, format: double}
        shortfallProbability: {type: number, format: double, description: That the renewables give less than `renewableMw`.}
        marginalPricePerMwh: {type: number, format: double, nullable: true, description: 'What one more MWh of demand adds to the cost (under the emission objective, to the emission). Null where undefined.'}
        cost: {type: number, format: double}
        emission: {type: number, format: double}
        revenue: {type: number, format: double}
        profit: {type: number, format: double}
        emissionCapPrice: {type: number, format: double, description: What one more unit of emission in this period would save.}
        binding: {type: array, items: {$ref: '#/components/schemas/BindingLimit'}}

    BindingLimit:
      type: object
      description: A kind of limit that a period's schedule lies on.
      required: [kind, units]
      properties:
        kind:
          type: string
          enum: [minimum-output, maximum-output, prohibited-zone, ramp-up, ramp-down, renewable-allowance, emission-cap-per-hour]
        units: {type: array, items: {type: string}, description: Empty for a limit of the whole system.}

    Reason:
      type: object
      description: Why a case is infeasible.
      required: [kind, amount, units, message]
      properties:
        kind: {type: string, enum: [capacity, minimum-generation, ramp, emission-cap, prohibited-zones]}
        periodIndex: {type: integer, description: From 0. Absent for the cap over the horizon.}
        amount: {type: number, format: double, description: 'The MW that cannot be met or absorbed; for a cap, the least reachable emission less the cap.'}
        units: {type: array, items: {type: string}, description: The ids of the units involved.}
        message: {type: string}
        feasibleAtShortfallProbability: {type: number, format: double, description: 'A larger probability at which the whole case has a schedule, if one was found.'}

    Progress:
      type: object
      required: [done, seconds]
      properties:
        done: {type: number, format: double, description: 'The share of the work, from 0 to 1.'}
        seconds: {type: number, format: double}
        value: {type: number, format: double}
        bound: {type: number, format: double}

    Front:
      type: object
      required: [outcome, objective, points]
      properties:
        outcome: {$ref: '#/components/schemas/Outcome'}
        objective: {$ref: '#/components/schemas/Objective'}
        compromiseIndex: {type: integer}
        points: {type: array, items: {$ref: '#/components/schemas/FrontPoint'}}

    FrontPoint:
      type: object
      description: A solution's totals, as in Solution.
      required: [index, cost, emission, bound, gap]
      properties:
        index: {type: integer, description: Of the whole solution.}
        cost: {type: number, format: double}
        emission: {type: number, format: double}
        revenue: {type: number, format: double}
        profit: {type: number, format: double}
        bound: {type: number, format: double}
        gap: {type: number, format: double}
        totalIndex: {type: number, format: double}
        mcf: {type: number, format: double}

    SweepRequest:
      type: object
      description: A request with a list of shortfall probabilities, each of which replaces the study's own in one row.
      required: [case, shortfallProbabilities]
      properties:
        name: {type: string}
        case: {$ref: '#/components/schemas/DispatchCase'}
        study: {$ref: '#/components/schemas/StudySettings'}
        solver: {$ref: '#/components/schemas/SolverSettings'}
        shortfallProbabilities: {type: array, minItems: 1, maxItems: 100, items: {type: number, format: double}, example: [0.1, 0.2, 0.3]}

    Sweep:
      type: object
      description: It has ended when all its rows have. It is then `failed` if any row is, else `cancelled` if any row is, else `succeeded`.
      required: [id, state, progress, rowCount, caller, createdAt, links]
      properties:
        id: {type: string, format: uuid}
        name: {type: string, nullable: true}
        state: {$ref: '#/components/schemas/JobState'}
        progress: {type: number, format: double, minimum: 0, maximum: 1}
        rowCount: {type: integer}
        caller: {type: string}
        createdAt: {type: string, format: date-time}
        finishedAt: {type: string, format: date-time, nullable: true}
        rows: {type: array, items: {$ref: '#/components/schemas/SweepRow'}, description: In the request's order. Absent in a list.}
        links:
          type: object
          title: SweepLinks
          required: [self, cancel]
          properties:
            self: {type: string}
            cancel: {type: string}

    SweepRow:
      type: object
      required: [shortfallProbability, job]
      properties:
        shortfallProbability: {type: number, format: double}
        job: {$ref: '#/components/schemas/Job'}
        summary: {$ref: '#/components/schemas/SweepSummary'}

    SweepSummary:
      type: object
      description: What a row found, once its job has a result. A front gives both its ends and its compromise; a single objective gives its own.
      required: [shortfallProbability, outcome, warnings]
      properties:
        shortfallProbability: {type: number, format: double}
        outcome: {$ref: '#/components/schemas/Outcome'}
        allowanceMw: {type: number, format: double, description: The mean over the periods.}
        bestCost: {$ref: '#/components/schemas/SweepPoint'}
        bestProfit: {$ref: '#/components/schemas/SweepPoint'}
        bestEmission: {$ref: '#/components/schemas/SweepPoint'}
        compromise: {$ref: '#/components/schemas/SweepPoint'}
        warnings: {type: array, items: {type: string}}

    SweepPoint:
      type: object
      required: [solutionIndex, cost, emission, gap]
      properties:
        solutionIndex: {type: integer, description: Among the solutions of the row's job.}
        cost: {type: number, format: double}
        emission: {type: number, format: double}
        profit: {type: number, format: double}
        gap: {type: number, format: double}

    SweepPage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Sweep'}}
        nextCursor: {type: string, description: Absent on the last page.}

    ExampleList:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/ExampleSummary'}}

    ExampleSummary:
      type: object
      required: [name, objective, unitCount, periodCount, sourceCount, links]
      properties:
        name: {type: string, example: valve-13}
        title: {type: string}
        objective: {$ref: '#/components/schemas/Objective'}
        unitCount: {type: integer}
        periodCount: {type: integer}
        sourceCount: {type: integer, description: Wind farms and solar plants.}
        links:
          type: object
          title: ExampleLinks
          required: [self]
          properties:
            self: {type: string}

    Problem:
      type: object
      description: An RFC 9457 problem.
      required: [title, status]
      properties:
        type: {type: string, example: 'urn:windlass:problem:invalid-input'}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        instance: {type: string}
        errors: {type: array, items: {$ref: '#/components/schemas/Fault'}, description: Every fault of an invalid input.}
        line: {type: integer, description: 'Where unreadable JSON breaks, from 1.'}
        column: {type: integer}

    Fault:
      type: object
      required: [pointer, detail]
      properties:
        pointer: {type: string, description: A JSON pointer into the input., example: /case/units/3/minMw}
        detail: {type: string}
        sheet: {type: string, description: 'For a file: where the fault stands.'}
        row: {type: integer, description: 'From 1; the line of a text file.'}
        column: {type: string, description: The column's letter.}
        option: {type: string, description: The query option that settles it.}
        choices: {type: array, items: {type: string}, description: Values for that option.}

    SolarPanel:
      type: object
      description: 'The peak in W is `peakIrradianceWPerM2 · areaM2 · efficiency · (1 − temperatureCoefficientPerK · (cellTemperatureC − referenceTemperatureC))`.'
      required: [areaM2, efficiency, peakIrradianceWPerM2]
      properties:
        areaM2: {type: number, format: double}
        efficiency: {type: number, format: double, description: 'At the reference temperature, from 0 to 1.', example: 0.2}
        temperatureCoefficientPerK: {type: number, format: double, default: 0, description: The share of that efficiency lost for each kelvin., example: 0.004}
        referenceTemperatureC: {type: number, format: double, default: 25}
        cellTemperatureC: {type: array, items: {type: number, format: double}, description: Over periods. Required with a temperature coefficient.}
        peakIrradianceWPerM2: {type: array, items: {type: number, format: double}, description: Over periods; 0 at night.}

    RiskReport:
      type: object
      required: [level, firstPeriod, periodCount, totals, periods, warnings]
      properties:
        level: {type: number, format: double}
        firstPeriod: {type: integer}
        periodCount: {type: integer}
        totals: {$ref: '#/components/schemas/RiskTotals'}
        periods: {type: array, items: {$ref: '#/components/schemas/PeriodRisk'}}
        warnings: {type: array, items: {type: string}}

    RiskTotals:
      type: object
      description: Over the range of periods asked for, by default the horizon.
      required: [fuelCost, expectedReserveCost, expectedTotalCost, expectedShortfallMwh, expectedEnergyNotServedMwh, expectedCurtailedMwh, expectedShortfallPeriods, expectedUncoveredPeriods]
      properties:
        fuelCost: {type: number, format: double}
        expectedReserveCost: {type: number, format: double}
        expectedTotalCost: {type: number, format: double}
        expectedProfit: {type: number, format: double, description: The profit less the expected reserve cost. Absent without prices.}
        expectedShortfallMwh: {type: number, format: double, description: 'The reserve need, whether units cover it or not.'}
        expectedEnergyNotServedMwh: {type: number, format: double, description: The part of that need beyond all headroom.}
        expectedCurtailedMwh: {type: number, format: double, description: Renewable output above what the schedule counts on.}
        expectedShortfallPeriods: {type: number, format: double, description: How many periods fall short.}
        expectedUncoveredPeriods: {type: number, format: double, description: How many fall short by more than all headroom.}

    PeriodRisk:
      type: object
      description: The schedule counts on `renewableMw` and the renewables give R. `imbalanceMw` is R − renewableMw, `reserveNeedMw` is max(0, renewableMw − R), and `totalCost` is fuel plus reserve. Costs and energies are totals over the period.
      required: [periodIndex, renewableMw, headroomMw, shortfallProbability, uncoveredProbability, expectedEnergyNotServedMwh, expectedCurtailedMwh, renewableOutputMw, imbalanceMw, reserveNeedMw, reserveCost, totalCost, units]
      properties:
        periodIndex: {type: integer}
        renewableMw: {type: number, format: double}
        headroomMw: {type: number, format: double, description: 'What all units can add, within their limits and ramps.'}
        shortfallProbability: {type: number, format: double}
        uncoveredProbability: {type: number, format: double, description: That the reserve need is more than the headroom.}
        expectedEnergyNotServedMwh: {type: number, format: double}
        expectedCurtailedMwh: {type: number, format: double}
        renewableOutputMw: {$ref: '#/components/schemas/RandomQuantity'}
        imbalanceMw: {$ref: '#/components/schemas/RandomQuantity'}
        reserveNeedMw: {$ref: '#/components/schemas/RandomLoss'}
        reserveCost: {$ref: '#/components/schemas/RandomLoss'}
        totalCost: {$ref: '#/components/schemas/RandomLoss'}
        units: {$ref: '#/components/schemas/UnitReserve'}

    RandomQuantity:
      type: object
      required: [mean]
      properties:
        mean: {type: number, format: double}
        cdf: {$ref: '#/components/schemas/Cdf'}

    RandomLoss:
      type: object
      required: [mean, valueAtRisk, conditionalValueAtRisk]
      properties:
        mean: {type: number, format: double}
        valueAtRisk: {type: number, format: double, description: The least value that it keeps within with probability `level`.}
        conditionalValueAtRisk: {type: number, format: double, description: Its mean over the worst 1 − `level` of outcomes.}
        cdf: {$ref: '#/components/schemas/Cdf'}

    Cdf:
      type: object
      description: Points of a distribution function, in rising order, to be joined by straight lines. A value that stands twice is a point mass.
      required: [values, probabilities]
      properties:
        values: {type: array, items: {type: number, format: double}}
        probabilities: {type: array, items: {type: number, format: double}}

    UnitReserve:
      type: object
      description: One value for each unit, in the case's order.
      required: [headroomMw, callProbability, expectedMw, share]
      properties:
        headroomMw: {type: array, items: {type: number, format: double}}
        callProbability: {type: array, items: {type: number, format: double}}
        expectedMw: {type: array, items: {type: number, format: double}}
        share: {type: array, items: {type: number, format: double}, description: Of the expected reserve that all units give. All 0 when none is ever called.}

    FrontRisk:
      type: object
      required: [firstPeriod, periodCount, points, warnings]
      properties:
        firstPeriod: {type: integer}
        periodCount: {type: integer}
        points:
          type: array
          items:
            type: object
            title: FrontRiskPoint
            required: [solutionIndex, emission, totals, dominated]
            properties:
              solutionIndex: {type: integer}
              emission: {type: number, format: double, description: As scheduled; reserve adds none.}
              totals: {$ref: '#/components/schemas/RiskTotals'}
              dominated: {type: boolean, description: 'Whether, with reserve cost added, another point is better in one objective and no worse in the other.'}
        warnings: {type: array, items: {type: string}}

    AuditRequest:
      type: object
      description: A job's request with a schedule added. A stored solution serves as a schedule; its other fields are passed over, as are `name` and `solver`. Without a `shortfallProbability`, renewable output is held to the installed capacity alone.
      required: [case, schedule]
      properties:
        name: {type: string}
        case: {$ref: '#/components/schemas/DispatchCase'}
        study: {$ref: '#/components/schemas/StudySettings'}
        solver: {$ref: '#/components/schemas/SolverSettings'}
        schedule:
          type: object
          title: AuditSchedule
          additionalProperties: true
          required: [periods]
          properties:
            periods:
              type: array
              items:
                type: object
                title: AuditPeriod
                additionalProperties: true
                required: [unitsMw]
                properties:
                  unitsMw: {type: array, items: {type: number, format: double}, description: In the case's order.}
                  renewableMw: {type: number, format: double, description: 'By default whatever the units leave of demand and losses, or 0 without renewables.'}
        toleranceMw: {type: number, format: double, minimum: 0.000001, default: 0.000001, description: Breaches of no more than this are not reported. Raise it for a schedule printed with few decimals.}

    AuditReport:
      type: object
      required: [feasible, cost, emission, lossMwh, highestShortfallProbability, violationCount, violations, periods, warnings]
      properties:
        feasible: {type: boolean}
        cost: {type: number, format: double}
        emission: {type: number, format: double}
        revenue: {type: number, format: double}
        profit: {type: number, format: double}
        lossMwh: {type: number, format: double}
        highestShortfallProbability: {type: number, format: double, description: Over the periods.}
        violationCount: {type: integer, format: int64}
        violations: {type: array, items: {$ref: '#/components/schemas/Violation'}, description: 'The first 10,000.'}
        periods:
          type: array
          items:
            type: object
            title: AuditedPeriod
            required: [renewableMw, lossMw, surplusMw, shortfallProbability, cost, emission]
            properties:
              renewableMw: {type: number, format: double}
              allowanceMw: {type: number, format: double, description: Absent when the study sets none.}
              lossMw: {type: number, format: double}
              surplusMw: {type: number, format: double, description: Supply less demand and losses.}
              shortfallProbability: {type: number, format: double, description: That the renewables give less than `renewableMw`.}
              cost: {type: number, format: double}
              emission: {type: number, format: double}
              revenue: {type: number, format: double}
              profit: {type: number, format: double}
        warnings: {type: array, items: {type: string}}

    Violation:
      type: object
      required: [kind, amount, message]
      properties:
        kind: {type: string, enum: [balance, minimum-output, maximum-output, prohibited-zone, ramp-up, ramp-down, renewable-allowance, emission-cap-per-hour, emission-cap-total]}
        periodIndex: {type: integer, description: From 0. Absent for the cap over the horizon.}
        unit: {type: string}
        amount: {type: number, format: double, description: 'MW, or emission for a cap.'}
        message: {type: string}

    Imported:
      type: object
      required: [case, warnings]
      properties:
        name: {type: string}
        case: {type: object, additionalProperties: true, description: 'The fields of a Case that the file gives: all of them, or a part.'}
        study: {$ref: '#/components/schemas/StudySettings'}
        solver: {$ref: '#/components/schemas/SolverSettings'}
        warnings: {type: array, items: {type: string}}

    WindFit:
      type: object
      required: [case, sites, warnings]
      properties:
        case: {$ref: '#/components/schemas/FittedCase'}
        sites: {type: array, items: {$ref: '#/components/schemas/FittedSite'}}
        warnings: {type: array, items: {type: string}}

    FittedCase:
      type: object
      description: The fields to put in a case. Each farm still needs its rating and its turbine's speeds.
      required: [windFarms]
      properties:
        windFarms: {type: array, items: {$ref: '#/components/schemas/FittedFarm'}}
        correlation: {type: array, items: {type: array, items: {type: number, format: double}}, description: Absent for one site.}

    FittedFarm:
      type: object
      required: [id, weibullShape, weibullScaleMps]
      properties:
        id: {type: string}
        weibullShape: {type: array, items: {type: number, format: double}, description: 'One value, or one for each hour from 0 to 23.'}
        weibullScaleMps: {type: array, items: {type: number, format: double}}

    FittedSite:
      type: object
      required: [id, used, gaps, calms, impossible, missingTimes, repeatedTimes, fits]
      properties:
        id: {type: string}
        used: {type: integer, description: Readings in the fit.}
        gaps: {type: integer, description: Empty cells.}
        calms: {type: integer}
        impossible: {type: integer, description: 'Negative, too fast, or not a number.'}
        missingTimes: {type: integer, format: int64, description: Time steps without a row.}
        repeatedTimes: {type: integer}
        fits: {type: array, items: {$ref: '#/components/schemas/WeibullFit'}}

    WeibullFit:
      type: object
      required: [readings, shape, scaleMps, ksDistance, logLikelihood, meanMps, fittedMeanMps]
      properties:
        hour: {type: integer, description: Absent for a fit over all hours.}
        readings: {type: integer}
        shape: {type: number, format: double}
        scaleMps: {type: number, format: double}
        ksDistance: {type: number, format: double, description: The largest difference between the measured and the fitted distribution function.}
        logLikelihood: {type: number, format: double}
        meanMps: {type: number, format: double}
        fittedMeanMps: {type: number, format: double}
