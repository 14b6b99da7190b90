//! What is promised of the general method besides its bound.

use pow_runtime::powf;
use pow_tests::{Scratch, hard_base};

use crate::cases::GENERAL;

#[test]
fn a_literal_a_constant_and_an_entry_give_the_same_bits() {
    let rng = &mut fastrand::Rng::with_seed(25);
    for case in GENERAL {
        for _ in 0..200 {
            let x = hard_base(rng, case.value(), -149.0, 128.0);
            let (double, single) = ((case.double)(x), (case.single)(x as f32));
            assert_eq!((double, single), ([double[0]; 3], [single[0]; 3]));
        }
    }
}

#[test]
fn it_calls_no_method_of_the_user_s() {
    trait Untouched: Copy {
        fn powf(self, _: f64) -> Self {
            panic!("the general method was not taken")
        }
    }
    impl Untouched for f32 {}
    impl Untouched for f64 {}
    fn powers<Float: Untouched>(x: Float) -> [Float; 8] {
        const B: f64 = 0.3;
        powf!(x, [0.45, 1 / 0.45, 1 / 2.4, 1 / 2.2, 563 / 256, 2.2, 2.4, 0.5 / B - 1.0])
    }
    assert_eq!((powers(1_f32), powers(1_f64)), ([1.0; 8], [1.0; 8]));
}

#[test]
fn a_power_seldom_falls_as_its_base_rises() {
    let rng = &mut fastrand::Rng::with_seed(5);
    let (pairs, mut falls) = (2_000_000, 0);
    for _ in 0..pairs {
        let bits = rng.u64(1e-3_f64.to_bits()..1e3_f64.to_bits());
        let [lesser, greater] = [bits, bits + 1].map(|bits| powf!(f64::from_bits(bits), 1 / 5));
        falls += usize::from(greater < lesser);
    }
    println!("it falls for {falls} of {pairs} pairs");
    assert!(falls <= pairs / 100_000, "{falls}");
}

fn program(name: &str, source: &str) -> Scratch {
    Scratch::new(name, Scratch::RUNTIME).file("src/main.rs", source)
}

#[test]
#[ignore = "builds the runtime again and again"]
fn its_bits_are_the_same_in_every_build() {
    let user = program("same-bits", include_str!("../programs/same_bits.rs")).with_target("bits");
    let debug = user.cargo(&["run", "--quiet"]);
    for flags in ["", "-Copt-level=s", "-Ctarget-cpu=native"] {
        let release = user.cargo_with(&["run", "--quiet", "--release"], &[("RUSTFLAGS", flags)]);
        assert_eq!(release, debug, "{flags}");
    }
}

#[test]
#[ignore = "takes a minute"]
fn srgb_s_exponents_are_within_an_ulp_for_every_f32() {
    let user = program("every-f32", include_str!("../programs/every_f32.rs"));
    print!("{}", user.cargo(&["run", "--quiet", "--release"]));
}
