profile: import
figures:
  # In inches: a line, a circle and a line of text.
  drawing: !base64 "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n1\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n\
    0\nLINE\n8\ncut\n10\n0\n20\n0\n11\n2\n21\n1\n\
    0\nCIRCLE\n8\ncut\n10\n5\n20\n0\n40\n0.5\n\
    0\nTEXT\n8\nnotes\n10\n0\n20\n3\n40\n1\n1\nhello\n\
    0\nENDSEC\n0\nEOF\n"
cases:
  - name: a drawing is converted to the unit asked for, and its text is named as left out
    requirement: S45
    steps:
      - call: ImportDxf
        request: {data: $drawing, unit: LENGTH_UNIT_MILLIMETER}
        expect:
          whole.sketch.entities.*.point: !set [{x: 0, y: 0}, {x: 50.8, y: 25.4}, {x: 127, y: 0}]
          whole.sketch.entities.*.segment: !count 1
          whole.sketch.entities.*.circle.radius: [12.7]
          whole.omissions: [{type: TEXT, reason: REASON_UNSUPPORTED, count: 1}]

  - name: an export comes back as the same geometry
    requirement: S45
    steps:
      - {call: Export, request: {source: {sketch: $drilledPlate}, format: EXPORT_FORMAT_DXF}, as: file}
      - call: ImportDxf
        request: {data: $file.whole.data}
        expect:
          whole.sketch.entities.*.point: !has [{x: 0, y: 0}, {x: 40, y: 0}, {x: 40, y: 30}, {x: 0, y: 30}, {x: 10, y: 12}]
          whole.sketch.entities.*.segment: !count 4
          whole.sketch.entities.*.circle.radius: [4]
          whole.omissions: []

  - name: a file that is no DXF is refused
    requirement: S3
    steps:
      - {call: ImportDxf, request: {data: !base64 <svg/>}, error: {code: INVALID_ARGUMENT, reason: BAD_VALUE}}
