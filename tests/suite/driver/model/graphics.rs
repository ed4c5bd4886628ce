//! How a drawing gets onto each kind of driver, and onto the reference.

use std::cell::Cell;

use embedded_graphics::{
    image::{Image, ImageRaw},
    pixelcolor::BinaryColor,
    prelude::*,
};
use st7920_display::{
    St7920,
    memory::{Buffered, Framed, Shadowed, TextOnly, Unframed},
};

use super::operations::Drawing;
use crate::support::{
    any_bus::AnyBus,
    area,
    reference::Dots,
    rig::{Kind, Lettered, LetteredTextOnly},
};

pub trait Modelled: Kind {
    const HAS_FONT: bool = false;

    fn draw<I>(_: &Drawing, _: &mut St7920<I, Self>) {}

    /// Sends graphics that the driver does not keep.
    fn send(_: &Dots, _: &mut St7920<AnyBus, Self>) {}
}

impl Modelled for Buffered {
    fn draw<I>(drawing: &Drawing, lcd: &mut St7920<I, Self>) {
        draw_on_driver(drawing, lcd);
    }
}

impl Modelled for Shadowed {
    fn draw<I>(drawing: &Drawing, lcd: &mut St7920<I, Self>) {
        draw_on_driver(drawing, lcd);
    }
}

impl Modelled for Lettered {
    const HAS_FONT: bool = true;

    fn draw<I>(drawing: &Drawing, lcd: &mut St7920<I, Self>) {
        draw_on_driver(drawing, lcd);
    }
}

impl Modelled for TextOnly {
    fn send(dots: &Dots, lcd: &mut St7920<AnyBus, Self>) {
        draw_banded(dots, lcd);
    }
}

impl Modelled for LetteredTextOnly {
    const HAS_FONT: bool = true;

    fn send(dots: &Dots, lcd: &mut St7920<AnyBus, Self>) {
        draw_banded(dots, lcd);
    }
}

fn draw_banded<M: Unframed>(dots: &Dots, lcd: &mut St7920<AnyBus, M>) {
    let picture = Picture::of(dots);
    lcd.draw_banded(|band| picture.draw(band)).unwrap();
}

/// The dark dots of the reference. It first draws a band that it then erases.
pub struct Picture {
    dots: Vec<Point>,
    /// From this drawing on, counted from 0, it leaves the band dark.
    changes_at: Cell<u32>,
}

impl Picture {
    pub fn of(dots: &Dots) -> Self {
        Self::changing(dots, u32::MAX)
    }

    pub fn changing(dots: &Dots, at: u32) -> Self {
        let mut dots = dots.clone();
        let points = dots.bounding_box().points();
        Self {
            dots: points.filter(|&at| *dots.at(at).unwrap()).collect(),
            changes_at: Cell::new(at),
        }
    }
}

impl Drawable for Picture {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        let band = area(10, self.dots.len() as i32 % 50, 70, 9);
        target.fill_solid(&band, BinaryColor::On)?;
        if let Some(later) = self.changes_at.get().checked_sub(1) {
            self.changes_at.set(later);
            target.fill_solid(&band, BinaryColor::Off)?;
        }
        target.draw_iter(self.dots.iter().map(|&at| Pixel(at, BinaryColor::On)))
    }
}

/// What `DrawTarget` alone can do of a drawing.
pub fn draw<D>(drawing: &Drawing, target: &mut D) -> Result<(), D::Error>
where
    D: DrawTarget<Color = BinaryColor>,
{
    use Drawing::*;
    match drawing {
        Pixels(dots) => target.draw_iter(dots.iter().map(|&(at, on)| Pixel(at, on.into()))),
        Fill(area, on) => target.fill_solid(area, (*on).into()),
        Colors(area, bits) => target.fill_contiguous(area, bits.iter().map(|&on| on.into())),
        Clear(on) => target.clear((*on).into()),
        Packed(at, width, data) => {
            Image::new(&ImageRaw::<BinaryColor>::new(data, *width), *at).draw(target)
        }
        Redraw(seed) => {
            target.clear(BinaryColor::Off)?;
            let noise = (0_u32..).map(|i| ((i ^ seed).wrapping_mul(0x9E37_79B9) >> 30 == 0).into());
            target.fill_contiguous(&area(0, 0, 60 + seed % 200, 128), noise)
        }
        Invert(_) | Scroll(_) => Ok(()),
    }
}

pub fn draw_on_driver<I, M: Framed>(drawing: &Drawing, lcd: &mut St7920<I, M>) {
    match *drawing {
        Drawing::Packed(at, width, ref data) => lcd.draw_packed(at, width, data),
        Drawing::Redraw(_) => lcd.redraw(|canvas| draw(drawing, canvas)).unwrap(),
        Drawing::Invert(area) => lcd.invert(&area),
        Drawing::Scroll(up @ ..0) => lcd.scroll_up(up.unsigned_abs()),
        Drawing::Scroll(down) => lcd.scroll_down(down.unsigned_abs()),
        _ => draw(drawing, lcd).unwrap(),
    }
}

pub fn draw_on_reference(drawing: &Drawing, dots: &mut Dots) {
    match *drawing {
        Drawing::Invert(area) => {
            for point in area.points() {
                dots.at(point).into_iter().for_each(|dot| *dot ^= true);
            }
        }
        Drawing::Scroll(down) => dots.scroll(down),
        _ => draw(drawing, dots).unwrap(),
    }
}
