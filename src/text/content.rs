//! The things that can be written as text.

use core::{
    fmt::{self, Write},
    marker::PhantomData,
};

use super::{
    Charset, Encoded,
    cluster::Cluster,
    decode::{compositions, nearest},
    symbol::Symbol,
};

/// Something to write: anything that is [`Display`](fmt::Display), such as a `&str`, a number or
/// `format_args!`, or an [`Encoded`] constant. The trait is sealed.
pub trait Content: Sealed {}

impl<T: fmt::Display> Content for T {}
impl Content for Encoded {}
impl Content for &Encoded {}

pub trait Sealed {
    fn feed<C: Charset>(&self, sink: impl FnMut(Symbol));
}

impl<T: fmt::Display> Sealed for T {
    fn feed<C: Charset>(&self, sink: impl FnMut(Symbol)) {
        // The sink never fails. If `fmt` itself does, what it wrote until then stands.
        let _ = write!(Decoder::<C, _>(sink, PhantomData), "{self}");
    }
}

impl Sealed for Encoded {
    fn feed<C: Charset>(&self, sink: impl FnMut(Symbol)) {
        self.for_each_symbol(sink);
    }
}

impl Sealed for &Encoded {
    fn feed<C: Charset>(&self, sink: impl FnMut(Symbol)) {
        self.for_each_symbol(sink);
    }
}

/// Decodes a string, with the nearest there is for each character that no ROM has.
pub(super) fn feed_str<C: Charset>(text: &str, mut sink: impl FnMut(Symbol)) {
    let mut text = text.as_bytes();
    while let Some(cluster) = Cluster::take(&mut text, compositions::<C>()) {
        nearest::<C>(cluster).into_iter().for_each(&mut sink);
    }
}

struct Decoder<C, F>(F, PhantomData<C>);

impl<C: Charset, F: FnMut(Symbol)> Write for Decoder<C, F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        feed_str::<C>(text, &mut self.0);
        Ok(())
    }
}
