//! Everything that a type is asked. The first rank whose bounds hold gives the answer.

use core::ops::{Add, Div, Mul, MulAssign};

use num_traits::float::FloatCore;
use num_traits::{ConstOne, FromPrimitive, Inv, NumCast, One, Zero};

use super::absent::Absent;
use super::base::{Coerced, Holds, Reference, Uncopied, ValueOrReference};
use super::by_ref::{self, RefProduct, With};
use super::constant::{self, Array, HasLimbs};
use super::exponent::{ByFrom, ByFromPrimitive, ByNumCast, Compared, OnlyWhole};
use super::inversions::{CoreFloat, InvClone, InvLast, InvRef, Inverts, Over, Real};
use super::kind::{
    ByRoots, IsPlain, IsShort, KnownFloat, LikeAnInteger, Met, NoRoots, Number, Unmet, Vector,
};
use super::paths::{Call, InPlace, References, Values};
use super::probe::{Probe, Way};
use super::reciprocal::{self, Changing, Keeping};
use super::{by_value, changing, cloning, exponent, modulus, one, sign};
use crate::support::scalar::{PrimitiveFloat, PrimitiveInteger, Scalar};

/// Defines a question about `Base`, or about that and one more type. Each line has a rank, its answer, and its bounds.
macro_rules! question {
    ($name:ident with $other:ident: $($rank:literal => $answer:ty { $($bounds:tt)* })*) => {$(
        impl<$other, Base> Probe<($other, Base), $rank> where $($bounds)* {
            pub fn $name(&self) -> $answer {
                Way::IT
            }
        }
    )*};
    ($name:ident: $($rank:literal => $answer:ty { $($bounds:tt)* })*) => {$(
        impl<Base: ?Sized> Probe<Base, $rank> where $($bounds)* {
            pub fn $name(&self) -> $answer {
                Way::IT
            }
        }
    )*};
}

// For `pow!(x, ..)`: what is raised? It is `x`, or else `*x` if that can be copied and multiplied.
// Rank 0 is right for both, and so for a type that is not yet inferred.
question! { __pow_value:
    0 => Way<Base, ValueOrReference<Base::Output>> { Base: Copy + Mul<Output: Copy> + Holds<Base::Output> }
    1 => Way<Base::To, Coerced> { Base: Reference<To: Copy + Mul> }
    2 => Way<Base, Uncopied> { Base: Reference<To: Sized> + Copy }
    3 => Way<Base, Coerced> {}
}

// The same, where a later question takes an unknown type for a `Scalar` anyway. Saying so at once
// lets it be inferred from the result.
question! { __pow_base:
    0 => Way<Base, Coerced> { Base: Scalar }
    1 => Way<Base, ValueOrReference<Base::Output>> { Base: Copy + Mul<Output: Copy> + Holds<Base::Output> }
    2 => Way<Base::To, Coerced> { Base: Reference<To: Copy + Mul> }
    3 => Way<Base, Uncopied> { Base: Reference<To: Sized> + Copy }
    4 => Way<Base, Coerced> {}
}

// For `pow!(&x, ..)`: what is the type behind all the references?
question! { __pow_ref:
    0 => Way<Base, Coerced> { Base: RefProduct }
    1 => Way<<Base::To as Reference>::To, Coerced> { Base: Reference<To: Reference<To: Sized>> }
    2 => Way<Base::To, Coerced> { Base: Reference<To: Sized> }
    3 => Way<Base, Coerced> {}
}

// How are references multiplied? The fewer clones an operator forces, the earlier it comes. Those
// that may change the type are last, since they serve only literals. Rank 8 draws the error.
question! { __pow_mul_ref:
    0 => Way<Base, With<by_ref::RefRef>> { Base: RefProduct }
    1 => Way<Base, With<by_ref::ValueRef>> { Base: Clone + for<'a> Mul<&'a Base, Output = Base> }
    2 => Way<Base, With<by_ref::AssignRef>> { Base: Clone + for<'a> MulAssign<&'a Base> }
    3 => Way<Base, With<by_ref::RefValue>> { Base: Clone, for<'a> &'a Base: Mul<Base, Output = Base> }
    4 => Way<Base, With<by_ref::ValueValue>> { Base: Clone + Mul<Output = Base> }
    5 => Way<Base, With<by_ref::AssignValue>> { Base: Clone + MulAssign }
    6 => Way<Base, changing::References> { for<'a> &'a Base: Mul }
    7 => Way<Base, changing::Values> { Base: Clone + Mul }
    8 => Way<Base, With<by_ref::RefRef>> {}
}

// How are values multiplied, for a named constant?
question! { __pow_mul:
    0 => Way<Base, by_value::ScalarProduct> { Base: Scalar }
    1 => Way<Base, by_value::Operator> {}
}

// For `checked_pow!` and its kin: is it a primitive, or does it have a method of the same name?
question! { __pow_integer:
    0 => Way<Base, by_value::StdInteger> { Base: PrimitiveInteger }
    1 => Way<Base, by_value::OtherInteger> {}
}

// What is the result for exponent 0? The ways that work in `const` come first.
question! { __pow_one:
    0 => Way<Base, one::ScalarOne> { Base: Scalar }
    1 => Way<Base, one::ByConstant> { Base: ConstOne }
    2 => Way<Base, one::ByTrait> { Base: One }
    3 => Way<Base, one::Missing> {}
}

// How is it inverted? `Inv` says most about a type, and `1.0 / x` least.
//
// glam's matrices have a `1.0 / m` that goes entry by entry. They have no `m / m`, so ranks 7 to 10
// ask for that too.
question! { __pow_inv:
    0 => Way<Base, reciprocal::ScalarReciprocal> { Base: Scalar }
    1 => Way<Base, Keeping<InvRef>> {
        Base: Inv<Output = Base> + Clone, for<'a> &'a Base: Inv<Output = Base>
    }
    2 => Way<Base, Keeping<InvClone>> { Base: Inv<Output = Base> + Clone }
    3 => Way<Base, Keeping<InvLast>> { Base: Inv<Output = Base> + Sized }
    4 => Way<Base, Changing<InvLast>> { Base: Inv }
    5 => Way<Base, Keeping<Real>> { Base: Inverts<Real, Base> }
    6 => Way<Base, Keeping<CoreFloat>> { Base: FloatCore }
    7 => Way<Base, Keeping<Over<f64>>> { Base: Div + Sized, f64: Div<Base, Output = Base> }
    8 => Way<Base, Keeping<Over<f32>>> { Base: Div + Sized, f32: Div<Base, Output = Base> }
    9 => Way<Base, Changing<Over<f64>>> { Base: Div + Sized, f64: Div<Base> }
    10 => Way<Base, Changing<Over<f32>>> { Base: Div + Sized, f32: Div<Base> }
    11 => Way<Base, Changing<InvLast, false>> {}
}

// How is a power duplicated? That also decides on the registers for a named constant.
question! { __pow_clone:
    0 => Way<Base, cloning::Copied> { Base: Copy }
    1 => Way<Base, cloning::Cloned> { Base: Clone }
    2 => Way<Base, cloning::Missing> {}
}

// Which arithmetic serves `modulus`? A `Copy` type cannot grow, so its products would overflow.
question! { __pow_modulus:
    0 => Way<Base, modulus::IntegerResidue> { Base: PrimitiveInteger }
    1 => Way<Base, modulus::FixedWidth> { Base: Copy }
    2 => Way<Base, modulus::Growing> {}
}

// For `powf!`: what is behind the references? A float that has no type yet is an `f64`. Any `&T` is `Clone`, so the most
// references are taken off first. The last answer draws the error, since the base holds no `f64`.
question! { __pow_radicand:
    0 => Way<f64, Coerced> { Base: Holds<f64> }
    1 => Way<f32, Coerced> { Base: Holds<f32> }
    2 => Way<<Base::To as Reference>::To, Coerced> { Base: Reference<To: Reference<To: Clone>> }
    3 => Way<Base::To, Coerced> { Base: Reference<To: Clone> }
    4 => Way<Base, Coerced> { Base: Clone }
    5 => Way<f64, Coerced> {}
}

// Are the written-out roots open to that type, for this class of exponents? Rank 4 draws the same error.
question! { __pow_kind with Class:
    0 => Way<Base, ByRoots<KnownFloat>> { Base: PrimitiveFloat, Class: IsPlain }
    1 => Way<Base, NoRoots> { Base: PrimitiveFloat }
    2 => Way<Base, NoRoots> { Base: Reference }
    3 => Way<Base, ByRoots<Number>> { Base: Copy + One + Inv }
    4 => Way<f64, NoRoots> { Base: LikeAnInteger }
    5 => Way<Base, ByRoots<Number>> { Base: Copy + One }
    6 => Way<Base, ByRoots<Vector>> { Base: Copy + Mul + Zero, Class: IsShort }
    7 => Way<Base, ByRoots<Vector>> { Base: Copy + Mul + Add<f64, Output = Base>, Class: IsShort }
    8 => Way<Base, ByRoots<Vector>> { Base: Copy + Mul + Add<f32, Output = Base>, Class: IsShort }
    9 => Way<Base, ByRoots<Number>> { Base: Copy + Mul }
    10 => Way<Base, NoRoots> {}
}

// How does it lose the sign of a zero?
question! { __pow_sign:
    0 => Way<Base, sign::OfFloat> { Base: PrimitiveFloat }
    1 => Way<Base, sign::AddsItsZero> { Base: Zero }
    2 => Way<Base, sign::AddsLane<f64>> { Base: Add<f64, Output = Base> }
    3 => Way<Base, sign::AddsLane<f32>> { Base: Add<f32, Output = Base> }
    4 => Way<Base, sign::Kept> {}
}

// `Base` is the type of the exponent that its own `powf` takes. How is one made? Where the method is
// generic, rank 0 picks `f64`. The last rank draws the error, unless the type is `Absent`.
impl Probe<f64, 0> {
    pub fn __pow_exponent(&self) -> Way<f64, ByFrom> {
        Way::IT
    }
}

question! { __pow_exponent:
    1 => Way<Base, OnlyWhole<ByNumCast, true>> { Base: PrimitiveInteger }
    2 => Way<Base, Compared<ByNumCast>> { Base: NumCast + PartialEq }
    3 => Way<Base, Compared<ByFrom>> { Base: From<f64> + PartialEq }
    4 => Way<Base, Compared<ByFromPrimitive>> { Base: FromPrimitive + PartialEq }
    5 => Way<Base, OnlyWhole<ByNumCast>> { Base: NumCast }
    6 => Way<Base, OnlyWhole<ByFrom>> { Base: From<f64> }
    7 => Way<Base, OnlyWhole<ByFromPrimitive>> { Base: FromPrimitive }
    8 => Way<Base, exponent::Missing> {}
}

/// Defines a question about a function that is given by its path, and a base that is given by value.
macro_rules! question_about_a_path {
    ($name:ident: $($rank:literal: $base:ty => $how:ty { $($bounds:tt)* })*) => {$(
        impl<Function, Arity, Power> Probe<(&Function, Arity, &$base), $rank> where $($bounds)* {
            pub fn $name(&self) -> Way<Power, $how> {
                Way::IT
            }
        }
    )*};
}

// What does the function take? A base that is a reference is copied out of it, if the function makes
// values. Rank 4 infers the parameters of a generic function that changes the type.
question_about_a_path! { __pow_path:
    0: Power => Values { Function: Call<Arity, Power, Power, Output = Power> }
    1: Power => References { Function: for<'a> Call<Arity, &'a Power, &'a Power, Output = Power> }
    2: &Power => References { Function: for<'a> Call<Arity, &'a Power, &'a Power, Output = Power> }
    3: &Power => Values { Function: Call<Arity, Power, Power, Output = Power> }
    4: Power => Values { Function: Call<Arity, Power, Power> }
    5: Power => InPlace { Function: for<'a> Call<Arity, &'a mut Power, Power> }
    6: Power => InPlace { Function: for<'a> Call<Arity, &'a mut Power, &'a Power> }
    7: Power => Values {}
}

/// Defines a question about a subject of a certain shape. Its parameters are in the brackets.
macro_rules! question_by_shape {
    ($name:ident: $($rank:literal: [$($parameters:tt)*] $subject:ty => $how:ty;)*) => {$(
        impl<$($parameters)*> Probe<$subject, $rank> {
            pub fn $name(&self) -> Way<$subject, $how> {
                Way::IT
            }
        }
    )*};
}

// Does a square root, or the answer about a one or a reciprocal, say that the type has such a thing?
question_by_shape! { __pow_met:
    0: [] Absent => Unmet;
    1: [Base] Way<Base, one::Missing> => Unmet;
    2: [Base] Way<Base, Changing<InvLast, false>> => Unmet;
    3: [Found] Found => Met;
}

// Is a named constant one exponent or a table? The first ranks give untyped literals the widest
// type. As an `i32`, `{ 1 << 31 }` would be negative.
question_by_shape! { __pow_form:
    0: [] i128 => constant::Single;
    1: [const LENGTH: usize] [i128; LENGTH] => constant::Table;
    2: [Constant: Array] Constant => constant::Table;
    3: [Constant: ?Sized] Constant => constant::Single;
}

// The same for an entry of a list, which can only be one exponent.
question_by_shape! { __pow_entry:
    0: [] i128 => constant::Single;
    1: [Constant: ?Sized] Constant => constant::Single;
}

// How are named limbs held? Rank 3 follows.
question_by_shape! { __pow_limbs:
    0: [const LENGTH: usize] [u64; LENGTH] => constant::Limbs;
    1: ['a, const LENGTH: usize] &'a [u64; LENGTH] => constant::Limbs;
    2: ['a] &'a [u64] => constant::Limbs;
}

impl<Constant: ?Sized> Probe<Constant, 3> {
    /// Its bound fails, and its answer keeps that from drawing further errors.
    pub fn __pow_limbs(&self) -> Way<Constant, constant::NotLimbs>
    where
        Constant: HasLimbs,
    {
        Way::IT
    }
}

/// Defines a question for [`infer`](super::probe::infer). The last rank takes any two types.
macro_rules! inference {
    ($name:ident: $($rank:literal: [$($parameters:tt)*] $value:ty, $base:ty;)*) => {$(
        impl<$($parameters)*> Probe<($value, $base), $rank> {
            pub fn $name(&self) {}
        }
    )*};
}

// Can a value have the base's type? Then it has, unless something else has decided.
inference! { __pow_same:
    0: [Base] Base, Base;
    1: [Value, Base: ?Sized] Value, Base;
}

// The same for a reference to a modulus, which may itself be a reference.
inference! { __pow_same_modulus:
    0: [Base: RefProduct] &Base, Base;
    1: [Base] &&Base, Base;
    2: [Value, Base: ?Sized] Value, Base;
}
