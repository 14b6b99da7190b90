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

/// The binary method from the top, for an `n >= 1` whose lower bits are among those listed. Written
/// out, it leaves no loop for a constant `n` at any level of optimisation.
macro_rules! binary_method {
    ($n:expr, [$($bit:literal)*], $square:expr, $mul:expr) => {$(
        if $n >> $bit > 1 {
            $square;
            if $n >> $bit & 1 == 1 {
                $mul;
            }
        }
    )*};
}

mod pair;
mod wide;

use super::Float;
use crate::vectors::{Kernel, blocks, dispatch};
use pair::Pair;

/// Up to this exponent, the error of a [`Pair`] is small enough.
const MAX_FOR_PAIR: u32 = 255;

/// Up to this one, the error of a plain `f64` is small enough for an `f32`.
const MAX_FOR_PLAIN: u32 = (1 << 19) - 1;

const EXPONENT_BITS: u64 = 0x7ff << 52;

/// Raises `x` to the power `exp`, within 0.501 ulp, or 1 ulp for a subnormal result.
///
/// So a result that can be represented is exact. Nothing overflows or underflows unless the result
/// does, and zeros, infinities and NaN follow IEEE 754's `pown`.
///
/// ```
/// const EXACT: [f64; 2] = [pow_runtime::pown_f64(10.0, 22), pow_runtime::pown_f64(2.0, -1074)];
/// assert_eq!(EXACT, [1e22, 5e-324]);
/// ```
#[inline]
#[must_use]
pub const fn pown_f64(x: f64, exp: i32) -> f64 {
    f64_lanes([x], exp)[0]
}

/// [`pown_f64`] for `f32`.
///
/// ```
/// assert_eq!(pow_runtime::pown_f32(10.0, -30), 1e-30);
/// ```
#[inline]
#[must_use]
pub const fn pown_f32(x: f32, exp: i32) -> f32 {
    f32_lanes([x], exp)[0]
}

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
        // Two vectors of `f64` fill the registers with their pairs. Eight leave an `f32` room.
        let rest = match const { 8 * BYTES / size_of::<T>().pow(2) } {
            2 => raise::<T, 4>(values, exp),
            4 => raise::<T, 8>(values, exp),
            8 => raise::<T, 16>(values, exp),
            _ => raise::<T, 32>(values, exp),
        };
        raise::<T, 1>(rest, exp);
    }
}

#[cfg_attr(optimized, inline(always))]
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
    // `x` is a mantissa times a power of two. The mantissa's power stays far from both ends of the
    // range, and that of the power of two is exact. Inverting the bits of `2^e` gives `2^(1 - e)`,
    // so a negative exponent takes a mantissa from 2 to 4.
    let (unit, flip) = if exp < 0 { (2f64.to_bits(), u64::MAX) } else { (1f64.to_bits(), 0) };
    let mantissa = lanes!(|i| f64::from_bits(x[i].to_bits() & !EXPONENT_BITS | unit));
    let scale = lanes!(|i| f64::from_bits((x[i].to_bits() ^ flip) & EXPONENT_BITS));

    let base = Pair::new(mantissa);
    let (mut power, mut half_scale) = (base, scale);
    binary_method!(n, [6 5 4 3 2 1 0], power = power.square(), power = power.mul(base, mantissa));
    binary_method!(
        n / 2,
        [5 4 3 2 1 0],
        half_scale = lanes!(|i| half_scale[i] * half_scale[i]),
        half_scale = lanes!(|i| half_scale[i] * scale[i])
    );
    let other_half = if n % 2 == 1 { lanes!(|i| half_scale[i] * scale[i]) } else { half_scale };
    let power = if exp < 0 { power.reciprocal() } else { power.sum() };

    // Zero, a subnormal and infinity have a scale of zero or infinity, as their powers have. So has
    // NaN, which a mask of all ones brings back without a branch.
    lanes!(|i| {
        let power = power[i] * half_scale[i] * other_half[i];
        f64::from_bits(power.to_bits() | if x[i].is_nan() { u64::MAX } else { 0 })
    })
}

#[cfg_attr(optimized, inline(always))]
pub(crate) const fn f32_lanes<const N: usize>(x: [f32; N], exp: i32) -> [f32; N] {
    let (x, n) = (lanes!(|i| x[i] as f64), exp.unsigned_abs());
    let mut power = x;
    match n {
        0 => return [1.0; N],
        1..=MAX_FOR_PLAIN => {
            macro_rules! steps {
                ($bits:tt) => {
                    binary_method!(
                        n,
                        $bits,
                        power = lanes!(|i| power[i] * power[i]),
                        power = lanes!(|i| power[i] * x[i])
                    );
                };
            }
            if n > 31 {
                steps!([17 16 15 14 13 12 11 10 9 8 7 6 5 4]);
            }
            steps!([3 2 1 0]);
            if exp < 0 {
                power = lanes!(|i| 1.0 / power[i]);
            }
        }
        _ => power = lanes!(|i| wide::power(x[i], exp)),
    }
    lanes!(|i| power[i] as f32)
}
