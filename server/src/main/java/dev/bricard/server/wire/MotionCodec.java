package dev.bricard.server.wire;

import dev.bricard.kernel.diagnose.Mobility;
import dev.bricard.kernel.edit.Drag;
import dev.bricard.kernel.solve.Grip;
import dev.bricard.kernel.solve.Target;
import dev.bricard.v1.DragFrame;
import dev.bricard.v1.DragMoved;
import dev.bricard.v1.DragStart;
import dev.bricard.v1.Motion;
import dev.bricard.v1.Velocity;
import dev.bricard.v1.Weight;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Drags, weights, and the ways in which an entity can move. */
public final class MotionCodec {
    private MotionCodec() {}

    /** By entity. A later weight replaces an earlier one. */
    public static Map<String, Double> weights(List<Weight> weights) {
        Map<String, Double> byEntity = new LinkedHashMap<>();
        weights.forEach(weight -> byEntity.put(weight.getId(), weight.getWeight()));
        return byEntity;
    }

    public static List<Grip> grips(DragStart start) {
        Form.requireSome(start.getGripsCount(), "grips");
        return start.getGripsList().stream().map(MotionCodec::decode).toList();
    }

    private static Grip decode(dev.bricard.v1.Grip grip) {
        Grip.Mode mode = switch (grip.getMode()) {
            case GRIP_MODE_UNSPECIFIED, GRIP_MODE_WHOLE -> Grip.Mode.WHOLE;
            case GRIP_MODE_THROUGH -> Grip.Mode.THROUGH;
            case UNRECOGNIZED -> throw Form.unknownNumber(grip.getEntity(), "mode", grip.getModeValue());
        };
        return new Grip(grip.getEntity(), mode, grip.hasFrom() ? EntityCodec.decode(grip.getFrom()) : null);
    }

    public static List<Target> targets(DragFrame frame, int grips) {
        if (frame.getTargetsCount() != grips) {
            throw Form.bad(
                    "",
                    "targets",
                    "A frame needs one target for each grip: " + grips + ", not " + frame.getTargetsCount() + ".");
        }
        return frame.getTargetsList().stream()
                .map(target -> new Target(
                        EntityCodec.decode(target.getPlace()),
                        target.hasTurn() ? EntityCodec.decode(target.getTurn()) : null))
                .toList();
    }

    public static DragMoved encode(long sequence, Drag.Frame frame, int dimension) {
        DragMoved.Builder moved = DragMoved.newBuilder().setSequence(sequence).setReached(frame.reached());
        frame.moved().forEach(entity -> moved.addEntities(EntityCodec.encode(entity, dimension)));
        frame.measured().forEach(constraint -> moved.addConstraints(ConstraintCodec.encode(constraint)));
        frame.parameters().forEach(parameter -> moved.addParameters(ParameterCodec.encode(parameter)));
        return moved.build();
    }

    public static dev.bricard.v1.Mobility encode(Mobility mobility) {
        return dev.bricard.v1.Mobility.newBuilder()
                .setEntity(mobility.entity())
                .setDegreesOfFreedom(mobility.motions().size())
                .addAllMotions(
                        mobility.motions().stream().map(MotionCodec::encode).toList())
                .build();
    }

    private static Motion encode(Mobility.Motion motion) {
        Motion.Builder message = Motion.newBuilder()
                .setRotation(EntityCodec.encode(motion.rotation()))
                .setGrowth(motion.growth());
        motion.velocities()
                .forEach((point, velocity) -> message.addVelocities(
                        Velocity.newBuilder().setEntity(point).setVelocity(EntityCodec.encode(velocity))));
        return message.build();
    }
}
