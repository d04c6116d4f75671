package dev.glasslab.http.studio;

import dev.glasslab.http.Body;
import dev.glasslab.http.Download;
import dev.glasslab.lesson.LessonFolder;
import io.javalin.http.Context;
import java.util.Objects;

/** Lessons on their way in and out. */
final class Zips {
    private Zips() {}

    /** The query's {@code name} is the file's, which gives the id if the zip has no folder. */
    static LessonFolder receive(Context ctx) {
        return LessonFolder.unzip(
                Objects.toString(ctx.queryParam("name"), ""), Body.bytes(ctx, LessonFolder.LIMIT.zipBytes()));
    }

    static void send(Context ctx, LessonFolder folder, String suffix) {
        Download.as(ctx, folder.id() + suffix + ".zip", "application/zip").result(folder.zip());
    }
}
