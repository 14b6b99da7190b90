//! Powers of floats. To a whole exponent, `powi` is the fastest and `pown` the most exact. `series` takes fractions.

pub(crate) mod bits;
mod fixed_exponent;
mod powi;
mod pown;
mod prepared;
pub(crate) mod series;
mod slice;
#[cfg(test)]
mod tests;

use core::ops::{Div, Mul};

pub use fixed_exponent::{FixedExponent, powf_slice};
pub use powi::{powi_f32, powi_f64};
#[cfg(feature = "macros")]
pub(crate) use pown::accurate_power;
pub use pown::{pown_f32, pown_f64, pown_slice};
#[cfg(feature = "macros")]
pub(crate) use prepared::whole_part;
pub use slice::powi_slice;

use crate::primitive::{Castable, cast};

/// `f32` or `f64`, as a bound for this crate's generic functions. It is sealed.
///
/// It is not `num_traits::Float`, which has the methods of a float and takes other types too. Generic code may have both bounds.
pub trait Float: sealed::Float {}

impl Float for f32 {}
impl Float for f64 {}

mod sealed {
    use super::{Div, Mul};

    /// Its items, and those of any supertrait, are in scope in users' generic code. So a new one needs a name that no
    /// other trait has.
    pub trait Float: Copy + Mul<Output = Self> + Div<Output = Self> {
        const ONE: Self;
        fn overflowed(self) -> bool;
        fn scalar_powi(self, exp: i32) -> Self;
    }
}

macro_rules! floats {
    ($($type:ident $powi:ident;)*) => {$(
        impl sealed::Float for $type {
            const ONE: Self = 1.0;

            #[inline(always)]
            fn overflowed(self) -> bool {
                self.is_infinite()
            }

            #[inline]
            fn scalar_powi(self, exp: i32) -> Self {
                $powi(self, exp)
            }
        }
    )*};
}

floats! {
    f32 powi_f32;
    f64 powi_f64;
}

// SAFETY: `Float` is sealed, so these are `f32` and `f64`. Neither has padding, and any bytes are a number or NaN.
#[expect(unsafe_code)]
unsafe impl<T: Float> Castable for T {}

#[inline(always)]
pub(crate) const fn is_f32<T>() -> bool {
    size_of::<T>() == size_of::<f32>()
}

/// `x as f64`, in a generic `const fn` too.
#[inline(always)]
pub(crate) const fn widen<T: Float>(x: T) -> f64 {
    if const { is_f32::<T>() } { cast::<T, f32>(x) as f64 } else { cast(x) }
}

/// `x as T`.
#[inline(always)]
pub(crate) const fn narrow<T: Float>(x: f64) -> T {
    if const { is_f32::<T>() } { cast(x as f32) } else { cast(x) }
}
