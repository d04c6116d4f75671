package dev.glasslab.store;

/** Empty databases, which are deleted when the tests end. The build runs the tests that use them once for each kind. */
public final class TestDatabases {
    private static final boolean POSTGRES = "postgres".equals(System.getenv("GLASSLAB_TEST_DATABASE"));

    private TestDatabases() {}

    public static Database fresh() {
        if (POSTGRES) {
            return Database.open(new Postgres(TestPostgres.shared().newDatabase()));
        }
        Database database = Database.temporary();
        Runtime.getRuntime().addShutdownHook(new Thread(database::close));
        return database;
    }
}
