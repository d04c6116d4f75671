package dev.glasslab.cli;

import dev.glasslab.store.DataFolder;
import dev.glasslab.store.Database;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where a server's classes and work are stored. */
final class DataOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The server's data folder. Default: ~/.local/share/glasslab.")
    Path folder = DataFolder.usual();

    Database open() {
        return Database.in(folder);
    }
}
