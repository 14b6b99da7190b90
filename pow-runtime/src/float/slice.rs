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
    dispatch(Powi { values, exp });
}

struct Powi<'a, T> {
    values: &'a mut [T],
    exp: i32,
}

impl<T: Float> Kernel for Powi<'_, T> {
    #[inline(always)]
    fn run<const BYTES: usize>(self) {
        let Self { values, exp } = self;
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

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::float::pown::Pown;
    use crate::vectors::dispatch_up_to;

    /// A kernel with the block size of wider vectors than this CPU may have.
    struct Widest<K>(K);

    impl<K: Kernel> Kernel for Widest<K> {
        fn run<const BYTES: usize>(self) {
            self.0.run::<64>();
        }
    }

    fn run(max_bytes: usize, kernel: impl Kernel) {
        if max_bytes == 0 { dispatch(Widest(kernel)) } else { dispatch_up_to(max_bytes, kernel) }
    }

    fn every_path_gives_the_scalar_bits<T: Float + Into<f64>>(narrow: fn(f64) -> T) {
        let odd =
            [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, 0.0, -0.0, 5e-324, 1e-40, 2.0, -1e30];
        let exponents =
            [-1074, -255, -149, -13, -1, 0, 1, 2, 3, 13, 46, 255, 1023, 4660, i32::MIN, i32::MAX];
        let bits = |x: &T| Some((*x).into()).filter(|x: &f64| !x.is_nan()).map(f64::to_bits);
        let mut rng = fastrand::Rng::with_seed(1);
        for length in (0..=70).chain([127, 128, 300, 1100]) {
            for exp in exponents.into_iter().chain([rng.i32(-300..300), rng.i32(..)]) {
                let odds = rng.usize(2..200);
                let mut value = |_| match rng.usize(..odds) {
                    0 => odd[rng.usize(..odd.len())],
                    _ => f64::from(rng.i32(-1100..1100)) / 1001.0,
                };
                let input: Vec<T> = (0..length).map(|i| narrow(value(i))).collect();
                let powi = Vec::from_iter(input.iter().map(|x| bits(&x.scalar_powi(exp))));
                let pown = Vec::from_iter(input.iter().map(|&x| bits(&T::pown_lanes([x], exp)[0])));
                for max_bytes in [16, 32, 64, 0] {
                    let (fast, exact) = (&mut input.clone(), &mut input.clone());
                    run(max_bytes, Powi { values: fast, exp });
                    run(max_bytes, Pown { values: exact, exp });
                    let [fast, exact] =
                        [fast, exact].map(|values| Vec::from_iter(values.iter().map(bits)));
                    assert_eq!([&fast, &exact], [&powi, &pown], "{length} {exp} {max_bytes}");
                }
            }
        }
    }

    #[test]
    fn f32_slices() {
        every_path_gives_the_scalar_bits(|x| x as f32);
    }

    #[test]
    fn f64_slices() {
        every_path_gives_the_scalar_bits(|x| x);
    }
}
