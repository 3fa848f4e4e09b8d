#include <google/protobuf/util/message_differencer.h>
#include <gtest/gtest.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <cmath>
#include <future>

#include "bricard/bricard.h"

namespace bricard {
namespace {

using google::protobuf::util::MessageDifferencer;
using v1::Constraint;

Client& Shared() {
  static Client client;
  return client;
}

// A segment of length 10 that can turn about its start.
v1::Sketch Arm() {
  return SketchBuilder()
      .Parameter("w", 10)
      .Point("a", 0, 0)
      .Point("b", 9, 0)
      .Segment("ab", "a", "b")
      .Relation("pin", Constraint::kFixed, {"a"})
      .Expression("width", Constraint::kLength, {"ab"}, "w")
      .Build();
}

double Miss(const SketchView& sketch, double x, double y) {
  return std::hypot(sketch.Place("b").x() - x, sketch.Place("b").y() - y);
}

// The error that some work throws, or one with no code.
template <class Kind, class Work>
Kind Thrown(const Work& work) {
  try {
    work();
  } catch (const Kind& error) {
    return error;
  }
  return Kind("", {});
}

TEST(Session, TheCopyFollowsEditsAndAHeldViewStays) {
  Session session = Shared().Create("arm", Arm());
  const auto before = session.view();

  session.SetValue("w", 4);
  session.Edit(SketchBuilder().Relation("level", Constraint::kHorizontal, {"ab"}).Additions());

  EXPECT_LT(Miss(session.view()->Sketch(), 4, 0), 1e-6);
  EXPECT_LT(Miss(before->Sketch(), 10, 0), 1e-6);
  EXPECT_TRUE(MessageDifferencer::Equals(session.view()->ToMessage(), Shared().Open(session.id()).view()->ToMessage()));
}

TEST(Session, AnErrorHasItsClassReasonAndId) {
  Session session = Shared().Create("arm", Arm());

  const auto error = Thrown<InvalidRequest>([&] { session.SetValue("nothing", 1); });

  EXPECT_EQ(error.code() + " " + error.reason() + " " + error.id(), "INVALID_ARGUMENT UNKNOWN_ID nothing");
}

TEST(Session, AStaleEditCatchesUpAndSaysSo) {
  Session session = Shared().Create("arm", Arm());
  Shared().Open(session.id()).SetValue("w", 3);

  EXPECT_THROW(session.SetValue("w", 4), StaleRevision);

  EXPECT_LT(Miss(session.view()->Sketch(), 3, 0), 1e-6);
}

TEST(Session, ADragThatIsDroppedLeavesNoTrace) {
  Session session = Shared().Create("arm", Arm());
  {
    Drag drag = session.StartDrag("b");
    drag.Move(6, 8);
    EXPECT_LT(Miss(drag.sketch(), 6, 8), 1e-6);
  }
  EXPECT_LT(Miss(session.view()->Sketch(), 10, 0), 1e-6);
  EXPECT_EQ(Shared().Open(session.id()).view()->revision, 1);
}

TEST(Session, AWatcherSeesEachChangeUntilItIsClosed) {
  Session session = Shared().Create("arm", Arm());
  Session watcher = Shared().Open(session.id());
  session.SetValue("w", 3);
  session.SetValue("w", 5);
  std::string revisions;

  watcher.Watch([&](const SessionView& view) {
    revisions += std::to_string(view.revision);
    if (view.revision == 3) {
      watcher.Close();
    }
  });

  EXPECT_EQ(revisions, "23");
}

TEST(Client, AModelIsBuiltKeptAndMeasured) {
  const v1::Model plate = ModelBuilder()
                              .Box("block", {0, 0}, {2, 2})
                              .Ball("hole", {1, 1}, 0.5)
                              .Combine("plate", v1::Node::kDifference, {"block", "hole"})
                              .Within({-1, -1}, {3, 3})
                              .Build();
  Session session = Shared().Create("plate", plate);
  v1::MeasureRequest request;
  *request.mutable_source() = session.Source();
  v1::MeasureResponse last;

  Shared().Stream(request, [&](const v1::MeasureResponse& answer) {
    last = answer;
    return true;
  });

  EXPECT_TRUE(MessageDifferencer::Equals(session.view()->Model().ToMessage(), plate));
  EXPECT_LT(last.volume().lower(), 4 - M_PI / 4);
  EXPECT_GT(last.volume().upper(), 4 - M_PI / 4);
}

TEST(Client, AKindThatDoesNotFitIsRefusedByTheBuilder) {
  EXPECT_THROW(SketchBuilder().Relation("width", Constraint::kLength, {"ab"}), std::invalid_argument);
}

TEST(Client, AWrongTokenIsRefused) {
  ClientOptions options = Shared().options();
  options.token = "wrong";

  EXPECT_THROW(Client(options).Solve(Arm()), Unauthorized);
  options.token = "secret\n";
  EXPECT_THROW(Client{options}, InvalidRequest);
}

TEST(Client, ASilentServerMeetsTheDeadlineOrTheCancellation) {
  const std::string path = testing::TempDir() + "bricard-silent-" + std::to_string(getpid());
  sockaddr_un address{AF_UNIX, {}};
  path.copy(address.sun_path, sizeof address.sun_path - 1);
  const int silent = socket(AF_UNIX, SOCK_STREAM, 0);
  ASSERT_EQ(bind(silent, reinterpret_cast<sockaddr*>(&address), sizeof address), 0);
  ASSERT_EQ(listen(silent, 1), 0);
  ClientOptions options;
  options.address = "unix:" + path;
  Client client(options);
  const Cancellation cancellation;

  EXPECT_THROW(client.Solve(Arm(), {Duration(0.1), {}}), DeadlineExceeded);
  auto waiting = std::async(std::launch::async, [&] { client.Solve(Arm(), {{}, cancellation}); });
  waiting.wait_for(Duration(0.05));
  cancellation.Cancel();
  EXPECT_THROW(waiting.get(), Cancelled);

  close(silent);
  unlink(path.c_str());
}

TEST(Client, APluginStopsWithItsClient) {
  ClientOptions options;
  options.launcher = std::getenv("BRICARD");
  std::optional<Client> own(options);
  Session session = own->Create("arm", Arm());
  options = own->options();
  options.patience = Duration(0.2);

  own.reset();

  EXPECT_THROW(session.Undo(), Cancelled);
  EXPECT_THROW(Client(options).Solve(Arm()), Unavailable);
}

TEST(Client, ALauncherThatFailsIsNamed) {
  for (const auto& [launcher, cause] : std::map<std::string, std::string>{
           {"./absent", "Cannot start"}, {"false", "ended before"}, {"echo", "something other"}}) {
    ClientOptions options;
    options.launcher = launcher;

    const std::string message = Thrown<Unavailable>([&] { const Client client(options); }).what();

    EXPECT_NE(message.find(cause), std::string::npos) << message;
  }
}

}  // namespace
}  // namespace bricard
