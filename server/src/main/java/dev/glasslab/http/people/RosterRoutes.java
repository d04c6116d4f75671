package dev.glasslab.http.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.classroom.people.Column;
import dev.glasslab.classroom.people.Rosters;
import dev.glasslab.http.Access;
import dev.glasslab.http.Body;
import dev.glasslab.http.Caller;
import dev.glasslab.http.Routes;
import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Words;
import io.javalin.http.Context;
import java.nio.charset.Charset;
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
                ctx -> ctx.json(rosters.preview(Caller.of(ctx).classId(), file(ctx), columns(ctx))));
        routes.post(
                "/api/classes/{class}/roster",
                Access.TEACHER,
                ctx -> ctx.json(rosters.enrol(
                        Caller.of(ctx).classId(),
                        Body.json(ctx, Kept.class, MOST_BYTES).entries())));
    }

    /** A code page leaves no mark on a file, so the teacher may name it. */
    private static byte[] file(Context ctx) {
        byte[] file = Body.bytes(ctx, MOST_BYTES);
        String encoding = ctx.queryParam("encoding");
        try {
            return encoding == null ? file : new String(file, Charset.forName(encoding)).getBytes(UTF_8);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(Words.quoted(String.valueOf(encoding)) + " is no known encoding.");
        }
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
