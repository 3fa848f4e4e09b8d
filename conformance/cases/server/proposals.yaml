profile: proposals
figures:
  # Four loose strokes that nearly make a rectangle, and a circle that nearly rests on the lowest.
  scribble:
    entities:
      - {id: a1, point: {x: 0.1, y: 0}}
      - {id: b1, point: {x: 40, y: 0.2}}
      - {id: b2, point: {x: 40.1, y: 0}}
      - {id: c1, point: {x: 39.9, y: 30}}
      - {id: c2, point: {x: 40, y: 30.1}}
      - {id: d1, point: {x: 0, y: 29.9}}
      - {id: d2, point: {x: -0.1, y: 30}}
      - {id: a2, point: {x: 0, y: 0.1}}
      - {id: o, point: {x: 13, y: 4.2}}
      - {id: floor, segment: {start: a1, end: b1}}
      - {id: right, segment: {start: b2, end: c1}}
      - {id: roof, segment: {start: c2, end: d1}}
      - {id: left, segment: {start: d2, end: a2}}
      - {id: wheel, circle: {center: o, radius: 4}}
  meant: !merge
    - $scribble
    - constraints:
        - {id: a, coincident: {entities: [a1, a2]}}
        - {id: b, coincident: {entities: [b1, b2]}}
        - {id: c, coincident: {entities: [c1, c2]}}
        - {id: d, coincident: {entities: [d1, d2]}}
        - {id: floor, horizontal: {entities: [floor]}}
        - {id: roof, horizontal: {entities: [roof]}}
        - {id: left, vertical: {entities: [left]}}
        - {id: right, vertical: {entities: [right]}}
        - {id: rests, tangent: {entities: [wheel, floor]}}
        - {id: staysWide, length: {entities: [floor], min: 39.5, max: 40.5}}
        - {id: staysTall, length: {entities: [left], min: 29.5, max: 30.5}}
cases:
  - name: a proposal makes a scribble what it meant, with no freedom and no redundancy
    requirement: S30
    steps:
      - {call: CreateSession, request: {documents: [{name: plate, sketch: $scribble}]}, as: made}
      - call: ProposeConstraints
        request: {source: {stored: {session: $made.session}}, distanceTolerance: 0.5, angleTolerance: 0.03}
        expect: {whole: {revision: 1, degreesOfFreedom: 0}}
        as: proposal
      - call: Edit
        request: {session: $made.session, edits: $proposal.whole.edits, expectedRevision: 1}
        expect:
          outcome: EDIT_OUTCOME_APPLIED
          change.documents.plate.sketch: !all [!solves $meant, {diagnosis: {degreesOfFreedom: 0, redundant: []}}]

  - name: nothing is proposed for a sketch that is fully constrained
    requirement: S30
    steps:
      - {call: ProposeConstraints, request: {source: {sketch: $rectangle}}, expect: {whole.edits: []}}
