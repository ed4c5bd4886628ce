//! The handle that users write text through.

use core::{fmt, marker::PhantomData, ops::Range};

use super::{
    content::Source,
    decoder::Decoder,
    layout::Ruler,
    row::{Controls, Field},
    wrap,
};
use crate::text::{
    Align, Ascii, Big5, Cells, Charset, Content, Gb2312, Glyph, HalfWidth, MaybeFont, NoFont,
    TextError,
    decoding::{cluster::Cluster, codes::next_in_codes, decode::exact, numerals::Last},
    font::LettersOf,
    symbol::{Sink, Symbol},
};

/// Writes text in the controller's own font. Get one from [`St7920::text`](crate::St7920::text).
///
/// Unlike embedded-graphics' `Text`, which draws letters as graphics, this puts characters in a
/// [grid of cells](crate::text). Nothing is sent until you flush.
///
/// You can use it with `write!`, and with `uwrite!` if feature `ufmt` is on. Neither fails, but
/// [`write!` goes wrong on AVR](Content). The driver remembers the write position, so it carries over
/// from one `Text` to the next.
///
/// `\n` starts the next row, and `\r` goes to the start of the row. `\t` goes to the next multiple
/// of 8 columns, or at most to the last column. A character that cannot be shown becomes `?`.
#[derive(Debug)]
pub struct Text<'a, C = Gb2312, F: MaybeFont = NoFont> {
    cells: &'a mut Cells<LettersOf<F>>,
    font: &'a F,
    charset: PhantomData<C>,
}

impl<'a, C: Charset, F: MaybeFont> Text<'a, C, F> {
    pub(crate) const fn new(cells: &'a mut Cells<LettersOf<F>>, font: &'a F) -> Self {
        Self {
            cells,
            font,
            charset: PhantomData,
        }
    }

    pub(crate) const fn parts(&mut self) -> (&mut Cells<LettersOf<F>>, &'a F) {
        (self.cells, self.font)
    }

    /// Returns a writer for ASCII and the ROM's other one-cell characters. It links no table of
    /// Chinese characters, so use it if you write only English.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// write!(lcd.text().half_width(), "20→25 ♥")?;
    /// lcd.flush()?;
    /// assert_eq!(sim.text_codes()[0][..7], *b"20\x1A25 \x03");
    #[doc = doc_end!()]
    /// ```
    pub const fn half_width(self) -> Text<'a, HalfWidth, F> {
        Text::new(self.cells, self.font)
    }

    /// Returns a writer that takes the least flash, for boards with 32 KB or less.
    ///
    /// It shows ASCII and the custom glyphs, and obeys `\n`, `\r` and `\t`. Every other character
    /// shows as one `?`, even if the driver has a font. Write Chinese, `°C` and the ROM's symbols
    /// with [`encode!`](crate::encode).
    ///
    /// ```
    #[doc = doc_setup!()]
    /// use st7920_display::{encode, text::Content};
    ///
    /// lcd.text().ascii().write_pair(0, "Düse", 215.followed_by(encode!("°C")));
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[0], "D?se       215℃");
    #[doc = doc_end!()]
    /// ```
    pub const fn ascii(self) -> Text<'a, Ascii, F> {
        Text::new(self.cells, self.font)
    }

    /// Returns a writer for the ST7920-0A, whose ROM has traditional Chinese in Big5.
    /// [`Encoded`](crate::text::Encoded) text is written as it is, so for this chip make it with
    /// `encode!(Big5, …)`.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// sim.set_rom(st7920_display::sim::Rom::Big5);
    /// write!(lcd.text().big5(), "溫度")?;
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[0], "溫度");
    #[doc = doc_end!()]
    /// ```
    pub const fn big5(self) -> Text<'a, Big5, F> {
        Text::new(self.cells, self.font)
    }

    /// Moves the write position to a row and a column. Both count from 0, and a column is one cell.
    ///
    /// From beyond the last column, text wraps to the next row. Below the last row it is dropped.
    pub fn set_position(&mut self, row: u8, column: u8) {
        self.cells.set_position(row, column);
    }

    /// Returns the write position, as row and column. After a full row the column is one past the
    /// last.
    pub const fn position(&self) -> (u8, u8) {
        self.cells.position()
    }

    /// Returns whether text was dropped for lack of room since the position was last set.
    /// [`Self::clear`], [`Self::clear_row`] and the calls that replace a row all set the position.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// write!(lcd.text(), "1\n2\n3\n4\n")?;
    /// assert!(!lcd.text().is_truncated());
    /// write!(lcd.text(), "5")?;
    /// assert!(lcd.text().is_truncated());
    #[doc = doc_end!()]
    /// ```
    pub const fn is_truncated(&self) -> bool {
        self.cells.is_truncated()
    }

    /// Blanks all text and moves to the top left. The graphics and the highlight stay, whereas
    /// [`clear_screen`](crate::St7920::clear_screen) blanks those too.
    pub fn clear(&mut self) {
        self.cells.clear();
    }

    /// Blanks one row and moves to its start.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// write!(lcd.text(), "one\ntwo")?;
    /// lcd.text().clear_row(0);
    /// lcd.flush()?;
    /// assert_eq!(sim.text(), ["", "two", "", ""]);
    #[doc = doc_end!()]
    /// ```
    pub fn clear_row(&mut self, row: u8) {
        self.cells.clear_row(row);
    }

    /// Writes at the position, as `write!` does, but also takes [`Encoded`](crate::text::Encoded) text.
    pub fn write(&mut self, text: impl Content) {
        self.put(&text);
    }

    /// Like [`Self::write`], but starts a new row between words, as for a message.
    ///
    /// It breaks at spaces, which it then drops, and between Chinese characters. Only a word that is
    /// longer than a row is cut, and closing punctuation stays with what comes before it. `\n` starts
    /// a new row, a tab counts as a space, and `\r` is left out. Afterwards, [`Self::is_truncated`]
    /// says whether any text fell below the last row.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.text().write_wrapped("Load the new filament\n请装入新的耗材吧。");
    /// lcd.flush()?;
    /// assert_eq!(sim.text(), ["Load the new", "filament", "请装入新的耗材", "吧。"]);
    #[doc = doc_end!()]
    /// ```
    pub fn write_wrapped(&mut self, text: impl Content) {
        wrap::write::<C, F>(self.cells, self.font, &text);
    }

    /// Replaces a whole row with text that is aligned left, centre or right.
    ///
    /// The text is cut at the row's end or at its first line break. For a reading, which must not
    /// be cut, use [`Self::write_pair`]. Tabs and `\r` count from where the text starts.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// use st7920_display::text::Align;
    ///
    /// lcd.text().write_row(0, Align::Center, "设置");
    /// lcd.text().write_row(1, Align::Right, format_args!("{}%", 75));
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[..2], ["      设置", "             75%"]);
    #[doc = doc_end!()]
    /// ```
    pub fn write_row(&mut self, row: u8, align: Align, text: impl Content) {
        self.put_row(row, align, &text);
    }

    /// Replaces a row with a part of a long text. Count `first_cell` up to move a long name along
    /// its row.
    ///
    /// The text is laid out as on an endless row, up to its first line break, and the part that
    /// starts at `first_cell` shows. If the text has a wide character, an odd `first_cell` counts as
    /// the even one below it. Past the end of the text, the row is blank. Afterwards,
    /// [`Self::is_truncated`] says whether there is more text to the right.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.text().write_row_from(0, 2, "v2_打印机支架_PLA_final");
    /// assert!(lcd.text().is_truncated());
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[0], "_ 打印机支架_PLA");
    #[doc = doc_end!()]
    /// ```
    pub fn write_row_from(&mut self, row: u8, first_cell: usize, text: impl Content) {
        let field = self.blank_field(row, Align::Left, Controls::Obeyed);
        field.write_from::<C, F>(self.cells, first_cell, self.font, &text);
    }

    /// Replaces a row with a label at the left and a value at the right.
    ///
    /// Unlike with [`Self::write_row`], the value is never cut. The label is shortened to make
    /// room, and a space always stands between them. A value that is too wide for the whole row
    /// shows as `###`. Line breaks and tabs in the value show as spaces.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.text().write_pair(0, "SD卡", 175);
    /// lcd.text().write_pair(1, "Nozzle temperature", format_args!("{}℃", 215));
    /// lcd.text().write_pair(2, "Count", u64::MAX);
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[..3], ["SD卡         175", "Nozzle tem 215℃", "Count        ###"]);
    #[doc = doc_end!()]
    /// ```
    pub fn write_pair(&mut self, row: u8, label: impl Content, value: impl Content) {
        self.put_pair(row, &label, &value);
    }

    /// Moves the rows of text up by one, and goes to the start of the last row, which is then
    /// blank. The graphics stay in place; [`scroll_up`](crate::St7920::scroll_up) moves those.
    ///
    /// The first `fixed_rows` rows do not move. If all rows are fixed, this does nothing.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// write!(lcd.text(), "Log\none\ntwo\nthree")?;
    /// lcd.text().scroll_rows(1);
    /// write!(lcd.text(), "four")?;
    /// lcd.flush()?;
    /// assert_eq!(sim.text(), ["Log", "two", "three", "four"]);
    #[doc = doc_end!()]
    /// ```
    pub fn scroll_rows(&mut self, fixed_rows: u8) {
        self.cells.scroll(fixed_rows);
    }

    /// Returns how many cells the longest line of `text` takes from the start of a row. That
    /// includes the spaces that bring wide characters to an even column.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// assert_eq!(lcd.text().width("温度25"), 6);
    /// assert_eq!(lcd.text().width("5℃"), 4);
    #[doc = doc_end!()]
    /// ```
    pub fn width(&self, text: impl Content) -> usize {
        self.measure(&text)
    }

    /// Returns the columns that [`Self::write_row`] would fill with `text`, and writes nothing. The
    /// range leaves out the padding that the driver puts at either end, but not your own spaces.
    ///
    /// With `Align::Right`, that is also where [`Self::write_pair`] puts a value that fits the row
    /// and has no line break or tab. Pass the range to [`cell_area`](crate::St7920::cell_area) to
    /// invert a value that is being edited.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// use st7920_display::text::Align;
    ///
    /// lcd.text().write_pair(0, "Nozzle", "215°C");
    /// let columns = lcd.text().columns_of(Align::Right, "215°C");
    /// assert_eq!(columns, 11..16);
    /// lcd.fill_solid(&lcd.cell_area(0, columns), BinaryColor::On)?;
    #[doc = doc_end!()]
    /// ```
    pub fn columns_of(&self, align: Align, text: impl Content) -> Range<u8> {
        let field = self.field(0, align, Controls::Obeyed);
        field.filled::<C, F>(self.font, &text)
    }

    /// Like [`Self::write`], but refuses text in which a character would not show as it is. A
    /// character that looks the same is accepted, but a letter without its accent is not.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// let error = lcd.text().write_strict("ok 😀").unwrap_err();
    /// assert_eq!(error.to_string(), "the display's ROM has no '😀' (U+1F600, at byte 3)");
    #[doc = doc_end!()]
    /// ```
    ///
    /// # Errors
    ///
    /// This returns [`TextError::UnknownCharacter`] for the first such character, and writes
    /// nothing.
    pub fn write_strict(&mut self, text: &str) -> Result<(), TextError> {
        let mut discard = |_, _: Option<&Glyph>| {};
        let mut trial = Decoder::<C, F>::new(self.font, &mut discard, self.cells.last);
        let mut rest = text.as_bytes();
        let mut offset = 0;
        while let Some(cluster) = Cluster::take::<C>(&mut rest, F::compositions::<C>()) {
            if !trial.show(cluster) {
                let character = cluster.character;
                return Err(TextError::UnknownCharacter { character, offset });
            }
            offset = text.len() - rest.len();
        }
        self.put_str(text);
        Ok(())
    }

    /// Writes bytes that are already in the ROM's encoding, GB2312 or Big5, at the position. This
    /// links no table.
    ///
    /// Line breaks and tabs act as they do in a string. The other bytes from 0x02 to 0x7F are
    /// half-width characters. The pairs 0x0000, 0x0002, 0x0004 and 0x0006 are the custom glyphs.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.text().write_bytes(b"\xCE\xC2\xB6\xC8 25")?;
    /// assert!(lcd.text().write_bytes(b"\xCE").is_err());
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[0], "温度 25");
    #[doc = doc_end!()]
    /// ```
    ///
    /// # Errors
    ///
    /// If the bytes are not valid, this returns [`TextError::CutPair`] or
    /// [`TextError::InvalidCode`], and writes nothing.
    ///
    /// The writers `ascii()` and `half_width()` do not know which ROM the chip has, so they return
    /// `InvalidCode` for valid Chinese too. Call this on `lcd.text()` or `lcd.text().big5()`, which
    /// also works on an AVR.
    pub fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), TextError> {
        for checked in [false, true] {
            let mut rest = bytes;
            let mut offset = 0;
            while let Some(symbol) = next_in_codes::<C>(&mut rest, offset).transpose()? {
                if checked {
                    self.put_symbol(symbol);
                }
                offset = bytes.len() - rest.len();
            }
        }
        Ok(())
    }

    /// Writes one two-byte code at the position, unchecked. It is for the ROMs that have no writer,
    /// such as those of the ST7920-0C and -0F.
    pub fn write_code(&mut self, code: u16) {
        self.put_symbol(Symbol::Wide(code));
    }

    fn put<T: Content>(&mut self, text: &T) {
        self.decode(T::STARTS_WITH_UTF8, |decoder| text.decode(decoder));
    }

    fn put_row(&mut self, row: u8, align: Align, text: &dyn Source<C, F>) {
        let field = self.blank_field(row, align, Controls::Obeyed);
        field.write(self.cells, self.font, text);
    }

    fn put_pair(&mut self, row: u8, label: &dyn Source<C, F>, value: &dyn Source<C, F>) {
        let end = self.cells.panel().text_columns();
        let rest = self.put_value(row, end, value);
        let overflows = self.cells.is_truncated();
        rest.write(self.cells, self.font, label);
        let is_cut = overflows || self.cells.is_truncated();
        self.cells.set_position(row, end);
        if is_cut {
            self.cells.mark_truncated();
        }
    }

    /// Replaces a row with a value that ends before a column, and returns the field for its label.
    /// If the value is too wide, it shows as `###` and counts as truncated.
    pub(crate) fn put_value(&mut self, row: u8, end: u8, value: &dyn Source<C, F>) -> Field {
        let whole = Field {
            end,
            ..self.blank_field(row, Align::Right, Controls::Spaces)
        };
        let mut start = whole.write(self.cells, self.font, value);
        if self.cells.is_truncated() {
            start = end - 3;
            self.cells.clear_row(row);
            self.cells.set_position(row, start);
            (0..3).for_each(|_| self.cells.put(Symbol::Narrow(b'#'), None));
            self.cells.mark_truncated();
        }
        Field::left(row, start.saturating_sub((start < end).into()))
    }

    fn measure(&self, text: &dyn Source<C, F>) -> usize {
        let mut ruler = Ruler::starting_at(0);
        text.feed(self.font, &mut |symbol, _: Option<&Glyph>| {
            ruler.add(symbol)
        });
        ruler.width()
    }

    fn put_str(&mut self, text: &str) {
        self.decode(true, |decoder| {
            decoder.push_str(text);
            decoder.finish();
        });
    }

    fn put_symbol(&mut self, symbol: Symbol) {
        let kind = Last::of(symbol);
        if let Some(code) = self.cells.last.separator(kind) {
            self.cells.put(Symbol::Narrow(code), None);
        }
        self.cells.put(symbol, None);
        self.cells.last = kind;
    }

    /// Lends out a decoder that writes at the position, and goes on from what was written last.
    fn decode<R>(&mut self, is_utf8: bool, push: impl FnOnce(&mut Decoder<'_, C, F>) -> R) -> R {
        let held = is_utf8.then(|| self.take_back_degree_sign()).flatten();
        let last = self.cells.last;
        let mut decoder = Decoder::new(self.font, self.cells, last).holding(held);
        let result = push(&mut decoder);
        self.cells.last = decoder.last;
        result
    }

    /// If an earlier call ended with `°`, steps back to write it again, since a `C` may follow.
    /// `℃` takes the same two cells.
    fn take_back_degree_sign(&mut self) -> Option<Cluster> {
        let compositions = F::compositions::<C>().filter(|known| known.has_celsius)?;
        let is_last = matches!(exact::<C>('°')?, Symbol::Wide(code) if self.cells.take_back(code));
        is_last.then(|| Cluster::of('°', Some(compositions)))
    }

    /// Blanks a row, and returns all of it as a field.
    fn blank_field(&mut self, row: u8, align: Align, controls: Controls) -> Field {
        self.cells.clear_row(row);
        self.field(row, align, controls)
    }

    const fn field(&self, row: u8, align: Align, controls: Controls) -> Field {
        let end = self.cells.panel().text_columns();
        Field {
            row,
            end,
            align,
            controls,
        }
    }
}

impl<C: Charset, F: MaybeFont> fmt::Write for Text<'_, C, F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.put_str(text);
        Ok(())
    }

    // One decoder takes all the pieces, so that a mark finds its letter in the piece before.
    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        self.decode(true, |decoder| {
            let result = fmt::write(decoder, arguments);
            decoder.finish();
            result
        })
    }
}

#[cfg(feature = "ufmt")]
impl<C: Charset, F: MaybeFont> ufmt_write::uWrite for Text<'_, C, F> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.put_str(text);
        Ok(())
    }
}
