package dev.glasslab.gdb;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.glasslab.avr.Firmware;
import dev.glasslab.bench.Engine;
import dev.glasslab.fuzz.Samples;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Lessons;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each line is a request, which gets its frame and checksum here unless it has a frame. Ctrl-C follows each. */
public final class PacketsFuzz implements dev.glasslab.fuzz.Target {
    private static final int MOST_REQUESTS = 12;

    private final Lesson lesson = Lessons.open("missing-inversion", Lessons.FIRST_SEED);
    private final Firmware firmware = Samples.solution(lesson).firmware();

    @Override
    public Stream<byte[]> seeds() {
        return Stream.of(
                        "qSupported:swbreak+\nQStartNoAckMode\nqAttached\n?\ng\np22\nm800100,4\nm0,20\nm810000,1\nD",
                        "P22=60000000\nP21=ff02\nM800100,2:0102\nM810000,1:00\nM0,2:0000\nG" + "00".repeat(39)
                                + "\ns\nk",
                        "Z0,60,2\nZ1,62,2\nvCont;c\nz0,60,2\nvCont;r60,70\nvCont;s:1\nbs\nbc\nqRcmd,74696d65",
                        "Z2,80002b,1\nZ3,800100,4\nZ4,800104,1\nc\nbc\nz2,80002b,1",
                        "$g#67\n$g#00-\n$vCont?#49")
                .map(Samples::joined);
    }

    @Override
    public void read(byte[] input) {
        byte[] sent = new String(input, ISO_8859_1)
                .lines()
                .limit(MOST_REQUESTS)
                .map(line -> (line.startsWith("$") ? line : framed(line)) + "\3")
                .collect(Collectors.joining())
                .getBytes(ISO_8859_1);
        try (Socket socket = new Unplugged(sent)) {
            new Session(new Packets(socket), Engine.of(lesson.board(), firmware, 1024)).serve();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String framed(String request) {
        return "$" + request + "#"
                + HexFormat.of().toHexDigits((byte) request.chars().sum());
    }

    private static final class Unplugged extends Socket {
        private final InputStream in;

        Unplugged(byte[] sent) {
            in = new ByteArrayInputStream(sent);
        }

        @Override
        public InputStream getInputStream() {
            return in;
        }

        @Override
        public OutputStream getOutputStream() {
            return OutputStream.nullOutputStream();
        }
    }
}
