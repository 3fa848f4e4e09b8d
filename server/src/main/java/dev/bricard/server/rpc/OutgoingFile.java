package dev.bricard.server.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import dev.bricard.kernel.exchange.planar.LengthUnit;
import dev.bricard.kernel.exchange.planar.PlanarWriter;
import dev.bricard.server.wire.Limits;
import dev.bricard.server.wire.RegionCodec;
import dev.bricard.v1.ExportFormat;
import dev.bricard.v1.ExportRequest;
import dev.bricard.v1.ExportResponse;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.function.Consumer;

/** The file of an export, which goes out in pieces as it is written. Closing it sends the last. */
final class OutgoingFile extends OutputStream {
    private final ExportFormat format;
    private final LengthUnit unit;
    private final Consumer<ExportResponse> send;
    private final ByteArrayOutputStream piece = new ByteArrayOutputStream();

    OutgoingFile(ExportRequest request, Consumer<ExportResponse> send) {
        this.format = request.getFormat();
        this.unit = RegionCodec.constant(request.getUnit(), LengthUnit.class, "unit")
                .orElse(LengthUnit.MILLIMETER);
        this.send = send;
    }

    LengthUnit unit() {
        return unit;
    }

    PlanarWriter planarWriter() {
        return switch (format) {
            case EXPORT_FORMAT_DXF -> PlanarWriter.dxf(unit, this::print);
            case EXPORT_FORMAT_GEOJSON -> PlanarWriter.geoJson(unit, this::print);
            default -> PlanarWriter.svg(unit, this::print);
        };
    }

    void warn(String sentence) {
        send.accept(ExportResponse.newBuilder().setWarning(sentence).build());
    }

    void print(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, Limits.CHUNK_BYTES / 2 - piece.size());
            piece.write(bytes, offset + done, count);
            done += count;
            if (done < length) {
                close();
            }
        }
    }

    @Override
    public void close() {
        send.accept(ExportResponse.newBuilder()
                .setData(ByteString.copyFrom(piece.toByteArray()))
                .build());
        piece.reset();
    }
}
