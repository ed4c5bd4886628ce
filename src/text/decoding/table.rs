//! The format of the generated tables, and look-ups in them.

/// What a wide ROM holds.
#[derive(Debug)]
pub struct Table {
    /// From Unicode to the ROM's code.
    pub(crate) codes: Map,
    /// The same for characters that only look like one in the ROM.
    pub(crate) alikes: Map,
    /// Those whose results the ROM has.
    pub(crate) compositions: Compositions,
}

/// The other spellings of single characters.
#[derive(Debug)]
pub struct Compositions {
    /// From a letter and a combining mark to the one character that spells both. The key is the
    /// letter, with the mark's number (see `accents.rs`) above bit 16.
    pub(crate) pairs: Map,
    /// From a character that Unicode has twice, such as the ohm sign, to the usual one.
    pub(crate) singletons: Map,
    /// Whether `°C` is `℃`, and whether `°F` is `℉`.
    pub(crate) has_celsius: bool,
    pub(crate) has_fahrenheit: bool,
}

/// A sparse map. Keys come in blocks of 64; a block has a bit for each key that is present, and
/// the values are stored in key order without gaps.
#[derive(Debug)]
pub struct Map {
    /// `key / 64` for each block, ascending.
    pub(crate) blocks: &'static [u16],
    pub(crate) present: &'static [u64],
    /// The index of each block's first value.
    pub(crate) starts: &'static [u16],
    pub(crate) values: &'static [u16],
}

impl Map {
    /// Written out because the slice methods that would do this are not `const`. Every index is
    /// guarded so that no panic is linked.
    pub const fn get(&self, key: u32) -> Option<u16> {
        let (mut low, mut high) = (0, self.blocks.len());
        while low < high {
            let middle = low + (high - low) / 2;
            let Some(block) = item(self.blocks, middle) else {
                break;
            };
            if (block as u32) < key / 64 {
                low = middle + 1;
            } else if block as u32 > key / 64 {
                high = middle;
            } else {
                return self.get_in_block(middle, key % 64);
            }
        }
        None
    }

    /// For a map whose values are characters.
    pub const fn character(&self, key: u32) -> Option<char> {
        match self.get(key) {
            Some(value) => char::from_u32(value as u32),
            None => None,
        }
    }

    /// The lowest key that has a value. It reads all the values before that one.
    pub const fn key_of(&self, value: u16) -> Option<u32> {
        let (mut block, mut index) = (0, 0);
        while let (Some(number), Some(mut present)) =
            (item(self.blocks, block), item(self.present, block))
        {
            while present != 0 {
                if matches!(item(self.values, index), Some(found) if found == value) {
                    return Some(number as u32 * 64 + present.trailing_zeros());
                }
                present &= present - 1;
                index += 1;
            }
            block += 1;
        }
        None
    }

    const fn get_in_block(&self, block: usize, bit: u32) -> Option<u16> {
        match (item(self.present, block), item(self.starts, block)) {
            (Some(present), Some(start)) if (present >> bit) & 1 == 1 => {
                let rank = (present & ((1 << bit) - 1)).count_ones();
                item(self.values, start as usize + rank as usize)
            }
            _ => None,
        }
    }
}

const fn item<T: Copy>(items: &[T], index: usize) -> Option<T> {
    if index < items.len() {
        Some(items[index])
    } else {
        None
    }
}
