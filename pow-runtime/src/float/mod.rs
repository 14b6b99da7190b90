//! Powers of floats: `powi` is the fastest, and `pown` the most exact.

mod bits;
mod powi;
mod pown;
pub(crate) mod series;
mod slice;

use core::ops::{Div, Mul};

pub use powi::{powi_f32, powi_f64};
pub(crate) use pown::{f32_lanes, f64_lanes};
pub use pown::{pown_f32, pown_f64, pown_slice};
pub use slice::powi_slice;

/// `f32` or `f64`. This trait is sealed.
pub trait Float: sealed::Float {}

mod sealed {
    use super::{Div, Mul};

    pub trait Float: Copy + Mul<Output = Self> + Div<Output = Self> {
        const ONE: Self;
        fn overflowed(self) -> bool;
        fn scalar_powi(self, exp: i32) -> Self;
        fn pown_lanes<const N: usize>(x: [Self; N], exp: i32) -> [Self; N];
    }
}

macro_rules! floats {
    ($($type:ident $powi:ident $pown:ident;)*) => {$(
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
        }
    )*};
}

floats! {
    f32 powi_f32 f32_lanes;
    f64 powi_f64 f64_lanes;
}
