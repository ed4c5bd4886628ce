//! Every way to draw, write and flush, on unknown input. It links only if none can panic.

#![no_std]
#![no_main]

use core::{convert::Infallible, fmt::Write, hint::black_box};

use cortex_m0::{Hal, plot, unknown};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use st7920_display::{
    Instruction, Mirrored, SmallText, St7920, TestPattern, VerticalBytes, Xbm, bitmap, check_panel,
    encode,
    interface::{Interface, Serial, Stopwatch},
    memory::{Framed, Memory, Unframed},
    menu::{Input, Menu},
    text::{Console, Encoded, Font, Glyph, GlyphSlot, Number},
};

cortex_m0::forbid_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = || {
        let bus = Serial::new(Hal, Hal, Hal).with_clock_hz(unknown());
        bus.with_timing(unknown())
    };
    let timed = Serial::new(Hal, Hal, Stopwatch::new(unknown, unknown()));
    let mut buffered = St7920::with_panel(bus(), unknown());
    let mut lettered = St7920::shadowed_with_panel(timed, unknown()).with_font(AnyFont);
    let mut text_only = St7920::text_only_with_panel(bus(), unknown());
    let _ = check_panel(&mut bus(), &mut Hal, |_| ());
    loop {
        draw(black_box(&mut buffered));
        draw(black_box(&mut lettered));
        draw_unframed(black_box(&mut text_only));
        spell(Number::rounded(unknown(), unknown()));
        spell(Number::from(unknown::<i32>()));
    }
}

fn spell(number: Number) {
    let number = number.decimals(unknown()).zero_padded(unknown());
    for c in black_box(number.width(unknown())).chars() {
        black_box(c);
    }
}

struct AnyFont;

impl Font for AnyFont {
    fn draw<D>(&self, _: char, target: &mut D) -> Option<u32>
    where
        D: DrawTarget<Color = BinaryColor, Error = Infallible>,
    {
        plot(target);
        unknown()
    }
}

fn paint(target: &mut impl DrawTarget<Color = BinaryColor, Error = Infallible>) {
    plot(target);
    let Ok(()) = target.fill_solid(&unknown(), unknown());
    let colors: &[BinaryColor] = unknown();
    let Ok(()) = target.fill_contiguous(&unknown(), colors.iter().copied());
    let Ok(()) = Xbm::new(unknown(), unknown()).draw_sub_image(target, &unknown());
    let Ok(()) = VerticalBytes::new(unknown(), unknown()).draw_sub_image(target, &unknown());
}

fn draw<I: Interface, M: Framed>(lcd: &mut St7920<I, M>) {
    paint(lcd);
    paint(&mut Mirrored(&mut *lcd));
    let Ok(()) = lcd.redraw(|canvas| TestPattern.draw(canvas));
    lcd.draw_packed(unknown(), unknown(), unknown());
    lcd.invert(&unknown());
    lcd.scroll_up(unknown());
    lcd.scroll_down(unknown());
    black_box(lcd.pixel(unknown()));
    write(lcd);
    control(lcd);
}

struct AnyPicture;

impl Drawable for AnyPicture {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        let colors: &[BinaryColor] = unknown();
        target.draw_iter([Pixel(unknown(), unknown())])?;
        target.fill_solid(&unknown(), unknown())?;
        black_box(bitmap!(&[0xA5], 8)).at(unknown()).draw(target)?;
        unknown::<Menu>().draw(target)?;
        let letters = SmallText::new(unknown(), black_box(encode!("°C")));
        letters.aligned(unknown()).scaled(unknown()).draw(target)?;
        target.fill_contiguous(&unknown(), colors.iter().copied())
    }
}

fn draw_unframed<I: Interface, M: Unframed>(lcd: &mut St7920<I, M>) {
    let _ = lcd.show(&AnyPicture);
    let _ = lcd.draw_banded_in(&unknown(), |band| {
        paint(band);
        band.draw_packed(unknown(), unknown(), unknown());
        black_box(band.touches(&unknown()));
    });
    write(lcd);
    control(lcd);
}

fn write<I, M: Memory>(lcd: &mut St7920<I, M>) {
    let mut text = lcd.text();
    text.set_position(unknown(), unknown());
    text.clear_row(unknown());
    text.scroll_rows(unknown());
    let _ = text.write_str(unknown());
    let _ = black_box(text.write_strict(unknown()));
    let _ = black_box(text.write_bytes(unknown()));
    let encoded = || black_box(encode!("温度"));
    text.write_row(unknown(), unknown(), encoded());
    text.write_row_from(unknown(), unknown(), encoded());
    black_box(text.columns_of(unknown(), encoded()));
    text.write_pair(unknown(), encoded(), encoded());
    text.write_wrapped(encoded());
    unknown::<Menu>().update(&mut text, black_box(Input::Tick), |items| {
        let (low, high, names) = (unknown::<i32>(), unknown(), [encoded(); 2]);
        items.number(encoded(), &mut unknown(), low..=high, unknown(), |_| {
            encoded()
        });
        items.choice(encoded(), &mut unknown(), unknown::<&[Encoded]>());
        items.submenu(encoded(), |items| {
            items.back(encoded());
            items.confirm(encoded(), &names);
        });
    });
    black_box(Console::new()).feed(&mut text, unknown());
    let _ = text.big5().write_str(unknown());
    let _ = lcd.text().ascii().write_str(unknown());
}

fn control<I: Interface, M: Memory>(lcd: &mut St7920<I, M>) {
    let mut glyph = Glyph::new();
    plot(&mut glyph);
    lcd.set_glyph(black_box(GlyphSlot::A), &glyph);
    lcd.set_rotation(unknown());
    black_box(lcd.cell_area(unknown(), unknown::<u8>()..unknown()));
    lcd.show_cursor(unknown(), unknown(), unknown());
    lcd.set_highlight(unknown());
    lcd.set_line_reversed(unknown(), unknown());
    lcd.set_text_shift(unknown());
    lcd.set_self_healing(unknown());
    lcd.set_emulator_mode(unknown());
    let _ = lcd.show(&TestPattern);
    lcd.invalidate();
    black_box(lcd.pending_cost());
    let _ = black_box(lcd.flush_step(unknown()));
    let _ = black_box(lcd.show_step(&AnyPicture, unknown()));
    let _ = lcd.send(black_box(Instruction::Home));
    let _ = lcd.reset(&mut Hal);
    let _ = lcd.init();
    lcd.clear_screen();
    let _ = lcd.flush();
}
