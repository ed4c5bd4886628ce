//! Checksums of the bands that the controller holds, for a driver that keeps no picture.

use core::{
    fmt::Debug,
    num::NonZeroU32,
    panic::{RefUnwindSafe, UnwindSafe},
};

use crate::graphics::BAND_ROWS;

const BANDS: usize = 32 / BAND_ROWS as usize;

/// The checksum of the words of a band.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sum(u32);

impl Sum {
    /// Not 0, which stands for "not known", and which blank words would leave as it is.
    pub const START: Self = Self(1);

    /// Each step can be undone, so two bands that differ in one word have different sums. The
    /// product carries a difference upwards, and the shift brings it down again.
    #[inline]
    pub const fn with(self, word: u16) -> Self {
        let product = (self.0 ^ word as u32).wrapping_mul(0x9E37_79B1);
        Self(product ^ product >> 16)
    }
}

/// Notes a sum for the band that has a GDRAM row. `()` notes nothing.
///
/// It has the auto traits, so that code for any memory needs no bound on it.
pub trait Sums: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    const UNKNOWN: Self;

    fn is(&self, _row: u8, _sum: Sum) -> bool {
        false
    }

    fn set(&mut self, _row: u8, _sum: Option<Sum>) {}
}

impl Sums for () {
    const UNKNOWN: Self = ();
}

/// A band whose sum happens to be 0 counts as not known, and so is always sent.
#[derive(Clone, Debug)]
pub struct BandSums([Option<NonZeroU32>; BANDS]);

impl Sums for BandSums {
    const UNKNOWN: Self = Self([None; BANDS]);

    fn is(&self, row: u8, sum: Sum) -> bool {
        self.0[usize::from(row / BAND_ROWS) % BANDS].is_some_and(|known| known.get() == sum.0)
    }

    fn set(&mut self, row: u8, sum: Option<Sum>) {
        self.0[usize::from(row / BAND_ROWS) % BANDS] = sum.and_then(|sum| NonZeroU32::new(sum.0));
    }
}

#[cfg(test)]
#[path = "../../benches/support/scenes.rs"]
#[allow(dead_code, reason = "the benches use the rest")]
mod scenes;

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::{Sum, scenes::Scene};
    use crate::graphics::{Framebuffer, Picture};

    fn sum(band: &[u16; 32]) -> Sum {
        band.iter().copied().fold(Sum::START, Sum::with)
    }

    const BANDS: [[u16; 32]; 3] = [[0; 32], [0xFFFF; 32], [0x8421; 32]];

    #[test]
    fn every_change_to_one_word_changes_the_sum() {
        for place in 0..32 {
            let mut band = BANDS[place % 3];
            let before = sum(&band);
            for change in 1..=u16::MAX {
                band[place] = BANDS[place % 3][place] ^ change;
                assert_ne!(sum(&band), before);
            }
        }
    }

    #[test]
    fn no_two_bands_of_the_bench_scenes_share_a_sum() {
        let mut seen = HashMap::new();
        for (scene, frame) in Scene::GRAPHICS
            .into_iter()
            .flat_map(|it| (0..500).map(move |n| (it, n)))
        {
            let mut picture = Framebuffer::new();
            let Ok(()) = scene.draw(frame, &mut picture);
            for first in (0..32).step_by(2) {
                let band =
                    core::array::from_fn(|i| picture.dots().word(first + i as u8 / 16, i as u8));
                assert_eq!(*seen.entry(sum(&band).0).or_insert(band), band);
            }
        }
        assert!(seen.len() > 5_000, "{}", seen.len());
    }

    /// A sum without the shift has few bits left for the leftmost dots of words.
    #[test]
    fn changes_to_the_same_dot_of_many_words_do_not_cancel() {
        for (before, dot) in BANDS.into_iter().zip([0x8000, 0x8000, 0x0001]) {
            for words in 1..1_u32 << 20 {
                let band = core::array::from_fn(|i| before[i] ^ (((words >> i) as u16 & 1) * dot));
                assert_ne!(sum(&band), sum(&before));
            }
        }
    }
}
