#pragma once

#include <sys/types.h>

#include <string>

namespace bricard {

// The daemon as a child process. It stops when its standard input closes, so it never outlives this process.
class Plugin {
 public:
  Plugin(const std::string& launcher, const std::string& data);
  Plugin(const Plugin&) = delete;
  Plugin& operator=(const Plugin&) = delete;
  ~Plugin();

  const std::string& address() const { return address_; }
  const std::string& token() const { return token_; }

 private:
  bool ReadAddress(const std::string& line);
  void Kill() const;

  pid_t process_ = 0;
  // Both the daemon's standard input and its standard output.
  int socket_ = -1;
  std::string address_, token_;
};

}  // namespace bricard
