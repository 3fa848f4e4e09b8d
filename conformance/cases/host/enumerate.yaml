profile: enumerate
cases:
  - name: a search has the token, and is read to its end
    requirement: H15
    steps:
      - {act: create, with: $withTriangle}
      - {fault: delay, on: Enumerate, seconds: 0.02}
      - {act: enumerate, with: {document: plate}, expect: {solutions: 2, complete: true}, calls: {Enumerate: !each {token: true}}}

  - name: a search that breaks is not called complete
    requirement: H15
    steps:
      - {act: create, with: $withTriangle}
      - {fault: break, on: Enumerate, after: 1, times: 1}
      - act: enumerate
        with: {document: plate}
        mayFail: true
        expect: !any [{error.code: UNAVAILABLE, complete: !not true}, {solutions: 2, complete: true}]

  - name: a search that is abandoned is cancelled
    requirement: H13
    steps:
      - {act: create, with: $withTriangle}
      - {fault: linger, on: Enumerate}
      - {act: enumerate, with: {document: plate, take: 1}, expect: {solutions: 1, complete: !not true}}
      - await: {Enumerate: [{abandoned: true}]}
