package dev.bricard.conformance.proxy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Copies bytes between sockets, so that a connection can drop without a word from gRPC, as when a process dies. */
final class Relay implements AutoCloseable {
    private final ServerSocket door = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final int target;
    private final List<Socket> sockets = new ArrayList<>();
    private long downUntil = System.nanoTime();

    Relay(int target) throws IOException {
        this.target = target;
        inBackground(() -> {
            while (!door.isClosed()) {
                join(door.accept());
            }
        });
    }

    int port() {
        return door.getLocalPort();
    }

    synchronized void cut(Duration downtime) {
        downUntil = System.nanoTime() + downtime.toNanos();
        sockets.forEach(socket -> quietly(socket::close));
        sockets.clear();
    }

    @Override
    public void close() {
        quietly(door::close);
        cut(Duration.ofDays(1));
    }

    private synchronized void join(Socket host) throws IOException {
        if (System.nanoTime() - downUntil < 0) {
            host.close();
            return;
        }
        Socket proxy = new Socket(InetAddress.getLoopbackAddress(), target);
        sockets.addAll(List.of(host, proxy));
        copy(host, proxy);
        copy(proxy, host);
    }

    private static void copy(Socket from, Socket to) {
        inBackground(() -> {
            try (from;
                    to) {
                to.setTcpNoDelay(true);
                from.getInputStream().transferTo(to.getOutputStream());
            }
        });
    }

    private interface SocketWork {
        void run() throws IOException;
    }

    private static void inBackground(SocketWork work) {
        Thread thread = new Thread(() -> quietly(work), "relay");
        thread.setDaemon(true);
        thread.start();
    }

    private static void quietly(SocketWork work) {
        try {
            work.run();
        } catch (IOException closed) {
            // Work on a socket ends when either side closes it.
        }
    }
}
