package dev.glasslab.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.glasslab.Outside;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseTest {
    public interface Counter {
        @SqlUpdate("CREATE TABLE counter AS SELECT 0 AS total")
        void create();

        @SqlQuery("SELECT total FROM counter")
        int total();

        @SqlUpdate("UPDATE counter SET total = :total")
        void set(int total);
    }

    @Test
    void transactionsOnOneSubjectTakeTurns() {
        Database database = TestDatabases.fresh();
        Counter counter = database.table(Counter.class);
        counter.create();
        Runnable count = () -> IntStream.range(0, 25)
                .forEach(unused -> database.change("counter", () -> counter.set(counter.total() + 1)));

        List<CompletableFuture<Void>> counting = IntStream.range(0, 4)
                .mapToObj(unused -> CompletableFuture.runAsync(count, task -> new Thread(task).start()))
                .toList();
        counting.forEach(CompletableFuture::join);

        assertThat(counter.total()).isEqualTo(100);
    }

    @Test
    void aFailureUndoesTheTransactionsInsideItToo() {
        Database database = TestDatabases.fresh();
        Counter counter = database.table(Counter.class);
        counter.create();

        assertThatThrownBy(() -> database.change("outer", () -> {
                    database.change("inner", () -> counter.set(1));
                    throw new IllegalStateException("late");
                }))
                .hasMessage("late");

        assertThat(counter.total()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://lab:hunter2@127.0.0.1:PORT/lab",
                "postgres://lab:p@ss:hunter2%2F@127.0.0.1:PORT/lab?sslmode=disable",
                "jdbc:postgresql://127.0.0.1:PORT/lab?user=lab&password=hunter2"
            })
    void anUnreachableDatabaseIsNamedWithoutItsPassword(String address) {
        String port = String.valueOf(Outside.freePort());
        assertThatThrownBy(() -> Database.open(new Postgres(address.replace("PORT", port))))
                .hasMessageStartingWith("postgresql://127.0.0.1:" + port + "/lab")
                .hasMessageContaining("refused")
                .hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mysql://lab:hunter2@127.0.0.1/lab",
                "postgresql://lab:hunter2@127.0.0.1",
                "postgresql://lab:hunter2/x@127.0.0.1/lab",
                "postgresql://lab:hunter2%@127.0.0.1/lab",
                "postgresql://127.0.0.1:none/lab?password=hunter2"
            })
    void aMalformedAddressIsRefusedWithoutItsPassword(String address) {
        assertThatThrownBy(() -> Database.open(new Postgres(address)))
                .hasMessageContaining("needs an address such as")
                .hasMessageNotContaining("hunter2");
    }
}
