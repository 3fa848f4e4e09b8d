#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "bricard/call.h"
#include "bricard/session.h"
#include "bricard/v1/api.h"

namespace bricard {

class Plugin;

// PEM texts. Without `ca` the usual authorities are trusted; `certificate` and `key` are for mutual TLS.
struct Tls {
  std::string ca, certificate, key;
};

struct ClientOptions {
  // HOST:PORT, tls://HOST:PORT or unix:PATH. By default $BRICARD_SERVER, unless `launcher` or `data` is given.
  std::string address;
  // For that address. By default $BRICARD_TOKEN.
  std::string token;
  // For that address. For tls://, by default the files at $BRICARD_CA, $BRICARD_CLIENT_CERT and $BRICARD_CLIENT_KEY.
  std::optional<Tls> tls;
  // What to start if there is no address. By default $BRICARD, or `bricard` on the PATH.
  std::string launcher;
  // Where a daemon started here keeps its sessions. By default they end with it.
  std::string data;
  // For a call that has one answer, with its retries, and for each frame of a drag.
  Duration timeout{60};
  // For how long to try again while the daemon cannot be reached.
  Duration patience{10};
};

// A whole export, with what the user should be told about it.
struct File {
  std::string data;
  std::vector<std::string> warnings;
};

template <class Request>
using Answer = typename v1::Rpc<Request>::Answer;

// A connection to a daemon, which any thread may use. Call, Stream and Duplex reach every RPC by its request's type.
class Client {
 public:
  // Connects to a daemon, or starts one that lasts as long as the client.
  explicit Client(ClientOptions options = {});
  Client(const Client&) = delete;
  Client& operator=(const Client&) = delete;
  // Cancels every call, those of its sessions too, and stops the daemon if it started it.
  ~Client();

  // With the address and the token that are in use.
  const ClientOptions& options() const { return options_; }

  // Solves and diagnoses a sketch. Nothing is kept.
  v1::SolveResponse Solve(const v1::Sketch& sketch, const CallOptions& options = {});
  Session Create(const std::string& name, const v1::Sketch& sketch);
  Session Create(const std::string& name, const v1::Model& model);
  Session Create(const v1::CreateSessionRequest& request, const CallOptions& options = {});
  Session Open(const std::string& id, const CallOptions& options = {});
  File Export(const v1::ExportRequest& request, const CallOptions& options = {});

  // Makes a call that has one answer.
  template <class Request>
  Answer<Request> Call(const Request& request, const CallOptions& options = {}) {
    Answer<Request> answer;
    Call(v1::Rpc<Request>::kPath, request, answer, options);
    return answer;
  }

  // Hands each answer of a stream to the reader, which returns false to cancel the rest.
  template <class Request>
  void Stream(const Request& request, const std::function<bool(const Answer<Request>&)>& reader,
              const CallOptions& options = {}) {
    Answer<Request> answer;
    Stream(v1::Rpc<Request>::kPath, request, answer, options, [&] { return reader(answer); });
  }

  // Opens a call that streams its requests.
  template <class Request>
  bricard::Call Duplex(const CallOptions& options = {}) {
    return Duplex(v1::Rpc<Request>::kPath, options);
  }

 private:
  void Call(const char* path, const Message& request, Message& answer, const CallOptions& options);
  void Stream(const char* path, const Message& request, Message& answer, const CallOptions& options,
              const std::function<bool()>& reader);
  bricard::Call Duplex(const char* path, const CallOptions& options);

  ClientOptions options_;
  std::unique_ptr<Plugin> plugin_;
  std::shared_ptr<Calls> calls_;
};

}  // namespace bricard
