//! Each way to use `encode!`, whose text an AVR must read from its flash.

use core::{
    hash::{Hash, Hasher},
    hint::black_box,
};

use st7920_display::{
    encode,
    text::{Align, Ascii, Content, Encoded, Text},
};

pub const SCREENS: u8 = 2;

const NAME: &str = "温度";
const IN_CONST: Encoded = encode!(NAME);
static IN_STATIC: [Encoded; 2] = [encode!("static"), encode!(Ascii, "")];

fn in_generic<T: Send + Sync>(_: T) -> Encoded {
    encode!(concat!("gen", "eric"))
}

struct Owner;

impl Owner {
    const NAME: &str = "温度";

    fn label() -> Encoded {
        encode!(Self::NAME)
    }
}

struct Total(u64);

impl Hasher for Total {
    fn write(&mut self, bytes: &[u8]) {
        self.0 += bytes.iter().map(|&byte| u64::from(byte)).sum::<u64>();
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

fn hash(text: Encoded) -> u64 {
    let mut total = Total(0);
    text.hash(&mut total);
    total.finish()
}

#[inline]
pub fn write(text: &mut Text<'_, Ascii>, screen: u8) {
    text.clear();
    let statics = black_box(&IN_STATIC);
    if screen == 0 {
        text.write_pair(0, IN_CONST, Owner::label());
        text.write_pair(1, statics[0].followed_by(statics[1]), in_generic(IN_CONST));
        text.write(encode!("a\tb\n\u{FDD0}1"));
        return;
    }
    let others = [
        encode!("温度"),
        Owner::label(),
        encode!("温差"),
        encode!("温"),
    ];
    for (row, other) in (0..).zip(black_box(others)) {
        let word = |is_same| {
            if is_same {
                encode!("same ")
            } else {
                encode!("other ")
            }
        };
        let words = word(other == IN_CONST).followed_by(word(hash(other) == hash(IN_CONST)));
        text.write_row(row, Align::Left, words);
    }
}
