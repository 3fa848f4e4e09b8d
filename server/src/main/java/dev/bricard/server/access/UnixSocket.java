package dev.bricard.server.access;

import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.netty.shaded.io.netty.channel.ChannelOption;
import io.grpc.netty.shaded.io.netty.channel.EventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.MultiThreadIoEventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.nio.NioIoHandler;
import io.grpc.netty.shaded.io.netty.channel.socket.nio.NioDomainSocketChannel;
import io.grpc.netty.shaded.io.netty.channel.socket.nio.NioServerDomainSocketChannel;
import io.grpc.netty.shaded.io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.Function;

/** A Unix domain socket that only its owner can open. */
final class UnixSocket {
    /** Shared by every such socket in the process, as gRPC's own threads are for TCP. */
    private static final EventLoopGroup THREADS = new MultiThreadIoEventLoopGroup(
            Runtime.getRuntime().availableProcessors(),
            new DefaultThreadFactory("bricard-socket", true),
            NioIoHandler.newFactory());

    private UnixSocket() {}

    static Endpoint.Listening listen(Path path, Function<SocketAddress, NettyServerBuilder> builder)
            throws IOException {
        requireVacant(path);
        // Bound inside a private folder and then moved, so that it is never open to others, even for a moment.
        Path folder = Files.createDirectory(
                path.resolveSibling("." + Tokens.random().substring(0, 6)),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        Path hidden = folder.resolve("s");
        try {
            Server server = builder.apply(UnixDomainSocketAddress.of(hidden))
                    .channelType(NioServerDomainSocketChannel.class)
                    .bossEventLoopGroup(THREADS)
                    .workerEventLoopGroup(THREADS)
                    .withChildOption(ChannelOption.SO_KEEPALIVE, null)
                    .build()
                    .start();
            Files.setPosixFilePermissions(hidden, PosixFilePermissions.fromString("rw-------"));
            Files.move(hidden, path, StandardCopyOption.ATOMIC_MOVE);
            return new Endpoint.Listening(server, Dialer.UNIX + path, () -> Files.deleteIfExists(path));
        } finally {
            Files.deleteIfExists(hidden);
            Files.delete(folder);
        }
    }

    /** Only the socket of a daemon that has died may be replaced. */
    private static void requireVacant(Path path) throws IOException {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        int typeBits = 0170000;
        int socketType = 0140000;
        if (((int) Files.getAttribute(path, "unix:mode", LinkOption.NOFOLLOW_LINKS) & typeBits) != socketType) {
            throw new IOException("it exists, and is no socket");
        }
        try {
            SocketChannel.open(UnixDomainSocketAddress.of(path)).close();
        } catch (ConnectException nobodyThere) {
            return;
        }
        throw new IOException("another program is listening there");
    }

    static NettyChannelBuilder dial(Path path) {
        return NettyChannelBuilder.forAddress(UnixDomainSocketAddress.of(path))
                .channelType(NioDomainSocketChannel.class, UnixDomainSocketAddress.class)
                .eventLoopGroup(THREADS)
                .withOption(ChannelOption.SO_KEEPALIVE, null)
                .overrideAuthority("localhost")
                .usePlaintext();
    }
}
