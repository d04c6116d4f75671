package dev.glasslab.http;

import dev.glasslab.circuit.Board;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.lesson.Pictures;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.Map;

/** The home page, and the workbenches of someone with no account. */
final class LabPages {
    private final Web web;
    private final Catalogue catalogue;

    LabPages(Web web, Catalogue catalogue) {
        this.web = web;
        this.catalogue = catalogue;
    }

    void home(Context ctx) {
        // Before any lesson is opened, so that several opened at once all get the same.
        Seeds.keep(ctx);
        web.pages().render(ctx, "home", Map.of("lessons", catalogue.lessons().all(), "boards", catalogue.boards()));
    }

    void lesson(Context ctx) {
        Lesson lesson = catalogue.lesson(ctx, Seeds.keep(ctx));
        Workbench.of(web, lesson)
                .at(Place.of(lesson, catalogue.lessons().all()))
                .render(ctx, web.pages());
    }

    void playground(Context ctx) {
        Board board = catalogue.board(ctx);
        Seeds.keep(ctx);
        Workbench.of(web, board).render(ctx, web.pages());
    }

    void picture(Context ctx) {
        byte[] picture = catalogue
                .lesson(ctx, Lessons.FIRST_SEED)
                .picture(ctx.pathParam("name"))
                .orElseThrow(() -> new NotFoundResponse("The lesson has no picture of that name."));
        ctx.contentType(Pictures.mediaType(picture)).result(picture);
    }
}
