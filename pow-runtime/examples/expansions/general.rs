//! Any other exponent of `powf!`. The macro writes no arithmetic, and const evaluation chooses the method.

pub(crate) fn call(x: f32) -> f32 {
    pow_runtime::powf!(x, 2.4)
}

pub(crate) fn expanded(x: f32) -> f32 {
    // The first lines are as in `square_roots.rs`.
    ::pow_runtime::__private::raise(
        x,
        ::pow_runtime::__private::Long,
        |x1| x1.__pow_radicand(),
        |x1| x1.__pow_kind(),
        |x1| {
            use ::pow_runtime::__private::{self as __pow, FloatWithoutPowf as _, NoSqrt as _};
            // `exponent` finds that 2.4 means 12/5, and `tables` makes the general method's tables for that. An
            // `f32` takes this route: two lookups, three terms of a series and two products.
            x1.or_by_plan(const { &const { &__pow::exponent(2.4).tables() }.plan() })
                // A vector or a complex number would take this one. The question finds how to turn 2.4 into
                // the type of `x2`.
                .or_by_powf(|mut x1, x2| x1.powf(x2), |x1| x1.__pow_exponent())
        },
    )
}
