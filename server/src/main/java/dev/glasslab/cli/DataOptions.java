package dev.glasslab.cli;

import dev.glasslab.store.Database;
import dev.glasslab.store.Location;
import dev.glasslab.store.Postgres;
import dev.glasslab.store.SqliteFolder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a server's classes and work are stored. */
final class DataOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The server's data folder. Default: ~/.local/share/glasslab.")
    Path folder = SqliteFolder.usual();

    @Option(
            names = "--database",
            paramLabel = "URL",
            description = "Use PostgreSQL in its place: postgresql://user:password@host/name. Default: the variable"
                    + " GLASSLAB_DATABASE, which keeps the password out of the list of processes.")
    @Nullable
    String url = System.getenv("GLASSLAB_DATABASE");

    Location location() {
        return url == null || url.isEmpty() ? new SqliteFolder(folder) : new Postgres(url);
    }

    Database open() {
        return Database.open(location());
    }
}
