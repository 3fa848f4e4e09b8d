profile: solids
figures:
  unitDisc: {center: [0, 0], radius: 1}
  discs:
    nodes:
      - {id: disc, ball: $unitDisc}
      - {id: beside, ball: {center: [1, 0], radius: 1}}
      - {id: away, ball: {center: [3, 4], radius: 2}}
      - {id: core, ball: {center: [0, 0], radius: 0.5}}
      - {id: lens, intersection: {operands: [disc, beside]}}
      - {id: nothing, intersection: {operands: [disc, away]}}
      - {id: ring, difference: {operands: [disc, core]}}
      - {id: two, union: {operands: [ring, away]}}
    root: disc
    bounds: {min: [-2, -2], max: [6, 7]}
  finished: {progress.ending: ENDING_FINISHED}
  endless: {source: {model: $ball}, effort: {relativeTolerance: 1e-9}}
  # More than a daemon usually runs at once for one owner.
  crowd: 70
cases:
  - name: a model is edited and undone like a sketch
    requirement: S36
    steps:
      - {call: CreateSession, request: $withBall, as: made}
      - {call: Edit, request: {session: $made.session, edits: $drillBall}, as: drilled}
      - call: GetSession
        request: {session: $made.session}
        expect:
          whole.session: !resultOf [$made.change, $drilled.change]
          whole.session.documents.part.model: {root: bead, nodes.*.id: !set [ball, drill, bead]}
      - {call: Edit, request: {session: $made.session, edits: [{removeNode: drill}]}, error: {code: FAILED_PRECONDITION, reason: IN_USE}}
      - {call: Undo, request: {session: $made.session}}
      - call: GetSession
        request: {session: $made.session}
        expect: {whole.session.documents.part.model: {root: ball, nodes.*.id: [ball]}}

  - name: an edited dimension changes the solid that is built on its sketch
    requirement: S36
    steps:
      - call: CreateSession
        request:
          documents:
            - {name: plate, sketch: $rectangle}
            - name: part
              model:
                nodes: [{id: face, profile: {sketch: plate}}, {id: slab, extrusion: {operand: face, min: 0, max: 2}}]
                root: slab
        as: made
      - {call: Edit, request: {session: $made.session, edits: [{document: plate, setValue: {id: width, value: 50}}]}}
      - call: Measure
        request: {source: {stored: {session: $made.session, document: part}}, volumeOnly: true}
        expect: {last: {volume: !encloses {value: 3000, width: 31}, progress.revision: 2}}

  - name: a bad model is refused, and its node named
    requirement: S3
    steps:
      - call: Measure
        request: {source: {model: !merge [$discs, {nodes: [{id: loop, complement: {operand: loop}}], root: loop}]}}
        error: {code: INVALID_ARGUMENT, id: loop}
      - call: Measure
        request: {source: {model: !merge [$discs, {nodes: [{id: typo, implicit: {variables: [x, y], expression: x + z}}], root: typo}]}}
        error: {code: INVALID_ARGUMENT, id: typo}

  - name: a node that doubles at each of 60 levels is handled or refused, not expanded
    requirement: S5
    steps:
      - call: Measure
        request:
          source:
            model:
              nodes: !merge
                - [{id: n0, ball: $unitDisc}]
                - !repeat {times: 60, element: {id: "n#+", union: {operands: ["n#", "n#"]}}}
              root: n60
        copies: 1
        expect: !any
          - errors: [{code: RESOURCE_EXHAUSTED, reason: LIMIT_EXCEEDED}]
          - {errors: [], answers.-1.volume: !encloses {value: 3.141592653589793, width: 0.04}}

  - name: every enclosure of a ball holds the true values
    requirement: S37
    steps:
      - call: Measure
        request: {source: {model: $ball}, effort: {relativeTolerance: 0.02}}
        expect:
          each.*.volume: !each [!encloses {value: 4.188790204786391}]
          each.*.progress.fraction: !ascending numbers
          last: $finished
          last.volume: !encloses {value: 4.188790204786391, width: 0.085}
          last.centroid: {min: !each [!atMost 0], max: !each [!atLeast 0]}
          last.boundingBox.outer: {min: !each [!atMost -1], max: !each [!atLeast 1]}
          last.boundingBox.inner: {min: !each [!atLeast -1], max: !each [!atMost 1]}
          last.witness: !inside {center: [0, 0, 0], radius: 1}

  - name: a shadow, a sweep and a Minkowski sum have their known areas
    requirement: S37
    steps:
      - let:
          nodes:
            - {id: ball, ball: {center: [0, 0, 0.3], radius: 1}}
            - {id: shadow, projection: {operand: ball, drop: [{axis: 2, min: -2, max: 2}]}}
            - {id: disc, ball: $unitDisc}
            - {id: track, sweep: {operand: disc, matrix: ["1", "0", "2 * t", "0", "1", "0"]}}
            - {id: tile, box: {min: [0, 0], max: [1, 1]}}
            - {id: rounded, minkowskiSum: {operands: [tile, disc]}}
          bounds: {min: [-2, -2], max: [4, 3]}
        as: model
      - {let: {source: {model: $model}, effort: {relativeTolerance: 0.02}, volumeOnly: true}, as: query}
      - call: Measure
        request: !merge [$query, {node: shadow}]
        expect: {last.volume: !encloses {value: 3.141592653589793, width: 0.07}}
      - call: Measure
        request: !merge [$query, {node: track}]
        expect: {last.volume: !encloses {value: 7.141592653589793, width: 0.15}}
      - call: Measure
        request: !merge [$query, {node: rounded}]
        expect: {last.volume: !encloses {value: 8.141592653589793, width: 0.17}}

  - name: a query that runs out of time answers with what it has
    requirement: S7
    steps:
      - call: Measure
        request: !merge [$endless, {effort: {timeLimitSeconds: 0.1}}]
        expect: {last: {progress.ending: ENDING_TIME_LIMIT, volume: !encloses {value: 4.188790204786391}}}

  - name: queries past their deadlines make way for the next
    requirement: S7
    steps:
      - {call: Measure, request: $endless, deadline: 0.2, copies: $crowd, expect: {errors: !has [{code: DEADLINE_EXCEEDED}]}}
      - {call: Measure, request: {source: {model: $discs}}, soon: true, expect: {last: $finished}}

  - name: cancelled queries make way for the next
    requirement: S8
    steps:
      - {open: Measure, request: $endless, copies: $crowd, as: queries}
      - pause: 0.2
      - {cancel: queries}
      - {call: Measure, request: {source: {model: $discs}}, soon: true, expect: {last: $finished}}

  - name: a cover holds the set, and its inside boxes lie in it
    requirement: S37
    steps:
      - call: Cover
        request: {source: {model: $discs}, effort: {resolution: 0.2}}
        expect: {whole: !covers $unitDisc, last.volume: !encloses {value: 3.141592653589793, width: 2}}
      - call: DrawCover
        request: {source: {model: $discs}, effort: {resolution: 0.2}}
        expect: {whole.svg: !xml {elements.0: svg}}

  - name: the least distance is enclosed, with the places
    requirement: S37
    steps:
      - call: MeasureDistance
        request: {source: {model: $discs}, other: away}
        expect:
          last.distance: !encloses {value: 2, width: 0.0021}
          last.from: !inside {center: [0.6, 0.8], radius: 0.1}
          last.to: !inside {center: [1.8, 2.4], radius: 0.15}

  - name: points and boxes are classified, and one on the boundary is not decided
    requirement: S38
    steps:
      - call: Classify
        request:
          source: {model: $discs}
          node: ring
          points: [0.7, 0, 0.1, 0.1, 1.5, 0, 1, 0]
          boxes: [{min: [0.6, -0.1], max: [0.8, 0.1]}, {min: [0.8, 0.8], max: [1, 1]}, {min: [0, 0], max: [0.7, 0.1]}]
        expect:
          whole.points: [LOCATION_INSIDE, LOCATION_OUTSIDE, LOCATION_OUTSIDE, LOCATION_UNKNOWN]
          whole.boxes: [LOCATION_INSIDE, LOCATION_OUTSIDE, LOCATION_CROSSING]

  - name: emptiness is proved, or refuted by a witness
    requirement: S38
    steps:
      - {call: CheckEmptiness, request: {source: {model: $discs}, node: nothing}, expect: {last.emptiness: EMPTINESS_EMPTY}}
      - call: CheckEmptiness
        request: {source: {model: $discs}, node: lens}
        expect:
          last.emptiness: EMPTINESS_NOT_EMPTY
          last.witness: !all [!inside $unitDisc, !inside {center: [1, 0], radius: 1}]

  - name: a speck below the resolution is not called empty
    requirement: S38
    steps:
      - call: CheckEmptiness
        request:
          source:
            model:
              nodes: [{id: speck, implicit: {variables: [x, y], expression: (x - 0.3137)^2 + (y - 0.7219)^2 - 1e-14}}]
              root: speck
              bounds: {min: [0, 0], max: [1, 1]}
          effort: {resolution: 0.01}
        expect: {each.*.emptiness: !each [!not EMPTINESS_EMPTY]}

  - name: interference and containment are decided, with witnesses
    requirement: S38
    steps:
      - {call: CheckInterference, request: {source: {model: $discs}, other: away}, expect: {last.interfering: TRUTH_NO}}
      - call: CheckInterference
        request: {source: {model: $discs}, other: core}
        expect: {last: {interfering: TRUTH_YES, witness: !inside {center: [0, 0], radius: 0.5}}}
      - {call: CheckContainment, request: {source: {model: $discs}, node: core, other: disc}, expect: {last.contained: TRUTH_YES}}
      - call: CheckContainment
        request: {source: {model: $discs}, other: away}
        expect: {last: {contained: TRUTH_NO, witness: !inside $unitDisc}}

  - name: each requirement gets its own finding
    requirement: S38
    steps:
      - call: CheckRequirements
        request:
          source:
            model: !merge
              - $discs
              - requirements: [{id: clear, node: nothing, empty: true}, {id: apart, node: lens, empty: true}, {id: solid, node: ring}]
        expect:
          whole.findings: [{requirement: clear, met: TRUTH_YES}, {requirement: apart, met: TRUTH_NO}, {requirement: solid, met: TRUTH_YES}]
          last.allMet: TRUTH_NO

  - name: pieces and holes are counted, with a certificate
    requirement: S39
    steps:
      - {call: GetTopology, request: {source: {model: $discs}, node: two}, expect: {last: {certified: true, betti: [2, 1]}}}

  - name: the normal form describes the set
    requirement: S39
    steps:
      - call: GetEquations
        request: {source: {model: $discs}, node: two}
        expect: {whole: !describes {inside: [[0.7, 0], [0, -0.9], [3, 5]], outside: [[0, 0], [0.3, 0.3], [1.5, 0], [5.5, 6]]}}

  - name: a parameter drives a number of a model
    requirement: S36
    steps:
      - call: CreateSession
        request:
          documents:
            - {name: plate, sketch: $driven}
            - name: part
              model:
                nodes: [{id: bar, box: {min: [0, 0], max: [1, 2]}, bindings: [{field: "max[0]", expression: w + h}]}]
                root: bar
        as: made
      - {call: Edit, request: {session: $made.session, edits: [{document: plate, setValue: {id: w, value: 60}}]}}
      - call: Measure
        request: {source: {stored: {session: $made.session, document: part}}, volumeOnly: true}
        expect: {last.volume: !encloses {value: 200, width: 2.1}}
