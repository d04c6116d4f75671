package dev.glasslab.cli;

import dev.glasslab.input.BadInputException;
import dev.glasslab.store.Backups;
import dev.glasslab.store.Postgres;
import dev.glasslab.store.SqliteFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "move",
        description = "Copy a stopped server's data folder into a new PostgreSQL database.",
        sortOptions = false)
final class MoveCommand implements Runnable {
    @Mixin
    DataOptions data;

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        if (!(data.location() instanceof Postgres target)) {
            throw new BadInputException("Name the PostgreSQL database with --database.");
        }
        long rows = Backups.move(new SqliteFolder(data.folder), target);
        spec.commandLine()
                .getOut()
                .println("Copied " + rows + " rows to " + target + ". From now on, start the server with --database. "
                        + data.folder + " is as it was.");
    }
}
