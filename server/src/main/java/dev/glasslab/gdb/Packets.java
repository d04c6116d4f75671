package dev.glasslab.gdb;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The protocol's framing: {@code $text#checksum}, acknowledged by {@code +} or refused by {@code -}. */
final class Packets {
    static final int MOST_CHARACTERS = 0x2000;
    private static final int CTRL_C = 3;

    private final Socket socket;
    private final InputStream in;
    private byte[] lastSent = {};
    private boolean acknowledging = true;

    Packets(Socket socket) throws IOException {
        this.socket = socket;
        socket.setTcpNoDelay(true);
        in = new BufferedInputStream(socket.getInputStream());
    }

    void stopAcknowledging() {
        acknowledging = false;
    }

    /** Waits for the next whole packet that is neither damaged nor too long. */
    String receive() throws IOException {
        while (true) {
            int first = read();
            if (first == '-') {
                write(lastSent);
            } else if (first == '$') {
                StringBuilder text = new StringBuilder();
                for (int c = read(); c != '#'; c = read()) {
                    if (text.length() <= MOST_CHARACTERS) {
                        text.append((char) c);
                    }
                }
                String sum = "" + (char) read() + (char) read();
                boolean sound = text.length() <= MOST_CHARACTERS && sum.equalsIgnoreCase(checksum(text));
                if (acknowledging) {
                    write(new byte[] {(byte) (sound ? '+' : '-')});
                }
                if (sound) {
                    return text.toString();
                }
            }
        }
    }

    /** Whether Ctrl-C has come while the chip runs. It waits a moment, since only a read can tell that GDB has gone. */
    boolean interrupted() throws IOException {
        socket.setSoTimeout(1);
        try {
            int next = read();
            while (next != CTRL_C) {
                next = read();
            }
            return true;
        } catch (SocketTimeoutException e) {
            return false;
        } finally {
            socket.setSoTimeout(0);
        }
    }

    void send(String text) throws IOException {
        lastSent = ("$" + text + "#" + checksum(text)).getBytes(StandardCharsets.ISO_8859_1);
        write(lastSent);
    }

    /** For GDB to show to its user. */
    void print(byte[] bytes) throws IOException {
        for (int from = 0; from < bytes.length; from += MOST_CHARACTERS / 4) {
            send("O" + HexFormat.of().formatHex(bytes, from, Math.min(bytes.length, from + MOST_CHARACTERS / 4)));
        }
    }

    private static String checksum(CharSequence text) {
        return HexFormat.of().toHexDigits((byte) text.chars().sum());
    }

    private int read() throws IOException {
        int next = in.read();
        if (next < 0) {
            throw new EOFException();
        }
        return next;
    }

    private void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }
}
