//! Powers of many floats at once.

use core::hint::black_box;

use super::Float;
use crate::vectors::{self, Aligned, Kernel, dispatch};

/// Raises each of `values` to the power `exp`, in place, on the widest vectors that the CPU has.
///
/// The results are those of [`powi_f32`](crate::powi_f32) or [`powi_f64`](crate::powi_f64), bit
/// for bit. As everywhere in Rust, the sign and payload of a NaN are unspecified.
///
/// ```
/// let mut values = [1.0, 2.0, 3.0];
/// pow_runtime::powi_slice(&mut values, 3);
/// assert_eq!(values, [1.0, 8.0, 27.0]);
/// ```
pub fn powi_slice<T: Float>(values: &mut [T], exp: i32) {
    dispatch(Powi { exp }, values);
}

struct Powi {
    exp: i32,
}

impl<T: Float> Kernel<T> for Powi {
    #[inline(always)]
    fn run<const BYTES: usize>(self, values: &mut [T]) {
        let Self { exp } = self;
        if exp == 0 {
            return values.fill(T::ONE);
        }
        // A vector that straddles two cache lines is slower, which a long slice makes worth avoiding.
        let unaligned =
            if values.len() < 1024 { 0 } else { values.as_ptr().align_offset(BYTES).min(BYTES) };
        let (head, values) = values.split_at_mut(unaligned);
        one_by_one(head, exp);
        // Twelve vectors spread the cost of reading the exponent, if no division needs the registers.
        let values = match const { (BYTES, size_of::<T>()) } {
            (32, 8) if exp > 0 => blocks::<T, 48>(values, exp),
            _ => values,
        };
        // Eight vectors at a time: two multipliers, each with four products under way.
        let rest = match const { 8 * BYTES / size_of::<T>() } {
            16 => blocks::<T, 16>(values, exp),
            32 => blocks::<T, 32>(values, exp),
            64 => blocks::<T, 64>(values, exp),
            _ => blocks::<T, 128>(values, exp),
        };
        one_by_one(blocks::<T, 8>(rest, exp), exp);
    }
}

#[inline(never)]
fn one_by_one<T: Float>(values: &mut [T], exp: i32) {
    values.iter_mut().for_each(|x| *x = x.scalar_powi(exp));
}

/// Raises whole blocks, each held in registers throughout, and returns the values left over.
#[inline(always)]
fn blocks<T: Float, const N: usize>(values: &mut [T], exp: i32) -> &mut [T] {
    let n = exp.unsigned_abs();
    let top = n.ilog2() & !1;
    let needs_cubes = n & n >> 1 & 0x5555_5555 & ((1 << top) - 1) != 0;
    let cubes = &mut Aligned([T::ONE; N]).0;
    vectors::blocks(
        values,
        #[inline(always)]
        |x: &mut [T; N]| {
            let mut power = match n >> top {
                1 => *x,
                2 => mul(x, x),
                _ => mul(&mul(x, x), x),
            };
            if needs_cubes {
                *cubes = if n >> top == 3 { power } else { mul(&mul(x, x), x) };
            }
            // Left to itself, LLVM keeps these in registers too, runs out of them, and spills.
            let (x, cubes) = (black_box(x), black_box(&*cubes));
            let mut shift = top;
            while shift > 0 {
                shift -= 2;
                power = mul(&power, &power);
                power = mul(&power, &power);
                match n >> shift & 3 {
                    0 => {}
                    1 => power = mul(&power, x),
                    2 => power = mul(&power, &mul(x, x)),
                    _ => power = mul(&power, cubes),
                }
            }
            if exp > 0 {
                *x = power;
            } else if power.iter().fold(false, |any, power| any | power.overflowed()) {
                one_by_one(x, exp);
            } else {
                for i in 0..N {
                    x[i] = T::ONE / power[i];
                }
            }
        },
    )
}

#[inline(always)]
fn mul<T: Float, const N: usize>(a: &[T; N], b: &[T; N]) -> [T; N] {
    let mut product = *a;
    for i in 0..N {
        product[i] = a[i] * b[i];
    }
    product
}
