//! What [`assert_glass!`](crate::assert_glass) expands to. Not part of the API.

use std::{
    boxed::Box,
    format, println,
    string::{String, ToString},
    vec::Vec,
};

pub use insta;
use insta::{Comparator, Settings, Snapshot};

use super::glass::HALF_BLOCKS;
use crate::sim::Simulator;

/// Compares a simulator's text rows and glass with a snapshot that [insta](https://insta.rs) keeps
/// in `snapshots/`, beside the test. A name may come first, as with `insta::assert_snapshot!`.
///
/// A failure shows the stored screen, the new one, and the dots that differ. To store the new one,
/// run `INSTA_UPDATE=always cargo test`, or `cargo insta review`.
///
/// ```no_run
/// let sim = st7920_display::sim::Simulator::new();
/// sim.set_rom_glyphs(true);
/// // Draw and flush, and then:
/// st7920_display::assert_glass!(sim);
/// st7920_display::assert_glass!("after_a_key", sim);
/// ```
#[macro_export]
macro_rules! assert_glass {
    ($name:expr, $sim:expr $(,)?) => {{
        let _scope = $crate::sim::snapshot::settings().bind_to_scope();
        $crate::sim::snapshot::insta::assert_snapshot!($name, $crate::sim::snapshot::of(&$sim));
    }};
    ($sim:expr $(,)?) => {
        $crate::assert_glass!(::core::option::Option::None::<&str>, $sim)
    };
}

/// The stored format: each text row in quotes, and then the picture.
pub fn of(sim: &Simulator) -> String {
    let rows: Vec<String> = sim
        .text()
        .iter()
        .map(|row| format!("\"{row}\"\n"))
        .collect();
    rows.concat() + &sim.glass().to_terminal()
}

/// The caller's settings, with a comparison that explains itself.
pub fn settings() -> Settings {
    let mut settings = Settings::clone_current();
    settings.set_comparator(Box::new(Explaining));
    settings.set_omit_expression(true);
    settings
}

struct Explaining;

impl Comparator for Explaining {
    fn matches(&self, stored: &Snapshot, new: &Snapshot) -> bool {
        let text = |snapshot: &Snapshot| snapshot.as_text().map(ToString::to_string);
        let (stored, new) = (
            text(stored).unwrap_or_default(),
            text(new).unwrap_or_default(),
        );
        if stored != new {
            println!(
                "Stored:\n{stored}\nNew:\n{new}\n{}",
                difference(&stored, &new)
            );
            println!("To store the new one: INSTA_UPDATE=always cargo test");
        }
        stored == new
    }

    fn dyn_clone(&self) -> Box<dyn Comparator> {
        Box::new(Self)
    }
}

/// The text rows that differ, and a picture of the dots that do.
fn difference(stored: &str, new: &str) -> String {
    let dots = |c| HALF_BLOCKS.iter().position(|&block| block == c);
    let differing = |(old, new)| {
        dots(old)
            .zip(dots(new))
            .map_or(new, |(a, b)| HALF_BLOCKS[a ^ b])
    };
    let mut report = String::from("Differences:");
    for (row, (old, new)) in stored.lines().zip(new.lines()).enumerate() {
        if !new.starts_with('"') {
            report.push('\n');
            report.extend(old.chars().zip(new.chars()).map(differing));
        } else if old != new {
            report += &format!("\ntext row {row}: {old} is now {new}");
        }
    }
    report
}
