#include "bricard/call.h"

#include <grpcpp/generic/generic_stub.h>
#include <grpcpp/impl/codegen/proto_utils.h>

#include <mutex>
#include <set>

#include "calls.h"
#include "status.h"

namespace bricard {
namespace {

std::chrono::system_clock::time_point DeadlineAfter(Duration timeout) {
  using Clock = std::chrono::system_clock;
  constexpr Duration kCentury = std::chrono::hours(100 * 365 * 24);
  return timeout > kCentury ? Clock::time_point::max()
                            : Clock::now() + std::chrono::duration_cast<Clock::duration>(timeout);
}

}  // namespace

struct Cancellation::State {
  std::mutex mutex;
  bool cancelled = false;
  std::set<grpc::ClientContext*> calls;
};

Cancellation::Cancellation() : state_(std::make_shared<State>()) {}

void Cancellation::Cancel() const {
  const std::lock_guard lock(state_->mutex);
  state_->cancelled = true;
  for (grpc::ClientContext* call : state_->calls) {
    call->TryCancel();
  }
}

bool Cancellation::cancelled() const {
  const std::lock_guard lock(state_->mutex);
  return state_->cancelled;
}

// gRPC's asynchronous stream, because a blocking one cannot time a single step. Only one step is ever under way.
class Call::Stream {
 public:
  explicit Stream(const Setup& setup) : step_timeout_(setup.step_timeout), cancellations_(setup.cancellations) {
    context_.set_deadline(DeadlineAfter(setup.timeout));
    if (!setup.token.empty()) {
      context_.AddMetadata("authorization", "Bearer " + setup.token);
    }
    if (FitForAHeader(setup.session)) {
      // This lets a proxy keep a session on one replica.
      context_.AddMetadata("bricard-session", setup.session);
    }
    for (const Cancellation& cancellation : cancellations_) {
      const std::lock_guard lock(cancellation.state_->mutex);
      cancellation.state_->calls.insert(&context_);
      if (cancellation.state_->cancelled) {
        context_.TryCancel();
      }
    }
    stream_ = grpc::TemplatedGenericStub<Message, Message>(setup.channel).PrepareCall(&context_, setup.path, &queue_);
    stream_->StartCall(this);
    sending_ = Await();
  }

  Stream(const Stream&) = delete;
  Stream& operator=(const Stream&) = delete;

  ~Stream() {
    for (const Cancellation& cancellation : cancellations_) {
      const std::lock_guard lock(cancellation.state_->mutex);
      cancellation.state_->calls.erase(&context_);
    }
    Cancel();
    queue_.Shutdown();
  }

  // A write that fails is not reported here, since the next read gives the cause.
  void Send(const Message& request) {
    if (sending_) {
      stream_->Write(request, this);
      sending_ = Await();
    }
  }

  void DoneSending() {
    if (std::exchange(sending_, false)) {
      stream_->WritesDone(this);
      Await();
    }
  }

  bool Receive(Message& answer) {
    if (!status_) {
      stream_->Read(&answer, this);
      if (Await()) {
        return true;
      }
      sending_ = false;
      stream_->Finish(&status_.emplace(), this);
      Await();
    }
    if (timed_out_) {
      Throw({grpc::DEADLINE_EXCEEDED, "No answer came in time."});
    }
    if (!status_->ok()) {
      Throw(*status_);
    }
    return false;
  }

  void Cancel() { context_.TryCancel(); }

 private:
  bool Await() {
    void* tag = nullptr;
    bool ok = false;
    if (queue_.AsyncNext(&tag, &ok, DeadlineAfter(step_timeout_)) == grpc::CompletionQueue::TIMEOUT) {
      timed_out_ = true;
      Cancel();
      queue_.Next(&tag, &ok);
    }
    return ok;
  }

  Duration step_timeout_;
  std::vector<Cancellation> cancellations_;
  grpc::CompletionQueue queue_;
  grpc::ClientContext context_;
  std::unique_ptr<grpc::ClientAsyncReaderWriter<Message, Message>> stream_;
  std::optional<grpc::Status> status_;
  bool sending_ = false;
  bool timed_out_ = false;
};

Call::Call(const Setup& setup) : stream_(std::make_unique<Stream>(setup)) {}
Call::Call(Call&&) noexcept = default;
Call& Call::operator=(Call&&) noexcept = default;
Call::~Call() = default;

void Call::Send(const Message& request) { stream_->Send(request); }
void Call::DoneSending() { stream_->DoneSending(); }
bool Call::Receive(Message& answer) { return stream_->Receive(answer); }
void Call::Cancel() { stream_->Cancel(); }

}  // namespace bricard
