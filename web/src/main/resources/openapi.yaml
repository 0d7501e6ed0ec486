# ApiContract holds every response in the tests to this document. The server fills in tokenUrl.
openapi: "3.1.0"
info:
  title: Headroom
  version: "1"
  description: >-
    Headroom runs the capacity market of the Single Electricity Market. It is not the official platform, and the examples are
    fictional.


    The calculations and the public data need no token. The rest acts for a company, under the same rules and deadlines as the
    pages. A company's administrator creates client credentials on the company's page. Exchange them for a token, and send it
    as Authorization: Bearer. Another company's records are not found.


    Times are UTC, in ISO 8601. MW have up to three decimals and prices two: read them as decimals, not as floating point. A
    field with no value is left out, and later releases may add fields and values. A body can have up to 2 MB, and an unknown
    field in it is an error.


    Every error is application/problem+json: 400 for what is not JSON, 401 and 403 for the token, 404, 409 where the stage or
    the record does not allow it, 413 for size, 422 for faults in the fields, and 429 or 503 with Retry-After.
servers: [{url: "/api/v1"}]
security: [{client: []}]
tags:
  - name: Calculations
    description: >-
      They take and give the JSON of the calc command, and store nothing. One address can make 300 a minute, and each fifth of
      a second that one runs counts as another.
  - {name: Public data, description: All that has been published. It is the same for every caller.}
  - {name: Units, description: A company's registered units. They are combined and removed on the pages.}
  - {name: Applications, description: "Applications for qualification. Evidence, replies and reviews go through the pages."}
  - {name: Offers and results, description: Only its own company can read an offer before gate closure.}
  - {name: Delivery, description: "New Capacity that has been awarded, and the proof that it was built."}
paths:
  /calculations/qualification:
    post:
      tags: [Calculations]
      operationId: calculateQualification
      summary: De-rate units
      description: "It takes up to 2,000 units and generators."
      security: []
      parameters: [{$ref: "#/components/parameters/compare"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/QualificationInput"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/QualificationResult"}}}}
        default: {$ref: "#/components/responses/problem"}
  /calculations/constraints:
    post:
      tags: [Calculations]
      operationId: calculateConstraints
      summary: Work out constraint quantities
      description: "It takes up to 50 areas and 2,500 units."
      security: []
      parameters: [{$ref: "#/components/parameters/compare"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/ConstraintsInput"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/ConstraintsResult"}}}}
        default: {$ref: "#/components/responses/problem"}
  /calculations/auction:
    post:
      tags: [Calculations]
      operationId: calculateAuction
      summary: Clear an auction
      description: "It takes up to 2,500 offers. After 10 seconds it gives the best outcome found, so check status."
      security: []
      parameters: [{$ref: "#/components/parameters/compare"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/AuctionInput"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/AuctionResult"}}}}
        default: {$ref: "#/components/responses/problem"}
  /calculations/delivery:
    post:
      tags: [Calculations]
      operationId: calculateDelivery
      summary: Assess delivery
      description: It takes up to 30 units and entries in all.
      security: []
      parameters: [{$ref: "#/components/parameters/compare"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/DeliveryInput"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/DeliveryResult"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions:
    get:
      tags: [Public data]
      operationId: listAuctions
      summary: List the auctions
      description: It is not paged.
      security: []
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Auctions"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/packs/{kind}/{number}:
    get:
      tags: [Public data]
      operationId: getPack
      summary: Read a pack
      security: []
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/kind"}, {$ref: "#/components/parameters/number"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Pack"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/parameters:
    get:
      tags: [Public data]
      operationId: listParameters
      summary: List the published parameters
      description: Newest first.
      security: []
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/page"}, {$ref: "#/components/parameters/size"}]
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Parameters"}}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/timetables:
    get:
      tags: [Public data]
      operationId: listTimetables
      summary: List the versions of the timetable
      description: Newest first.
      security: []
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/page"}, {$ref: "#/components/parameters/size"}]
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Timetable"}}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/notices:
    get:
      tags: [Public data]
      operationId: listNotices
      summary: List the notices
      security: []
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/page"}, {$ref: "#/components/parameters/size"}]
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Notice"}}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/long-stop-dates:
    get:
      tags: [Public data]
      operationId: getLongStopDates
      summary: Read the Long Stop Dates
      security: []
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/LongStopDates"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/qualification:
    get:
      tags: [Public data]
      operationId: getQualified
      summary: Read the qualified totals
      description: They exist once the decisions are final.
      security: []
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Qualified"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/results:
    get:
      tags: [Public data]
      operationId: getResults
      summary: Read the results
      description: They exist once they are approved.
      security: []
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Results"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/receipt-lists/{number}:
    get:
      tags: [Public data]
      operationId: getReceiptList
      summary: Read the list of receipts from a gate closure
      description: List 1 appears at gate closure. A gate that is reopened gets another list when it closes again.
      security: []
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/number"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/ReceiptList"}}}}
        default: {$ref: "#/components/responses/problem"}
  /register:
    get:
      tags: [Public data]
      operationId: listRegister
      summary: Search the Capacity and Trade Register
      security: []
      parameters:
        - {$ref: "#/components/parameters/on"}
        - {$ref: "#/components/parameters/year"}
        - {$ref: "#/components/parameters/search"}
        - {$ref: "#/components/parameters/page"}
        - {$ref: "#/components/parameters/size"}
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/RegisterEntry"}}}}}
        default: {$ref: "#/components/responses/problem"}
  /register/{number}/history:
    get:
      tags: [Public data]
      operationId: listEntryHistory
      summary: List a register entry's history
      security: []
      parameters:
        - {$ref: "#/components/parameters/number"}
        - {$ref: "#/components/parameters/page"}
        - {$ref: "#/components/parameters/size"}
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/EntryEvent"}}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/corrections:
    get:
      tags: [Public data]
      operationId: listCorrections
      summary: List the notices of correction to an auction's results
      security: []
      parameters:
        - {$ref: "#/components/parameters/id"}
        - {$ref: "#/components/parameters/page"}
        - {$ref: "#/components/parameters/size"}
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Correction"}}}}}
        default: {$ref: "#/components/responses/problem"}
  /assumptions:
    get:
      tags: [Public data]
      operationId: listAssumptions
      summary: List the assumptions
      security: []
      parameters: [{$ref: "#/components/parameters/page"}, {$ref: "#/components/parameters/size"}]
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Assumption"}}}}}
        default: {$ref: "#/components/responses/problem"}
  /openapi.json:
    get:
      tags: [Public data]
      operationId: getOpenApi
      summary: Read this document
      security: []
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/problem"}
  /me:
    get:
      tags: [Units]
      operationId: getCaller
      summary: Check a token
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Caller"}}}}
        default: {$ref: "#/components/responses/problem"}
  /nodes:
    get:
      tags: [Units]
      operationId: listNodes
      summary: Search the nodes
      parameters: [{$ref: "#/components/parameters/search"}, {$ref: "#/components/parameters/page"}, {$ref: "#/components/parameters/size"}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Node"}}}}}}
        default: {$ref: "#/components/responses/problem"}
  /technology-classes:
    get:
      tags: [Units]
      operationId: listTechnologyClasses
      summary: List the Technology Classes
      parameters: [{$ref: "#/components/parameters/page"}, {$ref: "#/components/parameters/size"}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {type: string}}}}}}
        default: {$ref: "#/components/responses/problem"}
  /units:
    get:
      tags: [Units]
      operationId: listUnits
      summary: List your units
      parameters: [{$ref: "#/components/parameters/page"}, {$ref: "#/components/parameters/size"}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Unit"}}}}}}
        default: {$ref: "#/components/responses/problem"}
  /units/{unit}:
    get:
      tags: [Units]
      operationId: getUnit
      summary: Read a unit
      parameters: [{$ref: "#/components/parameters/unit"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Unit"}}}}
        default: {$ref: "#/components/responses/problem"}
    put:
      tags: [Units]
      operationId: putUnit
      summary: Register or change a unit
      description: Its kind cannot change. Sending the same again changes nothing.
      parameters: [{$ref: "#/components/parameters/unit"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Unit"}}}}
      responses:
        "201": {description: It is registered, content: {application/json: {schema: {$ref: "#/components/schemas/Unit"}}}}
        "200": {description: It was already registered, content: {application/json: {schema: {$ref: "#/components/schemas/Unit"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/applications:
    get:
      tags: [Applications]
      operationId: listApplications
      summary: List your applications
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/page"}, {$ref: "#/components/parameters/size"}]
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Application"}}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/applications/{unit}:
    get:
      tags: [Applications]
      operationId: getApplication
      summary: Read an application
      description: "With its concerns, and its decision once that is released."
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Application"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/applications/{unit}/draft:
    put:
      tags: [Applications]
      operationId: putDraft
      summary: Save a draft
      description: "It replaces the draft, which must be complete, and submits nothing."
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Answers"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Application"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/applications/{unit}/submissions:
    post:
      tags: [Applications]
      operationId: submitApplication
      summary: Submit an application
      description: It replaces the draft and the version that stands.
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}, {$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Answers"}}}}
      responses:
        "201":
          description: It was received. Location gives its address
          content: {application/json: {schema: {$ref: "#/components/schemas/Submission"}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/applications/{unit}/submissions/{number}:
    get:
      tags: [Applications]
      operationId: getSubmission
      summary: Read a submission
      description: With its working.
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}, {$ref: "#/components/parameters/number"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Submission"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/applications/{unit}/withdrawal:
    post:
      tags: [Applications]
      operationId: withdrawApplication
      summary: Withdraw an application
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}, {$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Withdrawal"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Application"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/applications/{unit}/case:
    get:
      tags: [Applications]
      operationId: getCase
      summary: Read an application's evidence, concerns, reviews and exceptions
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Case"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/applications/{unit}/evidence:
    post:
      tags: [Applications]
      operationId: attachApplicationEvidence
      summary: Attach evidence to an application
      description: "A body is at most 2 MB. Attach a larger file on the page."
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/ApplicationEvidence"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Case"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/applications/{unit}/concerns/{number}/replies:
    post:
      tags: [Applications]
      operationId: replyToConcern
      summary: Reply to a concern
      description: "Attach any evidence first. Correct an answer on the concern's page."
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}, {$ref: "#/components/parameters/number"}, {$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Statement"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Case"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/applications/{unit}/reviews:
    post:
      tags: [Applications]
      operationId: askForReview
      summary: Ask for a review of a provisional decision
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}, {$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/NewReview"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Case"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/applications/{unit}/exceptions/{slug}:
    post:
      tags: [Applications]
      operationId: askForException
      summary: Ask the Regulatory Authorities for an exception
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}, {$ref: "#/components/parameters/exception"}, {$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/NewException"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Case"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/opt-outs/{unit}:
    get:
      tags: [Applications]
      operationId: getOptOut
      summary: Read a unit's opt-out
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/OptOut"}}}}
        default: {$ref: "#/components/responses/problem"}
    post:
      tags: [Applications]
      operationId: optOut
      summary: Opt a unit out of an auction
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}, {$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Statement"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/OptOut"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/opt-outs/{unit}/cancellation:
    post:
      tags: [Applications]
      operationId: cancelOptOut
      summary: Cancel an opt-out
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}, {$ref: "#/components/parameters/key"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/OptOut"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/offers:
    get:
      tags: [Offers and results]
      operationId: listOffers
      summary: List your offers
      description: With the limits of each unit that qualified.
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/page"}, {$ref: "#/components/parameters/size"}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Offer"}}}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/offers/{unit}:
    get:
      tags: [Offers and results]
      operationId: getOffer
      summary: Read an offer
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Offer"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/offers/{unit}/submissions:
    post:
      tags: [Offers and results]
      operationId: submitOffer
      summary: Submit an offer
      description: The last valid offer before gate closure counts.
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}, {$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/NewOffer"}}}}
      responses:
        "201": {description: It was received. Location gives its address, content: {application/json: {schema: {$ref: "#/components/schemas/Receipt"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/offers/{unit}/submissions/{number}:
    get:
      tags: [Offers and results]
      operationId: getReceipt
      summary: Read a receipt
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}, {$ref: "#/components/parameters/number"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Receipt"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/offers/{unit}/withdrawal:
    post:
      tags: [Offers and results]
      operationId: withdrawOffer
      summary: Withdraw an offer
      description: A unit with a Firm Offer Requirement then gets the default offer.
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/unit"}, {$ref: "#/components/parameters/key"}]
      responses:
        "201": {description: It is withdrawn, content: {application/json: {schema: {$ref: "#/components/schemas/Receipt"}}}}
        default: {$ref: "#/components/responses/problem"}
  /auctions/{id}/results/own:
    get:
      tags: [Offers and results]
      operationId: getOwnResults
      summary: Read your results
      description: They exist once the provisional results are released.
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/OwnResults"}}}}
        default: {$ref: "#/components/responses/problem"}
  /delivery:
    get:
      tags: [Delivery]
      operationId: listNewAwards
      summary: List your awards of New Capacity
      parameters: [{$ref: "#/components/parameters/page"}, {$ref: "#/components/parameters/size"}]
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/NewAward"}}}}}
        default: {$ref: "#/components/responses/problem"}
  /delivery/{unit}:
    get:
      tags: [Delivery]
      operationId: getDelivery
      summary: Read a unit's delivery
      parameters: [{$ref: "#/components/parameters/unit"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Delivery"}}}}
        default: {$ref: "#/components/responses/problem"}
  /delivery/{unit}/reports:
    post:
      tags: [Delivery]
      operationId: submitReport
      summary: Report what is commissioned
      description: It counts once the System Operators certify it.
      parameters: [{$ref: "#/components/parameters/unit"}, {$ref: "#/components/parameters/key"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/NewReport"}}}}
      responses:
        "201": {description: It was received. Location gives its address, content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}}
        default: {$ref: "#/components/responses/problem"}
  /delivery/{unit}/reports/{number}:
    get:
      tags: [Delivery]
      operationId: getReport
      summary: Read a report
      parameters: [{$ref: "#/components/parameters/unit"}, {$ref: "#/components/parameters/number"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}}
        default: {$ref: "#/components/responses/problem"}
  /delivery/{unit}/reports/{number}/receipt:
    get:
      tags: [Delivery]
      operationId: getReportReceipt
      summary: Read a report's receipt
      description: "The SHA-256 of these bytes is the report's receiptSha256."
      parameters:
        - {$ref: "#/components/parameters/unit"}
        - {$ref: "#/components/parameters/number"}
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/ReportReceipt"}}
        default: {$ref: "#/components/responses/problem"}
  /delivery/{unit}/evidence:
    get:
      tags: [Delivery]
      operationId: listEvidence
      summary: List a unit's evidence of delivery
      parameters:
        - {$ref: "#/components/parameters/unit"}
        - {$ref: "#/components/parameters/page"}
        - {$ref: "#/components/parameters/size"}
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Evidence"}}}}}
        default: {$ref: "#/components/responses/problem"}
    post:
      tags: [Delivery]
      operationId: attachEvidence
      summary: Attach evidence of delivery
      description: "A body is at most 2 MB. Attach a larger file on the page."
      parameters:
        - {$ref: "#/components/parameters/unit"}
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/NewEvidence"}}}}
      responses:
        "201":
          description: It was received
          content:
            application/json: {schema: {$ref: "#/components/schemas/Evidence"}}
        default: {$ref: "#/components/responses/problem"}
  /delivery/{unit}/awards/{number}/financial-completion:
    post:
      tags: [Delivery]
      operationId: claimFinancialCompletion
      summary: Claim Substantial Financial Completion
      description: "Attach its evidence first."
      parameters:
        - {$ref: "#/components/parameters/unit"}
        - {$ref: "#/components/parameters/award"}
        - {$ref: "#/components/parameters/key"}
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Statement"}}}}
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/NewAward"}}
        default: {$ref: "#/components/responses/problem"}
  /delivery/{unit}/awards/{number}/notice:
    post:
      tags: [Delivery]
      operationId: giveNotice
      summary: Give notice to end an award
      description: "The award's chargeOnNotice says what it costs."
      parameters:
        - {$ref: "#/components/parameters/unit"}
        - {$ref: "#/components/parameters/award"}
        - {$ref: "#/components/parameters/key"}
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Statement"}}}}
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/NewAward"}}
        default: {$ref: "#/components/responses/problem"}
  /delivery/{unit}/awards/{number}/notice-withdrawal:
    post:
      tags: [Delivery]
      operationId: withdrawNotice
      summary: Withdraw a notice that is not yet confirmed
      parameters:
        - {$ref: "#/components/parameters/unit"}
        - {$ref: "#/components/parameters/award"}
        - {$ref: "#/components/parameters/key"}
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/NewAward"}}
        default: {$ref: "#/components/responses/problem"}
  /sales:
    get:
      tags: [Delivery]
      operationId: listSales
      summary: List the sales that you are party to
      parameters:
        - {$ref: "#/components/parameters/page"}
        - {$ref: "#/components/parameters/size"}
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/Page", properties: {items: {items: {$ref: "#/components/schemas/Sale"}}}}}
        default: {$ref: "#/components/responses/problem"}
    post:
      tags: [Delivery]
      operationId: proposeSale
      summary: Propose the sale of a unit
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/NewSale"}}}}
      responses:
        "201":
          description: It was received
          content:
            application/json: {schema: {$ref: "#/components/schemas/Sale"}}
        default: {$ref: "#/components/responses/problem"}
  /sales/{number}:
    get:
      tags: [Delivery]
      operationId: getSale
      summary: Read a sale
      parameters:
        - {$ref: "#/components/parameters/number"}
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/Sale"}}
        default: {$ref: "#/components/responses/problem"}
  /sales/{number}/acceptance:
    post:
      tags: [Delivery]
      operationId: acceptSale
      summary: Accept a sale, as its buyer
      parameters:
        - {$ref: "#/components/parameters/number"}
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/Sale"}}
        default: {$ref: "#/components/responses/problem"}
  /sales/{number}/cancellation:
    post:
      tags: [Delivery]
      operationId: callOffSale
      summary: Call off a sale that is not yet approved
      parameters:
        - {$ref: "#/components/parameters/number"}
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/Sale"}}
        default: {$ref: "#/components/responses/problem"}
components:
  securitySchemes: {client: {type: oauth2, flows: {clientCredentials: {tokenUrl: "", scopes: {}}}}}
  parameters:
    id: {name: id, in: path, required: true, schema: {type: integer}, description: The auction's id., example: 1}
    kind: {name: kind, in: path, required: true, schema: {type: string, enum: [initial, final]}, description: Which pack.}
    number: {name: number, in: path, required: true, schema: {type: integer}, description: "The version or number, from 1.", example: 1}
    unit:
      name: unit
      in: path
      required: true
      schema: {type: string}
      description: "Its ID in the market. Outside /units, the Capacity Market Unit's."
      example: "GU_900001"
    exception: {name: slug, in: path, required: true, schema: {type: string, enum: [price-cap, duration, existing-duration]}, description: Which exception.}
    compare:
      name: compare
      in: query
      schema: {$ref: "#/components/schemas/CodeVersion"}
      description: "Run it under this Code version too, and give what differs."
    "on": {name: "on", in: query, schema: {type: string, format: date}, description: "As it stood at the end of this day.", example: "2026-09-30"}
    award: {name: number, in: path, required: true, schema: {type: integer}, description: "The award's number, from its field award.", example: 41}
    year: {name: year, in: query, schema: {type: string}, description: Only this Capacity Year., example: "2029/30"}
    search: {name: search, in: query, schema: {type: string}, description: Part of an ID or a name.}
    page: {name: page, in: query, schema: {type: integer, minimum: 1, default: 1}, description: From 1.}
    size: {name: size, in: query, schema: {type: integer, minimum: 1, maximum: 500, default: 100}, description: "Items to a page: 100, or up to 500."}
    key:
      name: Idempotency-Key
      in: header
      schema: {type: string, maxLength: 200}
      description: >-
        A text of your own, such as a UUID. The same request with the same key submits nothing more: it gives the same version
        again, even after the deadline, with Idempotent-Replayed: true. Another request with that key is refused.
  responses:
    problem:
      description: "It was refused, and nothing was saved"
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    Problem:
      description: "An error, as RFC 9457 gives it."
      type: object
      required: [title, status, detail]
      properties:
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: "What is wrong, for a person."}
        errors:
          type: array
          items:
            type: object
            required: [message]
            properties:
              clause: {type: string, description: "The clause of the Code, where one applies."}
              path: {type: string, description: "The field, like pairs[0].price."}
              message: {type: string}
          description: Every fault that was found.
      examples:
        - title: Unprocessable Content
          status: 422
          detail: "The field \"mw\" is missing"
          errors: [{path: "pairs[0].mw", message: "The field \"mw\" is missing"}]
    Page:
      description: One page of a list.
      type: object
      required: [items, page, size, total]
      properties:
        items: {type: array}
        page: {type: integer}
        size: {type: integer}
        total: {type: integer}
        next: {type: string, description: "The address of the next page, if there is one."}
    CodeVersion:
      description: "A version of the Code, named after the last modification that it includes. CMC_03_25, if left out."
      type: string
      enum: [BASELINE, "CMC_08_19", "CMC_12_21_PROPOSED", "CMC_12_21", "CMC_11_22", "CMC_08_22", "CMC_03_25"]
    Currency: {description: That in which a unit offers and is paid., type: string, enum: [EUR, GBP]}
    Capacity: {description: Existing Capacity or New Capacity., type: string, enum: [EXISTING, NEW]}
    UnitKind:
      description: "A Generator Unit, an Interconnector, a Demand Side Unit or an Aggregated Generator Unit."
      type: string
      enum: [GENERATOR, INTERCONNECTOR, "DEMAND_SIDE", AGGREGATED]
    Completion: {description: "Under 50%, from 50%, or from 90% delivered.", type: string, enum: [NONE, MINIMUM, SUBSTANTIAL]}
    Source:
      description: What a unit takes into a run. The default is its Firm Offer Requirement at its cap.
      type: string
      enum: [OFFER, DEFAULT, NONE]
    Reason:
      description: "Why a pair cleared, or did not."
      type: string
      enum:
        - "IN_MERIT"
        - "NEEDED_FOR_AREA"
        - "NEEDED_FOR_LATER_PAIR"
        - "NEEDED_FOR_EXEMPT_PAIR"
        - "FILLS_ROOM"
        - "ABOVE_CURVE"
        - "TURNED_AWAY"
        - "TOO_LARGE_FOR_AREA"
        - "TOO_LARGE"
        - BARRED
        - "WAITING_FOR_CHEAPER_PAIR"
        - "WAITING_FOR_ONE_YEAR_PAIRS"
        - "LOST_TIE"
        - "NOT_PROVEN"
    Step:
      description: "One step of the working behind a figure. Its wording is for people, and may change."
      type: object
      required: [name, result]
      properties:
        name: {type: string}
        result: {type: string}
        clause: {type: string}
        reasoning: {type: string}
        bound: {type: string, description: Which bound applied.}
        assumptions: {type: array, items: {type: string}, description: "The marks of those that it rests on, like A1."}
        inputs: {type: array, items: {$ref: "#/components/schemas/Step"}}
    Warning:
      description: "Something that is odd, but allowed."
      type: object
      required: [subject, message]
      properties: {subject: {type: string}, message: {type: string}}
    Comparison:
      description: The same input under another Code version.
      type: object
      required: [result, differences]
      properties:
        result: {type: object, description: As the route gives it.}
        differences:
          type: array
          items:
            type: object
            required: [subject, figure, first, second, causes]
            properties:
              subject: {type: string}
              figure: {type: string}
              first: {type: string}
              second: {type: string}
              change: {type: string}
              causes: {type: array, items: {type: object}, description: "Each has a clause, a step, and its reasoning in the first and the second."}
    Size:
      description: "A plant's size, before de-rating."
      type: object
      required: [mw]
      properties:
        mw: {type: number, description: Initial Capacity.}
        maxOnTimeHours: {type: number, description: "Needed where the curve uses it. For a Demand Side Unit, its Maximum Down Time."}
        runHourLimits:
          type: array
          items:
            type: object
            properties:
              years: {type: integer}
              hoursPerYear: {type: number, description: Give this or hoursInPeriod.}
              hoursInPeriod: {type: number, description: For those years together.}
          description: >-
            Annual Run Hours Limits, in order from the first Capacity Year (C.3.8.7). Empty for none. An application must give
            it for combustion plant.
        arhlFactor: {type: number, description: "A Demand Side Unit's own ARHL De-Rating Factor, which its application must give."}
    DeRating:
      description: The de-rating parameters of a pack.
      type: object
      required: [curves]
      properties:
        curves:
          type: array
          items:
            type: object
            required: [technologyClass, bands]
            properties:
              technologyClass: {type: string}
              hours: {type: array, items: {type: number}, description: The Maximum On Time of each column.}
              shortDuration:
                type: object
                required: [upToHours, useClass]
                properties: {upToHours: {type: number}, useClass: {type: string}}
                description: Sends a unit with a short on time to another class's curve.
              bands:
                type: array
                items:
                  type: object
                  properties:
                    upToMw: {type: number, description: Left out in the last.}
                    factor: {type: number}
                    factors: {type: array, items: {type: number}, description: "In place of factor, one for each of the hours."}
        arhlBands:
          type: array
          items: {type: object, required: [factor], properties: {upToHours: {type: number, description: Left out in the last.}, factor: {type: number}}}
        tolerances:
          type: array
          items:
            type: object
            required: [toleranceClass]
            properties:
              toleranceClass: {type: string}
              increase: {type: number, description: A fraction.}
              decrease: {type: number, description: A fraction.}
    Point: {description: A point of the Demand Curve., type: object, required: [mw, price], properties: {mw: {type: number}, price: {type: number}}}
    QualificationInput:
      description: Each unit is a Capacity Market Unit of its own.
      type: object
      required: [pack, units]
      properties:
        codeVersion: {$ref: "#/components/schemas/CodeVersion"}
        pack: {$ref: "#/components/schemas/DeRating"}
        units:
          type: array
          items:
            type: object
            required: [id, kind]
            properties:
              id: {type: string}
              kind: {$ref: "#/components/schemas/UnitKind"}
              technologyClass: {type: string, description: One of the pack's curves.}
              toleranceClass: {type: string, description: "Its Technology Class, if left out."}
              variable: {type: boolean}
              combustion: {type: boolean}
              existing: {$ref: "#/components/schemas/Size"}
              total: {$ref: "#/components/schemas/Size", description: "As existing, if left out."}
              nominatedExistingMw: {type: number, description: "De-rated. None, if left out."}
              nominatedNewMw: {type: number, description: "De-rated. None, if left out."}
              firmAccessMw: {type: number, description: Before de-rating.}
              co2GramsPerKwh: {type: number, description: Used only for a warning (assumption A21).}
              generators:
                type: array
                items: {$ref: "#/components/schemas/Generator"}
                description: "Of an aggregated unit, in place of its own plant."
              maximumCapacityDurationYears: {type: integer}
              awardedMw: {type: number}
              undeliveredMw: {type: number, description: The part of awardedMw that is undelivered New Capacity (assumption A7).}
              alternativeProcess: {type: boolean, description: The Alternative Qualification Process (E.7.8.2).}
      examples:
        - pack:
            curves:
              - {technologyClass: Gas Turbine, bands: [{upToMw: 100, factor: 0.9}, {factor: 0.85}]}
              - {technologyClass: Other Storage, hours: [2, 4], bands: [{factors: [0.15, 0.3]}]}
            arhlBands: [{upToHours: 500, factor: 0.14}, {upToHours: 1500, factor: 0.43}, {factor: 1}]
          units:
            - id: PEAKER
              kind: GENERATOR
              technologyClass: Gas Turbine
              combustion: true
              maximumCapacityDurationYears: 10
              nominatedNewMw: 90
              total: {mw: 100, runHourLimits: [{years: 5, hoursInPeriod: 7500}]}
            - id: BATTERY
              kind: GENERATOR
              technologyClass: Other Storage
              existing: {mw: 40, maxOnTimeHours: 3}
              nominatedExistingMw: 9
              firmAccessMw: 40
    Generator:
      description: One generator of an Aggregated Generator Unit.
      type: object
      properties:
        id: {type: string}
        technologyClass: {type: string, description: One of the pack's curves.}
        toleranceClass: {type: string, description: "Its Technology Class, if left out."}
        variable: {type: boolean}
        combustion: {type: boolean}
        existing: {$ref: "#/components/schemas/Size"}
        total: {$ref: "#/components/schemas/Size", description: "As existing, if left out."}
        nominatedExistingMw: {type: number, description: "De-rated. None, if left out."}
        nominatedNewMw: {type: number, description: "De-rated. None, if left out."}
        co2GramsPerKwh: {type: number, description: Used only for a warning (assumption A21).}
        firmAccessMw: {type: number, description: Before de-rating.}
    QualificationResult:
      description: All MW are de-rated.
      type: object
      required: [codeVersion, units]
      properties:
        codeVersion: {$ref: "#/components/schemas/CodeVersion"}
        units:
          type: array
          items:
            type: object
            required: [id, grossExistingMw, grossNewMw, grossTotalMw, netExistingMw, netNewMw, deRatedFirmAccessMw, firmOfferRequirementMw]
            properties:
              id: {type: string}
              grossExistingMw: {type: number}
              grossNewMw: {type: number}
              grossTotalMw: {type: number}
              netExistingMw: {type: number}
              netNewMw: {type: number}
              deRatedFirmAccessMw: {type: number}
              firmOfferRequirementMw: {type: number}
              warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
              working: {type: array, items: {$ref: "#/components/schemas/Step"}}
        comparison: {$ref: "#/components/schemas/Comparison"}
      examples:
        - codeVersion: "CMC_03_25"
          units:
            - id: PEAKER
              grossExistingMw: 0
              grossNewMw: 38.7
              grossTotalMw: 38.7
              netExistingMw: 0
              netNewMw: 38.7
              deRatedFirmAccessMw: 0
              firmOfferRequirementMw: 0
            - id: BATTERY
              grossExistingMw: 9
              grossNewMw: 0
              grossTotalMw: 9
              netExistingMw: 9
              netNewMw: 0
              deRatedFirmAccessMw: 9
              firmOfferRequirementMw: 9
    ConstraintsInput:
      description: "Locational Capacity Constraints, and the units that have qualified."
      type: object
      required: [constraints]
      properties:
        codeVersion: {$ref: "#/components/schemas/CodeVersion"}
        constraints:
          type: array
          items:
            type: object
            required: [name, nodes, minimumMw]
            properties:
              name: {type: string}
              within: {type: string, description: Its Level 1 area.}
              nodes: {type: array, items: {type: string}}
              minimumMw: {type: number}
              maximumMw: {type: number, description: "Needed from CMC_08_22."}
              nonParticipatingMw: {type: number}
              adjustedRequiredMw: {type: number, description: As a notice sets it.}
              adjustedMaximumMw: {type: number, description: As a notice sets it.}
        units:
          type: array
          items:
            type: object
            required: [id, node]
            properties:
              id: {type: string}
              node: {type: string}
              grossExistingMw: {type: number}
              grossTotalMw: {type: number}
              awardedMw: {type: number}
      examples:
        - constraints: [{name: North, nodes: [N01], minimumMw: 100, maximumMw: 150, nonParticipatingMw: 10}]
          units: [{id: "GU_900001", node: N01, grossExistingMw: 45.2, grossTotalMw: 90.4, awardedMw: 20}]
    ConstraintsResult:
      description: The quantities of F.4.1.1 and F.8.2.1.
      type: object
      required: [codeVersion, constraints]
      properties:
        codeVersion: {$ref: "#/components/schemas/CodeVersion"}
        constraints:
          type: array
          items:
            type: object
            required:
              - name
              - requiredMw
              - qualifiedTotalMw
              - totalShortfallMw
              - qualifiedExistingMw
              - existingShortfallMw
              - awardedMw
              - netRequiredMw
              - maximumMw
              - netMaximumMw
            properties:
              name: {type: string}
              requiredMw: {type: number}
              qualifiedTotalMw: {type: number}
              totalShortfallMw: {type: number}
              qualifiedExistingMw: {type: number}
              existingShortfallMw: {type: number}
              awardedMw: {type: number}
              netRequiredMw: {type: number}
              maximumMw: {type: [number, "null"], description: "Null before CMC_08_22."}
              netMaximumMw: {type: [number, "null"], description: "Null before CMC_08_22."}
              warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
              working: {type: array, items: {$ref: "#/components/schemas/Step"}}
        comparison: {$ref: "#/components/schemas/Comparison"}
      examples:
        - codeVersion: "CMC_03_25"
          constraints:
            - name: North
              requiredMw: 90
              maximumMw: 140
              qualifiedTotalMw: 90.4
              totalShortfallMw: 0
              qualifiedExistingMw: 45.2
              existingShortfallMw: 44.8
              awardedMw: 20
              netRequiredMw: 70
              netMaximumMw: 120
    AuctionInput:
      description: An auction to clear.
      type: object
      required: [demandCurve, offers]
      properties:
        codeVersion: {$ref: "#/components/schemas/CodeVersion"}
        demandCurve: {type: array, items: {$ref: "#/components/schemas/Point"}}
        offerPriceClearanceRatio: {type: number}
        lotSeed: {type: string, description: For the last tie-break.}
        gbpPerEur: {type: number, description: Needed for sterling offers.}
        constraints:
          type: array
          items:
            type: object
            required: [name]
            properties:
              name: {type: string}
              within: {type: string}
              netRequiredMw: {type: number}
              netMaximumMw: {type: number, description: "None, if left out."}
        offers:
          type: array
          items:
            type: object
            required: [unit, pairs]
            properties:
              unit: {type: string}
              area: {type: string, description: Its innermost.}
              currency: {$ref: "#/components/schemas/Currency"}
              clean: {type: boolean}
              exempt: {type: boolean}
              pairs:
                type: array
                items:
                  type: object
                  required: [price, mw]
                  properties: {price: {type: number}, mw: {type: number}, flexible: {type: boolean}, years: {type: integer}}
      examples:
        - demandCurve: [{mw: 0, price: 150000}, {mw: 900, price: 150000}, {mw: 1100, price: 0}]
          gbpPerEur: 0.86
          lotSeed: example
          constraints: [{name: North, netRequiredMw: 250, netMaximumMw: 400}]
          offers:
            - {unit: BASE, pairs: [{price: 10000, mw: 600, flexible: false}]}
            - {unit: MARGIN, pairs: [{price: 45000, mw: 300, flexible: true}]}
            - {unit: NEW, pairs: [{price: 120000, mw: 200, flexible: false, years: 10}]}
            - {unit: NORTH, area: North, currency: GBP, pairs: [{price: 20000, mw: 200, flexible: false}, {price: 60000, mw: 100, flexible: true}]}
    AuctionResult:
      description: "Money is in euro a year, but for a payment price."
      type: object
      required: [codeVersion, status, clearingPrice, clearedMw, shortfallMw, welfare, totalCost, awards, areas, pairs, breaches]
      properties:
        codeVersion: {$ref: "#/components/schemas/CodeVersion"}
        status: {type: string, enum: [OPTIMAL, "TIME_LIMIT"], description: "TIME_LIMIT if the search stopped without a proof."}
        gap:
          type: object
          required: [shortfallMw, welfare]
          properties: {shortfallMw: {type: number}, welfare: {type: number}}
          description: "Without a proof, the most by which the optimum could be better."
        clearingPrice: {type: number}
        clearedMw: {type: number}
        shortfallMw: {type: number}
        welfare: {type: number}
        totalCost: {type: number}
        awards:
          type: array
          items:
            type: object
            required: [unit, pair, mw, paymentPrice]
            properties:
              unit: {type: string}
              pair: {type: integer, description: From 1.}
              mw: {type: number}
              paymentPrice: {type: number, description: In the unit's currency.}
        areas:
          type: array
          items:
            type: object
            required: [name, clearedMw, shortfallMw, binding]
            properties:
              name: {type: string}
              clearedMw: {type: number}
              shortfallMw: {type: number}
              binding: {type: string, enum: [NONE, MINIMUM, MAXIMUM]}
        pairs:
          type: array
          items:
            type: object
            required: [unit, pair, clearedMw, reason, explanation]
            properties:
              unit: {type: string}
              pair: {type: integer}
              clearedMw: {type: number}
              reason: {$ref: "#/components/schemas/Reason"}
              explanation: {type: string}
              area: {type: string, description: The one that the reason is about.}
        breaches: {type: array, description: What the independent check found. Empty for every proven outcome.}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        working: {type: array, items: {$ref: "#/components/schemas/Step"}}
        comparison: {$ref: "#/components/schemas/Comparison"}
      examples:
        - codeVersion: "CMC_03_25"
          status: OPTIMAL
          clearingPrice: 45000
          clearedMw: 1040
          shortfallMw: 0
          welfare: 125960466
          totalCost: 48038372
          awards: [{unit: BASE, pair: 1, mw: 600, paymentPrice: 45000}, {unit: MARGIN, pair: 1, mw: 190, paymentPrice: 45000}]
          areas: [{name: North, clearedMw: 250, shortfallMw: 0, binding: MINIMUM}]
          pairs:
            - {unit: BASE, pair: 1, clearedMw: 600, reason: "IN_MERIT", explanation: "In merit: its price is at or below the clearing price."}
            - unit: MARGIN
              pair: 1
              clearedMw: 190
              reason: "ABOVE_CURVE"
              explanation: >-
                Cleared in part. For the rest: Above the curve: the Demand Curve pays less than its price for any more
                capacity.
          breaches: []
    DeliveryInput:
      description: One Capacity Market Unit's entries for one Capacity Year.
      type: object
      required: [auctions, units, entries]
      properties:
        codeVersion: {$ref: "#/components/schemas/CodeVersion"}
        auctions:
          type: array
          items:
            type: object
            required: [id, held, pack]
            properties:
              id: {type: string}
              held: {type: string, description: "A date, like 2025-11-27."}
              pack: {$ref: "#/components/schemas/DeRating"}
        units:
          type: array
          items:
            type: object
            required: [id, technologyClass, commissioned, qualified]
            properties:
              id: {type: string}
              technologyClass: {type: string}
              combustion: {type: boolean}
              technologyChanged: {type: boolean}
              commissioned: {$ref: "#/components/schemas/Size"}
              qualified:
                type: array
                items:
                  type: object
                  required: [auction, grossFactor]
                  properties:
                    auction: {type: string}
                    existingMw: {type: number}
                    totalMw: {type: number}
                    grossExistingMw: {type: number}
                    grossFactor: {type: number}
                    increaseTolerance: {type: number}
                    maximumCapacityDurationYears: {type: integer}
        entries:
          type: array
          items:
            type: object
            required: [id, auction, mw, price]
            properties:
              id: {type: string}
              auction: {type: string}
              mw: {type: number, description: As first awarded.}
              price: {type: number}
              longStopReached: {type: boolean, description: "As the input's, if left out."}
              reducedOn: {type: string, description: "The date on which it was reduced or terminated, if it was."}
              reducedToMw: {type: number, description: "Needed with reducedOn. Zero if it was terminated."}
        awardedExistingMw: {type: number, description: "Read before CMC_03_25."}
        longStopReached: {type: boolean}
      examples:
        - codeVersion: "CMC_08_19"
          auctions:
            - id: T-4
              held: "2023-03-23"
              pack: {curves: [{technologyClass: Gas Turbine, bands: [{upToMw: 50, factor: 0.912}, {upToMw: 100, factor: 0.904}, {factor: 0.89}]}]}
          units:
            - id: "UNIT_B"
              technologyClass: Gas Turbine
              combustion: true
              commissioned: {mw: 50}
              qualified: [{auction: T-4, totalMw: 200, grossFactor: 0.89}]
          entries: [{id: E1, auction: T-4, mw: 50, price: 90000}]
    DeliveryResult:
      description: The Proportion of Delivered Capacity (G.3.1.4) and Commissioned Capacity (G.3.1.8).
      type: object
      required: [codeVersion, entries, commissionedMw, toReach]
      properties:
        codeVersion: {$ref: "#/components/schemas/CodeVersion"}
        entries:
          type: array
          items:
            type: object
            required: [id, deRatedCommissionedMw, proportion, completion]
            properties:
              id: {type: string}
              deRatedCommissionedMw: {type: number}
              proportion: {type: number}
              completion: {$ref: "#/components/schemas/Completion"}
              keptMw: {type: number, description: What it would keep at its Long Stop Date (assumption A17).}
              warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
              working: {type: array, items: {$ref: "#/components/schemas/Step"}}
        commissionedMw: {type: number}
        toReach:
          type: array
          items:
            type: object
            required: [entry, unit, completion, moreMw]
            properties:
              entry: {type: string}
              unit: {type: string}
              completion: {$ref: "#/components/schemas/Completion"}
              moreMw: {type: [number, "null"], description: The least further nameplate MW of that unit that would reach it. Null if none would.}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        working: {type: array, items: {$ref: "#/components/schemas/Step"}}
        comparison: {$ref: "#/components/schemas/Comparison"}
      examples:
        - codeVersion: "CMC_08_19"
          entries: [{id: E1, deRatedCommissionedMw: 44.5, proportion: 0.89, completion: MINIMUM}]
          commissionedMw: 0
          toReach: [{entry: E1, completion: SUBSTANTIAL, unit: "UNIT_B", moreMw: 0.562}]
    Date:
      description: A date of a timetable.
      type: object
      required: [milestone, at]
      properties:
        milestone:
          type: string
          enum:
            - "INITIAL_PACK"
            - "APPLICATIONS_OPEN"
            - "APPLICATIONS_CLOSE"
            - "PROVISIONAL_DECISIONS"
            - "REVIEWS_CLOSE"
            - "FINAL_DECISIONS"
            - "FINAL_PACK"
            - "OFFERS_OPEN"
            - "GATE_CLOSURE"
            - RESULTS
        at: {type: string, format: date-time}
    OtherDates:
      description: The optional dates of a timetable, if it has any.
      type: array
      items:
        type: object
        required: [milestone, at]
        properties: {milestone: {type: string, enum: ["OPT_OUTS_CLOSE", "EXCEPTIONS_CLOSE"]}, at: {type: string, format: date-time}}
    ReceiptList:
      description: The receipts that stood at gate closure. The SHA-256 on the auction's proof page is that of these bytes.
      type: object
      required: [auctionId, auction, number, gateClosure, publishedAt, receipts, signature]
      properties:
        auctionId: {type: integer}
        auction: {type: string}
        number: {type: integer}
        gateClosure: {type: string, format: date-time}
        publishedAt: {type: string, format: date-time}
        receipts: {type: array, items: {type: string}, description: "The SHA-256 of each unit's last receipt, sorted."}
        signature: {type: string, description: "Ed25519, in Base64."}
    Auctions:
      description: "Every auction that has been announced, newest first."
      type: object
      required: [auctions]
      properties:
        auctions:
          type: array
          items:
            type: object
            required: [id, name, capacityYear, codeVersion, stage, timetable, packs]
            properties:
              id: {type: integer}
              name: {type: string}
              capacityYear: {type: string}
              codeVersion: {$ref: "#/components/schemas/CodeVersion"}
              stage:
                type: string
                enum: [ANNOUNCED, APPLICATIONS, ASSESSMENT, PROVISIONAL, QUALIFIED, "FINAL_PACK", OFFERS, CLOSED, RUN, RELEASED, FINISHED]
              halt: {type: string, enum: [SUSPENDED, CANCELLED], description: "If this is present, the stage is the one at which the auction stopped, and nothing can be submitted."}
              optOutsClose: {type: string, format: date-time}
              exceptionsClose: {type: string, format: date-time}
              interventions:
                type: array
                items:
                  type: object
                  required: [kind, at, reason]
                  properties:
                    kind: {type: string, enum: [SUSPENDED, RESUMED, REOPENED, CANCELLED]}
                    at: {type: string, format: date-time}
                    reason: {type: string}
              next: {$ref: "#/components/schemas/Date"}
              timetable: {type: array, items: {$ref: "#/components/schemas/Date"}}
              results: {type: string, description: The address of its approved results.}
              packs:
                type: array
                items:
                  type: object
                  required: [kind, version, publishedAt, sha256, href]
                  properties:
                    kind: {type: string, enum: [INITIAL, FINAL]}
                    version: {type: integer}
                    publishedAt: {type: string, format: date-time}
                    sha256: {type: string}
                    href: {type: string}
      examples:
        - auctions:
            - id: 3
              name: T-4 2031/32
              capacityYear: "2031/32"
              codeVersion: "CMC_03_25"
              stage: APPLICATIONS
              next: {milestone: "APPLICATIONS_CLOSE", at: "2027-01-10T17:00:00Z"}
              timetable: [{milestone: "INITIAL_PACK", at: "2026-11-29T17:00:00Z"}]
              packs:
                - kind: INITIAL
                  version: 1
                  publishedAt: "2026-11-28T12:00:00Z"
                  sha256: eaefa534cf3a58ddc913a17210c92978463d1f93d28849ed0107dcbdf23ec30e
                  href: "/api/v1/auctions/3/packs/initial/1"
    Terms:
      description: An auction's single figures.
      type: object
      required: [capacityRequirementMw, auctionPriceCap, existingCapacityPriceCap, gbpPerEur, offerPriceClearanceRatio]
      properties:
        capacityRequirementMw: {type: number}
        auctionPriceCap: {type: number}
        existingCapacityPriceCap: {type: number}
        gbpPerEur: {type: number}
        offerPriceClearanceRatio: {type: number}
    Rate:
      description: "Euro per MW awarded, or terminated."
      type: object
      required: [security, termination]
      properties:
        from: {type: string, description: The date from which it applies. Left out in the first.}
        security: {type: number}
        termination: {type: number}
    Pack:
      description: One version of an Auction Information Pack. The SHA-256 on its page is that of these bytes.
      type: object
      required: [format, heading, terms, demandCurve, rates, areas, awards, constraints, timetable]
      properties:
        format: {type: integer}
        heading:
          type: object
          required: [kind, version, auctionId, auction, capacityYear, codeVersion, parametersVersion, timetableVersion, publishedAt, demonstration]
          properties:
            kind: {type: string, enum: [INITIAL, FINAL]}
            version: {type: integer}
            auctionId: {type: integer}
            auction: {type: string}
            capacityYear: {type: string}
            codeVersion: {$ref: "#/components/schemas/CodeVersion"}
            parametersVersion: {type: integer}
            timetableVersion: {type: integer}
            publishedAt: {type: string, format: date-time}
            reason: {type: string, description: Why it was reissued.}
            demonstration: {type: boolean, description: Whether its figures are fictional.}
        pack: {$ref: "#/components/schemas/DeRating", description: In an Initial pack. A qualification calculation takes it as it is.}
        terms: {$ref: "#/components/schemas/Terms"}
        demandCurve: {type: array, items: {$ref: "#/components/schemas/Point"}}
        rates: {type: array, items: {$ref: "#/components/schemas/Rate"}}
        areas:
          type: array
          items:
            type: object
            required: [name, level, awardedMw, nodes]
            properties:
              name: {type: string}
              level: {type: integer}
              within: {type: string}
              awardedMw: {type: number}
              nodes:
                type: array
                items:
                  type: object
                  required: [code, name]
                  properties: {code: {type: string}, name: {type: string}, latitude: {type: number}, longitude: {type: number}}
        awards:
          type: array
          items: {type: object, required: [unit, node, mw], properties: {unit: {type: string}, node: {type: string}, mw: {type: number}}}
          description: "Capacity already awarded, in an Initial pack."
        newCapacity:
          type: array
          items:
            type: object
            required: [unit, mw, undeliveredMw]
            properties:
              unit: {type: string}
              mw: {type: number}
              existingMw: {type: number, description: "The unit's Initial Capacity (Existing) when it won. Without it, as for some imported awards, mw is the undelivered part."}
              grossExistingMw: {type: number, description: "The same, de-rated."}
              undeliveredMw: {type: number, description: The part that was not certified as built at publication.}
          description: Those awards that are New Capacity. An older Initial pack does not have this.
        plantRules:
          type: object
          required: [classes, longestNewYears, longestExistingYears]
          properties:
            classes:
              type: array
              items:
                type: object
                required: [technologyClass, burnsFuel, variable]
                properties:
                  technologyClass: {type: string}
                  burnsFuel: {type: string, enum: ["YES", "NO", EITHER]}
                  variable: {type: string, enum: ["YES", "NO", EITHER]}
            longestNewYears: {type: integer}
            longestExistingYears: {type: integer}
          description: What an application is checked against. An older Initial pack does not have this.
        constraints:
          type: array
          items:
            type: object
            required: [name, requiredMw, awardedMw, netRequiredMw]
            properties:
              name: {type: string}
              requiredMw: {type: number}
              awardedMw: {type: number}
              netRequiredMw: {type: number}
              maximumMw: {type: number}
              netMaximumMw: {type: number}
          description: In a Final pack.
        notice:
          type: object
          required: [number, issuedAt, reasons]
          properties: {number: {type: integer}, issuedAt: {type: string, format: date-time}, reasons: {type: string}}
          description: The one that adjusted the constraints.
        timetable: {type: array, items: {$ref: "#/components/schemas/Date"}}
        otherDates: {$ref: "#/components/schemas/OtherDates"}
        proof:
          type: object
          required: [publicKey]
          properties:
            publicKey: {type: string, description: "The Ed25519 key that checks receipts, lists and results: X.509, in Base64."}
            lotCommitment: {type: string, description: "In a Final pack: the SHA-256 of the lot's secret."}
    Results:
      description: Frozen at approval. The only prices in it are those that are paid.
      type: object
      required: [format, heading, totals, areas, technologies, awards]
      properties:
        format: {type: integer}
        heading:
          type: object
          required:
            - auctionId
            - auction
            - capacityYear
            - codeVersion
            - run
            - approvedAt
            - finalPackVersion
            - finalPackSha256
            - lotSeed
            - inputSha256
            - resultSha256
            - demonstration
          properties:
            auctionId: {type: integer}
            auction: {type: string}
            capacityYear: {type: string}
            codeVersion: {$ref: "#/components/schemas/CodeVersion"}
            run: {type: integer}
            approvedAt: {type: string, format: date-time}
            finalPackVersion: {type: integer}
            finalPackSha256: {type: string}
            lotSeed: {type: string}
            inputSha256: {type: string}
            resultSha256: {type: string}
            auditHead: {type: string, description: The position and hash of the last audit event before the approval.}
            demonstration: {type: boolean}
        totals:
          type: object
          required: [clearingPrice, clearedMw, existingMw, newMw, shortfallMw, totalCost]
          properties:
            clearingPrice: {type: number}
            clearedMw: {type: number}
            existingMw: {type: number}
            newMw: {type: number}
            shortfallMw: {type: number}
            totalCost: {type: number}
        areas:
          type: array
          items:
            type: object
            required: [name, netRequiredMw, clearedMw, shortfallMw, binding]
            properties:
              name: {type: string}
              within: {type: string}
              netRequiredMw: {type: number}
              netMaximumMw: {type: number}
              clearedMw: {type: number}
              shortfallMw: {type: number}
              binding: {type: string, enum: [NONE, MINIMUM, MAXIMUM]}
              shortfallCause: {type: string}
        technologies:
          type: array
          items:
            type: object
            required: [name, existingMw, newMw, clearedMw, cost]
            properties: {name: {type: string}, existingMw: {type: number}, newMw: {type: number}, clearedMw: {type: number}, cost: {type: number}}
        awards:
          type: array
          items:
            type: object
            required: [unit, name, company, technology, pair, capacity, years, mw, currency, paymentPrice]
            properties:
              unit: {type: string}
              name: {type: string}
              company: {type: string}
              technology: {type: string}
              area: {type: string}
              pair: {type: integer}
              capacity: {$ref: "#/components/schemas/Capacity"}
              years: {type: integer}
              mw: {type: number}
              currency: {$ref: "#/components/schemas/Currency"}
              paymentPrice: {type: number}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        working: {type: array, items: {$ref: "#/components/schemas/Step"}}
        runs:
          type: array
          description: Every run, the first first.
          items:
            type: object
            required: [run, startedAt, outcome, finalPackVersion, changedInputs, fittedOffers, setAsideOffers]
            properties:
              run: {type: integer}
              startedAt: {type: string, format: date-time}
              outcome: {type: string, enum: [FAILED, UNPROVEN, "SENT_BACK", APPROVED]}
              reason: {type: string, description: Why it fell.}
              finalPackVersion: {type: integer}
              changedInputs: {type: array, items: {type: string}, description: "Since the run before it or, for the first, since gate closure."}
              fittedOffers: {type: integer}
              setAsideOffers: {type: integer}
        proof:
          type: object
          description: Each receipt is given by its SHA-256.
          required: [publicKey, receipts, fitted, setAside]
          properties:
            publicKey: {type: string}
            lotCommitment: {type: string}
            lotSecret: {type: string}
            receiptList: {$ref: "#/components/schemas/ReceiptList"}
            receipts: {type: array, items: {type: string}, description: Those that the run was given.}
            fitted: {type: array, items: {type: string}}
            setAside: {type: array, items: {type: string}}
        signature: {type: string, description: "Ed25519, in Base64."}
    Parameters:
      description: One published version of the Regulatory Authorities' parameters.
      type: object
      required: [version, publishedAt, pack, terms, demandCurve, rates]
      properties:
        version: {type: integer}
        publishedAt: {type: string, format: date-time}
        reason: {type: string}
        pack: {$ref: "#/components/schemas/DeRating"}
        terms: {$ref: "#/components/schemas/Terms"}
        demandCurve: {type: array, items: {$ref: "#/components/schemas/Point"}}
        rates: {type: array, items: {$ref: "#/components/schemas/Rate"}}
    Timetable:
      description: One version of a timetable.
      type: object
      required: [version, setAt, timetable]
      properties:
        version: {type: integer}
        setAt: {type: string, format: date-time}
        reason: {type: string}
        timetable: {type: array, items: {$ref: "#/components/schemas/Date"}}
        otherDates: {$ref: "#/components/schemas/OtherDates"}
      examples: [{version: 1, setAt: "2025-10-31T12:00:00Z", timetable: [{milestone: "INITIAL_PACK", at: "2025-11-01T17:00:00Z"}]}]
    Notice:
      description: A notice that adjusts constraint quantities (F.4.1.8C).
      type: object
      required: [number, issuedAt, reasons, adjustments]
      properties:
        number: {type: integer}
        issuedAt: {type: string, format: date-time}
        reasons: {type: string}
        adjustments:
          type: array
          items:
            type: object
            required: [area, determinedRequiredMw]
            properties:
              area: {type: string}
              determinedRequiredMw: {type: number, description: As the System Operators determined it.}
              determinedMaximumMw: {type: number, description: As the System Operators determined it.}
              requiredMw: {type: number, description: As the notice sets it.}
              maximumMw: {type: number, description: As the notice sets it.}
      examples:
        - number: 1
          issuedAt: "2026-02-02T12:00:00Z"
          reasons: >-
            The second north-south circuit will not be in service by the Capacity Year, so less capacity can be exported from
            the area.
          adjustments: [{area: Northern Ireland, determinedRequiredMw: 1780, determinedMaximumMw: 2280, maximumMw: 2100}]
    LongStopDates:
      description: Those of an auction's New Capacity (assumption A17).
      type: object
      required: [oneYear, multiYear]
      properties:
        oneYear: {type: string, format: date-time}
        multiYear: {type: string, format: date-time}
        reasons: {type: string, description: Where they are not the default dates.}
      examples: [{oneYear: "2029-10-31T23:00:00Z", multiYear: "2031-03-31T22:00:00Z"}]
    Totals:
      description: Qualified de-rated capacity. A group of fewer than three units is merged or withheld.
      type: object
      required: [name, withheld]
      properties:
        name: {type: string}
        withheld: {type: boolean}
        units: {type: integer}
        existingMw: {type: number}
        newMw: {type: number}
        totalMw: {type: number}
    Qualified:
      description: The public result of qualification.
      type: object
      required: [totals, technologies, areas]
      properties:
        totals: {$ref: "#/components/schemas/Totals"}
        technologies: {type: array, items: {$ref: "#/components/schemas/Totals"}}
        areas: {type: array, items: {$ref: "#/components/schemas/Totals"}}
      examples:
        - totals: {name: All units, withheld: false, units: 198, existingMw: 6610.151, newMw: 2510.981, totalMw: 9121.132}
          technologies: [{name: Gas Turbine, withheld: false, units: 43, existingMw: 4919.604, newMw: 1752.158, totalMw: 6671.762}]
          areas: [{name: Ireland, withheld: false, units: 159, existingMw: 5038.054, newMw: 1834.939, totalMw: 6872.993}]
    RegisterEntry:
      description: One award in one Capacity Year.
      type: object
      required: [entry, capacityYear, unit, name, company, auctionId, capacity, years, yearOfAward, awardedMw, mw, currency, paymentPrice, status]
      properties:
        entry: {type: integer}
        capacityYear: {type: string}
        unit: {type: string}
        name: {type: string}
        company: {type: string}
        auctionId: {type: integer, description: 0 for an imported entry.}
        auction: {type: string, description: Its name.}
        imported: {type: boolean, description: Whether it was awarded before Headroom was in use.}
        capacity: {$ref: "#/components/schemas/Capacity"}
        years: {type: integer}
        yearOfAward: {type: integer}
        awardedMw: {type: number, description: As first awarded.}
        mw: {type: number, description: As it stands.}
        currency: {$ref: "#/components/schemas/Currency"}
        paymentPrice: {type: number}
        status: {type: string, description: "In words, which may change."}
      examples:
        - entry: 41
          capacityYear: "2029/30"
          unit: "GU_DEMO01"
          name: Estuary Combined Cycle
          company: Alder Power (fictional)
          auctionId: 1
          capacity: EXISTING
          years: 1
          yearOfAward: 1
          awardedMw: 341.88
          mw: 341.88
          currency: EUR
          paymentPrice: 106755
          status: Awarded
    Assumption:
      description: "A rule that is Headroom's reading, and not the Code's own words."
      type: object
      required: [mark, text]
      properties: {mark: {type: string}, text: {type: string}}
    Caller:
      description: Whom a token speaks for.
      type: object
      required: [name, companies]
      properties: {name: {type: string}, companies: {type: array, items: {type: string}}}
      examples: [{name: Trading desk (API), companies: [Alder Power (fictional)]}]
    Node:
      description: A transmission node.
      type: object
      required: [node, name]
      properties: {node: {type: string, description: Its number.}, name: {type: string}}
      examples: [{node: D03, name: Airfield Road}]
    Unit:
      description: "A PUT replaces all of it, so send back what a GET gave, with your changes."
      type: object
      required: [name, kind, node, currency]
      properties:
        id: {type: string}
        company: {type: string, description: Needed for a new unit if the caller acts for several.}
        capacityMarketUnit: {type: string, description: "Its own ID, or that of its combination. Applications and offers go by this. A PUT ignores it."}
        name: {type: string}
        kind: {$ref: "#/components/schemas/UnitKind"}
        node: {type: string, description: The node's number.}
        currency: {$ref: "#/components/schemas/Currency"}
        clean: {type: boolean, description: A clean unit wins a tie (assumption A15).}
        technologyClass: {type: string, description: Needed unless it is aggregated.}
        combustion: {type: boolean, description: Needed for a Generator Unit.}
        variable: {type: boolean, description: Needed for a Generator Unit.}
        connectionPoint: {type: string, description: "Or its meter point. A PUT that leaves it out keeps it, and an empty text clears it."}
        waitingForOperator:
          type: array
          items:
            type: object
            required: [plant, item, inForce, requested]
            properties: {plant: {type: string}, item: {type: string}, inForce: {type: string}, requested: {type: string}}
          description: "Present while a change waits for approval. The other fields show the requested values. A PUT ignores it."
        parts:
          type: array
          items:
            type: object
            required: [name]
            properties:
              name: {type: string}
              technologyClass: {type: string, description: Of a generator.}
              combustion: {type: boolean, description: Needed.}
              variable: {type: boolean, description: Needed for a generator.}
              meterPoint: {type: string, description: "Or its connection point. If it is left out, a generator keeps its own and a Demand Site has none."}
          description: "Its generators or Demand Sites, by name or else by meter point. One that a PUT leaves out is removed."
      examples: [{name: Heron Point Peaker, kind: GENERATOR, node: R01, currency: EUR, technologyClass: Gas Turbine, combustion: true, variable: false}]
    Answers:
      description: An application's answers.
      type: object
      required: [plants]
      properties:
        maximumCapacityDurationYears: {type: integer, description: Needed where there is New Capacity.}
        plants:
          type: array
          items:
            type: object
            properties:
              unit: {type: string, description: Needed in a combination.}
              part: {type: string, description: The name of a generator or a Demand Site.}
              existing: {$ref: "#/components/schemas/Size", description: Left out if it is all new.}
              total: {$ref: "#/components/schemas/Size", description: Left out if there is no New Capacity.}
              nominatedExistingMw: {type: number, description: "De-rated. The full de-rated size, if left out."}
              nominatedNewMw: {type: number, description: "De-rated. The full de-rated size, if left out."}
              firmAccessMw: {type: number, description: Before de-rating. Needed for all but a Demand Site.}
              toleranceClass: {type: string}
              co2GramsPerKwh: {type: number, description: "Optional, for a unit or a generator that uses combustion."}
              moving: {type: boolean, description: For a Demand Site that only moves from another Demand Side Unit.}
          description: "Each unit, generator and Demand Site once. An aggregated unit answers through its generators."
      examples: [{maximumCapacityDurationYears: 10, plants: [{total: {mw: 100, runHourLimits: [{years: 10, hoursPerYear: 1500}]}, firmAccessMw: 0}]}]
    Figures:
      description: "What an application is worth, in de-rated MW."
      type: object
      required: [grossExistingMw, grossNewMw, grossTotalMw, deRatedFirmAccessMw, netExistingMw, netNewMw, firmOfferRequirementMw]
      properties:
        grossExistingMw: {type: number}
        grossNewMw: {type: number}
        grossTotalMw: {type: number}
        deRatedFirmAccessMw: {type: number}
        netExistingMw: {type: number}
        netNewMw: {type: number}
        firmOfferRequirementMw: {type: number}
    Submission:
      description: One version of an application. Its working and warnings come only at its own address.
      type: object
      required: [version, receipt, receivedAt, submittedBy, sha256, packVersion, answers, figures]
      properties:
        version: {type: integer}
        receipt: {type: string}
        receivedAt: {type: string, format: date-time}
        submittedBy: {type: string}
        sha256: {type: string}
        packVersion: {type: integer}
        answers: {$ref: "#/components/schemas/Answers"}
        figures: {$ref: "#/components/schemas/Figures"}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        working: {type: array, items: {$ref: "#/components/schemas/Step"}}
      examples:
        - version: 1
          receipt: Q-00445-1
          receivedAt: "2026-12-20T08:01:53Z"
          submittedBy: Trading desk (API)
          sha256: "41aa86dc4c5a94d20c78f4a70b1c71ad9892aff62159b236469013b35ffc487b"
          packVersion: 1
          answers:
            maximumCapacityDurationYears: 10
            plants: [{unit: "GU_900001", total: {mw: 100, runHourLimits: [{years: 10, hoursPerYear: 1500}]}, firmAccessMw: 0}]
          figures:
            grossExistingMw: 0
            grossNewMw: 38.356
            grossTotalMw: 38.356
            deRatedFirmAccessMw: 0
            netExistingMw: 0
            netNewMw: 38.356
            firmOfferRequirementMw: 0
    Application:
      description: An application as its company may know it.
      type: object
      required: [unit, auctionId, status, concerns]
      properties:
        unit: {type: string}
        auctionId: {type: integer}
        status: {type: string, enum: [DRAFT, SUBMITTED, WITHDRAWN]}
        draft: {$ref: "#/components/schemas/Answers", description: If the draft is complete.}
        submission: {$ref: "#/components/schemas/Submission", description: The last.}
        decision:
          type: object
          required: [outcome, approved, underReview, reasons]
          properties:
            outcome: {type: string, enum: [ACCEPTED, SUBSTITUTED, REJECTED, ALTERNATIVE]}
            approved: {type: boolean}
            underReview: {type: boolean}
            reasons: {type: string}
            ground: {type: string, enum: [MANDATORY, DISCRETIONARY]}
            discretion: {type: string, description: Why it was used.}
            reviewDeadline: {type: string, format: date-time, description: While a review can be asked for.}
            answers: {$ref: "#/components/schemas/Answers"}
            figures: {$ref: "#/components/schemas/Figures"}
          description: Once it is released.
        concerns:
          type: array
          items:
            type: object
            required: [number, title, replyBy, awaitingReply, page]
            properties:
              number: {type: integer}
              title: {type: string}
              replyBy: {type: string, format: date-time}
              awaitingReply: {type: boolean}
              page: {type: string}
          description: Answer them on their pages.
        findings:
          type: array
          items: {type: object, required: [title, detail], properties: {title: {type: string}, detail: {type: string}}}
          description: "What the checks find in a complete draft, while applications are open. A list of applications leaves this out."
      examples:
        - unit: "GU_900001"
          auctionId: 3
          status: DRAFT
          concerns: []
          draft:
            maximumCapacityDurationYears: 10
            plants: [{unit: "GU_900001", total: {mw: 100, runHourLimits: [{years: 10, hoursPerYear: 1500}]}, firmAccessMw: 0}]
    Withdrawal:
      description: Of an application.
      type: object
      properties: {reason: {type: string}}
      examples: [{reason: The project is delayed by a year.}]
    Pair:
      description: A price-quantity pair.
      type: object
      required: [capacity, price, mw, flexible]
      properties:
        capacity: {$ref: "#/components/schemas/Capacity"}
        price: {type: number, description: "Per de-rated MW per year, in the unit's currency."}
        mw: {type: number, description: "Its own de-rated MW, not a running total."}
        flexible: {type: boolean, description: Whether it can clear in part.}
        years: {type: integer, description: Needed where New Capacity can be offered for more than one.}
    NewOffer:
      description: It replaces the whole of the offer that stands.
      type: object
      required: [pairs]
      properties:
        currency: {$ref: "#/components/schemas/Currency", description: "If given, it must be the unit's own."}
        pairs: {type: array, items: {$ref: "#/components/schemas/Pair"}, description: "One to five, in rising price, with Existing Capacity first."}
      examples: [{pairs: [{capacity: EXISTING, price: 30000, mw: 89.2, flexible: false}]}]
    Offer:
      description: "A qualified unit, what it may offer, and what it has offered."
      type: object
      required: [unit, currency, limits, version, pairs, faults, source]
      properties:
        unit: {type: string}
        currency: {$ref: "#/components/schemas/Currency"}
        limits:
          type: object
          required: [firmOfferRequirementMw, netExistingMw, netNewMw, existingCap, newCap, maximumCapacityDurationYears, exempt]
          properties:
            firmOfferRequirementMw: {type: number}
            netExistingMw: {type: number}
            netNewMw: {type: number}
            existingYears: {type: integer, description: The longest that an existing pair may last.}
            existingCap: {type: number, description: In the unit's currency.}
            newCap: {type: number, description: In the unit's currency.}
            maximumCapacityDurationYears: {type: integer}
            exempt: {type: boolean}
        version: {type: integer, description: "That of its last receipt, or 0."}
        pairs: {type: array, items: {$ref: "#/components/schemas/Pair"}}
        faults: {type: array, items: {type: string}, description: "Why it is no longer valid, after a change to its limits."}
        fittedPairs:
          type: array
          items: {$ref: "#/components/schemas/Pair"}
          description: "What enters a run in place of pairs, if its limits changed after gate closure (assumption A10)."
        source: {$ref: "#/components/schemas/Source"}
      examples:
        - unit: "GU_DEMO01"
          currency: EUR
          limits:
            firmOfferRequirementMw: 341.88
            netExistingMw: 341.88
            netNewMw: 0
            existingCap: 55000
            newCap: 165000
            maximumCapacityDurationYears: 1
            exempt: false
          version: 1
          pairs: [{capacity: EXISTING, price: 30000, mw: 341.88, flexible: false, years: 1}]
          faults: []
          source: OFFER
    Receipt:
      description: One version of an offer. The SHA-256 on record is that of these bytes.
      type: object
      required: [receipt, receivedAt, submittedBy, company, capacityMarketUnit, auction, currency, pairs, salt]
      properties:
        receipt: {type: string}
        receivedAt: {type: string, format: date-time}
        submittedBy: {type: string}
        company: {type: string}
        capacityMarketUnit: {type: string}
        auction: {type: string}
        currency: {$ref: "#/components/schemas/Currency"}
        pairs: {type: array, items: {$ref: "#/components/schemas/Pair"}, description: "None, in a withdrawal."}
        salt: {type: string, description: Keeps the prices from being guessed from the digest.}
        auctionId: {type: integer}
        signature: {type: string, description: "Ed25519, in Base64. The packs have the public key."}
      examples:
        - auction: T-4 2030/31
          capacityMarketUnit: "GU_DEMO01"
          company: Alder Power (fictional)
          currency: EUR
          pairs: [{capacity: EXISTING, flexible: false, mw: 341.88, price: 30000, years: 1}]
          receipt: O-00202-1
          receivedAt: "2026-12-20T08:01:53Z"
          salt: "9c622a926093dd4c71f07e8574ffa624cb592491de6ee578aa7815b9a629520d"
          submittedBy: Trading desk (API)
    OwnResults:
      description: A company's own results.
      type: object
      required: [run, approved, clearingPrice, clearedMw, annualPaymentEuro, pairs]
      properties:
        run: {type: integer}
        approved: {type: boolean, description: Until then they are provisional.}
        clearingPrice: {type: number}
        clearedMw: {type: number}
        annualPaymentEuro: {type: number}
        receipts:
          type: array
          description: The company's receipts that were in the run.
          items:
            type: object
            required: [unit, receipt, sha256, fitted, setAside]
            properties: {unit: {type: string}, receipt: {type: string}, sha256: {type: string}, fitted: {type: boolean}, setAside: {type: boolean}}
        pairs:
          type: array
          items:
            type: object
            required: [unit, pair, source, capacity, currency, price, mw, years, clearedMw, reason, explanation]
            properties:
              unit: {type: string}
              pair: {type: integer}
              source: {$ref: "#/components/schemas/Source"}
              capacity: {$ref: "#/components/schemas/Capacity"}
              currency: {$ref: "#/components/schemas/Currency"}
              price: {type: number}
              mw: {type: number}
              years: {type: integer}
              clearedMw: {type: number}
              paymentPrice: {type: number}
              reason: {$ref: "#/components/schemas/Reason"}
              explanation: {type: string}
      examples:
        - run: 1
          approved: true
          clearingPrice: 106755
          clearedMw: 381.949
          annualPaymentEuro: 40774965.5
          pairs:
            - unit: "CMU_DEMO01"
              pair: 1
              source: OFFER
              capacity: EXISTING
              currency: EUR
              price: 16885
              mw: 5.88
              years: 1
              clearedMw: 5.88
              paymentPrice: 106755
              reason: "IN_MERIT"
              explanation: "In merit: its price is at or below the clearing price."
    NewAward:
      description: An award of New Capacity. Charges and performanceSecurity are in euro.
      type: object
      required: [unit, auctionId, pair, awardedMw, longStopDate, performanceSecurity, years]
      properties:
        award: {type: integer, description: "Its number, which is that of its first register entry."}
        unit: {type: string}
        auctionId: {type: integer, description: 0 for an imported award.}
        auction: {type: string, description: Its name.}
        pair: {type: integer}
        awardedMw: {type: number}
        longStopDate: {type: string, format: date-time}
        performanceSecurity: {type: number, description: "The MW at today's rate, whether or not it is still due."}
        security:
          type: object
          description: In the unit's currency.
          required: [currency, due, lodged, steps]
          properties:
            currency: {$ref: "#/components/schemas/Currency"}
            due: {type: number, description: Zero from Substantial Completion.}
            lodged: {type: number}
            steps: {type: array, items: {type: object, required: [amount], properties: {from: {type: string, format: date}, amount: {type: number}}}}
        financialCompletion:
          type: object
          description: "Substantial Financial Completion, where the award has a date for it (assumption A22)."
          required: [due, claimWaiting]
          properties:
            due: {type: string, format: date-time}
            claimWaiting: {type: boolean}
            certifiedAt: {type: string, format: date-time}
            returnedBecause: {type: string}
        noticeGivenAt: {type: string, format: date-time}
        chargeOnNotice: {type: number, description: "The charge under the notice that stands, or else under one given today."}
        terminatedMw: {type: number, description: Once it is settled.}
        terminationCharge: {type: number, description: Once it is settled.}
        years:
          type: array
          items:
            type: object
            required: [capacityYear, mw]
            properties:
              capacityYear: {type: string}
              mw: {type: number}
              proportion: {type: number, description: "The Proportion of Delivered Capacity, once a report is certified."}
              completion: {$ref: "#/components/schemas/Completion"}
      examples:
        - unit: "GU_DEMO81"
          auctionId: 4
          pair: 1
          awardedMw: 50
          longStopDate: "2028-03-31T22:00:00Z"
          performanceSecurity: 2500000
          years: [{capacityYear: "2026/27", mw: 50, proportion: 0.912, completion: SUBSTANTIAL}]
    Built:
      description: What one plant has commissioned.
      type: object
      required: [commissioned]
      properties:
        unit: {type: string, description: Needed in a combination.}
        part: {type: string, description: The name of a generator.}
        commissioned: {$ref: "#/components/schemas/Size"}
    NewReport:
      description: "A report of delivery, with each plant once."
      type: object
      required: [plants]
      properties: {plants: {type: array, items: {$ref: "#/components/schemas/Built"}}, note: {type: string}}
      examples: [{plants: [{commissioned: {mw: 60}}], note: The first of two machines.}]
    Report:
      description: "A report of delivery, and what came of it."
      type: object
      required: [number, submittedAt, submittedBy, note, status, plants]
      properties:
        number: {type: integer}
        submittedAt: {type: string, format: date-time}
        submittedBy: {type: string}
        note: {type: string}
        status: {type: string, enum: [WAITING, REPLACED, RETURNED, CERTIFIED]}
        reasons: {type: string}
        commissionedMw: {type: number, description: "Commissioned Capacity, once certified."}
        receiptSha256: {type: string, description: An older report has no receipt.}
        setAsideAt: {type: string, format: date-time, description: "When the regulator set its certificate aside. It then no longer counts."}
        plants: {type: array, items: {$ref: "#/components/schemas/Built"}}
      examples:
        - number: 1
          submittedAt: "2026-09-10T11:00:00Z"
          submittedBy: Demo Participant
          note: ""
          status: CERTIFIED
          reasons: ""
          commissionedMw: 50
          plants: [{unit: "GU_DEMO81", commissioned: {mw: 50}}]
    Delivery:
      description: "A unit's New Capacity, and its reports."
      type: object
      required: [unit, awards, plants, reports]
      properties:
        unit: {type: string}
        awards: {type: array, items: {$ref: "#/components/schemas/NewAward"}}
        plants: {type: array, items: {$ref: "#/components/schemas/Built"}, description: As last certified.}
        reports: {type: array, items: {$ref: "#/components/schemas/Report"}}
    Statement:
      description: "Your reasons, your reply, or what is in place for financial completion."
      type: object
      required: [reason]
      properties: {reason: {type: string}}
      examples: [{reason: The turbine cannot be had in time.}]
    ReportReceipt:
      description: "A report as it was received, with the unit's evidence at that time."
      type: object
      required: [reference, receivedAt, submittedBy, company, unit, note, commissioned, evidence]
      properties:
        reference: {type: string}
        receivedAt: {type: string, format: date-time}
        submittedBy: {type: string}
        company: {type: string}
        unit: {type: string}
        note: {type: string}
        commissioned:
          type: array
          description: "Each plant's size, in words."
          items: {type: object, properties: {key: {type: string}, title: {type: string}, rows: {type: object, additionalProperties: {type: string}}}}
        evidence: {type: array, items: {type: object, properties: {name: {type: string}, sha256: {type: string}}}}
    ApplicationEvidence:
      description: "A PDF, an image or a workbook that supports an application."
      type: object
      required: [name, kind, base64]
      properties:
        name: {type: string, description: The file's name.}
        kind: {type: string, enum: [PERMIT, CONNECTION, OTHER, EXCEPTION], description: Only the Regulatory Authorities and the monitor can open support for an exception.}
        plant: {type: string, description: "The name or meter point of the plant that it covers. Without it, the file covers them all."}
        description: {type: string, description: Needed for other evidence.}
        base64: {type: string, description: Its contents.}
      examples: [{name: Permit.pdf, kind: PERMIT, base64: "JVBERi0xLjQKJSVFT0YK"}]
    NewReview:
      description: Why the decision is wrong.
      type: object
      required: [reason]
      properties:
        reason: {type: string}
        moreEvidenceToCome: {type: boolean, description: Whether you will attach more before the deadline for reviews.}
      examples: [{reason: The permit was attached in time.}]
    NewException:
      description: A request for an exception.
      type: object
      required: [amount, reason]
      properties:
        amount: {type: number, description: "The cap in euro per MW per year, or the duration in years."}
        reason: {type: string}
      examples: [{amount: 70000, reason: The turbine needs a major overhaul.}]
    CaseStep:
      description: One thing that was said or decided.
      type: object
      required: [at, by, summary, text]
      properties: {at: {type: string, format: date-time}, by: {type: string}, summary: {type: string}, text: {type: string}}
    Case:
      description: "An application's evidence, concerns, reviews and exceptions."
      type: object
      required: [evidence, missingEvidence, concerns, reviews, exceptions]
      properties:
        evidence:
          type: array
          items:
            type: object
            properties:
              name: {type: string}
              kind: {type: string}
              plant: {type: string}
              description: {type: string}
              bytes: {type: integer}
              sha256: {type: string}
              addedAt: {type: string, format: date-time}
              sent: {type: boolean, description: False while it is part of a draft.}
        missingEvidence: {type: array, items: {type: object, properties: {kind: {type: string}, plant: {type: string}}}}
        concerns:
          type: array
          items:
            type: object
            properties:
              number: {type: integer}
              title: {type: string}
              text: {type: string}
              raisedAt: {type: string, format: date-time}
              replyBy: {type: string, format: date-time}
              awaitsReply: {type: boolean}
              steps: {type: array, items: {$ref: "#/components/schemas/CaseStep"}}
        reviews:
          type: array
          items: {type: object, properties: {askedAt: {type: string, format: date-time}, askedBy: {type: string}, reason: {type: string}}}
        exceptions:
          type: array
          items:
            type: object
            properties:
              kind: {type: string}
              inForce: {type: string, description: What applies now.}
              requested: {type: number, description: The amount of a request that awaits a ruling.}
              steps: {type: array, items: {$ref: "#/components/schemas/CaseStep"}}
    OptOut:
      description: A unit's opt-out from one auction.
      type: object
      required: [status]
      properties:
        status: {type: string, enum: [NONE, WAITING, GRANTED, REFUSED]}
        givenAt: {type: string, format: date-time}
        reason: {type: string}
        ruling: {type: string, description: The Regulatory Authorities' reasons.}
    NewEvidence:
      description: "A PDF, an image or a workbook."
      type: object
      required: [name, description, base64]
      properties:
        name: {type: string, description: The file's name.}
        description: {type: string, description: What it shows.}
        base64: {type: string, description: Its contents.}
      examples: [{name: Test certificate.pdf, description: The Grid Code test, base64: "JVBERi0xLjQKJSVFT0YK"}]
    Evidence:
      description: A file of evidence.
      type: object
      required: [name, bytes, sha256, addedAt]
      properties:
        name: {type: string}
        description: {type: string}
        bytes: {type: integer}
        sha256: {type: string}
        addedAt: {type: string, format: date-time}
    NewSale:
      description: "It takes effect once the buyer accepts it and the System Operators approve it."
      type: object
      required: [unit, buyer]
      properties:
        unit: {type: string, description: The Capacity Market Unit's ID.}
        buyer: {type: string, description: The company's full name in Headroom.}
        note: {type: string}
      examples: [{unit: "GU_900001", buyer: Birch Storage (fictional)}]
    Sale:
      description: The sale of a Capacity Market Unit.
      type: object
      required: [sale, unit, seller, buyer, status, note, proposedAt]
      properties:
        sale: {type: integer}
        unit: {type: string}
        seller: {type: string}
        buyer: {type: string}
        status: {type: string, enum: [PROPOSED, ACCEPTED, COMPLETED, CALLED_OFF, REFUSED]}
        note: {type: string}
        proposedAt: {type: string, format: date-time}
        endedAt: {type: string, format: date-time}
    EntryEvent:
      description: One step in a register entry's history.
      type: object
      required: [at, what, mw, reasons]
      properties:
        at: {type: string, format: date-time}
        what: {type: string, description: "In words, which may change."}
        mw: {type: number, description: What the entry then held.}
        reasons: {type: string, description: Only an amendment's are public.}
    Correction:
      description: "A notice that an award in the published results has been amended. The results are never rewritten."
      type: object
      required: [issuedAt, unit, entries, correction, reasons]
      properties:
        issuedAt: {type: string, format: date-time}
        unit: {type: string}
        entries: {type: array, items: {type: integer}}
        correction: {type: string, description: "In words, which may change."}
        reasons: {type: string}
