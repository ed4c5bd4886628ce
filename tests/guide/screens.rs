//! What the guide's screens put on the glass.

use embedded_graphics::{
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{PrimitiveStyle, Rectangle},
};
use st7920_display::{
    Progress, SmallText, St7920, encode,
    interface::Serial,
    memory::Memory,
    menu::{Input::*, Menu},
    sim::{Glass, Simulator},
    text::{Align, Number},
};
use ui::{menu::Settings, meter::Meter, segments::Reading, status::Status, table::Table};

use crate::{
    lcd::{Bus, bus, started},
    quotes,
    support::{self, Outcome},
};

const HEATING: Status = Status {
    tenths: 585,
    percent: 70,
};

/// The number of dark dots in an area.
fn ink(glass: &Glass, x: i32, y: i32, width: u32, height: u32) -> usize {
    let area = Rectangle::new(Point::new(x, y), Size::new(width, height));
    area.points().filter(|&p| glass.pixel(p).is_on()).count()
}

/// `quotes` checks that the lines from `let mut lcd` to `show` are the firmware's.
pub fn first_screen() -> Outcome {
    let sim = support::panel();
    let bus = Serial::new(sim.spi(218_500), sim.cs(), sim.delay()).with_clock_hz(220_000);

    let mut lcd = St7920::shadowed(bus);
    lcd.init().unwrap();

    let mut text = lcd.text().ascii();
    text.write_row(1, Align::Center, "Hello, world");
    let pen = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
    let border = lcd.bounding_box().into_styled(pen);
    lcd.show(&border).unwrap();

    assert_eq!(sim.text(), ["", "  Hello, world", "", ""]);
    assert_eq!(ink(&sim.graphics(), 0, 0, 128, 64), 2 * (128 + 62));
    assert_eq!(ink(&sim.graphics(), 1, 1, 126, 62), 0);
    support::finish("guide-first", &sim, &[])
}

pub fn status() -> Outcome {
    let (sim, mut lcd) = started();
    let mut status = HEATING;
    status.tenths -= 1;
    status.write(&mut lcd);
    lcd.show(&status)?;

    let mut bytes_sent = || {
        sim.reset_stats();
        HEATING.write(&mut lcd);
        lcd.show(&HEATING).map(|()| sim.stats().instructions)
    };
    quotes::says(&format!("from 58.4 to 58.5 sends {} bytes", bytes_sent()?));
    assert_eq!(bytes_sent()?, 0);

    let rows = ["    Heating", "Water     58.5℃", "Power       70 %", ""];
    assert_eq!(sim.text(), rows);
    assert_eq!(ink(&sim.glass(), 13, 53, 102, 8), 70 * 6);
    assert_eq!(ink(&sim.graphics(), 0, 0, 128, 16), 128 * 16);
    assert!(ink(&sim.glass(), 0, 0, 128, 16) < 128 * 16);
    support::finish("guide-status", &sim, &[])
}

pub fn menu() -> Outcome {
    let (sim, mut lcd) = started();
    let (mut menu, mut settings, mut screens) = (Menu::new(), Settings::default(), Vec::new());
    for (inputs, rows) in [
        (
            &[Turn(0)][..],
            "Back|Nozzle     0℃|Fan       Auto|First l +0.000",
        ),
        (
            &[Turn(1), Press, Turn(43)],
            "Back|Nozzle   215℃|Fan       Auto|First l +0.000",
        ),
        (
            &[
                Press,
                Turn(1),
                Press,
                Turn(-3),
                Press,
                Turn(1),
                Tick,
                Tick,
                Tick,
                Tick,
            ],
            "Back|Nozzle   215℃|Fan       Auto|t layer +0.000",
        ),
        (
            &[Turn(1), Press, Turn(2), Press, Turn(1)],
            "Back|Beeper       Off|Reset all    Yes|",
        ),
        (
            &[Press, Back],
            "Nozzle     0℃|Fan       Auto|First l +0.000|More",
        ),
    ] {
        assert!(
            inputs
                .iter()
                .all(|&input| settings.edit(&mut lcd, &mut menu, input))
        );
        lcd.show(&menu)?;
        assert_eq!(sim.text().join("|"), rows);
        screens.push(sim.glass());
    }
    for input in [Press, Turn(2), Press, Turn(1)] {
        settings.edit(&mut lcd, &mut menu, input);
    }
    lcd.show(&menu)?;
    support::finish("guide-menu", &sim, &screens[..2])
}

/// Reads the big digits off the glass, by a dot in the middle of each segment.
fn read_digits(glass: &Glass) -> String {
    let middles = [
        (8, 5),
        (15, 14),
        (15, 31),
        (8, 39),
        (1, 31),
        (1, 14),
        (8, 22),
    ];
    let shapes = [
        "abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
        "abcdfg", //
        "abcefg", "cdefg", "adef", "bcdeg", "adefg", "aefg", "g", "",
    ];
    let mut read = String::new();
    for left in [8, 32, 56, 80, 104] {
        let is_dark = |(x, y)| glass.pixel(Point::new(left + x, y)).is_on();
        let lit = ('a'..).zip(middles).filter(|&(_, dot)| is_dark(dot));
        let lit = String::from_iter(lit.map(|(name, _)| name));
        let shape = shapes.iter().position(|&shape| shape == lit).expect(&lit);
        read.push(b"0123456789ABCDEF- "[shape].into());
        read.extend(is_dark((20, 39)).then_some('.'));
    }
    read
}

pub fn segments() -> Outcome {
    let (sim, mut lcd) = started();
    let mut screens = Vec::new();
    for (number, unit, digits, last_row) in [
        (Number::from(-35).decimals(3), encode!("A"), "-0.035", "A"),
        (Number::from(123_456), encode!("rpm"), "-----", "rpm"),
        (Number::from(-12_345), encode!(""), "-----", ""),
        (Number::from(5).decimals(5), encode!(""), "-----", ""),
        (Number::rounded(f32::NAN, 1), encode!(""), "  ---", ""),
        (Number::from(50).width(9), encode!("%"), "   50", "%"),
        (Number::from(20).signed(), encode!("°"), "   20", "°"),
        (Number::from(21), encode!("°"), "   21", "°"),
        (Number::hex(0x4_6789), encode!(""), "46789", ""),
        (Number::hex(0xA_BCDE), encode!(""), "ABCDE", ""),
        (Number::hex(0xF), encode!(""), "    F", ""),
        (Number::from(33).decimals(1), encode!("V"), "   3.3", "V"),
        (Number::from(1250).decimals(2), encode!("V"), " 12.50", "V"),
    ] {
        let reading = Reading { number, unit };
        reading.write(&mut lcd);
        lcd.show(&reading)?;
        assert_eq!(read_digits(&sim.glass()), digits);
        assert_eq!(sim.text()[3].trim(), last_row);
        screens.push(sim.glass());
    }
    support::finish("recipe-segments", &sim, &screens[..2])
}

pub fn small_letters() -> Outcome {
    let (sim, mut lcd) = started();
    let expected = |text: SmallText<&str>| {
        let (sim, mut lcd) = started();
        lcd.show(&text).map(|()| sim.glass())
    };
    lcd.show(&Table {
        centivolts: [1250, 630, 1540],
        milliamps: [-35, -1200, 1640],
    })?;
    let table = sim.glass();
    let rows = "Now    12.50   -0.035\n\nMin     6.30   -1.200\n\nMax    15.40    1.640";
    let below = expected(SmallText::new(Point::new(1, 20), rows))?;
    let mut dots = Rectangle::new(Point::new(0, 11), Size::new(128, 53)).points();
    assert!(dots.all(|dot| table.pixel(dot) == below.pixel(dot)));
    assert!((1_200..128 * 11).contains(&ink(&table, 0, 0, 128, 11)));

    lcd.show(&ui::reading::big_volts(-1250))?;
    assert_eq!(
        sim.glass(),
        expected(SmallText::new(Point::new(2, 20), "-12.50V").scaled(3))?
    );
    support::finish("guide-reading", &sim, &[table])
}

pub fn logo() -> Outcome {
    let (sim, mut lcd) = started();
    ui::logo::write(&mut lcd);
    lcd.show(&ui::logo::LOGO)?;

    let (bytes, glass) = (
        include_bytes!("../../examples/guide/ui/src/logo.bin"),
        sim.glass(),
    );
    for dot in Rectangle::new(Point::zero(), Size::new_equal(64)).points() {
        let bit = bytes[(8 * dot.y + dot.x / 8) as usize] >> (7 - dot.x % 8) & 1;
        assert_eq!(glass.pixel(dot).is_on(), bit == 1, "{dot}");
    }
    assert_eq!(sim.text()[1..3], ["          Summit", "            v1.0"]);
    support::finish("guide-logo", &sim, &[])
}

pub fn chinese() -> Outcome {
    let (sim, mut lcd) = started();
    ui::chinese::write_reading(&mut lcd.text().ascii(), 58.into());
    lcd.flush()?;
    assert_eq!(sim.text()[1], "水温        58℃");
    assert_eq!(sim.violations(), []);
    Ok(())
}

/// A page leaves nothing of the one before it, on each driver and however it is sent.
pub fn pages_replace_each_other() -> Outcome {
    fn send<M: Memory>(
        lcd: &mut St7920<Bus, M>,
        picture: &impl Drawable<Color = BinaryColor>,
        way: usize,
    ) {
        match way {
            0 => lcd.show(picture).unwrap(),
            1 => while lcd.show_step(picture, 13).unwrap() == Progress::Pending {},
            _ => pollster::block_on(lcd.show_async(picture)).unwrap(),
        }
    }
    fn show<M: Memory>(lcd: &mut St7920<Bus, M>, page: u8, way: usize) {
        match page {
            0 => {
                ui::logo::write(lcd);
                send(lcd, &ui::logo::LOGO, way);
            }
            1 => {
                HEATING.write(lcd);
                send(lcd, &HEATING, way);
            }
            2 => {
                Meter::OFF.write(lcd);
                send(lcd, &Meter::OFF, way);
            }
            _ => {
                let mut menu = Menu::new();
                Settings::default().edit(lcd, &mut menu, Turn(2));
                send(lcd, &menu, way);
            }
        }
    }
    let sims: [Simulator; 3] = core::array::from_fn(|_| support::panel());
    let mut shadowed = St7920::shadowed(bus(&sims[0]));
    let mut buffered = St7920::new(bus(&sims[1]));
    let mut text_only = St7920::text_only(bus(&sims[2]));
    for (turn, page) in [0, 1, 3, 0, 3, 2, 1, 0].into_iter().enumerate() {
        let (fresh, mut lcd) = started();
        show(&mut lcd, page, 0);
        show(&mut shadowed, page, turn % 3);
        show(&mut buffered, page, (turn + 1) % 3);
        show(&mut text_only, page, (turn + 2) % 3);
        for sim in &sims {
            assert_eq!(sim.glass(), fresh.glass());
            assert_eq!(sim.violations(), []);
        }
    }
    Ok(())
}

pub fn meter() -> Outcome {
    let ((sim, mut lcd), mut meter) = (started(), Meter::OFF);
    (meter.target, meter.is_alarm) = (905, true);
    meter.record(1_250, -35);
    for (digit, shown) in "0905".bytes().enumerate() {
        meter.digit = digit;
        meter.write(&mut lcd);
        lcd.show(&meter)?;
        assert_eq!(sim.text(), ["12.50V   -0.035A", "Set 09.05  ALARM", "", ""]);
        let marked = (0..16).filter(|column| ink(&sim.graphics(), 8 * column, 0, 8, 32) > 0);
        let above = marked.map(|column| sim.text_codes()[1][column as usize]);
        assert_eq!(Vec::from_iter(above), [shown]);
    }
    assert_eq!(ink(&sim.glass(), 0, 32, 127, 32), 127);
    assert_eq!(ink(&sim.glass(), 127, 32, 1, 32), 1_250 / 64 + 1);
    Ok(())
}
