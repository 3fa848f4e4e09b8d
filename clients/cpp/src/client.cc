#include "bricard/client.h"

#include <cstdlib>
#include <fstream>
#include <iterator>
#include <string_view>

#include "calls.h"
#include "plugin.h"
#include "status.h"

namespace bricard {
namespace {

void DefaultToVariable(std::string& setting, const char* name) {
  const char* value = std::getenv(name);
  if (setting.empty() && value != nullptr) {
    setting = value;
  }
}

std::string ReadFileAt(const char* variable) {
  std::string path;
  DefaultToVariable(path, variable);
  std::ifstream file(path);
  if (!path.empty() && !file) {
    Throw({grpc::INVALID_ARGUMENT, "Cannot read " + path + ", which " + variable + " names."});
  }
  return {std::istreambuf_iterator<char>(file), {}};
}

}  // namespace

Client::Client(ClientOptions options) : options_(std::move(options)) {
  if (options_.launcher.empty() && options_.data.empty()) {
    DefaultToVariable(options_.address, "BRICARD_SERVER");
  }
  DefaultToVariable(options_.token, "BRICARD_TOKEN");
  if (constexpr std::string_view kTls = "tls://"; options_.address.rfind(kTls, 0) == 0) {
    options_.address.erase(0, kTls.size());
    if (!options_.tls) {
      options_.tls = {ReadFileAt("BRICARD_CA"), ReadFileAt("BRICARD_CLIENT_CERT"), ReadFileAt("BRICARD_CLIENT_KEY")};
    }
  } else if (options_.address.empty()) {
    DefaultToVariable(options_.launcher, "BRICARD");
    plugin_ = std::make_unique<Plugin>(options_.launcher.empty() ? "bricard" : options_.launcher, options_.data);
    options_.address = plugin_->address();
    options_.token = plugin_->token();
    options_.tls.reset();
  }
  calls_ = std::make_shared<Calls>(options_);
}

Client::~Client() { calls_->Close(); }

v1::SolveResponse Client::Solve(const v1::Sketch& sketch, const CallOptions& options) {
  v1::SolveRequest request;
  *request.mutable_sketch() = sketch;
  return Call(request, options);
}

Session Client::Create(const std::string& name, const v1::Sketch& sketch) {
  v1::CreateSessionRequest request;
  request.add_documents()->set_name(name);
  *request.mutable_documents(0)->mutable_sketch() = sketch;
  return Create(request);
}

Session Client::Create(const std::string& name, const v1::Model& model) {
  v1::CreateSessionRequest request;
  request.add_documents()->set_name(name);
  *request.mutable_documents(0)->mutable_model() = model;
  return Create(request);
}

Session Client::Create(const v1::CreateSessionRequest& request, const CallOptions& options) {
  const v1::CreateSessionResponse made = Call(request, options);
  Session session(calls_, made.session());
  session.Apply(made.change());
  return session;
}

Session Client::Open(const std::string& id, const CallOptions& options) {
  Session session(calls_, id);
  session.Refresh(options);
  return session;
}

File Client::Export(const v1::ExportRequest& request, const CallOptions& options) {
  File file;
  for (const v1::ExportResponse& piece : calls_->Whole(request, options)) {
    file.data += piece.data();
    if (!piece.warning().empty()) {
      file.warnings.push_back(piece.warning());
    }
  }
  return file;
}

void Client::Call(const char* path, const Message& request, Message& answer, const CallOptions& options) {
  calls_->Unary(path, request, answer, options);
}

void Client::Stream(const char* path, const Message& request, Message& answer, const CallOptions& options,
                    const std::function<bool()>& reader) {
  bool answered = false;
  const auto read = [&] {
    answered = true;
    return reader();
  };
  const CallOptions streaming{options.timeout.value_or(kStreamTimeout), options.cancellation};
  calls_->Run(path, request, answer, streaming, read, [&] { return !answered; });
}

Call Client::Duplex(const char* path, const CallOptions& options) {
  return calls_->Open(path, "", options.timeout.value_or(kStreamTimeout), Duration::max(), options.cancellation);
}

}  // namespace bricard
