package dev.glasslab.store;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.StatementContext;

/** Reads a record from a row. Matching its components to the columns costs more than most queries, so that is kept. */
final class RecordMapper<T> implements RowMapper<T> {
    private final RowMapper<T> byNames;
    private final Map<List<String>, RowMapper<T>> byColumns = new ConcurrentHashMap<>();

    RecordMapper(Class<T> record) {
        byNames = ConstructorMapper.of(record);
    }

    @Override
    public T map(ResultSet row, StatementContext context) throws SQLException {
        return specialize(row, context).map(row, context);
    }

    @Override
    public RowMapper<T> specialize(ResultSet rows, StatementContext context) throws SQLException {
        ResultSetMetaData table = rows.getMetaData();
        List<String> columns = new ArrayList<>();
        for (int column = table.getColumnCount(); column > 0; column--) {
            columns.add(table.getColumnLabel(column));
        }
        RowMapper<T> mapper = byColumns.get(columns);
        if (mapper == null) {
            mapper = byNames.specialize(rows, context);
            byColumns.put(columns, mapper);
        }
        return mapper;
    }
}
