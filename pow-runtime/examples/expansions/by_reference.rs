//! A base with `&`. The chain is that of the literal, but the macro does not know which operator to write.

use num_bigint::BigUint;

pub(crate) fn call(m: &BigUint) -> BigUint {
    pow_runtime::pow!(&m, 13)
}

pub(crate) fn expanded(m: &BigUint) -> BigUint {
    match &m {
        x1 => {
            // `ask` finds out something about a type, as `support/ask/probe.rs` explains. Here it
            // finds `BigUint` behind the two references, and `borrow` takes one of them off.
            let x1 = ::pow_runtime::__private::ask(x1, |x1| x1.__pow_ref()).borrow(x1);
            // This answer has no size. Its type says that `BigUint` has `&a * &b`.
            let __pow_by = ::pow_runtime::__private::ask(x1, |x1| x1.__pow_mul_ref());
            let x2 = __pow_by.square(x1);
            // A power is `Owned` at its last use. The product then drops it, or reuses it if the
            // operator takes a value.
            let x4 = __pow_by.square(::pow_runtime::__private::Owned(x2));
            // `x4` is needed again, so it is only lent.
            let x5 = __pow_by.mul(&x4, x1);
            let x8 = __pow_by.square(::pow_runtime::__private::Owned(x4));
            __pow_by.mul(::pow_runtime::__private::Owned(x8), ::pow_runtime::__private::Owned(x5))
        }
    }
}
