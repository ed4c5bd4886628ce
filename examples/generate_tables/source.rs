//! The generated files.

#[path = "letters.rs"]
mod letters;
#[path = "roms.rs"]
mod roms;
#[path = "rust.rs"]
mod rust;

use rust::{HEADING, map};

/// The name and the text of each.
pub fn files() -> Vec<(&'static str, String)> {
    vec![
        ("gb2312.rs", table(&roms::gb2312())),
        ("big5.rs", table(&roms::big5())),
        (
            "compositions.rs",
            lone_map("COMPOSITIONS", &map(&letters::compositions(|_| true))),
        ),
        ("latin.rs", latin()),
        (
            "relatives.rs",
            lone_map("RELATIVES", &map(&letters::relatives())),
        ),
    ]
}

fn table(codes: &roms::Codes) -> String {
    let alikes = roms::look_alikes(codes);
    let compositions = letters::compositions(|c| codes.contains_key(&c) || alikes.contains_key(&c));
    format!(
        "{HEADING}use crate::text::table::{{Map, Table}};\n\n\
         pub(in crate::text) static TABLE: Table = Table {{\n    \
         codes: {},\n    alikes: {},\n    compositions: {},\n}};\n",
        map(codes),
        map(&alikes),
        map(&compositions),
    )
}

fn lone_map(name: &str, map: &str) -> String {
    format!(
        "{HEADING}use crate::text::table::Map;\n\npub(in crate::text) static {name}: Map =\n    {map};\n"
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
