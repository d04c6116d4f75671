package dev.glasslab.cli;

import dev.glasslab.bench.Engine;
import dev.glasslab.gdb.GdbServer;
import dev.glasslab.input.SmallFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Gives avr-gdb's user the ELF file and the command that they need, and waits until they have finished. */
final class GdbSession {
    private GdbSession() {}

    /** @param elf empty for a HEX file, which has no symbols */
    static void serve(int port, Engine engine, byte[] elf, List<Path> files, PrintWriter err) {
        try (GdbServer server = new GdbServer(port)) {
            List<String> command = new ArrayList<>(List.of("avr-gdb"));
            if (elf.length > 0) {
                command.add(Report.forShell(saved(elf)));
                files.stream()
                        .map(file -> file.toAbsolutePath().normalize().resolveSibling(""))
                        .distinct()
                        .forEach(folder -> command.add("-d " + Report.forShell(folder)));
            }
            command.add("-ex 'target remote localhost:" + server.port() + "'");
            err.println("Waiting for avr-gdb on port " + server.port() + ". In another terminal:");
            err.println("  " + String.join(" ", command));
            err.flush();
            server.serve(engine);
        }
    }

    private static Path saved(byte[] elf) {
        try {
            Path file = Files.createTempFile("glasslab-", ".elf");
            file.toFile().deleteOnExit();
            return Files.write(file, elf);
        } catch (IOException e) {
            throw SmallFiles.unusable(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }
}
