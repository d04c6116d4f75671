package dev.glasslab.debug;

import static dev.glasslab.bench.Direction.BACKWARDS;
import static dev.glasslab.bench.Direction.FORWARDS;
import static dev.glasslab.debug.Sitting.trail;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.bench.Direction;
import dev.glasslab.toolchain.IntelHex;
import dev.glasslab.toolchain.SourceFile;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SteppingTest {
    private static final String BLINK = """
            #include <avr/io.h>
            #include <util/delay.h>
            volatile uint8_t turns;
            static inline void flip(void) {
                PORTB ^= 1;
            }
            __attribute__((noinline)) void count(void) {
                turns++;
            }
            int main(void) {
                DDRB = 1;
                for (;;) {
                    count();
                    int unused = 3 * 4; (void) unused;
                    _delay_ms(1);
                    PORTC = turns;
                    flip();
                }
            }
            """;

    private final Sitting sitting = new Sitting();

    @AfterEach
    void leave() {
        sitting.close();
    }

    private List<String> steps(int count, Stride stride, Direction direction) {
        return Stream.generate(() -> trail(sitting.step(stride, direction).calls()))
                .limit(count)
                .toList();
    }

    @Test
    void stepsByLineGoIntoCallsAndComeBackTheSameWay() {
        assertThat(trail(sitting.runTo(13, "main.c", BLINK).calls())).isEqualTo("main:13");
        assertThat(steps(5, Stride.LINE, FORWARDS))
                .containsExactly("count:8 < main:13", "_delay_ms < main:15", "main:16", "flip:5 < main:17", "main:13");

        assertThat(steps(3, Stride.LINE, BACKWARDS))
                .containsExactly("flip:5 < main:17", "main:16", "_delay_ms < main:15");
    }

    @Test
    void stepsOverCallsStayInTheFunction() {
        sitting.runTo(13, "main.c", BLINK);
        assertThat(steps(4, Stride.OVER, FORWARDS))
                .containsExactly("_delay_ms < main:15", "main:16", "main:17", "main:13");
    }

    @Test
    void aBreakpointOnADelayStopsOnceEachTimeRound() {
        sitting.runTo(15, "main.c", BLINK);
        sitting.step(Stride.BREAKPOINT, FORWARDS);
        sitting.step(Stride.BREAKPOINT, FORWARDS);
        assertThat(sitting.variables("turns")).containsExactly("turns: volatile uint8_t = 3");
        sitting.step(Stride.BREAKPOINT, BACKWARDS);
        assertThat(sitting.variables("turns")).containsExactly("turns: volatile uint8_t = 2");
    }

    @Test
    void aBreakpointOnALineThatTheOptimiserRemovedStopsAtTheNext() {
        assertThat(trail(sitting.runTo(14, "main.c", BLINK).calls())).endsWith("main:15");
        assertThat(sitting.await("breakpoints", Parts.Breakpoints.class, all -> true)
                        .lines())
                .containsExactly(new Parts.Line("main.c", 14, 0, 15));
    }

    @Test
    void aBreakpointFollowsItsLineIntoTheNextBuild() {
        sitting.runTo(16, "main.c", BLINK);
        sitting.debugger.load(
                Sitting.build("main.c", "// Two\n// more\n" + BLINK.replace("PORTC = turns", "PORTD = turns")));
        sitting.paused(moment -> trail(moment.calls()).equals("main:18"));
    }

    @Test
    void aBreakpointInAPastedProgramIsFoundByItsText() {
        sitting.debugger.load(Sitting.build("main.c", "int main(void) {\nfor (;;) {\n}\n}\n"));
        sitting.debugger.breakAt(new Anchor("main.c", 1, 1), new Typed(15, "PORTC = turns;"), true, "");
        sitting.debugger.load(Sitting.build("main.c", BLINK));
        sitting.paused(moment -> trail(moment.calls()).equals("main:16"));
    }

    @Test
    void anEmptyLoopIsLeftThroughItsInterrupt() {
        sitting.runTo(4, "main.c", """
                #include <avr/interrupt.h>
                ISR(TIMER0_OVF_vect)
                {
                    PINB = 1;
                }
                int main(void) { TCCR0B = 1; TIMSK0 = 1; sei(); for (;;) {} }
                """);
        assertThat(steps(4, Stride.LINE, FORWARDS))
                .containsExactly(
                        "ISR(TIMER0_OVF_vect):5", "main:6", "ISR(TIMER0_OVF_vect):3", "ISR(TIMER0_OVF_vect):4");
    }

    @Test
    void assemblerHasLinesAndItsLabelsAreVariables() {
        sitting.runTo(6, "main.S", """
                .section .bss
                pair: .skip 2
                .text
                .global main
                main: ldi r16, 7
                    sts pair + 1, r16
                    rjmp main
                """);
        assertThat(steps(1, Stride.LINE, FORWARDS)).containsExactly("main:7");
        assertThat(sitting.variables("pair")).containsExactly("pair: byte[2] = {0, 7}");
    }

    @Test
    void anUploadedElfHasItsLinesAndVariables() {
        sitting.debugger.load(Sitting.build(
                new SourceFile("blink.elf", Sitting.build("main.c", BLINK).elf())));
        assertThat(sitting.await(
                                "program",
                                Parts.Program.class,
                                program -> program.state().equals("image"))
                        .lines()
                        .get("main.c"))
                .contains(5, 8, 15)
                .doesNotContain(14);
        sitting.debugger.breakAt(new Anchor("main.c", 8, 0), null, true, "");
        assertThat(trail(sitting.paused(moment -> true).calls())).isEqualTo("count:8 < main:13");
        assertThat(sitting.variables("turns")).hasSize(1);
    }

    @Test
    void aHexFileIsSteppedByInstructionThroughItsDisassembly() {
        sitting.look(Outlook.View.CODE, null);
        sitting.debugger.breakAt(Sitting.node("PB0"), true, "");
        sitting.debugger.load(Sitting.build(
                "blink.hex", IntelHex.write(Sitting.build("main.c", BLINK).firmware())));
        sitting.await("pause", Parts.Pause.class, pause -> pause.why().equals("as PB0 changed"));
        sitting.await("code", List.class, code -> true);
        int pc = sitting.step(Stride.LINE, BACKWARDS).pc();
        List<?> code = sitting.await("code", List.class, all -> true);
        assertThat(code.stream().map(Parts.Instruction.class::cast).filter(each -> each.address() == pc))
                .singleElement()
                .satisfies(write ->
                        assertThat(write.mnemonic() + " " + write.remark()).isEqualTo("out DDRB"));
    }

    @Test
    void teamMatesSeeWhoPausedAndBreakpointsRestWhileNobodyWhoMayTouchIsDebugging() {
        try (Sitting mate = new Sitting(sitting.bench, sitting.debugger, true);
                Sitting onlooker = new Sitting(sitting.bench, sitting.debugger, false)) {
            sitting.runTo(16, "main.c", BLINK);
            mate.await("pause", Parts.Pause.class, pause -> pause.by().equals("Wren"));
            sitting.debugger.travel(Stride.LINE, FORWARDS, "Otter").join();
            mate.await("pause", Parts.Pause.class, pause -> pause.by().equals("Otter"));
            assertThat(mate.parts).containsOnlyKeys("pause");

            onlooker.look(Outlook.View.LESSON, null);
            sitting.inspector.look(null);
            sitting.bench.pace(1, "Otter");
            onlooker.await("moment", Parts.Moment.class, moment -> moment.tick() > moment.ticksPerSecond() / 20);
        }
    }
}
