#include "bricard/error.h"
#include "bricard/session.h"
#include "calls.h"
#include "status.h"

namespace bricard {

Drag::Drag(Session session, Call call, const v1::DragStart& start)
    : session_(std::move(session)), call_(std::move(call)) {
  v1::DragRequest request;
  *request.mutable_start() = start;
  revision_ = Step(request, v1::DragResponse::kStarted).started().revision();
  if (revision_ > session_.view()->revision) {
    session_.Refresh();
  }
  sketch_ = session_.view()->Sketch(start.source().stored().document());
}

v1::DragMoved Drag::Move(double x, double y, double z) {
  v1::DragFrame frame;
  v1::Vector& place = *frame.add_targets()->mutable_place();
  place.set_x(x);
  place.set_y(y);
  place.set_z(z);
  return Move(std::move(frame));
}

v1::DragMoved Drag::Move(v1::DragFrame frame) {
  frame.set_sequence(++sequence_);
  v1::DragRequest request;
  *request.mutable_frame() = std::move(frame);
  v1::DragMoved moved = std::move(*Step(request, v1::DragResponse::kMoved).mutable_moved());
  sketch_.Apply(moved);
  return moved;
}

v1::Change Drag::Release() {
  v1::DragRequest request;
  request.mutable_end()->set_request_id(NewRequestId());
  // Only called while an exception is being handled, which goes on if the drag was not stored after all.
  const auto stored = [&] {
    if (std::optional<v1::Change> change = session_.FindChange(request.end().request_id(), revision_)) {
      return *change;
    }
    throw;
  };
  try {
    v1::Change change = Step(request, v1::DragResponse::kEnded).ended();
    call_.Cancel();
    session_.Apply(change);
    return change;
  } catch (const StaleRevision&) {
    session_.Refresh();
    throw;
  } catch (const Unavailable&) {
    return stored();
  } catch (const DeadlineExceeded&) {
    return stored();
  }
}

v1::DragResponse Drag::Step(const v1::DragRequest& request, v1::DragResponse::StepCase expected) {
  call_.Send(request);
  for (v1::DragResponse answer; call_.Receive(answer);) {
    if (answer.step_case() == expected) {
      return answer;
    }
  }
  Throw({grpc::UNAVAILABLE, "The drag has ended."});
}

}  // namespace bricard
