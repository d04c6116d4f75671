package dev.glasslab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code run --gdb} against the real avr-gdb. */
@Timeout(120)
class GdbTest {
    private static final String PROGRAM = """
        #include <avr/eeprom.h>
        #include <avr/interrupt.h>
        #include <util/delay.h>
        volatile uint8_t count;
        uint8_t EEMEM saved = 42;
        EMPTY_INTERRUPT(TIMER0_OVF_vect);
        __attribute__((noinline)) void bump(uint8_t by) {
            count += by;
            PORTB = count;
        }
        int main(void) {
            DDRB = 0xff, TCCR0B = 1, TIMSK0 = 1, UCSR0B = 8, UDR0 = '@';
            sei();
            for (;;) {
                bump(3);
                _delay_ms(500);
                PORTC++;
            }
        }
        """;

    @TempDir
    Path folder;

    private CompletableFuture<Integer> exit;
    private final StringWriter report = new StringWriter();
    private int port;

    /** Starts glasslab, and gives the command line that it offers. */
    private String start() throws IOException {
        Path source = Files.writeString(folder.resolve("main.c"), PROGRAM);
        PipedWriter pipe = new PipedWriter();
        BufferedReader messages = new BufferedReader(new PipedReader(pipe, 1 << 16));
        exit = CompletableFuture.supplyAsync(
                () -> Main.execute(
                        new PrintWriter(report),
                        new PrintWriter(pipe),
                        "run",
                        source.toString(),
                        "--mcu",
                        "atmega328p",
                        "--clock",
                        "8MHz",
                        "--gdb",
                        "0",
                        "--json"),
                task -> new Thread(task).start());
        port = Integer.parseInt(messages.readLine().replaceAll("\\D", ""));
        return messages.readLine();
    }

    private Process gdb(String commandLine, String script) throws IOException {
        Path commands = Files.writeString(folder.resolve("commands"), script);
        return new ProcessBuilder("sh", "-c", "exec " + commandLine + " -nx -batch -x " + commands)
                .redirectErrorStream(true)
                .start();
    }

    private static String output(Process gdb) throws IOException {
        return new String(gdb.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void gdbBreaksWatchesAndStepsBothWays() throws IOException {
        assertThat(output(gdb(start(), """
        break bump
        continue
        continue
        backtrace
        print/d count
        finish
        next
        monitor time
        delete
        watch count
        continue
        reverse-continue
        reverse-step
        reverse-stepi
        print/d saved
        print/x *(unsigned char *) 0x800025
        set var count = 100
        continue
        delete
        reverse-continue
        info registers SP
        x/1i $pc
        """)))
                .containsSubsequence(
                        "Breakpoint 1, bump",
                        "@",
                        "Breakpoint 1, bump",
                        "in main () at main.c:15",
                        "$1 = 3",
                        "_delay_ms(500);",
                        "PORTC++;",
                        "ticks, 1.0",
                        "Old value = 6",
                        "New value = 9",
                        "Old value = 9",
                        "New value = 6",
                        "bump(3);",
                        "PORTC++;",
                        "$2 = 42",
                        "$3 = 0x6",
                        "Old value = 100",
                        "New value = 103",
                        "No more reverse-execution history",
                        "0x8ff",
                        "0x0 <__vectors>:\tjmp",
                        "detached");
        assertThat(exit.join()).isZero();
        assertThat(report.toString()).contains("\"status\":\"ok\"", "\"serial\":\"@\"");
    }

    @Test
    void ctrlCStopsAProgramThatRunsFree() throws IOException, InterruptedException {
        Process gdb = gdb(start(), "continue\nprint $sp != 0\n");
        // The program's first character shows that it is running.
        int next;
        do {
            next = gdb.getInputStream().read();
        } while (next != '@' && next >= 0);
        new ProcessBuilder("sh", "-c", "kill -INT " + gdb.pid()).start().waitFor();
        assertThat(output(gdb)).containsSubsequence("SIGINT", "$1 = 1");
        assertThat(exit.join()).isZero();
    }

    @Test
    void aLookAtThePortIsNoSessionAndBadRequestsAreRefused() throws IOException {
        start();
        new Socket(InetAddress.getLoopbackAddress(), port).close();
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            for (String request :
                    List.of("m800900,1", "m", "mzz,1", "p23", "M0,1:00", "Z2,0,1", "Z0,1,2", "G00", "vCont;")) {
                socket.getOutputStream()
                        .write("$%s#%02x"
                                .formatted(request, request.chars().sum() & 0xff)
                                .getBytes(StandardCharsets.US_ASCII));
                assertThat(socket.getInputStream().readNBytes(8))
                        .as(request)
                        .asString()
                        .isEqualTo("+$E01#a6");
            }
            socket.getOutputStream().write("$g#00".getBytes(StandardCharsets.US_ASCII));
            assertThat(socket.getInputStream().read()).isEqualTo('-');
        }
        assertThat(exit.join()).isZero();
    }

    @Test
    void aPortInUseIsRefused() throws IOException {
        Path source = Files.writeString(folder.resolve("main.c"), PROGRAM);
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(Terminal.glasslab(
                            2, "run", source, "--mcu", "atmega328p", "--clock", "8MHz", "--gdb", taken.getLocalPort()))
                    .contains("Port " + taken.getLocalPort() + " cannot be used");
        }
    }
}
