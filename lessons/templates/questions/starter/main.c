/* Shows a 1 for half of the time. */
#include <avr/io.h>
#include <util/delay.h>

#define COM _BV(PD6)
#define ONE 0b00000110 /* b and c */

static void step(uint8_t common, uint8_t lines)
{
    PORTD = common;
    PORTB = lines;
    _delay_ms(250.0 / ${hz});
}

int main(void)
{
    DDRD = COM;
    DDRB = 0xff;

    for (;;) {
        step(0, ONE);
        step(0, 0);
        step(0, ONE);
        step(COM, 0xff);
    }
}
