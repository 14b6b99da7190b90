//! A modulus. The chain runs on residues, in an arithmetic that suits the type.

pub(crate) fn call(x: u64, m: u64) -> u64 {
    pow_runtime::pow!(x, 5, modulus = m)
}

pub(crate) fn expanded(x: u64, m: u64) -> u64 {
    // The base is only read, so a big integer needs no `&` of its own.
    match &(x) {
        x1 => {
            let x1 = ::pow_runtime::__private::ask(x1, |x1| x1.__pow_ref()).borrow(x1);
            // This is `&m`. If the base's type is not yet known, it is taken from the modulus.
            match ::pow_runtime::__private::infer(x1, &(m), |x1| x1.__pow_same_modulus()) {
                __pow_modulus => {
                    // For a primitive this sets up Montgomery multiplication. The optimiser does
                    // that itself if the modulus is a constant.
                    let __pow_by = &::pow_runtime::__private::ask(x1, |x1| x1.__pow_modulus())
                        .modulus(__pow_modulus);
                    let __pow_base = __pow_by.enter(x1);
                    let x1 = &__pow_base;
                    let x2 = __pow_by.mul(x1, x1);
                    let x4 = __pow_by.mul(&x2, &x2);
                    // This is `drop(x2)`, in a form that works in `const`.
                    let _ = { x2 };
                    let x5 = __pow_by.mul(&x4, x1);
                    let _ = { x4 };
                    __pow_by.leave(&x5)
                }
            }
        }
    }
}
