//! Checks that the guide shows these programs and figures, and no others.

const GUIDE: &str = include_str!("../../docs/guide.md");

/// The files that the guide shows whole, in its order.
const PROGRAMS: [&str; 15] = [
    "boards/pico/src/main.rs",
    "guide/ui/src/status.rs",
    "guide/ui/examples/preview.rs",
    "guide/ui/src/menu.rs",
    "guide/ui/src/table.rs",
    "guide/ui/src/reading.rs",
    "guide/ui/src/meter.rs",
    "guide/ui/src/logo.rs",
    "guide/ui/src/log.rs",
    "boards/pico/examples/keeping/lcd.rs",
    "boards/pico/examples/keeping/in_a_struct.rs",
    "boards/pico/examples/keeping/in_a_static.rs",
    "boards/pico/examples/keeping/in_a_mutex.rs",
    "guide/ui/src/chinese.rs",
    "guide/ui/tests/status.rs",
];

fn read(path: &str) -> String {
    let path = format!("{}/examples/{path}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// The guide's code blocks in one language.
fn blocks(language: &str) -> Vec<&'static str> {
    let fenced = GUIDE.split("```").skip(1).step_by(2);
    fenced
        .filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'))
        .collect()
}

/// Panics unless the guide has these words, wherever its lines break.
pub fn says(words: &str) {
    let guide = GUIDE.replace('\n', " ");
    assert!(guide.contains(words), "docs/guide.md lacks: {words}");
}

pub fn check() {
    let programs = blocks("rust");
    assert_eq!(programs.len(), PROGRAMS.len());
    for (block, path) in programs.iter().zip(PROGRAMS) {
        assert_eq!(*block, read(path), "the guide differs from {path}");
    }
    assert_eq!(blocks("text"), [read("boards/pico/memory.x")]);

    let main_loop = blocks("rust,ignore").concat().replace('\n', "\n        ");
    assert!(read("meter.rs").contains(main_loop.trim_end()) && main_loop.contains("show_step"));

    let [firmware, config, ui, keeping] = blocks("toml")[..] else {
        panic!("the guide has a TOML block that nothing checks");
    };
    let manifest = read("boards/pico/Cargo.toml").replace("../../..", "../st7920-display");
    assert!(manifest.starts_with(firmware), "{firmware}");
    assert!(manifest.contains(keeping), "{keeping}");
    assert_eq!(
        ui,
        read("guide/ui/Cargo.toml").replace("../../..", "../st7920-display")
    );
    assert_eq!(config, read("boards/pico/.cargo/config.toml"));

    let start = programs[0].find("let mut lcd").unwrap();
    let end = programs[0].find("// The pins").unwrap();
    assert!(include_str!("screens.rs").contains(&programs[0][start..end]));
}
