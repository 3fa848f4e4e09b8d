profile: watch
cases:
  - name: a watcher gets a snapshot, and then every change that was kept
    requirement: S18
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - {open: Watch, request: {session: $made.session}, as: watch}
      - {receive: watch, until: {more: false}, expect: {whole.snapshot: !resultOf [$made.change]}}
      - {call: Edit, request: {session: $made.session, edits: $widen, requestId: mine}, as: wide}
      - {call: Edit, request: {session: $made.session, edits: $heighten, tryOnly: true}}
      - {call: Edit, request: {session: $made.session, edits: $contradict}}
      - {call: Edit, request: {session: $made.session, edits: $widen, requestId: mine}}
      - {call: Undo, request: {session: $made.session}, as: undone}
      - {receive: watch, until: {more: false}, expect: {whole.change: !same $wide.change}}
      - {receive: watch, until: {more: false}, expect: {whole.change: !same $undone.change}}

  - name: a watcher goes on from its own revision
    requirement: S18
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - {call: Edit, request: {session: $made.session, edits: $widen}}
      - {call: Edit, request: {session: $made.session, edits: $heighten}}
      - {open: Watch, request: {session: $made.session, afterRevision: 2}, as: watch}
      - {call: Edit, request: {session: $made.session, edits: $addPoint}}
      - {receive: watch, until: {change.revision: 4}, expect: {each.*.change.revision: [3, 4], each: !count 2}}

  - name: changes that race arrive in order and without gaps
    requirement: S18
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - {open: Watch, request: {session: $made.session, afterRevision: 1}, as: watch}
      - {call: Edit, request: {session: $made.session, edits: $widen}, copies: 6, expect: {errors: []}}
      - {receive: watch, until: {change.revision: 7}, expect: {each.*.change.revision: [2, 3, 4, 5, 6, 7]}}

  - name: a watch ends with its session
    requirement: S18
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - {open: Watch, request: {session: $made.session}, as: watch}
      - {receive: watch}
      - {call: DeleteSession, request: {session: $made.session}}
      - {finish: watch, error: {code: NOT_FOUND, reason: SESSION_NOT_FOUND}}

  - name: a watcher that leaves does not disturb another
    requirement: S8
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - {open: Watch, request: {session: $made.session}, as: leaving}
      - {open: Watch, request: {session: $made.session, afterRevision: 1}, as: staying}
      - {receive: leaving}
      - {cancel: leaving}
      - {call: Edit, request: {session: $made.session, edits: $widen}}
      - {receive: staying, expect: {change.revision: 2}}
