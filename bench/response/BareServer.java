import dev.bricard.v1.DaemonServiceGrpc;
import dev.bricard.v1.GetLimitsRequest;
import dev.bricard.v1.GetLimitsResponse;
import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** The least that a grpc-java plugin can be: one method, which answers with nothing. */
public final class BareServer extends DaemonServiceGrpc.DaemonServiceImplBase {
    @Override
    public void getLimits(GetLimitsRequest request, StreamObserver<GetLimitsResponse> host) {
        host.onNext(GetLimitsResponse.getDefaultInstance());
        host.onCompleted();
    }

    public static void main(String[] unused) throws IOException {
        Server server = NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                .addService(new BareServer())
                .build()
                .start();
        System.out.println("{\"address\": \"127.0.0.1:" + server.getPort() + "\", \"token\": \"none\"}");
        System.in.transferTo(OutputStream.nullOutputStream());
        System.exit(0);
    }
}
