import bricard

sketch = bricard.Sketch()
sketch.segment("ab", sketch.point("a", 0, 0), sketch.point("b", 9, 1))
sketch.fixed("pin", "a")
sketch.length("width", "ab", value=10)

with bricard.connect() as client:
    print("freedoms:", client.solve(sketch).diagnosis.degrees_of_freedom)

    session = client.create({"arm": sketch})
    session.set_value("width", 5)
    with session.drag("b") as drag:
        drag.move((6, 8))
    print("b: {:.3f} {:.3f}".format(*session.sketch().place("b")))
