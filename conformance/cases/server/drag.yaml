profile: drag
figures:
  up: {frame: {sequence: 1, targets: [{place: {x: 12, y: 16}}]}}
  fourBar:
    entities:
      - {id: a, point: {x: 0, y: 0}}
      - {id: d, point: {x: 8, y: 0}}
      - {id: b, point: {x: 2, y: 0}}
      - {id: c, point: {x: 5, y: 5.196152422706632}}
    constraints:
      - {id: ground, fixed: {entities: [a, d]}}
      - {id: crank, distance: {entities: [a, b], value: 2}}
      - {id: coupler, distance: {entities: [b, c], value: 6}}
      - {id: rocker, distance: {entities: [c, d], value: 6}}
cases:
  - name: a target out of reach gives the nearest place
    requirement: S25
    steps:
      - {open: Drag, request: {start: {source: {sketch: $crank}, grips: [{entity: tip}]}}, as: drag}
      - {receive: drag, expect: {started.revision: 0}}
      - {send: drag, request: $up}
      - receive: drag
        expect:
          moved: {sequence: 1, reached: false, entities: [{id: tip, point: {x: 6, y: 8}}]}
          moved.constraints.rise.distanceY.value: 8
      - {send: drag, request: {frame: {sequence: 2, targets: [{place: {x: 0, y: 10}}]}}}
      - {receive: drag, expect: {moved: {sequence: 2, reached: true, entities.tip.point: {x: 0, y: 10}}}}

  - name: a linkage meets its constraints in every frame, and comes round on its branch
    requirement: S25
    steps:
      - {open: Drag, request: {start: {source: {sketch: $fourBar}, grips: [{entity: b}]}}, as: drag}
      - {receive: drag}
      - {send: drag, request: {frame: {targets: [{place: {x: 0, y: 2}}]}}}
      - {receive: drag, expect: {moved: !solves $fourBar, moved.reached: true}}
      - {send: drag, request: {frame: {targets: [{place: {x: -2, y: 0}}]}}}
      - {receive: drag, expect: {moved: !solves $fourBar, moved.entities.c.point: {x: 3, y: 3.3166248}}}
      - {send: drag, request: {frame: {targets: [{place: {x: 0, y: -2}}]}}}
      - {receive: drag, expect: {moved: !solves $fourBar}}
      - {send: drag, request: {frame: {targets: [{place: {x: 2, y: 0}}]}}}
      - {receive: drag, expect: {moved.entities.c.point: {x: 5, y: 5.1961524}}}

  - name: of a burst of frames the last is never skipped
    requirement: S25
    steps:
      - call: Drag
        requests: !merge
          - [{start: {source: {sketch: $crank}, grips: [{entity: stray}]}}]
          - !repeat {times: 200, element: {frame: {sequence: "#+", targets: [{place: {x: "#+", y: 1}}]}}}
          - [{end: {}}]
        expect:
          each.*.moved.sequence: !all [!ascending numbers, {-1: 200}]
          last.ended.documents.0.sketch.entities: [{id: stray, point: {x: 200, y: 1}}]

  - name: a drag is stored at its end, as one step of undo
    requirement: S26
    steps:
      - {call: CreateSession, request: $withCrank, as: made}
      - {open: Drag, request: {start: {source: {stored: {session: $made.session}}, grips: [{entity: tip}]}}, as: drag}
      - {receive: drag, expect: {started.revision: 1}}
      - {send: drag, request: $up}
      - {receive: drag}
      - {call: GetSession, request: {session: $made.session}, expect: {whole.session: !resultOf [$made.change]}}
      - {send: drag, requests: [{frame: {targets: [{place: {x: 0, y: 10}}]}}, {end: {requestId: mine}}]}
      - {finish: drag, expect: {last.ended: {revision: 2, cause: CAUSE_DRAG, requestId: mine}}, as: dragged}
      - call: GetSession
        request: {session: $made.session}
        expect: {whole.session: !resultOf [$made.change, $dragged.last.ended]}
      - call: Undo
        request: {session: $made.session}
        expect: {change: {canUndo: false, documents.plate.sketch.entities: [{id: tip, point: {x: 10, y: 0}}]}}

  - name: a drag of a sketch that has changed is aborted
    requirement: S26
    steps:
      - {call: CreateSession, request: $withCrank, as: made}
      - {open: Drag, requests: [{start: {source: {stored: {session: $made.session}}, grips: [{entity: tip}]}}, $up], as: drag}
      - {receive: drag, until: {moved: !present true}}
      - {call: Edit, request: {session: $made.session, edits: [{setValue: {id: arm, value: 12}}]}, as: edited}
      - {send: drag, request: {end: {}}}
      - {finish: drag, error: {code: ABORTED}}
      - call: GetSession
        request: {session: $made.session}
        expect: {whole.session: !resultOf [$made.change, $edited.change]}

  - name: a drag that is cancelled or closed stores nothing
    requirement: S8
    steps:
      - {call: CreateSession, request: $withCrank, as: made}
      - {let: [{start: {source: {stored: {session: $made.session}}, grips: [{entity: tip}]}}, $up], as: steps}
      - {open: Drag, requests: $steps, as: drag}
      - {receive: drag, until: {moved: !present true}}
      - {cancel: drag}
      - {call: Drag, requests: $steps, expect: {each.*.ended: []}}
      - {call: GetSession, request: {session: $made.session}, expect: {whole.session: !resultOf [$made.change]}}

  - name: a frame before the start is refused
    requirement: S3
    steps:
      - {call: Drag, request: $up, error: {code: INVALID_ARGUMENT, reason: BAD_VALUE}}
