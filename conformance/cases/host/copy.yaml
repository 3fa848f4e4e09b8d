profile: core
cases:
  - name: a new session shows the solved sketch, not the drawing
    requirement: H3
    steps:
      - act: create
        with:
          documents:
            - name: plate
              sketch: !merge [$rectangle, {entities: [{id: c, point: {x: 43, y: 28}}]}]
        expect: {session.documents.plate.sketch.entities.c.point: {x: 40, y: 30}}
      - agree: now

  - name: what an edit moved is applied, and the rest is kept
    requirement: H3
    steps:
      - {act: create, with: $withRectangle}
      - act: edit
        with: {edits: $widen}
        expect: {outcome: EDIT_OUTCOME_APPLIED, session.documents.plate.sketch.entities.c.point.x: 50}
        calls: {GetSession: []}
      - agree: now

  - name: a coordinate that becomes zero is applied
    requirement: H3
    steps:
      - {act: create, with: $withCrank}
      - {act: edit, with: {edits: [{changeEntity: {id: stray, point: {x: 0, y: 0}}}]}}
      - agree: now

  - name: additions and removals are applied
    requirement: H3
    steps:
      - {act: create, with: $withRectangle}
      - act: edit
        with:
          edits:
            - addEntity: {id: "穴 <1>", point: {x: 7, y: 9}}
            - addEntity: {id: hole, circle: {center: "穴 <1>", radius: 2}}
            - addConstraint: {id: bore, radius: {entities: [hole], value: 3}}
      - agree: now
      - {act: edit, with: {edits: [{removeEntity: {id: d, cascade: true}}]}}
      - agree: now

  - name: the diagnosis follows each change
    requirement: H3
    steps:
      - {act: create, with: $withRectangle}
      - {act: edit, with: {edits: $addPoint}}
      - {act: edit, with: {edits: [{removeConstraint: width}]}}
      - agree: now
      - {act: edit, with: {edits: [{addConstraint: {id: hold, fixed: {entities: [p]}}}]}}
      - agree: now
      - {act: edit, with: {edits: [{addConstraint: {id: twice, parallel: {entities: [ab, cd]}}}]}}
      - agree: now
      - {act: edit, with: {edits: [{removeConstraint: twice}]}}
      - agree: now

  - name: documents are added, replaced and removed
    requirement: H3
    steps:
      - {act: create, with: $withRectangle}
      - {act: edit, with: {edits: [{addDocument: {name: arm, sketch: $crank}}]}}
      - agree: now
      - {act: edit, with: {edits: [{removeDocument: plate}, {addDocument: {name: plate, sketch: $triangle}}]}}
      - agree: now
      - {act: edit, with: {edits: [{removeDocument: arm}]}}
      - agree: now

  - name: undo and redo are applied like any change
    requirement: H3
    steps:
      - {act: create, with: $withRectangle}
      - {act: edit, with: {edits: $addPoint}}
      - {act: undo, calls: {GetSession: []}}
      - agree: now
      - {act: redo, calls: {GetSession: []}}
      - agree: now

  - name: an edit that was only tried changes nothing
    requirement: H4
    steps:
      - {act: create, with: $withRectangle}
      - {act: edit, with: {edits: $widen, tryOnly: true}, expect: {outcome: EDIT_OUTCOME_TRIED, session.revision: 1}}
      - agree: now

  - name: a refused edit changes nothing, and one that is kept unsolved does
    requirement: H4
    steps:
      - {act: create, with: $withRectangle}
      - {act: edit, with: {edits: $contradict}, expect: {outcome: EDIT_OUTCOME_REFUSED}}
      - agree: now
      - {act: edit, with: {edits: $contradict, keepUnsolved: true}, expect: {outcome: EDIT_OUTCOME_APPLIED}}
      - agree: now

  - name: a session that comes in pieces is merged
    requirement: H9
    steps:
      - call: CreateSession
        request: {documents: [{name: arm, sketch: $crank}, {name: plate, sketch: $rectangle}]}
        as: theirs
      - {fault: split, on: GetSession}
      - {fault: delay, on: GetSession, seconds: 0.02}
      - {act: open, with: {session: $theirs.session}}
      - agree: now

  - name: the pieces before a break are dropped
    requirement: H9
    steps:
      - {call: CreateSession, request: $withRectangle, as: theirs}
      - {fault: split, on: GetSession}
      - {fault: break, on: GetSession, after: 1, times: 1}
      - {act: open, with: {session: $theirs.session}}
      - agree: now
