/* Flickers at 10 Hz. */
#include <avr/io.h>
#include <util/delay.h>

#define COM _BV(PD6)
#define SEVEN 0b00000111 /* a, b and c */

int main(void)
{
    DDRD = COM;
    DDRB = 0xff;

    for (;;) {
        PORTD = 0;
        PORTB = SEVEN;
        _delay_ms(50);

        PORTD = COM;
        PORTB = ~SEVEN;
        _delay_ms(50);
    }
}
