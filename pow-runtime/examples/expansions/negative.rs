//! A negative exponent. Some types are best inverted before the chain and some after it, so the macro
//! leaves room for both.

pub(crate) fn call(x: f64) -> f64 {
    pow_runtime::pow!(x, -3)
}

pub(crate) fn expanded(x: f64) -> f64 {
    match x {
        x1 => {
            // A reference is copied out, so that the next question is about the value's type.
            let x1 = ::pow_runtime::__private::ask(&x1, |x1| x1.__pow_value()).copy(&x1);
            let __pow_inv = ::pow_runtime::__private::ask(&x1, |x1| x1.__pow_inv());
            // For `f64` this is `x1` itself. For a complex number it would be `x1.inv()`.
            let x1 = *::pow_runtime::__private::lend(&__pow_inv.before(&x1));
            let x2 = x1 * x1;
            let x3 = x2 * x1;
            // For `f64` this is `1.0 / x3`. For a complex number it would be `x3` itself.
            __pow_inv.after(x3)
        }
    }
}
