package dev.bricard.server.wire;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.WireFormat;
import java.io.IOException;

/** Counts the objects that parsing a message would make, without making them: two bytes can stand for a hundred. */
public final class Census {
    /** What protobuf's own parser accepts. */
    private static final int DEEPEST = 100;

    /** A packed number of one byte becomes eight. */
    private static final int PACKED_BYTES_PER_VALUE = 16;

    private Census() {}

    /** The count, unless the bytes are no message. */
    public static long of(ByteString message, Descriptor type) throws IOException {
        return count(message.newCodedInput(), type, 0);
    }

    private static long count(CodedInputStream input, Descriptor type, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new IOException("It is nested more than " + DEEPEST + " deep.");
        }
        long values = 1;
        for (int tag = input.readTag(); tag != 0; tag = input.readTag()) {
            FieldDescriptor field = type.findFieldByNumber(WireFormat.getTagFieldNumber(tag));
            int before = input.getTotalBytesRead();
            boolean delimited = WireFormat.getTagWireType(tag) == WireFormat.WIRETYPE_LENGTH_DELIMITED;
            if (delimited && field != null && field.getType() == FieldDescriptor.Type.MESSAGE) {
                int outer = input.pushLimit(input.readRawVarint32());
                values += count(input, field.getMessageType(), depth + 1);
                input.popLimit(outer);
            } else if (WireFormat.getTagWireType(tag) == WireFormat.WIRETYPE_START_GROUP || !input.skipField(tag)) {
                throw new IOException("It holds a group, which proto3 does not have.");
            } else if (delimited || field == null || field.isRepeated()) {
                values += 1 + (input.getTotalBytesRead() - before) / PACKED_BYTES_PER_VALUE;
            }
        }
        return values;
    }
}
