//! The generated files.

use crate::{
    letters, roms,
    rust::{self, HEADING, map},
};

/// The name and the text of each.
pub fn files() -> Vec<(&'static str, String)> {
    vec![
        ("gb2312.rs", table(&roms::gb2312())),
        ("big5.rs", table(&roms::big5())),
        ("compositions.rs", for_fonts()),
        ("latin.rs", latin()),
        (
            "look_alikes.rs",
            lone_map("NEXT", &map(&roms::next_look_alike())),
        ),
        ("spellings.rs", spellings()),
        (
            "relatives.rs",
            lone_map("RELATIVES", &map(&letters::relatives())),
        ),
    ]
}

fn table(codes: &roms::Codes) -> String {
    let alikes = roms::look_alikes(codes);
    let is_shown = |c| codes.contains_key(&c) || alikes.contains_key(&c);
    format!(
        "{HEADING}use crate::text::decoding::table::{{Compositions, Map, Table}};\n\n\
         pub(in crate::text) static TABLE: Table = Table {{\n    \
         codes: {},\n    alikes: {},\n    compositions: {},\n}};\n",
        map(codes),
        map(&alikes),
        compositions(is_shown, Some(codes)),
    )
}

/// A font may have any character. It draws `°` in one cell, so that needs no joining.
fn for_fonts() -> String {
    format!(
        "{HEADING}use crate::text::decoding::table::{{Compositions, Map}};\n\n\
         pub(in crate::text) static COMPOSITIONS: Compositions = {};\n",
        compositions(|_| true, None)
    )
}

fn compositions(is_shown: impl Fn(char) -> bool, rom: Option<&roms::Codes>) -> String {
    let has_code = |c| rom.is_some_and(|codes| codes.contains_key(&c));
    let mut singletons = letters::singletons(&is_shown);
    // The rare ones beyond U+FFFF would take a ROM's table over 21 KiB.
    singletons.retain(|&c, _| !has_code(c) && (c <= '\u{FFFF}' || rom.is_none()));
    format!(
        "Compositions {{\n    pairs: {},\n    singletons: {},\n    \
         has_celsius: {},\n    has_fahrenheit: {},\n}}",
        map(&letters::pairs(&is_shown)),
        map(&singletons),
        has_code('℃'),
        has_code('℉'),
    )
}

fn lone_map(name: &str, map: &str) -> String {
    format!(
        "{HEADING}use crate::text::decoding::table::Map;\n\npub(in crate::text) static {name}: Map =\n    {map};\n"
    )
}

/// One string holds the spellings, with a space after each. A map gives the start of each.
fn spellings() -> String {
    let (mut text, mut starts) = (String::new(), roms::Codes::new());
    for (c, spelling) in letters::spellings() {
        let entry = spelling + " ";
        if !text.contains(&entry) {
            text += &entry;
        }
        starts.insert(c, text.find(&entry).expect("it was just added") as u16);
    }
    let entries: Vec<&str> = text.split_inclusive(' ').collect();
    let lines: Vec<String> = entries.chunks(24).map(|line| line.concat()).collect();
    format!(
        "{}\npub(in crate::text) static TEXT: &str = \"\\\n    {}\";\n",
        lone_map("STARTS", &map(&starts)),
        lines.join("\\\n    "),
    )
}

fn latin() -> String {
    let arms = [0x00, 0x01, 0x02, 0x1E].map(|page: u32| {
        let base = |low| letters::latin_base(char::from_u32(page << 8 | low as u32)?);
        let arms = rust::pairs(std::array::from_fn(base));
        format!("        0x{page:02x} => match low {{\n{arms}        }},\n")
    });
    format!(
        "{HEADING}/// The ASCII letter under a Latin one.\n\
         #[allow(clippy::match_overlapping_arm)] // So that each arm is one comparison.\n\
         pub(in crate::text) const fn base(c: u16) -> Option<u8> {{\n    \
         let [page, low] = c.to_be_bytes();\n    \
         let (even, odd) = match page {{\n{}        _ => return None,\n    }};\n    \
         Some(if low % 2 == 0 {{ even }} else {{ odd }})\n}}\n",
        arms.concat()
    )
}
