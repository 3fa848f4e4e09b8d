profile: parameters
cases:
  - name: changes to parameters are applied
    requirement: H3
    steps:
      - {act: create, with: $withDriven}
      - agree: now
      - {act: edit, with: {edits: [{setValue: {id: w, value: 50}}, {setParameter: {name: spare, expression: 2 * h}}]}}
      - agree: now
      - {act: edit, with: {edits: [{removeParameter: spare}]}, calls: {GetSession: []}}
      - agree: now
