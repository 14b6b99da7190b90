//! Generic powers by repeated squaring.
//!
//! Each takes `floor(log2 exp)` squarings and `popcount(exp) - 1` other multiplications. None makes
//! a power above the one asked for, so no integer overflows unless the result does.

use core::mem::needs_drop;
use core::ops::Mul;

use num_traits::{CheckedMul, Inv, One};

use crate::primitive::is_primitive_float;

/// Raises `base` to the power `exp`. Exponent 0 gives one, for any base.
///
/// # Panics
///
/// Only if the type's `*` does, as an integer's does on overflow in a debug build.
///
/// ```
/// assert_eq!(pow_runtime::pow(6u8, 3), 216);
/// assert_eq!(pow_runtime::pow(0, 0), 1);
/// ```
#[inline]
#[must_use]
pub fn pow<T: Clone + One>(base: T, exp: u64) -> T {
    if exp == 1 { base } else { pow_with(&base, exp, T::one, |a, b| a.clone() * b.clone()) }
}

/// Raises `base` to the power `exp` by multiplying references. Only exponent 1 clones.
///
/// # Panics
///
/// Only if the type's `*` does.
///
/// ```
/// let three = num_bigint::BigUint::from(3u8);
/// assert_eq!(pow_runtime::pow_ref(&three, 100), three.pow(100));
/// ```
#[inline]
#[must_use]
pub fn pow_ref<T>(base: &T, exp: u64) -> T
where
    T: Clone + One,
    for<'a> &'a T: Mul<&'a T, Output = T>,
{
    pow_with(base, exp, T::one, |a, b| a * b)
}

/// Raises `base` to a power of either sign.
///
/// For a negative one it inverts the base first, so that nothing leaves the type's range unless the
/// result does. `f32` and `f64` invert the positive power instead, which rounds less; for them,
/// [`powi_f64`](crate::powi_f64) is faster and keeps subnormal results.
///
/// # Panics
///
/// Only if the type's `*` or `inv` does, as a rational's `inv` does on zero.
///
/// ```
/// assert_eq!(pow_runtime::powi(10.0, -2), 0.01);
/// ```
#[inline]
#[must_use]
pub fn powi<T: Clone + One + Inv<Output = T>>(base: T, exp: i64) -> T {
    let is_first = !is_primitive_float::<T>();
    let power = pow(if exp < 0 && is_first { base.inv() } else { base }, exp.unsigned_abs());
    if exp < 0 && !is_first { power.inv() } else { power }
}

/// Raises `base` to the power `exp`, or gives `None` exactly when the result overflows.
///
/// ```
/// assert_eq!(pow_runtime::checked_pow(-2i8, 7), Some(-128));
/// assert_eq!(pow_runtime::checked_pow(2i8, 7), None);
/// ```
#[inline]
#[must_use]
pub fn checked_pow<T: Clone + One + CheckedMul>(base: T, exp: u64) -> Option<T> {
    pow_with(&Some(base), exp, || Some(T::one()), |a, b| a.as_ref()?.checked_mul(b.as_ref()?))
}

/// Combines `exp` copies of `base` by any associative operation.
///
/// `one` is called only for exponent 0, and `base` is cloned only for exponent 1. To square, it
/// passes `mul` one reference twice, so [`core::ptr::eq`] can pick a faster squaring.
///
/// ```
/// let repeat = |text: &String, n| pow_runtime::pow_with(text, n, String::new, |a, b| a.clone() + b);
/// assert_eq!(repeat(&"ab".into(), 3), "ababab");
/// ```
#[inline]
#[must_use]
pub fn pow_with<T: Clone>(
    base: &T,
    exp: u64,
    one: impl FnOnce() -> T,
    mul: impl FnMut(&T, &T) -> T,
) -> T {
    match exp {
        0 => one(),
        1 => base.clone(),
        _ if size_of::<T>() <= 16 && !needs_drop::<T>() => upwards(base, exp, mul),
        _ => downwards(base, exp, mul),
    }
}

/// From the lowest bit, for values in registers: each squaring overlaps a multiplication.
#[inline(always)]
fn upwards<T>(base: &T, mut exp: u64, mut mul: impl FnMut(&T, &T) -> T) -> T {
    let is_odd = exp & 1 == 1;
    let mut square = mul(base, base);
    exp >>= 1;
    while exp & 1 == 0 {
        square = mul(&square, &square);
        exp >>= 1;
    }
    if exp == 1 {
        return if is_odd { mul(&square, base) } else { square };
    }
    let mut next = mul(&square, &square);
    let mut power = if is_odd { mul(&square, base) } else { square };
    loop {
        exp >>= 1;
        if exp == 1 {
            return mul(&power, &next);
        }
        if exp & 1 == 1 {
            power = mul(&power, &next);
        }
        next = mul(&next, &next);
    }
}

/// From the highest bit, for large values: fewer are kept, and if they grow, one factor stays small.
#[inline(always)]
fn downwards<T>(base: &T, exp: u64, mut mul: impl FnMut(&T, &T) -> T) -> T {
    let mut bit = 1 << (exp.ilog2() - 1);
    let mut power = mul(base, base);
    loop {
        if exp & bit != 0 {
            power = mul(&power, base);
        }
        bit >>= 1;
        if bit == 0 {
            return power;
        }
        power = mul(&power, &power);
    }
}
