//! Random numbers that are the same on every machine and in every release, as expansions must be.

/// The SplitMix64 generator of Steele, Lea and Flood.
pub(super) struct Random(pub u64);

impl Random {
    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    pub(super) fn below(&mut self, bound: usize) -> usize {
        ((self.next() as u128 * bound as u128) >> 64) as usize
    }

    pub(super) fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    /// A number that is half as likely to exceed each further `half_life`.
    pub(super) fn exponential(&mut self, half_life: u64) -> u64 {
        let bits = self.next();
        bits.leading_zeros() as u64 * half_life + (((bits & 0xffff) * half_life) >> 16)
    }
}
