package dev.glasslab.cli;

import dev.glasslab.store.Backups;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Fill a new data folder or database from a backup.", sortOptions = false)
final class RestoreCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "What backup wrote.")
    Path file;

    @Mixin
    DataOptions data;

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        long rows = Backups.restore(file, data.location());
        spec.commandLine().getOut().println("Restored " + rows + " rows to " + data.location() + ".");
    }
}
