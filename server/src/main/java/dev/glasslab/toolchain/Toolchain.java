package dev.glasslab.toolchain;

import dev.glasslab.avr.Chip;
import dev.glasslab.input.BadInputException;
import dev.glasslab.toolchain.sandbox.Bubblewrap;
import dev.glasslab.toolchain.sandbox.Installation;
import dev.glasslab.toolchain.sandbox.Sandbox;
import dev.glasslab.toolchain.sandbox.Unconfined;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Builds programs. One instance serves a whole server, from any thread. */
public final class Toolchain implements AutoCloseable {
    private static final int SPARE_SANDBOXES = 36;

    private final Sandbox sandbox;
    private final Compiler compiler;
    private final BuildQueue queue = new BuildQueue(Runtime.getRuntime().availableProcessors());
    private final BuildCache cache = new BuildCache();
    private final Map<String, List<ChipName>> names = new ConcurrentHashMap<>();

    private Toolchain(Sandbox sandbox) {
        this.sandbox = sandbox;
        this.compiler = new Compiler(sandbox);
    }

    /**
     * A toolchain whose compiler sees nothing but itself and the program.
     *
     * @throws SandboxException if a program is missing, or the sandbox fails its self-test
     */
    public static Toolchain sandboxed() {
        return new Toolchain(Bubblewrap.start(Installation.find()));
    }

    /**
     * A toolchain whose compiler can read whatever this process can.
     *
     * @throws SandboxException if a program is missing
     */
    public static Toolchain unsandboxed() {
        return new Toolchain(new Unconfined(Installation.find()));
    }

    /**
     * Compiles sources, or reads an ELF or Intel HEX file. Bad input gives a failed or refused build, not an exception.
     *
     * @param owner whoever asks; owners take turns at the compiler
     */
    public CompletableFuture<Build> build(String owner, List<SourceFile> files, Chip chip, long clockHz) {
        List<SourceFile> program = List.copyOf(files);
        try {
            long bytes = Admission.check(program);
            return cache.get(
                    program, chip, clockHz, () -> queue.submit(owner, bytes, () -> make(program, chip, clockHz)));
        } catch (BadInputException e) {
            return CompletableFuture.completedFuture(refusal(e));
        }
    }

    /** The chip's registers, bits and interrupt vectors, in alphabetical order. The first call runs the compiler. */
    public List<ChipName> names(Chip chip) {
        return names.computeIfAbsent(chip.name(), name -> ChipNames.read(sandbox, chip));
    }

    /** Keeps sandboxes ready from now on for a class who all press Run at once. */
    public void prepareForAClass() {
        sandbox.prepareFor(SPARE_SANDBOXES);
    }

    /** How many builds wait for a turn at the compiler, without those that are running. */
    public int buildsWaiting() {
        return queue.waiting();
    }

    @Override
    public void close() {
        queue.close();
        sandbox.close();
    }

    private Build make(List<SourceFile> files, Chip chip, long clockHz) {
        try {
            Build build = Prebuilt.read(files, chip).orElseGet(() -> compiler.compile(files, chip, clockHz));
            return build instanceof Build.Built built ? built.with(owner -> dump(owner, built, chip)) : build;
        } catch (BadInputException e) {
            return refusal(e);
        }
    }

    private CompletableFuture<Dump> dump(String owner, Build.Built built, Chip chip) {
        return queue.submit(
                owner, built.elf().length, () -> Dump.of(built, names(chip), sandbox), closed -> Dump.EMPTY);
    }

    static Build refusal(BadInputException cause) {
        return new Build.Refused(List.of(Diagnostic.of(cause)));
    }
}
