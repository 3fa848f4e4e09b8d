import dev.bricard.client.Bricard;
import dev.bricard.v1.DragFrame;
import dev.bricard.v1.DragRequest;
import dev.bricard.v1.DragStart;
import dev.bricard.v1.Grip;
import dev.bricard.v1.SketchServiceGrpc;
import dev.bricard.v1.Target;
import dev.bricard.v1.Vector;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.stub.MetadataUtils;

/** For {@code bench/run clients}: prints the seconds of each frame through the client and through the bare stub. */
class Frames {
    public static void main(String[] arguments) throws Exception {
        try (var bricard = Bricard.connect()) {
            var session = bricard.open(arguments[0]);
            var drag = session.drag("tip");

            var headers = new Metadata();
            var authorization = Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);
            headers.put(authorization, "Bearer " + bricard.endpoint().token());
            var channel = ManagedChannelBuilder.forTarget(bricard.endpoint().address())
                    .usePlaintext()
                    .directExecutor()
                    .intercept(MetadataUtils.newAttachHeadersInterceptor(headers))
                    .build();
            var bare = SketchServiceGrpc.newBlockingV2Stub(channel).drag();
            var start = DragStart.newBuilder().setSource(session.source(""));
            start.addGrips(Grip.newBuilder().setEntity("tip"));
            bare.write(DragRequest.newBuilder().setStart(start).build());
            bare.read();

            var lines = new StringBuilder();
            for (int i = 1; i <= Integer.parseInt(arguments[1]); i++) {
                double x = 50 * Math.cos(i / 200.0);
                double y = 50 * Math.sin(i / 200.0);
                long began = System.nanoTime();
                drag.move(x, y);
                long between = System.nanoTime();
                var place = Vector.newBuilder().setX(x).setY(y);
                var frame =
                        DragFrame.newBuilder().addTargets(Target.newBuilder().setPlace(place));
                bare.write(DragRequest.newBuilder().setFrame(frame).build());
                bare.read();
                long ended = System.nanoTime();
                lines.append((between - began) / 1e9 + " " + (ended - between) / 1e9 + "\n");
            }
            System.out.print(lines);
            channel.shutdownNow();
        }
    }
}
