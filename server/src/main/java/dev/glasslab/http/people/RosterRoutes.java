package dev.glasslab.http.people;

import dev.glasslab.classroom.people.Column;
import dev.glasslab.classroom.people.Rosters;
import dev.glasslab.http.Access;
import dev.glasslab.http.Body;
import dev.glasslab.http.Caller;
import dev.glasslab.http.Routes;
import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Words;
import io.javalin.http.Context;
import java.util.List;
import java.util.stream.Stream;

/** Importing a roster. */
final class RosterRoutes {
    record Kept(List<Rosters.Entry> entries) {}

    private static final int MOST_BYTES = 1024 * 1024;

    private RosterRoutes() {}

    static void register(Routes routes, Rosters rosters) {
        routes.post(
                "/api/classes/{class}/roster/preview",
                Access.TEACHER,
                ctx -> ctx.json(rosters.preview(Caller.of(ctx).classId(), Body.bytes(ctx, MOST_BYTES), columns(ctx))));
        routes.post(
                "/api/classes/{class}/roster",
                Access.TEACHER,
                ctx -> ctx.json(rosters.enrol(
                        Caller.of(ctx).classId(),
                        Body.json(ctx, Kept.class, MOST_BYTES).entries())));
    }

    private static List<Column> columns(Context ctx) {
        List<String> known = Stream.of(Column.values()).map(Column::name).toList();
        List<String> given = ctx.queryParams("column");
        if (!known.containsAll(given)) {
            throw new BadInputException("A column is one of " + Words.list(known) + ".");
        }
        return given.stream().map(Column::valueOf).toList();
    }
}
