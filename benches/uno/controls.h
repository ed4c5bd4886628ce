#include <simavr/sim_avr.h>

#define CYCLES_PER_US 16

// Puts 250 mV on A0, and works a knob on D2 and D3 and a button on D4. A word of the script begins
// each second, from the first on. Its signs follow each other at once: > and < are detents, and
// p is a press.
void attach_controls(avr_t *avr, const char *script);
