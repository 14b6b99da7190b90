//! Any other exponent of `powf!`. The macro writes no arithmetic, and const evaluation chooses the method.

pub(crate) fn call(x: f32) -> f32 {
    pow_runtime::powf!(x, 2.4)
}

pub(crate) fn expanded(x: f32) -> f32 {
    // These lines are as in `square_roots.rs`. 2.4 needs no `sqrt`, and only a float's is named.
    ::pow_runtime::__private::radicand(x, 0.0, |x1| x1.__pow_float()).raise(
        [],
        |x1| x1.__pow_radicand(),
        |x1| {
            use ::pow_runtime::__private::{self as __pow, NoPowf as _, NoSqrt as _};
            __pow::given(
                x1,
                |x1| __pow::ask(&x1, |x1| x1.__pow_mul()).if_primitive(x1).sqrt(),
                |x1| x1.__pow_roots(),
            )
            // `exponent` finds that 2.4 means 12/5, and `tables` makes the general method's tables for that. An
            // `f32` takes this route: two lookups, three terms of a series and two products.
            .or_by_plan(const { &const { &__pow::exponent(2.4).tables() }.plan() })
            // A vector or a complex number would take this one. The question finds how to turn 2.4 into
            // the type of `x2`.
            .or_by_powf(|mut x1, x2| x1.powf(x2), |x1| x1.__pow_exponent())
        },
    )
}
