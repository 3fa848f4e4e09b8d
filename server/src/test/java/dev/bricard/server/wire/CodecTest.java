package dev.bricard.server.wire;

import static dev.bricard.server.testing.Samples.document;
import static dev.bricard.server.testing.Samples.entity;
import static dev.bricard.server.testing.Samples.json;
import static dev.bricard.server.testing.Samples.pairs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.v1.Constraint;
import dev.bricard.v1.Diagnosis;
import dev.bricard.v1.Document;
import dev.bricard.v1.Entity;
import dev.bricard.v1.Session;
import dev.bricard.v1.Side;
import io.grpc.Status.Code;
import io.grpc.StatusRuntimeException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fills every field of every kind, found through the descriptors, so that a field that a codec drops is noticed. */
class CodecTest {
    private int counter = 1;

    static Stream<FieldDescriptor> entityKinds() {
        return Entity.getDescriptor().getRealOneofs().get(0).getFields().stream();
    }

    static Stream<FieldDescriptor> constraintKinds() {
        return Constraint.getDescriptor().getRealOneofs().get(0).getFields().stream();
    }

    private Message filled(Message.Builder message, @Nullable FieldDescriptor kind) {
        for (FieldDescriptor field : message.getDescriptorForType().getFields()) {
            if (field.isRepeated()) {
                message.addRepeatedField(field, value(message, field)).addRepeatedField(field, value(message, field));
            } else if (field.getRealContainingOneof() == null || field.equals(kind)) {
                message.setField(field, value(message, field));
            }
        }
        return message.build();
    }

    private Object value(Message.Builder message, FieldDescriptor field) {
        counter++;
        return switch (field.getJavaType()) {
            case MESSAGE -> filled(message.newBuilderForField(field), null);
            case STRING -> "id" + counter;
            case DOUBLE -> counter + 0.5;
            case BOOLEAN -> true;
            case ENUM -> field.getEnumType().findValueByNumber(1);
            default -> counter;
        };
    }

    @ParameterizedTest
    @MethodSource("entityKinds")
    void anEntityComesBackWhole(FieldDescriptor kind) {
        Entity.Builder entity =
                ((Entity) filled(Entity.newBuilder(), kind)).toBuilder().clearPose();
        entity.addAllPose(entity.hasBody() ? List.of(1.0, 2.0, 3.0) : List.of());

        assertThat(EntityCodec.encode(EntityCodec.decode(entity.build(), 3), 3)).isEqualTo(entity.build());
    }

    @Test
    void aPoseHasThreeNumbersInThePlaneAndSixInSpace() {
        Entity body = json("{'id': 'b', 'body': {}}", Entity.newBuilder()).build();
        Entity placed = json("{'pose': [1, 2, 3, 4, 5, 6]}", body.toBuilder()).build();

        assertThat(EntityCodec.encode(EntityCodec.decode(body, 2), 2).getPoseList())
                .containsExactly(0.0, 0.0, 0.0);
        assertThat(EntityCodec.encode(EntityCodec.decode(placed, 3), 3)).isEqualTo(placed);
        assertThatThrownBy(() -> EntityCodec.decode(
                        body.toBuilder().addAllPose(List.of(1.0, 2.0, 3.0)).build(), 3))
                .hasMessageContaining("needs 6 numbers");
        assertThatThrownBy(() -> EntityCodec.decode(placed, 2)).hasMessageContaining("needs 3 numbers");
        assertThatThrownBy(() -> EntityCodec.decode(
                        json("{'point': {}}", placed.toBuilder().clearBody()).build(), 3))
                .hasMessageContaining("is no body");
    }

    @ParameterizedTest
    @MethodSource("constraintKinds")
    void aConstraintComesBackWhole(FieldDescriptor kind) {
        Constraint constraint = (Constraint) filled(Constraint.newBuilder(), kind);

        assertThat(ConstraintCodec.encode(ConstraintCodec.decode(constraint))).isEqualTo(constraint);
    }

    @Test
    void theApiAndTheKernelHaveTheSameNames() {
        assertThat(constraintKinds().map(FieldDescriptor::getJsonName))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Kind.values()).map(Kind::jsonName).toList());
        assertThat(Side.getDescriptor().getValues().stream().map(EnumValueDescriptor::getName))
                .containsExactlyInAnyOrderElementsOf(Stream.of(dev.bricard.kernel.constraint.Side.values())
                        .map(side -> "SIDE_" + side)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(Refusal.Reason.class)
    void everyRefusalKeepsItsReason(Refusal.Reason reason) {
        StatusRuntimeException error = Errors.toStatus(new Refusal(reason, "a", "b", "No."));

        assertThat(Errors.details(error).orElseThrow().getReason()).isEqualTo(reason.name());
    }

    @Test
    void aFaultIsNeverUnknown() {
        assertThat(Errors.toStatus(new IllegalStateException()).getStatus().getCode())
                .isEqualTo(Code.INTERNAL);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 333, 1000, 100_000})
    void piecesAreSmallAndMergeBack(int limit) {
        Document whole = document("main", pairs(100)).toBuilder()
                .setDiagnosis(Diagnosis.newBuilder()
                        .setDegreesOfFreedom(3)
                        .addAllFreeEntities(Collections.nCopies(200, "free")))
                .build();

        List<Session> pieces = new Chunks(Set.of(Document.getDescriptor()), limit)
                .cut(Session.newBuilder().setId("s").addDocuments(whole).build(), Session.class);

        Document.Builder joined = Document.newBuilder();
        for (Session piece : pieces) {
            assertThat(piece.getId()).isEqualTo("s");
            assertThat(piece.getSerializedSize()).isLessThan(limit + 30);
            assertThat(piece.getDocumentsList()).allMatch(part -> part.getName().equals("main"));
            piece.getDocumentsList().forEach(joined::mergeFrom);
        }
        assertThat(joined.build()).isEqualTo(whole);
    }
}
