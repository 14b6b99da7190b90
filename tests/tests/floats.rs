//! The claims of `docs/floats.md`. Run with `--nocapture` to see the measured errors.

use std::hint::black_box;

use pow_runtime::{pow, powi_f64};
use pow_tests::{FloatFormat, Scratch};

/// The relative error of `computed` as `x^n`, in units of 2^-53.
fn error(computed: f64, x: f64, n: i32) -> f64 {
    let mantissa = f64::from_bits(computed.to_bits() & ((1 << 52) - 1) | 1_f64.to_bits());
    2.0 * FloatFormat::F64.error(computed, x, n).0 / mantissa
}

#[test]
fn errors_are_within_the_bound() {
    fn check(n: i32, chain: fn(f64) -> f64) {
        let bases = || (0..2000).map(|i| 0.75 + f64::from(i) / 2999.0);
        let worst = |f: &dyn Fn(f64) -> f64| bases().map(|x| error(f(x), x, n)).fold(0.0, f64::max);
        let errors = [worst(&chain), worst(&|x| powi_f64(x, n)), worst(&|x| x.powi(n))];
        let roundings = f64::from(n.abs() - 1 + i32::from(n < 0));
        let bound = roundings / (1.0 - roundings * f64::EPSILON / 2.0);
        println!("{n}: bound {bound:.0}; pow!, powi_f64 and std {errors:.1?}");
        assert!(errors[..2].iter().all(|&error| 0.0 < error && error <= bound));
    }
    macro_rules! check {
        ($($n:literal),*) => { $(check($n, |x| pow!(x, $n));)* };
    }
    check!(2, 3, 13, -13, 100, 255, 1000);
}

#[test]
fn f32_is_within_the_bound_of_repeated_multiplication() {
    for x in (1..2000).map(|i| 0.75 + i as f32 / 2999.0) {
        let repeated = (0..255).fold(1.0, |product, _| product * f64::from(x));
        if (1e-37..1e38).contains(&repeated) {
            assert!(
                (f64::from(pow!(x, 255)) / repeated - 1.0).abs()
                    <= 254.0 * f64::from(f32::EPSILON) / 2.0
            );
        }
    }
}

#[test]
fn a_negative_power_is_zero_when_the_positive_one_overflows() {
    assert_eq!([pow!(2.0, -1074), powi_f64(2.0, -1074)], [0.0, 5e-324]);
}

#[test]
fn the_same_bits_in_const_debug_and_release() {
    const N: i32 = -255;
    const fn powers(x: f64) -> [f64; 4] {
        [pow!(x, 13), pow!(x, 1000), pow!(x, N), powi_f64(x, N)]
    }
    const IN_CONST: [f64; 4] = powers(1.1);
    assert_eq!(powers(black_box(1.1)), IN_CONST);

    let main = r#"use pow_runtime::*; const N: i32 = -255; fn main() {
        let x = std::hint::black_box(1.1);
        print!("{:?}", [pow!(x, 13), pow!(x, 1000), pow!(x, N), powi_f64(x, N)]);
    }"#;
    let release = Scratch::new("float-bits", Scratch::RUNTIME)
        .file("src/main.rs", main)
        .cargo(&["run", "--release"]);
    assert_eq!(release, format!("{IN_CONST:?}"));
}
