//! Makes the whole powers and the roots that a plan lists, and puts them together.

use num_traits::float::FloatCore;

use super::fraction::{Fraction, Parts};
use super::plan::Steps;
use super::roots::{self, HALF, ROOTS, Recipe, Root, is_quick};
use crate::support::ask::by_value::Primitive;
use crate::support::ask::probe::Way;
use crate::support::scalar::{Scalar, cast, is};

/// The powers of `x`. `sqrt` and `powf` call the methods that the user's crate has in scope.
#[inline(always)]
pub fn by_roots<Number: Scalar + FloatCore, const LENGTH: usize>(
    steps: &Steps<LENGTH>,
    x: Number,
    sqrt: impl Fn(Number) -> Number,
    powf: impl Fn(Number, Number) -> Number,
) -> [Number; LENGTH] {
    let mut powers = Way::<Number, Primitive>::IT.run_unrolled(&steps.wholes.steps, x, None);
    // Adding zero turns -0 into +0, which is how `powf` takes it unless the exponent is whole.
    let roots = roots::make(x + Number::zero(), steps.roots, sqrt);
    let mut next = 0;
    while next < steps.rest_length {
        let (i, Fraction { value, parts }) = steps.rest[next];
        powers[i] = match parts {
            Some(Parts { root: None, .. }) => Number::ONE / powers[i],
            Some(Parts { whole, root: Some(root) })
                if suits::<Number>(value < 0.0, whole, root) =>
            {
                join(value < 0.0, whole, powers[i].abs(), root, &roots)
            }
            _ => powf(x, if is::<Number, f32>() { cast(value as f32) } else { cast(value) }),
        };
        next += 1;
    }
    powers
}

/// Under a great negative exponent, the whole power would be subnormal where the result is not.
#[inline(always)]
fn suits<Number: Scalar>(is_negative: bool, whole: u32, root: Root) -> bool {
    let (numerator, denominator, _) = ROOTS[root];
    // The least normal number is 2 to the negative of this.
    let range = if is::<Number, f32>() { 126 } else { 1022 };
    is_quick::<Number>(root, is_negative)
        && (!is_negative || 2 * whole * denominator <= range * numerator)
}

/// From the `power` for the `whole` part and its `root`. The order of the operations is what keeps the
/// error within its bound.
#[inline(always)]
fn join<Number: Scalar + FloatCore>(
    is_negative: bool,
    whole: u32,
    power: Number,
    root: Root,
    roots: &[Number; ROOTS.len()],
) -> Number {
    match ROOTS[root] {
        _ if !is_negative => power * roots[root],
        (1, 2, _) => Number::ONE / (power * roots[HALF]),
        (numerator, denominator, Recipe::HalfAnd(other))
            if whole == 0 && 4 * numerator > 3 * denominator =>
        {
            Number::ONE / roots[HALF] / roots[other]
        }
        _ => Number::ONE / roots[root] / power,
    }
}
