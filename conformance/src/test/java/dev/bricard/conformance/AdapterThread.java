package dev.bricard.conformance;

import dev.bricard.conformance.reference.ReferenceAdapter;
import io.grpc.ClientInterceptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.stream.Stream;

/** The reference adapter as a thread, which spares each faulty host the start of a JVM. */
final class AdapterThread extends Process {
    private final Pipe actions = Pipe.open();
    private final Pipe replies = Pipe.open();
    private final Thread thread;

    AdapterThread(ClientInterceptor... faults) throws IOException {
        thread = new Thread(() -> {
            try (InputStream in = Channels.newInputStream(actions.source());
                    OutputStream out = Channels.newOutputStream(replies.sink())) {
                new ReferenceAdapter(faults).serve(in, out);
            } catch (IOException | InterruptedException destroyed) {
                Thread.currentThread().interrupt();
            }
        });
        thread.start();
    }

    @Override
    public OutputStream getOutputStream() {
        return Channels.newOutputStream(actions.sink());
    }

    @Override
    public InputStream getInputStream() {
        return Channels.newInputStream(replies.source());
    }

    @Override
    public InputStream getErrorStream() {
        return InputStream.nullInputStream();
    }

    @Override
    public int waitFor() throws InterruptedException {
        thread.join();
        return 0;
    }

    @Override
    public int exitValue() {
        if (thread.isAlive()) {
            throw new IllegalThreadStateException();
        }
        return 0;
    }

    @Override
    public void destroy() {
        thread.interrupt();
    }

    @Override
    public Stream<ProcessHandle> descendants() {
        return Stream.empty();
    }
}
