profile: export
cases:
  - name: a picture is SVG, with the dimensions, and ids stay text
    requirement: S43
    steps:
      - call: Export
        request:
          format: EXPORT_FORMAT_SVG
          source: {sketch: !merge [$rectangle, {entities: [{id: "<script>&\"", point: {x: 9, y: 9}}]}]}
        expect:
          whole.data: !xml {elements: !all [{0: svg}, !not [!has [script]]], text: !all [!contains 40, !contains 30]}
          whole.warning: !present false

  - name: a picture of a sketch that is not solved comes with a warning
    requirement: S43
    steps:
      - call: Export
        request:
          format: EXPORT_FORMAT_SVG
          source: {sketch: !merge [$triangle, {constraints: [{id: fromB, distance: {value: 9}}]}]}
        expect: {whole.warning: !present true}

  - name: DXF keeps true curves and the unit
    requirement: S43
    steps:
      - call: Export
        request: {format: EXPORT_FORMAT_DXF, source: {sketch: $drilledPlate}, unit: LENGTH_UNIT_INCH}
        expect:
          whole.data: !dxf
            units: 1
            entities: !has
              - {type: CIRCLE, 10: [10], 20: [12], 40: [4]}
              - !any [{type: LINE, 10: [40], 20: [0], 11: [40], 21: [30]}, {type: LWPOLYLINE, 10: !set [0, 40, 40, 0]}]

  - name: a rounded file keeps its promise in the decimals as written
    requirement: S43
    steps:
      - call: Export
        request: {format: EXPORT_FORMAT_GEOJSON, source: {sketch: $disc}, planar: {mode: ROUNDING_MODE_INNER, decimalGrid: 0.1}}
        expect: {whole.data: !region {farthest: !atMost 5, nearest: !atLeast 4.8, decimals: !atMost 1}}
      - call: Export
        request: {format: EXPORT_FORMAT_GEOJSON, source: {sketch: $disc}, planar: {mode: ROUNDING_MODE_OUTER, decimalGrid: 0.1}}
        expect: {whole.data: !region {farthest: !atMost 5.2, nearest: !atLeast 5, decimals: !atMost 1}}

  - name: an open outline gets no promise
    requirement: S43
    steps:
      - call: Export
        request:
          format: EXPORT_FORMAT_GEOJSON
          source: {sketch: !merge [$rectangle, {entities: [{id: da, construction: true}]}]}
          planar: {mode: ROUNDING_MODE_INNER, decimalGrid: 0.1}
        error: {code: INVALID_ARGUMENT}
        expect: {each.*.data: !not [!has [!present true]]}

  - name: a format from a later version is refused
    requirement: S9
    steps:
      - {call: Export, request: {format: 99, source: {sketch: $disc}}, error: {code: INVALID_ARGUMENT, field: format}}
