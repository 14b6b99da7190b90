//! Looks up sixteen bases at once in the tables of a [`ShortSeries`], which stay in registers.
//!
//! One permutation of 32-bit lanes looks up in a table of 32 words. So each table is kept as the upper words of its entries and the
//! lower ones, and two lookups are then interleaved into two vectors of `f64`.
#![expect(unsafe_code)]
#![allow(clippy::incompatible_msrv, reason = "the build script has found Rust 1.89")]

#[cfg(target_arch = "x86")]
use core::arch::x86::*;
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::*;
use core::mem::transmute;

use super::{FRACTION_BITS, INTERVAL, LOWS, ShortSeries};
use crate::vectors::{Avx512, BLOCK};

/// Each of the types here holds an [`Avx512`], so the CPU has that feature wherever there is one of them.
pub(super) struct Registers {
    highs: Words,
    lows: Words,
    points: Words,
}

struct Words {
    lower: Table,
    upper: Table,
}

/// It has 32 words.
#[derive(Clone, Copy)]
struct Table(Avx512, [__m512i; 2]);

impl Registers {
    #[inline(always)]
    pub(super) fn new(cpu: Avx512, series: &ShortSeries) -> Self {
        // SAFETY: Each array has the size of its vectors, and any bytes are a vector.
        let (highs, [a, b], points) = unsafe {
            (
                transmute::<[f64; 32], [__m512i; 4]>(series.highs),
                transmute::<[f64; 16], [__m512i; 2]>(series.lows),
                transmute::<[f64; 32], [__m512i; 4]>(series.points),
            )
        };
        Self {
            highs: Words::new(cpu, highs),
            lows: Words::new(cpu, [a, b, a, b]),
            points: Words::new(cpu, points),
        }
    }

    /// [`ShortSeries::entries`] for the first `length` of the `places`, and perhaps for a few more.
    #[inline(always)]
    pub(super) fn look_up(&self, length: usize, places: &[u32; BLOCK], entries: &mut [f64; BLOCK]) {
        let sixteens = places.as_chunks::<16>().0.iter().zip(entries.as_chunks_mut::<16>().0);
        for (places, entries) in sixteens.take(length.div_ceil(16)) {
            // SAFETY: The CPU has AVX-512. Each array has the size of its vectors, and any bytes are either.
            unsafe {
                // With the places in this order, interleaving gives the first eight and then the others.
                let order = _mm512_setr_epi32(0, 1, 8, 9, 2, 3, 10, 11, 4, 5, 12, 13, 6, 7, 14, 15);
                let places =
                    _mm512_permutexvar_epi32(order, transmute::<[u32; 16], __m512i>(*places));
                let highs =
                    self.highs.get(_mm512_srli_epi32::<{ FRACTION_BITS + LOWS.ilog2() }>(places));
                let lows = self.lows.get(_mm512_srli_epi32::<FRACTION_BITS>(places));
                let points = self.points.get(_mm512_srli_epi32::<{ INTERVAL.ilog2() }>(places));
                *entries = transmute::<[__m512d; 2], [f64; 16]>([
                    _mm512_mul_pd(_mm512_mul_pd(highs[0], lows[0]), points[0]),
                    _mm512_mul_pd(_mm512_mul_pd(highs[1], lows[1]), points[1]),
                ]);
            }
        }
    }
}

impl Words {
    #[inline(always)]
    fn new(cpu: Avx512, [a, b, c, d]: [__m512i; 4]) -> Self {
        // SAFETY: The CPU has AVX-512.
        let (even, odd) = unsafe {
            let even = _mm512_setr_epi32(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30);
            (even, _mm512_add_epi32(even, _mm512_set1_epi32(1)))
        };
        let (first, last) = (Table(cpu, [a, b]), Table(cpu, [c, d]));
        Self {
            lower: Table(cpu, [first.get(even), last.get(even)]),
            upper: Table(cpu, [first.get(odd), last.get(odd)]),
        }
    }

    #[inline(always)]
    fn get(&self, indices: __m512i) -> [__m512d; 2] {
        let (lower, upper) = (self.lower.get(indices), self.upper.get(indices));
        // SAFETY: The CPU has AVX-512.
        unsafe {
            [
                _mm512_castsi512_pd(_mm512_unpacklo_epi32(lower, upper)),
                _mm512_castsi512_pd(_mm512_unpackhi_epi32(lower, upper)),
            ]
        }
    }
}

impl Table {
    /// The word for the low five bits of each index.
    #[inline(always)]
    fn get(self, indices: __m512i) -> __m512i {
        let Self(_, [a, b]) = self;
        // SAFETY: The CPU has AVX-512.
        unsafe {
            if cfg!(miri) {
                // It has only the permutation of one vector.
                let is_in_b = _mm512_test_epi32_mask(indices, _mm512_set1_epi32(16));
                _mm512_mask_permutexvar_epi32(
                    _mm512_permutexvar_epi32(indices, a),
                    is_in_b,
                    indices,
                    b,
                )
            } else {
                _mm512_permutex2var_epi32(a, indices, b)
            }
        }
    }
}
