/* The worst case for the serial port: a megabit a second, for ever. */
#include "mux.h"

int main(void)
{
    UCSR0A = _BV(U2X0);
    UCSR0B = _BV(TXEN0);
    for (uint8_t count = 0;; count++) {
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = count % 64 ? '0' + count % 64 : '\n';
    }
}
