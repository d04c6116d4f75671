package dev.glasslab.debug;

import static dev.glasslab.bench.Direction.BACKWARDS;
import static dev.glasslab.bench.Direction.FORWARDS;
import static dev.glasslab.debug.Sitting.trail;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.bench.Scene;
import dev.glasslab.bench.Sweep;
import dev.glasslab.debug.code.Place;
import dev.glasslab.toolchain.Build;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What is said of a chip where its own lines, or its port registers, do not tell the whole of it. */
class WhereaboutsTest {
    private final Sitting sitting = new Sitting();

    @AfterEach
    void leave() {
        sitting.close();
    }

    @Test
    void aCrashPausesTheBenchAndOneStepBackIsTheLineThatCrashed() {
        sitting.debugger.load(Sitting.build("main.c", """
                int main(void) {
                    ((void (*)(void)) 0x700)();
                    for (;;) {}
                }
                """));
        assertThat(sitting.paused(moment -> true).halted()).isTrue();
        Parts.Moment before = sitting.step(Stride.LINE, BACKWARDS);
        assertThat(before.halted()).isFalse();
        assertThat(trail(before.calls())).isEqualTo("main:2");
    }

    @Test
    void theJumpInTheTableOfVectorsIsPartOfItsHandler() {
        int handler = sitting.runTo(3, "main.c", """
                #include <avr/interrupt.h>
                ISR(TIMER0_OVF_vect)
                {
                    PINB = 1;
                }
                int main(void) { TCCR0B = 1; TIMSK0 = 1; sei(); for (;;) {} }
                """).pc();
        Parts.Moment vector = sitting.step(Stride.INSTRUCTION, BACKWARDS);
        assertThat(vector.pc()).isLessThan(handler).isEqualTo(16 * 4);
        assertThat(trail(vector.calls())).isEqualTo("ISR(TIMER0_OVF_vect):3");
    }

    @Test
    void theDisassemblyNamesVariablesAndStaysInALibraryWhileItsCallerIsSelected() {
        sitting.look(Outlook.View.CODE, null);
        sitting.runTo(4, "main.c", """
                volatile float first = 3;
                int main(void) {
                    for (;;) {
                        first = 7 / first;
                    }
                }
                """);
        assertThat(code()).extracting(Parts.Instruction::remark).contains("first", "first+3");

        sitting.debugger.travel(Stride.BREAKPOINT, FORWARDS, "").join();
        sitting.paused(moment -> moment.tick() > 300);
        sitting.debugger.rewind(200.0 / Sitting.BOARD.clocking().hz(), "").join();
        int pc = sitting.paused(moment -> moment.tick() < moment.lastTick()).pc();
        sitting.look(Outlook.View.CODE, new Place("main.c", 4));
        // Once a later change has shown, the selection has had its effect.
        sitting.debugger.breakAt(Sitting.node("PB0"), true, "");
        sitting.await(
                "breakpoints", Parts.Breakpoints.class, all -> !all.nodes().isEmpty());
        assertThat(code())
                .filteredOn(each -> each.address() == pc)
                .singleElement()
                .satisfies(each -> assertThat(each.function()).contains("div"));
    }

    @Test
    void aFoldedMateIsToldOfACheckWhoseRunExplainsOnlyItsOwnRecording() {
        Build.Built built = Sitting.build("main.c", """
                #include <util/delay.h>
                #include <avr/io.h>
                int main(void) { DDRB = 1; for (;;) { PINB = 1; _delay_ms(1); } }
                """);
        Scene scene = new Scene(Sitting.BOARD, built.firmware(), List.of(), 0.02);
        try (Sitting mate = new Sitting(sitting.bench, sitting.debugger, true)) {
            sitting.debugger.visit(scene, built, "Wren");
            mate.await("pause", Parts.Pause.class, new Parts.Pause("Wren", "", true)::equals);
        }
        sitting.paused(moment -> !moment.calls().isEmpty());
        Sweep sweep = sitting.probe("PB0");
        sitting.inspector.probing().showRecording(new Scene(Sitting.BOARD, built.firmware(), List.of(), 0.5));
        assertThat(sitting.click(sweep, 501).change()).startsWith("PB0 goes");
        sitting.inspector
                .probing()
                .showRecording(new Scene(Sitting.BOARD.set("vcc", 2), built.firmware(), List.of(), 0.02));
        assertThat(sitting.click(sweep, 501).change()).contains("not in that run");
    }

    @Test
    void aPortIsDescribedAsItsPinsAreDrivenWhereATimerOverridesIt() {
        sitting.look(Outlook.View.REGISTERS, null);
        sitting.runTo(5, "main.c", """
                #include <avr/io.h>
                int main(void) {
                    DDRD = 15; PORTD = 1 << PD4;
                    OCR2B = 200; TCCR2A = 1 << COM2B0; TCCR2B = 1;
                    for (;;) GPIOR0 = 1;
                }
                """);
        sitting.debugger.breakAt(new Anchor("main.c", 5, 0), null, false, "");
        for (String words :
                List.of("PD3 high, PD0–2 low, PD4 pulled up, PD5–7 open", "PD0–3 low, PD4 pulled up, PD5–7 open")) {
            sitting.step(Stride.PIN, FORWARDS);
            sitting.await(
                    "registers",
                    Parts.RegisterValues.class,
                    all -> all.meanings().contains(words));
        }
    }

    private List<Parts.Instruction> code() {
        List<?> code = sitting.await("code", List.class, all -> true);
        return code.stream().map(Parts.Instruction.class::cast).toList();
    }
}
