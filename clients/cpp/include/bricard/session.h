#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "bricard/call.h"
#include "bricard/views.h"

namespace bricard {

class Calls;
class Drag;

// A session of the daemon, with a local copy that each answer keeps current. It is a handle: copies share one session,
// and any thread may use it.
//
// A change is sent with the copy's revision. If somebody else came first, the copy catches up and StaleRevision is
// thrown, so that the host decides again on what is there now.
class Session {
 public:
  const std::string& id() const;
  // The copy as it is now. It never changes while it is held.
  std::shared_ptr<const SessionView> view() const;
  // Names a document in a query. The name may be left out if the session has only one.
  v1::Source Source(const std::string& document = "") const;

  // Follows a dimension or a parameter to a new value.
  v1::EditResponse SetValue(const std::string& name, double value, const std::string& document = "");
  // Applies all the edits or none, as one step of undo.
  v1::EditResponse Edit(const std::vector<v1::Edit>& edits, const CallOptions& options = {});
  // The same with the request's options. Its session and revision are filled in.
  v1::EditResponse Edit(v1::EditRequest batch, const CallOptions& options = {});
  v1::UndoResponse Undo(const CallOptions& options = {});
  v1::RedoResponse Redo(const CallOptions& options = {});

  // Picks up an entity.
  Drag StartDrag(const std::string& entity, const std::string& document = "");
  // Picks up anything. The start's source is filled in.
  Drag StartDrag(v1::DragStart start, const std::string& document = "");

  // Follows every change, this host's too, and hands over the copy after each. It blocks until the session is closed.
  void Watch(const std::function<void(const SessionView&)>& listener);
  // Brings the copy up to a change that was kept. Needed only after a call made through Client::Call.
  void Apply(const v1::Change& change);
  // Fetches the whole session.
  void Refresh(const CallOptions& options = {});

  // Ends its watches and abandons its drags. The daemon keeps the session.
  void Close();
  // Removes the session and its history for good.
  void Delete();

 private:
  friend class Client;
  friend class Drag;
  struct State;

  Session(std::shared_ptr<Calls> calls, const std::string& id);
  template <class Request>
  typename v1::Rpc<Request>::Answer Change(Request request, const CallOptions& options);
  void Replace(v1::Session pieces);
  void ReadEvents(std::int64_t after, Duration timeout, const std::function<bool(v1::WatchResponse&)>& reader);
  std::optional<v1::Change> FindChange(const std::string& request_id, std::int64_t after);

  std::shared_ptr<State> state_;
};

// A drag under way, for one thread. The session's copy changes only on Release(). Destroying it before that, or any
// error, abandons it.
class Drag {
 public:
  // The sketch with the frames applied.
  const SketchView& sketch() const { return sketch_; }

  // Solves one frame of a drag with one grip. The answer holds only what moved.
  v1::DragMoved Move(double x, double y, double z = 0);
  // The same with a target for each grip.
  v1::DragMoved Move(v1::DragFrame frame);
  // Keeps the drag as one step of undo. The change has no revision if nothing moved.
  v1::Change Release();

 private:
  friend class Session;

  Drag(Session session, Call call, const v1::DragStart& start);
  v1::DragResponse Step(const v1::DragRequest& request, v1::DragResponse::StepCase expected);

  Session session_;
  Call call_;
  SketchView sketch_;
  std::int64_t revision_ = 0;
  std::int64_t sequence_ = 0;
};

}  // namespace bricard
