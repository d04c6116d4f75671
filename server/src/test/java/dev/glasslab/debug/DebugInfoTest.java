package dev.glasslab.debug;

import static dev.glasslab.debug.Sitting.BOARD;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.debug.variables.Memories;
import dev.glasslab.toolchain.Build;
import dev.glasslab.toolchain.SourceFile;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DebugInfoTest {
    private static final int TRIES = 6;

    @Test
    void anElfWithDamagedDwarfStillHasItsDisassembly() {
        Build.Built whole = Sitting.build("main.c", """
                struct node { struct node *next; int bits : 5; char name[4]; enum { A, B } kind; } nodes[3];
                int main(void) { for (;;) { nodes[1].bits++; *(volatile char *) 0x25 = nodes[1].bits; } }
                """);
        // The DWARF lies between the note that names the chip and its own table of strings.
        String bytes = new String(whole.elf(), ISO_8859_1);
        int from = bytes.indexOf("atmega328p") + 16;
        int to = bytes.indexOf("avr-libc", from);
        Random random = new Random(7);
        for (int attempt = 0; attempt < TRIES; attempt++) {
            byte[] elf = whole.elf().clone();
            for (int damage = 0; damage < 1 << (attempt % 6); damage++) {
                elf[from + random.nextInt(to - from)] = (byte) random.nextInt(256);
            }
            Build.Built built = Sitting.build(new SourceFile("main.elf", elf));
            DebugInfo info = DebugInfo.read("test", built, BOARD.chip()).join();
            byte[] data = new byte[2304];
            random.nextBytes(data);
            assertThat(info.variables()
                            .rows(
                                    new Memories(built.firmware().flash(), data, new byte[0]),
                                    Set.of("nodes", "nodes[1]")))
                    .isNotEmpty();
            assertThat(Views.code(info, 0x80))
                    .extracting(Parts.Instruction::remark)
                    .contains("PORTB");
        }
    }
}
