//! Replays what an emulated firmware image put on the wire.

#[path = "../../../examples/boards/avr/src/thermostat.rs"]
mod thermostat;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiBus};
use screens::{contents, dashboard, kiln, labels, numbers, pictures, scene};
use st7920_display::{
    check_panel, encode,
    interface::{NoPin, Serial},
    menu::Input,
    sim::{Glass, Simulator},
    text::Number,
};

use crate::support::rig::Rig;

fn read_log() -> String {
    std::fs::read_to_string(std::env::var("ST7920_WIRE_LOG").unwrap()).unwrap()
}

#[test]
#[ignore = "needs the log that .ci/firmware names in ST7920_WIRE_LOG"]
fn cortex_m0_shows_what_the_host_shows() {
    let sim = Simulator::new();
    for line in read_log().lines() {
        let (kind, hex) = line.split_at(1);
        let byte = |i| u8::from_str_radix(&hex[i..i + 2], 16).expect(line);
        let bytes: Vec<u8> = (0..hex.len()).step_by(2).map(byte).collect();
        match (kind, &bytes[..]) {
            ("W", _) => sim.spi(1_000_000).write(&bytes).unwrap(),
            ("C", &[level]) => sim.cs().set_state((level == 1).into()).unwrap(),
            ("D", &[a, b, c, d]) => sim.delay().delay_ns(u32::from_be_bytes([a, b, c, d])),
            _ => panic!("not a line of a wire log: {line}"),
        }
    }
    assert_eq!(
        sim.text(),
        ["    温度控制", "  25℃\u{FDD0}", "", "  湿度 48"]
    );
    assert_eq!(sim.violations(), []);

    let mut host = Rig::new();
    scene::play(&mut host.lcd).unwrap();
    host.lcd.text().set_position(3, 2);
    host.show("湿度 48");
    assert_eq!(sim.glass(), host.sim.glass());
}

/// What the panel shows while the wires rest.
struct Still {
    glass: Glass,
    text: Vec<String>,
    d5: bool,
}

/// Returns the stills of an image that must keep to the datasheet.
fn replay_uno() -> Vec<Still> {
    let sim = Simulator::new();
    let stills = replay_on(&sim);
    assert_eq!(sim.violations(), []);
    assert_eq!(sim.stats().dropped, 0);
    stills
}

/// Plays a log of `benches/uno/emulator.c` at its own times. Returns a still for each pause.
fn replay_on(sim: &Simulator) -> Vec<Still> {
    const CPU_HZ: u64 = 16_000_000;
    /// Longer than any wait of the driver's, and shorter than the images rest between pictures.
    const PAUSE_NS: u32 = 400_000_000;

    let mut stills = Vec::new();
    let (mut now_ns, mut d5) = (0, false);
    for line in read_log().lines() {
        let fields: Vec<&str> = line.split(' ').collect();
        let number = |i: usize| fields[i].parse::<u64>().expect(line);

        let wait_ns = u32::try_from(number(0) * 1_000_000_000 / CPU_HZ - now_ns).expect(line);
        sim.delay().delay_ns(wait_ns);
        now_ns += u64::from(wait_ns);
        if wait_ns >= PAUSE_NS {
            let (glass, text) = (sim.glass(), sim.text());
            stills.push(Still { glass, text, d5 });
        }

        match fields[1] {
            "cs" => sim.cs().set_state((number(2) == 1).into()).unwrap(),
            // Buffered, so that only the log moves the clock, and chip select can cut an octet.
            "spi" => {
                let mut spi = sim.spi((CPU_HZ / number(3)) as u32).buffered();
                spi.write(&[number(2) as u8]).unwrap();
            }
            "d5" => d5 = number(2) == 1,
            "end" => {}
            _ => panic!("not a line of the emulator's log: {line}"),
        }
    }
    stills
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_thermostat_follows_its_knob() {
    use Input::{Press, Tick, Turn};

    let home = |target| ["       Now  25℃", target, "", ""];
    let menu = |target, heater| ["Back", target, heater, ""];
    let (at_60, at_70) = ("Target      60℃", "Target      70℃");
    let steps: [(&[Input], _, _); 5] = [
        (&[Tick], home("       Set  60℃"), true),
        (&[Press, Turn(1)], menu(at_60, "Heater        On"), true),
        (&[Press, Turn(2)], menu(at_70, "Heater        On"), true),
        (
            &[Press, Turn(1), Press],
            menu(at_70, "Heater       Off"),
            false,
        ),
        (&[Turn(-2), Press], home("       Set  70℃"), false),
    ];
    let (stills, mut host) = (replay_uno(), Rig::new());
    assert_eq!(stills.len(), steps.len());
    let mut thermostat = thermostat::Thermostat::new();
    thermostat.degrees = 25;
    for (still, (inputs, rows, is_heating)) in stills.iter().zip(steps) {
        for &input in inputs {
            thermostat.write(&mut host.lcd, input);
        }
        host.lcd.show(&thermostat).unwrap();
        assert_eq!(still.text, rows);
        assert_eq!(still.glass, host.sim.glass());
        assert_eq!(still.d5, is_heating);
    }
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_frames_show_what_the_host_shows() {
    let stills = replay_uno();
    let mut host = Rig::new();

    let colors = [BinaryColor::On, BinaryColor::Off, BinaryColor::On];
    assert!(stills.len() >= colors.len(), "{} stills", stills.len());
    for (still, color) in stills.iter().zip(colors) {
        host.lcd.clear(color).unwrap();
        host.flush();
        assert_eq!(still.glass, host.sim.glass());
    }
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_scene_shows_what_the_host_shows() {
    let still = replay_uno().pop().expect("the scene never ended");
    let mut host = Rig::new();
    scene::play_ending(&mut host.lcd).unwrap();
    assert_eq!(still.text, ["    温度控制", "  25℃\u{FDD0}", "", ""]);
    assert_eq!(still.glass, host.sim.glass());
}

fn compare_dashboard<const HAS_ROM_TEXT: bool>() {
    let (stills, mut host) = (replay_uno(), Rig::ready());
    assert!(stills.len() >= 4, "{} stills", stills.len());
    for (step, still) in (0..).zip(stills) {
        let dashboard = dashboard::Dashboard::<HAS_ROM_TEXT> { step };
        dashboard.show(&mut host.lcd).unwrap();
        assert_eq!(still.glass, host.sim.glass());
    }
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_dashboard_with_small_letters_shows_what_the_host_shows() {
    compare_dashboard::<false>();
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_dashboard_with_rom_text_shows_what_the_host_shows() {
    compare_dashboard::<true>();
}

/// Checks the rows of the first stills, and that the host shows the same.
fn compare_screens(screens: &[[&str; 4]], write: impl Fn(&mut Rig, u8)) {
    let (stills, mut host) = (replay_uno(), Rig::new());
    assert!(stills.len() >= screens.len(), "{} stills", stills.len());
    for ((step, rows), still) in (0..).zip(screens).zip(stills) {
        write(&mut host, step);
        assert_eq!(host.show(""), rows);
        assert_eq!(still.glass, host.sim.glass(), "{:?}", still.text);
    }
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_kiln_shows_its_five_screens() {
    let screens = [
        ["     Firing", "Chamber   1040℃", "Power        85%", ""],
        ["程序", "re glaze, cone 6", "Hold     >95 min", ""],
        ["      保温", "剩余        95分", "炉门        锁定", ""],
        [
            "Firings    70312",
            "Drift         -3",
            "Lock          on",
            "          page 4",
        ],
        ["    故障85", "Probe          S", "-3℃", "确定        Back"],
    ];
    compare_screens(&screens, |host, step| {
        kiln::write::<5, _>(&mut host.lcd.text().ascii(), step.into());
    });
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_contents_are_right_through_each_call() {
    let screens: [_; contents::SCREENS as usize] = [
        ["     Duse^2", "Duse^2    Duse^2", "se^2", "    Duse^2"],
        ["      1/2", "1/2          1/2", "2", "          1/2"],
        ["      215", "215          215", "5", "          215"],
        ["      温度", "温度        温度", "度", "        温度"],
        ["      21℃", "21℃        21℃", "℃", "        21℃"],
        ["21.5", "", "", ""],
        ["the display's bu", "s failed: ()", "", ""],
    ];
    compare_screens(&screens, |host, step| {
        contents::write(&mut host.lcd.text().half_width(), step);
    });
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_numbers_are_right_in_each_format() {
    let screens: [_; numbers::SCREENS as usize] = [
        [
            "12.50     -0.035",
            "09           -05",
            "  -0.7     12345",
            "00A5           0",
        ],
        [
            "1   -2.147483648",
            "2     4294967295",
            "3       FEDCBA98",
            "4            ###",
        ],
        [
            "21.5         0.0",
            "0.12          -2",
            "###   4000000000",
            "###  0.100000001",
        ],
    ];
    compare_screens(&screens, |host, step| {
        numbers::write(&mut host.lcd.text().ascii(), step);
    });
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_big_digits_show_what_the_host_shows() {
    let rows = ["", "", "", "               V"];
    compare_screens(&[rows; 4], |host, step| {
        let hundredths = [1250, 1251, -1999, 123_456][usize::from(step)];
        let reading = ui::segments::Reading {
            number: Number::from(hundredths).decimals(2),
            unit: encode!("V"),
        };
        reading.write(&mut host.lcd);
        host.lcd.show(&reading).unwrap();
    });
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_meter_shows_in_steps_what_the_host_shows_at_once() {
    let screens = [
        ["20.48V   -0.035A", "Set 12.50", "", ""],
        ["19.20V   -0.035A", "Set 12.50  ALARM", "", ""],
        ["17.92V   -0.035A", "Set 12.50", "", ""],
        ["16.64V   -0.035A", "Set 12.50  ALARM", "", ""],
    ];
    compare_screens(&screens, |host, step| {
        let mut meter = ui::meter::Meter::OFF;
        for time in 0..=128 + u16::from(step) {
            meter.record(128 * (time % 32).abs_diff(16), -35);
        }
        (meter.target, meter.digit, meter.is_alarm) = (1_250, step.into(), step % 2 == 1);
        meter.write(&mut host.lcd);
        host.lcd.show(&meter).unwrap();
    });
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_steps_send_all_four_readings() {
    let stills = replay_uno();
    assert!(stills.len() >= 4, "{} stills", stills.len());
    for (step, still) in stills[..4].iter().enumerate() {
        let rows = [1, 2, 3, 4].map(|row| format!("Output   {0}{0}.{0}{0} V", step + row));
        assert_eq!(still.text, rows);
    }
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_console_and_uwrite_show_their_rows() {
    let stills = replay_uno();
    assert!(stills.len() >= 4, "{} stills", stills.len());
    for (step, still) in stills[..4].iter().enumerate() {
        let status = format!("Step {step}");
        assert_eq!(still.text, [&status, "? 21?C      1234", "ok", ""]);
    }
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_panel_check_shows_the_cards_that_the_host_shows() {
    let host = Simulator::new();
    let mut bus = Serial::new(host.spi(1_000_000), host.cs(), host.delay());
    let mut cards = vec![];
    check_panel(&mut bus, &mut NoPin, |_| cards.push(host.text())).unwrap();

    let stills = replay_on(&Simulator::new());
    assert!(stills.len() >= cards.len(), "{} stills", stills.len());
    for (number, (card, still)) in (1..).zip(cards.iter().zip(stills)) {
        // The rest of this card says how far an Uno is from hurrying the controller.
        let rows = if number == 3 { 0..1 } else { 0..4 };
        assert_eq!(still.text[rows.clone()], card[rows], "card {number}");
    }
}

/// Checks that the first stills show these pictures.
fn compare_pictures(count: u8, show: impl Fn(&mut Rig, u8) -> Result<(), String>) {
    let (stills, mut host) = (replay_uno(), Rig::new());
    assert!(stills.len() >= count.into(), "{} stills", stills.len());
    for (step, still) in (0..count).zip(stills) {
        show(&mut host, step).unwrap();
        assert!(!still.glass.is_blank());
        assert_eq!(still.glass, host.sim.glass());
    }
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_files_show_what_the_host_shows() {
    compare_pictures(4, |host, step| host.lcd.show(&pictures::Files(step)));
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_splash_shows_what_the_host_shows() {
    compare_pictures(2, |host, _| host.lcd.show(&pictures::SPLASH));
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_table_and_big_reading_show_what_the_host_shows() {
    let table = ui::table::Table {
        centivolts: [1250, 630, 1540],
        milliamps: [-35, -1200, 1640],
    };
    compare_pictures(2, |host, step| match step {
        0 => host.lcd.show(&table),
        _ => host.lcd.show(&ui::reading::big_volts(-1999)),
    });
}

#[test]
#[ignore = "needs the log that .ci/uno names in ST7920_WIRE_LOG"]
fn uno_labels_are_read_and_compared_by_content() {
    let screens: [_; labels::SCREENS as usize] = [
        [
            "温度        温度",
            "static   generic",
            "a       b",
            "\u{FDD0}1",
        ],
        ["same same", "same same", "other other", "other other"],
    ];
    compare_screens(&screens, |host, step| {
        labels::write(&mut host.lcd.text().ascii(), step);
    });
}
