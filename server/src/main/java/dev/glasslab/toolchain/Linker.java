package dev.glasslab.toolchain;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.glasslab.toolchain.dialect.Gcc;
import dev.glasslab.toolchain.dialect.Options;
import dev.glasslab.toolchain.sandbox.Job;
import dev.glasslab.toolchain.sandbox.Outcome;
import dev.glasslab.toolchain.sandbox.Sandbox;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Calls ld as avr-gcc would. The way there through avr-gcc, collect2 and an nm for each object takes longer than the
 * link itself, so avr-gcc is asked once for its command, in a job that holds no file of any user.
 */
final class Linker {
    private static final int KEPT_COMMANDS = 256;
    private static final String OBJECTS = ".objects";
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    private final Sandbox sandbox;
    private final Cache<List<String>, @Nullable List<String>> arguments = Caffeine.newBuilder()
            .maximumSize(KEPT_COMMANDS)
            .executor(Runnable::run)
            .build();

    Linker(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    List<String> command(Gcc gcc, List<String> objects, String output, Options options) {
        List<String> known = arguments.get(gcc.link(List.of(OBJECTS), output, options), this::ask);
        if (known == null) {
            return gcc.link(objects, output, options);
        }
        List<String> command =
                new ArrayList<>(List.of(sandbox.installation().linker().toString()));
        known.forEach(word -> command.addAll(word.equals(OBJECTS) ? objects : List.of(word)));
        return command;
    }

    /** What avr-gcc would pass to collect2, which passes it on. Null if it does not say, or says it with escapes. */
    private @Nullable List<String> ask(List<String> link) {
        List<String> dryRun = new ArrayList<>(link);
        dryRun.add("-###");
        Job job = new Job(Limits.BUILD_TIME);
        // avr-gcc wants to see the files that it is given, which are ours and start with a dot.
        link.stream().filter(word -> word.startsWith(".")).forEach(name -> job.file(name, new byte[0]));
        Outcome outcome = sandbox.run(job.run(dryRun));
        return outcome.messages()
                .lines()
                .filter(line -> line.matches(" \\S+/collect2 [^\\\\]*"))
                .findFirst()
                .map(line -> WORD.matcher(line)
                        .results()
                        .skip(1)
                        .map(word -> word.group(word.group(1) == null ? 2 : 1))
                        .toList())
                .orElse(null);
    }
}
