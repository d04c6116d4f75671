/* Never turns the voltage over. */
#include <avr/io.h>
#include <util/delay.h>

/* For each common, the lines whose segments are lit. */
static const uint8_t lit[3] = {0b111100, 0b011001, 0b000111};

int main(void)
{
    DDRC = 0b111111;

    for (;;) {
        for (uint8_t common = 0; common < 3; common++) {
            DDRD = 1 << common;
            PORTD = 0;
            PORTC = lit[common];
            _delay_ms(3);
        }
    }
}
