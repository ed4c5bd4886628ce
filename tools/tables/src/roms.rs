//! What the wide ROMs hold, from the WHATWG encodings, and what looks the same.

use std::{collections::BTreeMap, ops::RangeInclusive};

use encoding_rs::{BIG5, Encoding, GBK};
use unicode_normalization::UnicodeNormalization;

pub type Codes = BTreeMap<char, u16>;

/// The assigned parts of GB2312. GBK, which `encoding_rs` decodes, fills the gaps between them.
const GB2312_CODES: [RangeInclusive<u16>; 16] = [
    0xA1A1..=0xA1FE,
    0xA2B1..=0xA2E2,
    0xA2E5..=0xA2EE,
    0xA2F1..=0xA2FC,
    0xA3A1..=0xA3FE,
    0xA4A1..=0xA4F3,
    0xA5A1..=0xA5F6,
    0xA6A1..=0xA6B8,
    0xA6C1..=0xA6D8,
    0xA7A1..=0xA7C1,
    0xA7D1..=0xA7F1,
    0xA8A1..=0xA8BA,
    0xA8C5..=0xA8E9,
    0xA9A4..=0xA9EF,
    0xB0A1..=0xD7F9,
    0xD8A1..=0xF7FE,
];

/// Standard Big5 up to the end of the ROM. Vendors disagree about what is in the gaps.
const BIG5_CODES: [RangeInclusive<u16>; 3] = [0xA140..=0xA3BF, 0xA440..=0xC67E, 0xC940..=0xD75F];

/// Characters that people take for one another. Those that a ROM lacks show as the first of
/// their group that it has.
const LOOK_ALIKES: [&str; 32] = [
    "\u{B7}\u{30FB}\u{2027}\u{2219}\u{22C5}", // middle dots
    "\u{2014}\u{2015}\u{30FC}",               // dashes
    "\u{FF5E}\u{301C}\u{223C}",               // wave dashes
    "\u{2016}\u{2225}",                       // double bars
    "\u{3BC}\u{B5}",                          // mu and micro
    "\u{394}\u{2206}",                        // delta and increment
    "￥¥",
    "￠¢",
    "￡£",
    "￣¯‾",
    "°º˚",
    "…⋯",
    "○〇◯⚪",
    "●⚫⬤",
    "□☐◻⬜",
    "■◼⬛",
    "★⭐",
    "×✕✖⨯",
    "√✓✔",
    "≤≦⩽",
    "≥≧⩾",
    "〈⟨",
    "〉⟩",
    "《«⟪",
    "》»⟫",
    "→➡➔",
    "←⬅",
    "↑⬆",
    "↓⬇",
    "⊙☉",
    "\u{2018}\u{2BB}",
    "\u{3A3}\u{2211}",
];

/// Blocks whose compatibility forms look the same as the characters they stand for: radicals
/// (which text copied from a PDF is full of), small punctuation, and half-width kana.
const COMPATIBILITY_FORMS: [RangeInclusive<char>; 3] = [
    '\u{2E80}'..='\u{2FDF}',
    '\u{FE50}'..='\u{FE6F}',
    '\u{FF61}'..='\u{FF9D}',
];

pub fn gb2312() -> Codes {
    codes(GBK, &GB2312_CODES, 0xA1)
}

pub fn big5() -> Codes {
    codes(BIG5, &BIG5_CODES, 0x40)
}

fn codes(encoding: &'static Encoding, ranges: &[RangeInclusive<u16>], first_trail: u8) -> Codes {
    let mut rom = BTreeMap::new();
    for code in ranges.iter().cloned().flatten() {
        let bytes = code.to_be_bytes();
        let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes);
        if let (Some(text), true) = (text, bytes[1] >= first_trail) {
            let c = text.chars().next().expect("a code is one character");
            // Big5 has two codes for some ideographs; the one among the ideographs wins.
            if !rom.contains_key(&c) || rom[&c] < 0xA440 && c >= '\u{4E00}' {
                rom.insert(c, code);
            }
        }
    }
    rom
}

/// The characters that a ROM lacks, but has something for that looks the same.
pub fn look_alikes(rom: &Codes) -> Codes {
    let mut codes = rom.clone();
    for group in LOOK_ALIKES {
        if let Some(&code) = group.chars().find_map(|c| codes.get(&c)) {
            for c in group.chars() {
                codes.entry(c).or_insert(code);
            }
        }
    }
    for c in COMPATIBILITY_FORMS.into_iter().flatten() {
        if let [same] = Vec::from_iter(c.nfkc())[..] {
            let full_width = char::from_u32(u32::from(same) + 0xFEE0).filter(|_| same.is_ascii());
            let small_form = full_width.filter(|_| c >= '\u{FE50}');
            if let Some(&code) = codes.get(&small_form.unwrap_or(same)) {
                codes.entry(c).or_insert(code);
            }
        }
    }
    codes.retain(|c, _| !rom.contains_key(c));
    codes
}

/// For each character that has look-alikes, the next in its group. The last leads to the first.
pub fn next_look_alike() -> Codes {
    let ring = |group: &'static str| group.chars().zip(group.chars().cycle().skip(1));
    let pairs = LOOK_ALIKES.into_iter().flat_map(ring);
    pairs.map(|(c, next)| (c, next as u16)).collect()
}
