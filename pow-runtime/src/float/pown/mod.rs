//! Powers of floats that are within 0.501 ulp. `docs/floats.md` has the argument for the bound.
//!
//! One set of operations serves every caller, on `N` lanes at a time. None is fused, so the bits do
//! not depend on the CPU.

/// An array of `N` lanes. `array::from_fn` is not `const`.
macro_rules! lanes {
    (|$i:ident| $lane:expr) => {{
        let (mut lanes, mut $i) = ([0.0; N], 0);
        while $i < N {
            lanes[$i] = $lane;
            $i += 1;
        }
        lanes
    }};
}

/// The binary method from the bottom, where each squaring overlaps a product, for an `n >= 1` whose
/// higher bits are among those listed. Written out, it leaves no loop for a constant `n`.
macro_rules! binary_method {
    ($base:expr, $n:expr, [$($bit:literal)*], |$a:ident, $b:ident, $position:ident| $square:expr, $mul:expr) => {'power: {
        let (mut $a, mut $b) = ($base, $base);
        $(
            if $n >> $bit == 0 {
                break 'power $a;
            }
            $b = {
                #[allow(dead_code, reason = "not every caller asks")]
                const $position: u32 = $bit;
                $square
            };
            if $n >> $bit & 1 == 1 {
                $a = if $n & ((1 << $bit) - 1) == 0 { $b } else { $mul };
            }
        )*
        $a
    }};
}

mod pair;
mod scalar;
mod steady;
mod wide;

use super::Float;
use super::bits::{EXPONENT_BITS, ONE, power_of_two};
use crate::vectors::{Kernel, blocks, dispatch};
use pair::Pair;
pub use scalar::{pown_f32, pown_f64};
pub(super) use steady::{f32_steadily, f64_steadily};

/// Up to this exponent, the error of a [`Pair`] is small enough.
const MAX_FOR_PAIR: u32 = 1023;

/// Past this one, that takes a renormalisation on the way, and the range takes more care.
const MAX_FOR_SHORT: u32 = 511;

/// Up to this one, the error of a plain `f64` is small enough for an `f32`.
const MAX_FOR_PLAIN: u32 = (1 << 19) - 1;

/// Raises each of `values` to the power `exp`, in place, on the widest vectors that the CPU has.
///
/// The results are those of [`pown_f32`] or [`pown_f64`], bit for bit. As everywhere in Rust, the
/// sign and payload of a NaN are unspecified.
///
/// ```
/// let mut values = [2.0, 10.0];
/// pow_runtime::pown_slice(&mut values, -5);
/// assert_eq!(values, [0.03125, 1e-5]);
/// ```
pub fn pown_slice<T: Float>(values: &mut [T], exp: i32) {
    dispatch(Pown { values, exp });
}

pub(super) struct Pown<'a, T> {
    pub values: &'a mut [T],
    pub exp: i32,
}

impl<T: Float> Kernel for Pown<'_, T> {
    #[inline(always)]
    fn run<const BYTES: usize>(self) {
        #[inline(always)]
        fn raise<T: Float, const N: usize>(values: &mut [T], exp: i32) -> &mut [T] {
            blocks(
                values,
                #[inline(always)]
                |x: &mut [T; N]| *x = T::pown_lanes(*x, exp),
            )
        }
        let Self { values, exp } = self;
        // Each step waits on the last, so it takes two vectors of values to keep the CPU busy. More
        // would not fit its registers.
        let rest = match const { 2 * BYTES / size_of::<T>() } {
            4 => raise::<T, 4>(values, exp),
            8 => raise::<T, 8>(values, exp),
            16 => raise::<T, 16>(values, exp),
            _ => raise::<T, 32>(values, exp),
        };
        raise::<T, 1>(rest, exp);
    }
}

#[inline(always)]
pub(crate) const fn f64_lanes<const N: usize>(x: [f64; N], exp: i32) -> [f64; N] {
    let n = exp.unsigned_abs();
    match exp {
        0 => return [1.0; N],
        1 => return x,
        2 => return lanes!(|i| x[i] * x[i]),
        -1 => return lanes!(|i| 1.0 / x[i]),
        _ if n > MAX_FOR_PAIR => return lanes!(|i| wide::power(x[i], exp)),
        _ => {}
    }
    // `x` is a power of two times a mantissa from 0.7 to 1.4, whose power stays far from both ends of
    // the range. This much more carries into the exponent from the square root of two.
    const CARRY: u64 = ONE - core::f64::consts::FRAC_1_SQRT_2.to_bits();
    let twos = lanes!(|i| f64::from_bits(x[i].to_bits().wrapping_add(CARRY) & EXPONENT_BITS));
    let mantissa = Pair::new(lanes!(|i| {
        f64::from_bits(x[i].to_bits().wrapping_sub(twos[i].to_bits()).wrapping_add(ONE))
    }));
    let is_long = n > MAX_FOR_SHORT;
    let power = binary_method!(
        mantissa,
        n,
        [1 2 3 4 5 6 7 8 9],
        |a, b, BIT| if const { BIT == 4 } && is_long { b.square().renormalised() } else { b.square() },
        a.mul(b)
    );
    let power = if exp < 0 { power.reciprocal() } else { power.sum() };

    // That leaves `twos^exp`, which no float may hold even where the result is in range. So `exp` is cut into two or
    // three nearly equal parts, from `first` to `last`, and each gives a factor that is exact.
    let parts = if is_long { 3 } else { 2 };
    let (first, last) = (exp / parts, (exp + exp.signum() * (parts - 1)) / parts);
    /// `two^k`, for a power of two. The exponent field of `2^e` is `f = e + 1023`, so that of `2^(e * k)` is
    /// `f * k + 1023 * (1 - k)`, and `ONE` is that 1023 in its place.
    ///
    /// The shift keeps only 12 bits of `f * k`, so a negative `k` may be taken modulo 2^32. Vectors have a product of
    /// 32-bit lanes, but none of wider ones.
    #[inline(always)]
    const fn raise(two: f64, k: i32) -> f64 {
        let field = (two.to_bits() >> 52) * k as u32 as u64;
        f64::from_bits((field << 52).wrapping_add(ONE.wrapping_mul((1 - k) as u64)))
    }
    // A clamp keeps those factors normal. Any base that it changes gives zero or infinity either way. The divisor is
    // the greatest part, in a form that the optimiser can see is not 0.
    let limit = 1022 / ((n - 1) / parts as u32 + 1) as i64;
    let (least, greatest) = (power_of_two(-limit), power_of_two(limit));
    let twos = lanes!(|i| if twos[i] > least { twos[i] } else { least });
    let twos = lanes!(|i| if twos[i] < greatest { twos[i] } else { greatest });
    let mut power = lanes!(|i| power[i] * raise(twos[i], first));
    if is_long {
        power = lanes!(|i| power[i] * raise(twos[i], exp - first - last));
    }
    // A mask of all ones brings NaN back without a branch.
    lanes!(|i| {
        let power = power[i] * raise(twos[i], last);
        f64::from_bits(power.to_bits() | if x[i].is_nan() { u64::MAX } else { 0 })
    })
}

#[inline(always)]
pub(crate) const fn f32_lanes<const N: usize>(x: [f32; N], exp: i32) -> [f32; N] {
    let (x, n) = (lanes!(|i| x[i] as f64), exp.unsigned_abs());
    let power = match n {
        0 => return [1.0; N],
        1..=MAX_FOR_PLAIN => {
            let power = binary_method!(
                x,
                n,
                [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18],
                |a, b, BIT| lanes!(|i| b[i] * b[i]),
                lanes!(|i| a[i] * b[i])
            );
            if exp < 0 { lanes!(|i| 1.0 / power[i]) } else { power }
        }
        _ => lanes!(|i| wide::power(x[i], exp)),
    };
    lanes!(|i| power[i] as f32)
}
