//! Zero, negative and named exponents, the user's own operations, and how they combine.

use std::cell::Cell;
use std::num::{Saturating, Wrapping};
use std::ops::Mul;

use num_traits::{Inv, One};
use pow_runtime::pow;
use pow_tests::{Power, Tracked};

#[test]
fn zero_gives_one() {
    const ONES: (u8, f32) = (pow!(0, 0), pow!(f32::NAN, 0));
    fn generic<T: One + Copy>(x: T) -> T {
        pow!(x, 0)
    }
    let mut calls = 0;
    assert_eq!(
        pow!(
            {
                calls += 1;
                3
            },
            0
        ),
        1
    );
    assert_eq!((ONES, generic(7), pow!(&2.5, 0), calls), ((1, 1.0), 1, 1.0, 1));
}

#[test]
fn negative_gives_the_reciprocal() {
    const HUNDREDTH: f64 = pow!(10.0, -2);
    fn generic<T: Inv<Output = T> + Mul<Output = T> + Copy>(x: T) -> T {
        pow!(x, -3)
    }
    assert_eq!([HUNDREDTH, generic(2.0), pow!(&2.0, -1)], [0.01, 0.125, 0.5]);
    assert_eq!(pow!(-0.0, -3), f64::NEG_INFINITY);
    assert_eq!([pow!(2.0, -2147483648), pow!(-1.0, -2147483648)], [0.0, 1.0]);
    assert_eq!([pow!(2.0, i32::MIN), pow!(-1.0, i32::MIN), pow!(-1.0, i128::MIN)], [0.0, 1.0, 1.0]);
}

#[test]
fn constants_of_every_kind() {
    struct Field;
    impl Field {
        const ALPHA: i32 = 4;
        fn next(x: u64) -> u64 {
            pow!(x, Self::ALPHA + 1)
        }
    }
    trait HasDegree {
        const DEGREE: u16;
    }
    impl HasDegree for Field {
        const DEGREE: u16 = 5;
    }
    fn associated<T: HasDegree>(x: u64) -> u64 {
        pow!(x, T::DEGREE)
    }
    const fn five() -> i8 {
        5
    }
    const FIVE: u8 = 5;
    mod degrees {
        pub(crate) const ALL: [usize; 2] = [3, 5];
    }
    macro_rules! forward {
        ($e:expr, $f:ident) => {
            pow!(2, $e * 5 - $f() * 4)
        };
    }
    let powers = [
        Field::next(2),
        associated::<Field>(2),
        pow!(2, const { five() }),
        pow!(2, five()),
        pow!(2, degrees::ALL[1]),
        pow!(2, size_of::<u32>() + 1),
        pow!(2, size_of::<std::ffi::c_int>() + 1),
        pow!(2, (Field::r#ALPHA + 1)),
        pow!(2, r#FIVE),
        pow!(2, (2.5 * FIVE as f32) as u8 / 2 - 1),
        pow!(2, if FIVE > 4 && FIVE << 1 < 11 { 5 } else { 0 }),
        pow!(2, const { 1 | 6 ^ 2 }),
        pow!(2, Field::ALPHA.unsigned_abs() as u128 | 1),
        forward!(1 + 4, five),
    ];
    assert_eq!(powers, [32; 14]);
}

#[test]
fn a_lower_case_constant_is_written_as_a_const_block() {
    #[expect(non_upper_case_globals)]
    const n: u8 = 5;
    assert_eq!(pow!(2, const { n }), 32);
}

#[test]
fn a_constant_needs_only_what_its_value_needs() {
    const fn float<const N: i32>(x: f64) -> f64 {
        pow!(x, N)
    }
    const fn integer<const N: i32>(x: u32) -> u32 {
        pow!(x, N)
    }
    fn only_mul<T: Copy + Mul<Output = T>, const N: i64>(x: T) -> T {
        pow!(x, N)
    }
    fn with_all<T: Copy + One + Inv<Output = T>, const N: isize>(x: T) -> T {
        pow!(x, N)
    }
    const FLOATS: [f64; 3] = [float::<-2>(2.0), float::<0>(2.0), float::<1>(2.0)];
    const INTEGERS: [u32; 2] = [integer::<0>(2), integer::<5>(2)];
    assert_eq!((FLOATS, INTEGERS), ([0.25, 1.0, 2.0], [1, 32]));
    assert_eq!(only_mul::<_, 7>(Power::X).exponent, 7);
    assert_eq!([with_all::<_, -2>(2.0), with_all::<_, 0>(2.0)], [0.25, 1.0]);
}

#[test]
fn lists_take_any_entries() {
    const N: i8 = -2;
    const POWERS: [f64; 7] = pow!(2.0, [3, -3, 0, 1, 3, N, 0,]);
    assert_eq!(POWERS, [8.0, 0.125, 1.0, 2.0, 8.0, 0.25, 1.0]);
    assert_eq!(pow!(&2.0, [3, -3, 0, 1, 3, N, 0]), POWERS);
    assert_eq!(pow!(2, [0]), [1]);
    assert_eq!(pow!(2.0, [N, N, N, N, N, N, N, N, N, N, N, N, N, N, N, N, N]), [0.25; 17]);
}

#[test]
fn own_operations_as_closures_and_paths() {
    const fn add(a: i32, b: i32) -> i32 {
        a + b
    }
    const TIMES_13: i32 = pow!(5, 13, mul = add);
    assert_eq!(TIMES_13, 65);
    assert_eq!(pow!(5, [13, 0, -2], mul = add, one = 0, inv = std::ops::Neg::neg), [65, 0, -10]);
    assert_eq!(pow!(5u8, 13, mul = |a, b| a.saturating_add(b)), 65);

    let (mut products, mut squarings) = (0, 0);
    let power = pow!(
        2,
        13,
        mul = |a, b| {
            products += 1;
            a * b
        },
        square = |a| {
            squarings += 1;
            a * a
        }
    );
    assert_eq!((power, products, squarings), (8192, 2, 3));

    fn concat(a: &str, b: &str) -> String {
        [a, b].concat()
    }
    assert_eq!(pow!(&"ab".to_string(), 3, mul = concat), "ababab");
}

#[test]
fn one_is_evaluated_only_if_needed() {
    fn named<const N: u8>(one: impl FnOnce() -> i32) -> i32 {
        pow!(2, N, one = one())
    }
    let calls = Cell::new(0);
    let one = || calls.replace(calls.get() + 1) + 7;
    assert_eq!([pow!(2, 3, one = one()), named::<3>(one), calls.get()], [8, 8, 0]);
    assert_eq!(pow!(2, [0, 0], one = one()), [7, 7]);
    assert_eq!([named::<0>(one), calls.get()], [8, 2]);
}

#[test]
fn a_constant_by_reference_with_own_operations() {
    fn power<const N: i32>(m: &Tracked) -> (i128, u32) {
        let mut squarings = 0;
        let with = |exponent| Tracked::new(Power { exponent, ..Power::X });
        let power = pow!(
            &*m,
            N,
            square = |a| {
                squarings += 1;
                a * a
            },
            inv = |a| with(a.0.exponent.wrapping_neg()),
            one = with(0),
        );
        (power.0.exponent as i128, squarings)
    }
    let m = &Tracked::new(Power::X);
    assert_eq!([power::<13>(m), power::<-13>(m), power::<0>(m)], [(13, 3), (-13, 3), (0, 0)]);
}

#[test]
fn untyped_literals_in_a_constant_are_not_cut_to_32_bits() {
    let times = |a: i64, b: i64| a + b;
    let powers = [
        pow!(1, { 1 << 31 }, mul = times),
        pow!(1, const { 1 << 31 }, mul = times),
        pow!(1, [1, if true { 1 << 31 } else { 0 }], mul = times)[1],
    ];
    assert_eq!(powers, [1 << 31; 3]);
}

#[test]
fn a_reference_to_a_copy_type_gives_values() {
    const N: i32 = 3;
    fn generic<T: num_traits::Float>(xs: &[T]) -> Vec<[T; 3]> {
        xs.iter().map(|x| [pow!(x, 0), pow!(x, N), pow!(x, -1)]).collect()
    }
    let x = &2.0_f64;
    let singles: [f64; 5] = [pow!(x, 0), pow!(x, 1), pow!(x, N), pow!(x, -2), pow!(x, 13)];
    assert_eq!(singles, [1.0, 2.0, 8.0, 0.25, 8192.0]);
    assert_eq!(pow!(x, [1, 2, 3]), [2.0, 4.0, 8.0]);
    let untyped: Vec<[f32; 3]> =
        [2.0].iter().map(|x| [pow!(x, 0), pow!(x, N), pow!(x, -2)]).collect();
    assert_eq!(untyped, [[1.0, 8.0, 0.25]]);
    assert_eq!(Vec::from_iter([2].iter().map(|x| (pow!(x, [1, 2]), pow!(x, N)))), [([2, 4], 8)]);
    assert_eq!(generic(&[2.0]), [[1.0, 8.0, 0.5]]);
}

#[test]
fn a_type_may_be_inferred_late() {
    const N: u8 = 3;
    let (w, s) = (Wrapping(3), Saturating(3));
    assert_eq!([pow!(w + w, N), pow!(&(w + w), 3), pow!(w + w, [1, 3])[1]], [Wrapping(216); 3]);
    assert_eq!(pow!(s + s, N), Saturating(216));
    let (cube, list) = (|z| pow!(z, N), |z| pow!(z, [1, 2]));
    assert_eq!((cube(2.0), list(Power::X)[1]), (8.0, Power::X * Power::X));
    let from_the_result: (f64, u8) = (pow!([1.5, 0.5].iter().sum(), N), pow!(true.into(), N));
    assert_eq!(from_the_result, (8.0, 1));
}

/// In generic code too, where only `Inv` is known of them.
#[test]
fn primitive_floats_are_inverted_last() {
    const N: i32 = -2;
    fn generic<T: Inv<Output = T> + One + Copy>(x: T) -> [T; 5] {
        [
            pow!(x, -2),
            pow!(x, N),
            pow!(x, [3, -2])[1],
            pow!(&x, [N, 3])[0],
            pow_runtime::powi(x, -2),
        ]
    }
    assert_ne!(0.1 * 0.1, 0.01);
    assert_eq!(generic(10.0), [0.01; 5]);
    assert_eq!([pow!(10.0, -2), pow!(10.0, N), pow!(&10.0, -2)], [0.01; 3]);
}

#[test]
fn a_path_gets_references_if_it_takes_them() {
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct Field(u32);
    impl Field {
        const fn times(&self, other: &Self) -> Self {
            Self(self.0 * other.0)
        }
        const fn square(&self) -> Self {
            self.times(self)
        }
        const fn fifth(&self) -> [Self; 5] {
            const N: u8 = 5;
            [
                pow!(*self, 5, mul = Self::times, square = Self::square),
                pow!(*self, N, mul = Self::times, square = Self::square),
                pow!(&self, N, mul = Self::times),
                pow!(self, 5, mul = Self::times, square = Self::square),
                pow!(self, N, mul = Self::times, square = Self::square),
            ]
        }
    }
    assert_eq!((const { Field(2).fifth() }), [Field(32); 5]);
    let two = &2u8;
    assert_eq!([pow!(2u8, 5, mul = Mul::mul), pow!(two, 5, mul = u8::wrapping_mul)], [32; 2]);
}

#[test]
fn a_given_one_has_the_bases_type_unless_something_else_decides() {
    assert_eq!(
        [size_of_val(&pow!(2.0f32, 0, one = 1.0)), size_of_val(&pow!(&2u8, [0, 0], one = 1))],
        [4, 2]
    );
    let from_the_result: f64 = pow!(2.0f32, 0, one = 1.0);
    assert_eq!((from_the_result, pow!(2.0f32, 0, one = "one")), (1.0, "one"));
}

#[test]
fn generic_code_may_have_only_a_reference() {
    fn copied<T: Copy + Mul<Output = T>>(x: &T) -> [T; 3] {
        [pow!(x, 2), pow!(x, 3), pow!(x, 13)]
    }
    assert_eq!(copied(&2), [4, 8, 8192]);
}

#[test]
fn a_closures_result_is_still_inferred_and_coerced() {
    let inferred =
        pow!(3u8, 13, mul = |a, b| (u32::from(a) * u32::from(b) % 7).try_into().unwrap());
    let text = pow!("a", 3, mul = |a, b| Box::leak(Box::new([a, b].concat())));
    assert_eq!((inferred, text), (3, "aaa"));
}

#[test]
fn an_inv_that_is_not_needed_may_take_the_value_behind_the_base() {
    let x = &2.0_f64;
    assert_eq!([pow!(x, 3, inv = f64::recip), pow!(x, 3, inv = Clone::clone)], [8.0; 2]);
}

#[test]
fn inv_inverts_the_base_and_the_inverse_is_raised() {
    const N: i32 = -2;
    let powers = [
        pow!(10.0, -2, inv = f64::recip),
        pow!(10.0, N, inv = f64::recip),
        pow!(&10.0, -2, inv = |a| 1.0 / a),
        pow!(&10.0, [2, N], inv = |a| 1.0 / a)[1],
        pow!(10.0, -3..0, inv = |a| 1.0 / a)[1],
        pow_macros::pow!(10.0, [2, -2], inv = f64::recip)[1],
    ];
    assert_eq!(powers, [0.1 * 0.1; 6]);
    assert_eq!(pow!(10.0_f64, 2).recip(), 0.01);
}

#[test]
fn any_integer_type_can_count_a_run_of_squarings() {
    const MODULUS: u64 = 1_000_003;
    const LIMBS: [u64; 6] = [0, 0, 0, 0, 0, 1];
    fn times(a: u64, b: u64) -> u64 {
        a * b % MODULUS
    }
    fn squared(a: u64, count: u8) -> u64 {
        assert!((2..=127).contains(&count));
        (0..count).fold(a, |a, _| times(a, a))
    }
    let signed = |a, count: i8| squared(a, count as u8);
    let powers = [
        pow!(3, 1 << 320, mul = times, square_n = squared),
        pow!(3, 1 << 320, mul = times, square_n = signed, chain = "v1: s320"),
        pow!(3, [1 << 128, 1 << 320], mul = times, square_n = squared)[1],
        pow!(3, limbs = LIMBS, mul = times, square_n = squared),
        pow!(3, limbs = LIMBS, mul = times, square_n = signed, optimize = latency),
        pow_macros::pow!(3, 1 << 320, mul = times, square_n = squared),
    ];
    assert_eq!(powers, [947_988; 6]);
}

#[test]
#[deny(const_evaluatable_unchecked)]
fn a_power_of_a_literal_may_be_a_length_in_generic_code() {
    fn filled<T: Copy>(value: T) -> usize {
        [value; pow!(2, 10)].len()
    }
    assert_eq!(filled(0), 1024);
}
