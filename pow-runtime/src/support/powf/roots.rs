//! The fractions below one that have a quick method, and how each is made from those before it.

use core::ops::Mul;

use super::odd_root::odd_root;
use crate::support::scalar::{Scalar, cast, is};

/// A fraction below one, as an index into [`ROOTS`].
pub(super) type Root = usize;

#[derive(Clone, Copy)]
pub(super) enum Recipe {
    SqrtOfBase,
    SqrtOf(Root),
    /// That root times the square root.
    HalfAnd(Root),
    /// By [`odd_root`].
    Odd,
}

pub(super) const HALF: Root = 0;

/// The numerator, the denominator and the recipe of each.
pub(super) const ROOTS: [(u32, u32, Recipe); 15] = [
    (1, 2, Recipe::SqrtOfBase),
    (1, 4, Recipe::SqrtOf(HALF)),
    (3, 4, Recipe::HalfAnd(1)),
    (1, 8, Recipe::SqrtOf(1)),
    (3, 8, Recipe::SqrtOf(2)),
    (5, 8, Recipe::HalfAnd(3)),
    (7, 8, Recipe::HalfAnd(4)),
    (1, 3, Recipe::Odd),
    (2, 3, Recipe::Odd),
    (1, 6, Recipe::SqrtOf(7)),
    (5, 6, Recipe::HalfAnd(7)),
    (1, 5, Recipe::Odd),
    (2, 5, Recipe::Odd),
    (3, 5, Recipe::Odd),
    (4, 5, Recipe::Odd),
];

/// A bit for this root, and for each that it is made from.
pub(super) const fn needs(root: Root) -> u32 {
    1 << root
        | match ROOTS[root].2 {
            Recipe::SqrtOfBase | Recipe::Odd => 0,
            Recipe::SqrtOf(other) => needs(other),
            Recipe::HalfAnd(other) => needs(HALF) | needs(other),
        }
}

/// Whether a power with this root beats `powf`, one at a time as well as in a loop. On `f32`, `powf` is
/// as quick as an odd root, or as three square roots and a division.
pub(super) const fn is_quick<Number: Scalar>(root: Root, is_negative: bool) -> bool {
    match ROOTS[root].1 {
        _ if is::<Number, f64>() => true,
        2 | 4 => true,
        8 => !is_negative,
        _ => false,
    }
}

/// Makes each root that has a bit in `needed`. The others are left as `x`, which must not be -0.
///
/// The steps are written out, so that the optimiser drops those that a constant `needed` leaves out.
#[inline(always)]
pub(super) fn make<Number: Scalar + Mul<Output = Number>>(
    x: Number,
    needed: u32,
    sqrt: impl Fn(Number) -> Number,
) -> [Number; ROOTS.len()] {
    let mut roots = [x; ROOTS.len()];
    macro_rules! steps {
        ($($root:literal)*) => {$(
            if const { is_quick::<Number>($root, false) } && needed >> $root & 1 == 1 {
                roots[$root] = match const { ROOTS[$root].2 } {
                    Recipe::SqrtOfBase => sqrt(x),
                    Recipe::SqrtOf(other) => sqrt(roots[other]),
                    Recipe::HalfAnd(other) => roots[HALF] * roots[other],
                    Recipe::Odd => cast(odd_root::<{ ROOTS[$root].0 }, { ROOTS[$root].1 }>(cast(x))),
                };
            }
        )*};
    }
    steps!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14);
    roots
}
