//! A user's program, which `profiles.rs` builds with mixed settings. It prints what overflow does.

use std::cell::Cell;
use std::hint::black_box;
use std::ops::Mul;
use std::panic::catch_unwind;

use pow_runtime::{checked_pow, pow, pown_f64, wrapping_pow};

const TWO: u8 = 2;
const N: i32 = 13;
const J: [u8; 2] = [5, 13];
const WIDE: u64 = (1 << 40) + 1;

fn values() {
    let (x, n) = black_box((1.1_f64, 3_u64));
    assert_eq!([pow!(x, N), pow!(&x, N), pow!(x, N, mul = |a, b| a * b)], [pow!(x, 13); 3]);
    assert_eq!([pow!(x, -N), pow!(x, N, optimize = accuracy)], [pow!(x, -13), pown_f64(x, 13)]);
    assert_eq!(pow!(n, J, modulus = 1000), [243, 323]);
    assert_eq!((checked_pow!(n, WIDE), wrapping_pow!(n, WIDE)), (None, wrapping_pow!(n, (1 << 40) + 1)));
}

/// Whether it panics, which every form must agree on with `*`.
fn overflow_panics() -> bool {
    std::panic::set_hook(Box::new(|_| ()));
    let forms: [fn(u8) -> u8; 8] = [
        |x| x * x,
        |x| pow!(x, 2),
        |x| pow!(x, TWO),
        |x| pow!(&x, TWO),
        |x| pow!(x, [TWO, 1])[0],
        |x| pow!(x, limbs = [TWO as u64]),
        |x| pow!(x, TWO, one = 1, inv = std::convert::identity),
        |x| pow(x, 2),
    ];
    let outcomes = forms.map(|form| catch_unwind(|| form(black_box(17))).ok());
    drop(std::panic::take_hook());
    assert_eq!(outcomes, [outcomes[0]; 8]);
    outcomes[0].is_none()
}

thread_local!(static DEEPEST: Cell<usize> = const { Cell::new(0) });

#[inline(never)]
fn here() -> usize {
    let local = 0_u8;
    black_box(&raw const local).addr()
}

/// The bytes of stack that `f` takes, down to its deepest product.
fn stack<Output>(f: impl Fn() -> Output) -> usize {
    DEEPEST.set(usize::MAX);
    black_box(&f as &dyn Fn() -> Output)();
    here() - DEEPEST.get()
}

macro_rules! matrix {
    ($name:ident, $size:literal, $($derived:ident),*) => {
        #[derive($($derived),*)]
        struct $name([f64; $size]);

        impl Mul for &$name {
            type Output = $name;

            #[inline(never)]
            fn mul(self, other: Self) -> $name {
                DEEPEST.set(DEEPEST.get().min(here()));
                $name(std::array::from_fn(|i| self.0[i] * other.0[i]))
            }
        }

        impl Mul for $name {
            type Output = Self;

            fn mul(self, other: Self) -> Self {
                &self * &other
            }
        }
    };
}

matrix!(Small, 8, Clone, Copy);
matrix!(Middling, 64, Clone, Copy);
matrix!(Large, 1024, Clone, Copy);
matrix!(Owned, 1024, Clone);

/// A named constant has a fixed number of registers, where a literal has only those that it needs.
fn stack_use() {
    macro_rules! check {
        ($($base:tt)*) => {
            let literal = stack(|| pow!($($base)*, [5, 13]));
            for used in [
                stack(|| pow!($($base)*, N)),
                stack(|| pow!($($base)*, N, inv = |a| a.clone())),
                stack(|| pow!($($base)*, J)),
            ] {
                let base = stringify!($($base)*);
                assert!(used <= 10 * literal + 32 * 1024, "{base}: {used} bytes, against {literal}");
            }
        };
    }
    let (small, large, owned) = black_box((Small([1.0; 8]), Large([1.0; 1024]), Owned([1.0; 1024])));
    check!(small);
    check!(large);
    check!(&large);
    check!(&owned);
}

/// The greatest type that gets a variable for each step. The calls must not each keep room for those.
fn many_calls() {
    let x = black_box(Middling([1.0; 64]));
    macro_rules! calls {
        ($($count:literal)*) => { $(assert_eq!(pow!(x, J)[1].0[$count], 1.0);)* };
    }
    calls!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18);
}

fn main() {
    // A primitive has no product in which to measure the stack, so it gets only a little.
    std::thread::Builder::new().stack_size(128 * 1024).spawn(values).unwrap().join().unwrap();
    stack_use();
    std::thread::spawn(many_calls).join().unwrap();
    print!("overflow {}", if overflow_panics() { "panics" } else { "wraps" });
}
