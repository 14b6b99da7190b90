//! Raises a slice of `f64` by a [`Series`], with the bits that each value has singly.

use core::ops::Range;
use core::sync::atomic::{Ordering, compiler_fence};

use super::base::{Place, r_by_division};
use super::entry::Entry;
use super::{NEAR, Scale, Series, ends};
use crate::float::bits::power_of_two;
use crate::float::{Float, narrow, widen};
use crate::vectors::{Aligned, BLOCK, Kernel, indices};

impl<T: Float> Kernel<T> for &Series {
    #[inline(always)]
    fn run<const BYTES: usize>(self, values: &mut [T]) {
        let series = self;
        let (parts, bases) = (&mut { BlockParts::ZERO }, &mut Aligned([0.0; BLOCK]).0);
        let room = &mut Aligned([[Entry::ZERO; BLOCK]; 2]).0;
        for block in values.chunks_mut(BLOCK) {
            // Only a block that has an odd base takes the passes for it.
            let has_odd = parts.take_apart(block);
            let has_far = has_odd && copy_and_find_far(block, bases);
            if BYTES == 32 && !has_far {
                // With AVX2 alone, lookups that overlap the arithmetic are a quarter faster than a pass for them.
                parts.join(
                    series,
                    block,
                    #[inline(always)]
                    |i| entries(series, parts.places[i]),
                );
            } else {
                parts.raise_in_passes(series, block, has_far, room);
            }
            if has_odd {
                for i in indices(block) {
                    block[i] = narrow(series.or_edge(bases[i], widen(block[i])));
                }
            }
        }
    }
}

/// The bases of a block, taken apart.
#[repr(align(64))]
struct BlockParts {
    places: [Place; BLOCK],
    r: [f64; BLOCK],
}

impl BlockParts {
    const ZERO: Self = Self { places: [Place::ZERO; BLOCK], r: [0.0; BLOCK] };

    /// Returns whether any base is odd, which means neither near nor zero.
    #[inline(always)]
    fn take_apart<T: Float>(&mut self, block: &[T]) -> bool {
        // The near range spans a power of two in bits, so the union of the offsets is in it only if each is.
        let mut offsets = 0;
        for i in indices(block) {
            let x = widen(block[i]);
            (self.r[i], self.places[i]) = (r_by_division(x), Place::of(x));
            offsets |=
                if x == 0.0 { 0 } else { x.to_bits().wrapping_sub(NEAR_ONES.start.to_bits()) };
        }
        offsets >= NEAR_ONES.end.to_bits() - NEAR_ONES.start.to_bits()
    }

    #[inline(always)]
    fn raise_in_passes<T: Float>(
        &mut self,
        series: &Series,
        block: &mut [T],
        has_far: bool,
        [twos, points]: &mut [[Entry; BLOCK]; 2],
    ) {
        if has_far {
            self.normalise(block);
        }
        one_by_one(
            block,
            #[inline(always)]
            |i| (twos[i], points[i]) = entries(series, self.places[i]),
        );
        let mut scales = None;
        if has_far {
            self.look_up_far(series, block, twos, scales.insert([Scale::ZERO; BLOCK]));
        }
        self.join(
            series,
            block,
            #[inline(always)]
            |i| (twos[i], points[i]),
        );
        if let Some(scales) = &scales {
            for i in indices(block) {
                block[i] = narrow(scales[i].apply(widen(block[i])));
            }
        }
    }

    /// Takes the block apart again, with care for subnormal bases.
    #[inline(always)]
    fn normalise<T: Float>(&mut self, block: &[T]) {
        for i in indices(block) {
            let (place, normal) = Place::normalising(widen(block[i]));
            (self.r[i], self.places[i]) = (r_by_division(normal), place);
        }
    }

    #[inline(always)]
    fn look_up_far<T: Float>(
        &self,
        series: &Series,
        block: &[T],
        twos: &mut [Entry; BLOCK],
        scales: &mut [Scale; BLOCK],
    ) {
        let entries = &mut Aligned([Entry::ZERO; BLOCK]).0;
        one_by_one(
            block,
            #[inline(always)]
            |i| {
                let far = &series.far[self.places[i].far()];
                (entries[i], scales[i]) = (far.entry, far.scale);
            },
        );
        for i in indices(block) {
            // A near base keeps its entry, and so its bits.
            let (near, both) = (twos[i], entries[i].product(twos[i]));
            twos[i] = if is_far(widen(block[i])) { both } else { near };
        }
    }

    #[inline(always)]
    fn join<T: Float>(
        &self,
        series: &Series,
        block: &mut [T],
        entries: impl Fn(usize) -> (Entry, Entry),
    ) {
        let [at_zero, _] = ends(series.coefficients[0]);
        series.with_terms(
            #[inline(always)]
            |terms| {
                for i in indices(block) {
                    let (two, point) = entries(i);
                    let power = series.join::<f64>(two, point, self.r[i], terms);
                    block[i] = narrow(if widen(block[i]) == 0.0 { at_zero } else { power });
                }
            },
        );
    }
}

/// The near entry and that of the point.
#[inline(always)]
fn entries(series: &Series, place: Place) -> (Entry, Entry) {
    (series.near[place.near()], series.points[place.point()])
}

const NEAR_ONES: Range<f64> = power_of_two(-(NEAR as i64) / 2)..power_of_two(NEAR as i64 / 2);

/// Whether `x` is positive and finite, and not near.
#[inline(always)]
fn is_far(x: f64) -> bool {
    let (is_tiny, is_huge) = (x < NEAR_ONES.start, x >= NEAR_ONES.end);
    is_tiny & (x > 0.0) | is_huge & (x < f64::INFINITY)
}

#[inline(always)]
fn copy_and_find_far<T: Float>(block: &[T], bases: &mut [f64; BLOCK]) -> bool {
    let mut count = 0_u64;
    for i in indices(block) {
        bases[i] = widen(block[i]);
        count += u64::from(is_far(bases[i]));
    }
    count > 0
}

/// Calls `look_up` on each index of the block, and perhaps on a few more, and keeps that from being vectorised.
///
/// With AVX-512, LLVM would look up by `vgatherqpd`, which is slower than plain loads.
#[inline(always)]
fn one_by_one<T>(block: &[T], mut look_up: impl FnMut(usize)) {
    for four in 0..indices(block).end.div_ceil(4) {
        for i in 0..4 {
            look_up(4 * four + i);
            compiler_fence(Ordering::SeqCst);
        }
    }
}
