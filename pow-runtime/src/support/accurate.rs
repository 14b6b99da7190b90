//! `optimize = accuracy`, which runs the steps of the `pown` functions.

use super::scalar::PrimitiveFloat;
use crate::float::{accurate_power, narrow};

/// One exponent.
pub struct AccurateOne(pub i32);

impl AccurateOne {
    /// It is always inlined, so that the branches on the exponent fold away.
    #[inline(always)]
    pub const fn raise<Float: PrimitiveFloat>(self, x: &Float) -> Float {
        narrow(accurate_power(*x, self.0 as i64))
    }
}

/// A table of exponents, each of which has steps of its own.
pub struct AccurateTable<const LENGTH: usize>(pub(super) [i32; LENGTH]);

impl<const LENGTH: usize> AccurateTable<LENGTH> {
    #[inline(always)]
    pub const fn raise<Float: PrimitiveFloat>(self, x: &Float) -> [Float; LENGTH] {
        let (mut powers, mut i) = ([*x; LENGTH], 0);
        while i < LENGTH {
            powers[i] = AccurateOne(self.0[i]).raise(x);
            i += 1;
        }
        powers
    }
}
