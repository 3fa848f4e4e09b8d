#include "bricard/error.h"

#include <google/protobuf/unknown_field_set.h>

#include <array>
#include <vector>

#include "status.h"

namespace bricard {
namespace {

// In the order of their numbers.
constexpr std::array kCodeNames = {
    "OK",        "CANCELLED",      "UNKNOWN",           "INVALID_ARGUMENT",   "DEADLINE_EXCEEDED",
    "NOT_FOUND", "ALREADY_EXISTS", "PERMISSION_DENIED", "RESOURCE_EXHAUSTED", "FAILED_PRECONDITION",
    "ABORTED",   "OUT_OF_RANGE",   "UNIMPLEMENTED",     "INTERNAL",           "UNAVAILABLE",
    "DATA_LOSS", "UNAUTHENTICATED"};

std::vector<std::string> Fields(const std::string& message, int number) {
  google::protobuf::UnknownFieldSet fields;
  std::vector<std::string> found;
  if (fields.ParseFromString(message)) {
    for (int i = 0; i < fields.field_count(); ++i) {
      const auto& field = fields.field(i);
      if (field.number() == number && field.type() == google::protobuf::UnknownField::TYPE_LENGTH_DELIMITED) {
        found.emplace_back(field.length_delimited());
      }
    }
  }
  return found;
}

std::string Field(const std::string& message, int number) {
  std::vector<std::string> found = Fields(message, number);
  return found.empty() ? "" : found.back();
}

// Reads the google.rpc.ErrorInfo in a google.rpc.Status by field number. Generated classes for the two would clash with
// those of a host that has its own.
Error::Details ReadDetails(const grpc::Status& status) {
  const auto code = static_cast<std::size_t>(status.error_code());
  Error::Details details{code < kCodeNames.size() ? kCodeNames.at(code) : "UNKNOWN", "", "", ""};
  for (const std::string& any : Fields(status.error_details(), 3)) {
    if (Field(any, 1) == "type.googleapis.com/google.rpc.ErrorInfo") {
      const std::string info = Field(any, 2);
      details.reason = Field(info, 1);
      for (const std::string& entry : Fields(info, 3)) {
        if (Field(entry, 1) == "id") {
          details.id = Field(entry, 2);
        } else if (Field(entry, 1) == "field") {
          details.field = Field(entry, 2);
        }
      }
    }
  }
  return details;
}

}  // namespace

void Throw(const grpc::Status& status) {
  const Error::Details details = ReadDetails(status);
  const std::string message = status.error_message().empty() ? details.code : status.error_message();
  switch (status.error_code()) {
    case grpc::INVALID_ARGUMENT:
      throw InvalidRequest(message, details);
    case grpc::FAILED_PRECONDITION:
      throw FailedPrecondition(message, details);
    case grpc::NOT_FOUND:
      throw NotFound(message, details);
    case grpc::ABORTED:
      throw StaleRevision(message, details);
    case grpc::RESOURCE_EXHAUSTED:
      throw LimitExceeded(message, details);
    case grpc::UNAUTHENTICATED:
    case grpc::PERMISSION_DENIED:
      throw Unauthorized(message, details);
    case grpc::DEADLINE_EXCEEDED:
      throw DeadlineExceeded(message, details);
    case grpc::CANCELLED:
      throw Cancelled(message, details);
    case grpc::UNAVAILABLE:
      throw Unavailable(message, details);
    default:
      throw Error(message, details);
  }
}

}  // namespace bricard
