profile: core
figures:
  # About 0.8 MB each.
  longPointsA: !repeat {times: 1000, element: {addEntity: {id: !repeat {times: 170, text: "a#-"}, point: {x: 1}}}}
  longPointsB: !repeat {times: 1000, element: {addEntity: {id: !repeat {times: 170, text: "b#-"}, point: {x: 2}}}}
  longPointsC: !repeat {times: 1000, element: {addEntity: {id: !repeat {times: 170, text: "c#-"}, point: {x: 3}}}}
cases:
  - name: health says that it serves
    requirement: S1
    steps:
      - {call: Health/Check, request: {}, expect: {status: SERVING}}
      - {call: Health/Check, request: {service: bricard.v1.SessionService}, expect: {status: SERVING}}

  - name: reflection lists the services
    requirement: S1
    steps:
      - call: ServerReflectionInfo
        request: {listServices: "*"}
        expect: {last.listServicesResponse.service.*.name: !has [bricard.v1.SessionService, bricard.v1.SketchService]}

  - name: no call gets in without the token
    requirement: S2
    needs: token
    steps:
      - {call: CreateSession, request: $withCrank, as: made}
      - {let: {code: UNAUTHENTICATED, reason: BAD_TOKEN}, as: refused}
      - {call: ListSessions, request: {}, token: "", error: $refused}
      - {call: Solve, request: {sketch: $crank}, token: wrong, error: $refused}
      - {call: GetSession, request: {session: $made.session}, token: "", error: $refused, expect: {each: []}}
      - {call: Watch, request: {session: $made.session}, token: wrong, error: $refused, expect: {each: []}}
      - {call: Drag, request: {start: {source: {sketch: $crank}, grips: [{entity: tip}]}}, token: "", error: $refused}
      - {call: DeleteSession, request: {session: $made.session}, token: wrong, error: $refused}
      - {call: GetSession, request: {session: $made.session}}

  - name: an unknown id is named
    requirement: S3
    steps:
      - call: Solve
        request: {sketch: !merge [$triangle, {constraints: [{id: fromA, distance: {entities: [a, größe]}}]}]}
        error: {code: INVALID_ARGUMENT, domain: bricard, reason: UNKNOWN_ID, message: !contains größe}

  - name: an id that is given twice is named
    requirement: S3
    steps:
      - call: Solve
        request: {sketch: {entities: [{id: p, point: {}}, {id: p, point: {x: 1}}]}}
        error: {code: INVALID_ARGUMENT, reason: DUPLICATE_ID, id: p}

  - name: operands of the wrong kind are named
    requirement: S3
    steps:
      - call: Solve
        request: {sketch: !merge [$rectangle, {constraints: [{id: odd, radius: {entities: [ab], value: 1}}]}]}
        error: {code: INVALID_ARGUMENT, reason: BAD_OPERANDS, id: odd}

  - name: a number that is not finite, or out of range, is named
    requirement: S3
    steps:
      - call: Solve
        request: {sketch: {entities: [{id: p, point: {x: "NaN"}}]}}
        error: {code: INVALID_ARGUMENT, reason: BAD_VALUE, id: p}
      - call: Solve
        request: {sketch: !merge [$rectangle, {constraints: [{id: width, length: {value: -1}}]}]}
        error: {code: INVALID_ARGUMENT, reason: BAD_VALUE, id: width, field: !present true}

  - name: what is not there is not found
    requirement: S3
    steps:
      - {call: GetSession, request: {session: !unique none}, error: {code: NOT_FOUND, reason: SESSION_NOT_FOUND}}
      - {call: CreateSession, request: $withRectangle, as: made}
      - call: GetMobility
        request: {source: {stored: {session: $made.session, document: other}}, entities: [a]}
        error: {code: NOT_FOUND, reason: DOCUMENT_NOT_FOUND}

  - name: an entity in use cannot be removed alone
    requirement: S3
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - call: Edit
        request: {session: $made.session, edits: [{removeEntity: {id: d}}]}
        error: {code: FAILED_PRECONDITION, reason: IN_USE}

  - name: a conflict is an answer
    requirement: S4
    steps:
      - call: CreateSession
        request:
          documents:
            - {name: plate, sketch: !merge [$triangle, {constraints: [{id: fromB, distance: {value: 9}}]}]}
        expect: {change.documents.plate.sketch.status: SOLVE_STATUS_CONFLICTING}

  - name: an id past the limit is refused
    requirement: S5
    steps:
      - {call: GetLimits, request: {}, as: stated, expect: {limits: !each {value: !atLeast 1}}}
      - let: !repeat {times: $stated.limits.id-characters.value, text: p}
        as: longest
      - {call: Solve, request: {sketch: {entities: [{id: $longest, point: {}}]}}}
      - call: Solve
        request: {sketch: {entities: [{id: !repeat {times: $stated.limits.id-characters.value, text: pq}, point: {}}]}}
        error: {code: RESOURCE_EXHAUSTED, reason: LIMIT_EXCEEDED}

  - name: too many documents are refused
    requirement: S5
    steps:
      - {call: GetLimits, request: {}, as: stated}
      - call: CreateSession
        request:
          documents: !merge
            - !repeat {times: $stated.limits.documents.value, element: {name: "d#", sketch: {}}}
            - [{name: oneMore, sketch: {}}]
        error: {code: RESOURCE_EXHAUSTED, reason: LIMIT_EXCEEDED}

  - name: a session of over 4 MiB comes in pieces
    requirement: S6
    steps:
      - {call: CreateSession, request: {documents: [{name: cloud, sketch: {}}]}, as: made}
      - {call: Edit, request: {session: $made.session, edits: $longPointsA}}
      - {call: Edit, request: {session: $made.session, edits: $longPointsB}}
      - {call: Edit, request: {session: $made.session, edits: $longPointsC}}
      - call: GetSession
        request: {session: $made.session}
        expect:
          each: !each {session: {id: $made.session, revision: 4}}
          whole.session.documents.cloud: {sketch.entities: !count 3000, diagnosis.freeEntities: !distinct 3000}

  - name: a watch that runs out of time leaves its session working
    requirement: S7
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - {call: Watch, request: {session: $made.session}, deadline: 0.1, error: {code: DEADLINE_EXCEEDED}}
      - {call: Edit, request: {session: $made.session, edits: $widen}, expect: {revision: 2}}

  - name: a kind or a value from a later version is refused
    requirement: S9
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - {call: Edit, request: {session: $made.session, edits: [{document: plate}]}, error: {code: INVALID_ARGUMENT}}
      - {call: Solve, request: {sketch: {entities: [{id: new}]}}, error: {code: INVALID_ARGUMENT, id: new}}
      - call: Solve
        request: {sketch: !merge [$triangle, {constraints: [{id: fromA, side: 99}]}]}
        error: {code: INVALID_ARGUMENT, id: fromA}

  - name: a drawing with no hint is solved the same way each time
    requirement: S10
    steps:
      - call: Solve
        request:
          sketch:
            entities: [{id: p, point: {}}, {id: q, point: {}}, {id: r, point: {}}]
            constraints:
              - {id: pq, distance: {entities: [p, q], value: 3}}
              - {id: qr, distance: {entities: [q, r], value: 4}}
              - {id: rp, distance: {entities: [r, p], value: 5}}
        copies: 4
        expect: {answers: !all [!count 4, !distinct 1, !each {status: SOLVE_STATUS_SOLVED}]}
