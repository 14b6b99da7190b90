//! The ways in which other crates' types are inverted. [`reciprocal`](super::reciprocal) calls them.

use core::marker::PhantomData;
use core::ops::Div;

use num_traits::Inv;
use num_traits::float::FloatCore;

use crate::primitive::is_primitive_float;
use crate::support::factor::Factor;

/// This type is inverted in the way `How`, by exactly one of the two methods.
#[diagnostic::on_unimplemented(
    message = "a negative exponent needs a reciprocal, and `{Self}` has no reciprocal",
    label = "use a float base, give `inv = ...`, or implement `num_traits::Inv`"
)]
pub trait Inverts<How, Output>: Sized {
    const MAY_BE_FIRST: bool = false;

    #[inline(always)]
    fn before(base: &Self) -> Factor<'_, Self> {
        Factor::Borrowed(base)
    }

    fn after(power: Self) -> Output;
}

/// `f32` or `f64`.
pub enum Float {}

#[diagnostic::do_not_recommend]
impl Inverts<Float, f32> for f32 {
    fn after(power: f32) -> f32 {
        1.0 / power
    }
}

#[diagnostic::do_not_recommend]
impl Inverts<Float, f64> for f64 {
    fn after(power: f64) -> f64 {
        1.0 / power
    }
}

/// `Inv` on a clone of the base. In generic code, the type may turn out to be a primitive float
/// after all, which is inverted last.
pub enum InvClone {}

impl<Base: Inv<Output = Base> + Clone> Inverts<InvClone, Base> for Base {
    const MAY_BE_FIRST: bool = true;

    #[inline(always)]
    fn before(base: &Self) -> Factor<'_, Self> {
        if is_primitive_float::<Self>() {
            Factor::Borrowed(base)
        } else {
            Factor::Owned(base.clone().inv())
        }
    }

    #[inline(always)]
    fn after(power: Self) -> Self {
        if is_primitive_float::<Self>() { power.inv() } else { power }
    }
}

/// The same on a reference to the base, which saves the clone.
pub enum InvRef {}

impl<Base: Inv<Output = Base> + Clone> Inverts<InvRef, Base> for Base
where
    for<'a> &'a Base: Inv<Output = Base>,
{
    const MAY_BE_FIRST: bool = true;

    #[inline(always)]
    fn before(base: &Self) -> Factor<'_, Self> {
        if is_primitive_float::<Self>() {
            Factor::Borrowed(base)
        } else {
            Factor::Owned(Inv::inv(base))
        }
    }

    #[inline(always)]
    fn after(power: Self) -> Self {
        <Self as Inverts<InvClone, Self>>::after(power)
    }
}

/// `Inv` on the power.
pub enum InvLast {}

#[diagnostic::do_not_recommend]
impl<Power: Inv> Inverts<InvLast, Power::Output> for Power {
    #[inline(always)]
    fn after(power: Self) -> Power::Output {
        power.inv()
    }
}

/// `FloatCore::recip` on the power.
pub enum CoreFloat {}

#[diagnostic::do_not_recommend]
impl<Power: FloatCore> Inverts<CoreFloat, Power> for Power {
    #[inline(always)]
    fn after(power: Self) -> Self {
        power.recip()
    }
}

/// `1.0 / power`, where `1.0` is a `Numerator`.
pub struct Over<Numerator>(PhantomData<Numerator>);

#[diagnostic::do_not_recommend]
impl<Power, Numerator, Output> Inverts<Over<Numerator>, Output> for Power
where
    Numerator: From<u8> + Div<Power, Output = Output>,
{
    #[inline(always)]
    fn after(power: Self) -> Output {
        Numerator::from(1) / power
    }
}

/// `Real::recip` on the power. Every `num_traits::Float` has that.
pub enum Real {}

/// num-traits has this module only if some crate asks for its feature `std` or `libm`, as any user of
/// `Float` does. Asking here would link std, or add a dependency, for everyone. So this stands in
/// where it is missing, and no type implements it.
#[allow(dead_code, unreachable_pub)]
mod real {
    pub trait Real {
        fn recip(self) -> Self;
    }
}

const _: () = {
    #[allow(unused_imports, reason = "where num-traits has a `real`, this hides the stand-in")]
    use num_traits::*;

    #[diagnostic::do_not_recommend]
    impl<Power: real::Real> Inverts<Real, Power> for Power {
        #[inline(always)]
        fn after(power: Self) -> Self {
            power.recip()
        }
    }
};
