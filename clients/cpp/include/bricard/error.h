#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace bricard {

// A call that failed. Branch on the class or on reason(), never on the text.
class Error : public std::runtime_error {
 public:
  struct Details {
    std::string code, reason, id, field;
  };

  Error(const std::string& message, Details details) : std::runtime_error(message), details_(std::move(details)) {}

  // The name of the gRPC status.
  const std::string& code() const { return details_.code; }
  // One of v1::ErrorReason without its prefix. Like id() and field(), it is empty if the daemon gave none.
  const std::string& reason() const { return details_.reason; }
  const std::string& id() const { return details_.id; }
  const std::string& field() const { return details_.field; }

 private:
  Details details_;
};

struct InvalidRequest : Error {
  using Error::Error;
};

struct FailedPrecondition : Error {
  using Error::Error;
};

struct NotFound : Error {
  using Error::Error;
};

// Somebody else changed the session first. A Session has caught up by the time it throws this.
struct StaleRevision : Error {
  using Error::Error;
};

struct LimitExceeded : Error {
  using Error::Error;
};

struct Unauthorized : Error {
  using Error::Error;
};

struct DeadlineExceeded : Error {
  using Error::Error;
};

struct Cancelled : Error {
  using Error::Error;
};

// The daemon could not be started or reached, or a stream broke part of the way.
struct Unavailable : Error {
  using Error::Error;
};

}  // namespace bricard
