profile: meshes
figures:
  block: {nodes: [{id: block, box: {min: [-1, -2, -3], max: [1, 2, 3]}}], root: block}
  bead:
    nodes:
      - {id: ball, ball: {center: [0, 0, 0], radius: 1}}
      - {id: drill, cylinder: {start: [0, 0, -2], end: [0, 0, 2], radius: 0.6}}
      - {id: bead, difference: {operands: [ball, drill]}}
    root: bead
  wholeBlock: {closed: true, euler: 2, volume: !all [!atLeast 47.9, !atMost 48.1]}
cases:
  - name: a drilled ball is closed, with one tunnel and its volume
    requirement: S44
    steps:
      # A ring of height 1.6 holds as much as a ball of that diameter: 2.1447.
      - call: BuildMesh
        request: {source: {model: $bead}, fineness: {tolerance: 0.01}, skipPreview: true, skipTopology: true}
        expect:
          whole.mesh: !mesh {closed: true, euler: 0, volume: !all [!atLeast 2.05, !atMost 2.24]}
          last.summary.betti: [1, 1, 0]

  - name: an inner mesh lies inside, and an outer one around
    requirement: S44
    steps:
      - {let: {source: {model: $ball}, fineness: {decimalGrid: 0.25}, skipPreview: true, skipTopology: true}, as: steps}
      - call: BuildMesh
        request: !merge [$steps, {fineness: {mode: ROUNDING_MODE_INNER}}]
        expect: {whole.mesh: !mesh {closed: true, farthest: !atMost 1, volume: !atLeast 1}}
      - call: BuildMesh
        request: !merge [$steps, {fineness: {mode: ROUNDING_MODE_OUTER}}]
        expect: {whole.mesh: !mesh {closed: true, nearest: !atLeast 1, volume: !all [!atLeast 4.18, !atMost 12]}}

  - name: a section lies inside, and a shadow around
    requirement: S44
    steps:
      - call: BuildContours
        request:
          source: {model: $ball}
          flattening: {sections: {offsets: [0.6]}}
          fineness: {mode: ROUNDING_MODE_INNER, decimalGrid: 0.01}
        expect: {whole.contour: !region {farthest: !atMost 0.8, nearest: !atLeast 0.78}}
      - call: BuildContours
        request: {source: {model: $ball}, flattening: {shadow: {}}, fineness: {mode: ROUNDING_MODE_OUTER, decimalGrid: 0.05}}
        expect: {whole.contour: !region {nearest: !atLeast 1, farthest: !atMost 1.1}}

  - name: STL, OBJ and 3MF hold the same closed block
    requirement: S43
    steps:
      - {let: {source: {model: $block}, model: {skipTopology: true}, unit: LENGTH_UNIT_INCH}, as: file}
      - {call: Export, request: !merge [$file, {format: EXPORT_FORMAT_STL}], expect: {whole.data: !stl $wholeBlock}}
      - {call: Export, request: !merge [$file, {format: EXPORT_FORMAT_OBJ}], expect: {whole.data: !obj $wholeBlock}}
      - {call: Export, request: !merge [$file, {format: EXPORT_FORMAT_3MF}], expect: {whole.data: !3mf [$wholeBlock, {unit: inch}]}}
