//! The things that can be written as text.

use core::{
    fmt::{self, Write},
    marker::PhantomData,
};

use super::{
    Charset, Encoded, Glyph, MaybeFont, cluster::Cluster, decode::nearest, symbol::Symbol,
};

/// Something to write: anything that is [`Display`](fmt::Display), such as a `&str`, a number or
/// `format_args!`, or an [`Encoded`] constant. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not text",
    note = "pass anything that is `Display`; for bytes, use `write_bytes` if they are in the ROM's encoding, or a `Console` if they are UTF-8"
)]
pub trait Content: Sealed {
    /// This and then `next`, as one piece of text. With the half-width writer, it puts Chinese and
    /// numbers in one row and links no table.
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

/// Two pieces of [`Content`], from [`Content::followed_by`].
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
    fn feed<C: Charset, F: MaybeFont>(&self, font: &F, sink: impl Sink);
}

impl<T: fmt::Display> Sealed for T {
    fn feed<C: Charset, F: MaybeFont>(&self, font: &F, sink: impl Sink) {
        // The sink never fails. If `fmt` itself does, what it wrote until then stands.
        let _ = write!(Decoder::<C, _, _>(font, sink, PhantomData), "{self}");
    }
}

impl Sealed for Encoded {
    fn feed<C: Charset, F: MaybeFont>(&self, _: &F, mut sink: impl Sink) {
        self.for_each_symbol(|symbol| sink(symbol, None));
    }
}

impl Sealed for &Encoded {
    fn feed<C: Charset, F: MaybeFont>(&self, font: &F, sink: impl Sink) {
        Encoded::feed::<C, F>(self, font, sink);
    }
}

impl<A: Content, B: Content> Sealed for Joined<A, B> {
    fn feed<C: Charset, F: MaybeFont>(&self, font: &F, mut sink: impl Sink) {
        self.0.feed::<C, F>(font, &mut sink);
        self.1.feed::<C, F>(font, &mut sink);
    }
}

impl<A: Content, B: Content> Sealed for &Joined<A, B> {
    fn feed<C: Charset, F: MaybeFont>(&self, font: &F, sink: impl Sink) {
        Joined::feed::<C, F>(self, font, sink);
    }
}

pub(super) fn feed_str<C: Charset, F: MaybeFont>(text: &str, font: &F, mut sink: impl Sink) {
    let mut text = text.as_bytes();
    while let Some(cluster) = Cluster::take(&mut text, F::compositions::<C>()) {
        feed_cluster::<C, F>(cluster, font, &mut sink);
    }
}

pub(super) fn feed_cluster<C: Charset, F: MaybeFont>(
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
        None => (nearest::<C>(cluster).into_iter()).for_each(|symbol| sink(symbol, None)),
    }
}

struct Decoder<'a, C, F, S>(&'a F, S, PhantomData<C>);

impl<C: Charset, F: MaybeFont, S: Sink> Write for Decoder<'_, C, F, S> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        feed_str::<C, F>(text, self.0, &mut self.1);
        Ok(())
    }
}
