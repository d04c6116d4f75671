package dev.glasslab.toolchain.messages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.fuzz.Samples;
import dev.glasslab.fuzz.Target;
import dev.glasslab.toolchain.Limits;
import dev.glasslab.toolchain.dialect.DialectsFuzz;
import dev.glasslab.toolchain.dialect.Gcc;
import dev.glasslab.toolchain.dialect.Recipe;
import dev.glasslab.toolchain.dialect.Unit;
import dev.glasslab.toolchain.sandbox.Installation;
import dev.glasslab.toolchain.sandbox.Job;
import dev.glasslab.toolchain.sandbox.Outcome;
import dev.glasslab.toolchain.sandbox.Sandbox;
import dev.glasslab.toolchain.sandbox.Unconfined;
import dev.glasslab.toolchain.source.Program;
import java.util.List;
import java.util.stream.Stream;

/** What the tools print, which a program can steer. The parts are the messages, the assembler text, a name and a source. */
public final class MessagesFuzz implements Target {
    private static final List<List<String>> MISTAKES = List.of(
            List.of("main.c", "#include <util/delay.h>\nvolatile int n;\nint main(void) { int unused; _delay_ms(n); }"),
            List.of("main.c", "#include <avr/io.h>\n#define ON PORTX = 1\nint main(void) { ON; char *é = “a” }"),
            List.of("main.c", "#include \"lost.h\"\n"),
            List.of("main.c", "int main(void) {\n  __asm__(\"jump r99\");\n}"),
            List.of(
                    "main.c",
                    "#include <avr/interrupt.h>\nvoid lost(void);\nISR(NO_vect) { lost(); }\nvoid exit(int a) {}"),
            List.of("main.cpp", "template <class T> void f(T t) { t.g(); }\nint main() { f(1); }"),
            List.of("main.S", ".global main\nmain: ldi r1, 300\n rjmp lost"),
            List.of(
                    "main.c",
                    "#include <mega48.h>\nflash char c = 1;\nvoid main(void) { c = PORTB.9; lcd_init(16); }"));

    private final DialectsFuzz dialects = new DialectsFuzz();

    @Override
    public Stream<byte[]> seeds() {
        Sandbox sandbox = new Unconfined(Installation.find());
        Gcc gcc = dialects.gcc();
        return MISTAKES.stream().map(mistake -> {
            Recipe recipe = dialects.recipe(DialectsFuzz.program(mistake));
            Unit unit = recipe.units().get(0);
            String stem = Unit.stem(0);
            Job job = new Job(Limits.BUILD_TIME).file(stem, unit.text().getBytes(UTF_8));
            recipe.support().forEach(job::file);
            Outcome outcome = sandbox.run(job.announce(stem)
                    .attempt(gcc.compile("-S", unit.language(), stem, "-", recipe.options()))
                    .attempt(gcc.compile("-c", unit.language(), stem, stem + ".o", recipe.options()))
                    .announce(Messages.LINKING)
                    .run(gcc.link(List.of(stem + ".o"), ".elf", recipe.options())));
            String assembly = new String(outcome.output(), UTF_8).replaceFirst("(?s)\\.section\\s+\\.debug_info.*", "");
            return Samples.joined(outcome.messages(), assembly, mistake.get(0), mistake.get(1));
        });
    }

    @Override
    public void read(byte[] input) {
        List<String> parts = Samples.parts(input);
        if (parts.size() >= 4) {
            Program program = DialectsFuzz.program(parts.subList(2, parts.size()));
            Outcome.Ending ending = Samples.choice(List.of(Outcome.Ending.FAILED, Outcome.Ending.SUCCEEDED), input);
            new Messages(program, dialects.recipe(program), dialects.gcc().chip(), unit -> parts.get(1))
                    .read(new Outcome(ending, new byte[0], parts.get(0)));
        }
    }
}
