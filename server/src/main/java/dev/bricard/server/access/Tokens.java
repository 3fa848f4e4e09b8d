package dev.bricard.server.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import dev.bricard.server.json.BadJson;
import dev.bricard.server.json.Text;
import dev.bricard.server.wire.Failure;
import dev.bricard.v1.ErrorReason;
import io.grpc.Grpc;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/** The secrets that a daemon accepts in the header {@code authorization: Bearer TOKEN}, and whose they are. */
public final class Tokens {
    /** The owner of all that is made by a plugin, by the command line, or on a daemon that tells nobody apart. */
    public static final String LOCAL = "local";

    /** Asks for no token. */
    public static final Tokens NONE = new Tokens(List.of());

    static final Metadata.Key<String> HEADER = Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);
    static final String SCHEME = "Bearer ";

    private static final int RANDOM_BYTES = 32;
    private static final int SHORTEST = 16;
    private static final Pattern TOKEN = Pattern.compile("\\p{Graph}+");

    /** Only digests are kept. They all have one length, so comparing them takes the same time whatever was shown. */
    private record Holder(String owner, ByteString digest) {}

    private final List<Holder> holders;

    private Tokens(List<Holder> holders) {
        this.holders = holders;
    }

    public static String random() {
        byte[] bytes = new byte[RANDOM_BYTES];
        new SecureRandom().nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    /** One token, for the local identity. */
    public static Tokens local(String token) {
        return new Tokens(List.of(new Holder(LOCAL, digest(checked(token)))));
    }

    static String checked(String token) {
        if (!TOKEN.matcher(token).matches()) {
            throw new BadSetting("A token may hold only printable ASCII characters, and no spaces.");
        }
        return token;
    }

    /** Reads lines of an owner's name and a token. An owner may have several tokens, and # starts a comment line. */
    public static Tokens read(Path file) {
        List<String> lines;
        try {
            lines = Text.decode(Files.readAllBytes(file))
                    .lines()
                    .map(String::strip)
                    .toList();
        } catch (IOException failure) {
            throw BadSetting.unreadable(file, failure);
        } catch (BadJson notText) {
            throw new BadSetting(file + ": " + notText.getMessage());
        }
        Map<ByteString, Holder> holders = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
                String place = file + ", line " + (i + 1) + ": ";
                Holder holder = parse(lines.get(i), place);
                if (holders.put(holder.digest(), holder) != null) {
                    throw new BadSetting(place + "An earlier line has the same token.");
                }
            }
        }
        if (holders.isEmpty()) {
            throw new BadSetting(file + " holds no token. Each line is a name, a space and a token.");
        }
        return new Tokens(List.copyOf(holders.values()));
    }

    private static Holder parse(String line, String place) {
        String[] words = line.split("\\s+", -1);
        if (words.length != 2) {
            throw new BadSetting(place + "A line is a name, a space and a token.");
        }
        if (words[1].length() < SHORTEST || !TOKEN.matcher(words[1]).matches()) {
            throw new BadSetting(place + "A token needs at least " + SHORTEST + " characters, all printable ASCII.");
        }
        return new Holder(words[0], digest(words[1]));
    }

    boolean required() {
        return !holders.isEmpty();
    }

    /** The owner of a call, which is refused if it should have a token and has none that is known. */
    public String identify(ServerCall<?, ?> call, Metadata headers) {
        if (!required()) {
            return certified(call.getAttributes().get(Grpc.TRANSPORT_ATTR_SSL_SESSION));
        }
        String shown = headers.get(HEADER);
        if (shown == null || !shown.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            throw refusal("The daemon asks for a bearer token, and the call has none.");
        }
        byte[] digest = digest(shown.substring(SCHEME.length())).toByteArray();
        String owner = null;
        for (Holder holder : holders) {
            if (MessageDigest.isEqual(digest, holder.digest().toByteArray())) {
                owner = holder.owner();
            }
        }
        if (owner == null) {
            throw refusal("The token is wrong.");
        }
        return owner;
    }

    private static String certified(@Nullable SSLSession tls) {
        try {
            return tls == null ? LOCAL : tls.getPeerPrincipal().getName();
        } catch (SSLPeerUnverifiedException noCertificateAskedFor) {
            return LOCAL;
        }
    }

    private static Failure refusal(String message) {
        return new Failure(ErrorReason.ERROR_REASON_BAD_TOKEN, "", HEADER.name(), message);
    }

    private static ByteString digest(String token) {
        try {
            return ByteString.copyFrom(MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new AssertionError(everyJavaHasIt);
        }
    }
}
