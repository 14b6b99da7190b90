//! The integer types, and the three unsigned words that do their arithmetic.

use core::fmt::Debug;

use num_traits::{PrimInt, WrappingAdd, WrappingMul, WrappingNeg, WrappingSub};

/// Any primitive integer. This trait is sealed.
pub trait Integer: Sealed {}

pub trait Sealed: Copy {
    type Word: Word;

    /// Whether it is negative, and its absolute value.
    fn split(self) -> (bool, Self::Word);

    /// A word that is known to fit.
    fn narrow(word: Self::Word) -> Self;
}

macro_rules! integers {
    ($($word:ty: $($type:ty)*;)*) => {$($(
        impl Integer for $type {}

        impl Sealed for $type {
            type Word = $word;

            #[inline(always)]
            fn split(self) -> (bool, $word) {
                (self.max(0) != self, self.abs_diff(0) as $word)
            }

            #[inline(always)]
            fn narrow(word: $word) -> Self {
                word as Self
            }
        }
    )*)*};
}

integers! {
    u32: u8 i8 u16 i16 u32 i32;
    u64: u64 i64 usize isize;
    u128: u128 i128;
}

#[allow(unreachable_pub, reason = "Rust 1.85 misses that `Sealed` reaches it")]
pub trait Word:
    PrimInt + WrappingAdd + WrappingSub + WrappingMul + WrappingNeg + Into<u128> + Debug + Send + Sync
{
    const BITS: u32;

    /// The low and high words of the product.
    fn widening(self, other: Self) -> (Self, Self);

    /// `self * 2^BITS` modulo `modulus`, if there is a wider type to divide in.
    #[inline(always)]
    fn form_by_division(self, _modulus: Self) -> Option<Self> {
        None
    }

    #[inline(always)]
    fn is_odd(self) -> bool {
        self & Self::one() == Self::one()
    }

    #[inline(always)]
    fn limbs(self) -> [u64; 2] {
        let wide: u128 = self.into();
        [wide as u64, (wide >> 64) as u64]
    }
}

/// `if condition { a } else { b }`, without a branch to mispredict.
#[inline(always)]
pub(super) fn select<W: Word>(condition: bool, a: W, b: W) -> W {
    #[cfg(has_select_unpredictable)]
    #[expect(clippy::incompatible_msrv)]
    return core::hint::select_unpredictable(condition, a, b);
    #[cfg(not(has_select_unpredictable))]
    return b ^ (a ^ b) & if condition { W::max_value() } else { W::zero() };
}

macro_rules! narrow_words {
    ($($word:ty: $wide:ty),*) => {$(
        impl Word for $word {
            const BITS: u32 = <$word>::BITS;

            #[inline(always)]
            fn widening(self, other: Self) -> (Self, Self) {
                let product = <$wide>::from(self) * <$wide>::from(other);
                (product as Self, (product >> Self::BITS) as Self)
            }

            #[inline(always)]
            fn form_by_division(self, modulus: Self) -> Option<Self> {
                Some(((<$wide>::from(self) << Self::BITS) % <$wide>::from(modulus)) as Self)
            }
        }
    )*};
}

narrow_words!(u32: u64, u64: u128);

impl Word for u128 {
    const BITS: u32 = u128::BITS;

    #[inline(always)]
    fn widening(self, other: Self) -> (Self, Self) {
        widening(self, other)
    }
}

/// The low and high halves of the product.
#[inline(always)]
pub(crate) const fn widening(a: u128, b: u128) -> (u128, u128) {
    const LOW: u128 = u64::MAX as u128;
    let bottom = (a & LOW) * (b & LOW);
    let middle = (a >> 64) * (b & LOW) + (bottom >> 64);
    let cross = (a & LOW) * (b >> 64) + (middle & LOW);
    (cross << 64 | bottom & LOW, (a >> 64) * (b >> 64) + (middle >> 64) + (cross >> 64))
}
