package dev.glasslab.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.classroom.GradingQueue;
import dev.glasslab.http.Campus;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TurnsTest {
    @Test
    void aCheckThatWaitsForTheGradersGoesBetweenTwoSteps() {
        GradingQueue queue = Campus.shared().classroom().grading();
        List<Turns> proofs = Stream.generate(() -> new Turns(queue))
                .limit(GradingQueue.THREADS)
                .toList();
        try {
            proofs.forEach(Turns::next);
            CompletableFuture<Void> check = queue.run(() -> {});
            assertThat(check).isNotDone();

            proofs.get(0).next();
            assertThat(check).isDone();
        } finally {
            proofs.forEach(Turns::close);
        }
    }
}
