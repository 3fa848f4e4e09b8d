// The C++ client of Bricard, a geometry daemon. Start with bricard::Client.
//
// Calls block. Each has a deadline, gets a request id if it takes one, and is sent again while the daemon cannot be
// reached. A failure throws a bricard::Error; a verdict on geometry, such as a conflict, is an answer.
#pragma once

#include "bricard/builders.h"
#include "bricard/client.h"
#include "bricard/error.h"
