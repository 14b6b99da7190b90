//! Modular powers of primitive integers.
//!
//! A modulus is an odd number times a power of two. The odd part takes Montgomery multiplication,
//! the other takes wrapping multiplication, and the Chinese remainder theorem joins the results.

mod montgomery;
mod slice;
mod word;

use num_traits::{NumCast, One, PrimInt, WrappingMul, WrappingSub, Zero};

use montgomery::Montgomery;
pub use word::Integer;
#[cfg(feature = "macros")]
pub(crate) use word::widening;
use word::{Word, select};

pub(crate) const NOT_POSITIVE: &str =
    "the modulus must be positive; `checked_pow_mod` gives `None` instead";
pub(crate) const NO_INVERSE: &str = "a negative exponent needs the inverse of the base, which shares a factor with the modulus; \
     `checked_pow_mod` gives `None` instead";

/// `base` to the power `exp`, modulo `modulus`, in `0..modulus`.
///
/// A negative exponent takes the modular inverse of the base.
///
/// # Panics
///
/// If `modulus` is not positive, or `exp` is negative and `base` has no inverse.
///
/// ```
/// use pow_runtime::pow_mod;
///
/// assert_eq!(pow_mod(100, 7919, u64::MAX - 58), 18_223_853_583_554_725_198);
/// assert_eq!(pow_mod(-3, 3, 10), 3);
/// assert_eq!(pow_mod(3, -1, 7), 5);
/// ```
#[inline]
#[track_caller]
#[must_use]
pub fn pow_mod<T: Integer>(base: T, exp: T, modulus: T) -> T {
    Modulus::new(modulus).pow(base, exp)
}

/// [`pow_mod`], giving `None` where that panics.
///
/// ```
/// assert_eq!(pow_runtime::checked_pow_mod(2, -1, 4), None);
/// assert_eq!(pow_runtime::checked_pow_mod(2, 1, 0), None);
/// ```
#[inline]
#[must_use]
pub fn checked_pow_mod<T: Integer>(base: T, exp: T, modulus: T) -> Option<T> {
    Modulus::checked_new(modulus)?.checked_pow(base, exp)
}

/// A modulus with its set-up done, for many powers.
///
/// ```
/// let modulus = pow_runtime::Modulus::new(1_000_000_007u32);
/// let mut bases = [2, 3, 5];
/// modulus.pow_slice(&mut bases, 65_537);
/// assert_eq!(bases[2], modulus.pow(5, 65_537));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Modulus<T: Integer> {
    odd: Montgomery<T::Word>,
    /// The power of two in the modulus, less one.
    mask: T::Word,
}

impl<T: Integer> Modulus<T> {
    /// Prepares `modulus`.
    ///
    /// # Panics
    ///
    /// If `modulus` is not positive.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn new(modulus: T) -> Self {
        Self::checked_new(modulus).expect(NOT_POSITIVE)
    }

    /// As [`pow_mod`] with this modulus.
    ///
    /// # Panics
    ///
    /// If `exp` is negative and `base` has no inverse.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn pow(&self, base: T, exp: T) -> T {
        self.checked_pow(base, exp).expect(NO_INVERSE)
    }

    #[inline]
    fn checked_new(modulus: T) -> Option<Self> {
        let (negative, modulus) = modulus.split();
        (!negative && !modulus.is_zero()).then(|| {
            let twos = modulus.trailing_zeros() as usize;
            Self {
                // That bit is set already. Saying so spares a check for a division by zero.
                odd: Montgomery::new(modulus >> twos | T::Word::one()),
                mask: (T::Word::one() << twos) - T::Word::one(),
            }
        })
    }

    /// The optimiser cannot see that the product is positive, and would keep a check for a division by zero.
    #[inline]
    fn value(&self) -> T::Word {
        let value = self.odd.modulus * (self.mask + T::Word::one());
        debug_assert!(!value.is_zero());
        value.max(T::Word::one())
    }

    #[inline]
    fn checked_pow(&self, base: T, exp: T) -> Option<T> {
        let (invert, exp) = exp.split();
        let base = self.residue(base, invert)?;
        Some(T::narrow(self.join(self.odd.pow(base, exp), base, exp)))
    }

    /// A word that is congruent to `base`, or to its inverse.
    #[inline(always)]
    fn residue(&self, base: T, invert: bool) -> Option<T::Word> {
        let (negative, magnitude) = base.split();
        let base = if negative { self.value() - magnitude % self.value() } else { magnitude };
        if invert { NumCast::from(inverse(base.into(), self.value().into())?) } else { Some(base) }
    }

    /// `base^exp` modulo the whole modulus, from `odd_power`, which is that modulo the odd part.
    #[inline(always)]
    fn join(&self, odd_power: T::Word, mut base: T::Word, exp: T::Word) -> T::Word {
        if self.mask.is_zero() {
            return odd_power;
        }
        // Modulo `2^k`, the powers of every base repeat with period `2^k` from the `k`th on.
        let mut exp = exp.min(exp & self.mask | (self.mask + T::Word::one()));
        let mut power = T::Word::one();
        while !exp.is_zero() {
            power = select(exp.is_odd(), power.wrapping_mul(&base), power);
            base = base.wrapping_mul(&base);
            exp = exp >> 1;
        }
        let lift = power.wrapping_sub(&odd_power).wrapping_mul(&self.odd.inverse) & self.mask;
        odd_power + self.odd.modulus * lift
    }
}

/// By the extended Euclidean algorithm. Its coefficients alternate in sign, so words can hold them.
pub(crate) const fn inverse(x: u128, modulus: u128) -> Option<u128> {
    // Each caller has refused a modulus of 0.
    debug_assert!(modulus != 0);
    let Some(x) = x.checked_rem(modulus) else { return None };
    let (mut a, mut b) = (modulus, x);
    let (mut s, mut t, mut s_is_negative) = (0, 1, true);
    while b != 0 {
        // Dividing words is several times quicker.
        let quotient = match (a >> 64, b as u64) {
            (0, b @ 1..) => (a as u64 / b) as u128,
            _ => a / b,
        };
        (a, b, s, t, s_is_negative) = (b, a - quotient * b, t, s + quotient * t, !s_is_negative);
    }
    if a != 1 {
        None
    } else if s_is_negative {
        Some(modulus - s)
    } else {
        Some(s)
    }
}
