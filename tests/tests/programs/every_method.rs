//! Calls that between them use every method of the support code. `names.rs` adds a blanket trait.
#![allow(dead_code)]

use std::num::NonZero;

use num_bigint::BigUint;
use pow_runtime::{checked_pow, pow, powf, saturating_pow, wrapping_pow};

const N: i32 = 2;

fn add(a: &i32, b: &i32) -> i32 {
    a + b
}

fn negate(a: &i32) -> i32 {
    -a
}

fn generic<T: Copy + std::ops::Mul<Output = T>>(x: &T) -> [T; 3] {
    [pow!(x, 2), pow!(x, N), pow!(&x, 2)]
}

fn main() {
    let (five, nonzero) = (&BigUint::new(vec![5]), NonZero::new(5u8).unwrap());
    let big = |n| BigUint::new(vec![n]);
    assert_eq!(pow!(&five, [0, 1, 2, N]), [big(1), big(5), big(25), big(25)]);
    assert_eq!([pow!(five, 0, modulus = big(7)), pow!(five, N, modulus = &big(7))], [big(1), big(4)]);
    assert_eq!([pow!(5, 0, modulus = 7), pow!(5, -1, modulus = 7), pow!(5, N, modulus = 7)], [1, 3, 4]);
    assert_eq!([pow!(0.5, -2), pow!(&0.5, -1) * 2.0, pow!(0.5, -N), pow!(2.0, N, optimize = accuracy)], [4.0; 4]);
    assert_eq!([checked_pow!(5, 2), checked_pow!(&5i32 as &i32, N)], [Some(25); 2]);
    assert_eq!([wrapping_pow!(5, N), saturating_pow!(5, 2)], [25; 2]);
    assert_eq!([checked_pow!(nonzero, 2), checked_pow!(nonzero, N)], [NonZero::new(25u8); 2]);
    assert_eq!(generic(&5), [25; 3]);
    let sums = [
        pow!(1, N, mul = add),
        pow!(&1, N, mul = add),
        pow!(1, N, mul = i32::wrapping_add),
        pow!(1, N, mul = |a, b| a + b),
        pow!(-1, -2, mul = add, inv = negate),
        pow!(-1, -N, mul = add, inv = i32::wrapping_neg),
        pow!(1, N, chain = "v1: s1", square = |a| a + a),
        pow!(1, 0, one = 2),
    ];
    assert_eq!(sums, [2; 8]);
    assert_eq!([powf!(4.0, 0.5), powf!(8.0, 1 / 3), powf!(65_536.0, 1 / 16), powf!(0.25, -0.5)], [2.0; 4]);
    print!("done");
}
