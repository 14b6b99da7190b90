//! A fraction that square roots can reach. The macro writes them out, and offers two other routes for a type
//! that cannot take them.

pub(crate) fn call(x: f64) -> f64 {
    pow_runtime::powf!(x, 1.5)
}

pub(crate) fn expanded(x: f64) -> f64 {
    ::pow_runtime::__private::raise(
        x,
        // The exponent is a number of eighths from 0 to 8, whose written roots are exact enough for a float.
        ::pow_runtime::__private::Plain,
        // Which type is behind any references? And is it a float, a vector, or something else?
        |x1| x1.__pow_radicand(),
        |x1| x1.__pow_kind(),
        |x1| {
            // These traits answer only where the type has no `sqrt` or `powf` of its own.
            use ::pow_runtime::__private::{self as __pow, FloatWithoutPowf as _, NoSqrt as _};
            x1.with_sqrt(|mut x1| x1.sqrt(), |x1| x1.__pow_met())
                // Any type but a float or a vector gives up the roots here, if it has a `powf`. This is never called.
                .unless_powf(
                    |mut x1, x2| {
                        use __pow::NoPowf as _;
                        x1.powf(x2)
                    },
                    |x1| x1.__pow_exponent(),
                )
                // For `f64`, this is what runs.
                .by_roots(|__pow_base| {
                    // `powf` ignores the sign of -0 and of minus infinity.
                    let x1 = __pow::ask(&__pow_base, |x1| x1.__pow_sign()).unsigned(__pow_base);
                    let x1_2 = x1.sqrt();
                    x1 * x1_2
                })
                // This is for generic code that is given an `f32` or `f64`.
                .or_by_plan(const { &const { &__pow::exponent(1.5).tables() }.plan() })
                // And this is for any other type.
                .or_by_powf(|mut x1, x2| x1.powf(x2), |x1| x1.__pow_exponent())
        },
    )
}
