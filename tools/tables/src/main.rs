//! Rewrites `src/text/tables`. Run `cargo run` in this crate's folder after changing it.

mod letters;
mod roms;
mod rust;
mod source;

fn path_of(name: &str) -> String {
    format!(
        "{}/../../src/text/tables/{name}",
        env!("CARGO_MANIFEST_DIR")
    )
}

fn main() -> std::io::Result<()> {
    for (name, text) in source::files() {
        std::fs::write(path_of(name), text)?;
        println!("wrote {name}");
    }
    Ok(())
}

#[test]
fn the_tables_are_current() {
    for (name, text) in source::files() {
        let on_disk = std::fs::read_to_string(path_of(name)).unwrap();
        assert!(
            on_disk.replace("\r\n", "\n") == text,
            "run `cargo run` in tools/tables"
        );
    }
}
