#include "bricard/session.h"

#include <mutex>
#include <type_traits>

#include "bricard/error.h"
#include "calls.h"

namespace bricard {
namespace {

// Merges each document that came in several pieces into its first.
template <class Piece>
void JoinPieces(google::protobuf::RepeatedPtrField<Piece>& pieces) {
  google::protobuf::RepeatedPtrField<Piece> whole;
  std::map<std::string, Piece*> by_name;
  for (const Piece& piece : pieces) {
    Piece*& first = by_name[piece.name()];
    if (first == nullptr) {
      first = whole.Add();
    }
    first->MergeFrom(piece);
  }
  pieces.Swap(&whole);
}

}  // namespace

struct Session::State {
  std::shared_ptr<Calls> calls;
  std::string id;
  Cancellation closing;
  // Changes wait for each other, or the second would expect a revision that the first makes stale.
  std::mutex changing;
  std::mutex updating;
  std::shared_ptr<SessionView> copy = std::make_shared<SessionView>();
};

Session::Session(std::shared_ptr<Calls> calls, const std::string& id) : state_(std::make_shared<State>()) {
  state_->calls = std::move(calls);
  state_->id = state_->copy->id = id;
}

const std::string& Session::id() const { return state_->id; }

std::shared_ptr<const SessionView> Session::view() const {
  std::unique_lock lock(state_->updating);
  std::shared_ptr<const SessionView> held = state_->copy;
  lock.unlock();
  // A reader lets go under the lock, so that its last read comes before the next change in place.
  return {held.get(), [state = state_, held](const SessionView*) mutable {
            const std::lock_guard letting_go(state->updating);
            held.reset();
          }};
}

v1::Source Session::Source(const std::string& document) const {
  v1::Source source;
  source.mutable_stored()->set_session(id());
  source.mutable_stored()->set_document(document);
  return source;
}

template <class Request>
Answer<Request> Session::Change(Request request, const CallOptions& options) {
  const std::lock_guard lock(state_->changing);
  request.set_session(id());
  request.set_expected_revision(view()->revision);
  try {
    Answer<Request> answer = state_->calls->Unary(request, options);
    if constexpr (std::is_same_v<Request, v1::EditRequest>) {
      if (answer.outcome() != v1::EDIT_OUTCOME_APPLIED) {
        return answer;
      }
    }
    Apply(answer.change());
    return answer;
  } catch (const StaleRevision&) {
    Refresh();
    throw;
  }
}

v1::EditResponse Session::SetValue(const std::string& name, double value, const std::string& document) {
  v1::Edit edit;
  edit.set_document(document);
  edit.mutable_set_value()->set_id(name);
  edit.mutable_set_value()->set_value(value);
  return Edit({edit});
}

v1::EditResponse Session::Edit(const std::vector<v1::Edit>& edits, const CallOptions& options) {
  v1::EditRequest batch;
  batch.mutable_edits()->Add(edits.begin(), edits.end());
  return Edit(std::move(batch), options);
}

v1::EditResponse Session::Edit(v1::EditRequest batch, const CallOptions& options) {
  return Change(std::move(batch), options);
}

v1::UndoResponse Session::Undo(const CallOptions& options) { return Change(v1::UndoRequest(), options); }

v1::RedoResponse Session::Redo(const CallOptions& options) { return Change(v1::RedoRequest(), options); }

void Session::Apply(const v1::Change& change) {
  std::unique_lock lock(state_->updating);
  std::shared_ptr<SessionView>& copy = state_->copy;
  if (change.revision() == copy->revision + 1) {
    if (copy.use_count() > 1) {
      copy = std::make_shared<SessionView>(*copy);
    }
    copy->Apply(change);
  } else if (change.revision() > copy->revision) {
    lock.unlock();
    Refresh();
  }
}

void Session::Refresh(const CallOptions& options) {
  v1::GetSessionRequest request;
  request.set_session(id());
  v1::Session whole;
  for (const v1::GetSessionResponse& piece : state_->calls->Whole(request, options)) {
    whole.MergeFrom(piece.session());
  }
  Replace(std::move(whole));
}

void Session::Replace(v1::Session pieces) {
  JoinPieces(*pieces.mutable_documents());
  auto fresh = std::make_shared<SessionView>(SessionView::Of(pieces));
  const std::lock_guard lock(state_->updating);
  if (fresh->revision >= state_->copy->revision) {
    state_->copy = std::move(fresh);
  }
}

void Session::Watch(const std::function<void(const SessionView&)>& listener) {
  for (Attempts attempts = state_->calls->Begin(Duration::max());;) {
    try {
      const std::int64_t after = view()->revision;
      ReadEvents(after, Duration::max(), [&](v1::WatchResponse& event) {
        attempts.Succeeded();
        if (event.has_snapshot()) {
          Replace(std::move(*event.mutable_snapshot()));
        } else {
          Apply(event.change());
        }
        listener(*view());
        return true;
      });
      return;
    } catch (const Cancelled&) {
      return;
    } catch (const Unavailable&) {
      if (!attempts.Pause()) {
        throw;
      }
    }
  }
}

void Session::ReadEvents(std::int64_t after, Duration timeout, const std::function<bool(v1::WatchResponse&)>& reader) {
  v1::WatchRequest request;
  request.set_session(id());
  request.set_after_revision(after);
  Call call = state_->calls->Open(v1::Rpc<v1::WatchRequest>::kPath, id(), timeout, Duration::max(), state_->closing);
  call.Send(request);
  call.DoneSending();
  for (v1::WatchResponse piece, event; call.Receive(piece);) {
    event.MergeFrom(piece);
    if (!piece.more()) {
      if (event.has_change()) {
        JoinPieces(*event.mutable_change()->mutable_documents());
      }
      if (event.event_case() != v1::WatchResponse::EVENT_NOT_SET && !reader(event)) {
        return;
      }
      event.Clear();
    }
  }
}

// Catches up, and looks through the changes since a revision for one whose answer was lost.
std::optional<v1::Change> Session::FindChange(const std::string& request_id, std::int64_t after) {
  Refresh();
  const std::int64_t latest = view()->revision;
  std::optional<v1::Change> found;
  if (latest > after) {
    ReadEvents(after, state_->calls->timeout(), [&](const v1::WatchResponse& event) {
      if (event.change().request_id() == request_id) {
        found = event.change();
      }
      return !found && event.has_change() && event.change().revision() < latest;
    });
  }
  return found;
}

Drag Session::StartDrag(const std::string& entity, const std::string& document) {
  v1::DragStart start;
  start.add_grips()->set_entity(entity);
  return StartDrag(std::move(start), document);
}

Drag Session::StartDrag(v1::DragStart start, const std::string& document) {
  *start.mutable_source() = Source(document);
  const Calls& calls = *state_->calls;
  for (Attempts attempts = calls.Begin(calls.timeout());;) {
    try {
      return {*this,
              calls.Open(v1::Rpc<v1::DragRequest>::kPath, id(), kStreamTimeout, calls.timeout(), state_->closing),
              start};
    } catch (const Unavailable&) {
      if (!attempts.Pause()) {
        throw;
      }
    }
  }
}

void Session::Close() { state_->closing.Cancel(); }

void Session::Delete() {
  Close();
  v1::DeleteSessionRequest request;
  request.set_session(id());
  try {
    state_->calls->Unary(request, {});
  } catch (const NotFound&) {
    // After a lost answer, the retry finds it gone.
  }
}

}  // namespace bricard
