profile: space
figures:
  # A ball of radius 2 in the corner between the floor and two points.
  ballOnFloor:
    dimension: 3
    entities:
      - {id: floor, plane: {normal: {z: 1}, offset: 0}}
      - {id: c, point: {x: 1, y: 1, z: 1.6}}
      - {id: ball, sphere: {center: c, radius: 1.5}}
      - {id: p, point: {x: 3, y: 1, z: 2.5}}
      - {id: q, point: {x: 6, y: -2, z: 0.4}}
    constraints:
      - {id: hold, fixed: {entities: [floor]}}
      - {id: size, radius: {entities: [ball], value: 2}}
      - {id: rest, tangent: {entities: [ball, floor]}}
      - {id: onBall, on: {entities: [p, ball]}}
      - {id: onFloor, on: {entities: [q, floor]}}
      - {id: rod, distance: {entities: [p, q], value: 5}}
      - {id: high, distanceZ: {entities: [q, p], value: 3}}
  corners:
    - {id: o, point: {x: 0, y: 0, z: 0}}
    - {id: x, point: {x: 2, y: 0, z: 0}}
    - {id: y, point: {x: 0, y: 3, z: 0}}
    - {id: z, point: {x: 0, y: 0, z: 4}}
  hinge:
    dimension: 3
    entities: !merge
      - $corners
      - - {id: block, body: {members: [o, x, y, z]}}
        - {id: pin1, point: {x: 5, y: 5, z: 1}}
        - {id: pin2, point: {x: 6.2, y: 6.6, z: 1}}
    constraints:
      - {id: hold, fixed: {entities: [pin1, pin2]}}
      - {id: mate1, coincident: {entities: [o, pin1]}}
      - {id: mate2, coincident: {entities: [x, pin2]}}
cases:
  - name: planes and spheres are solved on the sides drawn
    requirement: S20
    steps:
      - call: Solve
        request: {sketch: $ballOnFloor}
        expect: {status: SOLVE_STATUS_SOLVED, sketch: !solves $ballOnFloor, sketch.entities.c.point.z: 2}

  - name: a body keeps its shape and handedness, and a hinge leaves it one freedom
    requirement: S20
    steps:
      - call: Solve
        request: {sketch: $hinge}
        expect:
          status: SOLVE_STATUS_SOLVED
          sketch: !all [!solves $hinge, !congruent $corners]
          sketch.entities.block.pose: [5, 5, 1, !present true, !present true, !present true]
          diagnosis: {degreesOfFreedom: 1, redundant: []}
