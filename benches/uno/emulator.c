// Runs an image on simavr's ATmega328P at 16 MHz, and watches its pins as a logic analyser would.
//
//     emulator IMAGE SECONDS SHIFT LOG [MCU]
//
// Another MCU, such as atmega2560, must have its SPI and port B at the same addresses.
// `main` starts with the stack SHIFT bytes lower than usual, which moves every frame. LOG gets a
// line for each event, after the number of its cycle:
//
//     cs LEVEL             D10 changed
//     spi OCTET DIVIDER    an octet began on D11 and D13, with a bit for every DIVIDER cycles
//     d5 LEVEL             D5 changed
//     end                  the time was up
//
// It prints the flash, the RAM (statics and the deepest stack), the longest time in µs for which each
// of the low four bits of GPIOR0 was set, and the longest from one start of `__vector_14` to the next.
//
// If the variable KNOB is set, `controls.c` works the inputs by it.

#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <simavr/sim_io.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "controls.h"

#define TIMERS 4

// Addresses in data memory.
#define DDRB 0x24
#define PORTB 0x25
#define DDRD 0x2A
#define PORTD 0x2B
#define GPIOR0 0x3E
#define SPCR 0x4C
#define SPSR 0x4D
#define SPDR 0x4E

// Bits of ports B and D.
#define D5 (1 << 5)
#define D10 (1 << 2)
#define D11 (1 << 3)
#define D13 (1 << 5)

struct analyser {
    FILE *log;
    uint8_t levels;
    bool d5;
    avr_cycle_count_t started[TIMERS], longest[TIMERS]; // A timer that is stopped has started at 0.
    avr_cycle_count_t octet_ends; // 0 before the first.
};

static _Noreturn void fail(const char *why) {
    fprintf(stderr, "emulator: %s\n", why);
    exit(EXIT_FAILURE);
}

// simavr's SPI ignores its divider, so these two functions take its place.
static void write_spdr(avr_t *avr, avr_io_addr_t address, uint8_t octet, void *context) {
    struct analyser *analyser = context;
    const uint8_t control = avr->data[SPCR], outputs = D10 | D11 | D13;
    if ((control & 0xFC) != 0x50) fail("the SPI is not a polled master in mode 0, MSB first");
    if ((avr->data[DDRB] & outputs) != outputs) fail("D10, D11 and D13 are not all outputs");
    if (avr->cycle < analyser->octet_ends) fail("SPDR was written during a transfer");

    unsigned divider = (control & 3) == 3 ? 128 : 4 << 2 * (control & 3);
    if (avr->data[SPSR] & 1) divider /= 2;
    analyser->octet_ends = avr->cycle + 8 * divider;
    fprintf(analyser->log, "%llu spi %u %u\n", (unsigned long long)avr->cycle, octet, divider);
}

static uint8_t read_spsr(avr_t *avr, avr_io_addr_t address, void *context) {
    const struct analyser *analyser = context;
    const bool done = analyser->octet_ends != 0 && avr->cycle >= analyser->octet_ends;
    return done << 7 | (avr->data[SPSR] & 1);
}

static void sample_pins(const avr_t *avr, struct analyser *analyser) {
    const uint8_t levels = avr->data[PORTB] & avr->data[DDRB];
    const uint8_t changed = levels ^ analyser->levels;
    analyser->levels = levels;
    if (changed & D10)
        fprintf(analyser->log, "%llu cs %d\n", (unsigned long long)avr->cycle, !!(levels & D10));

    const bool d5 = avr->data[PORTD] & avr->data[DDRD] & D5;
    if (d5 != analyser->d5) fprintf(analyser->log, "%llu d5 %d\n", (unsigned long long)avr->cycle, d5);
    analyser->d5 = d5;
}

static void sample_timers(const avr_t *avr, struct analyser *analyser) {
    for (int bit = 0; bit < TIMERS; bit++) {
        avr_cycle_count_t *started = &analyser->started[bit], *longest = &analyser->longest[bit];
        if (avr->data[GPIOR0] >> bit & 1) {
            if (*started == 0) *started = avr->cycle;
        } else if (*started != 0) {
            if (avr->cycle - *started > *longest) *longest = avr->cycle - *started;
            *started = 0;
        }
    }
}

static unsigned stack_pointer(const avr_t *avr) { return avr->data[R_SPH] << 8 | avr->data[R_SPL]; }

// Returns an address that no instruction has if there is no such function.
static uint32_t address_of(const elf_firmware_t *image, const char *function) {
    for (uint32_t i = 0; i < image->symbolcount; i++)
        if (strcmp(image->symbol[i]->symbol, function) == 0) return image->symbol[i]->addr;
    return UINT32_MAX;
}

static void print_us(avr_cycle_count_t cycles) {
    printf(" %llu", (unsigned long long)(cycles + CYCLES_PER_US - 1) / CYCLES_PER_US);
}

// Whether the next instruction is an `out` to this register.
static bool is_about_to_write(const avr_t *avr, unsigned address) {
    const unsigned opcode = avr->flash[avr->pc + 1] << 8 | avr->flash[avr->pc];
    const unsigned port = AVR_DATA_TO_IO(address);
    return (opcode & 0xFE0F) == (0xB800 | (port & 0x30) << 5 | (port & 0x0F));
}

static void step(avr_t *avr) {
    if (avr_run(avr) != cpu_Running) fail("the core stopped or crashed");
}

// Keeps simavr's notes on loading out of the figures.
static void log_errors(avr_t *avr, const int level, const char *format, va_list arguments) {
    if (level == LOG_ERROR) vfprintf(stderr, format, arguments);
}

int main(int argc, char **argv) {
    if (argc != 5 && argc != 6) fail("usage: emulator IMAGE SECONDS SHIFT LOG [MCU]");
    const avr_cycle_count_t last_cycle = atoi(argv[2]) * 1000000ull * CYCLES_PER_US;
    struct analyser analyser = {.log = fopen(argv[4], "w")};
    if (!analyser.log) fail("cannot write the log");

    avr_global_logger_set(log_errors);
    static elf_firmware_t image;
    if (elf_read_firmware(argv[1], &image) != 0) fail("cannot read the image");
    avr_t *avr = avr_make_mcu_by_name(argc == 6 ? argv[5] : "atmega328p");
    if (!avr || avr_init(avr) != 0) fail("simavr has no such MCU");
    image.frequency = 1000000 * CYCLES_PER_US;
    avr_load_firmware(avr, &image);
    avr->io[AVR_DATA_TO_IO(SPDR)].w.c = write_spdr;
    avr->io[AVR_DATA_TO_IO(SPDR)].w.param = &analyser;
    avr->io[AVR_DATA_TO_IO(SPDR)].r.c = NULL;
    avr_register_io_read(avr, SPSR, read_spsr, &analyser);
    if (getenv("KNOB")) attach_controls(avr, getenv("KNOB"));

    for (const uint32_t entry = address_of(&image, "main"); avr->pc != entry; step(avr))
        if (avr->cycle > last_cycle) fail("`main` was never reached");
    const unsigned shift = atoi(argv[3]), statics = image.datasize + image.bsssize;
    unsigned deepest = stack_pointer(avr) - shift;
    avr->data[R_SPH] = deepest >> 8;
    avr->data[R_SPL] = deepest;

    // The compiler moves the stack pointer high half first. Until the low half, it means nothing.
    bool is_moving = false;
    const uint32_t interrupt = address_of(&image, "__vector_14");
    avr_cycle_count_t interrupted = avr->cycle, longest_gap = 0;
    while (avr->cycle < last_cycle) {
        if (avr->pc == interrupt) interrupted = avr->cycle;
        if (is_about_to_write(avr, R_SPH)) is_moving = true;
        if (is_about_to_write(avr, R_SPL)) is_moving = false;
        step(avr);
        if (avr->cycle - interrupted > longest_gap) longest_gap = avr->cycle - interrupted;
        sample_pins(avr, &analyser);
        sample_timers(avr, &analyser);
        if (!is_moving && stack_pointer(avr) < deepest) deepest = stack_pointer(avr);
        // It points at the next free byte.
        if (deepest < avr->ioend + statics) fail("the stack ran into the statics");
    }

    fprintf(analyser.log, "%llu end\n", (unsigned long long)avr->cycle);
    if (fclose(analyser.log) != 0) fail("cannot write the log");
    printf("%u %u", image.flashsize, statics + avr->ramend - shift - deepest);
    for (int bit = 0; bit < TIMERS; bit++) print_us(analyser.longest[bit]);
    print_us(longest_gap);
    printf("\n");
    return EXIT_SUCCESS;
}
