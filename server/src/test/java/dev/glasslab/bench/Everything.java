package dev.glasslab.bench;

import dev.glasslab.avr.Firmware;
import dev.glasslab.circuit.Board;
import dev.glasslab.circuit.Boards;
import dev.glasslab.input.FileSet;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A board and a program that keep every peripheral of an ATmega328P at work, through sleep, a slower clock and resets. */
final class Everything {
    static final Board BOARD = Boards.read(
            "board.yaml",
            FileSet.of(Map.of("board.yaml", """
        mcu: atmega328p
        clock: 1MHz
        vcc: 5V
        watchCrystal: true
        resistors:
          - {pins: [PC0], toVcc: 47k, toGnd: 47k, adjustable: bias}
          - {between: [PD7, PC3], ohms: 1k}
          - {between: [PB0, PD5], ohms: 1k}
        inputs:
          - {name: pot, potentiometer: PC3, ohms: 10k}
          - {name: button, button: PD2}
        glass:
          v10: 2V
          v90: 3V
          capacitance: 100pF
          segments: {a: [PC0, PC1], b: [PC0, PC2]}
        """.getBytes(StandardCharsets.UTF_8)), new FileSet.Limit(1, 4096)));

    static final Firmware FIRMWARE = TestFirmware.of("""
        #include <avr/eeprom.h>
        #include <avr/interrupt.h>
        #include <avr/power.h>
        #include <avr/sleep.h>
        #include <avr/wdt.h>
        #include <util/delay.h>

        static volatile uint16_t mix __attribute__((section(".noinit")));
        static void stir(uint16_t value) { mix = mix * 31 + value; }

        ISR(TIMER0_OVF_vect) { OCR0B = mix; PINC = mix % 64 ? 7 : 3; }
        ISR(TIMER1_CAPT_vect) { stir(ICR1); }
        ISR(TIMER2_COMPA_vect) { stir(TCNT1); OCR2B = mix & 63; }
        ISR(ADC_vect) { stir(ADC); }
        ISR(ANALOG_COMP_vect) { stir(TCNT0); }
        ISR(INT0_vect) { stir(TCNT2); }
        ISR(PCINT2_vect) { stir(PIND); }
        ISR(SPI_STC_vect) { stir(SPDR); }
        ISR(USART_RX_vect) { stir(UDR0); UDR0 = mix; }
        ISR(WDT_vect) { stir(1); }

        int main(void) {
            stir(MCUSR);
            MCUSR = 0;
            wdt_enable(WDTO_60MS);
            DDRB = 0x2e, DDRC = 7, DDRD = 0x28, PORTC = 0x32, PORTD = 4;
            TCCR0A = 0x23, TCCR0B = 3, TIMSK0 = 1;
            TCCR1A = 0x82, TCCR1B = 0x8a, TIMSK1 = 0x20;
            ASSR = _BV(AS2), OCR2A = 200, TCCR2A = 0x12, TCCR2B = 2, TIMSK2 = 2;
            ADMUX = 0x43, ADCSRA = 0x8e, ACSR = 0x48;
            EICRA = 1, EIMSK = 1, PCMSK2 = 4, PCICR = 4;
            UBRR0 = 25, UCSR0B = 0x98, SPCR = 0xd3, TWBR = 100;
            sei();
            for (;;) {
                wdt_reset();
                WDTCSR |= _BV(WDIE);
                stir(7);
                uint16_t choice = mix;
                switch (choice / 8 % 11) {
                case 0: ADCSRA |= _BV(ADSC); break;
                case 1: SPDR = choice; break;
                case 2: UDR0 = choice; break;
                case 3: eeprom_write_byte((uint8_t *) (choice % 1024), eeprom_read_byte(0) + choice); break;
                case 4: TWCR = choice & 1 ? 0xa4 : choice & 2 ? 0x84 : 0x94; break;
                case 5: OCR1A = choice % 512; _delay_ms(3); break;
                case 6: for (uint16_t i = 0; i < 150; i++) stir(i); break;
                case 7: clock_prescale_set(choice & 1); break;
                case 8: while (TCNT0 & 0x30) {} break;
                case 9: if (choice % 23 == 0) { WDTCSR = 0x18; WDTCSR = 8; for (;;) {} } break;
                default: SMCR = choice & 1 ? 7 : choice & 2 ? 3 : 1; sleep_cpu();
                }
            }
        }
        """, BOARD).firmware();

    private Everything() {}

    /** In order of time, about twenty a second. */
    static List<Stimulus> inputs(Random random, long endTick) {
        List<Stimulus> inputs = new ArrayList<>();
        for (long tick = random.nextInt(100_000); tick < endTick; tick += random.nextInt(100_000)) {
            inputs.add(
                    switch (random.nextInt(12)) {
                        case 0, 1, 2 -> new Stimulus.Turn(tick, "pot", random.nextDouble());
                        case 3, 4, 5 -> new Stimulus.Turn(tick, "button", random.nextInt(2));
                        case 6 -> new Stimulus.Turn(tick, "vcc", 3 + 2 * random.nextDouble());
                        case 7 -> new Stimulus.NewGlass(tick);
                        case 8 -> new Stimulus.EepromWrite(tick, 0, new byte[] {(byte) tick});
                        default -> new Stimulus.Typing(tick, Long.toString(tick).getBytes(StandardCharsets.UTF_8));
                    });
        }
        return inputs;
    }
}
