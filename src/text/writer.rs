//! The handle that users write text through.

use core::{fmt, marker::PhantomData};

use super::{
    Align, Big5, Cells, Charset, Content, Gb2312, HalfWidth, TextError,
    cluster::Cluster,
    codes::next_in_codes,
    content::feed_str,
    decode::{compositions, faithful},
    layout::Ruler,
    symbol::Symbol,
};

/// Writes to the text layer. Get one from [`St7920::text`](crate::St7920::text).
///
/// It implements [`fmt::Write`] and never fails there. The write position belongs to the layer,
/// so it carries over from one `Text` to the next. The [module's page](crate::text) says what
/// each kind of character does.
#[derive(Debug)]
pub struct Text<'a, C = Gb2312> {
    cells: &'a mut Cells,
    charset: PhantomData<C>,
}

impl<'a, C: Charset> Text<'a, C> {
    pub(crate) const fn new(cells: &'a mut Cells) -> Self {
        Self {
            cells,
            charset: PhantomData,
        }
    }

    /// A writer that uses only the half-width ROM, and so links no table.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// write!(lcd.text().half_width(), "20→25 ♥")?;
    /// lcd.flush()?;
    /// assert_eq!(sim.text_codes()[0][..7], *b"20\x1A25 \x03");
    #[doc = doc_end!()]
    /// ```
    pub const fn half_width(self) -> Text<'a, HalfWidth> {
        Text::new(self.cells)
    }

    /// A writer for the ST7920-0A, whose ROM is Big5. [`Encoded`](super::Encoded) text is written
    /// as it is, so for this chip make it with `encode!(Big5, …)`.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// sim.set_rom(st7920_display::sim::Rom::Big5);
    /// write!(lcd.text().big5(), "溫度")?;
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[0], "溫度");
    #[doc = doc_end!()]
    /// ```
    pub const fn big5(self) -> Text<'a, Big5> {
        Text::new(self.cells)
    }

    /// Moves the write position to a row and a half-width column, both counted from 0.
    ///
    /// From beyond the last column, text wraps to the next row. Below the last row it is dropped.
    pub fn set_position(&mut self, row: u8, column: u8) {
        self.cells.set_position(row, column);
    }

    /// The write position, as row and column. After a full row the column is one past the last.
    pub const fn position(&self) -> (u8, u8) {
        self.cells.position()
    }

    /// Whether text was dropped for lack of room since the position was last set, which
    /// [`Self::clear`], [`Self::clear_row`] and [`Self::write_row`] also do.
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

    /// Blanks all text and moves to the top left. The graphics stay.
    pub fn clear(&mut self) {
        *self.cells = Cells::new(self.cells.panel());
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

    /// Writes at the position, as `write!` does, but also takes [`Encoded`](super::Encoded) text.
    pub fn write(&mut self, text: impl Content) {
        text.feed::<C>(|symbol| self.cells.put(symbol));
    }

    /// Replaces a whole row. The text is cut at the row's end or at its first line break.
    /// Tabs and `\r` count from where it starts.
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
        let (mut even, mut odd) = (Ruler::starting_at(0), Ruler::starting_at(1));
        let mut is_first_line = true;
        text.feed::<C>(|symbol| {
            is_first_line &= !matches!(symbol, Symbol::Newline);
            if is_first_line {
                even.add(symbol);
                odd.add(symbol);
            }
        });
        let start = align.start(self.cells.panel().text_columns(), even.width(), odd.width());
        self.cells.clear_row(row);
        self.cells.set_position(row, start);
        is_first_line = true;
        text.feed::<C>(|symbol| {
            is_first_line &= !matches!(symbol, Symbol::Newline);
            self.cells.put_in_row(symbol, start, is_first_line);
        });
    }

    /// The half-width columns that the longest line of `text` takes from the start of a row,
    /// with the spaces that align its wide characters.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// assert_eq!(lcd.text().width("温度25"), 6);
    /// assert_eq!(lcd.text().width("5℃"), 4);
    #[doc = doc_end!()]
    /// ```
    pub fn width(&self, text: impl Content) -> usize {
        let mut ruler = Ruler::starting_at(0);
        text.feed::<C>(|symbol| ruler.add(symbol));
        ruler.width()
    }

    /// Writes at the position, unless a character would not show as it is. A look-alike will do, but
    /// not a letter without its accent.
    ///
    /// # Errors
    ///
    /// [`TextError::UnknownCharacter`] for the first such character. Nothing is written then.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// let error = lcd.text().write_strict("ok 😀").unwrap_err();
    /// assert_eq!(error.to_string(), "the display's ROM has no '😀' (U+1F600, at byte 3)");
    #[doc = doc_end!()]
    /// ```
    pub fn write_strict(&mut self, text: &str) -> Result<(), TextError> {
        let mut rest = text.as_bytes();
        let mut offset = 0;
        while let Some(cluster) = Cluster::take(&mut rest, compositions::<C>()) {
            let character = cluster.character;
            faithful::<C>(cluster).ok_or(TextError::UnknownCharacter { character, offset })?;
            offset = text.len() - rest.len();
        }
        feed_str::<C>(text, |symbol| self.cells.put(symbol));
        Ok(())
    }

    /// Writes bytes that are already in the ROM's encoding, at the position. Links no table.
    ///
    /// Line breaks and tabs act as they do in a string. The other bytes from 02H to 7FH are
    /// half-width codes, and 0000H, 0002H, 0004H and 0006H are the custom glyphs.
    ///
    /// # Errors
    ///
    /// [`TextError::CutPair`] or [`TextError::InvalidCode`]. Nothing is written then.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.text().write_bytes(b"\xCE\xC2\xB6\xC8 25")?;
    /// assert!(lcd.text().write_bytes(b"\xCE").is_err());
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[0], "温度 25");
    #[doc = doc_end!()]
    /// ```
    pub fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), TextError> {
        for checked in [false, true] {
            let mut rest = bytes;
            let mut offset = 0;
            while let Some(symbol) = next_in_codes::<C>(&mut rest, offset).transpose()? {
                if checked {
                    self.cells.put(symbol);
                }
                offset = bytes.len() - rest.len();
            }
        }
        Ok(())
    }
}

impl<C: Charset> fmt::Write for Text<'_, C> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        feed_str::<C>(text, |symbol| self.cells.put(symbol));
        Ok(())
    }
}
