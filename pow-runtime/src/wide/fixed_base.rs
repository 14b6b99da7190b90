//! A table of one base's powers, for use with many exponents.

use alloc::vec::Vec;
use core::ops::Mul;

use num_traits::One;

use super::horner::Lookup;
use super::limbs::word_below;
use super::windows::Windows;

/// The bits of a digit. A sixth would save a sixth of the products, for 70% more memory.
const WIDTH: usize = 5;
const ROW: usize = (1 << WIDTH) - 1;

const MAX_BITS: usize = 1 << if usize::BITS > 16 { 16 } else { 10 };

/// The powers of one base for each 5-bit digit of an exponent, so that it takes no squarings.
///
/// It holds 31 values for every 5 bits, and makes one multiplication for each: 1,582 for 256 bits. A
/// power then takes one for each digit that is not zero, less one: at most 51.
///
/// ```
/// let threes = pow_runtime::FixedBase::new(&3u64, 5);
/// assert_eq!([threes.pow(&[4]), threes.pow(&[21])], [81, 10_460_353_203]);
/// ```
///
/// `HAS_OWN_PRODUCT` is `true` for a table from [`new_with`](Self::new_with). Only [`pow_with`](Self::pow_with) can use such a table.
#[derive(Clone, Debug)]
pub struct FixedBase<T, const HAS_OWN_PRODUCT: bool = false> {
    /// Entry `31 * i + d - 1` is the base to the power `d * 32^i`, for those below `2^bits`.
    powers: Vec<T>,
    bits: usize,
}

#[diagnostic::on_unimplemented(
    message = "this table was made by `new_with`, so `*` may be the wrong product for it",
    label = "call `pow_with`, and give it the same operation"
)]
#[allow(unreachable_pub, reason = "it only carries the error")]
pub trait ByOperator {}

#[diagnostic::do_not_recommend]
impl<T> ByOperator for FixedBase<T> {}

impl<T: Clone> FixedBase<T> {
    /// The table for exponents of up to `bits` bits, by multiplying references.
    ///
    /// # Panics
    ///
    /// If `bits` is above 65,536 (1,024 on a 16-bit target), or if the type's `*` does on a power below `2^bits`.
    #[must_use]
    #[track_caller]
    pub fn new(base: &T, bits: usize) -> Self
    where
        for<'a> &'a T: Mul<&'a T, Output = T>,
    {
        let FixedBase { powers, bits } = Self::new_with(base, bits, |a, b| a * b);
        Self { powers, bits }
    }

    /// The same for any associative operation, as in [`pow_with`](crate::pow_with).
    ///
    /// # Panics
    ///
    /// If `bits` is above the limit of [`new`](Self::new).
    #[must_use]
    #[track_caller]
    pub fn new_with(base: &T, bits: usize, mut mul: impl FnMut(&T, &T) -> T) -> FixedBase<T, true> {
        assert!(
            bits <= MAX_BITS,
            "a `FixedBase` is limited to {MAX_BITS} bits, not {bits}; ask for fewer, and it will still take wider exponents"
        );
        let bits = bits.max(1);
        let length = bits / WIDTH * ROW + (1 << (bits % WIDTH)) - 1;
        let mut powers = Vec::with_capacity(length);
        powers.push(base.clone());
        for i in 0..length - 1 {
            // Adding the first of a row to its last gives the first of the next.
            powers.push(mul(&powers[i], &powers[i - i % ROW]));
        }
        FixedBase { powers, bits }
    }
}

impl<T: Clone, const HAS_OWN_PRODUCT: bool> FixedBase<T, HAS_OWN_PRODUCT> {
    /// The base to the power `exp`, least significant limb first, by multiplying references.
    ///
    /// An exponent wider than the table is slower, not wrong.
    ///
    /// # Panics
    ///
    /// Only if the type's `*` does.
    #[must_use]
    pub fn pow(&self, exp: &[u64]) -> T
    where
        Self: ByOperator,
        T: One,
        for<'a> &'a T: Mul<&'a T, Output = T>,
    {
        self.pow_with(exp, T::one, |a, b| a * b)
    }

    /// The same for the operation that made the table. `one` is called only for exponent 0.
    #[must_use]
    pub fn pow_with(
        &self,
        exp: &[u64],
        one: impl FnOnce() -> T,
        mut mul: impl FnMut(&T, &T) -> T,
    ) -> T {
        let beyond = self.beyond(exp, &mut mul);
        let digits = (0..self.bits.min(exp.len().saturating_mul(64)))
            .step_by(WIDTH)
            .map(|bit| word(exp, bit) as usize & ((1 << WIDTH.min(self.bits - bit)) - 1));
        let rows = self.powers.chunks(ROW).zip(digits);
        let factors =
            rows.filter_map(|(row, digit)| Some(&row[digit.checked_sub(1)?])).chain(&beyond);
        product(factors, mul).unwrap_or_else(one)
    }

    /// The factor for the bits of `exp` that the table does not reach, if any are set.
    fn beyond(&self, exp: &[u64], mut mul: impl FnMut(&T, &T) -> T) -> Option<T> {
        let shifted =
            || (self.bits..exp.len().saturating_mul(64)).step_by(64).map(|bit| word(exp, bit));
        let limbs: Vec<_> = shifted().any(|limb| limb != 0).then(|| shifted().collect())?;
        let last = self.powers.len() - 1;
        let base = mul(&self.powers[last], &self.powers[last - last % ROW]);
        Some(Windows::new(&limbs)?.apply(&base, const { Lookup::suiting::<T>() }, mul))
    }
}

/// The 64 bits of `limbs` from `bit` up.
#[inline]
fn word(limbs: &[u64], bit: usize) -> u64 {
    word_below(limbs, bit.saturating_add(64))
}

/// Takes the factors in pairs, whose products the CPU can overlap with those of the total.
#[inline]
fn product<'a, T: Clone + 'a>(
    mut factors: impl Iterator<Item = &'a T>,
    mut mul: impl FnMut(&T, &T) -> T,
) -> Option<T> {
    let first = factors.next()?;
    let Some(second) = factors.next() else { return Some(first.clone()) };
    let (mut total, mut waiting) = (mul(first, second), None);
    while let Some(a) = factors.next() {
        let Some(b) = factors.next() else {
            total = mul(&total, a);
            break;
        };
        if let Some(pair) = waiting.replace(mul(a, b)) {
            total = mul(&total, &pair);
        }
    }
    Some(match waiting {
        Some(pair) => mul(&total, &pair),
        None => total,
    })
}
