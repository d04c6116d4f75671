package dev.glasslab.avr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.avr.cpu.Shortcuts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class TrapsTest {
    private static final Chip CHIP = Programs.chip("atmega48");
    private static final int END_TICK = 20_000;

    @Property(tries = 300, seed = "5", shrinking = ShrinkingMode.OFF)
    void shortcutsStopAtEveryTrapThatSingleStepsComeTo(@ForAll long seed) {
        Random random = new Random(seed);
        Firmware firmware = switch (random.nextInt(3)) {
            case 0 -> RandomProgram.generate(random, CHIP);
            case 1 -> DriftingLoop.generate(random, CHIP);
            default -> NestedCountdowns.generate(random, CHIP);
        };
        Mcu scout = mcu(firmware, Shortcuts.NONE);
        Set<Integer> addresses = new HashSet<>();
        for (int tick : random.ints(2, 0, END_TICK).sorted().toArray()) {
            scout.runUntil(tick);
            addresses.add(scout.position().pc());
        }

        Mcu stepped = mcu(firmware, Shortcuts.NONE);
        List<Long> arrivals = new ArrayList<>();
        while (stepped.tick() < END_TICK) {
            if (stepped.isAboutToExecute()
                    && addresses.contains(stepped.position().pc())) {
                arrivals.add(stepped.tick());
            }
            stepped.step(END_TICK, Traps.NONE);
        }

        Mcu trapped = mcu(firmware, Shortcuts.EAGER);
        List<Long> stops = new ArrayList<>();
        Traps traps = new Traps(addresses, List.of(), 0);
        while (trapped.runUntil(END_TICK, traps) != null) {
            stops.add(trapped.tick());
            trapped.step(END_TICK, traps);
        }
        assertThat(stops).isEqualTo(arrivals);
        assertThat(trapped.state()).usingRecursiveComparison().isEqualTo(stepped.state());
    }

    private static Mcu mcu(Firmware firmware, Shortcuts shortcuts) {
        return new Rig(CHIP, firmware, Rig.WITH_CRYSTAL, new FakeWiring(), shortcuts).mcu;
    }
}
