//! Turns a PNG, JPEG, GIF or BMP into bytes for firmware, and shows how they will look.
//!
//! `cargo run --example image -- logo.png` writes `logo.bin` and `logo-preview.png` to the current
//! folder, and prints the lines that draw the picture. `--help` lists the options.

mod convert;
mod options;
#[path = "../support/mod.rs"]
mod support;

use std::{ffi::OsStr, fs, process::ExitCode};

use embedded_graphics::{
    image::{Image, ImageRaw},
    pixelcolor::BinaryColor,
    prelude::*,
};
use options::Options;
use st7920_display::{St7920, interface::Serial};

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> support::Outcome {
    let Some(Options { path, look }) = Options::parse(std::env::args_os().skip(1))? else {
        println!("{}", options::HELP);
        return Ok(());
    };
    let explain = |cause: String| format!("cannot read {}: {cause}", path.display());
    let file = fs::read(&path).map_err(|error| explain(error.to_string()))?;
    let packed = convert::convert(&file, look).map_err(explain)?;

    let name = path
        .file_stem()
        .map_or("logo".into(), OsStr::to_string_lossy);
    let output = format!("{name}.bin");
    if fs::canonicalize(&output).ok() == Some(fs::canonicalize(&path)?) {
        return Err(format!("{output} would be overwritten; give it another ending").into());
    }
    fs::write(&output, &packed.bytes).map_err(|error| format!("cannot write {output}: {error}"))?;

    let sim = support::panel();
    let mut lcd = St7920::shadowed(Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay()));
    let logo = ImageRaw::<BinaryColor>::new(&packed.bytes, packed.width);
    let Size { width, height } = logo.size();
    let Point { x, y } = Point::zero() + lcd.size().saturating_sub(logo.size()) / 2;
    lcd.show(&Image::new(&logo, Point::new(x, y)))?;
    support::run("image", &sim, &[], |_| Ok(()))?;
    support::finish(&format!("{name}-preview"), &sim, &[])?;

    println!(
        "wrote {output}: {width}×{height} dots in {} bytes",
        packed.bytes.len()
    );
    println!("Put it beside your source file, and draw it with these lines:\n");
    println!("use st7920_display::{{Bitmap, bitmap}};");
    println!("const LOGO: Bitmap = bitmap!(include_bytes!({output:?}), {width});");
    println!("lcd.show(&LOGO.at(Point::new({x}, {y})))?;");
    if logo.size().saturating_sub(lcd.size()) != Size::zero() {
        eprintln!("\nwarning: the picture is larger than 128×64, so the preview cuts it off");
    }
    if let Some(found) = packed.found_threshold {
        eprintln!(
            "\nnote: the default threshold left every dot the same, so this used --threshold {found}, \
             found from the picture. --invert swaps the dark and the light dots"
        );
    }
    if let Some(warning) = packed.warning {
        eprintln!("\nwarning: {warning}");
    }
    Ok(())
}
