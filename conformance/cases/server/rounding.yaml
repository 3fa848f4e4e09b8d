profile: rounding
figures:
  # Their edges cross between grid points, at sharp angles.
  shards:
    a: {rings: [{xy: [0, 0, 23, 2, 21, 9, 12, 5, 4, 17]}, {xy: [3, 3, 7.5, 3.25, 4.5, 8]}]}
    b: {rings: [{xy: [2, -5, 19, 14, -3, 11, 9, 6.5]}]}
    grid: 1
  square: {rings: [{xy: [0.25, 0.25, 10.25, 0.25, 10.25, 10.25, 0.25, 10.25]}]}
cases:
  - name: signs are exact where doubles fail
    requirement: S40
    steps:
      # The first point lies one unit in the last place above, on and below the line y = x.
      - call: Decide
        request:
          predicate: PREDICATE_ORIENTATION_2D
          coordinates: [0.5, 0.5000000000000001, 12, 12, 24, 24, 0.5, 0.5, 12, 12, 24, 24, 0.5000000000000001, 0.5, 12, 12, 24, 24]
        expect: {signs: [1, 0, -1]}
      - call: Decide
        request:
          predicate: PREDICATE_IN_CIRCLE
          coordinates: [5, 0, 0, 5, -5, 0, 3, -4, 5, 0, 0, 5, -5, 0, 3, -3.9999999999999996, 5e200, 0, 0, 5e200, -5e200, 0, 0, -6e200]
        expect: {signs: [0, 1, -1]}

  - name: figures that touch meet, and those a hair apart do not
    requirement: S40
    steps:
      - call: Intersect
        request:
          pairs:
            - {polygon: [0, 0, 4, 0, 0, 4], other: [2, 2, 5, 3, 3, 5]}
            - {polygon: [0, 0, 4, 0, 0, 4], other: [2, 2.0000000000000004, 5, 3, 3, 5]}
            - {polygon: [0, 0, 4, 0, 0, 4], other: [5, 5, 6, 6], kind: KIND_RAY}
            - {polygon: [0, 0, 4, 0, 0, 4], other: [5, 5, 6, 6], kind: KIND_LINE}
        expect: {meets: [true, false, false, true]}

  - name: a crossing is rounded as if it were known exactly
    requirement: S40
    steps:
      # The first pair crosses at (3.5, 1.5), and the second does not.
      - {let: {construction: CONSTRUCTION_CROSSING, coordinates: [0, 0, 7, 3, 0, 3, 7, 0, 0, 0, 1, 0, 0, 1, 1, 1], grid: 1}, as: pairs}
      - call: Construct
        request: !merge [$pairs, {rounding: ROUNDING_FLOOR}]
        expect: {outcomes: [OUTCOME_POINT, OUTCOME_NONE], coordinates: [3, 1, 0, 0]}
      - {call: Construct, request: $pairs, expect: {coordinates: [4, 2, 0, 0]}}

  - name: an inner rounding lies inside
    requirement: S41
    steps:
      - {let: !merge [$shards, {operation: BOOLEAN_OPERATION_INTERSECTION, mode: ROUNDING_MODE_INNER}], as: common}
      - {call: Round, request: $common, expect: {whole.polygons: !rounds $common}}
      - {let: !merge [$common, {operation: BOOLEAN_OPERATION_DIFFERENCE, grid: 0.25}], as: rest}
      - {call: Round, request: $rest, expect: {whole.polygons: !rounds $rest}}

  - name: an outer rounding covers
    requirement: S41
    steps:
      - {let: !merge [$shards, {operation: BOOLEAN_OPERATION_UNION, mode: ROUNDING_MODE_OUTER}], as: both}
      - {call: Round, request: $both, expect: {whole.polygons: !rounds $both}}

  - name: the nearest rounding stays near
    requirement: S41
    steps:
      - {let: !merge [$shards, {operation: BOOLEAN_OPERATION_XOR, mode: ROUNDING_MODE_NEAREST}], as: either}
      - {call: Round, request: $either, expect: {whole.polygons: !rounds $either}}

  - name: a region on a decimal grid is unchanged
    requirement: S41
    steps:
      - call: Round
        request: {a: {rings: [{xy: [0.1, 0.1, 0.7, 0.1, 0.1, 0.3]}]}, mode: ROUNDING_MODE_INNER, decimalGrid: 0.1}
        expect: {whole.polygons: [{outer.xy: !set [1, 1, 7, 1, 1, 3]}], whole: !region {area: 0.06}}

  - name: a cascade brackets the exact result
    requirement: S41
    steps:
      - call: Cascade
        request:
          nodes:
            - {id: square, region: $square}
            - {id: sheared, transform: {operand: square, matrix: [1, 0.5, 2, 0, 1, 3]}}
            - {id: rest, difference: {operands: [square, sheared]}}
          root: rest
          grid: 0.125
        as: bracket
      - let:
          a: $square
          b: {rings: [{xy: [2.375, 3.25, 12.375, 3.25, 17.375, 13.25, 7.375, 13.25]}]}
          operation: BOOLEAN_OPERATION_DIFFERENCE
          grid: 0.125
          reach: 6
        as: exact
      - {let: !merge [$exact, {mode: ROUNDING_MODE_INNER}], as: within}
      - {let: !merge [$exact, {mode: ROUNDING_MODE_OUTER}], as: around}
      - {let: $bracket.whole, expect: {inner: !rounds $within, outer: !rounds $around}}

  - name: a bad grid or ring is refused
    requirement: S3
    steps:
      - {let: {code: INVALID_ARGUMENT, reason: BAD_VALUE}, as: bad}
      - {call: Round, request: {a: $square, mode: ROUNDING_MODE_INNER, grid: 0}, error: $bad}
      - {call: Round, request: {a: {rings: [{xy: [0, 0, 1, 0, 1]}]}, mode: ROUNDING_MODE_INNER, grid: 1}, error: $bad}

  - name: crossing segments are cut where they meet
    requirement: S42
    steps:
      - call: Arrange
        request: {segments: [0, 0, 7, 3, 0, 3, 7, 0]}
        expect:
          whole.vertices: [{x: 0, y: 0}, {x: 0, y: 3}, {x: 3.5, y: 1.5}, {x: 7, y: 0}, {x: 7, y: 3}]
          whole.edges: !set [{start: 0, end: 2}, {start: 1, end: 2}, {start: 2, end: 3}, {start: 2, end: 4}]
          whole.trapezoids: !count 2

  - name: snapped segments share the grid point nearest to their crossing
    requirement: S42
    steps:
      # They cross at (2.8, 1.2).
      - call: Snap
        request: {segments: [0, 0, 7, 3, 0, 2, 7, 0], grid: 1}
        expect: {whole: {counts: [3, 3], xy: [0, 0, 3, 1, 7, 3, 0, 2, 3, 1, 7, 0]}}

  - name: a profile has its hole, and leaves out construction geometry
    requirement: S42
    steps:
      - call: FindProfile
        request:
          source:
            sketch: !merge
              - $drilledPlate
              - entities: [{id: guide, construction: true, segment: {start: a, end: c}}]
        expect:
          whole.faults: []
          whole.faces: [{outer.stretches.*.curve: !set [ab, bc, cd, da], holes: [{stretches: [{curve: hole}]}]}]

  - name: an open outline is reported with its place
    requirement: S42
    steps:
      - call: FindProfile
        request: {source: {sketch: !merge [$rectangle, {entities: [{id: da, construction: true}]}]}}
        expect:
          whole.faces: []
          whole.faults: !set [{kind: KIND_OPEN, curves: [ab], place: {x: 0, y: 0}}, {kind: KIND_OPEN, curves: [cd], place: {x: 0, y: 30}}]

  - name: a circle becomes a polygon on the promised side
    requirement: S41
    steps:
      - call: FindProfile
        request: {source: {sketch: $disc}, mode: ROUNDING_MODE_INNER, tolerance: 0.05}
        expect: {whole: !region {farthest: !atMost 5, nearest: !atLeast 4.95}}
      - call: FindProfile
        request: {source: {sketch: $disc}, mode: ROUNDING_MODE_OUTER, tolerance: 0.05}
        expect: {whole: !region {farthest: !atMost 5.05, nearest: !atLeast 5}}
