profile: watch
cases:
  - name: a watch has the token
    requirement: H1
    steps:
      - {act: create, with: $withRectangle}
      - {act: watch}
      - await: {Watch: !count [!atLeast 1]}
      - calls: {Watch: !each {token: true}}

  - name: the changes of others arrive, among the host's own
    requirement: H10
    steps:
      - {act: create, with: $withRectangle, as: mine}
      - {act: watch}
      - {act: edit, with: {edits: $addPoint}}
      - {call: Edit, request: {session: $mine.session.id, edits: $widen}}
      - agree: soon
      - {act: edit, with: {edits: $heighten}}
      - {call: Undo, request: {session: $mine.session.id}}
      - agree: soon

  - name: a slow stream does not take the copy back
    requirement: H10
    steps:
      - {act: create, with: $withRectangle, as: mine}
      - {fault: hold, on: Watch}
      - {act: watch}
      - await: {Watch.0.request: !present true}
      - {act: edit, with: {edits: $widen}}
      - {act: edit, with: {edits: [{setValue: {id: width, value: 60}}]}}
      - release: 1
      - pause: 0.15
      - {act: view}
      - agree: now
      - release: all
      - {call: Edit, request: {session: $mine.session.id, edits: $addPoint}}
      - agree: soon

  - name: a snapshot replaces the copy
    requirement: H10
    steps:
      - {act: create, with: $withRectangle, as: mine}
      - {call: Edit, request: {session: $mine.session.id, edits: [{removeEntity: {id: d, cascade: true}}]}}
      - {fault: forget, on: Watch}
      - {fault: split, on: Watch}
      - {act: watch}
      - agree: soon

  - name: a change that comes in pieces is applied whole
    requirement: H9
    steps:
      - {act: create, with: $withRectangle, as: mine}
      - {fault: split, on: Watch}
      - {act: watch}
      - call: Edit
        request:
          session: $mine.session.id
          edits: [{setValue: {id: width, value: 50}}, {addDocument: {name: arm, sketch: $crank}}]
      - agree: soon

  - name: a broken watch is resumed from the last whole change
    requirement: H11
    steps:
      - {act: create, with: $withRectangle, as: mine}
      - {fault: split, on: Watch}
      - {fault: break, on: Watch, after: 3, times: 1}
      - {act: watch}
      - {call: Edit, request: {session: $mine.session.id, edits: $addPoint}}
      - {call: Edit, request: {session: $mine.session.id, edits: $widen}}
      - agree: soon
      - calls: {Watch.*.request.afterRevision: [1, 2]}

  - name: a watch outlives a restart
    requirement: H11
    steps:
      - {act: create, with: $withRectangle, as: mine}
      - {act: watch}
      - await: {Watch.0.request: !present true}
      - restart: 0
      - {call: Edit, request: {session: $mine.session.id, edits: $widen}}
      - agree: soon

  - name: closing cancels the watch and keeps the session
    requirement: H13
    steps:
      - {act: create, with: $withRectangle, as: mine}
      - {act: watch}
      - await: {Watch.0.request: !present true}
      - {act: close}
      - await: {Watch: !each {abandoned: true}}
      - {call: GetSession, request: {session: $mine.session.id}}

  - name: a new kind of event is skipped
    requirement: H14
    steps:
      - {act: create, with: $withRectangle, as: mine}
      - {fault: new event, on: Watch}
      - {act: watch}
      - {call: Edit, request: {session: $mine.session.id, edits: $widen}}
      - agree: soon
