package dev.glasslab.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.glasslab.input.SmallFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FuzzTest {
    private static final int SEEDS = 15;
    private static final Path FINDINGS = Path.of("../fuzz/findings");

    static Set<String> targets() {
        return Fuzz.TARGETS.keySet();
    }

    /** A target whose seeds are all refused would fuzz nothing but the first check. */
    @ParameterizedTest
    @MethodSource("targets")
    void aTargetTakesItsSeedsAndSurvivesItsFindings(String name) {
        Target target = Fuzz.TARGETS.get(name).get();
        List<byte[]> taken = new ArrayList<>();
        target.seeds()
                .limit(SEEDS)
                .forEach(seed -> Fuzz.unlessRefused(() -> {
                    target.read(seed);
                    taken.add(seed);
                }));
        assertThat(taken).isNotEmpty();

        Path folder = FINDINGS.resolve(name);
        for (Path finding : Files.isDirectory(folder) ? SmallFiles.list(folder) : List.<Path>of()) {
            assertThatCode(() -> Fuzz.unlessRefused(() -> target.read(Samples.bytes(finding))))
                    .as("%s", finding)
                    .doesNotThrowAnyException();
        }
    }
}
