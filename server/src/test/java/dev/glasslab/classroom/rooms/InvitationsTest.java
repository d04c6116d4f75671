package dev.glasslab.classroom.rooms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.glasslab.http.Campus;
import dev.glasslab.lesson.Work;
import dev.glasslab.store.TestDatabases;
import dev.glasslab.toolchain.SourceFile;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class InvitationsTest {
    @Test
    void whenTheSpaceIsFullTheLargestBenchGoesAndTheOthersStay() {
        try (Campus campus = Campus.on(TestDatabases.fresh(), Clock.systemUTC())) {
            Invitations invitations = campus.classroom().rooms().invitations();
            String small = invitations.create(null, "avr340", 1, noise(10));
            String large = invitations.create(null, "avr340", 1, noise(5000));

            invitations.shrinkTo(Invitations.MOST_BYTES);
            assertThat(invitations.documentId(large)).isNotEmpty();

            invitations.shrinkTo(5000);
            assertThat(invitations.documentId(small)).isNotEmpty();
            assertThatThrownBy(() -> invitations.documentId(large)).hasMessageContaining("the largest");
        }
    }

    /** Which does not compress away. */
    private static Work noise(int numbers) {
        String text = new Random(1).ints(numbers).boxed().toList().toString();
        return new Work(List.of(new SourceFile("main.c", text.getBytes(UTF_8))), Map.of());
    }
}
