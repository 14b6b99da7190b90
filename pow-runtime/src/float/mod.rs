//! Powers of floats. To a whole exponent, `powi` is the fastest and `pown` the most exact. `series` takes fractions.

mod bits;
mod fixed_exponent;
mod powi;
mod pown;
pub(crate) mod series;
mod slice;

use core::ops::{Div, Mul};

pub use fixed_exponent::FixedExponent;
pub use powi::{powi_f32, powi_f64};
pub(crate) use pown::{f32_lanes, f64_lanes};
use pown::{f32_steadily, f64_steadily};
pub use pown::{pown_f32, pown_f64, pown_slice};
use series::Series;
pub use slice::powi_slice;

/// `f32` or `f64`. This trait is sealed.
pub trait Float: sealed::Float {}

mod sealed {
    use super::{Div, Mul, Series};

    /// Its items, and those of any supertrait, are in scope in users' generic code. So a new one needs a name that no
    /// other trait has.
    pub trait Float: Copy + Mul<Output = Self> + Div<Output = Self> {
        const ONE: Self;
        fn overflowed(self) -> bool;
        fn scalar_powi(self, exp: i32) -> Self;
        fn pown_lanes<const N: usize>(x: [Self; N], exp: i32) -> [Self; N];
        fn pown_steadily(x: Self, exp: i32) -> Self;
        fn pow_by_series(x: Self, series: &Series) -> Self;
        fn pow_slice_by_series(values: &mut [Self], series: &Series);
    }
}

macro_rules! floats {
    ($($type:ident $powi:ident $pown:ident $steadily:ident;)*) => {$(
        impl Float for $type {}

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

            #[inline(always)]
            fn pown_lanes<const N: usize>(x: [Self; N], exp: i32) -> [Self; N] {
                $pown(x, exp)
            }

            #[inline]
            fn pown_steadily(x: Self, exp: i32) -> Self {
                $steadily(x, exp)
            }

            #[inline(always)]
            fn pow_by_series(x: Self, series: &Series) -> Self {
                series.raise_one(x)
            }

            #[inline]
            fn pow_slice_by_series(values: &mut [Self], series: &Series) {
                series.raise_slice(values);
            }
        }
    )*};
}

floats! {
    f32 powi_f32 f32_lanes f32_steadily;
    f64 powi_f64 f64_lanes f64_steadily;
}
