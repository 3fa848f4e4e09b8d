profile: core
figures:
  roughRectangle: !merge
    - $rectangle
    - entities: [{id: b, point: {x: 37, y: 2}}, {id: c, point: {x: 44, y: 27}}, {id: d, point: {x: -3, y: 33}}]
  # Two half circles joined by two lines, drawn roughly.
  slot:
    entities:
      - {id: leftCenter, point: {x: 0, y: 0}}
      - {id: rightCenter, point: {x: 29, y: 1}}
      - {id: p, point: {x: 0.5, y: 5.5}}
      - {id: q, point: {x: -0.4, y: -4.6}}
      - {id: r, point: {x: 29, y: -4}}
      - {id: s, point: {x: 30, y: 6}}
      - {id: leftEnd, arc: {center: leftCenter, start: p, end: q}}
      - {id: under, segment: {start: q, end: r}}
      - {id: rightEnd, arc: {center: rightCenter, start: r, end: s}}
      - {id: over, segment: {start: s, end: p}}
    constraints:
      - {id: pin, fixed: {entities: [leftCenter]}}
      - {id: level, horizontal: {entities: [leftCenter, rightCenter]}}
      - {id: span, distance: {entities: [leftCenter, rightCenter], value: 30}}
      - {id: bore, diameter: {entities: [leftEnd], value: 10}}
      - {id: alike, equal: {entities: [leftEnd, rightEnd]}}
      - {id: t1, tangent: {entities: [leftEnd, under]}}
      - {id: t2, tangent: {entities: [under, rightEnd]}}
      - {id: t3, tangent: {entities: [rightEnd, over]}}
      - {id: t4, tangent: {entities: [over, leftEnd]}}
  # The kinds of constraint that the other figures lack.
  gable:
    entities:
      - {id: a, point: {x: 0, y: 0}}
      - {id: b, point: {x: 21, y: 1}}
      - {id: m, point: {x: 9, y: -1}}
      - {id: top, point: {x: 11, y: 9}}
      - {id: left, point: {x: 4, y: 5}}
      - {id: right, point: {x: 16, y: 4}}
      - {id: beyond, point: {x: 26, y: 1}}
      - {id: eye, point: {x: 10.5, y: 4}}
      - {id: hub, point: {x: 9.5, y: 3}}
      - {id: twin, point: {x: 12, y: 11}}
      - {id: base, segment: {start: a, end: b}}
      - {id: post, segment: {start: m, end: top}}
      - {id: rafter, segment: {start: a, end: top}}
      - {id: tie, segment: {start: left, end: right}}
      - {id: window, circle: {center: eye, radius: 1}}
      - {id: frame, circle: {center: hub, radius: 2}}
    constraints:
      - {id: c1, fixed: {entities: [a]}}
      - {id: c2, distanceX: {entities: [a, b], value: 20}}
      - {id: c3, distanceY: {entities: [b], value: 0}}
      - {id: c4, midpoint: {entities: [m, base]}}
      - {id: c5, perpendicular: {entities: [base, post]}}
      - {id: c6, angle: {entities: [base, rafter], value: 0.7}}
      - {id: c7, on: {entities: [left, rafter]}}
      - {id: c8, symmetric: {entities: [left, right, post]}}
      - {id: c9, distance: {entities: [left, base], value: 4}}
      - {id: c10, collinear: {entities: [a, b, beyond]}}
      - {id: c11, concentric: {entities: [window, frame]}}
      - {id: c12, radius: {entities: [window], value: 1.25}}
      - {id: c13, tangent: {entities: [frame, base]}}
      - {id: c14, coincident: {entities: [top, twin]}}
  # Two bars of length 5, which meet at a knee on the right.
  knee:
    entities:
      - {id: foot, point: {x: 0, y: 0}}
      - {id: hip, point: {x: 0, y: 8}}
      - {id: knee, point: {x: 3, y: 4}}
    constraints:
      - {id: pin, fixed: {entities: [foot]}}
      - {id: reach, distance: {entities: [foot, hip], value: 8}}
      - {id: shin, distance: {entities: [foot, knee], value: 5}}
      - {id: thigh, distance: {entities: [hip, knee], value: 5}}
cases:
  - name: a rough rectangle is solved
    requirement: S20
    steps:
      - call: Solve
        request: {sketch: $roughRectangle}
        expect:
          status: SOLVE_STATUS_SOLVED
          sketch: !solves $roughRectangle
          sketch.entities: !count 8
          sketch.constraints.diagonal.distance.value: 50

  - name: a slot is solved with its tangencies, and none is called redundant
    requirement: S20
    steps:
      - call: Solve
        request: {sketch: $slot}
        expect:
          status: SOLVE_STATUS_SOLVED
          sketch: !solves $slot
          sketch.entities.s.point: {x: 30, y: 5}
          diagnosis: {degreesOfFreedom: 0, redundant: []}

  - name: every kind of flat constraint is met
    requirement: S20
    steps:
      - {call: Solve, request: {sketch: $gable}, expect: {status: SOLVE_STATUS_SOLVED, sketch: !solves $gable}}

  - name: the unit and the distance from the origin do not matter
    requirement: S20
    steps:
      - let: !merge
          - $triangle
          - entities: [{id: b, point: {x: 4e-6}}, {id: apex, point: {x: 1e-6, y: 2e-6}}]
            constraints: [{id: fromA, distance: {value: 3e-6}}, {id: fromB, distance: {value: 5e-6}}]
        as: tiny
      - {call: Solve, request: {sketch: $tiny}, expect: {status: SOLVE_STATUS_SOLVED, sketch: !solves $tiny}}
      - let: !merge
          - $triangle
          - entities:
              - {id: a, point: {x: 1e6, y: 1e6}}
              - {id: b, point: {x: 1000004, y: 1e6}}
              - {id: apex, point: {x: 1000001, y: 1000002}}
        as: far
      - {call: Solve, request: {sketch: $far}, expect: {status: SOLVE_STATUS_SOLVED, sketch: !solves $far}}

  - name: a segment is not shrunk to nothing
    requirement: S20
    steps:
      - call: Solve
        request:
          sketch:
            entities: [{id: a, point: {}}, {id: b, point: {x: 3, y: 2}}, {id: ab, segment: {start: a, end: b}}]
            constraints: [{id: level, horizontal: {entities: [ab]}}, {id: plumb, vertical: {entities: [ab]}}]
        expect: {status: SOLVE_STATUS_CONFLICTING}

  - name: the solution is on the side drawn
    requirement: S21
    steps:
      - call: Solve
        request: {sketch: !merge [$triangle, {entities: [{id: apex, point: {x: 2, y: 0.5}}]}]}
        expect: {sketch.entities.apex.point: {x: 0, y: 3}}
      - call: Solve
        request: {sketch: !merge [$triangle, {entities: [{id: apex, point: {x: 2, y: -0.5}}]}]}
        expect: {sketch.entities.apex.point: {x: 0, y: -3}}

  - name: a large edit does not flip
    requirement: S21
    steps:
      - {call: CreateSession, request: {documents: [{name: slot, sketch: $slot}]}, as: made}
      - call: Edit
        request: {session: $made.session, edits: [{setValue: {id: bore, value: 400}}, {setValue: {id: span, value: 2}}]}
        expect: {change.documents.slot.sketch.entities: {s.point: {x: 2, y: 200}, q.point: {x: 0, y: -200}}}

  - name: a side is stored, and is flipped on request
    requirement: S21
    steps:
      - call: Solve
        request: {sketch: $wheel, setValues: [{id: size, value: 80}]}
        expect: {sketch: {constraints.touch.side: SIDE_LEFT, entities.hub.point.y: 80}}
      - call: Solve
        request: {sketch: !merge [$wheel, {constraints: [{id: touch, side: SIDE_RIGHT}]}]}
        expect: {status: SOLVE_STATUS_SOLVED, sketch.entities.hub.point.y: -1}

  - name: a dimension that cannot get there says how far it can
    requirement: S21
    steps:
      - {call: CreateSession, request: {documents: [{name: leg, sketch: $knee}]}, as: made}
      - call: Edit
        request: {session: $made.session, edits: [{setValue: {id: reach, value: 12}}]}
        expect:
          outcome: EDIT_OUTCOME_REFUSED
          change.documents.leg.sketch.limits: [{id: reach, reachable: !all [!atLeast 9.99, !atMost 10.000001]}]

  - name: a sketch that is solved already is not moved
    requirement: S22
    steps:
      - {call: Solve, request: {sketch: $gable}, as: once}
      - {call: Solve, request: {sketch: $once.sketch}, expect: {sketch.entities: !same $once.sketch.entities}}

  - name: the motion is the least, by weight
    requirement: S22
    steps:
      - call: CreateSession
        request: {documents: [{name: pair, sketch: !merge [$crank, {entities: [{id: far, point: {x: -10, y: -20}}]}]}]}
        as: made
      - call: Edit
        request:
          session: $made.session
          edits: [{addConstraint: {id: meet, coincident: {entities: [stray, far]}}}, {weigh: {id: far, weight: 9}}]
        expect:
          change.documents.pair.sketch.entities: !set
            - {id: stray, point: {x: -11, y: -20}}
            - {id: far, point: {x: -11, y: -20}}

  - name: freedoms are counted, and the free entities named
    requirement: S23
    steps:
      - {call: Solve, request: {sketch: $rectangle}, expect: {diagnosis: {degreesOfFreedom: 0, freeEntities: []}}}
      - call: Solve
        request: {sketch: $crank}
        expect: {diagnosis: {degreesOfFreedom: 3, freeEntities: !set [tip, stray]}}
      - call: Solve
        request: {sketch: !merge [$knee, {constraints: [{id: pin, suppressed: true}]}]}
        expect: {diagnosis.degreesOfFreedom: 3}

  - name: a point on a crank can only move across it
    requirement: S23
    steps:
      - call: GetMobility
        request: {source: {sketch: $crank}, entities: [tip, hub, stray]}
        expect:
          mobilities.*.degreesOfFreedom: [1, 0, 2]
          mobilities.0.motions: [{velocities: [{entity: tip, velocity: {x: 0, y: !not 0}}]}]

  - name: a constraint that others imply is named with them, and only them
    requirement: S24
    steps:
      - call: Solve
        request: {sketch: !merge [$rectangle, {constraints: [{id: square, perpendicular: {entities: [ab, bc]}}]}]}
        expect:
          status: SOLVE_STATUS_SOLVED
          diagnosis.redundant: [{constraints: !set [floor, right, square], explanation: !present true}]
          diagnosis.conflicting: []

  - name: two conflicts are named apart, each by a minimal set
    requirement: S24
    steps:
      - call: Solve
        request:
          sketch:
            entities: [{id: a, point: {}}, {id: b, point: {x: 3}}, {id: c, point: {x: 7, y: 4}}]
            constraints:
              - {id: x1, distanceX: {entities: [a, b], value: 3}}
              - {id: x2, distanceX: {entities: [b, c], value: 4}}
              - {id: x3, distanceX: {entities: [a, c], value: 8}}
              - {id: y1, horizontal: {entities: [a, b]}}
              - {id: y2, distanceY: {entities: [a, b], value: 1}}
              - {id: innocent, distanceY: {entities: [b, c], value: 4}}
        expect:
          status: SOLVE_STATUS_CONFLICTING
          diagnosis.conflicting: !set [{constraints: !set [x1, x2, x3]}, {constraints: !set [y1, y2]}]

  - name: a bend passes through straight
    requirement: S21
    steps:
      - call: Solve
        request:
          sketch:
            entities:
              - {id: a, point: {x: -2}}
              - {id: b, point: {x: 2}}
              - {id: p, point: {y: -1}}
              - {id: bow, bend: {start: a, end: b, bulge: 0.5}}
            constraints:
              - {id: ends, fixed: {entities: [a, b]}}
              - {id: through, on: {entities: [p, bow]}}
              - {id: middle, distanceX: {entities: [p], value: 0}}
              - {id: sag, distanceY: {entities: [p], value: -1}}
          setValues: [{id: sag, value: 0.5}]
        expect: {status: SOLVE_STATUS_SOLVED, sketch.entities.bow.bend.bulge: -0.25}

  - name: points come to lie on an ellipse and on a spline
    requirement: S20
    steps:
      - call: Solve
        request:
          sketch:
            entities:
              - {id: o, point: {}}
              - {id: major, point: {x: 5}}
              - {id: oval, ellipse: {center: o, major: major, minorRadius: 2.5}}
              - {id: p, point: {x: 3, y: 2.4}}
              - {id: k0, point: {x: 10}}
              - {id: k1, point: {x: 12, y: 8}}
              - {id: k2, point: {x: 14}}
              - {id: arch, spline: {controlPoints: [k0, k1, k2], degree: 2, knots: [0, 0, 0, 1, 1, 1]}}
              - {id: q, point: {x: 11, y: 2.6}}
            constraints:
              - {id: hold, fixed: {entities: [oval, arch]}}
              - {id: pOn, on: {entities: [p, oval]}}
              - {id: pAt, distanceX: {entities: [p], value: 3}}
              - {id: qOn, on: {entities: [q, arch]}}
              - {id: qAt, distanceX: {entities: [q], value: 11}}
        expect: {status: SOLVE_STATUS_SOLVED, sketch.entities: {p.point.y: 2, q.point.y: 3}}
