package dev.glasslab.gdb;

import dev.glasslab.bench.Engine;
import dev.glasslab.input.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** A port on loopback that serves one session of avr-gdb. */
public final class GdbServer implements AutoCloseable {
    private static final int HIGHEST_PORT = 65535;

    private final ServerSocket listener;

    /** @param port 0 for any that is free */
    public GdbServer(int port) {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new BadInputException(
                    "A port is a number from 1 to " + HIGHEST_PORT + ", or 0 for any that is free.");
        }
        try {
            listener = new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new BadInputException(
                    "Port " + port + " cannot be used for avr-gdb: " + e.getMessage() + ". Choose another.");
        }
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** Returns when GDB has left. A caller that never speaks the protocol, such as a check of the port, is not GDB. */
    public void serve(Engine engine) {
        boolean served = false;
        while (!served) {
            try (Socket socket = listener.accept()) {
                served = new Session(new Packets(socket), engine).serve();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public void close() {
        try {
            listener.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
