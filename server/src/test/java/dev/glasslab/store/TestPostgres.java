package dev.glasslab.store;

import dev.glasslab.Outside;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Debian's PostgreSQL, started on loopback in a folder of its own. */
public final class TestPostgres implements AutoCloseable {
    private static final Path BIN = binaries();

    private final Path folder = Outside.openFolder();
    private final int port = Outside.freePort();
    private final AtomicInteger databases = new AtomicInteger();

    public TestPostgres() {
        run("initdb", "--no-sync", "--auth=trust", "--username=lab", "--encoding=UTF8", "--locale=C.UTF-8");
        start();
    }

    public static TestPostgres shared() {
        return Shared.SERVER;
    }

    public void start() {
        String settings =
                "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off -c max_connections=300";
        run("pg_ctl", "start", "--wait", "--log=" + folder.resolve("log"), "--options=-p " + port + " " + settings);
    }

    /** As a crash would: the next start recovers from the log. */
    public void stop() {
        run("pg_ctl", "stop", "--mode=immediate");
    }

    /** The address of a new, empty database. */
    public String newDatabase() {
        String name = "lab" + databases.incrementAndGet();
        try (Connection connection = new Postgres(address("postgres")).readers().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return address(name);
    }

    @Override
    public void close() {
        stop();
        FileUtils.deleteQuietly(folder.toFile());
    }

    private String address(String database) {
        return "postgresql://lab@127.0.0.1:" + port + "/" + database;
    }

    private void run(String program, String... arguments) {
        List<String> command = Stream.concat(
                        Stream.of(BIN.resolve(program).toString(), "--pgdata=" + folder.resolve("data")),
                        Stream.of(arguments))
                .toList();
        Outside.run(Outside.withoutRoot(command), folder);
    }

    private static Path binaries() {
        try (Stream<Path> versions = Files.list(Path.of("/usr/lib/postgresql"))) {
            return versions.map(version -> version.resolve("bin"))
                    .filter(bin -> Files.exists(bin.resolve("initdb")))
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException("Install the package postgresql.", e);
        }
    }

    private static final class Shared {
        static final TestPostgres SERVER = new TestPostgres();

        static {
            Runtime.getRuntime().addShutdownHook(new Thread(SERVER::close));
        }
    }
}
