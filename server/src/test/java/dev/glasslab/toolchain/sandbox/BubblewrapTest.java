package dev.glasslab.toolchain.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.glasslab.toolchain.Limits;
import dev.glasslab.toolchain.sandbox.Outcome.Ending;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a shell where the compiler would be, to see what that place allows. */
class BubblewrapTest {
    private static final String AS_NOBODY = "setpriv --reuid=65534 --regid=65534 --clear-groups ";
    private static Sandbox sandbox;

    @BeforeAll
    static void start() {
        assumeTrue(Machine.ALLOWS_NAMESPACES, "this machine forbids namespaces: see docs/sandbox.md");
        sandbox = Bubblewrap.start(Installation.find());
    }

    private static Outcome shell(String script) {
        return sandbox.run(new Job(Limits.BUILD_TIME).run(List.of("sh", "-c", script)));
    }

    private static String printed(String script) {
        return new String(shell(script).output(), UTF_8);
    }

    @Test
    void aFileThatAnyoneMayReadIsOutOfSight(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("answers.h"), "secret");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        assertThat(shell("dd if=" + file).messages()).contains("No such file");
    }

    @Test
    void onlyTheToolchainIsMounted() {
        assertThat(printed("echo /* /usr/* /usr/share/* /dev/*").strip().split(" "))
                .contains("/usr/lib", "/dev/null")
                .doesNotContain(
                        "/etc", "/proc", "/home", "/tmp", "/usr/local", "/usr/src", "/usr/share/doc", "/dev/zero");
    }

    @Test
    void nothingOutsideItsFolderIsWritable() {
        for (Path folder :
                List.of(Path.of("/"), Path.of("/dev"), sandbox.installation().gccFolder())) {
            assertThat(shell("echo >" + folder.resolve("glasslab-test")).messages())
                    .contains("Read-only");
        }
    }

    @Test
    void theEnvironmentIsOurOwn() {
        assertThat(printed("export -p").lines().map(line -> line.replaceAll("export |=.*", "")))
                .contains("PATH")
                .isSubsetOf("PATH", "LD_LIBRARY_PATH", "LC_ALL", "TMPDIR", "PWD", "OLDPWD", "SHLVL", "_");
    }

    @Test
    void aJobFindsNothingOfTheOneBefore() {
        assertThat(shell("echo >left").ending()).isEqualTo(Ending.SUCCEEDED);
        assertThat(shell("[ ! -e left ]").ending()).isEqualTo(Ending.SUCCEEDED);
    }

    @Test
    void theProcessLimitHolds() {
        assertThat(shell(":|".repeat(2 * Limits.PROCESSES) + ":").messages()).containsIgnoringCase("fork");
    }

    @Test
    void aJobCannotRaiseItsLimits() {
        assertThat(printed("for limit in t v f c; do ulimit -H -$limit; done").lines())
                .containsExactly("5", "393216", "16384", "0");
        assertThat(shell("ulimit -v 393217").ending()).isEqualTo(Ending.FAILED);
    }

    @Test
    void anArgumentArrivesAsItWasGiven() {
        String argument = "two\nlines, '$newline' and a \\";
        Job job = new Job(Limits.BUILD_TIME).run(List.of("printf", "%s", argument));
        assertThat(sandbox.run(job).output()).asString(UTF_8).isEqualTo(argument);
    }

    @Test
    void theFolderFillsUp() {
        assumeTrue(Machine.succeeds("bwrap --ro-bind / / --size 4096 --tmpfs /tmp true"), "bubblewrap is too old");
        String eightBigFiles = "for n in 1 2 3 4 5 6 7 8; do printf %7000000s >$n || exit; done";
        assertThat(shell(eightBigFiles).ending()).isEqualTo(Ending.FAILED);
        assertThat(shell("printf %7000000s >1").ending()).isEqualTo(Ending.SUCCEEDED);
    }

    @Test
    void endlessMessagesAreCutOff() {
        Outcome outcome = shell("while :; do printf %9000s >&2; done");
        assertThat(outcome.ending()).isEqualTo(Ending.TOO_MUCH_OUTPUT);
        assertThat(outcome.messages()).hasSize(Limits.MESSAGE_BYTES + 1);
    }

    @Test
    void aJobHasItsOwnNetworkAndNoPrivilegeAndIsEndedAtItsDeadline() throws IOException {
        String loop = "while :; do :; done";
        CompletableFuture<Outcome> run = CompletableFuture.supplyAsync(
                () -> sandbox.run(new Job(Duration.ofSeconds(2)).run(List.of("sh", "-c", loop))));
        Optional<ProcessHandle> found = Optional.empty();
        while (found.isEmpty() && !run.isDone()) {
            found = ProcessHandle.current()
                    .descendants()
                    .filter(process -> process.info().commandLine().orElse("").endsWith(loop))
                    .findFirst();
        }
        Path process = Path.of("/proc/" + found.orElseThrow().pid());
        assertThat(Files.readSymbolicLink(process.resolve("ns/net")))
                .isNotEqualTo(Files.readSymbolicLink(Path.of("/proc/self/ns/net")));
        assertThat(Files.readString(process.resolve("status")))
                .contains("CapEff:\t0000000000000000", "CapPrm:\t0000000000000000", "NoNewPrivs:\t1");

        assertThat(run.join().ending()).isEqualTo(Ending.OUT_OF_TIME);
        // Its own limit on processor time would end it too, but only after more than this.
        for (int tries = 0; tries < 100 && isRunning(process); tries++) {
            LockSupport.parkNanos(10_000_000);
        }
        assertThat(isRunning(process)).isFalse();
    }

    private static boolean isRunning(Path process) {
        try {
            return !Files.readString(process.resolve("status")).contains("(zombie)");
        } catch (IOException e) {
            return false;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {AS_NOBODY, "setpriv --bounding-set=-sys_admin,-net_admin "})
    void anOrdinaryUserAndAContainersRootGetTheSameLimit(String asOther, @TempDir Path folder) throws Exception {
        assumeTrue(
                Machine.succeeds(AS_NOBODY + "bwrap --unshare-net --ro-bind / / true"),
                "the other tests run as this user");
        // The checkout may be in a home that only root can enter.
        for (Class<?> type : List.of(Bubblewrap.class, ManyProcesses.class)) {
            Path classes = Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
            try (Stream<Path> files = Files.walk(classes.resolve("dev/glasslab"))) {
                for (Path file : files.filter(each -> each.toString().matches(".*/(toolchain|input)/.*class"))
                        .toList()) {
                    Path copy = folder.resolve(classes.relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                }
            }
        }
        assertThat(Machine.succeeds("chmod -R a+rX " + folder)).isTrue();
        String java = Path.of(System.getProperty("java.home"), "bin/java") + " -XX:-UsePerfData -cp " + folder + " ";
        assertThat(Machine.succeeds(asOther + java + ManyProcesses.class.getName()))
                .isTrue();
    }

    static final class ManyProcesses {
        private ManyProcesses() {}

        public static void main(String[] arguments) {
            Job job = new Job(Limits.BUILD_TIME).run(List.of("sh", "-c", ":|".repeat(2 * Limits.PROCESSES) + ":"));
            System.exit(
                    Bubblewrap.start(Installation.find()).run(job).messages().contains("fork") ? 0 : 1);
        }
    }
}
