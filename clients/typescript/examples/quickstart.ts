import { connect, Sketch } from "bricard";

const sketch = new Sketch()
  .point("a", 0, 0)
  .point("b", 9, 1)
  .segment("ab", "a", "b")
  .constrain("pin", "fixed", { entities: ["a"] })
  .constrain("width", "length", { entities: ["ab"], value: 10 });

const client = await connect();
console.log("freedoms:", (await client.solve(sketch)).diagnosis.degreesOfFreedom);

const session = await client.create({ arm: sketch });
await session.setValue("width", 5);
const drag = await session.drag(["b"]);
await drag.move([6, 8]);
await drag.release();
const { x, y } = session.sketch().place("b");
console.log("b:", x.toFixed(3), y.toFixed(3));
await client.close();
