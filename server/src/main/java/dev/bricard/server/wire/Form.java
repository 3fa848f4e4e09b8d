package dev.bricard.server.wire;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.OneofDescriptor;
import com.google.protobuf.Message;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.v1.Edit;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;

/** Refusals of a message that is not well formed. */
public final class Form {
    private Form() {}

    public static Refusal bad(String id, String field, String message) {
        return new Refusal(Refusal.Reason.BAD_VALUE, id, field, message);
    }

    /** For a message with one oneof, none of whose fields is set. A field from a later version looks the same. */
    public static Refusal noKind(Message message, String subject, String id) {
        OneofDescriptor kinds = message.getDescriptorForType().getRealOneofs().get(0);
        String choices =
                kinds.getFields().stream().map(FieldDescriptor::getJsonName).collect(Collectors.joining(", "));
        String named = id.isEmpty() ? subject : subject + " \"" + id + "\"";
        return bad(id, kinds.getName(), named + " has no " + kinds.getName() + ". It needs one of: " + choices + ".");
    }

    /** For an edit that is meant for another kind of document. */
    public static Refusal misapplied(Edit edit, String kindOfDocument) {
        String kind = Edit.getDescriptor()
                .findFieldByNumber(edit.getKindCase().getNumber())
                .getJsonName();
        return bad(edit.getDocument(), kind, "The edit " + kind + " does not apply to a " + kindOfDocument + ".");
    }

    public static Refusal unknownNumber(String id, String field, int number) {
        String owner = id.isEmpty() ? "" : " of \"" + id + "\"";
        return bad(id, field, "The " + field + owner + " is " + number + ", which this version does not know.");
    }

    /** A request's {@code timeLimitSeconds}, in which 0 means that it gives none. */
    public static Optional<Duration> timeLimit(double seconds) {
        if (!(seconds >= 0)) {
            throw bad("", "timeLimitSeconds", "A time limit must be above 0 seconds, but is " + seconds + ".");
        }
        return seconds == 0 ? Optional.empty() : Optional.of(Duration.ofNanos((long) (1e9 * seconds)));
    }

    public static void requireSome(int count, String field) {
        if (count == 0) {
            throw bad("", field, "The request has no " + field + ". It needs at least one.");
        }
        Limits.checkCount(count, Limits.ITEMS, field);
    }
}
