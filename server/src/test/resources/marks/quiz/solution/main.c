/* The veiled solution. */
#include <avr/io.h>
#include <util/delay.h>

#define COM 0b01000000
#define SEG_A 0b00000001

int main(void)
{
    DDRD = COM;
    DDRB = 0b11111111;

    for (;;) {
        PORTD = 0;
        PORTB = SEG_A;
        _delay_ms(5);

        PORTD = COM;
        PORTB = ~SEG_A; /* a low, the other seven high like COM */
        _delay_ms(5);
    }
}
