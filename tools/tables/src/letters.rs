//! How letters relate, from Unicode's decompositions and `deunicode`'s transliterations.

use std::{collections::BTreeMap, ops::RangeInclusive};

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// Latin, Greek and Cyrillic, punctuation and letter-like signs, kana, and Latin ligatures.
const SCRIPTS: [RangeInclusive<char>; 6] = [
    '\u{A0}'..='\u{2FF}',
    '\u{370}'..='\u{52F}',
    '\u{1E00}'..='\u{1FFF}',
    '\u{2010}'..='\u{205E}',
    '\u{2100}'..='\u{214F}',
    '\u{3000}'..='\u{30FF}',
];

/// Latin digraphs, punctuation, the rupee sign, letter-like signs, fractions and Roman numerals,
/// repeated integrals, doubled signs, unit signs, Latin ligatures, and vertical punctuation.
const SPELLED: [RangeInclusive<char>; 14] = [
    '\u{1C4}'..='\u{1CC}',
    '\u{1F1}'..='\u{1F3}',
    '\u{2010}'..='\u{205E}',
    '\u{20A8}'..='\u{20A8}',
    '\u{2100}'..='\u{2189}',
    '\u{222C}'..='\u{2230}',
    '\u{2A74}'..='\u{2A76}',
    '\u{32CC}'..='\u{32CF}',
    '\u{3371}'..='\u{337A}',
    '\u{3380}'..='\u{33DF}',
    '\u{33FF}'..='\u{33FF}',
    '\u{FB00}'..='\u{FB06}',
    '\u{FE10}'..='\u{FE19}',
    '\u{FE30}'..='\u{FE4F}',
];

/// Pairs of a letter and the nearest in its own script, where no decomposition gives that.
const NEAREST: &str = "ґгєеђдћчџцљлњнқкңнғгүуұуәаөоҗжҳхҷчҙзҫсҡкҥнѣеѳфѵиςσϐβϑθϕφϖπϰκϱρϵε";
/// The same for small and old kana, the voicing marks, and signs.
const NEAREST_SIGNS: &str = "ゕかゖけゝ々ゞ々ヽ々ヾ々゛\"゜°ﾞ\"ﾟ°〆メ©c®R¿?ªa·.";

/// A letter without its marks. Its own, if it has none.
fn bare(c: char) -> Option<char> {
    let mut parts = c.nfd();
    let first = parts.next()?;
    parts.all(is_combining_mark).then_some(first)
}

/// The first letter of a letter's, or a sign's if that is one character. Never a digit, which
/// would change the number that it stands next to.
fn transliteration(c: char) -> Option<char> {
    let ascii = deunicode::deunicode_char(c)?.trim();
    let letter = ascii.chars().find(char::is_ascii_alphabetic);
    let whole = ascii
        .parse()
        .ok()
        .filter(|only: &char| !only.is_ascii_digit());
    letter.filter(|_| c.is_alphabetic()).or(whole)
}

/// The ASCII letter under a Latin one. Beyond the European blocks, only if Unicode spells it so.
pub fn latin_base(c: char) -> Option<char> {
    let plain =
        match bare(c).filter(|_| matches!(c, '\u{C0}'..='\u{24F}' | '\u{1E00}'..='\u{1EFF}'))? {
            ascii @ ..'\u{80}' => ascii,
            european @ ..'\u{180}' if european.is_alphabetic() => transliteration(european)?,
            _ => return None,
        };
    plain.is_ascii_alphabetic().then_some(plain)
}

/// For each character that `latin_base` leaves, a simpler one, which may have one in its turn.
pub fn relatives() -> BTreeMap<char, u16> {
    let mut listed = BTreeMap::new();
    let capitals = NEAREST.to_uppercase();
    for list in [NEAREST, NEAREST_SIGNS, &capitals] {
        let list: Vec<char> = list.chars().collect();
        listed.extend(list.chunks(2).map(|pair| (pair[0], pair[1])));
    }
    listed.retain(|c, nearest| c != nearest);
    // A ROM that lacks one of these lacks the script, and single letters would not spell it.
    let is_basic = |c| matches!(c, 'Α'..='Ω' | 'α'..='ω' | 'А'..='я' | 'ぁ'..='ヶ');
    let relative = |c: char| {
        let simpler = match (bare(c)?, listed.get(&c)) {
            (_, Some(&nearest)) => nearest,
            (bare, _) if bare != c || is_basic(c) => bare,
            _ => transliteration(c)?,
        };
        (simpler != c && latin_base(c).is_none()).then_some((c, simpler as u16))
    };
    let all = SCRIPTS.into_iter().flatten().chain(listed.keys().copied());
    all.filter_map(relative).collect()
}

/// Each letter and mark that together spell one `wanted` character, keyed as `src/text/decoding/table.rs`
/// describes.
pub fn pairs(wanted: impl Fn(char) -> bool) -> BTreeMap<u32, u16> {
    let marks = ('\u{300}'..='\u{338}').chain('\u{342}'..='\u{345}');
    let marks = marks.chain(['\u{3099}', '\u{309A}']);
    let half_width_kana = '\u{FF61}'..='\u{FF9D}';
    let letters = SCRIPTS.into_iter().flatten().chain(' '..='~');
    let letters = letters.chain('←'..='⋿').chain(half_width_kana.clone());
    let mut found = BTreeMap::new();
    for letter in letters {
        let plain = letter
            .nfkc()
            .next()
            .filter(|_| half_width_kana.contains(&letter));
        for (number, mark) in (0_u32..).zip(marks.clone()) {
            let first = plain.unwrap_or(letter);
            let spelling: Vec<char> = [first, mark].into_iter().nfc().collect();
            if let [composed] = spelling[..] {
                // The driver sorts the marks first, and reads this map backwards to find them.
                let is_normal =
                    first.nfc().eq([first]) && composed.nfd().eq(first.nfd().chain([mark]));
                if is_normal && wanted(composed) {
                    found.insert((number << 16) | u32::from(letter), composed as u16);
                }
            }
        }
    }
    found
}

/// Each character that Unicode spells as one other, which must fit 16 bits. Of the many
/// ideographs, only those that lead to a `wanted` one.
pub fn singletons(wanted: impl Fn(char) -> bool) -> BTreeMap<char, u16> {
    let usual = |c: char| match Vec::from_iter(c.nfc())[..] {
        [usual] if usual != c && !is_combining_mark(c) && (c < '\u{F900}' || wanted(usual)) => {
            Some((c, u16::try_from(usual).ok()?))
        }
        _ => None,
    };
    ('\u{80}'..='\u{2FFFF}').filter_map(usual).collect()
}

/// For each unit sign, ligature, fraction and the like, the simpler characters that spell it.
pub fn spellings() -> BTreeMap<char, String> {
    let relatives = relatives();
    let spelling = |c: char| {
        let mut text = String::from_iter(c.nfkc()).replace(['⁄', '∕'], "/");
        // The decomposition of `㎡` has `²`, which the normal form flattens.
        if ('㍱'..='㏿').contains(&c) {
            text = text.replace('2', "²").replace('3', "³");
        }
        let is_plain = !text.contains(|part| part == ' ' || is_combining_mark(part));
        let has_relative = text.chars().count() == 1 && relatives.contains_key(&c);
        (is_plain && !has_relative && !text.chars().eq(c.nfc())).then_some((c, text))
    };
    SPELLED.into_iter().flatten().filter_map(spelling).collect()
}
