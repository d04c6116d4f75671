package dev.glasslab.debug;

import static dev.glasslab.debug.Sitting.trail;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.bench.Direction;
import dev.glasslab.bench.Sweep;
import dev.glasslab.circuit.Segment;
import dev.glasslab.debug.code.Place;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EdgesTest {
    private static final String SKETCH = """
            void pulse(int pin) __attribute__((noinline));
            void pulse(int pin) {
              digitalWrite(pin, HIGH);
              delay(2);
              digitalWrite(pin, LOW);
            }
            void neverCalled() {
              Serial.println(3.5);
            }
            void setup() {
              pinMode(A0, OUTPUT);
            }
            void loop() {
              pulse(A0);
              delay(2);
            }
            """;

    private final Sitting sitting = new Sitting();

    @AfterEach
    void leave() {
        sitting.close();
    }

    private Sweep runAndProbe(String name, String text) {
        sitting.debugger.load(Sitting.build(name, text));
        sitting.await("moment", Parts.Moment.class, moment -> moment.tick() > moment.ticksPerSecond() / 50);
        sitting.bench.pace(0, "");
        sitting.paused(moment -> true);
        return sitting.probe("PC0");
    }

    /** Read off the voltages, as a learner would. */
    private static List<Integer> edges(Sweep sweep, boolean rising) {
        Sweep.Line line = Objects.requireNonNull(sweep.lines().get(0));
        float half = (float) Sitting.BOARD.vccVolts() / 2;
        float[] volts = rising ? line.highVolts() : line.lowVolts();
        return IntStream.range(1, Sweep.COLUMNS)
                .filter(column -> (volts[column] > half) == rising && (volts[column - 1] > half) != rising)
                .boxed()
                .toList();
    }

    @Test
    void anEdgeThatDigitalWriteMadeLeadsToTheSketchEvenThroughATailCall() {
        Sweep sweep = runAndProbe("blink.ino", SKETCH);
        Parts.Cause rise = sitting.click(sweep, edges(sweep, true).get(0));
        assertThat(trail(rise.calls())).isEqualTo("digitalWrite < pulse:3 < loop:14 < main");
        assertThat(rise.write()).isEqualTo("PORTC = 0b00000001");
        assertThat(rise.change()).isEqualTo("PC0 goes from low to high");
        assertThat(trail(sitting.click(sweep, edges(sweep, false).get(0)).calls()))
                .isEqualTo("digitalWrite < pulse:5 < loop:14 < main");
    }

    @Test
    void aSelectedLineMarksItsOwnEdgesAndNoOthers() {
        Sweep sweep = runAndProbe("blink.ino", SKETCH);
        sitting.look(Outlook.View.LESSON, new Place("blink.ino", 5));
        List<?> marks = sitting.await("marks", List.class, all -> !all.isEmpty());
        assertThat(marks)
                .isEqualTo(edges(sweep, false).stream()
                        .map(column -> new Parts.Mark(0, column))
                        .toList());
    }

    @Test
    void aStepToAPinChangeShowsWhatMadeIt() {
        runAndProbe("main.c", """
        #include <avr/io.h>
        int main(void) {
            DDRD = 1 << 6; OCR0A = 99; TCCR0B = 3;
            TCCR0A = _BV(COM0A0) | _BV(WGM01);
            for (;;) {}
        }
        """);
        sitting.step(Stride.PIN, Direction.BACKWARDS);
        Parts.Cause cause = sitting.await("cause", Parts.Cause.class, any -> true);
        assertThat(cause.change()).matches("PD6 goes from \\w+ to \\w+, driven by Timer0.*");
        assertThat(cause.write() + " " + trail(cause.calls())).isEqualTo("TCCR0A = 0b01000010 main:4");
    }

    @Test
    void aCodeVisionBitWriteHasItsLine() {
        Sweep sweep = runAndProbe("main.c", """
                #include <mega328p.h>
                #include <delay.h>
                interrupt [TIM0_OVF] void tick(void) {}
                void main(void) {
                    DDRC.0 = 1;
                    while (1) {
                        PORTC.0 = 1;
                        delay_ms(2);
                        PORTC.0 = 0;
                        delay_ms(1);
                    }
                }
                """);
        assertThat(trail(sitting.click(sweep, edges(sweep, false).get(0)).calls()))
                .isEqualTo("main:9");
        assertThat(sitting.click(sweep, edges(sweep, true).get(0) + 50).change())
                .contains("did not change this pin");
    }

    @Test
    void aLimitOnDcStopsTheBenchAndNamesTheSegment() {
        int segment =
                Sitting.BOARD.segments().stream().map(Segment::name).toList().indexOf("3a");
        sitting.debugger.breakAtDc(segment, 0.05, "Wren");
        sitting.debugger.load(Sitting.build(
                "main.c", "#include <avr/io.h>\nint main(void) { DDRB = 15; DDRC = 1; PORTC = 1; for (;;) {} }\n"));
        Parts.Pause pause =
                sitting.await("pause", Parts.Pause.class, any -> !any.why().isEmpty());
        assertThat(pause.by() + " " + pause.why()).matches("Wren as segment 3a carries 29\\d\\d mV of DC");
    }

    @Test
    void cpuTimeGoesToTheFunctionsThatSpendItAndTheStackKeepsItsMark() {
        sitting.look(Outlook.View.CPU, null);
        sitting.debugger.load(Sitting.build("main.c", """
                #include <util/delay.h>
                static void __attribute__((noinline)) deep(void) { volatile char room[100]; room[0] = 1; (void) room[0]; }
                static inline void spin(void) { __builtin_avr_delay_cycles(8000); }
                int main(void) { deep(); for (;;) { _delay_ms(3); spin(); } }
                """));
        Parts.Cpu cpu = sitting.await("cpu", Parts.Cpu.class, all -> all.seconds() >= 0.2);
        assertThat(cpu.functions().stream().limit(2).map(each -> each.function() + " " + Math.round(20 * each.share())))
                .containsExactly("_delay_ms 15", "spin 5");
        assertThat(cpu.stackBytes()).isEqualTo(2);
        assertThat(cpu.deepestStackBytes()).isBetween(104, 110);
    }
}
