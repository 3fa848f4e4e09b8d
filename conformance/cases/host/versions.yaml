profile: core
cases:
  - name: new fields are passed over
    requirement: H14
    steps:
      - {fault: new fields, on: CreateSession}
      - {fault: new fields, on: Edit}
      - {fault: new fields, on: GetSession}
      - {act: create, with: $withRectangle, as: mine}
      - {act: edit, with: {edits: $widen}}
      - agree: now
      - {act: open, with: {session: $mine.session.id}}
      - agree: now

  - name: new enum values are survived, and a new verdict is not shown as solved
    requirement: H14
    steps:
      - {act: create, with: $withRectangle}
      - {fault: new values, on: Edit}
      - {act: edit, with: {edits: $widen}, expect: {session.documents.plate.status: !not SOLVE_STATUS_SOLVED}}
      - {agree: now, except: [side, status]}

  - name: an entity of a new kind does not hide the others
    requirement: H14
    steps:
      - {fault: new entity, on: CreateSession}
      - {act: create, with: $withRectangle}
      - {act: edit, with: {edits: $widen}}
      - {agree: now, except: [from-a-later-version]}

  - name: a new reason for an error is passed on
    requirement: H14
    steps:
      - {act: create, with: $withRectangle}
      - {fault: refuse, on: Edit, code: FAILED_PRECONDITION, reason: FROM_A_LATER_VERSION}
      - {act: edit, with: {edits: $widen}, error: {code: FAILED_PRECONDITION, reason: FROM_A_LATER_VERSION}}
      - agree: now
