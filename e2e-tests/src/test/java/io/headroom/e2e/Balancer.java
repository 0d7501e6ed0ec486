package io.headroom.e2e;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** One address on loopback for several instances. Each new connection goes to the next instance that takes it. */
final class Balancer implements AutoCloseable {
    private final ServerSocket front = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Integer> ports;
    private final AtomicInteger turn = new AtomicInteger();

    Balancer(List<Integer> ports) throws IOException {
        this.ports = ports;
        inBackground(() -> {
            while (!front.isClosed()) {
                Socket caller = front.accept();
                inBackground(() -> connect(caller));
            }
        });
    }

    String address() {
        return "http://127.0.0.1:" + front.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        front.close();
    }

    private void connect(Socket caller) throws IOException {
        int first = turn.getAndIncrement();
        try (caller) {
            for (int i = 0; i < ports.size(); i++) {
                try (Socket instance =
                        new Socket(InetAddress.getLoopbackAddress(), ports.get((first + i) % ports.size()))) {
                    inBackground(() -> {
                        try (instance) {
                            caller.getInputStream().transferTo(instance.getOutputStream());
                        }
                    });
                    instance.getInputStream().transferTo(caller.getOutputStream());
                    return;
                } catch (ConnectException down) {
                    // The next instance may be up.
                }
            }
        }
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException ended) {
                // One side has closed, or been killed.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
