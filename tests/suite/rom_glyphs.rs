//! The datasheet's half-width shapes on the glass.

use st7920_display::{
    Panel,
    interface::Timing,
    text::{Glyph, GlyphSlot},
};

use crate::support::{
    any_bus::Wiring,
    rig::{Rig, crop},
};

/// The first and last characters of the ROM, a capital, and a letter that hangs below the baseline.
const SAMPLE: &str = "☻Ag⌂";
const SAMPLE_DOTS: [&str; 16] = [
    "................................",
    "................................",
    "................................",
    ".######.....#...................",
    "########...###..................",
    "##.##.##..##.##.............#...",
    "########.##...##..###.##...###..",
    "########.##...##.##..##...##.##.",
    "##....##.#######.##..##..##...##",
    "###..###.##...##.##..##..##...##",
    "########.##...##..#####..#######",
    ".######..##...##.....##.........",
    ".................##..##.........",
    "..................####..........",
    "................................",
    "................................",
];

fn write_sample(rig: &mut Rig, row: u8) {
    let mut text = rig.lcd.text().half_width();
    text.set_position(row, 0);
    text.write(SAMPLE);
    rig.lcd.flush().unwrap();
}

#[test]
fn half_width_text_has_the_dots_of_table_6() {
    for (panel, row) in [(Panel::Size128x64, 3), (Panel::Size122x32, 1)] {
        let mut rig = Rig::of(panel);
        rig.sim.set_rom_glyphs(true);
        write_sample(&mut rig, row);
        let top = 16 * usize::from(row);
        assert_eq!(crop(&rig.sim.glass(), 0, top, 32, 16), SAMPLE_DOTS);
        assert_eq!(rig.sim.text()[usize::from(row)], SAMPLE);
    }
}

#[test]
fn the_default_is_still_unifont_and_the_baseline_switch_raises_it() {
    let unifont_a = [
        "...##...", "..#..#..", "..#..#..", ".#....#.", ".#....#.", ".######.", ".#....#.",
        ".#....#.", ".#....#.", ".#....#.",
    ];
    let mut rig = Rig::new();
    write_sample(&mut rig, 0);
    assert_eq!(crop(&rig.sim.glass(), 8, 4, 8, 10), unifont_a);

    rig.sim.set_rom_baseline(true);
    rig.sim.set_rom_glyphs(true);
    assert_eq!(crop(&rig.sim.glass(), 0, 0, 32, 16), SAMPLE_DOTS);
    rig.sim.set_rom_glyphs(false);
    assert_eq!(crop(&rig.sim.glass(), 8, 2, 8, 10), unifont_a);
}

#[test]
fn wide_characters_and_codes_outside_the_rom_keep_their_stand_ins() {
    let mut rig = Rig::new();
    rig.lcd
        .set_glyph(GlyphSlot::B, &Glyph::from_rows([0x0FF0; 16]));
    let mut text = rig.lcd.text();
    text.write(format_args!("温→{}", GlyphSlot::B));
    text.write_code(0x0101);
    text.write_code(0x2080);
    rig.lcd.flush().unwrap();

    let before = rig.sim.glass();
    rig.sim.set_rom_glyphs(true);
    assert!(!before.is_blank());
    assert_eq!(rig.sim.glass(), before);
}

#[test]
fn an_emulator_shows_them_whenever_they_are_switched_on() {
    let drawn = |is_emulator, has_glyphs| {
        let mut rig = Rig::unstarted(Wiring::Spi, Panel::Size128x64, Timing::DATASHEET);
        rig.sim.set_emulator(is_emulator);
        rig.sim.set_rom_glyphs(has_glyphs);
        rig.lcd.set_emulator_mode(true);
        rig.lcd
            .set_glyph(GlyphSlot::B, &Glyph::from_rows([0x0FF0; 16]));
        rig.lcd.text().write(format_args!("\nok{}", GlyphSlot::B));
        rig.lcd.set_highlight(Some(1));
        write_sample(&mut rig, 2);
        rig.sim
    };
    let early = drawn(true, true);
    assert_eq!(crop(&early.glass(), 0, 32, 32, 16), SAMPLE_DOTS);
    assert_eq!(early.glass(), drawn(false, true).glass());

    let late = drawn(true, false);
    late.set_rom_glyphs(true);
    assert_eq!(late.glass(), early.glass());
    late.set_rom_glyphs(false);
    assert_eq!(late.glass(), drawn(false, false).glass());
}
