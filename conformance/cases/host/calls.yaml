profile: core
cases:
  - name: every call has the token
    requirement: H1
    steps:
      - {call: CreateSession, request: $withRectangle, as: theirs}
      - {act: open, with: {session: $theirs.session}}
      - {act: create, with: $withRectangle}
      - {act: edit, with: {edits: $widen}}
      - {act: undo}
      - {act: redo}
      - calls: {all: !each {token: true}}

  - name: every call has a deadline
    requirement: H2
    steps:
      - {call: CreateSession, request: $withRectangle, as: theirs}
      - {act: open, with: {session: $theirs.session}}
      - {act: create, with: $withRectangle}
      - {act: edit, with: {edits: $widen}}
      - {act: undo}
      - {act: redo}
      - calls:
          CreateSession: !each {deadline: true}
          Edit: !each {deadline: true}
          Undo: !each {deadline: true}
          Redo: !each {deadline: true}
          GetSession: !not [!has [{deadline: false}]]

  - name: an edit that is never answered is given up
    requirement: H2
    steps:
      - {act: create, with: $withRectangle}
      - {fault: swallow, on: Edit, times: 1}
      - {act: edit, with: {edits: $widen, timeout: 0.3}, mayFail: true, error: {code: DEADLINE_EXCEEDED}}
      - await: {Edit: !each {open: false}}
      - calls: {Edit.*.request.requestId: !distinct [!atMost 1]}

  - name: each change has a request id of its own
    requirement: H5
    steps:
      - {act: create, with: $withRectangle}
      - {act: create, with: $withRectangle}
      - {act: edit, with: {edits: $widen}}
      - {act: undo}
      - {act: redo}
      - {act: undo}
      - {act: edit, with: {edits: $widen}}
      - calls:
          all.*.request.requestId: !all [!each [!present true], !distinct 7]
      - agree: now

  - name: a refusal is reported with its reason and id, and not sent again
    requirement: H7
    steps:
      - {act: create, with: $withRectangle}
      - act: edit
        with: {edits: [{setValue: {id: größe, value: 5}}]}
        error: {code: INVALID_ARGUMENT, reason: UNKNOWN_ID, id: größe}
        calls: {Edit: !count 1}
      - agree: now
      - {act: edit, with: {edits: $widen}}
      - agree: now

  - name: a session that is gone is reported
    requirement: H7
    steps:
      - {act: create, with: $withRectangle, as: mine}
      - {call: DeleteSession, request: {session: $mine.session.id}}
      - act: edit
        with: {edits: $widen}
        error: {code: NOT_FOUND, reason: SESSION_NOT_FOUND}
        calls: {Edit: !count 1}

  - name: a wrong token is reported, and not tried again
    requirement: H7
    steps:
      - {fault: refuse, on: CreateSession, code: UNAUTHENTICATED, reason: BAD_TOKEN}
      - act: create
        with: $withRectangle
        error: {code: UNAUTHENTICATED, reason: BAD_TOKEN}
        calls: {CreateSession: !count 1}
