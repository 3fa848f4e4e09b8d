#include "bricard/views.h"

#include <set>
#include <stdexcept>

#include "bricard/error.h"

namespace bricard {
namespace {

template <class Item>
using List = google::protobuf::RepeatedPtrField<Item>;

template <class Item>
const std::string& IdOf(const Item& item) {
  return item.id();
}

const std::string& IdOf(const v1::Parameter& parameter) { return parameter.name(); }

template <class Item>
void Update(std::map<std::string, Item>& items, const List<Item>& changed, const List<std::string>& removed = {}) {
  for (const std::string& id : removed) {
    items.erase(id);
  }
  for (const Item& item : changed) {
    items[IdOf(item)] = item;
  }
}

template <class Item>
void CopyValues(const std::map<std::string, Item>& items, List<Item>& list) {
  for (const auto& [id, item] : items) {
    *list.Add() = item;
  }
}

v1::Diagnosis DiagnosisAfter(const v1::Diagnosis& before, const v1::SketchChange& change) {
  std::set<std::string> gone;
  for (const auto* ids : {&change.no_longer_free(), &change.removed_entities(), &change.diagnosis().free_entities()}) {
    gone.insert(ids->begin(), ids->end());
  }
  v1::Diagnosis now;
  for (const std::string& id : before.free_entities()) {
    if (gone.count(id) == 0) {
      now.add_free_entities(id);
    }
  }
  now.MergeFrom(change.diagnosis());
  return now;
}

template <class Content>
Content& ContentAs(DocumentView& document) {
  Content* content = std::get_if<Content>(&document.content);
  return content != nullptr ? *content : document.content.emplace<Content>();
}

template <class Found>
const Found& Required(const Found* found, const std::string& kind, const std::string& name) {
  if (found == nullptr) {
    throw NotFound("The session has no " + kind + " \"" + name + "\".", {"NOT_FOUND", "DOCUMENT_NOT_FOUND", name, ""});
  }
  return *found;
}

}  // namespace

SketchView SketchView::Of(const v1::Sketch& sketch) {
  SketchView view;
  view.dimension = sketch.dimension() == 0 ? 2 : sketch.dimension();
  Update(view.entities, sketch.entities());
  Update(view.constraints, sketch.constraints());
  Update(view.parameters, sketch.parameters());
  return view;
}

const v1::Vector& SketchView::Place(const std::string& point) const {
  const auto found = entities.find(point);
  if (found == entities.end() || !found->second.has_point()) {
    throw std::out_of_range('"' + point + "\" is not a point.");
  }
  return found->second.point();
}

v1::Sketch SketchView::ToMessage() const {
  v1::Sketch sketch;
  sketch.set_dimension(dimension);
  CopyValues(entities, *sketch.mutable_entities());
  CopyValues(constraints, *sketch.mutable_constraints());
  CopyValues(parameters, *sketch.mutable_parameters());
  return sketch;
}

void SketchView::Apply(const v1::SketchChange& change) {
  dimension = change.dimension() == 0 ? dimension : change.dimension();
  Update(entities, change.entities(), change.removed_entities());
  Update(constraints, change.constraints(), change.removed_constraints());
  Update(parameters, change.parameters(), change.removed_parameters());
}

void SketchView::Apply(const v1::DragMoved& frame) {
  Update(entities, frame.entities());
  Update(constraints, frame.constraints());
  Update(parameters, frame.parameters());
}

ModelView ModelView::Of(const v1::Model& model) {
  ModelView view;
  Update(view.nodes, model.nodes());
  Update(view.requirements, model.requirements());
  view.root = model.root();
  view.bounds = model.has_bounds() ? std::optional(model.bounds()) : std::nullopt;
  return view;
}

v1::Model ModelView::ToMessage() const {
  v1::Model model;
  CopyValues(nodes, *model.mutable_nodes());
  CopyValues(requirements, *model.mutable_requirements());
  model.set_root(root);
  if (bounds) {
    *model.mutable_bounds() = *bounds;
  }
  return model;
}

void ModelView::Apply(const v1::ModelChange& change) {
  Update(nodes, change.nodes(), change.removed_nodes());
  Update(requirements, change.requirements(), change.removed_requirements());
  root = change.root();
  bounds = change.has_bounds() ? std::optional(change.bounds()) : std::nullopt;
}

DocumentView DocumentView::Of(const v1::Document& document) {
  DocumentView view{{}, document.status(), document.diagnosis()};
  if (document.has_sketch()) {
    view.content = SketchView::Of(document.sketch());
  } else if (document.has_model()) {
    view.content = ModelView::Of(document.model());
  }
  return view;
}

v1::Document DocumentView::ToMessage(const std::string& name) const {
  v1::Document document;
  document.set_name(name);
  if (const auto* sketch = std::get_if<SketchView>(&content)) {
    *document.mutable_sketch() = sketch->ToMessage();
    document.set_status(status);
    *document.mutable_diagnosis() = diagnosis;
  } else if (const auto* model = std::get_if<ModelView>(&content)) {
    *document.mutable_model() = model->ToMessage();
  }
  return document;
}

void DocumentView::Apply(const v1::DocumentChange& change) {
  if (change.has_sketch()) {
    ContentAs<SketchView>(*this).Apply(change.sketch());
    status = change.sketch().status();
    diagnosis = DiagnosisAfter(diagnosis, change.sketch());
  } else if (change.has_model()) {
    ContentAs<ModelView>(*this).Apply(change.model());
  }
}

SessionView SessionView::Of(const v1::Session& session) {
  SessionView view{session.id(), session.revision(), session.can_undo(), session.can_redo(), {}};
  for (const v1::Document& document : session.documents()) {
    view.documents[document.name()] = DocumentView::Of(document);
  }
  return view;
}

const DocumentView& SessionView::Document(const std::string& name) const {
  const auto found = name.empty() && documents.size() == 1 ? documents.begin() : documents.find(name);
  return Required(found == documents.end() ? nullptr : &found->second, "document", name);
}

const SketchView& SessionView::Sketch(const std::string& name) const {
  return Required(std::get_if<SketchView>(&Document(name).content), "sketch", name);
}

const ModelView& SessionView::Model(const std::string& name) const {
  return Required(std::get_if<ModelView>(&Document(name).content), "model", name);
}

v1::Session SessionView::ToMessage() const {
  v1::Session session;
  session.set_id(id);
  session.set_revision(revision);
  session.set_can_undo(can_undo);
  session.set_can_redo(can_redo);
  for (const auto& [name, document] : documents) {
    *session.add_documents() = document.ToMessage(name);
  }
  return session;
}

void SessionView::Apply(const v1::Change& change) {
  for (const v1::DocumentChange& part : change.documents()) {
    if (part.added() || part.removed()) {
      documents.erase(part.name());
    }
    if (!part.removed()) {
      documents[part.name()].Apply(part);
    }
  }
  revision = change.revision();
  can_undo = change.can_undo();
  can_redo = change.can_redo();
}

}  // namespace bricard
