//! Checks against data from elsewhere: other drivers' traffic, the datasheet's half-width
//! characters, and Jason Summers' BMP Suite.
//!
//! `ST7920_REFERENCE_DATA` names a folder with these files:
//!
//! | File | Contents |
//! |---|---|
//! | `captures/NAME.hex` | Another driver's serial bytes in hex, a line for each chip-select pulse |
//! | `captures/NAME.pbm`, `NAME.ddram` | The graphics and text that it meant to show |
//! | `half-width-rom.txt` | The datasheet's table 6: on each line, a code and its 16 rows from the top, in hex |
//! | `bmp/NAME.bmp` | The valid files of Jason Summers' BMP Suite (public domain) |
//! | `bmp/NAME.pgm` | Each file's brightness, as ImageMagick decodes it |

use std::{fs, path::PathBuf};

use embedded_graphics::{image::Image, prelude::*};
use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiBus};
use st7920_display::{
    Panel,
    bmp::{BmpError, MonoBmp},
    sim::{Simulator, ViolationKind},
};

use crate::support::rig::{Rig, crop};

fn folder(name: &str) -> PathBuf {
    let root = std::env::var_os("ST7920_REFERENCE_DATA").filter(|root| !root.is_empty());
    PathBuf::from(root.expect("set ST7920_REFERENCE_DATA")).join(name)
}

fn read(name: &str) -> String {
    fs::read_to_string(folder("captures").join(name)).unwrap()
}

fn hex_lines(name: &str) -> Vec<Vec<u8>> {
    let parse = |line: &str| {
        line.split_whitespace()
            .map(|byte| u8::from_str_radix(byte, 16).unwrap())
            .collect()
    };
    read(name).lines().map(parse).collect()
}

/// The picture that a capture meant to show, as the simulator prints one.
fn picture(name: &str) -> String {
    let rows = read(&format!("{name}.pbm"))
        .replace('0', ".")
        .replace('1', "#");
    rows.lines().skip(2).map(|row| format!("{row}\n")).collect()
}

fn replay(name: &str, panel: Panel) -> (Simulator, Vec<ViolationKind>) {
    let sim = Simulator::with_panel(panel);
    for line in hex_lines(&format!("{name}.hex")) {
        sim.delay().delay_ms(50);
        sim.cs().set_high().unwrap();
        sim.spi(200_000).write(&line).unwrap();
        sim.cs().set_low().unwrap();
    }
    assert_eq!(sim.graphics().to_string(), picture(name));
    let kinds = sim
        .violations()
        .iter()
        .map(|violation| violation.kind)
        .collect();
    (sim, kinds)
}

#[test]
#[ignore = "needs ST7920_REFERENCE_DATA"]
fn u8g2_shows_its_picture_and_breaks_one_rule() {
    for (name, panel) in [
        ("u8g2-128x64", Panel::Size128x64),
        ("u8g2-192x32", Panel::Size192x32),
    ] {
        let (sim, kinds) = replay(name, panel);
        assert_eq!(
            (sim.glass(), kinds),
            (sim.graphics(), vec![ViolationKind::FunctionSet])
        );
    }
}

#[test]
#[ignore = "needs ST7920_REFERENCE_DATA"]
fn our_192x32_shows_the_same_glass_as_u8g2s() {
    let (theirs, _) = replay("u8g2-192x32", Panel::Size192x32);
    let mut rig = Rig::of(Panel::Size192x32);
    let dots = picture("u8g2-192x32");
    let colors = dots
        .chars()
        .filter(|&dot| dot != '\n')
        .map(|dot| (dot == '#').into());
    rig.lcd
        .fill_contiguous(&rig.lcd.bounding_box(), colors)
        .unwrap();
    rig.flush();
    assert_eq!(rig.sim.glass(), theirs.glass());
}

#[test]
#[ignore = "needs ST7920_REFERENCE_DATA"]
fn klipper_shows_its_picture_and_its_text() {
    let (sim, kinds) = replay("klipper-mixed", Panel::Size128x64);
    assert_eq!(sim.text_codes(), hex_lines("klipper-mixed.ddram"));
    // It changes DL and RE at once, and sends a scroll address while SR=0.
    assert_eq!(
        kinds,
        [ViolationKind::FunctionSet, ViolationKind::Undefined]
    );
    assert_ne!(sim.glass(), sim.graphics());
}

#[test]
#[ignore = "needs ST7920_REFERENCE_DATA"]
fn the_module_manuals_demo_shows_its_picture() {
    let (sim, kinds) = replay("manual-demo", Panel::Size128x64);
    assert_eq!((sim.glass(), kinds), (sim.graphics(), vec![]));
}

#[test]
#[ignore = "needs ST7920_REFERENCE_DATA"]
fn every_half_width_character_has_the_dots_of_table_6() {
    let table = fs::read_to_string(folder("half-width-rom.txt")).unwrap();
    for is_emulator in [false, true] {
        let mut rig = Rig::new();
        rig.sim.set_emulator(is_emulator);
        rig.sim.set_rom_glyphs(true);
        let mut codes = Vec::new();
        for line in table.lines() {
            let mut bytes = (line.split(' ')).map(|byte| u8::from_str_radix(byte, 16).unwrap());
            let code = bytes.next().unwrap();
            codes.push(code);
            // An emulator has only ASCII.
            if is_emulator && !(0x20..=0x7E).contains(&code) {
                continue;
            }
            let twice = |row| format!("{row:08b}{row:08b}");
            let expected: Vec<_> = bytes
                .map(|row| twice(row).replace('0', ".").replace('1', "#"))
                .collect();

            let mut text = rig.lcd.text();
            text.set_position(0, 0);
            text.write_code(u16::from_be_bytes([code, code]));
            rig.flush();
            assert_eq!(
                crop(&rig.sim.glass(), 0, 0, 16, 16),
                expected,
                "{code:02X}H"
            );
        }
        assert_eq!(codes, Vec::from_iter(0x02..=0x7F));
    }
}

#[test]
#[ignore = "needs ST7920_REFERENCE_DATA"]
fn the_bmp_suite_matches_imagemagick() {
    let mut drawn = 0;
    for entry in fs::read_dir(folder("bmp")).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_none_or(|extension| extension != "bmp") {
            continue;
        }
        let file = fs::read(&path).unwrap();
        if path.ends_with("pal8os2.bmp") {
            assert_eq!(MonoBmp::from_slice(&file), Err(BmpError::Os2Header));
            continue;
        }
        let (bmp, mut rig) = (MonoBmp::from_slice(&file).unwrap(), Rig::new());
        Image::new(&bmp, Point::zero()).draw(&mut rig.lcd).unwrap();
        rig.flush();

        let (pgm, glass, size) = (
            fs::read(path.with_extension("pgm")).unwrap(),
            rig.sim.glass(),
            bmp.size(),
        );
        let header = format!("P5\n{} {}\n255\n", size.width, size.height);
        let lumas = pgm.strip_prefix(header.as_bytes()).unwrap();
        for (dot, &luma) in bmp.bounding_box().points().zip(lumas) {
            let is_right = (120..=136).contains(&luma) || glass.pixel(dot).is_on() == (luma < 120);
            assert!(is_right, "{path:?} at {dot}: luma {luma}");
        }
        drawn += 1;
    }
    assert_eq!(drawn, 22);
}
