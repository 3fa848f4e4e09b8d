package dev.bricard.client;

import com.google.protobuf.Message;
import dev.bricard.v1.Ball;
import dev.bricard.v1.Box;
import dev.bricard.v1.Implicit;
import dev.bricard.v1.Model;
import dev.bricard.v1.Node;
import dev.bricard.v1.Operands;
import dev.bricard.v1.Requirement;
import java.util.List;

/** Builds a model. Each method takes the new id first, and the last node added is the root. */
public final class ModelBuilder {
    private final Model.Builder model = Model.newBuilder();

    public ModelBuilder ball(String id, List<Double> center, double radius) {
        return node(id, Ball.newBuilder().addAllCenter(center).setRadius(radius));
    }

    public ModelBuilder box(String id, List<Double> min, List<Double> max) {
        return node(id, Box.newBuilder().addAllMin(min).addAllMax(max));
    }

    public ModelBuilder implicit(String id, List<String> variables, String expression) {
        return node(id, Implicit.newBuilder().addAllVariables(variables).setExpression(expression));
    }

    /** Adds a Boolean or a Minkowski sum, as in {@code combine("plate", DIFFERENCE, "block", "hole")}. */
    public ModelBuilder combine(String id, Node.KindCase kind, String... operands) {
        return node(id, kind, Operands.newBuilder().addAllOperands(List.of(operands)));
    }

    /** Adds a node of a kind that has a message to itself, as in {@code node("ring", Torus.newBuilder()...)}. */
    public ModelBuilder node(String id, Message.Builder fields) {
        return add(Kinds.set(Node.newBuilder().setId(id), fields.build()));
    }

    /** Adds a node of any kind. */
    public ModelBuilder node(String id, Node.KindCase kind, Message.Builder fields) {
        return add(Kinds.set(Node.newBuilder().setId(id), kind, fields.build()));
    }

    public ModelBuilder add(Node.Builder node) {
        model.addNodes(node).setRoot(node.getId());
        return this;
    }

    /** Demands that a node be empty, or that it not be. */
    public ModelBuilder require(String id, String node, boolean empty) {
        model.addRequirements(Requirement.newBuilder().setId(id).setNode(node).setEmpty(empty));
        return this;
    }

    /** Sets the part of space that queries look at. */
    public ModelBuilder within(List<Double> min, List<Double> max) {
        model.setBounds(Box.newBuilder().addAllMin(min).addAllMax(max));
        return this;
    }

    public Model build() {
        return model.build();
    }
}
