//! Which route a type takes.

use std::cell::Cell;
use std::ops::{Deref, Mul, Neg};

use num_traits::{Float, FromPrimitive};
use pow_runtime::powf;
use pow_tests::FloatFormat;

thread_local!(static ROOTS: Cell<u32> = const { Cell::new(0) });

/// A power of some unknown base.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Exponent(f64);

impl Exponent {
    fn sqrt(&self) -> Self {
        ROOTS.set(ROOTS.get() + 1);
        Self(self.0 / 2.0)
    }
}

impl Mul for Exponent {
    type Output = Self;

    #[expect(clippy::suspicious_arithmetic_impl)]
    fn mul(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

#[test]
fn square_roots_need_no_powf_and_are_shared() {
    let powers = powf!(Exponent(1.0), [0.5, 1.75, 3, 0.875, 0.375]);
    assert_eq!((powers, ROOTS.take()), ([0.5, 1.75, 3.0, 0.875, 0.375].map(Exponent), 3));
    assert_eq!(powf!(&Exponent(1.0), 1031 / 1024), Exponent(1031.0 / 1024.0));
}

#[test]
fn a_type_with_no_zero_to_add_gets_its_own_powf() {
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct Wrapped(f64);
    impl Wrapped {
        fn sqrt(self) -> Self {
            Self(self.0.sqrt())
        }
        fn powf(self, exponent: f64) -> Self {
            Self(self.0.powf(exponent))
        }
    }
    impl Mul for Wrapped {
        type Output = Self;

        fn mul(self, other: Self) -> Self {
            Self(self.0 * other.0)
        }
    }
    impl num_traits::Inv for Wrapped {
        type Output = Self;

        fn inv(self) -> Self {
            Self(1.0 / self.0)
        }
    }
    assert_eq!(powf!(Wrapped(-0.0), -0.5), Wrapped(f64::INFINITY));
    assert_eq!(powf!(Wrapped(f64::NEG_INFINITY), 1.5), Wrapped(f64::INFINITY));
}

#[test]
fn powf_needs_nothing_else() {
    struct Symbol(&'static str);
    impl Symbol {
        fn powf(&self, exponent: impl Into<f64>) -> String {
            format!("{}^{}", self.0, exponent.into())
        }
    }
    const NAMED: f32 = 1.5;
    let x = &Symbol("x");
    let powers = [powf!(x, 2.4), powf!(x, 1.5), powf!(x, NAMED), powf!(x, -2), powf!(x, 0)];
    assert_eq!(powers, ["x^2.4", "x^1.5", "x^1.5", "x^-2", "x^0"]);
    assert_eq!(powf!(x, [0.5, 1 / 5]), ["x^0.5", "x^0.2"]);
}

#[test]
fn an_exponent_that_takes_no_root_leaves_another_sqrt_alone() {
    #[derive(Clone)]
    struct Precise(f64);
    impl Precise {
        fn sqrt(self, _digits: u32) -> f64 {
            self.0.sqrt()
        }
        fn powf(self, exponent: f64) -> f64 {
            self.0.powf(exponent)
        }
    }
    assert_eq!([powf!(Precise(32.0), 2.4), Precise(4.0).sqrt(53)], [32_f64.powf(2.4), 2.0]);
}

#[test]
fn powf_may_be_behind_a_deref() {
    #[derive(Clone)]
    struct Positive(f32);
    impl Deref for Positive {
        type Target = f32;

        fn deref(&self) -> &f32 {
            &self.0
        }
    }
    assert_eq!(powf!(Positive(16.0), [0.5, 0.3]), [4.0, 16_f32.powf(0.3)]);
}

#[test]
fn a_type_that_rustc_only_hints_at_is_not_forced_on_the_result() {
    #[derive(Clone)]
    struct Positive(f64);
    impl Positive {
        fn powf(self, exponent: f64) -> Self {
            Self(self.0.powf(exponent))
        }
    }
    impl Deref for Positive {
        type Target = f64;

        fn deref(&self) -> &f64 {
            &self.0
        }
    }
    impl Neg for Positive {
        type Output = f64;

        fn neg(self) -> f64 {
            -self.0
        }
    }
    let negated: f64 = -powf!(Positive(32.0), 2.4);
    assert_eq!(negated, -(32_f64.powf(2.4)));
    assert!(8_f64.total_cmp(&powf!(Positive(4.0), 1.5)).is_eq());
}

/// Its exponent is made by `FromPrimitive`, with the default `from_f64` unless it `KEEPS` fractions.
#[derive(Clone, Debug, PartialEq)]
struct Made<const KEEPS: bool>(f64);

impl<const KEEPS: bool> Made<KEEPS> {
    fn powf(self, exponent: Self) -> f64 {
        self.0.powf(exponent.0)
    }
}

macro_rules! from_primitive {
    ($keeps:literal: $($method:ident $type:ty),*) => {
        impl FromPrimitive for Made<$keeps> {$(
            fn $method(n: $type) -> Option<Self> {
                Some(Self(n as f64))
            }
        )*}
    };
}

from_primitive!(false: from_i64 i64, from_u64 u64);
from_primitive!(true: from_i64 i64, from_u64 u64, from_f64 f64);

#[test]
fn an_exponent_that_loses_nothing_reaches_powf() {
    assert_eq!(powf!(Made::<false>(32.0), [2, -1.0]), [1024.0, 1.0 / 32.0]);
    assert_eq!(powf!(Made::<true>(32.0), [2.4, 1e-30]), [32_f64.powf(2.4), 1.0]);
}

#[test]
#[should_panic = "drops the exponent's fraction"]
fn the_default_from_f64_gives_no_wrong_power() {
    powf!(Made::<false>(32.0), 2.4);
}

/// A fixed-point number with this many `BITS` of fraction, whose conversion saturates.
#[derive(Clone, PartialEq)]
struct Fixed<const BITS: u8>(i16);

impl<const BITS: u8> FromPrimitive for Fixed<BITS> {
    fn from_i64(n: i64) -> Option<Self> {
        Self::from_f64(n as f64)
    }
    fn from_u64(n: u64) -> Option<Self> {
        Self::from_f64(n as f64)
    }
    fn from_f64(n: f64) -> Option<Self> {
        Some(Self((n * f64::from(1 << BITS)).round_ties_even() as i16))
    }
}

impl<const BITS: u8> Fixed<BITS> {
    /// Gives back the exponent that it got.
    fn powf(self, exponent: Self) -> i16 {
        exponent.0
    }
}

#[test]
fn a_fraction_that_a_coarse_or_short_type_keeps_reaches_powf() {
    assert_eq!(powf!(Fixed::<15>(0), [0.45, -0.5]), [14_746, -16_384]);
    assert_eq!(powf!(Fixed::<1>(0), [0.5, -2.5]), [1, -5]);
}

#[test]
#[should_panic = "drops the exponent's fraction"]
fn one_that_saturates_does_not() {
    powf!(Fixed::<15>(0), 2.4);
}

#[test]
#[should_panic = "drops the exponent's fraction"]
fn nor_does_one_that_is_rounded_up() {
    powf!(Fixed::<0>(0), 2.6);
}

#[test]
#[should_panic = "drops the exponent's fraction"]
fn nor_does_a_cast_to_a_wrapped_integer() {
    #[derive(Clone)]
    struct Counted;
    impl Counted {
        fn powf(self, _exponent: std::num::Wrapping<i32>) {}
    }
    powf!(Counted, 0.5);
}

/// As `docs/porting.md` has it.
#[test]
fn a_private_trait_reaches_the_general_method() {
    trait ConstantPower: Clone {
        fn sqrt(self) -> Self;
        fn powf(self, _exponent: f64) -> Self {
            unreachable!("a float has a method of its own")
        }
    }
    impl ConstantPower for f32 {
        fn sqrt(self) -> Self {
            f32::sqrt(self)
        }
    }
    fn curves<Number: ConstantPower>(x: Number) -> [Number; 2] {
        powf!(x, [2.4, 1.5])
    }
    assert_eq!(curves(32.0), [4096.0, 32.0 * 32_f32.sqrt()]);
}

#[test]
fn a_generic_float_gets_what_a_concrete_one_does() {
    macro_rules! powers {
        ($x:ident) => {{
            const NAMED: f64 = 1.5;
            let [a, b, c] = powf!($x, [0.5, -1.75, 1 / 16]);
            [a, b, c, powf!($x, 511 / 1024), powf!($x, 2.4), powf!($x, NAMED), powf!($x, -0.5)]
        }};
    }
    fn generic<Number: Float>(x: &Number) -> [Number; 7] {
        powers!(x)
    }
    for x in [1e-45_f32, -0.0, 0.3, 65_536.0] {
        let wide = f64::from(x);
        assert_eq!(generic(&x).map(f32::to_bits), powers!(x).map(f32::to_bits));
        assert_eq!(generic(&wide).map(f64::to_bits), powers!(wide).map(f64::to_bits));
    }
    let (x, power) = (1e-45_f32, generic(&1e-45_f32)[3]);
    assert!(FloatFormat::F32.fractional_error(power.into(), x.into(), 511.0 / 1024.0, 1).0 < 1.0);
}
