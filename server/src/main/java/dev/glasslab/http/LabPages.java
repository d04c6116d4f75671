package dev.glasslab.http;

import dev.glasslab.circuit.Board;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.lesson.Pictures;
import dev.glasslab.toolchain.Toolchain;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.Map;

/** The home page, and the workbenches of someone with no account. */
final class LabPages {
    private final Pages pages;
    private final Catalogue catalogue;
    private final Toolchain toolchain;

    LabPages(Pages pages, Catalogue catalogue, Toolchain toolchain) {
        this.pages = pages;
        this.catalogue = catalogue;
        this.toolchain = toolchain;
    }

    void home(Context ctx) {
        // Before any lesson is opened, so that several opened at once all get the same.
        Seeds.keep(ctx);
        pages.render(ctx, "home", Map.of("lessons", catalogue.lessons().all(), "boards", catalogue.boards()));
    }

    void lesson(Context ctx) {
        Lesson lesson = catalogue.lesson(ctx, Seeds.keep(ctx));
        Board board = lesson.board();
        String setup = Json.write(Setup.of(lesson, toolchain.names(board.chip())));
        Place place = Place.of(lesson, catalogue.lessons().all());
        pages.render(
                ctx,
                "workbench",
                Map.of(
                        "title",
                        lesson.title(),
                        "lesson",
                        lesson,
                        "place",
                        place,
                        "sheet",
                        new BoardSheet(board),
                        "setup",
                        setup));
    }

    void playground(Context ctx) {
        Board board = catalogue.board(ctx);
        Seeds.keep(ctx);
        String setup = Json.write(Setup.of(board, toolchain.names(board.chip())));
        pages.render(ctx, "workbench", Map.of("title", board.name(), "sheet", new BoardSheet(board), "setup", setup));
    }

    void picture(Context ctx) {
        byte[] picture = catalogue
                .lesson(ctx, Lessons.FIRST_SEED)
                .picture(ctx.pathParam("name"))
                .orElseThrow(() -> new NotFoundResponse("The lesson has no picture of that name."));
        ctx.contentType(Pictures.mediaType(picture)).result(picture);
    }
}
