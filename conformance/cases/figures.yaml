# Values that every case can name, as $rectangle.

# 40 by 30, with its corner a at the origin and no freedom left.
rectangle:
  entities:
    - {id: a, point: {x: 0, y: 0}}
    - {id: b, point: {x: 40, y: 0}}
    - {id: c, point: {x: 40, y: 30}}
    - {id: d, point: {x: 0, y: 30}}
    - {id: ab, segment: {start: a, end: b}}
    - {id: bc, segment: {start: b, end: c}}
    - {id: cd, segment: {start: c, end: d}}
    - {id: da, segment: {start: d, end: a}}
  constraints:
    - {id: pin, fixed: {entities: [a]}}
    - {id: floor, horizontal: {entities: [ab]}}
    - {id: roof, horizontal: {entities: [cd]}}
    - {id: right, vertical: {entities: [bc]}}
    - {id: left, vertical: {entities: [da]}}
    - {id: width, length: {entities: [ab], value: 40}}
    - {id: height, length: {entities: [bc], value: 30}}
    - {id: diagonal, reference: true, distance: {entities: [a, c]}}

# A 3-4-5 triangle on a fixed base. The apex is above it, at (0, 3), and could be below.
triangle:
  entities:
    - {id: a, point: {x: 0, y: 0}}
    - {id: b, point: {x: 4, y: 0}}
    - {id: apex, point: {x: 0, y: 3}}
  constraints:
    - {id: base, fixed: {entities: [a, b]}}
    - {id: fromA, distance: {entities: [a, apex], value: 3}}
    - {id: fromB, distance: {entities: [b, apex], value: 5}}

# A tip that can only turn round a fixed hub, at a distance of 10, and a point that nothing holds.
crank:
  entities:
    - {id: hub, point: {x: 0, y: 0}}
    - {id: tip, point: {x: 10, y: 0}}
    - {id: stray, point: {x: -20, y: -20}}
  constraints:
    - {id: pin, fixed: {entities: [hub]}}
    - {id: arm, distance: {entities: [hub, tip], value: 10}}
    - {id: rise, reference: true, distanceY: {entities: [hub, tip]}}

# What a session holds at first.
withRectangle: {documents: [{name: plate, sketch: $rectangle}]}
withTriangle: {documents: [{name: plate, sketch: $triangle}]}
withCrank: {documents: [{name: plate, sketch: $crank}]}

# Batches for the rectangle.
widen: [{setValue: {id: width, value: 50}}]
heighten: [{setValue: {id: height, value: 35}}]
addPoint: [{addEntity: {id: p, point: {x: 7, y: 9}}}]
contradict: [{addConstraint: {id: again, length: {entities: [cd], value: 45}}}]

# The rectangle with a hole of radius 4 at (10, 12).
drilledPlate: !merge
  - $rectangle
  - entities: [{id: center, point: {x: 10, y: 12}}, {id: hole, circle: {center: center, radius: 4}}]

# A circle of radius 5 about the origin.
disc: {entities: [{id: center, point: {}}, {id: rim, circle: {center: center, radius: 5}}]}

# A model of the unit ball, and a batch that drills it.
ball: {nodes: [{id: ball, ball: {center: [0, 0, 0], radius: 1}}], root: ball}
withBall: {documents: [{name: part, model: $ball}]}
drillBall:
  - addNode: {id: drill, cylinder: {start: [0, 0, -2], end: [0, 0, 2], radius: 0.4}}
  - addNode: {id: bead, difference: {operands: [ball, drill]}}
  - setRoot: bead
  - setBounds: {min: [-2, -2, -2], max: [2, 2, 2]}
  - addRequirement: {id: some, node: bead}

# A circle that rests on a fixed segment, and could hang below it.
wheel:
  entities:
    - {id: a, point: {x: 0, y: 0}}
    - {id: b, point: {x: 10, y: 0}}
    - {id: road, segment: {start: a, end: b}}
    - {id: hub, point: {x: 5, y: 1}}
    - {id: wheel, circle: {center: hub, radius: 1}}
  constraints:
    - {id: hold, fixed: {entities: [road]}}
    - {id: place, distanceX: {entities: [hub], value: 5}}
    - {id: size, radius: {entities: [wheel], value: 1}}
    - {id: touch, tangent: {entities: [road, wheel]}}

# The rectangle again, with both its sides worked out from the parameter w.
driven: !merge
  - $rectangle
  - parameters: [{name: h, expression: w / 2 + 10}, {name: w, value: 40}]
    constraints: [{id: width, length: {expression: w}}, {id: height, length: {expression: h}}]
withDriven: {documents: [{name: plate, sketch: $driven}]}
