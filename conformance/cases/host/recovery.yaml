profile: core
cases:
  - name: an edit whose answer is lost twice is sent again unchanged
    requirement: H6
    steps:
      - {act: create, with: $withRectangle}
      - {fault: break, on: Edit, times: 2}
      - act: edit
        with: {edits: $addPoint}
        expect: {outcome: EDIT_OUTCOME_APPLIED, session.revision: 2}
        calls: {Edit.*.request: !all [!count 3, !distinct 1]}
      - agree: now

  - name: a lost answer makes no second session
    requirement: H6
    steps:
      - {fault: break, on: CreateSession, times: 1}
      - {act: create, with: $withRectangle, calls: {CreateSession.*.request: !all [!count 2, !distinct 1]}}
      - calls: {CreateSession.0.request.requestId: !present true}
      - agree: now

  - name: a lost answer does not undo or redo twice
    requirement: H6
    steps:
      - {act: create, with: $withRectangle}
      - {act: edit, with: {edits: $widen}}
      - {act: edit, with: {edits: $heighten}}
      - {fault: break, on: Undo, times: 1}
      - {fault: break, on: Redo, times: 1}
      - {act: undo, expect: {session.revision: 4}, calls: {Undo.*.request: !distinct 1}}
      - {act: redo, expect: {session.revision: 5}, calls: {Redo.*.request: !distinct 1}}
      - agree: now

  - name: the host goes on after a restart between edits
    requirement: H6
    steps:
      - {act: create, with: $withRectangle}
      - restart: 0
      - {act: edit, with: {edits: $widen}, expect: {session.revision: 2}}
      - agree: now

  - name: an edit survives a restart before its answer
    requirement: H6
    steps:
      - {act: create, with: $withRectangle}
      - {fault: restart, on: Edit, times: 1, seconds: 0.1}
      - {act: edit, with: {edits: $addPoint}, expect: {session.revision: 2}, calls: {Edit.*.request: !distinct 1}}
      - agree: now

  - name: the host pauses between tries
    requirement: H6
    steps:
      - {act: create, with: $withRectangle}
      - {fault: refuse, on: Edit, code: UNAVAILABLE, reason: STORE_FAILED, times: 3}
      - {act: edit, with: {edits: $widen}, mayFail: true, error: {code: UNAVAILABLE}}
      - calls: {Edit.2.began: !atLeast 0.02}
      - agree: now

  - name: each change names the revision that the user saw
    requirement: H8
    steps:
      - {act: create, with: $withRectangle}
      - {act: edit, with: {edits: $widen}, calls: {Edit.0.request.expectedRevision: 1}}
      - {act: undo, calls: {Undo.0.request.expectedRevision: 2}}
      - {act: redo, calls: {Redo.0.request.expectedRevision: 3}}

  - name: the host catches up after a stale edit
    requirement: H8
    steps:
      - {act: create, with: $withRectangle, as: mine}
      - {call: Edit, request: {session: $mine.session.id, edits: $addPoint}}
      - {call: Edit, request: {session: $mine.session.id, edits: [{removeConstraint: diagonal}]}}
      - {act: edit, with: {edits: $widen}, mayFail: true, error: {code: ABORTED, reason: STALE_REVISION}}
      - agree: now
      - {act: edit, with: {edits: $heighten}}
      - agree: now

  - name: the host catches up after a stale undo
    requirement: H8
    steps:
      - {act: create, with: $withRectangle, as: mine}
      - {act: edit, with: {edits: $widen}}
      - {call: Edit, request: {session: $mine.session.id, edits: $addPoint}}
      - {act: undo, mayFail: true, error: {code: ABORTED}}
      - agree: now
