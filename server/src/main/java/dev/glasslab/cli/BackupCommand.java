package dev.glasslab.cli;

import dev.glasslab.store.Backups;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "backup",
        description = "Copy all that a server stores into one file, while it runs.",
        sortOptions = false)
final class BackupCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A new file.")
    Path file;

    @Mixin
    DataOptions data;

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        long rows = Backups.write(data.location(), file);
        spec.commandLine().getOut().println("Copied " + data.location() + " to " + file + ". Rows: " + rows + ".");
    }
}
