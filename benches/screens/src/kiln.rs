//! Five screens of a kiln controller, for measuring what a whole UI costs. The host draws them too,
//! and compares.

use core::hint::black_box;

use st7920_display::{
    encode,
    text::{Align, Charset, Content, Text},
};

/// The screens show this, which the compiler is kept from predicting.
#[derive(Clone, Copy)]
pub struct Kiln {
    degrees: i16,
    power: u8,
    minutes: u16,
    firings: u32,
    drift: i8,
    is_locked: bool,
    probe: char,
    program: &'static str,
}

const KILN: Kiln = Kiln {
    degrees: 1040,
    power: 85,
    minutes: 95,
    firings: 70_312,
    drift: -3,
    is_locked: true,
    probe: 'S',
    program: "Stoneware glaze, cone 6",
};

/// Writes one of the first `COUNT` screens.
pub fn write<const COUNT: usize, C: Charset>(text: &mut Text<'_, C>, screen: usize) {
    let kiln = black_box(&KILN);
    text.clear();
    match screen % COUNT {
        0 => status(text, kiln),
        1 => programs(text, kiln),
        2 => hold(text, kiln),
        3 => service(text, kiln),
        _ => fault(text, kiln),
    }
}

fn status(text: &mut Text<'_, impl Charset>, kiln: &Kiln) {
    text.write_row(0, Align::Center, "Firing");
    text.write_pair(1, "Chamber", kiln.degrees.followed_by(encode!("°C")));
    text.write_pair(2, "Power", kiln.power.followed_by('%'));
}

fn programs(text: &mut Text<'_, impl Charset>, kiln: &Kiln) {
    text.write_row(0, Align::Left, encode!("程序"));
    let hidden = text.width(kiln.program).saturating_sub(16);
    text.write_row_from(1, hidden, kiln.program);
    let value = kiln.minutes.followed_by(" min");
    text.write_pair(2, "Hold", value);
    text.set_position(2, text.columns_of(Align::Right, value).start - 1);
    text.write('>');
}

fn hold(text: &mut Text<'_, impl Charset>, kiln: &Kiln) {
    text.write_row(0, Align::Center, encode!("保温"));
    text.write_pair(1, encode!("剩余"), kiln.minutes.followed_by(encode!("分")));
    let door = if kiln.is_locked {
        encode!("锁定")
    } else {
        encode!("打开")
    };
    text.write_pair(2, encode!("炉门"), door);
}

fn service(text: &mut Text<'_, impl Charset>, kiln: &Kiln) {
    text.write_pair(0, "Firings", kiln.firings);
    text.write_pair(1, "Drift", kiln.drift);
    text.write_pair(2, "Lock", if kiln.is_locked { "on" } else { "off" });
    text.write_row(3, Align::Right, "page ".followed_by(kiln.power / 20));
}

fn fault(text: &mut Text<'_, impl Charset>, kiln: &Kiln) {
    text.write_row(0, Align::Center, encode!("故障").followed_by(kiln.power));
    text.write_pair(1, "Probe", kiln.probe);
    text.write_row(2, Align::Left, kiln.drift.followed_by(encode!("℃")));
    text.write_pair(3, encode!("确定"), "Back");
}
