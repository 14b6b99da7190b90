//! Reads an exponent that is given as limbs, least significant first.

/// The 64 bits below the position `end`, with zeros beyond either end of the limbs.
#[inline(always)]
pub(crate) const fn word_below(limbs: &[u64], end: usize) -> u64 {
    let (i, shift) = (end / 64, end % 64);
    let high = if i < limbs.len() { limbs[i] } else { 0 };
    let low = if i > 0 && i <= limbs.len() { limbs[i - 1] } else { 0 };
    (((high as u128) << 64 | low as u128) >> shift) as u64
}
