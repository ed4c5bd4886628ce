//! Turning text into symbols, with the ROM's characters and the font's.

use core::{fmt, marker::PhantomData};

use crate::{
    format,
    text::{
        Charset, Encoded, MaybeFont,
        decoding::{
            cluster::{Cluster, next_char},
            decode::{alike, exact, relative, spelling},
            half_width::stand_in,
            numerals::{Last, quarters, script},
        },
        symbol::{Sink, Symbol, UNKNOWN},
    },
};

/// Turns UTF-8 into symbols. It holds the last character back until `finish`, because the next
/// piece of text may change it.
#[allow(missing_debug_implementations)] // Only sealed traits name it.
pub struct Decoder<'a, C, F> {
    font: &'a F,
    sink: &'a mut dyn Sink,
    held: Option<Cluster>,
    pub(crate) last: Last,
    charset: PhantomData<C>,
}

impl<'a, C: Charset, F: MaybeFont> Decoder<'a, C, F> {
    pub(crate) const fn new(font: &'a F, sink: &'a mut dyn Sink, last: Last) -> Self {
        Self {
            font,
            sink,
            held: None,
            last,
            charset: PhantomData,
        }
    }

    /// Starts with a character that was taken back from the cells.
    pub(super) const fn holding(mut self, held: Option<Cluster>) -> Self {
        self.held = held;
        self
    }

    #[inline(never)] // Or else each type of content has a copy.
    pub(super) fn push_encoded(&mut self, text: Encoded) {
        let mut index = 0;
        while let Some(symbol) = text.next_symbol(&mut index) {
            self.emit_plain(symbol);
        }
    }

    #[inline(never)] // Or else each type of content has a copy.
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
            self.show(Cluster::of(c, None));
            return;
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

    /// Passes on the symbols that show a cluster, and returns whether they show it as it is.
    pub(crate) fn show(&mut self, cluster: Cluster) -> bool {
        const {
            assert!(
                !(cfg!(target_arch = "avr") && C::TABLE.is_some()),
                "an AVR has no RAM for the table that this writer needs: write through \
                 `lcd.text().ascii()`, with Chinese and signs such as °C in `encode!(\"…\")`"
            );
        }
        let c = cluster.character;
        if C::IS_ASCII {
            let symbol = exact::<C>(c);
            self.emit_plain(
                symbol.unwrap_or_else(|| self.sink.stand_in(u16::try_from(c).unwrap_or(0))),
            );
            return symbol.is_some();
        }
        let Some((cells, picture)) = self.font.picture::<C>(c, self.last) else {
            return self.spell(cluster);
        };
        self.sink.put(cells, Some(&picture));
        self.last = match script(c) {
            Some((Last::Superscript, _)) => Last::Raised,
            _ => Last::Other,
        };
        !cluster.has_lost_accent
    }

    /// Does what `show` does, with the ROMs alone. The last resort is `?`.
    fn spell(&mut self, cluster: Cluster) -> bool {
        let c = cluster.character;
        // A Latin letter keeps all its accents or none, so that the order of its marks does not
        // matter.
        let is_bare = cluster.has_lost_accent && stand_in(c).is_some();
        if let Some(symbol) = alike::<C>(c).filter(|_| !is_bare) {
            self.emit(symbol);
            if matches!(c, '０'..='９') {
                self.last = Last::Digit;
            }
            return !cluster.has_lost_accent;
        }
        if let Some((kind, plain)) = script(c) {
            self.emit_as(kind, Symbol::Narrow(plain));
        } else if let Some((above, below)) = quarters(c) {
            self.emit_fraction(&[above, b'/', below]);
        } else if let Some((first, second)) = stand_in(c) {
            self.emit(Symbol::Narrow(first));
            self.emit(second.map_or(Symbol::Nothing, Symbol::Narrow));
        } else if let Some(mut parts) = spelling::<C>(c) {
            if let [b'0'..=b'9', b'/', ..] = parts {
                self.emit_fraction(parts);
                return false;
            }
            while let Some(part) = next_char(&mut parts) {
                self.spell(Cluster::of(part, None));
            }
        } else {
            self.emit(relative::<C>(c).unwrap_or(UNKNOWN));
        }
        false
    }

    fn emit_fraction(&mut self, codes: &[u8]) {
        self.begin(Last::Fraction);
        for &code in codes {
            self.sink.put(Symbol::Narrow(code), None);
        }
        // `⅟` leaves its denominator to the next characters.
        if codes.last() == Some(&b'/') {
            self.last = Last::Other;
        }
    }

    fn emit(&mut self, symbol: Symbol) {
        if symbol != Symbol::Nothing {
            self.emit_plain(symbol);
        }
    }

    #[inline(never)] // Inlined, it makes firmware larger.
    fn emit_plain(&mut self, symbol: Symbol) {
        self.emit_as(Last::of(symbol), symbol);
    }

    fn emit_as(&mut self, kind: Last, symbol: Symbol) {
        self.begin(kind);
        self.sink.put(symbol, None);
    }

    /// Keeps the next symbols from running into a number before them.
    fn begin(&mut self, kind: Last) {
        if let Some(code) = self.last.separator(kind) {
            self.sink.put(Symbol::Narrow(code), None);
        }
        self.last = kind;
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
