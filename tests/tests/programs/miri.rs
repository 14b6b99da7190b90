//! Goes through every `unsafe` block, for Miri. Each function says which.

use std::num::{Saturating, Wrapping};

use pow_runtime::{Modulus, checked_pow, pow, powf, powf_slice, powi_slice, pown_slice};

const N: i32 = 13;
const J: [i8; 6] = [13, -3, 0, 1, 13, 100];
const WIDE: [u64; 2] = [0x9e37_79b9_7f4a_7c15, u64::MAX];

/// `primitive::cast`, to each size and class.
fn casts() {
    macro_rules! check {
        ($($type:ty)*) => {$(
            assert_eq!(pow!(2 as $type, N - 7), 64);
            assert_eq!(pow!(Wrapping(2 as $type), N - 7).0, pow!(Saturating(2 as $type), N - 7).0);
            assert_eq!((checked_pow!(2 as $type, 200), pow!(2 as $type, N, modulus = 7)), (None, 2));
        )*};
    }
    check!(u8 i8 u16 i16 u32 i32 u64 i64 u128 i128 usize isize);
    assert_eq!((pow!(2f32, -N), pow!(2f64, -N)), (1.0 / 8192.0, 1.0 / 8192.0));
    assert_eq!((pow!(2f32, N, optimize = accuracy), pow!(2f64, N, optimize = accuracy)), (8192.0, 8192.0));
}

/// Each depth of `base::held`.
fn held_bases() {
    let (value, reference) = (2.0, &2.0);
    assert_eq!([pow!(value, -1), pow!(reference, -1)], [0.5; 2]);
    assert_eq!([powf!(&mut 4.0, 0.5), powf!(&&4.0, 0.5)], [2.0; 2]);
}

/// `Copies::get`, by each way to run a program.
fn unfilled_registers() {
    let expected = J.map(f64::from);
    assert_eq!(pow!(2.0_f64, J).map(|power| power.log2().round()), expected);
    assert_eq!(pow!(1.0, J, mul = |a, b| a + b, one = 0.0, inv = |a| -a), expected);
    assert_eq!(pow!(1.0, J, mul = std::ops::Add::add, one = 0.0, inv = std::ops::Neg::neg), expected);
    let exponent = u128::from(WIDE[1]) << 64 | u128::from(WIDE[0]);
    assert_eq!(pow!(1u128, limbs = WIDE, mul = u128::wrapping_add), exponent);
    assert_eq!(pow!(1u64, limbs = [1 << 40 | N as u64], mul = |a, b| a + b), 1 << 40 | 13);
    assert_eq!(pow!(1u128, limbs = WIDE, mul = |a, b| a + b, square_n = |a, k: u32| a << k), exponent);
    assert_eq!(pow!(3u128, limbs = WIDE, modulus = 1000), pow_runtime::pow_mod(3, exponent, 1000));
}

/// `Copies::get` again, by a caller that skips a step. A debug build catches that.
fn skipped_step() {
    use pow_runtime::__private::{COUNT, Given, Task, ask, lend, read, steps};

    let plan = const { &COUNT.one::<(Given, Given, Given)>(read(&N, |it| it.__pow_entry()).entry()) };
    let mut registers = ask(&&7_u8, |it| it.__pow_clone()).registers(&plan.steps, &&7_u8, None);
    let mut steps = steps(&plan.steps);
    steps.next_op();
    let Task::Square(operand, _) = registers.task(steps.next_op().unwrap()) else { panic!() };
    assert_eq!(**lend(&operand), 7);
}

/// `ChainPlan::result`, which would leak this or free it twice.
fn moved_result() {
    assert_eq!(pow!(&"a".to_owned(), N, mul = |a, b| a.clone() + b).len(), 13);
}

/// `primitive::is` on a type with a lifetime, and `primitive::rename`.
fn generic_floats() {
    #[derive(Clone)]
    struct Borrowed<'a>(&'a f64);
    impl Borrowed<'_> {
        fn powf(self, exponent: f64) -> f64 {
            *self.0 + exponent
        }
    }
    let local = 1.0;
    assert_eq!(powf!(Borrowed(&local), 0.2), 1.2);
    assert_eq!((powf!(32_f32, [0.2, 2]), powf!(32_f64, 0.2)), ([2.0, 1024.0], 2.0));
}

/// The calls in `vectors.rs`, and the lookups in `avx512.rs`. Which of them run depends on the target features that Miri is given.
fn slices() {
    let (mut fast, mut exact, mut residues) = ([2.0; 150], [2f32; 70], [3u32; 70]);
    powi_slice(&mut fast, 13);
    pown_slice(&mut exact, 13);
    Modulus::new(1001).pow_slice(&mut residues, 13);
    let roots: [f32; 40] = std::array::from_fn(|i| ((i as u64) << i) as f32);
    let (mut singles, mut doubles) = (roots.map(|it| it * it), roots.map(|it| f64::from(it * it)));
    powf_slice(&mut singles, 0.5);
    powf_slice(&mut doubles, 0.5);
    assert_eq!((singles, doubles), (roots, roots.map(f64::from)));
    assert_eq!((fast, exact, residues), ([8192.0; 150], [8192.0; 70], [731; 70]));
}

fn main() {
    casts();
    held_bases();
    unfilled_registers();
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(|_| {}));
    let is_caught = std::panic::catch_unwind(skipped_step).is_err();
    std::panic::set_hook(report);
    assert_eq!(is_caught, cfg!(debug_assertions));
    moved_result();
    generic_floats();
    slices();
}
