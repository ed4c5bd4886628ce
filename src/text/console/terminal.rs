//! A scrolling terminal on the text layer.

use core::fmt;

use super::{
    escape::{Escape, Found},
    pairs::{Pairs, Unit},
    region::{Character, Region},
    utf8::Utf8,
    width,
};
use crate::text::{
    Cells, Charset, MaybeFont, Text,
    decoding::{cluster::Cluster, decode::exact, numerals::Last},
    font::LettersOf,
    symbol::{Sink, Symbol},
    writer::decoder::Decoder,
};

/// A scrolling terminal on the screen, for the bytes that a shell or a logger sends over a UART.
///
/// The bytes are UTF-8, or the ROM's own encoding after [`Self::with_rom_encoding`], and may be cut
/// anywhere between calls. Characters show as with the [`Text`] that they are fed to, and an invalid
/// or cut-off sequence of bytes shows as one `?`. The console keeps its own cursor, so other text
/// may be written between calls.
///
/// It obeys these codes of a VT100 terminal. `ESC` is byte 1BH, and the spaces are not sent.
///
/// | Input | Does |
/// |---|---|
/// | `\n`, VT, FF, U+0085, U+2028, U+2029, `ESC E` | Go to the start of the next row, and scroll at the bottom |
/// | `ESC D`, `ESC M` | Go down or up a row, and scroll at the edge |
/// | `\r`, tab, backspace | Move within the row, without erasing |
/// | `ESC [ n A`, `B` or `e`, `C` or `a`, `D` | Move up, down, right or left by `n`, and stop at the edge |
/// | `ESC [ n E`, `F` | Go to the start of the row that is `n` rows down or up |
/// | `ESC [ n I`, `Z` | Move `n` tab stops right or left |
/// | `ESC [ n G` or `` ` ``, `ESC [ n d` | Go to column `n` or to row `n`, counted from 1 |
/// | `ESC [ r ; c H` or `f` | Goes to row `r` and column `c`. Row 1 is the first below the fixed rows |
/// | `ESC 7` or `ESC [ s`, `ESC 8` or `ESC [ u` | Save and restore the cursor's place |
/// | `ESC [ n @`, `P`, `X` | Insert, delete or erase `n` characters |
/// | `ESC [ n b` | Repeats the character right before it `n` times |
/// | `ESC [ n L`, `M` | Insert or delete `n` rows |
/// | `ESC [ n S`, `T` | Scroll up or down by `n` rows |
/// | `ESC [ K`, `ESC [ 1 K`, `ESC [ 2 K` | Erase the row from here, up to here, or whole |
/// | `ESC [ J`, `ESC [ 1 J`, `ESC [ 2 J` | Erase the console's rows in the same three ways |
/// | `ESC [ 4 h`, `ESC [ 4 l` | Have new characters inserted, or have them overwrite |
/// | `ESC [ ? 7 l`, `ESC [ ? 7 h` | Turn wrapping off and on |
/// | `ESC c` | Erases the console's rows, goes to their start, and resets those two modes |
/// | Other escape sequences and control characters | Nothing |
///
/// The console differs from a terminal in these ways:
///
/// - No code can move into a fixed row or erase it.
/// - `\n` also goes to the start of the row, because many devices send no `\r`. The first time that
///   it enters a row, it blanks what your firmware wrote there.
/// - After a full row, a tab and editing from the cursor on do nothing, and a backspace moves onto
///   the last character.
/// - Moves count the sender's columns, where `°` and `ß` take one and `温` takes two, however many
///   cells they fill here. Two or more blanks keep the text after them in its place, for as long as
///   that gap can shrink. Overwriting drops a character only once the row has no blank left. A log
///   that runs out of cells wraps early, and later moves then miss.
/// - A line that overwrites a different one keeps its fields where the old line had them, so erase
///   with `ESC [ K` before the new line and not after it.
/// - The marks of Thai and other unusable scripts count as a column each.
/// - Colours, scrolling regions and the alternate screen are ignored, and queries get no answer.
///
/// ```
#[doc = doc_setup!()]
/// use st7920_display::text::Console;
///
/// let mut console = Console::new().with_fixed_rows(1);
/// lcd.text().write("UART 1");
/// console.feed(&mut lcd.text(), b"boot\r\n\x1B[32mok\x1B[0m\r\n\xE6\xB8");
/// console.feed(&mut lcd.text(), b"\xA9\xE5\xBA\xA6");
/// write!(console.writer(&mut lcd.text()), " {}\n> ", 25)?;
/// lcd.flush()?;
/// assert_eq!(sim.text(), ["UART 1", "ok", "温度 25", ">"]);
#[doc = doc_end!()]
/// ```
#[derive(Clone, Debug)]
pub struct Console {
    encoding: Encoding,
    terminal: Terminal,
}

#[derive(Clone, Debug)]
enum Encoding {
    Utf8(Utf8),
    Rom(Pairs),
}

/// All that a console keeps once its bytes are characters.
#[derive(Clone, Debug)]
struct Terminal {
    escape: Escape,
    region: Region,
    /// The character before the cursor, which an accent may yet change.
    held: Option<Cluster>,
    /// The columns that it has.
    held_columns: u8,
    /// What the text before the cursor ends with, unless the cursor has moved since.
    last: Last,
}

impl Console {
    /// Makes a console that starts at the top left. It does not clear what is there.
    pub const fn new() -> Self {
        let terminal = Terminal {
            escape: Escape::Outside,
            region: Region::WHOLE,
            held: None,
            held_columns: 0,
            last: Last::Other,
        };
        let encoding = Encoding::Utf8(Utf8::START);
        Self { encoding, terminal }
    }

    /// Leaves this many rows at the top alone. The last row is always the console's.
    #[must_use]
    pub const fn with_fixed_rows(mut self, rows: u8) -> Self {
        self.terminal.region.set_fixed_rows(rows);
        self
    }

    /// Sets whether text wraps at the end of a row, as it does by default. If it does not, each
    /// further character replaces the row's last one. The sender can still change this with
    /// `ESC [ ? 7 h` and `ESC [ ? 7 l`.
    ///
    /// **Without wrapping, a long line can show a wrong number.** On 16 columns,
    /// `used memory: 12345` reads as `used memory: 125`.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// use st7920_display::text::Console;
    ///
    /// let mut console = Console::new().with_wrap(false);
    /// console.feed(&mut lcd.text(), b"10% [#                   ]\r20% [##                  ]");
    /// lcd.flush()?;
    /// assert_eq!(sim.text(), ["20% [##        ]", "", "", ""]);
    #[doc = doc_end!()]
    /// ```
    #[must_use]
    pub const fn with_wrap(mut self, wraps: bool) -> Self {
        self.terminal.region.set_wrap(wraps);
        self
    }

    /// Takes bytes in the ROM's encoding, as [`Text::write_bytes`] does, and not in UTF-8. They are
    /// Big5 if they are fed to the Big5 writer, and otherwise GB2312. Feed them to the half-width
    /// writer to link no table, as an AVR must.
    ///
    /// A first byte from 81H and a second from 40H make a pair, as in the GBK of Chinese Windows. A
    /// pair that the ROM lacks shows as one `?`. So does a first byte with no partner, and the byte
    /// after it counts as usual. Bytes below 20H stay control codes, so they cannot name the
    /// half-width symbols or the custom glyphs.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// use st7920_display::text::Console;
    ///
    /// let mut console = Console::new().with_rom_encoding();
    /// console.feed(&mut lcd.text().half_width(), b"24\xD0\xA1\xCA");
    /// console.feed(&mut lcd.text().half_width(), b"\xB1\r\n\xD0 ok");
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[..2], ["24小时", "? ok"]);
    #[doc = doc_end!()]
    /// ```
    #[must_use]
    pub const fn with_rom_encoding(mut self) -> Self {
        self.encoding = Encoding::Rom(Pairs::new(false));
        self
    }

    /// Like [`Self::with_rom_encoding`], but the bytes are Big5 with every writer. Use it to feed an
    /// ST7920-0A through the half-width writer, which does not know the chip.
    #[must_use]
    pub const fn with_big5_encoding(mut self) -> Self {
        self.encoding = Encoding::Rom(Pairs::new(true));
        self
    }

    /// Shows the next bytes in `text`. They reach the screen with the next flush. Afterwards,
    /// [`Text::position`] is where a cursor belongs.
    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    pub fn feed<C: Charset, F: MaybeFont>(&mut self, text: &mut Text<'_, C, F>, bytes: &[u8]) {
        let ((cells, font), terminal) = (text.parts(), &mut self.terminal);
        terminal.region.enter(cells);
        let mut take = |unit| terminal.take::<C, F>(unit, cells, font);
        for &byte in bytes {
            match &mut self.encoding {
                Encoding::Utf8(utf8) => utf8.advance(byte, |c| take(Unit::Character(c))),
                Encoding::Rom(pairs) => pairs.advance::<C>(byte, &mut take),
            }
        }
        terminal.region.leave(cells);
    }

    /// Returns a target for `write!`, which never fails. To keep it in a variable, keep `text` in
    /// one too. Strings are read as UTF-8, whatever the encoding of the bytes that are fed. On AVR,
    /// use `uwrite!`, because [`write!` goes wrong there](crate::text::Content).
    pub fn writer<C: Charset, F: MaybeFont>(
        &mut self,
        text: &mut Text<'_, C, F>,
    ) -> impl fmt::Write {
        Feeder(move |string: &str| match self.encoding {
            Encoding::Utf8(_) => self.feed(text, string.as_bytes()),
            Encoding::Rom(pairs) => {
                self.encoding = Encoding::Utf8(Utf8::START);
                self.feed(text, string.as_bytes());
                self.encoding = Encoding::Rom(pairs);
            }
        })
    }
}

impl Default for Console {
    fn default() -> Self {
        Self::new()
    }
}

struct Feeder<F>(F);

impl<F: FnMut(&str)> fmt::Write for Feeder<F> {
    fn write_str(&mut self, string: &str) -> fmt::Result {
        self.0(string);
        Ok(())
    }
}

impl Terminal {
    fn take<C: Charset, F: MaybeFont>(
        &mut self,
        unit: Unit,
        cells: &mut Cells<LettersOf<F>>,
        font: &F,
    ) {
        let c = match unit {
            Unit::Character(c) => c,
            // To an escape sequence, all characters beyond ASCII are alike.
            Unit::Pair(_) => char::REPLACEMENT_CHARACTER,
        };
        match (self.escape.advance(c), unit) {
            (Found::Nothing, _) if matches!(self.escape, Escape::Outside) => {
                self.region.note_code()
            }
            // The sequence that is under way may turn out to repeat the last character.
            (Found::Nothing, _) => {}
            (Found::Repeat(count), _) => {
                if let Some(Cluster { character, .. }) =
                    self.held.filter(|_| self.region.has_just_printed())
                {
                    (0..count).for_each(|_| self.show::<C, F>(character, None, cells, font));
                }
            }
            (Found::Command(command), _) => {
                if !self.region.obey::<C>(command, cells) {
                    (self.held, self.last) = (None, Last::Other);
                }
            }
            (Found::Character, Unit::Pair(code)) => {
                self.held = None;
                let symbol = code.map_or(Symbol::Narrow(b'?'), Symbol::Wide);
                let draw = &mut |sink: &mut dyn Sink| sink.put(symbol, None);
                let character = Character {
                    draw,
                    plain: code.map(Symbol::Wide),
                    columns: 2,
                    taken_back: 0,
                };
                self.region.print::<C>(character, cells);
            }
            (Found::Character, _) => {
                let held = self.held.take();
                self.show::<C, F>(c, held, cells, font);
            }
        }
    }

    /// Shows a character, as a part of the last one if it belongs to that.
    fn show<C: Charset, F: MaybeFont>(
        &mut self,
        c: char,
        held: Option<Cluster>,
        cells: &mut Cells<LettersOf<F>>,
        font: &F,
    ) {
        let mut cluster = Cluster::of(c, F::compositions::<C>());
        let (mut columns, mut taken_back) = (width::columns(c), 0);
        if let Some(mut longer) = held {
            if longer.absorb::<C>(c, F::compositions::<C>()) {
                // A mark does not change a numeral, which would lose its `^` if it were spelled
                // again.
                if self.last >= Last::Raised {
                    return self.held = held;
                }
                (cluster, taken_back) = (longer, self.held_columns);
                columns = (columns + taken_back).min(2);
            }
        }
        if columns == 0 {
            return;
        }
        (self.held, self.held_columns) = (Some(cluster), columns);
        // Neither a font nor the text before it can change a symbol that fills its own columns.
        let before = self.last;
        let plain = exact::<C>(c)
            .filter(|symbol| symbol.cells() == columns && taken_back == 0 && before <= Last::Digit);
        self.last = plain.map_or(before, Last::of);
        let draw = &mut |sink: &mut dyn Sink| {
            let mut decoder = Decoder::<C, F>::new(font, sink, before);
            decoder.show(cluster);
            self.last = decoder.last;
        };
        let character = Character {
            draw,
            plain,
            columns,
            taken_back,
        };
        self.region.print::<C>(character, cells);
    }
}
