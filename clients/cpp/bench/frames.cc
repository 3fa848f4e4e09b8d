// For `bench/run clients`: prints the seconds of each frame through the client and through the bare stub.

#include <grpcpp/create_channel.h>

#include <cmath>
#include <cstdio>

#include "bricard/bricard.h"
#include "bricard/v1/sketch_service.grpc.pb.h"

int main(int, char** arguments) {
  using Clock = std::chrono::steady_clock;
  bricard::Client client;
  bricard::Session session = client.Open(arguments[1]);
  bricard::Drag drag = session.StartDrag("tip");

  grpc::ClientContext context;
  context.AddMetadata("authorization", "Bearer " + client.options().token);
  bricard::v1::SketchService::Stub stub(
      grpc::CreateChannel(client.options().address, grpc::InsecureChannelCredentials()));
  const auto bare = stub.Drag(&context);
  const auto exchange = [&](const bricard::v1::DragRequest& request) {
    bricard::v1::DragResponse answer;
    if (!bare->Write(request) || !bare->Read(&answer)) {
      throw std::runtime_error(bare->Finish().error_message());
    }
  };
  bricard::v1::DragRequest start;
  *start.mutable_start()->mutable_source() = session.Source();
  start.mutable_start()->add_grips()->set_entity("tip");
  exchange(start);

  for (int i = 1; i <= std::stoi(arguments[2]); ++i) {
    const double x = 50 * std::cos(i / 200.0), y = 50 * std::sin(i / 200.0);
    const auto began = Clock::now();
    drag.Move(x, y);
    const auto between = Clock::now();
    bricard::v1::DragRequest request;
    bricard::v1::Vector& place = *request.mutable_frame()->add_targets()->mutable_place();
    place.set_x(x);
    place.set_y(y);
    exchange(request);
    std::printf("%g %g\n", bricard::Duration(between - began).count(),
                bricard::Duration(Clock::now() - between).count());
  }
  context.TryCancel();
}
