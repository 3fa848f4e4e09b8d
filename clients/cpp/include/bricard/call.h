#pragma once

#include <google/protobuf/message.h>

#include <chrono>
#include <memory>
#include <optional>

namespace bricard {

using Duration = std::chrono::duration<double>;
using Message = google::protobuf::Message;

// Gives up the calls that it was passed to, which then throw Cancelled. Copies share their state, and any thread may
// cancel.
class Cancellation {
 public:
  Cancellation();
  void Cancel() const;
  bool cancelled() const;

 private:
  friend class Call;
  struct State;
  std::shared_ptr<State> state_;
};

struct CallOptions {
  // For the call with all its retries. By default the client's, or a day for a stream. May be Duration::max().
  std::optional<Duration> timeout;
  std::optional<Cancellation> cancellation;
};

// One try of a call, with a stream each way, for one thread. Destroying it cancels what is left.
class Call {
 public:
  struct Setup;
  explicit Call(const Setup& setup);
  Call(Call&&) noexcept;
  Call& operator=(Call&&) noexcept;
  ~Call();

  void Send(const Message& request);
  void DoneSending();
  // Reads the next answer, or returns false after the last.
  bool Receive(Message& answer);
  void Cancel();

 private:
  class Stream;
  std::unique_ptr<Stream> stream_;
};

}  // namespace bricard
