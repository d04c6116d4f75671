package dev.glasslab.avr;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Debian's simavr is a second opinion on the core. The programs keep away from its peripherals. */
class SimavrComparisonTest {
    private static final Chip CHIP = Programs.chip("atmega328p");
    private static final int PROGRAMS = 200;
    private static final int PIECES = 300;
    private static final int GPIOR0 = 0x1e;

    @Test
    void everyInstructionLeavesTheSameRegistersFlagsAndCycleCount(@TempDir Path folder) throws Exception {
        List<int[]> programs = IntStream.range(0, PROGRAMS)
                .mapToObj(seed -> generate(new Random(seed)))
                .toList();
        try (BufferedReader expected = Files.newBufferedReader(traceWithSimavr(programs, folder))) {
            for (int seed = 0; seed < PROGRAMS; seed++) {
                compare(seed, programs.get(seed), expected);
            }
            assertThat(expected.readLine()).isNull();
        }
    }

    private static void compare(int seed, int[] words, BufferedReader expected) throws IOException {
        Mcu mcu = Rig.of(CHIP, Programs.ofWords(words)).mcu;
        for (int pc = 0; pc != words.length - 1; pc = mcu.position().pc() / 2) {
            mcu.runUntil(mcu.tick() + 1);
            byte[] data = mcu.state().data();
            Position now = mcu.position();
            List<Integer> general =
                    IntStream.range(0, 32).mapToObj(d -> data[d] & 0xff).toList();
            assertThat("cycle " + mcu.tick() + " pc " + now.pc() / 2 + " sp " + now.sp() + " sreg "
                            + (data[Assembler.SREG] & 0xff) + " " + general)
                    .as("seed %d, opcode %04x at word %d", seed, words[pc], pc)
                    .isEqualTo(expected.readLine());
        }
        byte[] memory = mcu.state().data();
        assertThat(HexFormat.of().formatHex(memory, CHIP.ramStart(), memory.length))
                .as("RAM with seed %d", seed)
                .isEqualTo(expected.readLine());
    }

    private static Path traceWithSimavr(List<int[]> programs, Path folder) throws IOException, InterruptedException {
        String harness = folder.resolve("simavr_trace").toString();
        run(new ProcessBuilder("gcc", "src/test/c/simavr_trace.c", "-o", harness, "-lsimavr", "-lelf"));
        List<String> lines = programs.stream()
                .map(words -> words.length + " "
                        + Arrays.stream(words).mapToObj(Integer::toString).collect(Collectors.joining(" ")))
                .toList();
        Path trace = folder.resolve("trace");
        run(new ProcessBuilder(harness)
                .redirectInput(Files.write(folder.resolve("programs"), lines).toFile())
                .redirectOutput(trace.toFile()));
        return trace;
    }

    private static void run(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        String errors = process.errorReader().lines().collect(Collectors.joining("\n"));
        assertThat(process.waitFor()).as("%s: %s", builder.command(), errors).isZero();
    }

    private static int[] generate(Random random) {
        Assembler code = new Assembler(random, CHIP);
        for (int d = 0; d < 32; d++) {
            code.constant(Assembler.LDI, 31, code.anyByte()).two(Assembler.MOV, d, 31);
        }
        for (int piece = 0; piece < PIECES; piece++) {
            int d = random.nextInt(32);
            switch (random.nextInt(20)) {
                case 0, 1 -> code.anyAccess(CHIP.ramStart() + 64 + random.nextInt(200));
                case 2, 3 -> code.anyCondition();
                case 4 -> code.anyFlashRead();
                case 5 -> code.anyCall(code::anyArithmetic);
                case 6 -> code.anyJump();
                case 7 -> code.one(Assembler.PUSH, d).one(Assembler.POP, random.nextInt(32));
                case 8 -> code.constant(Assembler.LDI, 16 + d / 2, code.anyByte());
                case 9 -> code.store(Assembler.SREG, d).load(random.nextInt(32), Assembler.SREG);
                case 10 -> {
                    // SBI, CBI, SBIC or SBIS.
                    code.store(0x20 + GPIOR0, d).word(0x9800 | (random.nextInt() & 0x307) | GPIOR0 << 3);
                    code.load(d, 0x20 + GPIOR0);
                }
                default -> code.anyArithmetic();
            }
        }
        return code.word(Assembler.NOP).words();
    }
}
