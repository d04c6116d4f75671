package dev.glasslab.toolchain.sandbox;

import dev.glasslab.toolchain.Limits;
import dev.glasslab.toolchain.SandboxException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * Runs each job in new namespaces that hold the toolchain, read-only, and one folder in memory.
 *
 * <p>The kernel does not hold root to a process limit, so root's jobs run under an id that belongs to nobody.
 */
public final class Bubblewrap extends Sandbox {
    private static final String FOLDER = "/build";

    // Debian and systemd both leave these ids unassigned, and a container with 65536 ids has them.
    private static final int FIRST_SPARE_ID = 60706;
    private static final int LAST_SPARE_ID = 61183;

    private static final String SELF_TEST = """
            fail() { echo "self-test: $1" >&2; exit 1; }
            [ ! -e /etc ] && [ ! -e /proc ] || fail "the machine's files are in view"
            [ ! -w / ] && [ ! -w "$1" ] || fail "the toolchain is writable"
            (%s && { : & }) 2>/dev/null && fail "the process limit does not hold"
            avr-gcc -dumpversion >version
            """.formatted(processLimit(1));

    /** How a job comes by its namespaces. */
    private enum Entry {
        /** Through a user namespace. */
        AS_USER,
        /** By root's own right, which Ubuntu's rule against user namespaces leaves alone. The id changes inside. */
        AS_ROOT,
        /** For a root that lacks that right, as in a container. The id changes first, and then it is any user. */
        AS_SPARE_USER
    }

    private final Path bwrap;
    private final Entry entry;
    private final List<String> mounts;
    private final List<String> shell = limited(processLimit(Limits.PROCESSES));
    private final String setpriv = Installation.program("setpriv", "util-linux").toString();
    private final Map<String, String> environment;
    private final Spares spares = new Spares(this::enter);

    private Bubblewrap(Installation installation, Path bwrap, Entry entry, boolean capsScratch) {
        super(installation);
        this.bwrap = bwrap;
        this.entry = entry;
        this.mounts = mounts(installation, capsScratch);
        this.environment = installation.environment();
    }

    /**
     * Finds a way in that this machine allows.
     *
     * @throws SandboxException if the sandbox fails its self-test
     */
    public static Bubblewrap start(Installation installation) {
        Path bwrap = Installation.program("bwrap", "bubblewrap");
        String complaint = "";
        for (Entry entry : isRoot() ? List.of(Entry.AS_ROOT, Entry.AS_SPARE_USER) : List.of(Entry.AS_USER)) {
            Bubblewrap sandbox = new Bubblewrap(installation, bwrap, entry, true);
            Outcome test = sandbox.selfTest();
            if (test.messages().contains("Unknown option --size")) { // Before bubblewrap 0.7.
                sandbox = new Bubblewrap(installation, bwrap, entry, false);
                test = sandbox.selfTest();
            }
            if (test.ending() == Outcome.Ending.SUCCEEDED) {
                return sandbox;
            }
            complaint = test.messages();
        }
        throw new SandboxException(Remedy.explain(complaint, bwrap, Path.of("/")));
    }

    @Override
    public Outcome run(Job job) {
        return spares.use(sandbox -> sandbox.run(job.input(), job.timeLimit()));
    }

    @Override
    public void prepareFor(int jobs) {
        spares.keep(jobs);
    }

    @Override
    public void close() {
        spares.close();
    }

    private Subprocess enter() {
        List<String> command = new ArrayList<>(entry == Entry.AS_SPARE_USER ? changeId() : List.of());
        command.add(bwrap.toString());
        command.addAll(words("--unshare-net --unshare-pid --unshare-ipc --unshare-uts --unshare-cgroup-try"));
        command.addAll(words("--die-with-parent --new-session --cap-drop ALL"));
        command.addAll(mounts);
        if (entry == Entry.AS_ROOT) {
            command.addAll(words("--cap-add CAP_SETUID --cap-add CAP_SETGID --"));
            command.addAll(changeId());
        } else {
            command.addAll(words("--unshare-user --"));
        }
        command.addAll(shell);
        return new Subprocess(command, Path.of("/"), environment);
    }

    /** The process limit counts all processes of one id, so jobs that run together should seldom share one. */
    private List<String> changeId() {
        int id = ThreadLocalRandom.current().nextInt(FIRST_SPARE_ID, LAST_SPARE_ID + 1);
        return List.of(setpriv, "--inh-caps=-all", "--clear-groups", "--reuid=" + id, "--regid=" + id, "--");
    }

    private Outcome selfTest() {
        String toolchain = installation().avrFolder().toString();
        Job job = new Job(Limits.BUILD_TIME).run(List.of("sh", "-c", SELF_TEST, "self-test", toolchain));
        return enter().run(job.input(), job.timeLimit());
    }

    private static List<String> mounts(Installation installation, boolean capsScratch) {
        List<Path> folders = Stream.of(installation.gccFolder(), installation.avrFolder(), Installation.ARDUINO)
                .filter(Files::isDirectory)
                .toList();
        List<Path> paths = new ArrayList<>(folders);
        // A program in one of those folders may be a link that leads out of it.
        Stream.concat(installation.programs().stream(), installation.libraries().stream())
                .map(file -> isInside(file, folders) ? realPath(file) : file)
                .filter(file -> !isInside(file, folders))
                .distinct()
                .forEach(paths::add);
        List<String> options = new ArrayList<>();
        // The folders that a bind makes on its way are closed to all but their owner, which root's jobs are not.
        paths.stream()
                .map(Path::getParent)
                .distinct()
                .forEach(folder -> options.addAll(List.of("--dir", String.valueOf(folder))));
        for (Path path : paths) {
            // Bubblewrap reads the whole mount table for each bind, and a link into a folder that is bound needs none.
            boolean leadsInside = !folders.contains(path) && isInside(realPath(path), folders);
            options.addAll(
                    leadsInside
                            ? List.of("--symlink", realPath(path).toString(), path.toString())
                            : List.of("--ro-bind", path.toString(), path.toString()));
        }
        options.addAll(words("--dir /dev --dev-bind /dev/null /dev/null --perms 0777"));
        if (capsScratch) {
            options.addAll(words("--size " + Limits.SCRATCH_BYTES));
        }
        options.addAll(List.of("--tmpfs", FOLDER, "--chdir", FOLDER, "--remount-ro", "/"));
        return options;
    }

    private static boolean isInside(Path file, List<Path> folders) {
        return folders.stream().anyMatch(file::startsWith);
    }

    private static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Root of a namespace with no other ids is an ordinary user to the kernel. */
    private static boolean isRoot() {
        try {
            return Files.getAttribute(Path.of("/proc/self"), "unix:uid").equals(0)
                    && !Files.readString(Path.of("/proc/self/uid_map")).strip().matches("0 +\\d+ +1");
        } catch (IOException e) {
            throw new SandboxException("The compiler's sandbox needs Linux, with /proc mounted: " + e.getMessage());
        }
    }

    private static List<String> words(String options) {
        return List.of(options.split(" "));
    }
}
