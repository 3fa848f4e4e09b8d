profile: enumerate
figures:
  freeTriangle: !merge [$triangle, {constraints: [{id: base, suppressed: true}, {id: ab, distance: {entities: [a, b], value: 4}}]}]
  # Three circles that lie outside each other, and a fourth that touches them all.
  apollonius:
    entities:
      - {id: a, point: {x: 0, y: 0}}
      - {id: b, point: {x: 10, y: 1}}
      - {id: c, point: {x: 4, y: 9}}
      - {id: o, point: {x: 4.5, y: 3}}
      - {id: first, circle: {center: a, radius: 1}}
      - {id: second, circle: {center: b, radius: 2}}
      - {id: third, circle: {center: c, radius: 1.5}}
      - {id: sought, circle: {center: o, radius: 4}}
    constraints:
      - {id: given, fixed: {entities: [first, second, third]}}
      - {id: t1, tangent: {entities: [sought, first]}}
      - {id: t2, tangent: {entities: [sought, second]}}
      - {id: t3, tangent: {entities: [sought, third]}}
  # A triangle on three bars, which ruler and compass cannot place.
  triad:
    entities:
      - {id: a, point: {x: 0, y: 0}}
      - {id: b, point: {x: 16, y: 0}}
      - {id: c, point: {x: 0, y: 10}}
      - {id: p, point: {x: -8, y: 12}}
      - {id: q, point: {x: 8, y: 13}}
      - {id: r, point: {x: 4, y: 22}}
    constraints:
      - {id: ground, fixed: {entities: [a, b, c]}}
      - {id: ap, distance: {entities: [a, p], value: 15}}
      - {id: bq, distance: {entities: [b, q], value: 15}}
      - {id: cr, distance: {entities: [c, r], value: 12}}
      - {id: pq, distance: {entities: [p, q], value: 17}}
      - {id: qr, distance: {entities: [q, r], value: 16.5}}
      - {id: rp, distance: {entities: [r, p], value: 21}}
  # The triangle with 40 more apexes, each of which may be above or below.
  fan: !merge
    - $triangle
    - entities: !repeat {times: 40, element: {id: "p#", point: {x: 0, y: 3}}}
    - constraints: !repeat {times: 40, element: {id: "a#", distance: {entities: [a, "p#"], value: 3}}}
    - constraints: !repeat {times: 40, element: {id: "b#", distance: {entities: [b, "p#"], value: 5}}}
cases:
  - name: a triangle has two solutions, with certificates
    requirement: S31
    steps:
      - call: Enumerate
        request: {source: {sketch: $triangle}}
        expect:
          "!enumerates": $triangle
          each.*.solution: !set
            - {certified: true, entities.apex.point: {x: 0, y: 3}}
            - {certified: true, entities.apex.point: {x: 0, y: -3}}

  - name: a rigid motion makes no new solution, and a mirror does
    requirement: S31
    steps:
      - call: Enumerate
        request: {source: {sketch: $freeTriangle}}
        expect:
          "!enumerates": $freeTriangle
          each.*.solution: !set
            - !congruent [{id: a, point: {}}, {id: b, point: {x: 4}}, {id: apex, point: {y: 3}}]
            - !congruent [{id: a, point: {}}, {id: b, point: {x: 4}}, {id: apex, point: {y: -3}}]

  - name: all eight circles of Apollonius are found
    requirement: S32
    steps:
      - call: Enumerate
        request: {source: {sketch: $apollonius}}
        expect:
          "!enumerates": $apollonius
          each.*.solution: !count 8
          last.summary: {complete: true, evidence: !not EVIDENCE_UNSPECIFIED}

  - name: every assembly of a triad is found
    requirement: S32
    steps:
      # Each handedness of the triangle gives a sextic in the angle by which it is turned. They have 8 real roots.
      - call: Enumerate
        request: {source: {sketch: $triad}}
        expect:
          "!enumerates": $triad
          each.*.solution: !count 8
          last.summary: {complete: true, complexCount: 12, paths.lost: 0}

  - name: a triangle that cannot close has no solution
    requirement: S32
    steps:
      - call: Enumerate
        request: {source: {sketch: !merge [$triangle, {constraints: [{id: fromB, distance: {value: 9}}]}]}}
        expect: {each.*.solution: [], last.summary.complete: true}

  - name: the first few of a trillion come at once, and are not called complete
    requirement: S32
    steps:
      - call: Enumerate
        request: {source: {sketch: $fan}, limit: 4}
        expect:
          "!enumerates": $fan
          each.*.solution.distance: !set [0, 6, 6, 6]
          last.summary: {complete: false, ending: ENDING_COUNT_LIMIT}

  - name: a search that runs out of time says so
    requirement: S7
    steps:
      - call: Enumerate
        request: {source: {sketch: $fan}, timeLimitSeconds: 0.03}
        expect: {last.summary: {complete: false, ending: ENDING_TIME_LIMIT}}

  - name: a search that is cancelled leaves its session as it was
    requirement: S8
    steps:
      - {call: CreateSession, request: {documents: [{name: fan, sketch: $fan}]}, as: made}
      - {open: Enumerate, request: {source: {stored: {session: $made.session}}}, as: search}
      - {receive: search, until: {solution: !present true}}
      - {cancel: search}
      - {call: Edit, request: {session: $made.session, edits: $addPoint, expectedRevision: 1}}

  - name: a sketch with freedoms says what is loose
    requirement: S32
    steps:
      - call: Enumerate
        request: {source: {sketch: !merge [$triangle, {constraints: [{id: fromB, suppressed: true}]}]}}
        expect: {each.*.solution: [], last.summary.looseEntities: [apex]}

  - name: an adopted solution survives the next edit, and is undone in one step
    requirement: S33
    steps:
      - {call: CreateSession, request: {documents: [{name: cart, sketch: $wheel}]}, as: made}
      - {call: Enumerate, request: {source: {stored: {session: $made.session}}}, expect: {last.summary.order: [0, 1]}, as: found}
      - {let: $found.each.*.solution, as: solutions}
      - call: Edit
        request: {session: $made.session, edits: [{adoptSolution: {entities: $solutions.1.entities}}]}
        expect: {change.documents.cart.sketch: {entities.hub.point.y: -1, constraints.touch.side: SIDE_RIGHT}}
      - call: Edit
        request: {session: $made.session, edits: [{setValue: {id: size, value: 7}}], tryOnly: true}
        expect: {change.documents.cart.sketch.entities.hub.point.y: -7}
      - {call: Undo, request: {session: $made.session}}
      - call: GetSession
        request: {session: $made.session}
        expect: {whole.session.documents.cart.sketch: {entities.hub.point.y: 1, constraints.touch.side: SIDE_LEFT}}

  - name: a plan builds a triangle in closed form, and a triad by paths
    requirement: S33
    steps:
      - call: GetPlan
        request: {source: {sketch: $triangle}}
        expect: {blocks.-1: {entities: [apex], constraints: !set [fromA, fromB], method: PLAN_METHOD_CONSTRUCTION, ways: 2}}
      - call: GetPlan
        request: {source: {sketch: $triad}}
        expect: {blocks.-1: {entities: !set [p, q, r], method: PLAN_METHOD_HOMOTOPY}}
