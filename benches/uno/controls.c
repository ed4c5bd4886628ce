// The example's inputs. Each contact closes to ground, and bounces as it closes and as it opens.

#include "controls.h"

#include <simavr/avr_adc.h>
#include <simavr/sim_io.h>

#define PIND 0x29
#define PORTD 0x2B

enum { A = 1 << 2, B = 1 << 3, BUTTON = 1 << 4 };

// A sign has four phases, so a detent takes 20 ms.
#define PHASE_US 5000
#define BOUNCE_US 1500

static uint8_t closed_at(const char *script, uint64_t us) {
    if (us < 1000000) return 0;
    for (uint64_t second = us / 1000000; second > 1 && *script; script++) second -= *script == ' ';
    const unsigned phase = us % 1000000 / PHASE_US;
    for (unsigned sign = 0; sign < phase / 4 && *script && *script != ' '; sign++) script++;

    static const uint8_t right[] = {A, A | B, B, 0}, left[] = {B, A | B, A, 0};
    static const uint8_t press[] = {BUTTON, BUTTON, BUTTON, 0};
    switch (*script) {
    case '>': return right[phase % 4];
    case '<': return left[phase % 4];
    case 'p': return press[phase % 4];
    default: return 0;
    }
}

// An open contact reads high only if its pin has a pull-up.
static uint8_t read_pind(avr_t *avr, avr_io_addr_t address, void *script) {
    const uint64_t us = avr->cycle / CYCLES_PER_US;
    const int has_bounced = us > PHASE_US && us % PHASE_US < BOUNCE_US && us / 130 % 2;
    return avr->data[PORTD] & ~closed_at(script, has_bounced ? us - PHASE_US : us);
}

void attach_controls(avr_t *avr, const char *script) {
    avr->io[AVR_DATA_TO_IO(PIND)].r.c = read_pind;
    avr->io[AVR_DATA_TO_IO(PIND)].r.param = (void *)script;
    avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_ADC0), 250);
}
