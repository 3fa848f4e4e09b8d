profile: parameters
figures:
  # A slider on a rail, held between 5 and 20 from its start.
  slider:
    entities:
      - {id: a, point: {x: 0}}
      - {id: b, point: {x: 30}}
      - {id: rail, segment: {start: a, end: b}}
      - {id: p, point: {x: 10}}
    constraints:
      - {id: hold, fixed: {entities: [rail]}}
      - {id: slide, on: {entities: [p, rail]}}
      - {id: stops, distanceX: {entities: [p], min: 5, max: 20}}
  pinnedHole:
    entities:
      - {id: o, point: {}}
      - {id: c, point: {x: 10}}
      - {id: hole, circle: {center: c, radius: 1}}
    constraints:
      - {id: hold, fixed: {entities: [o, c]}}
      - {id: size, radius: {entities: [hole], value: 1}}
cases:
  - name: a parameter drives its dimensions, as one edit
    requirement: S27
    steps:
      - {call: CreateSession, request: $withDriven, as: made}
      - call: Edit
        request: {session: $made.session, edits: [{setValue: {id: w, value: 100}}]}
        expect: {change.documents.plate.sketch: {entities.c.point: {x: 100, y: 60}, parameters.h.value: 60}}
        as: edited
      - call: GetSession
        request: {session: $made.session}
        expect: {whole.session: !resultOf [$made.change, $edited.change]}
      - {call: Undo, request: {session: $made.session}, expect: {change.documents.plate.sketch.parameters.w.value: 40}}

  - name: an equation finds a free parameter
    requirement: S27
    steps:
      # w (w / 2 + 10) = 2400 at w = 60.
      - let: !merge
          - $driven
          - parameters: [{name: w, free: true}]
            constraints: [{id: surface, equation: {expression: width * height - 2400}}]
        as: sketch
      - call: Solve
        request: {sketch: $sketch}
        expect: {sketch: !solves $sketch, sketch.parameters.w.value: 60, diagnosis.degreesOfFreedom: 0}

  - name: a cycle, an unknown name and a division by zero are refused
    requirement: S27
    steps:
      - call: Solve
        request: {sketch: !merge [$driven, {parameters: [{name: w, expression: 2 * h}]}]}
        error: {code: INVALID_ARGUMENT, id: !any [w, h]}
      - call: Solve
        request: {sketch: !merge [$driven, {parameters: [{name: h, expression: depth + 1}]}]}
        error: {code: INVALID_ARGUMENT, message: !contains depth}
      - call: Solve
        request: {sketch: !merge [$driven, {parameters: [{name: h, expression: 1 / (w - 40)}]}]}
        error: {code: INVALID_ARGUMENT, id: h}

  - name: an area and a perimeter are dimensions
    requirement: S27
    steps:
      - call: Solve
        request:
          sketch: !merge
            - $rectangle
            - constraints:
                - {id: height, suppressed: true}
                - {id: inside, area: {entities: [ab, bc, cd, da], value: 1000}}
                - {id: round, reference: true, perimeter: {entities: [ab, cd, bc, da]}}
        expect: {sketch: {entities.c.point: {x: 40, y: 25}, constraints.round.perimeter.value: 130}}

  - name: a range moves nothing while it is met, and takes no freedom
    requirement: S28
    steps:
      - call: Solve
        request: {sketch: $slider}
        expect: {sketch.entities.p.point.x: 10, diagnosis: {degreesOfFreedom: 1, reached: []}}
      - call: Solve
        request: {sketch: !merge [$slider, {entities: [{id: p, point: {x: 26}}]}]}
        expect: {sketch.entities.p.point.x: 20, diagnosis: {degreesOfFreedom: 1, reached: [{constraint: stops, upper: true}]}}

  - name: a drag stops at a limit, and comes away again
    requirement: S28
    steps:
      - {open: Drag, request: {start: {source: {sketch: $slider}, grips: [{entity: p}]}}, as: drag}
      - {receive: drag}
      - {send: drag, request: {frame: {targets: [{place: {x: -9, y: 3}}]}}}
      - {receive: drag, expect: {moved: {reached: false, entities.p.point: {x: 5, y: 0}}}}
      - {send: drag, request: {frame: {targets: [{place: {x: 12}}]}}}
      - {receive: drag, expect: {moved: {reached: true, entities.p.point.x: 12}}}

  - name: a range takes part in a conflict, and one that is empty is refused
    requirement: S28
    steps:
      - call: Solve
        request: {sketch: !merge [$slider, {constraints: [{id: far, distanceX: {entities: [p], value: 25}}]}]}
        expect: {status: SOLVE_STATUS_CONFLICTING, diagnosis.conflicting: [{constraints: !set [stops, far]}]}
      - call: Solve
        request: {sketch: !merge [$slider, {constraints: [{id: stops, distanceX: {min: 21}}]}]}
        error: {code: INVALID_ARGUMENT, id: stops}

  - name: a side of a triangle travels until the triangle is flat
    requirement: S28
    steps:
      - call: GetTravel
        request: {source: {sketch: $triangle}, id: fromB}
        expect:
          value: 5
          lower: {open: false, value: !all [!atLeast 0.999999, !atMost 1.01]}
          upper: {open: false, value: !all [!atLeast 6.99, !atMost 7.000001]}

  - name: a row follows its spacing and its original
    requirement: S29
    steps:
      - {call: CreateSession, request: {documents: [{name: plate, sketch: $pinnedHole}]}, as: made}
      - call: Edit
        request: {session: $made.session, edits: [{replicate: {id: row, entities: [hole], linear: {count: 3, spacing: 5}}}]}
        expect: {change.documents.plate.sketch: {entities.c_row_2.point: {x: 20, y: 0}, diagnosis.degreesOfFreedom: 0}}
      - call: Edit
        request: {session: $made.session, edits: [{setValue: {id: row_spacing, value: 8}}, {setValue: {id: size, value: 2}}]}
        expect: {change.documents.plate.sketch.entities: {c_row_2.point: {x: 26, y: 0}, hole_row_2.circle.radius: 2}}

  - name: a circular pattern and a mirror place their copies
    requirement: S29
    steps:
      - {call: CreateSession, request: {documents: [{name: plate, sketch: $pinnedHole}]}, as: made}
      - call: Edit
        request:
          session: $made.session
          edits:
            - replicate: {id: ring, entities: [hole], circular: {count: 4, center: o}}
            - replicate: {id: image, entities: [o], mirror: c}
        expect:
          change.documents.plate.sketch.entities:
            c_ring_1.point: {x: 0, y: 10}
            c_ring_3.point: {x: 0, y: -10}
            o_image_1.point: {x: 20, y: 0}

  - name: an offset keeps its distance round a corner
    requirement: S29
    steps:
      - {call: CreateSession, request: $withRectangle, as: made}
      - {call: Edit, request: {session: $made.session, edits: [{replicate: {id: wall, entities: [ab, bc, cd, da], offset: 2}}]}}
      - call: Edit
        request: {session: $made.session, edits: $widen}
        expect: {change.documents.plate.sketch.entities.c_wall_1.point: {x: 48, y: 28}}
