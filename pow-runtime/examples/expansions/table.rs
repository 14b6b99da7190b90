//! A table of exponents. The macro cannot tell `J` from one integer, so the tokens are those of any
//! named constant. Only the answers differ.

const J: [i32; 3] = [6, 12, -1];

pub(crate) fn call(x: f64) -> [f64; 3] {
    pow_runtime::pow!(x, J)
}

pub(crate) fn expanded(x: f64) -> [f64; 3] {
    match x {
        x1 => {
            /// The chain is planned at compile time, and is run unrolled, with the type's operators.
            use ::pow_runtime::__private as __pow;
            let x1 = __pow::ask(&x1, |x1| x1.__pow_base()).copy(&x1);
            // `f64` is a primitive, and so gets the `run_unrolled` that works in `const`.
            let __pow_by = __pow::ask(&x1, |x1| x1.__pow_mul());
            // `J` is found to be an array. One chain goes through 2, 3, 6 and 12, and a last step
            // takes the reciprocal of the base.
            let __pow_n = const { &__pow::read(&(J), |x1| x1.__pow_form()).chain() };
            let __pow_one = __pow_n.with_one(__pow::ask(&x1, |x1| x1.__pow_one()));
            let __pow_one = __pow_one.get_if(__pow_n.needs_one());
            let __pow_inv = __pow_n.with_inv(__pow::ask(&x1, |x1| x1.__pow_inv()));
            let __pow_clone = __pow_n.with_clone(__pow::ask(&x1, |x1| x1.__pow_clone()));
            // For a table, `result` leaves the array as it is.
            __pow_n.result(__pow_by.run_unrolled(&__pow_n.steps, x1, __pow_one))
        }
    }
}
