//! A named constant. The macro cannot see its value, so const evaluation chooses the chain.

use num_bigint::BigUint;

const N: i32 = 13;

pub(crate) fn call(m: &BigUint) -> BigUint {
    pow_runtime::pow!(&m, N)
}

pub(crate) fn expanded(m: &BigUint) -> BigUint {
    match &m {
        x1 => {
            /// The chain is planned at compile time, and is run unrolled, with the type's operators.
            use ::pow_runtime::__private as __pow;
            // These two lines are as in `by_reference.rs`.
            let x1 = __pow::ask(x1, |x1| x1.__pow_ref()).borrow(x1);
            let __pow_by = __pow::ask(x1, |x1| x1.__pow_mul_ref());
            // `N` is found to be one integer. Its chain 1, 2, 4, 5, 8, 13 is looked up in the table,
            // and laid out as five steps on numbered registers.
            let __pow_n = const { &__pow::read(&(N), |x1| x1.__pow_form()).chain() };
            // These answers become part of the plan's type, so the `const` block above sees them. It
            // would refuse a negative `N`, because `BigUint` has no reciprocal. A one is made only if `N` is 0.
            let __pow_one = __pow_n.with_one(__pow::ask(x1, |x1| x1.__pow_one()));
            let __pow_one = __pow_one.get_if(__pow_n.needs_one());
            let __pow_inv = __pow_n.with_inv(__pow::ask(x1, |x1| x1.__pow_inv()));
            let __pow_clone = __pow_n.with_clone(__pow::ask(x1, |x1| x1.__pow_clone()));
            // The steps give an array of one power, and `result` takes it out.
            __pow_n.result(__pow_by.run_unrolled(&__pow_n.steps, x1, __pow_one))
        }
    }
}
