//! Negative exponents.
//!
//! An expansion calls `before` on the base and `after` on the power, and one of the two inverts. A
//! float is inverted after, which rounds least. A type with `Inv` is inverted before, because its
//! positive power may leave its range where the result does not.

use core::marker::PhantomData;
use core::ops::Div;

use num_traits::Inv;
use num_traits::float::FloatCore;

use super::by_ref::Factor;
use super::probe::{Way, answer};
use super::program::Ability;
use super::scalar::{Scalar, as_primitive, is_float};
use crate::binary::is_primitive_float;

/// For a `Scalar`, in `const` too.
pub enum OfScalar {}
/// By the [`Method`] `M`, which keeps the type.
pub struct By<M>(PhantomData<M>);
/// By a method that may give another type or not apply at all, and so serves only literals.
pub struct Open<M>(PhantomData<M>);

pub enum InvRef {}
pub enum InvClone {}
pub enum InvLast {}
pub enum Real {}
pub enum CoreFloat {}
/// `1.0 / x`, where `1.0` is an `F`.
pub struct Over<F>(PhantomData<F>);

answer!(pow_inv 0: OfScalar where T: Scalar);
answer!(pow_inv 1: By<InvRef> where T: Inv<Output = T> + Clone, for<'a> &'a T: Inv<Output = T>);
answer!(pow_inv 2: By<InvClone> where T: Inv<Output = T> + Clone);
answer!(pow_inv 3: By<InvLast> where T: Inv<Output = T> + Sized);
answer!(pow_inv 4: Open<InvLast> where T: Inv);
// Rank 5 is `Real`, below.
answer!(pow_inv 6: By<CoreFloat> where T: FloatCore);
// glam's matrices have a `1.0 / m` that goes entry by entry, but they have no `m / m`.
answer!(pow_inv 7: By<Over<f64>> where T: Div + Sized, f64: Div<T, Output = T>);
answer!(pow_inv 8: By<Over<f32>> where T: Div + Sized, f32: Div<T, Output = T>);
answer!(pow_inv 9: Open<Over<f64>> where T: Div + Sized, f64: Div<T>);
answer!(pow_inv 10: Open<Over<f32>> where T: Div + Sized, f32: Div<T>);
answer!(pow_inv 11: Open<InvLast>);

// For where the exponent may not be negative, whatever the type can do.
answer!(pow_no_inv 0: Open<InvLast>);

/// A way `M` to invert this type.
#[diagnostic::on_unimplemented(
    message = "a negative exponent needs a reciprocal, and `{Self}` has no reciprocal",
    label = "use a float base, give `inv = ...`, or implement `num_traits::Inv`"
)]
pub trait Method<M, Output>: Sized {
    const MAY_BE_FIRST: bool = false;

    #[inline(always)]
    fn before(base: &Self) -> Factor<'_, Self> {
        Factor::Kept(base)
    }

    fn after(power: Self) -> Output;
}

macro_rules! last {
    ($method:ty, [$($type:tt)*] $for:ty, $output:ty, |$x:ident| $reciprocal:expr $(, where $($bounds:tt)*)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($type)*> Method<$method, $output> for $for $(where $($bounds)*)? {
            #[inline(always)]
            fn after($x: Self) -> $output {
                $reciprocal
            }
        }
    };
}

last!(OfScalar, [] f32, f32, |x| 1.0 / x);
last!(OfScalar, [] f64, f64, |x| 1.0 / x);
last!(InvLast, [T: Inv] T, T::Output, |x| x.inv());
last!(CoreFloat, [T: FloatCore] T, T, |x| x.recip());
last!(Over<f64>, [T, U] T, U, |x| 1.0 / x, where f64: Div<T, Output = U>);
last!(Over<f32>, [T, U] T, U, |x| 1.0 / x, where f32: Div<T, Output = U>);

/// num-traits has this module only if some crate asks for its feature `std` or `libm`, as any user of
/// `Float` does. Asking here would link std, or add a dependency, for everyone.
#[allow(dead_code, unreachable_pub)]
mod real {
    pub trait Real {
        fn recip(self) -> Self;
    }
}

const _: () = {
    #[allow(unused_imports, reason = "where num-traits has a `real`, this hides the stand-in")]
    use num_traits::*;

    answer!(pow_inv 5: By<Real> where T: real::Real);
    last!(Real, [T: real::Real] T, T, |x| x.recip());
};

// In generic code, the type may turn out to be a primitive float after all.
macro_rules! first {
    ($method:ty, |$x:ident| $reciprocal:expr $(, where $($bounds:tt)*)?) => {
        impl<T: Inv<Output = T> + Clone> Method<$method, T> for T $(where $($bounds)*)? {
            const MAY_BE_FIRST: bool = true;

            #[inline(always)]
            fn before($x: &T) -> Factor<'_, T> {
                if is_primitive_float::<T>() { Factor::Kept($x) } else { Factor::Spent($reciprocal) }
            }

            #[inline(always)]
            fn after(power: T) -> T {
                if is_primitive_float::<T>() { <T as Inv>::inv(power) } else { power }
            }
        }
    };
}

first!(InvRef, |x| Inv::inv(x), where for<'a> &'a T: Inv<Output = T>);
first!(InvClone, |x| x.clone().inv());

/// The part of a named constant's program that inverts. Where the inherent methods of the same
/// names are `const`, an expansion finds those.
pub trait Reciprocal<T>: Ability + Copy {
    #[inline(always)]
    fn before(self, base: &T) -> Factor<'_, T> {
        Factor::Kept(base)
    }

    fn after_if(self, _power: T) -> T {
        unreachable!("a program inverts only what has a reciprocal")
    }
}

impl<T: Scalar> Way<T, OfScalar> {
    #[inline(always)]
    pub const fn before(self, base: &T) -> Factor<'_, T> {
        Factor::Kept(base)
    }

    #[inline(always)]
    pub const fn after(self, power: T) -> T
    where
        T::Itself: Method<OfScalar, T>,
    {
        self.after_if(power)
    }

    #[inline]
    pub const fn after_if(self, power: T) -> T {
        as_primitive!(T, floats, |power| -> T { 1.0 / power })
    }
}

impl<T: Scalar> Ability for Way<T, OfScalar> {
    const IS_PRESENT: bool = is_float::<T>();
}

impl<T: Scalar> Reciprocal<T> for Way<T, OfScalar> {
    #[inline(always)]
    fn after_if(self, power: T) -> T {
        self.after_if(power)
    }
}

impl<T: Method<M, T>, M> Way<T, By<M>> {
    #[inline(always)]
    pub fn before(self, base: &T) -> Factor<'_, T> {
        T::before(base)
    }

    #[inline(always)]
    pub fn after<P: Method<M, Output>, Output>(self, power: P) -> Output {
        P::after(power)
    }

    #[inline(always)]
    pub fn after_if(self, power: T) -> T {
        T::after(power)
    }
}

impl<T: Method<M, T>, M> Ability for Way<T, By<M>> {
    const MAY_BE_FIRST: bool = T::MAY_BE_FIRST;
}

impl<T: Method<M, T>, M> Reciprocal<T> for Way<T, By<M>> {
    #[inline(always)]
    fn before(self, base: &T) -> Factor<'_, T> {
        T::before(base)
    }

    #[inline(always)]
    fn after_if(self, power: T) -> T {
        T::after(power)
    }
}

impl<T, M> Way<T, Open<M>> {
    #[inline(always)]
    pub const fn before(self, base: &T) -> Factor<'_, T> {
        Factor::Kept(base)
    }

    #[inline(always)]
    pub fn after<P: Method<M, Output>, Output>(self, power: P) -> Output {
        P::after(power)
    }

    pub const fn after_if(self, _power: T) -> T {
        panic!("a program inverts only what has a reciprocal")
    }
}

impl<T, M> Ability for Way<T, Open<M>> {
    const IS_PRESENT: bool = false;
}

impl<T, M> Reciprocal<T> for Way<T, Open<M>> {}
