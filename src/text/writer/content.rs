//! The things that can be written as text.

use core::{
    fmt::{self, Write},
    marker::PhantomData,
};

use crate::text::{
    Charset, Encoded, Glyph, MaybeFont,
    decoding::{
        cluster::{Cluster, next_char},
        decode::nearest,
    },
    symbol::Symbol,
};

/// Something that you can write as text. That is an [`Encoded`] constant, or anything that
/// implements [`Display`](fmt::Display), such as a `&str`, a number or `format_args!`.
///
/// You cannot implement this trait, so implement `Display` instead.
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

/// Takes each symbol of a text, with the font's picture if that lies over it.
pub trait Sink: FnMut(Symbol, Option<&Glyph>) {}

impl<S: FnMut(Symbol, Option<&Glyph>)> Sink for S {}

pub trait Sealed {
    /// Whether it starts with UTF-8, which can continue the character before it.
    const STARTS_WITH_UTF8: bool;

    /// Decodes it, but may leave the last character held.
    fn push_to<C: Charset, F: MaybeFont>(&self, decoder: &mut Decoder<'_, C, F, impl Sink>);

    /// Passes on what `push_to` left held. `Encoded` leaves nothing, and so links no table.
    fn finish<C: Charset, F: MaybeFont>(_: &mut Decoder<'_, C, F, impl Sink>) {}

    fn feed<C: Charset, F: MaybeFont>(&self, font: &F, sink: impl Sink) {
        let mut decoder = Decoder::<C, F, _>::new(font, sink);
        self.push_to(&mut decoder);
        Self::finish(&mut decoder);
    }
}

impl<T: fmt::Display> Sealed for T {
    const STARTS_WITH_UTF8: bool = true;

    fn push_to<C: Charset, F: MaybeFont>(&self, decoder: &mut Decoder<'_, C, F, impl Sink>) {
        // The decoder never fails. If `fmt` itself does, what it wrote until then stands.
        let _ = crate::format::display(decoder, self);
    }

    fn finish<C: Charset, F: MaybeFont>(decoder: &mut Decoder<'_, C, F, impl Sink>) {
        decoder.finish();
    }
}

impl Sealed for Encoded {
    const STARTS_WITH_UTF8: bool = false;

    fn push_to<C: Charset, F: MaybeFont>(&self, decoder: &mut Decoder<'_, C, F, impl Sink>) {
        self.for_each_symbol(|symbol| (decoder.sink)(symbol, None));
    }
}

impl Sealed for &Encoded {
    const STARTS_WITH_UTF8: bool = false;

    fn push_to<C: Charset, F: MaybeFont>(&self, decoder: &mut Decoder<'_, C, F, impl Sink>) {
        Encoded::push_to(self, decoder);
    }
}

impl<A: Content, B: Content> Sealed for Joined<A, B> {
    const STARTS_WITH_UTF8: bool = A::STARTS_WITH_UTF8;

    fn push_to<C: Charset, F: MaybeFont>(&self, decoder: &mut Decoder<'_, C, F, impl Sink>) {
        self.0.push_to(decoder);
        if !B::STARTS_WITH_UTF8 {
            A::finish(decoder);
        }
        self.1.push_to(decoder);
    }

    fn finish<C: Charset, F: MaybeFont>(decoder: &mut Decoder<'_, C, F, impl Sink>) {
        B::finish(decoder);
    }
}

impl<A: Content, B: Content> Sealed for &Joined<A, B> {
    const STARTS_WITH_UTF8: bool = A::STARTS_WITH_UTF8;

    fn push_to<C: Charset, F: MaybeFont>(&self, decoder: &mut Decoder<'_, C, F, impl Sink>) {
        Joined::push_to(self, decoder);
    }

    fn finish<C: Charset, F: MaybeFont>(decoder: &mut Decoder<'_, C, F, impl Sink>) {
        B::finish(decoder);
    }
}

/// Turns UTF-8 into symbols. It holds the last character back until `finish`, because the next
/// piece of text may change it.
#[derive(Debug)]
pub struct Decoder<'a, C, F, S> {
    font: &'a F,
    sink: S,
    held: Option<Cluster>,
    charset: PhantomData<C>,
}

impl<'a, C: Charset, F: MaybeFont, S: Sink> Decoder<'a, C, F, S> {
    pub(crate) const fn new(font: &'a F, sink: S) -> Self {
        Self {
            font,
            sink,
            held: None,
            charset: PhantomData,
        }
    }

    /// Starts with a character that was taken back from the cells.
    pub(super) const fn holding(mut self, held: Option<Cluster>) -> Self {
        self.held = held;
        self
    }

    pub(super) fn push_str(&mut self, text: &str) {
        let mut text = text.as_bytes();
        while let Some(c) = next_char(&mut text) {
            self.push(c);
        }
    }

    fn push(&mut self, c: char) {
        let compositions = F::compositions::<C>();
        if !(self.held.as_mut()).is_some_and(|held| held.absorb(c, compositions)) {
            self.finish();
            self.held = Some(Cluster::of(c, compositions));
        }
    }

    pub(super) fn finish(&mut self) {
        if let Some(cluster) = self.held.take() {
            feed_cluster::<C, F>(cluster, self.font, &mut self.sink);
        }
    }
}

impl<C: Charset, F: MaybeFont, S: Sink> Write for Decoder<'_, C, F, S> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text);
        Ok(())
    }

    fn write_char(&mut self, c: char) -> fmt::Result {
        self.push(c);
        Ok(())
    }
}

pub(crate) fn feed_cluster<C: Charset, F: MaybeFont>(
    cluster: Cluster,
    font: &F,
    mut sink: impl Sink,
) {
    const {
        assert!(
            !(cfg!(target_arch = "avr") && C::TABLE.is_some()),
            "an AVR has no RAM for the table that this writer needs: write through \
             `lcd.text().half_width()`, with Chinese as `encode!(\"…\")` or `write_bytes`"
        );
    }
    match font.picture::<C>(cluster.character) {
        Some((cells, picture)) => sink(cells, Some(&picture)),
        None => {
            let [first, second] = nearest::<C>(cluster);
            sink(first, None);
            sink(second, None);
        }
    }
}
