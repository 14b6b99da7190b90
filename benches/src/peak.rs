//! How fast this CPU can multiply floats, with nothing else to do.

use std::hint::black_box;
use std::ops::Mul;

use crate::harness::Table;

const ROUNDS: usize = 4096;

/// The nanoseconds for one multiplication, on the widest vectors that the CPU has.
pub(crate) fn multiplication<T: Copy + Mul<Output = T> + From<f32>>(table: &Table) -> f64 {
    let input = [T::from(1.0); 384];
    table.time(&input, &[&|values| widest(values)])[0] / ROUNDS as f64
}

fn widest<T: Copy + Mul<Output = T>>(values: &mut [T]) {
    #[cfg(target_arch = "x86_64")]
    #[expect(unsafe_code)]
    {
        #[target_feature(enable = "avx512f")]
        fn avx512<T: Copy + Mul<Output = T>>(values: &mut [T]) {
            if size_of::<T>() == 4 { square::<T, 192>(values) } else { square::<T, 96>(values) }
        }

        #[target_feature(enable = "avx2")]
        fn avx2<T: Copy + Mul<Output = T>>(values: &mut [T]) {
            if size_of::<T>() == 4 { square::<T, 96>(values) } else { square::<T, 48>(values) }
        }

        if is_x86_feature_detected!("avx512f") {
            // SAFETY: the CPU has the feature.
            return unsafe { avx512(values) };
        } else if is_x86_feature_detected!("avx2") {
            // SAFETY: the CPU has the feature.
            return unsafe { avx2(values) };
        }
    }
    if size_of::<T>() == 4 { square::<T, 48>(values) } else { square::<T, 24>(values) }
}

/// Squares twelve vectors over and over, in registers.
#[inline(always)]
fn square<T: Copy + Mul<Output = T>, const N: usize>(values: &mut [T]) {
    for block in values.as_chunks_mut::<N>().0 {
        let mut registers = *block;
        for _ in 0..black_box(ROUNDS) {
            for x in &mut registers {
                *x = *x * *x;
            }
        }
        *block = registers;
    }
}
