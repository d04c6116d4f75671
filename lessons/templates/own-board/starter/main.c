/* Drives the first common only. */
#include <avr/io.h>
#include <util/delay.h>

/* For each common, the lines whose segments are lit. */
static const uint8_t lit[3] = {0b111100, 0, 0};

int main(void)
{
    DDRC = 0b111111;

    for (;;) {
        for (uint8_t common = 0; common < 1; common++) {
            DDRD = 1 << common;
            PORTD = 0;
            PORTC = lit[common];
            _delay_ms(3);

            PORTD = 1 << common;
            PORTC = ~lit[common] & 0b111111;
            _delay_ms(3);
        }
    }
}
