// The local copy of a session, whose parts can be looked up by id.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <variant>

#include "bricard/v1/api.h"

namespace bricard {

struct SketchView {
  int dimension = 2;
  std::map<std::string, v1::Entity> entities;
  std::map<std::string, v1::Constraint> constraints;
  std::map<std::string, v1::Parameter> parameters;

  static SketchView Of(const v1::Sketch& sketch);
  // Where a point is. Throws std::out_of_range for any other id.
  const v1::Vector& Place(const std::string& point) const;
  v1::Sketch ToMessage() const;
  void Apply(const v1::SketchChange& change);
  void Apply(const v1::DragMoved& frame);
};

struct ModelView {
  std::map<std::string, v1::Node> nodes;
  std::map<std::string, v1::Requirement> requirements;
  std::string root;
  std::optional<v1::Box> bounds;

  static ModelView Of(const v1::Model& model);
  v1::Model ToMessage() const;
  void Apply(const v1::ModelChange& change);
};

struct DocumentView {
  // A kind from a later version has no content.
  std::variant<std::monostate, SketchView, ModelView> content;
  v1::SolveStatus status = v1::SOLVE_STATUS_UNSPECIFIED;
  v1::Diagnosis diagnosis;

  static DocumentView Of(const v1::Document& document);
  v1::Document ToMessage(const std::string& name) const;
  void Apply(const v1::DocumentChange& change);
};

struct SessionView {
  std::string id;
  std::int64_t revision = 0;
  bool can_undo = false;
  bool can_redo = false;
  std::map<std::string, DocumentView> documents;

  static SessionView Of(const v1::Session& session);
  // The name may be left out if the session has only one document. These throw NotFound.
  const DocumentView& Document(const std::string& name = "") const;
  const SketchView& Sketch(const std::string& name = "") const;
  const ModelView& Model(const std::string& name = "") const;
  v1::Session ToMessage() const;
  void Apply(const v1::Change& change);
};

}  // namespace bricard
