package dev.glasslab.store;

import java.io.File;
import org.apache.commons.io.FileUtils;
import org.assertj.core.util.Files;

/** Empty databases, which are deleted when the tests end. The build runs the tests that use them once for each kind. */
public final class TestDatabases {
    private static final boolean POSTGRES = "postgres".equals(System.getenv("GLASSLAB_TEST_DATABASE"));

    private TestDatabases() {}

    public static Database fresh() {
        if (POSTGRES) {
            return Database.open(new Postgres(TestPostgres.shared().newDatabase()));
        }
        File folder = Files.newTemporaryFolder();
        Database database = Database.in(folder.toPath());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            database.close();
            FileUtils.deleteQuietly(folder);
        }));
        return database;
    }
}
