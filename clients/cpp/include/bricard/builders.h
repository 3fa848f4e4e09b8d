#pragma once

#include <string>
#include <vector>

#include "bricard/v1/api.h"

namespace bricard {

using Ids = std::vector<std::string>;
using Coordinates = std::vector<double>;

// Builds a sketch. Each method takes the new id first, and a kind that does not fit throws std::invalid_argument.
class SketchBuilder {
 public:
  explicit SketchBuilder(int dimension = 2) { sketch_.set_dimension(dimension); }

  SketchBuilder& Point(const std::string& id, double x, double y, double z = 0);
  SketchBuilder& Segment(const std::string& id, const std::string& start, const std::string& end);
  SketchBuilder& Circle(const std::string& id, const std::string& center, double radius);
  SketchBuilder& Arc(const std::string& id, const std::string& center, const std::string& start,
                     const std::string& end);
  // As in Relation("level", v1::Constraint::kHorizontal, {"ab"}).
  SketchBuilder& Relation(const std::string& id, v1::Constraint::KindCase kind, const Ids& entities);
  // As in Dimension("width", v1::Constraint::kLength, {"ab"}, 10).
  SketchBuilder& Dimension(const std::string& id, v1::Constraint::KindCase kind, const Ids& entities, double value);
  // A dimension whose number is an expression in parameters and other dimensions.
  SketchBuilder& Expression(const std::string& id, v1::Constraint::KindCase kind, const Ids& entities,
                            const std::string& expression);
  SketchBuilder& Parameter(const std::string& name, double value);

  // For any other kind or field, as in Entity("s").mutable_sphere()->set_radius(2).
  v1::Entity& Entity(const std::string& id);
  v1::Constraint& Constraint(const std::string& id);

  v1::Sketch Build() const { return sketch_; }
  // The edits that add all of this to a sketch in a session. The name may be left out if it is the only document.
  std::vector<v1::Edit> Additions(const std::string& document = "") const;

 private:
  v1::Sketch sketch_;
};

// Builds a model in the same way. The last node added is the root.
class ModelBuilder {
 public:
  ModelBuilder& Ball(const std::string& id, const Coordinates& center, double radius);
  ModelBuilder& Box(const std::string& id, const Coordinates& min, const Coordinates& max);
  ModelBuilder& Implicit(const std::string& id, const Ids& variables, const std::string& expression);
  // A Boolean or a Minkowski sum, as in Combine("plate", v1::Node::kDifference, {"block", "hole"}).
  ModelBuilder& Combine(const std::string& id, v1::Node::KindCase kind, const Ids& operands);
  // Demands that a node be empty, or that it not be.
  ModelBuilder& Require(const std::string& id, const std::string& node, bool empty);
  // Sets the part of space that queries look at.
  ModelBuilder& Within(const Coordinates& min, const Coordinates& max);

  // For any other kind, as in Node("ring").mutable_torus()->set_major_radius(2).
  v1::Node& Node(const std::string& id);

  v1::Model Build() const { return model_; }

 private:
  v1::Model model_;
};

}  // namespace bricard
