package dev.glasslab.toolchain.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.avr.Chips;
import dev.glasslab.fuzz.Samples;
import dev.glasslab.fuzz.Target;
import dev.glasslab.input.SmallFiles;
import dev.glasslab.toolchain.SourceFile;
import dev.glasslab.toolchain.sandbox.Installation;
import dev.glasslab.toolchain.sandbox.Unconfined;
import dev.glasslab.toolchain.source.Program;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A program on its way to the compiler: the lexer, and each dialect's rewriting. The parts are names and texts in turn. */
public final class DialectsFuzz implements Target {
    private static final String CODEVISION = """
            #include <mega48.h>
            #include <delay.h>
            #include <stdio.h>
            #asm
              .equ __lcd_port=0x18 ;PORTB
            #endasm
            #define LED PORTB.0
            sfrb PORTX = 0x18;
            typedef flash char text;
            bit ready = 1, done;
            flash unsigned char table[2][2] = {{1, 2}, {0b11, 4}};
            eeprom struct point { int x, y; } home = {1, 2}, *near;
            eeprom int counts[4], eeprom *last;
            register int kept @4;
            interrupt [TIM0_OVF] void tick(void) { ready = !PINB.1; counts[1] += home.x++; }
            void show(flash char *words) { while (*words) putchar(*words++); }
            void main(void) {
              #asm("sei")
              LED = ready; last = &counts[2]; *last = sizeof counts;
              show("one"); printf("%p %d", "two", table[1][0]); delay_ms(counts[0]);
            }
            """;
    private static final String OLD_SKETCH = """
            #include "WProgram.h"
            prog_uchar digits[] PROGMEM = {1, 2};
            PROGMEM char *names[] = {R"x(one)x"};
            namespace lab { struct Pin { int read() const { return 1; } }; }
            #if ARDUINO > 100
            template <class T> static T twice(T value = 1) { return value * 2; }
            #else
            extern "C" void (*handler(lab::Pin &pin))(int) { return 0; }
            #endif
            ISR(INT0_vect) {}
            void setup() { twice(2); }
            void loop() {}
            """;

    private final Installation installation = Installation.find();
    private final Dialects dialects = new Dialects(new Unconfined(installation));
    private final Gcc gcc =
            new Gcc(installation.gccMajorVersion(), Chips.named("atmega48").orElseThrow(), 8_000_000);

    @Override
    public Stream<byte[]> seeds() {
        return Stream.concat(
                Stream.of(
                        Samples.joined("main.c", CODEVISION),
                        Samples.joined("a.ino", OLD_SKETCH, "b.ino", "int late() {}")),
                Samples.files(".*/(examples|solution|benchmarks)/.*\\.(c|ino)")
                        .map(file -> Samples.joined(SmallFiles.name(file), Samples.text(file))));
    }

    @Override
    public void read(byte[] input) {
        recipe(program(Samples.parts(input)));
    }

    public Recipe recipe(Program program) {
        return dialects.recipe(program, gcc);
    }

    public Gcc gcc() {
        return gcc;
    }

    public static Program program(List<String> namesAndTexts) {
        Map<String, SourceFile> files = new TreeMap<>();
        for (int at = 0; at + 1 < namesAndTexts.size(); at += 2) {
            String name = namesAndTexts.get(at);
            files.put(name, new SourceFile(name, namesAndTexts.get(at + 1).getBytes(UTF_8)));
        }
        return Program.read(List.copyOf(files.values()));
    }
}
