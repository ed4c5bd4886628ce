//! Turning text into symbols, with the ROM's characters and the font's.

use core::{fmt, marker::PhantomData};

use crate::{
    format,
    text::{
        Charset, Encoded, MaybeFont,
        decoding::{
            cluster::{Cluster, next_char},
            decode::nearest,
        },
        symbol::Sink,
    },
};

/// Turns UTF-8 into symbols. It holds the last character back until `finish`, because the next
/// piece of text may change it.
#[allow(missing_debug_implementations)] // Only sealed traits name it.
pub struct Decoder<'a, C, F> {
    font: &'a F,
    sink: &'a mut dyn Sink,
    held: Option<Cluster>,
    charset: PhantomData<C>,
}

impl<'a, C: Charset, F: MaybeFont> Decoder<'a, C, F> {
    pub(crate) const fn new(font: &'a F, sink: &'a mut dyn Sink) -> Self {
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

    pub(super) fn push_encoded(&mut self, text: Encoded) {
        text.for_each_symbol(|symbol| self.sink.put(symbol, None));
    }

    pub(super) fn push_display(&mut self, text: &dyn fmt::Display) {
        // The decoder never fails. If `fmt` itself does, what it wrote until then stands.
        let _ = format::display(self, text);
    }

    pub(super) fn push_str(&mut self, text: &str) {
        let mut text = text.as_bytes();
        while let Some(c) = next_char(&mut text) {
            self.push(c);
        }
    }

    fn push(&mut self, c: char) {
        if C::IS_ASCII {
            // Nothing can change the character, so it need not be held.
            return self.show(Cluster::of(c, None));
        }
        let compositions = F::compositions::<C>();
        if !(self.held.as_mut()).is_some_and(|held| held.absorb::<C>(c, compositions)) {
            self.finish();
            self.held = Some(Cluster::of(c, compositions));
        }
    }

    pub(super) fn finish(&mut self) {
        if let Some(cluster) = self.held.take().filter(|_| !C::IS_ASCII) {
            self.show(cluster);
        }
    }

    /// Passes on the symbols that show a cluster.
    pub(crate) fn show(&mut self, cluster: Cluster) {
        const {
            assert!(
                !(cfg!(target_arch = "avr") && C::TABLE.is_some()),
                "an AVR has no RAM for the table that this writer needs: write through \
                 `lcd.text().half_width()`, with Chinese as `encode!(\"…\")` or `write_bytes`"
            );
        }
        match self.font.picture::<C>(cluster.character) {
            Some((cells, picture)) => self.sink.put(cells, Some(&picture)),
            None => {
                let [first, second] = nearest::<C>(cluster);
                self.sink.put(first, None);
                self.sink.put(second, None);
            }
        }
    }
}

impl<C: Charset, F: MaybeFont> fmt::Write for Decoder<'_, C, F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text);
        Ok(())
    }

    fn write_char(&mut self, c: char) -> fmt::Result {
        self.push(c);
        Ok(())
    }
}
