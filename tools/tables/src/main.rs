//! Rewrites `src/text/tables`. Run it after changing `source.rs`.

mod source;

fn main() -> std::io::Result<()> {
    for (name, text) in source::files() {
        let path = format!("{}/src/text/tables/{name}", env!("CARGO_MANIFEST_DIR"));
        std::fs::write(&path, text)?;
        println!("wrote {path}");
    }
    Ok(())
}
