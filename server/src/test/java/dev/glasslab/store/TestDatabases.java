package dev.glasslab.store;

/** Empty databases, which are deleted when the tests end. */
public final class TestDatabases {
    private TestDatabases() {}

    public static Database fresh() {
        Database database = Database.temporary();
        Runtime.getRuntime().addShutdownHook(new Thread(database::close));
        return database;
    }
}
