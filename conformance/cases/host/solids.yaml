profile: solids
cases:
  - name: changes to a model are applied
    requirement: H3
    steps:
      - {act: create, with: $withBall}
      - agree: now
      - {act: edit, with: {edits: $drillBall}, calls: {GetSession: []}}
      - agree: now
      - {act: edit, with: {edits: [{changeNode: {id: ball, ball: {center: [0, 0, 0], radius: 1.5}}}]}}
      - agree: now
      - {act: undo}
      - {act: undo}
      - agree: now

  - name: a model that comes in pieces is merged
    requirement: H9
    steps:
      - {call: CreateSession, request: $withBall, as: theirs}
      - {call: Edit, request: {session: $theirs.session, edits: $drillBall}}
      - {fault: split, on: GetSession}
      - {act: open, with: {session: $theirs.session}}
      - agree: now
