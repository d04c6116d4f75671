package dev.glasslab.http.people;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.http.Site;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReachTest {
    private static final List<String> OWN = List.of("192.0.2.7", "198.51.100.1");

    @Test
    void teacherOnLocalhostIsGivenTheMachinesOwnAddress() {
        assertThat(Reach.of(Site.of("0.0.0.0", 0, null), "http://localhost:8080", 8080, () -> OWN))
                .isEqualTo(new Reach("http://192.0.2.7:8080", List.of("http://198.51.100.1:8080"), false));
    }

    @Test
    void addressThatTheTeacherReachedFromElsewhereIsKept() {
        assertThat(Reach.of(Site.of("0.0.0.0", 0, null), "http://lab.example:8080", 8080, () -> OWN))
                .isEqualTo(new Reach("http://lab.example:8080", List.of(), false));
    }

    @Test
    void serverOnLoopbackOrOnNoNetworkIsKnownToBeOutOfReach() {
        assertThat(Reach.of(Site.of("127.0.0.1", 0, null), "http://127.0.0.1:80", 80, () -> OWN)
                        .onlyHere())
                .isTrue();
        assertThat(Reach.of(Site.of("0.0.0.0", 0, null), "http://[::1]:80", 80, List::of)
                        .onlyHere())
                .isTrue();
    }
}
