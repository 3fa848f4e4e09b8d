profile: degeneracies
figures:
  # Two triples on two lines, and the three crossings of their joins.
  pappus:
    entities:
      - {id: a, point: {x: 0, y: 0}}
      - {id: b, point: {x: 4, y: 0}}
      - {id: c, point: {x: 8, y: 0}}
      - {id: d, point: {x: 1, y: 6}}
      - {id: e, point: {x: 5, y: 6}}
      - {id: f, point: {x: 9, y: 6}}
      - {id: g, point: {x: 2.5, y: 3}}
      - {id: h, point: {x: 4.5, y: 3}}
      - {id: i, point: {x: 6.5, y: 3}}
    constraints:
      - {id: abc, collinear: {entities: [a, b, c]}}
      - {id: def, collinear: {entities: [d, e, f]}}
      - {id: age, collinear: {entities: [a, g, e]}}
      - {id: bgd, collinear: {entities: [b, g, d]}}
      - {id: ahf, collinear: {entities: [a, h, f]}}
      - {id: chd, collinear: {entities: [c, h, d]}}
      - {id: bif, collinear: {entities: [b, i, f]}}
      - {id: cie, collinear: {entities: [c, i, e]}}
  # Three planes through p, q and r. In general they are one plane; if p, q and r line up, each can turn.
  book:
    dimension: 3
    entities:
      - {id: p, point: {x: 0, y: 0}}
      - {id: q, point: {x: 4, y: 0}}
      - {id: r, point: {x: 1, y: 3}}
      - {id: u, point: {x: 5, y: 4}}
      - {id: v, point: {x: -3, y: 2}}
      - {id: w, point: {x: 2, y: -4}}
    constraints:
      - {id: first, coplanar: {entities: [p, q, r, u]}}
      - {id: second, coplanar: {entities: [p, q, r, v]}}
      - {id: third, coplanar: {entities: [p, q, r, w]}}
cases:
  - name: a spine that lines up frees its pages, and has a witness
    requirement: S34
    steps:
      # Flat: 9 + 3 × 2 = 15 freedoms. With the spine on a line: 7 + 3 × 3 = 16.
      - call: FindDegeneracies
        request: {source: {sketch: $book}}
        expect:
          whole.report.complete: true
          whole.report.degeneracies: !all
            - [{flats: [{points: !set [p, q, r], rank: 1}], extraFreedom: 1}]
            - !each [!witnesses $book]

  - name: a figure without incidences has no degeneracy
    requirement: S34
    steps:
      - call: FindDegeneracies
        request: {source: {sketch: $triangle}}
        expect: {whole.report: {complete: true, degeneracies: [], implied: []}}

  - name: a solution near a degenerate position carries a warning
    requirement: S34
    steps:
      - {call: Solve, request: {sketch: $book}, expect: {diagnosis.warnings: []}}
      - call: Solve
        request: {sketch: !merge [$book, {entities: [{id: r, point: {x: 1, y: 0.001}}]}]}
        expect: {diagnosis.warnings: [{flats: [{points: !set [p, q, r], rank: 1}]}]}

  - name: the line of Pappus is found, and no other
    requirement: S35
    steps:
      - call: FindDegeneracies
        request: {source: {sketch: $pappus}}
        expect: {whole.report.implied: [{points: !set [g, h, i], rank: 1, constraints: !count 8}]}

  - name: without one of its premises it is not claimed
    requirement: S35
    steps:
      - call: FindDegeneracies
        request: {source: {sketch: !merge [$pappus, {constraints: [{id: def, suppressed: true}]}]}}
        expect: {whole.report: {complete: true, implied: []}}
