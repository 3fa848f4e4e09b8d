#pragma once

#include <grpcpp/channel.h>

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "bricard/call.h"
#include "bricard/client.h"

namespace bricard {

// A long job has a time limit of its own in its request. This one only ends a call that everybody forgot.
inline constexpr Duration kStreamTimeout = std::chrono::hours(24);

struct Call::Setup {
  std::shared_ptr<grpc::Channel> channel;
  const char* path;
  std::string token, session;
  // For the whole call, and for each step of it.
  Duration timeout, step_timeout;
  std::vector<Cancellation> cancellations;
};

// gRPC aborts the process on a header that is not.
bool FitForAHeader(const std::string& text);

std::string NewRequestId();

// The tries of one call. They share a deadline, and the pauses between them add up to the patience at most.
class Attempts {
 public:
  Attempts(std::shared_ptr<grpc::Channel> channel, Duration timeout, Duration patience)
      : channel_(std::move(channel)), timeout_(timeout), patience_(patience) {}

  Duration TimeLeft() const { return timeout_ - (Clock::now() - first_); }
  void Succeeded() { paused_ = {}; }
  // Waits until it is time for the next try, or returns false if there is to be none.
  bool Pause();

 private:
  using Clock = std::chrono::steady_clock;

  std::shared_ptr<grpc::Channel> channel_;
  Duration timeout_, patience_, paused_{};
  Clock::time_point first_ = Clock::now(), latest_ = first_;
};

// What every call has: a request id, a deadline, retries and cancellation.
class Calls {
 public:
  explicit Calls(const ClientOptions& options);

  Duration timeout() const { return timeout_; }
  Attempts Begin(Duration timeout) const { return {channel_, timeout, patience_}; }

  // Reads each answer into `answer` and calls the reader, until that returns false. After a break, `start_again` drops
  // what was read and says whether there may be another try.
  void Run(const char* path, const Message& request, Message& answer, const CallOptions& options,
           const std::function<bool()>& reader, const std::function<bool()>& start_again) const;

  void Unary(const char* path, const Message& request, Message& answer, const CallOptions& options) const;

  template <class Request>
  Answer<Request> Unary(const Request& request, const CallOptions& options) const {
    Answer<Request> answer;
    Unary(v1::Rpc<Request>::kPath, request, answer, options);
    return answer;
  }

  // All the answers of one try that ran to its end.
  template <class Request>
  std::vector<Answer<Request>> Whole(const Request& request, const CallOptions& options) const {
    std::vector<Answer<Request>> answers;
    Answer<Request> answer;
    const auto keep = [&] {
      answers.emplace_back().Swap(&answer);
      return true;
    };
    Run(v1::Rpc<Request>::kPath, request, answer, options, keep, [&] {
      answers.clear();
      return true;
    });
    return answers;
  }

  Call Open(const char* path, const std::string& session, Duration timeout, Duration step_timeout,
            const std::optional<Cancellation>& cancellation) const;
  void Close() const { closing_.Cancel(); }

 private:
  std::shared_ptr<grpc::Channel> channel_;
  std::string token_;
  Duration timeout_, patience_;
  Cancellation closing_;
};

}  // namespace bricard
