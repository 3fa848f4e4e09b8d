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
