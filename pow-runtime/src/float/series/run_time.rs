//! Runs a [`Series`] that is not a constant, on one value or on a slice, with the same bits either way.
//!
//! An `f32` has its `r` rounded to an `f32`, of which a vector holds twice as many. But squarings would magnify that
//! rounding, so with them its `Ratio` is `f64`.

use super::base::{Base, Format, r_by_division};
use super::{NEAR, Series};
use crate::vectors::{Aligned, Kernel, dispatch_up_to};

/// A slice is raised so many values at a time.
const BLOCK: usize = 256;

/// Fewer values than this do not pay for setting up a block.
const FEWEST_FOR_BLOCKS: usize = 24;

/// With AVX-512, LLVM looks up by gather instructions, which are slower than the plain loads that it uses with AVX2.
const MAX_BYTES: usize = 32;

impl Series {
    #[inline(always)]
    pub(in crate::float) fn raise_one<T: Format>(&self, x: T) -> T {
        let base = Base::of::<T, T>(x);
        // One test finds a base that is not near, and an exponent with squarings.
        if base.e + self.squarings as usize * NEAR >= NEAR {
            return self.raise_seldom(x);
        }
        T::converted(self.with_terms::<T, T, _>(
            #[inline(always)]
            |terms| self.near_by::<T>(base, terms),
        ))
    }

    #[cold]
    #[inline]
    fn raise_seldom<T: Format>(&self, x: T) -> T {
        let base = Base::of::<T, f64>(x);
        self.with_terms::<T, f64, _>(
            #[inline(always)]
            |terms| self.raise(x, base, terms),
        )
    }

    #[inline(always)]
    pub(in crate::float) fn raise_slice<T: Format>(&self, values: &mut [T]) {
        if values.len() < FEWEST_FOR_BLOCKS {
            values.iter_mut().for_each(|x| *x = self.raise_one(*x));
        } else {
            dispatch_up_to(MAX_BYTES, Raise { series: self, values });
        }
    }

    /// Gives `raise` enough terms, as a constant, so that each number of them has straight code. Few exponents need fewer
    /// than these, and with no squarings an `f32` never needs more than 4.
    #[inline(always)]
    fn with_terms<T: Format, Ratio: Format, Output>(
        &self,
        raise: impl FnOnce(usize) -> Output,
    ) -> Output {
        debug_assert!(Ratio::IS_F64 || self.terms::<T>() <= 4);
        match (Ratio::IS_F64, self.terms::<T>()) {
            (false, ..=3) => raise(3),
            (false, _) => raise(4),
            (true, ..=5) => raise(5),
            (true, 6) => raise(6),
            (true, 7) => raise(7),
            (true, _) => raise(8),
        }
    }
}

struct Raise<'a, T> {
    series: &'a Series,
    values: &'a mut [T],
}

impl<T: Format> Kernel for Raise<'_, T> {
    #[inline(always)]
    fn run<const BYTES: usize>(self) {
        if T::IS_F64 || self.series.squarings > 0 {
            self.in_blocks::<f64>();
        } else {
            self.in_blocks::<f32>();
        }
    }
}

impl<T: Format> Raise<'_, T> {
    /// A block goes through one short loop after another, each of which the compiler vectorises. In a single loop, a value
    /// would be so long under way that the CPU could overlap too few of them.
    #[inline(always)]
    fn in_blocks<Ratio: Format>(self) {
        let Self { series, values } = self;
        let at_zero = T::converted(series.far_off(0.0));
        // Each lane holds `r`, and then the power. The compiler can see that a store to one leaves the tables alone.
        let lanes = &mut Aligned([Ratio::zero(); BLOCK]).0;
        let places = &mut Aligned([T::Place::default(); BLOCK]).0;
        for block in values.chunks_mut(BLOCK) {
            let lanes = &mut lanes[..block.len()];

            // Zeros are common, and so are not left to the loop for far bases.
            let mut all_but_zeros = T::Place::default();
            for ((r, place), &x) in lanes.iter_mut().zip(&mut *places).zip(&*block) {
                (*r, *place) = (r_by_division(x), x.place());
                all_but_zeros =
                    all_but_zeros | if x.is_zero() { T::Place::default() } else { *place };
            }

            series.with_terms::<T, Ratio, _>(
                #[inline(always)]
                |terms| {
                    for (lane, &place) in lanes.iter_mut().zip(&*places) {
                        let (e, m) = T::indices(place);
                        let as_if_near = Base { e: e % NEAR, m, r: (*lane).into() };
                        *lane = Ratio::converted(series.near_by::<T>(as_if_near, terms));
                    }
                },
            );

            if T::indices(all_but_zeros).0 >= NEAR {
                for (power, &x) in lanes.iter_mut().zip(&*block) {
                    if T::indices(x.place()).0 >= NEAR && !x.is_zero() {
                        *power = Ratio::converted(series.far_off(x.into()));
                    }
                }
            }

            for _ in 0..series.squarings {
                for power in &mut *lanes {
                    *power = *power * *power;
                }
            }

            for (x, &power) in block.iter_mut().zip(&*lanes) {
                *x = if x.is_zero() { at_zero } else { T::converted(power) };
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    fn every_path_gives_the_single_bits<T: Format>() {
        let odd = [f64::NAN, f64::INFINITY, -f64::INFINITY, 0.0, -0.0, 5e-324, 1e-40, 1e30, -2.0];
        let bits = |x: &T| Some((*x).into()).filter(|x: &f64| !x.is_nan()).map(f64::to_bits);
        let mut rng = fastrand::Rng::with_seed(39);
        let mut counts = Vec::new();
        for length in (0..=70).chain([BLOCK - 1, BLOCK, BLOCK + 1, 3 * BLOCK + 17]) {
            for exponent in [1e-9, 0.45, 2.2, 2.4, -2.3, 7.9, -7.9, 8.1, -78.84, -1000.1, -65_534.5]
            {
                let (series, odds) = (&Series::new(exponent, 1), rng.usize(2..400));
                let mut value = |_| match rng.usize(..odds) {
                    0 => odd[rng.usize(..odd.len())],
                    _ => {
                        let unit = f64::from_bits(1f64.to_bits() | rng.u64(..1 << 52)) - 1.5;
                        (unit * 132.0 / exponent.abs().max(1.0)).exp2()
                    }
                };
                let input = Vec::from_iter((0..length).map(|i| T::converted(value(i))));
                let singly = Vec::from_iter(input.iter().map(|&x| bits(&series.raise_one(x))));
                for max_bytes in [16, MAX_BYTES] {
                    let values = &mut input.clone();
                    dispatch_up_to(max_bytes, Raise { series, values });
                    let in_lanes = Vec::from_iter(values.iter().map(bits));
                    assert_eq!(in_lanes, singly, "{length} {exponent} {max_bytes}");
                }
                counts.push(series.terms::<T>());
            }
        }
        let every_count = if T::IS_F64 { 5..=8 } else { 2..=6 };
        assert!(every_count.into_iter().all(|count| counts.contains(&count)));
    }

    #[test]
    fn f32_slices() {
        every_path_gives_the_single_bits::<f32>();
    }

    #[test]
    fn f64_slices() {
        every_path_gives_the_single_bits::<f64>();
    }
}
