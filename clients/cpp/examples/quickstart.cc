#include <bricard/bricard.h>

#include <cstdio>

int main() try {
  using bricard::v1::Constraint;
  const auto sketch = bricard::SketchBuilder()
                          .Point("a", 0, 0)
                          .Point("b", 9, 1)
                          .Segment("ab", "a", "b")
                          .Relation("pin", Constraint::kFixed, {"a"})
                          .Dimension("width", Constraint::kLength, {"ab"}, 10)
                          .Build();

  bricard::Client client;
  std::printf("freedoms: %d\n", client.Solve(sketch).diagnosis().degrees_of_freedom());

  bricard::Session session = client.Create("arm", sketch);
  session.SetValue("width", 5);
  bricard::Drag drag = session.StartDrag("b");
  drag.Move(6, 8);
  drag.Release();
  const auto b = session.view()->Sketch().Place("b");
  std::printf("b: %.3f %.3f\n", b.x(), b.y());
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
