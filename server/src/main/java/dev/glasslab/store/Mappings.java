package dev.glasslab.store;

import java.sql.Types;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.RowMapperFactory;
import org.jdbi.v3.sqlobject.SqlObjectPlugin;

/** How values become columns: a record is a row by its components' names, and an instant is its milliseconds. */
final class Mappings {
    private Mappings() {}

    static Jdbi install(Jdbi jdbi) {
        Map<Class<?>, RowMapper<?>> mappers = new ConcurrentHashMap<>();
        RowMapperFactory records = (type, config) -> type instanceof Class<?> row && row.isRecord()
                ? Optional.of(mappers.computeIfAbsent(row, RecordMapper::new))
                : Optional.empty();
        return jdbi.installPlugin(new SqlObjectPlugin())
                .registerRowMapper(records)
                .registerColumnMapper(Instant.class, (row, column, context) -> {
                    long millis = row.getLong(column);
                    return row.wasNull() ? null : Instant.ofEpochMilli(millis);
                })
                .registerArgument(new AbstractArgumentFactory<Instant>(Types.BIGINT) {
                    @Override
                    protected Argument build(Instant value, ConfigRegistry config) {
                        return (position, statement, context) -> statement.setLong(position, value.toEpochMilli());
                    }
                });
    }
}
