#include "plugin.h"

#include <google/protobuf/struct.pb.h>
#include <google/protobuf/util/json_util.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>
#include <vector>

#include "status.h"

namespace bricard {
namespace {

// In a checkout, the launcher first builds the daemon.
constexpr int kStartMilliseconds = 600'000;
constexpr int kStopMilliseconds = 10'000;
constexpr std::size_t kLongestLine = 4096;

// Up to a line's end, the end of the output, or a silence of this length.
std::string ReadLine(int socket, int milliseconds) {
  std::string line;
  while (line.size() < kLongestLine) {
    pollfd waiting{socket, POLLIN, 0};
    const int ready = poll(&waiting, 1, milliseconds);
    if (ready < 0 && errno == EINTR) {
      continue;
    }
    char next = 0;
    if (ready <= 0 || read(socket, &next, 1) != 1 || next == '\n') {
      break;
    }
    line += next;
  }
  return line;
}

// Returns 0, or the number of the error.
int Spawn(std::vector<std::string> command, int socket, pid_t& process) {
  std::vector<char*> arguments(command.size() + 1, nullptr);
  for (std::size_t i = 0; i < command.size(); ++i) {
    arguments[i] = command[i].data();
  }
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, socket, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, socket, STDOUT_FILENO);
  const int error = posix_spawnp(&process, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

}  // namespace

Plugin::Plugin(const std::string& launcher, const std::string& data) {
  std::vector<std::string> command = {launcher, "serve", "--plugin"};
  if (!data.empty()) {
    command.insert(command.end(), {"--data", data});
  }
  std::array<int, 2> ends{-1, -1};
  const bool paired = socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) == 0;
  const int error = paired ? Spawn(command, ends[1], process_) : errno;
  close(ends[1]);
  socket_ = ends[0];
  if (error != 0) {
    close(socket_);
    Throw({grpc::UNAVAILABLE, "Cannot start " + launcher + ": " + std::generic_category().message(error) +
                                  ". Set BRICARD to the launcher, or set BRICARD_SERVER."});
  }
  const std::string line = ReadLine(socket_, kStartMilliseconds);
  if (!ReadAddress(line)) {
    Kill();
    Throw({grpc::UNAVAILABLE, launcher + (line.empty() ? " ended before it was ready. See its standard error."
                                                       : " printed something other than its address.")});
  }
}

bool Plugin::ReadAddress(const std::string& line) {
  google::protobuf::Struct ready;
  if (!google::protobuf::util::JsonStringToMessage(line, &ready).ok()) {
    return false;
  }
  address_ = (*ready.mutable_fields())["address"].string_value();
  token_ = (*ready.mutable_fields())["token"].string_value();
  return !address_.empty();
}

Plugin::~Plugin() {
  shutdown(socket_, SHUT_WR);
  // Its output ends when it has stopped.
  ReadLine(socket_, kStopMilliseconds);
  Kill();
}

void Plugin::Kill() const {
  close(socket_);
  // A host that reaps its own children may have freed the number for another process.
  if (waitpid(process_, nullptr, WNOHANG) == 0) {
    kill(process_, SIGKILL);
    waitpid(process_, nullptr, 0);
  }
}

}  // namespace bricard
