package dev.glasslab.http;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompressionTest {
    @Test
    void aBrowserThatOffersToCompressAStreamIsDeclined() throws IOException {
        int port = Lab.SERVER.port();
        String handshake = """
                GET %s/stream HTTP/1.1
                Host: 127.0.0.1:%d
                Origin: http://127.0.0.1:%2$d
                Connection: Upgrade
                Upgrade: websocket
                Sec-WebSocket-Version: 13
                Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==
                Sec-WebSocket-Extensions: permessage-deflate; client_max_window_bits

                """.formatted(Lab.openBench(Lab.LESSON), port);
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream().write(handshake.replace("\n", "\r\n").getBytes(US_ASCII));
            List<String> head = new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .toList();
            assertThat(head.get(0)).contains("101");
            assertThat(head).noneMatch(line -> line.contains("deflate"));
        }
    }
}
