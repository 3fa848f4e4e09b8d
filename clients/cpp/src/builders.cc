#include "bricard/builders.h"

#include <stdexcept>

namespace bricard {
namespace {

// A constraint or a node of a kind that is given by its number, so a new kind needs no code here.
template <class Item, class Fields>
Item OfKind(int kind, const Fields& fields) {
  const auto* field = Item::descriptor()->FindFieldByNumber(kind);
  if (field == nullptr || field->message_type() != Fields::descriptor()) {
    throw std::invalid_argument("This kind of " + Item::descriptor()->name() + " takes no " +
                                Fields::descriptor()->name() + ".");
  }
  Item item;
  item.GetReflection()->MutableMessage(&item, field)->CopyFrom(fields);
  return item;
}

template <class Fields>
Fields WithEntities(const Ids& entities) {
  Fields fields;
  fields.mutable_entities()->Add(entities.begin(), entities.end());
  return fields;
}

void SetCorners(v1::Box& box, const Coordinates& min, const Coordinates& max) {
  box.mutable_min()->Assign(min.begin(), min.end());
  box.mutable_max()->Assign(max.begin(), max.end());
}

}  // namespace

v1::Entity& SketchBuilder::Entity(const std::string& id) {
  v1::Entity& entity = *sketch_.add_entities();
  entity.set_id(id);
  return entity;
}

v1::Constraint& SketchBuilder::Constraint(const std::string& id) {
  v1::Constraint& constraint = *sketch_.add_constraints();
  constraint.set_id(id);
  return constraint;
}

SketchBuilder& SketchBuilder::Point(const std::string& id, double x, double y, double z) {
  v1::Vector& point = *Entity(id).mutable_point();
  point.set_x(x);
  point.set_y(y);
  point.set_z(z);
  return *this;
}

SketchBuilder& SketchBuilder::Segment(const std::string& id, const std::string& start, const std::string& end) {
  v1::Segment& segment = *Entity(id).mutable_segment();
  segment.set_start(start);
  segment.set_end(end);
  return *this;
}

SketchBuilder& SketchBuilder::Circle(const std::string& id, const std::string& center, double radius) {
  v1::Circle& circle = *Entity(id).mutable_circle();
  circle.set_center(center);
  circle.set_radius(radius);
  return *this;
}

SketchBuilder& SketchBuilder::Arc(const std::string& id, const std::string& center, const std::string& start,
                                  const std::string& end) {
  v1::Arc& arc = *Entity(id).mutable_arc();
  arc.set_center(center);
  arc.set_start(start);
  arc.set_end(end);
  return *this;
}

SketchBuilder& SketchBuilder::Relation(const std::string& id, v1::Constraint::KindCase kind, const Ids& entities) {
  const auto relation = OfKind<v1::Constraint>(kind, WithEntities<v1::Relation>(entities));
  Constraint(id).MergeFrom(relation);
  return *this;
}

SketchBuilder& SketchBuilder::Dimension(const std::string& id, v1::Constraint::KindCase kind, const Ids& entities,
                                        double value) {
  auto fields = WithEntities<v1::Dimension>(entities);
  fields.set_value(value);
  const auto dimension = OfKind<v1::Constraint>(kind, fields);
  Constraint(id).MergeFrom(dimension);
  return *this;
}

SketchBuilder& SketchBuilder::Expression(const std::string& id, v1::Constraint::KindCase kind, const Ids& entities,
                                         const std::string& expression) {
  auto fields = WithEntities<v1::Dimension>(entities);
  fields.set_expression(expression);
  const auto dimension = OfKind<v1::Constraint>(kind, fields);
  Constraint(id).MergeFrom(dimension);
  return *this;
}

SketchBuilder& SketchBuilder::Parameter(const std::string& name, double value) {
  v1::Parameter& parameter = *sketch_.add_parameters();
  parameter.set_name(name);
  parameter.set_value(value);
  return *this;
}

std::vector<v1::Edit> SketchBuilder::Additions(const std::string& document) const {
  v1::Edit placed;
  placed.set_document(document);
  std::vector<v1::Edit> edits;
  for (const v1::Parameter& parameter : sketch_.parameters()) {
    *edits.emplace_back(placed).mutable_set_parameter() = parameter;
  }
  for (const v1::Entity& entity : sketch_.entities()) {
    *edits.emplace_back(placed).mutable_add_entity() = entity;
  }
  for (const v1::Constraint& constraint : sketch_.constraints()) {
    *edits.emplace_back(placed).mutable_add_constraint() = constraint;
  }
  return edits;
}

v1::Node& ModelBuilder::Node(const std::string& id) {
  v1::Node& node = *model_.add_nodes();
  node.set_id(id);
  model_.set_root(id);
  return node;
}

ModelBuilder& ModelBuilder::Ball(const std::string& id, const Coordinates& center, double radius) {
  v1::Ball& ball = *Node(id).mutable_ball();
  ball.mutable_center()->Assign(center.begin(), center.end());
  ball.set_radius(radius);
  return *this;
}

ModelBuilder& ModelBuilder::Box(const std::string& id, const Coordinates& min, const Coordinates& max) {
  SetCorners(*Node(id).mutable_box(), min, max);
  return *this;
}

ModelBuilder& ModelBuilder::Implicit(const std::string& id, const Ids& variables, const std::string& expression) {
  v1::Implicit& implicit = *Node(id).mutable_implicit();
  implicit.mutable_variables()->Add(variables.begin(), variables.end());
  implicit.set_expression(expression);
  return *this;
}

ModelBuilder& ModelBuilder::Combine(const std::string& id, v1::Node::KindCase kind, const Ids& operands) {
  v1::Operands fields;
  fields.mutable_operands()->Add(operands.begin(), operands.end());
  const auto combined = OfKind<v1::Node>(kind, fields);
  Node(id).MergeFrom(combined);
  return *this;
}

ModelBuilder& ModelBuilder::Require(const std::string& id, const std::string& node, bool empty) {
  v1::Requirement& requirement = *model_.add_requirements();
  requirement.set_id(id);
  requirement.set_node(node);
  requirement.set_empty(empty);
  return *this;
}

ModelBuilder& ModelBuilder::Within(const Coordinates& min, const Coordinates& max) {
  SetCorners(*model_.mutable_bounds(), min, max);
  return *this;
}

}  // namespace bricard
