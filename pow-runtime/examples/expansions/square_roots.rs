//! A fraction that square roots can reach. The macro writes them out, and offers two other routes for a type
//! that cannot take them.

pub(crate) fn call(x: f64) -> f64 {
    pow_runtime::powf!(x, -1.5)
}

pub(crate) fn expanded(x: f64) -> f64 {
    // This finds the type behind any references, and `x1` is then a reference to such a value. `0.0` and `[]` are
    // there for their types, by which an untyped base becomes the `f32` that the result is expected to be.
    ::pow_runtime::__private::radicand(x, 0.0, |x1| x1.__pow_float()).raise(
        [],
        |x1| x1.__pow_radicand(),
        |x1| {
            // The two traits answer only where the type has no `sqrt` or `powf` of its own.
            use ::pow_runtime::__private::{self as __pow, NeedsPowf as _, NoSqrt as _};
            // Is the type `Copy`, with `*` and `sqrt`? Has it a reciprocal? `f64` has all of those.
            __pow::given(x1, |mut x1| x1.sqrt(), |x1| x1.__pow_roots())
                .needing(|x1| x1.__pow_inv(), |x1| x1.__pow_roots())
                // So this is what runs, and for `f64` it is `1.0 / (x * x.sqrt())`.
                .by_roots(|x1| {
                    let __pow_inv = __pow::ask(&x1, |x1| x1.__pow_inv());
                    // As in `negative.rs`, a complex number would have each factor inverted here.
                    let __pow_x1 = *__pow::lend(&__pow_inv.before(&x1));
                    let x1_2 = x1.sqrt();
                    let __pow_x1_2 = *__pow::lend(&__pow_inv.before(&x1_2));
                    let __pow_x3_2 = __pow_x1 * __pow_x1_2;
                    __pow_inv.after(__pow_x3_2)
                })
                // This is for generic code that has fewer bounds, and yet is given an `f32` or `f64`.
                .or_by_plan(const { &const { &__pow::exponent(-1.5).tables() }.plan() })
                // And this is for any other type.
                .or_by_powf(|mut x1, x2| x1.powf(x2), |x1| x1.__pow_exponent())
        },
    )
}
