//! A literal exponent on a `Copy` base. The macro knows the chain, and writes it out.

pub(crate) fn call(x: f64) -> f64 {
    pow_runtime::pow!(x, 13)
}

pub(crate) fn expanded(x: f64) -> f64 {
    // Unlike `let`, `match` keeps the base's temporaries alive, as a function call would.
    match x {
        x1 => {
            // This is `x1` again, or `*x1` for a reference that has no `*`. A base that is not
            // `Copy` draws one error here, in place of one for each move below.
            let x1 = ::pow_runtime::__private::base(&x1).__pow_copy();
            // Each variable is named after its power. The type may change from one to the next.
            let x2 = x1 * x1;
            let x4 = x2 * x2;
            let x5 = x4 * x1;
            let x8 = x4 * x4;
            x8 * x5
        }
    }
}
