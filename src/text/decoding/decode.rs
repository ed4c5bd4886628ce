//! Finding a character in the ROMs: itself, else one that looks the same, else simpler ones.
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
        _ if C::IS_ASCII => {}
        '\u{85}' | '\u{2028}' | '\u{2029}' => return Some(Symbol::Newline),
        _ if is_invisible(c) => return Some(Symbol::Nothing),
        _ => {}
    }
    if let Some(code) = GlyphSlot::code_of(c) {
        return Some(Symbol::Wide(code));
    }
    if C::IS_ASCII {
        return None;
    }
    if let Some(table) = C::TABLE {
        if let Some(code) = table.codes.get(c as u32) {
            return Some(Symbol::Wide(code));
        }
    }
    narrow(half_width::symbol(c))
}

/// The character itself, or one that a reader cannot tell from it.
pub(crate) const fn alike<C: Charset>(c: char) -> Option<Symbol> {
    let symbol = exact::<C>(c);
    if symbol.is_some() || C::IS_ASCII {
        return symbol;
    }
    if let Some(table) = C::TABLE {
        if let Some(code) = table.alikes.get(c as u32) {
            return Some(Symbol::Wide(code));
        }
    }
    narrow(half_width::look_alike(c))
}

const fn narrow(code: Option<u8>) -> Option<Symbol> {
    match code {
        Some(code) => Some(Symbol::Narrow(code)),
        None => None,
    }
}

/// What shows a cluster with nothing lost.
pub(crate) const fn faithful<C: Charset>(cluster: Cluster) -> Option<Symbol> {
    if cluster.has_lost_accent {
        return None;
    }
    alike::<C>(cluster.character)
}

/// The simpler characters that spell a unit sign, a ligature, a fraction or the like. The writers
/// without a table go without these.
pub(crate) fn spelling<C: Charset>(c: char) -> Option<&'static [u8]> {
    C::TABLE?;
    let start = tables::spellings::STARTS.get(c.into())?;
    let rest = tables::spellings::TEXT.as_bytes().get(start.into()..)?;
    rest.split(|&byte| byte == b' ').next()
}

/// A related character. The writers without a table go without these too.
pub(crate) fn relative<C: Charset>(mut c: char) -> Option<Symbol> {
    C::TABLE?;
    loop {
        c = char::from_u32(tables::relatives::RELATIVES.get(c.into())?.into())?;
        if let Some(symbol) = alike::<C>(c) {
            return Some(symbol);
        }
    }
}
