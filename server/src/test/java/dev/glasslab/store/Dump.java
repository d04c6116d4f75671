package dev.glasslab.store;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jdbi.v3.core.Jdbi;

/** A database's rows as text that is the same for SQLite and for PostgreSQL. */
public final class Dump {
    private Dump() {}

    /** By table, and in order. */
    public static Map<String, List<String>> of(Location location) {
        String names = location instanceof Postgres
                ? "SELECT tablename FROM pg_tables WHERE schemaname = 'public'"
                : "SELECT name FROM sqlite_master WHERE type = 'table'";
        return Jdbi.create(location.readers()).withHandle(handle -> {
            Map<String, List<String>> tables = new TreeMap<>();
            for (String table : handle.select(names).mapTo(String.class).list()) {
                tables.put(
                        table,
                        handle.select("SELECT * FROM " + table).mapToMap().list().stream()
                                .map(row -> row.values().stream()
                                        .map(Dump::text)
                                        .toList()
                                        .toString())
                                .sorted()
                                .toList());
            }
            tables.remove(Migrations.HISTORY_TABLE);
            return tables;
        });
    }

    private static String text(Object value) {
        if (value instanceof Boolean truth) {
            return truth ? "1" : "0";
        }
        return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : String.valueOf(value);
    }
}
