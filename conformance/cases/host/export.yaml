profile: export
figures:
  picture: {document: plate, format: EXPORT_FORMAT_SVG}
cases:
  - name: an export has the token and a deadline
    requirement: H2
    steps:
      - {act: create, with: $withRectangle}
      - {act: export, with: $picture, calls: {Export: !each {token: true, deadline: true}}}

  - name: a file that comes in pieces is joined
    requirement: H9
    steps:
      - {act: create, with: $withRectangle, as: mine}
      - {call: Export, request: {source: {stored: {session: $mine.session.id}}, format: EXPORT_FORMAT_SVG}, as: file}
      - {fault: split, on: Export}
      - {act: export, with: $picture, expect: {data: $file.whole.data}}

  - name: half a file is not saved
    requirement: H15
    steps:
      - {act: create, with: $withRectangle, as: mine}
      - {call: Export, request: {source: {stored: {session: $mine.session.id}}, format: EXPORT_FORMAT_SVG}, as: file}
      - {fault: split, on: Export}
      - {fault: break, on: Export, after: 1, times: 1}
      - act: export
        with: $picture
        mayFail: true
        expect: !any [{error.code: UNAVAILABLE, data: !present false}, {data: $file.whole.data}]
