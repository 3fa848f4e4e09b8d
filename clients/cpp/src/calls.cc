#include "calls.h"

#include <grpcpp/create_channel.h>
#include <grpcpp/security/credentials.h>

#include <algorithm>
#include <random>
#include <thread>

#include "bricard/error.h"
#include "status.h"

namespace bricard {
namespace {

constexpr Duration kFirstPause{0.05};
constexpr Duration kLongestPause{1};

std::shared_ptr<grpc::Channel> OpenChannel(const ClientOptions& options) {
  const std::initializer_list<const char*> local = {"unix:", "localhost:", "127.", "[::1]:"};
  const auto begins_address = [&](const char* prefix) { return options.address.rfind(prefix, 0) == 0; };
  grpc::ChannelArguments arguments;
  arguments.SetMaxReceiveMessageSize(-1);
  arguments.SetInt(GRPC_ARG_ENABLE_HTTP_PROXY, std::none_of(local.begin(), local.end(), begins_address) ? 1 : 0);
  // gRPC's own pauses grow to two minutes, which would hide a daemon that is back.
  arguments.SetInt(GRPC_ARG_INITIAL_RECONNECT_BACKOFF_MS, 100);
  arguments.SetInt(GRPC_ARG_MAX_RECONNECT_BACKOFF_MS, 1000);
  arguments.SetInt(GRPC_ARG_USE_LOCAL_SUBCHANNEL_POOL, 1);
  // Without pings, a watch would never notice a connection that died in silence.
  arguments.SetInt(GRPC_ARG_KEEPALIVE_TIME_MS, 30'000);
  arguments.SetInt(GRPC_ARG_HTTP2_MAX_PINGS_WITHOUT_DATA, 0);
  const auto& tls = options.tls;
  return grpc::CreateCustomChannel(
      options.address,
      tls ? grpc::SslCredentials({tls->ca, tls->key, tls->certificate}) : grpc::InsecureChannelCredentials(),
      arguments);
}

// A copy with a new id if the request takes one and has none, or else null.
std::unique_ptr<Message> WithRequestId(const Message& request) {
  const auto* field = request.GetDescriptor()->FindFieldByName("request_id");
  if (field == nullptr || request.GetReflection()->HasField(request, field)) {
    return nullptr;
  }
  std::unique_ptr<Message> identified(request.New());
  identified->CopyFrom(request);
  identified->GetReflection()->SetString(identified.get(), field, NewRequestId());
  return identified;
}

// The id of the session that a request is about, itself or through its stored source, or nothing.
std::string SessionOf(const Message& request) {
  for (const char* name : {"source", "stored"}) {
    const auto* field = request.GetDescriptor()->FindFieldByName(name);
    if (field != nullptr && field->message_type() != nullptr && !field->is_repeated()) {
      return SessionOf(request.GetReflection()->GetMessage(request, field));
    }
  }
  const auto* field = request.GetDescriptor()->FindFieldByName("session");
  return field == nullptr ? "" : request.GetReflection()->GetString(request, field);
}

}  // namespace

bool FitForAHeader(const std::string& text) {
  const auto visible = [](char each) { return each >= '!' && each <= '~'; };
  return !text.empty() && text.size() <= 4096 && std::all_of(text.begin(), text.end(), visible);
}

std::string NewRequestId() {
  std::random_device random;
  std::string id;
  for (int word = 0; word < 4; ++word) {
    id += (word == 0 ? "" : "-") + std::to_string(random());
  }
  return id;
}

bool Attempts::Pause() {
  if (Clock::now() - latest_ > kLongestPause) {
    // A stream that stood for a while was connected, even if it had nothing to say.
    Succeeded();
  }
  std::random_device random;
  const Duration pause =
      std::min(kFirstPause + paused_, kLongestPause) * std::uniform_real_distribution(0.8, 1.2)(random);
  paused_ += pause;
  if (paused_ > patience_ || pause > TimeLeft()) {
    return false;
  }
  const auto until = std::chrono::system_clock::now() + std::chrono::duration_cast<std::chrono::microseconds>(pause);
  // A channel has no thread of its own: it connects again only while somebody waits on it.
  channel_->WaitForConnected(until);
  std::this_thread::sleep_until(until);
  latest_ = Clock::now();
  return true;
}

Calls::Calls(const ClientOptions& options)
    : channel_(OpenChannel(options)), token_(options.token), timeout_(options.timeout), patience_(options.patience) {
  if (!token_.empty() && !FitForAHeader(token_)) {
    Throw({grpc::INVALID_ARGUMENT, "A token is at most 4096 visible ASCII characters, with no spaces."});
  }
}

void Calls::Run(const char* path, const Message& request, Message& answer, const CallOptions& options,
                const std::function<bool()>& reader, const std::function<bool()>& start_again) const {
  const std::unique_ptr<Message> identified = WithRequestId(request);
  for (Attempts attempts = Begin(options.timeout.value_or(timeout_));;) {
    try {
      Call call = Open(path, SessionOf(request), attempts.TimeLeft(), Duration::max(), options.cancellation);
      call.Send(identified ? *identified : request);
      call.DoneSending();
      while (call.Receive(answer) && reader()) {
      }
      return;
    } catch (const Unavailable&) {
      if (!start_again() || !attempts.Pause()) {
        throw;
      }
    }
  }
}

void Calls::Unary(const char* path, const Message& request, Message& answer, const CallOptions& options) const {
  int answers = 0;
  const auto count = [&] { return ++answers > 0; };
  Run(path, request, answer, options, count, [&] {
    answers = 0;
    return true;
  });
  if (answers != 1) {
    Throw({grpc::INTERNAL, path + (" gave " + std::to_string(answers) + " answers instead of one.")});
  }
}

Call Calls::Open(const char* path, const std::string& session, Duration timeout, Duration step_timeout,
                 const std::optional<Cancellation>& cancellation) const {
  return Call({channel_, path, token_, session, timeout, step_timeout, {closing_, cancellation.value_or(closing_)}});
}

}  // namespace bricard
