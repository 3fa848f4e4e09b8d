profile: core
cases:
  - name: a session is made, read and deleted
    requirement: S11
    steps:
      - call: CreateSession
        request: {documents: [{name: zeta, sketch: $rectangle}, {name: "α & <β>", sketch: $crank}, {name: eta, sketch: {}}]}
        expect: {change: {revision: 1, cause: CAUSE_CREATE, canUndo: false, documents: !each {added: true}}}
        as: made
      - call: GetSession
        request: {session: $made.session}
        expect:
          whole.session: !resultOf [$made.change]
          whole.session.documents.*.name: [eta, zeta, "α & <β>"]
          whole.session.documents.zeta.sketch: !solves $rectangle
      - {call: DeleteSession, request: {session: $made.session}}
      - {call: GetSession, request: {session: $made.session}, error: {code: NOT_FOUND}}
      - {call: DeleteSession, request: {session: $made.session}, error: {code: NOT_FOUND}}

  - name: sessions are listed in pages, in order of id
    requirement: S11
    steps:
      - {call: CreateSession, request: $withTriangle, copies: 3, expect: {answers.*.session: !distinct 3}}
      - {call: ListSessions, request: {pageSize: 2}, expect: {sessions: !count 2, nextPageToken: !present true}, as: first}
      - {call: ListSessions, request: {pageSize: 1, pageToken: $first.nextPageToken}, as: second}
      - let: [$first.sessions.0.id, $first.sessions.1.id, $second.sessions.0.id]
        expect: !all [!distinct 3, !ascending text]

  - name: sessions do not touch each other
    requirement: S11
    steps:
      - {call: CreateSession, request: $withRectangle, as: one}
      - {call: CreateSession, request: $withRectangle, as: other}
      - {call: Edit, request: {session: $one.session, edits: $widen, requestId: same}}
      - {call: GetSession, request: {session: $other.session}, expect: {whole.session: !resultOf [$other.change]}}
      - {call: Edit, request: {session: $other.session, edits: $heighten, requestId: same}, expect: {revision: 2}}

  - name: a batch with one bad edit changes nothing
    requirement: S12
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - call: Edit
        request: {session: $made.session, edits: !merge [$addPoint, $widen, [{removeConstraint: missing}]]}
        error: {code: INVALID_ARGUMENT, reason: UNKNOWN_ID, id: missing}
      - {call: GetSession, request: {session: $made.session}, expect: {whole.session: !resultOf [$made.change]}}

  - name: only the state after a batch must make sense
    requirement: S12
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - call: Edit
        request: {session: $made.session, edits: !merge [$contradict, [{removeConstraint: width}]]}
        expect: {outcome: EDIT_OUTCOME_APPLIED, revision: 2, change.documents.plate.sketch.entities.b.point.x: 45}

  - name: a stale write is aborted
    requirement: S13
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - {call: Edit, request: {session: $made.session, edits: $widen, expectedRevision: 1}, as: wide}
      - {let: {code: ABORTED, reason: STALE_REVISION}, as: stale}
      - {call: Edit, request: {session: $made.session, edits: $heighten, expectedRevision: 1}, error: $stale}
      - {call: Edit, request: {session: $made.session, edits: $heighten, expectedRevision: 0}, error: $stale}
      - {call: Undo, request: {session: $made.session, expectedRevision: 3}, error: $stale}
      - {call: DeleteSession, request: {session: $made.session, expectedRevision: 1}, error: $stale}
      - call: GetSession
        request: {session: $made.session}
        expect: {whole.session: !resultOf [$made.change, $wide.change]}

  - name: of writers who expect one revision, one wins
    requirement: S13
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - call: Edit
        request: {session: $made.session, edits: $widen, expectedRevision: 1}
        copies: 6
        expect: {answers: [{revision: 2}], errors: !each {code: ABORTED}}

  - name: a retried edit is applied once
    requirement: S14
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - {let: {session: $made.session, edits: $widen, requestId: first}, as: once}
      - {call: Edit, request: $once, as: wide}
      - {call: Edit, request: {session: $made.session, edits: [{setValue: {id: width, value: 60}}]}, as: wider}
      - {call: Edit, request: $once, expect: !same $wide}
      - call: GetSession
        request: {session: $made.session}
        expect: {whole.session: !resultOf [$made.change, $wide.change, $wider.change]}

  - name: a retry is not stale, even while the first try runs
    requirement: S14
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - call: Edit
        request: {session: $made.session, edits: $addPoint, expectedRevision: 1, requestId: first}
        copies: 6
        expect: {errors: [], answers: !all [!distinct 1, !each {revision: 2}]}

  - name: a retried creation makes one session
    requirement: S14
    steps:
      - call: CreateSession
        request: !merge [$withRectangle, {requestId: !unique create}]
        copies: 3
        expect: {errors: [], answers: !distinct 1}

  - name: a retried undo or redo takes one step
    requirement: S14
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - {call: Edit, request: {session: $made.session, edits: $widen}}
      - {call: Edit, request: {session: $made.session, edits: $heighten}}
      - {call: Undo, request: {session: $made.session, requestId: back}, as: undone}
      - {call: Undo, request: {session: $made.session, requestId: back}, expect: !same $undone}
      - {call: Redo, request: {session: $made.session, requestId: forth}, expect: {change.revision: 5}, as: redone}
      - {call: Redo, request: {session: $made.session, requestId: forth}, expect: !same $redone}

  - name: a request id cannot serve another request
    requirement: S14
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - {call: Edit, request: {session: $made.session, edits: $widen, requestId: first}}
      - call: Edit
        request: {session: $made.session, edits: $heighten, requestId: first}
        error: {code: INVALID_ARGUMENT, reason: REQUEST_ID_REUSED}

  - name: a change holds what moved, and no more
    requirement: S15
    steps:
      - call: CreateSession
        request: {documents: [{name: arm, sketch: $crank}, {name: plate, sketch: $rectangle}]}
        as: made
      - call: Edit
        request: {session: $made.session, edits: [{document: plate, setValue: {id: width, value: 72}}], requestId: mine}
        expect:
          change: {revision: 2, cause: CAUSE_EDIT, requestId: mine, documents.*.name: [plate]}
          change.documents.plate.sketch:
            entities: !set [{id: b, point: {x: 72, y: 0}}, {id: c, point: {x: 72, y: 30}}]
            constraints: !set [{id: width, length.value: 72}, {id: diagonal, distance.value: 78}]

  - name: the changes add up to the session
    requirement: S15
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - {call: Edit, request: {session: $made.session, edits: !merge [$addPoint, $widen]}, as: first}
      - {call: Edit, request: {session: $made.session, edits: [{removeEntity: {id: d, cascade: true}}]}, as: second}
      - call: Edit
        request:
          session: $made.session
          edits:
            - addConstraint: {id: meet, coincident: {entities: [p, c]}}
            - suppress: {id: width, suppressed: true}
            - changeConstraint: {id: height, distanceY: {entities: [b, c], value: 20}}
            - changeEntity: {id: ab, construction: true, segment: {start: a, end: b}}
            - addDocument: {name: arm, sketch: $crank}
        as: third
      - {call: Edit, request: {session: $made.session, edits: [{removeDocument: arm}]}, as: fourth}
      - call: GetSession
        request: {session: $made.session}
        expect:
          whole.session: !resultOf [$made.change, $first.change, $second.change, $third.change, $fourth.change]
          whole.session.documents.plate.sketch.entities.*.id: !set [a, b, c, p, ab, bc]

  - name: an edit that is only tried is answered and not kept
    requirement: S16
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - call: Edit
        request: {session: $made.session, edits: $widen, tryOnly: true}
        expect: {outcome: EDIT_OUTCOME_TRIED, revision: 1, change.documents.plate.sketch.entities.b.point.x: 50}
      - {call: GetSession, request: {session: $made.session}, expect: {whole.session: !resultOf [$made.change]}}

  - name: an edit that cannot be solved is refused, unless it is to be kept
    requirement: S16
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - call: Edit
        request: {session: $made.session, edits: $contradict}
        expect:
          outcome: EDIT_OUTCOME_REFUSED
          change.documents.plate.sketch.diagnosis.conflicting.0.constraints: !has [again, width]
      - {call: GetSession, request: {session: $made.session}, expect: {whole.session: !resultOf [$made.change]}}
      - call: Edit
        request: {session: $made.session, edits: $contradict, keepUnsolved: true}
        expect:
          revision: 2
          change.documents.plate.sketch: {status: SOLVE_STATUS_CONFLICTING, entities: []}

  - name: undo and redo restore every bit
    requirement: S17
    steps:
      - {call: CreateSession, request: $withTriangle, as: made}
      - {call: Edit, request: {session: $made.session, edits: [{setValue: {id: fromB, value: 4.1}}]}}
      - {call: GetSession, request: {session: $made.session}, as: before}
      - {call: Edit, request: {session: $made.session, edits: !merge [$addPoint, [{setValue: {id: fromA, value: 0.7}}]]}}
      - {call: GetSession, request: {session: $made.session}, as: after}
      - call: Undo
        request: {session: $made.session}
        expect: {change: {revision: 4, cause: CAUSE_UNDO, canUndo: true, canRedo: true}}
      - call: GetSession
        request: {session: $made.session}
        expect: {whole.session.documents: !same $before.whole.session.documents}
      - {call: Redo, request: {session: $made.session}, expect: {change: {revision: 5, cause: CAUSE_REDO, canRedo: false}}}
      - call: GetSession
        request: {session: $made.session}
        expect: {whole.session.documents: !same $after.whole.session.documents}

  - name: history has two ends, and an edit drops what could be redone
    requirement: S17
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - {call: Undo, request: {session: $made.session}, error: {code: FAILED_PRECONDITION, reason: NOTHING_TO_UNDO}}
      - {call: Edit, request: {session: $made.session, edits: $widen}}
      - {call: Undo, request: {session: $made.session}, expect: {change.canUndo: false}}
      - {call: Edit, request: {session: $made.session, edits: $heighten}, expect: {change.canRedo: false}}
      - {call: Redo, request: {session: $made.session}, error: {code: FAILED_PRECONDITION, reason: NOTHING_TO_REDO}}

  - name: a query of a stored document sees its present state, and changes nothing
    requirement: S19
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - {call: Edit, request: {session: $made.session, edits: [{removeConstraint: width}]}, as: loose}
      - call: GetMobility
        request: {source: {stored: {session: $made.session, expectedRevision: 2}}, entities: [b]}
        expect: {mobilities: [{degreesOfFreedom: 1}]}
      - call: GetMobility
        request: {source: {stored: {session: $made.session, expectedRevision: 1}}, entities: [b]}
        error: {code: ABORTED, reason: STALE_REVISION}
      - call: GetSession
        request: {session: $made.session}
        expect: {whole.session: !resultOf [$made.change, $loose.change]}
