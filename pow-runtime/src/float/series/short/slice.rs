//! Raises a slice by a [`ShortSeries`].

use super::{ShortSeries, join, or_nan, place, r};
use crate::float::{Float, narrow};
use crate::primitive::cast;
use crate::vectors::{BLOCK, Kernel, dispatch, indices};

impl ShortSeries {
    /// If there are `factors`, there is at most one block of `values`, and each power is multiplied by one of them.
    pub(in crate::float) fn raise_slice<T: Float>(
        &self,
        values: &mut [T],
        factors: Option<&[f64; BLOCK]>,
    ) {
        dispatch(Raise { series: self, factors }, values);
    }
}

struct Raise<'a> {
    series: &'a ShortSeries,
    factors: Option<&'a [f64; BLOCK]>,
}

impl<T: Float> Kernel<T> for Raise<'_> {
    #[inline(always)]
    fn run<const BYTES: usize>(self, values: &mut [T]) {
        let Self { series, factors } = self;
        let parts = &mut { ShortParts::ZERO };
        for block in values.chunks_mut(BLOCK) {
            parts.fill(series, block);
            parts.store(
                block,
                factors,
                #[inline(always)]
                |i| series.entries(parts.places[i]),
            );
        }
    }

    #[cfg(all(feature = "std", has_avx512, target_feature = "sse2"))]
    #[inline(always)]
    fn run_avx512(self, values: &mut [T], cpu: crate::vectors::Avx512) {
        let Self { series, factors } = self;
        let registers = super::avx512::Registers::new(cpu, series);
        let (parts, entries) =
            (&mut { ShortParts::ZERO }, &mut crate::vectors::Aligned([0.0; BLOCK]).0);
        for block in values.chunks_mut(BLOCK) {
            parts.fill(series, block);
            registers.look_up(block.len(), &parts.places, entries);
            parts.store(
                block,
                factors,
                #[inline(always)]
                |i| entries[i],
            );
        }
    }
}

/// All that the values of a block need but their entries.
#[repr(align(64))]
struct ShortParts {
    places: [u32; BLOCK],
    growths: [f32; BLOCK],
}

impl ShortParts {
    const ZERO: Self = Self { places: [0; BLOCK], growths: [0.0; BLOCK] };

    #[inline(always)]
    fn fill<T: Float>(&mut self, series: &ShortSeries, block: &[T]) {
        for i in indices(block) {
            let x: f32 = cast(block[i]);
            self.places[i] = place(x);
            self.growths[i] = or_nan(x, r(self.places[i]));
        }
        series.with_terms(
            #[inline(always)]
            |terms| {
                for i in indices(block) {
                    self.growths[i] = series.growth(self.growths[i], terms);
                }
            },
        );
    }

    #[inline(always)]
    fn store<T: Float>(
        &self,
        block: &mut [T],
        factors: Option<&[f64; BLOCK]>,
        entries: impl Fn(usize) -> f64,
    ) {
        if let Some(factors) = factors {
            for i in indices(block) {
                block[i] = narrow(join(entries(i), self.growths[i]) * factors[i]);
            }
        } else {
            for i in indices(block) {
                block[i] = narrow(join(entries(i), self.growths[i]));
            }
        }
    }
}
