//! What the macros expand to, with comments. Each file has a `call`, and the same function `expanded`.
//!
//! A test compares the two token by token, so these are the real expansions. What they name under
//! `__private` may change in any release.
#![allow(clippy::all, unused, reason = "a macro writes some things that a person would not")]

mod by_reference;
mod general;
mod literal;
mod modulus;
mod named;
mod negative;
mod square_roots;
mod table;

use num_bigint::BigUint;

fn main() {
    let two = &BigUint::from(2u8);
    assert_eq!([literal::call(2.0), literal::expanded(2.0)], [8192.0; 2]);
    assert_eq!([by_reference::call(two), by_reference::expanded(two)], [two.pow(13), two.pow(13)]);
    assert_eq!([negative::call(2.0), negative::expanded(2.0)], [0.125; 2]);
    assert_eq!([named::call(two), named::expanded(two)], [two.pow(13), two.pow(13)]);
    assert_eq!([table::call(2.0), table::expanded(2.0)], [[64.0, 4096.0, 0.5]; 2]);
    assert_eq!([modulus::call(3, 100), modulus::expanded(3, 100)], [43; 2]);
    assert_eq!([square_roots::call(4.0), square_roots::expanded(4.0)], [8.0; 2]);
    assert_eq!([general::call(32.0), general::expanded(32.0)], [4096.0; 2]);
    println!("Each expansion gives what its call does.");
}
