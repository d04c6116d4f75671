package dev.glasslab.cli;

import dev.glasslab.avr.Chip;
import dev.glasslab.avr.Chips;
import dev.glasslab.avr.Notice;
import dev.glasslab.bench.Bench;
import dev.glasslab.bench.Console;
import dev.glasslab.bench.Engine;
import dev.glasslab.bench.VcdWriter;
import dev.glasslab.circuit.Board;
import dev.glasslab.circuit.Boards;
import dev.glasslab.circuit.Measurement;
import dev.glasslab.circuit.Meter;
import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Quantity;
import dev.glasslab.input.SmallFiles;
import dev.glasslab.input.Words;
import dev.glasslab.lesson.Programs;
import dev.glasslab.toolchain.Build;
import dev.glasslab.toolchain.Diagnostic;
import dev.glasslab.toolchain.SourceFile;
import dev.glasslab.toolchain.Toolchain;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run a program as fast as possible, and measure the glass.", sortOptions = false)
final class RunCommand extends ReportingCommand {
    private static final double LONGEST_SECONDS = 1e7;
    private static final int SERIAL_BYTES = 1 << 20;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "The sources and headers of one program, or one .elf or .hex.")
    List<Path> files;

    @Option(
            names = "--board",
            paramLabel = "NAME|FILE",
            description = "A built-in board, such as avr340, or a board file.")
    @Nullable
    String boardName;

    @Option(
            names = "--mcu",
            paramLabel = "MCU",
            description = "A bare chip at 5 V, such as atmega48, in place of a board.")
    @Nullable
    String mcu;

    @Option(names = "--clock", paramLabel = "HZ", description = "The bare chip's clock, such as 8MHz.")
    @Nullable
    String clock;

    @Option(names = "--for", paramLabel = "T", description = "How long to run, in emulated time. Default: 1s.")
    String duration = "1s";

    @Option(names = "--from", paramLabel = "T", description = "When to start measuring. Default: half the run.")
    @Nullable
    String from;

    @Option(names = "--vcc", paramLabel = "V", description = "Another supply than the board's, such as 3.3V.")
    @Nullable
    String vcc;

    @Option(names = "--vcd", paramLabel = "FILE", description = "Write the pins as a value change dump.")
    @Nullable
    Path vcd;

    @Option(
            names = "--gdb",
            paramLabel = "PORT",
            description = "Wait for avr-gdb on this port of loopback, and serve it until it leaves.")
    @Nullable
    Integer gdbPort;

    @Override
    Report refusal(List<Diagnostic> why) {
        return RunReport.without(Status.REFUSED, why);
    }

    @Override
    Report report() {
        Board board = boardAsSet();
        double seconds = parse("--for", duration, Quantity.SECONDS, 1e-6, LONGEST_SECONDS);
        double fromSeconds = from == null ? seconds / 2 : parse("--from", from, Quantity.SECONDS, 0, LONGEST_SECONDS);
        if (fromSeconds >= seconds) {
            throw new BadInputException("--from (%s) must come before the end of the run, which --for puts at %s."
                    .formatted(Quantity.SECONDS.format(fromSeconds), Quantity.SECONDS.format(seconds)));
        }
        Build build = build(Programs.of(files), board);
        if (!(build instanceof Build.Built built)) {
            return RunReport.without(Status.of(build), build.diagnostics());
        }

        if (vcd != null) {
            refuseToOverwriteInput(vcd);
        }
        if (gdbPort == null) {
            Bench bench = Bench.running(board, built.firmware(), SERIAL_BYTES);
            return report(built, new Span(bench, bench::runUntil, fromSeconds, seconds));
        }
        return report(built, debugged(gdbPort, built, board, seconds, from == null ? null : fromSeconds));
    }

    /** The part of a run that is still to be gone through, and measured from some time on. */
    private record Span(Bench bench, LongConsumer runUntil, double fromSeconds, double seconds) {}

    /** When GDB has left, the run is finished as usual, by going back for whatever is to be measured or dumped. */
    private Span debugged(int port, Build.Built built, Board board, double leastSeconds, @Nullable Double fromSeconds) {
        Engine engine = Engine.of(board, built.firmware(), SERIAL_BYTES);
        GdbSession.serve(port, engine, built.elf(), files, spec.commandLine().getErr());
        double seconds = Math.max(leastSeconds, board.seconds((double) engine.tick()));
        engine.runTo(engine.firstTick());
        double startSeconds = board.seconds((double) engine.tick());
        return new Span(
                engine.bench(),
                engine::runTo,
                Math.max(startSeconds, fromSeconds == null ? seconds / 2 : fromSeconds),
                seconds);
    }

    private Report report(Build.Built built, Span span) {
        Bench bench = span.bench;
        Measurement glass = vcd == null ? run(span) : runWithDump(span, vcd);
        Console console = bench.console();
        List<Notice> notices = new ArrayList<>(console.notices());
        if (console.serialCount() > SERIAL_BYTES) {
            notices.add(new Notice(
                    Notice.Kind.WARNING,
                    bench.tick(),
                    "The program sent " + console.serialCount()
                            + " bytes of serial output. Only the last MiB is shown."));
        }
        return new RunReport(
                Status.OK,
                Report.joined(built.diagnostics(), notices),
                new RunReport.Outcome(
                        bench.board(), built, span.seconds, bench.halted(), text(console.serialAfter(0)), glass));
    }

    private Build build(List<SourceFile> program, Board board) {
        try (Toolchain toolchain = sandbox.open()) {
            return toolchain
                    .build("", program, board.chip(), board.clocking().hz())
                    .join();
        }
    }

    private static @Nullable Measurement run(Span span) {
        Bench bench = span.bench;
        Board board = bench.board();
        if (board.glass() == null) {
            span.runUntil.accept(board.ticks(span.seconds));
            return null;
        }
        span.runUntil.accept(board.ticks(span.fromSeconds));
        try (Meter meter = bench.circuit().meter(bench.tick())) {
            span.runUntil.accept(Math.max(bench.tick() + 1, board.ticks(span.seconds)));
            return meter.read(bench.tick());
        }
    }

    private static @Nullable Measurement runWithDump(Span span, Path file) {
        Bench bench = span.bench;
        try (Writer out = Files.newBufferedWriter(file)) {
            VcdWriter writer = new VcdWriter(bench.board(), out);
            writer.driven(bench.tick(), bench.circuit().drive());
            bench.circuit().listen(writer);
            Measurement glass = run(span);
            writer.stamp(bench.tick());
            return glass;
        } catch (IOException e) {
            throw SmallFiles.unusable(file, e);
        } catch (UncheckedIOException e) {
            throw SmallFiles.unusable(file, new IOException(e.getMessage(), e));
        }
    }

    // With the dump's name forgotten, "--vcd main.c font.h" would otherwise destroy main.c.
    private static void refuseToOverwriteInput(Path file) {
        if (Files.isRegularFile(file)
                && SmallFiles.name(file).matches("(?i).*\\.(c|cc|cpp|h|hpp|s|ino|elf|hex|ya?ml)")) {
            throw new BadInputException(
                    file.toString(), 0, "--vcd would overwrite this file. Give the dump a name that ends in .vcd.");
        }
    }

    private Board boardAsSet() {
        Board board = board();
        if (vcc != null) {
            board = board.set(
                    Board.SUPPLY,
                    parse("--vcc", vcc, Quantity.VOLTS, Boards.LOWEST_VCC_VOLTS, Boards.HIGHEST_VCC_VOLTS));
        }
        return board;
    }

    private Board board() {
        if (boardName != null && mcu == null && clock == null) {
            return Boards.find(boardName, Path.of(""));
        }
        if (boardName != null || mcu == null || clock == null) {
            throw new BadInputException("Give either --board (" + String.join(", ", Boards.names())
                    + " or a board file), or both --mcu and --clock for a bare chip.");
        }
        String name = mcu;
        Chip chip = Chips.named(name.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new BadInputException("There is no chip " + Words.quoted(name) + ". "
                        + Words.suggestion(
                                name, Chips.all().stream().map(Chip::name).toList())));
        return Boards.bare(
                chip,
                Math.round(parse("--clock", clock, Quantity.HERTZ, Boards.SLOWEST_CLOCK_HZ, Boards.FASTEST_CLOCK_HZ)));
    }

    /** As UTF-8 if it is that, and otherwise one character a byte, so that binary output loses nothing. */
    private static String text(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
