package dev.bricard.server.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.grpc.ChannelCredentials;
import io.grpc.InsecureServerCredentials;
import io.grpc.ServerCredentials;
import io.grpc.TlsChannelCredentials;
import io.grpc.TlsServerCredentials;
import io.grpc.util.CertificateUtils;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One side's PEM files.
 *
 * @param certificate its own chain; a host has one only for mutual TLS
 * @param key that certificate's private key, as PKCS #8
 * @param authority who signs the other side's certificate. A daemon with one asks every host for a certificate; a host
 *     without one trusts the system's authorities
 */
public record Tls(
        @Nullable Path certificate,
        @Nullable Path key,
        @Nullable Path authority) {
    public static final Tls NONE = new Tls(null, null, null);

    public Tls {
        if ((certificate == null) != (key == null)) {
            throw new BadSetting("A certificate and its key must be given together.");
        }
    }

    ServerCredentials forDaemon() {
        if (certificate == null || key == null) {
            if (authority != null) {
                throw new BadSetting(
                        "To ask hosts for certificates, the daemon needs a certificate and key of its own.");
            }
            return InsecureServerCredentials.create();
        }
        TlsServerCredentials.Builder credentials = TlsServerCredentials.newBuilder();
        try {
            requirePair(certificate, key);
            credentials.keyManager(pem(certificate, "CERTIFICATE"), pem(key, "PRIVATE KEY"));
            if (authority != null) {
                credentials
                        .trustManager(pem(authority, "CERTIFICATE"))
                        .clientAuth(TlsServerCredentials.ClientAuth.REQUIRE);
            }
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        return credentials.build();
    }

    ChannelCredentials forHost() {
        TlsChannelCredentials.Builder credentials = TlsChannelCredentials.newBuilder();
        try {
            if (certificate != null && key != null) {
                credentials.keyManager(pem(certificate, "CERTIFICATE"), pem(key, "PRIVATE KEY"));
            }
            if (authority != null) {
                credentials.trustManager(pem(authority, "CERTIFICATE"));
            }
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        return credentials.build();
    }

    /** A key of another certificate would otherwise show only as a failed handshake, at every host. */
    private static void requirePair(Path certificate, Path key) throws IOException {
        try {
            PublicKey known = CertificateUtils.getX509Certificates(pem(certificate, "CERTIFICATE"))[0].getPublicKey();
            PrivateKey secret = CertificateUtils.getPrivateKey(pem(key, "PRIVATE KEY"));
            Signature signature = Signature.getInstance(Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA")
                    .getOrDefault(known.getAlgorithm(), known.getAlgorithm()));
            signature.initSign(secret);
            byte[] signed = signature.sign();
            signature.initVerify(known);
            if (!signature.verify(signed)) {
                throw new SignatureException("they do not match");
            }
        } catch (GeneralSecurityException mismatch) {
            throw new BadSetting(key + " is not the key of " + certificate + ": " + mismatch.getMessage() + ".");
        }
    }

    /** Runs the step that parses the files, which gRPC does late and without naming them. */
    <T> T parsedBy(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException unusable) {
            String files = Stream.of(certificate, key, authority)
                    .filter(Objects::nonNull)
                    .map(String::valueOf)
                    .collect(Collectors.joining(", "));
            throw new BadSetting("Cannot use " + files + " for TLS: " + unusable.getMessage());
        }
    }

    private static InputStream pem(Path file, String label) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            if (!new String(bytes, UTF_8).contains("-----BEGIN " + label + "-----")) {
                throw new BadSetting(file + " has no line \"BEGIN " + label
                        + "\". It must be PEM, and a key unencrypted PKCS #8, as `openssl pkey` writes it.");
            }
            return new ByteArrayInputStream(bytes);
        } catch (IOException failure) {
            throw BadSetting.unreadable(file, failure);
        }
    }
}
