//! Finding a character in the ROMs: itself, else one that looks the same, else the nearest.
//!
//! The first two are `const`, so that [`encode!`](crate::encode) and the writer cannot disagree.

use super::{
    cluster::{Cluster, is_invisible},
    half_width,
    table::Compositions,
};
use crate::text::{Charset, GlyphSlot, symbol::Symbol, tables};

/// The compositions whose results a ROM has.
pub(crate) const fn compositions<C: Charset>() -> Option<&'static Compositions> {
    match C::TABLE {
        Some(table) => Some(&table.compositions),
        None => None,
    }
}

/// What a ROM has for this very character, or what the character does if it is not one to show.
pub(crate) const fn exact<C: Charset>(c: char) -> Option<Symbol> {
    match c {
        ' '..='~' => return Some(Symbol::Narrow(c as u8)),
        '\n' => return Some(Symbol::Newline),
        '\r' => return Some(Symbol::Return),
        '\t' => return Some(Symbol::Tab),
        _ if C::IS_ASCII => return None,
        '\u{85}' | '\u{2028}' | '\u{2029}' => return Some(Symbol::Newline),
        _ if is_invisible(c) => return Some(Symbol::Nothing),
        _ => {}
    }
    if let Some(code) = GlyphSlot::code_of(c) {
        return Some(Symbol::Wide(code));
    }
    match C::TABLE {
        Some(table) => wide_or_narrow(table.codes.get(c as u32), half_width::symbol(c)),
        None => wide_or_narrow(None, half_width::symbol(c)),
    }
}

/// The character itself, or one that a reader cannot tell from it.
const fn alike<C: Charset>(c: char) -> Option<Symbol> {
    match (exact::<C>(c), C::TABLE) {
        (Some(symbol), _) => Some(symbol),
        _ if C::IS_ASCII => None,
        (_, Some(table)) => wide_or_narrow(table.alikes.get(c as u32), half_width::look_alike(c)),
        (_, None) => wide_or_narrow(None, half_width::look_alike(c)),
    }
}

const fn wide_or_narrow(wide: Option<u16>, narrow: Option<u8>) -> Option<Symbol> {
    match (wide, narrow) {
        (Some(code), _) => Some(Symbol::Wide(code)),
        (_, Some(code)) => Some(Symbol::Narrow(code)),
        _ => None,
    }
}

/// What shows a cluster with nothing lost.
pub(crate) const fn faithful<C: Charset>(cluster: Cluster) -> Option<Symbol> {
    if cluster.has_lost_accent {
        return None;
    }
    alike::<C>(cluster.character)
}

/// What comes nearest to a cluster, in up to two cells. The last resort is `?`.
pub(crate) fn nearest<C: Charset>(cluster: Cluster) -> [Symbol; 2] {
    let c = cluster.character;
    let plain = if C::IS_ASCII {
        None
    } else {
        half_width::stand_in(c)
    };
    // A Latin letter keeps all its accents or none, so that the order of its marks does not matter.
    let kept = alike::<C>(c).filter(|_| !(cluster.has_lost_accent && plain.is_some()));
    match (kept, plain) {
        (Some(symbol), _) => [symbol, Symbol::Nothing],
        (_, Some((only, None))) => [Symbol::Narrow(only), Symbol::Nothing],
        (_, Some((first, Some(second)))) => [first, second].map(Symbol::Narrow),
        _ => [
            relative::<C>(c).unwrap_or(Symbol::Narrow(b'?')),
            Symbol::Nothing,
        ],
    }
}

/// A related character. The writer without a table goes without these too.
fn relative<C: Charset>(mut c: char) -> Option<Symbol> {
    C::TABLE?;
    loop {
        c = char::from_u32(tables::relatives::RELATIVES.get(c.into())?.into())?;
        if let Some(symbol) = alike::<C>(c) {
            return Some(symbol);
        }
    }
}
