#pragma once

#include <grpcpp/support/status.h>

namespace bricard {

// Throws the Error that stands for a status.
[[noreturn]] void Throw(const grpc::Status& status);

}  // namespace bricard
