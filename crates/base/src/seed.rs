//! Seeds from seeds, so that each choice draws its own numbers and disturbs no other.
//!
//! Stored seeds depend on every bit of these hashes, so none of them may change. That is also why
//! there are two kinds: shape rules draw by [`mix`] and [`of_text`], and tracery by [`keyed`].

use fastrand::Rng;

const SPLITMIX_INCREMENT: u64 = 0x9e37_79b9_7f4a_7c15;
const FNV_PRIME: u64 = 0x100_0000_01b3;

/// A well-mixed number from two, the same on every machine.
pub fn mix(a: u64, b: u64) -> u64 {
    let scrambled = |seed: u64| Rng::with_seed(seed).u64(..);
    scrambled(scrambled(a) ^ b)
}

/// A number for a name, to [`mix`] into a seed.
pub fn of_text(text: &str) -> u64 {
    text.bytes().fold(0, |hash, byte| mix(hash, byte.into()))
}

/// The number that a seed gives a key: FNV-1a between two rounds of SplitMix64's finaliser.
pub fn keyed(seed: u64, key: &str) -> u64 {
    let start = finalised(seed.wrapping_add(SPLITMIX_INCREMENT));
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(FNV_PRIME);
    finalised(key.bytes().fold(start, step))
}

fn finalised(mut bits: u64) -> u64 {
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ (bits >> 31)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_hashes_are_those_that_stored_seeds_were_drawn_with() {
        assert_eq!(mix(7, 1), 0xb72d_5a41_2788_0774);
        assert_eq!(of_text("Wall"), 0xc073_ca36_16bd_fd19);
        assert_eq!(keyed(14, "head.lobes"), 0x4299_0b59_e8f2_69f1);
    }
}
