//! Powers of floats that are within 0.501 ulp. `docs/bounds.md` has the argument for the bound.
//!
//! Every caller takes the same steps, and none is fused, so the bits do not depend on the CPU. Here they are written out
//! for one value and a constant exponent. [`scalar`], [`steady`] and [`slice`] arrange them for a run-time exponent.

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
mod range;
mod scalar;
mod slice;
mod steady;
mod wide;

pub use scalar::{pown_f32, pown_f64};
pub use slice::pown_slice;
pub(super) use slice::raise_slice;
pub(super) use steady::steadily;

/// Up to this exponent, the error of a [`Pair`](pair::Pair) is small enough.
const MAX_FOR_PAIR: u64 = 1023;

/// Past this one, the square for [`RENORMALISED_BIT`] is renormalised, and the range takes more care.
const MAX_FOR_SHORT: u64 = 511;
const RENORMALISED_BIT: u32 = 4;

/// Up to this one, the error of a plain `f64` is small enough for an `f32`.
const MAX_FOR_PLAIN: u64 = (1 << 19) - 1;

/// The power of either float. That of an `f32` is not yet rounded to one.
#[cfg(feature = "macros")]
#[inline(always)]
pub(crate) const fn accurate_power<T: super::Float>(x: T, exp: i64) -> f64 {
    use crate::primitive::cast;
    if const { super::is_f32::<T>() } { f32_power(cast(x), exp) } else { f64_power(cast(x), exp) }
}

#[inline(always)]
const fn f64_power(x: f64, exp: i64) -> f64 {
    let n = exp.unsigned_abs();
    match exp {
        0 => return 1.0,
        1 => return x,
        2 => return x * x,
        -1 => return 1.0 / x,
        _ if n > MAX_FOR_PAIR => return wide::power(x, exp),
        _ => {}
    }
    let is_long = n > MAX_FOR_SHORT;
    let power = binary_method!(
        range::mantissa(x),
        n,
        [1 2 3 4 5 6 7 8 9],
        |a, b, BIT| if const { BIT == RENORMALISED_BIT } && is_long { b.square().renormalised() } else { b.square() },
        a.mul(b)
    );
    range::Scale::new(exp as i32).apply(x, if exp < 0 { power.reciprocal() } else { power.sum() })
}

/// The power of an `f32`, before it is rounded to one.
#[inline(always)]
const fn f32_power(x: f32, exp: i64) -> f64 {
    let (x, n) = (x as f64, exp.unsigned_abs());
    match n {
        0 => 1.0,
        1..=MAX_FOR_PLAIN => {
            let power = binary_method!(
                x,
                n,
                [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18],
                |a, b, BIT| b * b,
                a * b
            );
            if exp < 0 { 1.0 / power } else { power }
        }
        _ => wide::power(x, exp),
    }
}
