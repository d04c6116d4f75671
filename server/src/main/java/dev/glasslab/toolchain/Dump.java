package dev.glasslab.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.glasslab.toolchain.sandbox.Job;
import dev.glasslab.toolchain.sandbox.Outcome;
import dev.glasslab.toolchain.sandbox.Sandbox;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What binutils print about a program. They run in the sandbox, since an ELF file may come from anyone. A text is empty
 * where the file has no such information, or where its tool fails or passes a limit.
 *
 * @param disassembly of {@code objdump}
 * @param lines of {@code addr2line}: for each word of flash its function and line, and those it is inlined into
 * @param lineRows of {@code readelf}: DWARF's line table
 * @param entries of {@code readelf}: DWARF's tree of variables and types
 * @param symbols of {@code objdump}: the symbol table
 * @param names what avr-libc calls the registers and bits of the program's chip
 */
public record Dump(
        String disassembly, String lines, String lineRows, String entries, String symbols, List<ChipName> names) {
    static final Dump EMPTY = new Dump("", "", "", "", "", List.of());

    static Dump of(Build.Built built, List<ChipName> names, Sandbox sandbox) {
        byte[] flash = built.firmware().flash();
        byte[] elf = built.elf();
        if (elf.length == 0) {
            return new Dump(bareDisassembly(flash, sandbox), "", "", "", "", names);
        }
        String words = IntStream.range(0, flash.length / 2)
                .mapToObj(word -> Integer.toHexString(2 * word))
                .collect(joining("\n"));
        String disassembly = print(sandbox, job(elf), "avr-objdump -dzC program");
        return new Dump(
                disassembly.contains(":\t") ? disassembly : bareDisassembly(flash, sandbox),
                print(sandbox, job(elf).file("words", words.getBytes(UTF_8)), "avr-addr2line -aifC -e program @words"),
                print(sandbox, job(elf), "avr-readelf --wide --debug-dump=decodedline program"),
                print(sandbox, job(elf), "avr-readelf --wide --debug-dump=info program"),
                print(sandbox, job(elf), "avr-objdump -tC program"),
                names);
    }

    private static String bareDisassembly(byte[] flash, Sandbox sandbox) {
        return print(sandbox, job(flash), "avr-objdump -Dz -b binary -m avr5 program");
    }

    private static Job job(byte[] program) {
        return new Job(Limits.BUILD_TIME).file("program", program);
    }

    private static String print(Sandbox sandbox, Job job, String command) {
        Outcome outcome = sandbox.run(job.run(List.of(command.split(" "))));
        return outcome.ending() == Outcome.Ending.SUCCEEDED ? new String(outcome.output(), UTF_8) : "";
    }
}
