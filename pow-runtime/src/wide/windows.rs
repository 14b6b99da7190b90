//! Powers with exponents of any size, by sliding windows.

use core::iter::from_fn;

use super::horner::{Lookup, horner};
use super::limbs::word_below;

/// The odd powers stay on the stack. A sixth bit would double them, and pays only past 700 bits.
const MAX_WIDTH: usize = 5;

/// How many odd powers there can be. Taking an index modulo this changes nothing, but leaves no check that could panic.
const ODD_POWERS: usize = 1 << (MAX_WIDTH - 1);

/// How many ones it takes, in a random exponent, for each wider window to pay.
const WIDER_FROM: [usize; MAX_WIDTH - 1] = [4, 12, 40, 120];

/// Like [`pow_with`](crate::pow_with), for an exponent of any size, least significant limb first.
///
/// No limbs, or only zeros, is exponent 0. It never takes more multiplications than `pow_with`
/// would, and keeps up to 18 values at a time.
///
/// ```
/// // 3^(2^64) modulo 1,000,003
/// let power = pow_runtime::pow_limbs_with(&3u64, &[0, 1], || 1, |a, b| a * b % 1_000_003);
/// assert_eq!(u128::from(power), pow_runtime::pow_mod(3, 1 << 64, 1_000_003));
/// ```
#[must_use]
pub fn pow_limbs_with<T: Clone>(
    base: &T,
    exp: &[u64],
    one: impl FnOnce() -> T,
    mul: impl FnMut(&T, &T) -> T,
) -> T {
    Windows::new(exp)
        .map_or_else(one, |windows| windows.apply(base, const { Lookup::suiting::<T>() }, mul))
}

/// An exponent above zero, cut into odd windows of at most `width` bits.
#[derive(Clone, Copy)]
pub(crate) struct Windows<'a> {
    limbs: &'a [u64],
    width: usize,
    greatest: usize,
}

impl<'a> Windows<'a> {
    /// `None` for exponent 0.
    pub(crate) fn new(limbs: &'a [u64]) -> Option<Self> {
        let limbs = &limbs[..=limbs.iter().rposition(|&limb| limb != 0)?];
        let ones: usize = limbs.iter().map(|limb| limb.count_ones() as usize).sum();
        let width = 1 + WIDER_FROM.iter().filter(|&&least| ones >= least).count();
        // With this many ones, every odd power is repaid, and counting would take as long as ten products.
        if limbs.len() > 1 && 64 * limbs.len() / width + (1 << width) < ones {
            return Some(Self { limbs, width, greatest: (1 << width) - 1 });
        }
        let (count, greatest) = Self { limbs, width, greatest: 1 }
            .iter()
            .fold((0, 1), |(count, greatest), (_, window)| (count + 1, window.max(greatest)));
        // Scattered ones may not repay the odd powers.
        let pays = count + greatest / 2 < ones;
        Some(if pays {
            Self { limbs, width, greatest }
        } else {
            Self { limbs, width: 1, greatest: 1 }
        })
    }

    /// There are no more windows than this.
    #[cfg(feature = "alloc")]
    pub(crate) fn most(self) -> usize {
        (64 * self.limbs.len()).div_ceil(self.width)
    }

    /// How many powers it takes besides the base: the third, the fifth and so on.
    pub(crate) fn odd_powers(self) -> usize {
        // A window has at most `MAX_WIDTH` bits.
        debug_assert!(self.greatest / 2 < ODD_POWERS);
        self.greatest / 2 % ODD_POWERS
    }

    /// From the top down, the position and value of each window.
    #[inline(always)]
    pub(crate) fn iter(self) -> impl Iterator<Item = (usize, usize)> {
        let mut end = 64 * self.limbs.len();
        from_fn(move || {
            while end > 0 {
                let word = word_below(self.limbs, end);
                let zeros = word.leading_zeros() as usize;
                if zeros + self.width > 64 {
                    end = end.saturating_sub(zeros);
                    continue;
                }
                let window = (word << zeros >> (64 - self.width)) as usize;
                let trailing = window.trailing_zeros() as usize;
                let position = end + trailing - zeros - self.width;
                // Not `position`, so that the next window need not wait for `trailing`.
                end = end.saturating_sub(zeros + self.width);
                return Some((position, window >> trailing));
            }
            None
        })
    }

    // Always inlined, so that `mul` is compiled for the caller's vector instructions.
    #[inline(always)]
    pub(crate) fn apply<T: Clone>(
        self,
        base: &T,
        lookup: Lookup,
        mut mul: impl FnMut(&T, &T) -> T,
    ) -> T {
        // Entry `i` is `base^(2i + 1)`, but entry 0 stays empty, so that `base` is not cloned.
        let mut odd_powers = [const { None }; ODD_POWERS];
        if self.greatest > 1 {
            let square = mul(base, base);
            for i in 1..=self.odd_powers() {
                odd_powers[i] = Some(mul(odd_powers[i - 1].as_ref().unwrap_or(base), &square));
            }
        }
        if self.limbs == [self.greatest as u64] {
            return odd_powers[self.odd_powers()].take().unwrap_or_else(|| base.clone());
        }
        let odd_power = |window: usize| {
            let power = odd_powers.get(window / 2).and_then(Option::as_ref);
            // No window is above the greatest, and the powers are made up to that one.
            debug_assert!(power.is_some() || window == 1);
            power.unwrap_or(base)
        };

        let mut factors = self.iter().map(|(position, window)| (position, odd_power(window)));
        // The exponent is not zero, so there is always a factor. A default for the result instead would lead LLVM
        // to vectorise `Modulus::pow_slice` on `u64`, which then takes up to twice as long.
        let first = factors.next();
        debug_assert!(first.is_some());
        horner(first.unwrap_or((0, base)), factors, lookup, mul)
    }
}
