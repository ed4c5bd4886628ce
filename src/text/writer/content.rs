//! The things that can be written as text.

use core::fmt;

use super::decoder::Decoder;
use crate::text::{Charset, Encoded, MaybeFont, decoding::numerals::Last, symbol::Sink};

/// Something that you can write as text. That is an [`Encoded`] constant, or anything that
/// implements [`Display`](fmt::Display), such as a `&str`, a [`Number`](crate::text::Number) or
/// `format_args!`.
///
/// You cannot implement this trait, so implement `Display` instead.
///
/// On AVR, the compiler gets `format_args!` and `write!` wrong at every other stack depth. Pass the
/// values themselves there, joined with [`Self::followed_by`]. Another crate's `Display` may use
/// `write!` too. That of avr-progmem's strings does, and they then show as `????`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not text",
    note = "pass anything that is `Display`; for bytes, use `write_bytes` if they are in the ROM's encoding, or a `Console` if they are UTF-8"
)]
pub trait Content: Sealed {
    /// Joins this and `next` into one piece of `Content`. With the half-width writer, that lets you
    /// put Chinese and numbers in one row and link no table.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// use st7920_display::{encode, text::{Align, Content}};
    ///
    /// let row = encode!("温度").followed_by(2150).followed_by(encode!("℃"));
    /// lcd.text().half_width().write_row(0, Align::Right, row);
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[0], "      温度2150℃");
    #[doc = doc_end!()]
    /// ```
    fn followed_by<N: Content>(self, next: N) -> Joined<Self, N>
    where
        Self: Sized,
    {
        Joined(self, next)
    }
}

/// Two pieces of [`Content`], from [`Content::followed_by`]. Users name it as `impl Content`.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Joined<A, B>(A, B);

#[diagnostic::do_not_recommend]
impl<T: fmt::Display> Content for T {}
impl Content for Encoded {}
impl Content for &Encoded {}
impl<A: Content, B: Content> Content for Joined<A, B> {}
impl<A: Content, B: Content> Content for &Joined<A, B> {}

pub trait Sealed {
    /// Whether it starts with UTF-8, which can continue the character before it.
    const STARTS_WITH_UTF8: bool;

    /// Decodes it, but may leave the last character held.
    fn push_to<C: Charset, F: MaybeFont>(&self, decoder: &mut Decoder<'_, C, F>);

    /// Passes on what `push_to` left held. `Encoded` leaves nothing, and so links no table.
    fn finish<C: Charset, F: MaybeFont>(_: &mut Decoder<'_, C, F>) {}
}

impl<T: fmt::Display> Sealed for T {
    const STARTS_WITH_UTF8: bool = true;

    fn push_to<C: Charset, F: MaybeFont>(&self, decoder: &mut Decoder<'_, C, F>) {
        decoder.push_display(self);
    }

    fn finish<C: Charset, F: MaybeFont>(decoder: &mut Decoder<'_, C, F>) {
        decoder.finish();
    }
}

impl Sealed for Encoded {
    const STARTS_WITH_UTF8: bool = false;

    fn push_to<C: Charset, F: MaybeFont>(&self, decoder: &mut Decoder<'_, C, F>) {
        decoder.push_encoded(*self);
    }
}

impl Sealed for &Encoded {
    const STARTS_WITH_UTF8: bool = false;

    fn push_to<C: Charset, F: MaybeFont>(&self, decoder: &mut Decoder<'_, C, F>) {
        Encoded::push_to(self, decoder);
    }
}

impl<A: Content, B: Content> Sealed for Joined<A, B> {
    const STARTS_WITH_UTF8: bool = A::STARTS_WITH_UTF8;

    fn push_to<C: Charset, F: MaybeFont>(&self, decoder: &mut Decoder<'_, C, F>) {
        self.0.push_to(decoder);
        if !B::STARTS_WITH_UTF8 {
            A::finish(decoder);
        }
        self.1.push_to(decoder);
    }

    fn finish<C: Charset, F: MaybeFont>(decoder: &mut Decoder<'_, C, F>) {
        B::finish(decoder);
    }
}

impl<A: Content, B: Content> Sealed for &Joined<A, B> {
    const STARTS_WITH_UTF8: bool = A::STARTS_WITH_UTF8;

    fn push_to<C: Charset, F: MaybeFont>(&self, decoder: &mut Decoder<'_, C, F>) {
        Joined::push_to(self, decoder);
    }

    fn finish<C: Charset, F: MaybeFont>(decoder: &mut Decoder<'_, C, F>) {
        B::finish(decoder);
    }
}

/// `Content` whose type is hidden, so that the code that takes it is compiled only once.
pub(crate) trait Source<C, F> {
    fn decode(&self, decoder: &mut Decoder<'_, C, F>);
}

impl<T: Content, C: Charset, F: MaybeFont> Source<C, F> for T {
    fn decode(&self, decoder: &mut Decoder<'_, C, F>) {
        self.push_to(decoder);
        T::finish(decoder);
    }
}

impl<C: Charset, F: MaybeFont> dyn Source<C, F> + '_ {
    /// Decodes the content from a fresh start, and returns what it ends with.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub fn feed(&self, font: &F, sink: &mut dyn Sink) -> Last {
        let mut decoder = Decoder::new(font, sink, Last::Other);
        self.decode(&mut decoder);
        decoder.last
    }
}
