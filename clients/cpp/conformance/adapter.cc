// The client as a host, for `conformance/run host`: one action a line in, one reply a line out.

#include <google/protobuf/struct.pb.h>
#include <google/protobuf/util/json_util.h>

#include <future>
#include <iostream>

#include "bricard/bricard.h"

namespace {

namespace v1 = bricard::v1;
namespace json = google::protobuf::util;
using google::protobuf::Struct;
using google::protobuf::Value;

template <class Message>
Message Parse(const std::string& text) {
  json::JsonParseOptions options;
  options.ignore_unknown_fields = true;
  Message message;
  if (!json::JsonStringToMessage(text, &message, options).ok()) {
    throw std::invalid_argument("Cannot read " + text);
  }
  return message;
}

std::string Print(const bricard::Message& message) {
  std::string text;
  if (!json::MessageToJsonString(message, &text).ok()) {
    throw std::invalid_argument("Cannot print " + message.DebugString());
  }
  return text;
}

Value& At(Struct& object, const std::string& key) { return (*object.mutable_fields())[key]; }

class Host {
 public:
  ~Host() { Show(std::nullopt); }

  Struct Reply(const std::string& line) {
    Struct reply;
    try {
      reply = Perform(line, Parse<Struct>(line));
    } catch (const bricard::Error& failure) {
      drag_.reset();
      Struct& error = *At(reply, "error").mutable_struct_value();
      At(error, "code").set_string_value(failure.code());
      At(error, "reason").set_string_value(failure.reason());
      At(error, "id").set_string_value(failure.id());
    }
    if (session_) {
      At(reply, "session") = Parse<Value>(Print(Seen()));
    }
    return reply;
  }

 private:
  Struct Perform(const std::string& line, Struct action) {
    const std::string name = At(action, "action").string_value();
    const std::string document = At(action, "document").string_value();
    if (name == "connect") {
      Show(std::nullopt);
      bricard::ClientOptions options;
      options.address = At(action, "address").string_value();
      options.token = At(action, "token").string_value();
      client_.emplace(options);
    } else if (name == "create") {
      Show(client_->Create(Parse<v1::CreateSessionRequest>(line)));
    } else if (name == "open") {
      Show(client_->Open(At(action, "session").string_value()));
    } else if (name == "close") {
      Show(std::nullopt);
    } else if (name == "edit") {
      return Edit(Parse<v1::EditRequest>(line), At(action, "timeout").number_value());
    } else if (name == "undo") {
      session_->Undo();
    } else if (name == "redo") {
      session_->Redo();
    } else if (name == "watch") {
      watcher_ = std::async(std::launch::async, [session = *session_]() mutable { session.Watch([](const auto&) {}); });
    } else if (name == "grab") {
      drag_ = session_->StartDrag(Parse<v1::DragStart>(line), document);
      dragged_ = document;
    } else if (name == "move") {
      drag_->Move(Parse<v1::DragFrame>(line));
    } else if (name == "release") {
      std::exchange(drag_, std::nullopt)->Release();
    } else if (name == "cancel") {
      drag_.reset();
    } else if (name == "export") {
      return Export(Parse<v1::ExportRequest>(line), document);
    } else if (name == "enumerate") {
      return Enumerate(document, At(action, "take").number_value());
    }
    return {};
  }

  void Show(std::optional<bricard::Session> next) {
    drag_.reset();
    if (session_) {
      session_->Close();
    }
    watcher_ = {};
    session_ = std::move(next);
  }

  Struct Edit(const v1::EditRequest& batch, double seconds) {
    bricard::CallOptions options;
    if (seconds > 0) {
      options.timeout = bricard::Duration(seconds);
    }
    Struct reply;
    At(reply, "outcome").set_string_value(v1::EditOutcome_Name(session_->Edit(batch, options).outcome()));
    return reply;
  }

  Struct Export(v1::ExportRequest request, const std::string& document) {
    *request.mutable_source() = session_->Source(document);
    // JSON has bytes in base64.
    v1::ExportResponse whole;
    whole.set_data(client_->Export(request).data);
    return Parse<Struct>(Print(whole));
  }

  Struct Enumerate(const std::string& document, double take) {
    v1::EnumerateRequest request;
    *request.mutable_source() = session_->Source(document);
    int solutions = 0;
    bool complete = false;
    client_->Stream(request, [&](const v1::EnumerateResponse& answer) {
      solutions += answer.has_solution() ? 1 : 0;
      complete = answer.summary().complete();
      return take == 0 || solutions < take;
    });
    Struct reply;
    At(reply, "solutions").set_number_value(solutions);
    At(reply, "complete").set_bool_value(complete);
    return reply;
  }

  v1::Session Seen() const {
    v1::Session seen = session_->view()->ToMessage();
    for (v1::Document& document : *seen.mutable_documents()) {
      if (drag_ && (dragged_.empty() || dragged_ == document.name())) {
        *document.mutable_sketch() = drag_->sketch().ToMessage();
      }
    }
    return seen;
  }

  std::optional<bricard::Client> client_;
  std::optional<bricard::Session> session_;
  std::optional<bricard::Drag> drag_;
  std::string dragged_;
  std::future<void> watcher_;
};

}  // namespace

int main() try {
  Host host;
  for (std::string line; std::getline(std::cin, line);) {
    std::cout << Print(host.Reply(line)) << std::endl;
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
