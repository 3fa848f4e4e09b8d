profile: drag
figures:
  tip: {document: plate, grips: [{entity: tip}]}
  up: {targets: [{place: {x: 12, y: 16}}]}
  higher: {targets: [{place: {x: 0, y: 20}}]}
cases:
  - name: a drag has the token
    requirement: H1
    steps:
      - {act: create, with: $withCrank}
      - {act: grab, with: $tip, calls: {Drag: !each {token: true}}}

  - name: the end of a drag has a request id
    requirement: H5
    steps:
      - {act: create, with: $withCrank}
      - {act: grab, with: $tip}
      - {act: move, with: $up}
      - {act: release}
      - calls: {Drag.0.requests.-1.end.requestId: !present true}

  - name: frames show where the solver put things, and the end is kept
    requirement: H12
    steps:
      - {act: create, with: $withCrank}
      - {act: grab, with: $tip}
      - act: move
        with: $up
        expect:
          session.documents.plate.sketch:
            entities.tip.point: {x: 6, y: 8}
            entities.stray.point: {x: -20, y: -20}
            constraints.rise.distanceY.value: 8
      - {act: move, with: $higher, expect: {session.documents.plate.sketch.entities.tip.point: {x: 0, y: 10}}}
      - {act: release, expect: {session.revision: 2}, calls: {GetSession: []}}
      - agree: now

  - name: a cancelled drag leaves no trace
    requirement: H12
    steps:
      - {act: create, with: $withCrank}
      - {act: grab, with: $tip}
      - {act: move, with: $up}
      - {act: cancel, expect: {session.revision: 1}}
      - agree: now

  - name: a drag that breaks leaves no trace
    requirement: H12
    steps:
      - {act: create, with: $withCrank}
      - {fault: break, on: Drag, after: 2}
      - {act: grab, with: $tip}
      - {act: move, with: $up}
      - {act: move, with: $higher, error: {code: UNAVAILABLE}}
      - agree: now

  - name: the host catches up when the answer to the end is lost
    requirement: H12
    steps:
      - {act: create, with: $withCrank}
      - {fault: break, on: Drag, after: 2}
      - {act: grab, with: $tip}
      - {act: move, with: $up}
      - {act: release, mayFail: true, expect: {session.revision: 2}}
      - agree: now

  - name: the host catches up when another changed the sketch in mid-drag
    requirement: H12
    steps:
      - {act: create, with: $withCrank, as: mine}
      - {act: grab, with: $tip}
      - {act: move, with: $up}
      - {call: Edit, request: {session: $mine.session.id, edits: [{setValue: {id: arm, value: 12}}]}}
      - {act: release, error: {code: ABORTED}}
      - agree: now

  - name: an abandoned drag is cancelled
    requirement: H13
    steps:
      - {act: create, with: $withCrank}
      - {act: grab, with: $tip}
      - {act: cancel}
      - await: {Drag: [{abandoned: true}]}
      - {act: grab, with: $tip}
      - {act: close}
      - await: {Drag: [{abandoned: true}, {abandoned: true}]}
