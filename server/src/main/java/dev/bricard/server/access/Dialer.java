package dev.bricard.server.access;

import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.MetadataUtils;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Connects to a daemon. */
public final class Dialer {
    static final String TLS = "tls://";
    static final String UNIX = "unix:";

    public static final int LAST_PORT = 65_535;

    private static final Pattern ADDRESS = Pattern.compile("(" + TLS + ")?([\\w.-]+|\\[[\\p{XDigit}:]+]):(\\d{1,5})");

    private Dialer() {}

    /**
     * Prepares a channel.
     *
     * @param address HOST:PORT, tls://HOST:PORT or unix:PATH
     * @param token empty for none
     */
    public static ManagedChannelBuilder<?> to(String address, Tls tls, String token) {
        ManagedChannelBuilder<?> builder = address.startsWith(UNIX)
                ? UnixSocket.dial(Path.of(address.substring(UNIX.length())))
                : overTcp(address, tls);
        if (token.isEmpty()) {
            return builder;
        }
        Metadata headers = new Metadata();
        headers.put(Tokens.HEADER, Tokens.SCHEME + Tokens.checked(token));
        return builder.intercept(MetadataUtils.newAttachHeadersInterceptor(headers));
    }

    private static ManagedChannelBuilder<?> overTcp(String address, Tls tls) {
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches() || Integer.parseInt(parts.group(3)) > LAST_PORT) {
            throw new BadSetting(
                    "A daemon's address is HOST:PORT, tls://HOST:PORT or unix:PATH, not \"" + address + "\".");
        }
        String target = "dns:///" + parts.group(2).replace("[", "%5B").replace("]", "%5D") + ":" + parts.group(3);
        return tls.parsedBy(() -> NettyChannelBuilder.forTarget(
                target, parts.group(1) == null ? InsecureChannelCredentials.create() : tls.forHost()));
    }
}
