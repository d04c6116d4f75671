package dev.glasslab.http;

import dev.glasslab.circuit.Board;
import dev.glasslab.classroom.Desk;
import dev.glasslab.classroom.GradingQueue;
import dev.glasslab.input.BadInputException;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.toolchain.Build;
import dev.glasslab.toolchain.IntelHex;
import dev.glasslab.toolchain.SourceFile;
import dev.glasslab.toolchain.Toolchain;
import io.javalin.http.Context;
import io.javalin.http.TooManyRequestsResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** The requests that carry a program: to run it, to have it checked, or to get its HEX file. */
final class Programs {
    private final Desks desks;
    private final Toolchain toolchain;
    private final GradingQueue grading;

    Programs(Desks desks, Toolchain toolchain, GradingQueue grading) {
        this.desks = desks;
        this.toolchain = toolchain;
        this.grading = grading;
    }

    static void decode(Context ctx) {
        ctx.json(Map.of("files", TextFile.decode(Upload.read(ctx).sources())));
    }

    void run(Context ctx) {
        List<SourceFile> files = Upload.read(ctx).sources();
        Desk desk = desk(ctx);
        ctx.future(() -> build(ctx, desk, files, built -> {
                    desk.load(built);
                    return CompletableFuture.completedFuture(Report.of(built));
                })
                .thenAccept(ctx::json));
    }

    void hex(Context ctx) {
        List<SourceFile> files = Upload.read(ctx).sources();
        Desk desk = desk(ctx);
        ctx.future(() -> build(
                        ctx,
                        desk,
                        files,
                        built -> CompletableFuture.completedFuture(
                                Report.of(built).withHex(IntelHex.write(built.firmware()))))
                .thenAccept(ctx::json));
    }

    /** The program also goes onto the bench, so that the glass shows what is being graded. */
    void check(Context ctx) {
        Upload upload = Upload.read(ctx);
        Desk desk = desk(ctx);
        Lesson lesson = desk.lesson()
                .orElseThrow(() -> new BadInputException("This bench is a playground, which has no checks."));
        ctx.future(() -> build(ctx, desk, upload.sources(), built -> grade(desk, lesson, built, upload.answers()))
                .thenAccept(ctx::json));
    }

    private CompletableFuture<Report> grade(Desk desk, Lesson lesson, Build.Built built, Map<String, String> answers) {
        if (!desk.beginCheck()) {
            throw new TooManyRequestsResponse("This bench is being checked already. Wait for that result.");
        }
        desk.load(built);
        return grading.grade(lesson, built, answers)
                .whenComplete((grade, failure) -> desk.endCheck())
                .thenApply(grade -> {
                    desk.file(grade);
                    return Report.of(built).withGrade(grade, lesson.board());
                });
    }

    private CompletableFuture<Report> build(
            Context ctx,
            Desk desk,
            List<SourceFile> files,
            Function<Build.Built, CompletableFuture<Report>> whenBuilt) {
        Board board = desk.bench().board();
        // Many tabs of one browser share one turn at the compiler.
        String owner = Seeds.ofBrowser(ctx)
                .map(seed -> "browser " + seed)
                .orElse(desk.bench().id());
        return toolchain
                .build(owner, files, board.chip(), board.clocking().hz())
                .thenCompose(build -> build instanceof Build.Built built
                        ? whenBuilt.apply(built)
                        : CompletableFuture.completedFuture(Report.of(build)));
    }

    private Desk desk(Context ctx) {
        return desks.get(ctx.pathParam("bench"));
    }
}
