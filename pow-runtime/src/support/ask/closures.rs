//! Gives types to a closure that the user has written without any.
//!
//! rustc infers a closure's parameters from the bound of the function that it is passed to, so each
//! option has such a function here, and another for a base with `&`. `mul = |a, b| a * b` expands to:
//!
//! ```text
//! let mut __pow_mul = on(&x1).mul(|a, b| a * b, |x1| x1.__pow_same());
//! ```
//!
//! That gives `a` and `b` the base's type. If the bound fixed the result's type too, a product of another type would
//! draw a bare mismatch, and that is a common mistake. So the result has a type of its own, `Output`:
//!
//! | The closure's body gives | `__pow_same` | [`MadeFrom`] |
//! |---|---|---|
//! | the base's type | changes nothing | passes it on |
//! | a type that is still open, as `x.into()` does | infers the base's type | passes it on |
//! | another type, as `&f64 * &f64` does | changes nothing | draws an error that names the remedy |

use core::marker::PhantomData;
use core::ops::Mul;

use super::base::CopyBase;
use super::probe::Probe;

#[diagnostic::on_unimplemented(
    message = "this function must give the base's type, `{Self}`, and it gives `{Output}`",
    label = "if the base is a reference, write `*x`, or `&x` if it is not to a `Copy` value; if the type changes at each step, as with units, leave `mul` and `square` out"
)]
pub trait MadeFrom<Output> {
    fn made_from(output: Output) -> Self;
}

#[diagnostic::do_not_recommend]
impl<Power> MadeFrom<Power> for Power {
    #[inline(always)]
    fn made_from(output: Power) -> Self {
        output
    }
}

/// A second `impl`, which never applies. While a type has only the one above, rustc concludes that `Output` is `Power`
/// before it reads the closure, and a wrong product draws a bare mismatch. With two, it must wait for the closure.
/// Only types with `*` are given the second, since waiting also costs the closure's result its coercions.
#[allow(dead_code, reason = "no value of it is ever needed")]
enum Decoy {}

#[diagnostic::do_not_recommend]
impl<Power: Mul> MadeFrom<Decoy> for Power {
    fn made_from(output: Decoy) -> Self {
        match output {}
    }
}

/// The type of a closure's operands.
pub struct Operands<Power>(PhantomData<fn(Power) -> Power>);

/// For closures on values of this one's type.
#[inline(always)]
pub const fn on<Power>(_like: &Power) -> Operands<Power> {
    Operands(PhantomData)
}

impl<Power> Operands<Power> {
    #[inline(always)]
    pub const fn mul<Output>(
        self,
        mut mul: impl FnMut(Power, Power) -> Output,
        _same: impl FnOnce(&Probe<(Output, Power), 0>) + Copy,
    ) -> impl FnMut(Power, Power) -> Power
    where
        Power: CopyBase + MadeFrom<Output>,
    {
        move |a, b| Power::made_from(mul(a, b))
    }

    #[inline(always)]
    pub const fn mul_ref<Output>(
        self,
        mut mul: impl FnMut(&Power, &Power) -> Output,
        _same: impl FnOnce(&Probe<(Output, Power), 0>) + Copy,
    ) -> impl FnMut(&Power, &Power) -> Power
    where
        Power: MadeFrom<Output>,
    {
        move |a, b| Power::made_from(mul(a, b))
    }

    #[inline(always)]
    pub const fn square<Output>(
        self,
        mut square: impl FnMut(Power) -> Output,
        _same: impl FnOnce(&Probe<(Output, Power), 0>) + Copy,
    ) -> impl FnMut(Power) -> Power
    where
        Power: MadeFrom<Output>,
    {
        move |a| Power::made_from(square(a))
    }

    #[inline(always)]
    pub const fn square_ref<Output>(
        self,
        mut square: impl FnMut(&Power) -> Output,
        _same: impl FnOnce(&Probe<(Output, Power), 0>) + Copy,
    ) -> impl FnMut(&Power) -> Power
    where
        Power: MadeFrom<Output>,
    {
        move |a| Power::made_from(square(a))
    }

    /// `_count` is the literal 0, which lets the closure's count be any integer.
    #[inline(always)]
    pub const fn square_n<Count: Copy, Output>(
        self,
        _count: Count,
        mut square_n: impl FnMut(Power, Count) -> Output,
        _same: impl FnOnce(&Probe<(Output, Power), 0>) + Copy,
    ) -> impl FnMut(Power, Count) -> Power
    where
        Power: MadeFrom<Output>,
    {
        move |a, times| Power::made_from(square_n(a, times))
    }

    #[inline(always)]
    pub const fn square_n_ref<Count: Copy, Output>(
        self,
        _count: Count,
        mut square_n: impl FnMut(&Power, Count) -> Output,
        _same: impl FnOnce(&Probe<(Output, Power), 0>) + Copy,
    ) -> impl FnMut(&Power, Count) -> Power
    where
        Power: MadeFrom<Output>,
    {
        move |a, times| Power::made_from(square_n(a, times))
    }

    /// A reciprocal may have any type.
    #[inline(always)]
    pub const fn inv<Output, Function: FnMut(Power) -> Output>(self, inv: Function) -> Function {
        inv
    }

    #[inline(always)]
    pub const fn inv_ref<Output, Function: FnMut(&Power) -> Output>(
        self,
        inv: Function,
    ) -> Function {
        inv
    }
}
