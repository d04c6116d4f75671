/* Flickers at 10 Hz. */
#include <avr/io.h>
#include <util/delay.h>

#define COM _BV(PD6)
#define DIGIT 0b00000111 /* a is bit 0, and g is bit 6 */

int main(void)
{
    DDRD = COM;
    DDRB = 0xff;

    for (;;) {
        PORTD = 0;
        PORTB = DIGIT;
        _delay_ms(50);

        PORTD = COM;
        PORTB = ~DIGIT;
        _delay_ms(50);
    }
}
