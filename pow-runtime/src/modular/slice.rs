//! Modular powers of many bases with one exponent.
//!
//! A single power waits on each product before the next. Several side by side keep the multiplier
//! busy, and then it pays to make fewer products, by sliding windows.

use num_traits::One;

use super::word::Word;
use super::{Integer, Modulus, NO_INVERSE};
use crate::vectors::{Kernel, blocks, dispatch};
use crate::wide::{Lookup, Windows};

impl<T: Integer> Modulus<T> {
    /// Raises each of `bases` to the power `exp`, in place.
    ///
    /// # Panics
    ///
    /// If `exp` is negative and a base has no inverse. Earlier bases may then have been replaced.
    pub fn pow_slice(&self, bases: &mut [T], exp: T) {
        dispatch(PowMod { modulus: self, exp }, bases);
    }
}

struct PowMod<'a, T: Integer> {
    modulus: &'a Modulus<T>,
    exp: T,
}

impl<T: Integer> Kernel<T> for PowMod<'_, T> {
    #[inline(always)]
    fn run<const BYTES: usize>(self, bases: &mut [T]) {
        let Self { modulus, exp } = self;
        // Only 32-bit words have a widening vector multiplication.
        let rest = match T::Word::BITS {
            32 => lanes::<T, 32>(modulus, bases, exp),
            64 => lanes::<T, 8>(modulus, bases, exp),
            _ => lanes::<T, 4>(modulus, bases, exp),
        };
        rest.iter_mut().for_each(|base| *base = modulus.pow(*base, exp));
    }
}

/// Raises `N` bases at a time, and returns those left over.
#[inline(always)]
fn lanes<'a, T: Integer, const N: usize>(
    modulus: &Modulus<T>,
    bases: &'a mut [T],
    exp: T,
) -> &'a mut [T] {
    let (odd, (invert, exp)) = (modulus.odd, exp.split());
    let limbs = exp.limbs();
    let Some(windows) = (bases.len() >= N).then(|| Windows::new(&limbs)).flatten() else {
        return bases;
    };
    blocks(
        bases,
        #[inline(always)]
        |block: &mut [T; N]| {
            let residues = block.map(|base| modulus.residue(base, invert).expect(NO_INVERSE));
            let powers = windows.apply(
                &residues.map(|residue| odd.form(residue)),
                Lookup::Singly,
                #[inline(always)]
                |a, b| {
                    let mut product = *a;
                    for i in 0..N {
                        product[i] = odd.mul(a[i], b[i]);
                    }
                    product
                },
            );
            for i in 0..N {
                block[i] =
                    T::narrow(modulus.join(odd.mul(powers[i], T::Word::one()), residues[i], exp));
            }
        },
    )
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::vectors::with_each_width;

    fn every_path_gives_the_scalar_results<T: Integer + PartialEq + core::fmt::Debug>(
        narrow: fn(u128) -> T,
    ) {
        let mut rng = fastrand::Rng::with_seed(2);
        for length in 0..=70 {
            let (modulus, exp) =
                (narrow(rng.u128(..) << (length % 3)), narrow(rng.u128(..) >> rng.u32(..128)));
            let Some(modulus) = &Modulus::checked_new(modulus) else {
                continue;
            };
            let has_power = |base: &T| modulus.checked_pow(*base, exp).is_some();
            let input: Vec<T> = core::iter::repeat_with(|| narrow(rng.u128(..)))
                .filter(has_power)
                .take(length)
                .collect();
            let expected: Vec<T> = input.iter().map(|&base| modulus.pow(base, exp)).collect();
            with_each_width(|max_bytes| {
                let bases = &mut input.clone();
                modulus.pow_slice(bases, exp);
                assert_eq!(*bases, expected, "{length} {exp:?} {max_bytes}");
            });
        }
    }

    #[test]
    fn slices() {
        every_path_gives_the_scalar_results(|n| n as u8);
        every_path_gives_the_scalar_results(|n| n as u32);
        every_path_gives_the_scalar_results(|n| n as i32);
        every_path_gives_the_scalar_results(|n| n as u64);
        every_path_gives_the_scalar_results(|n| n as i64);
        every_path_gives_the_scalar_results(|n| n);
    }
}
