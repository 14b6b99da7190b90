//! Everything that a type is asked. The first rank whose bounds hold gives the answer.

use core::ops::{Add, Div, Mul, MulAssign};

use num_traits::float::FloatCore;
use num_traits::{ConstOne, FromPrimitive, Inv, NumCast, One, Zero};

use super::absent::Absent;
use super::base::{Coerced, Holds, Reference, Uncopied, ValueOrReference};
use super::by_ref::{self, RefProduct, With};
use super::constant::{self, Array, HasLimbs};
use super::exponent::{ByFrom, ByFromPrimitive, ByNumCast, Compared, FromFloat};
use super::inversions::{CoreFloat, InvClone, InvLast, InvRef, Inverts, Over, Real};
use super::paths::{Call, InPlace, References, Values};
use super::probe::{Probe, Way};
use super::radicand::{Behind, CopyAndMul, IsFloat, NotFloat, PowersOf};
use super::reciprocal::{self, Changing, Keeping};
use super::roots::{ByRoots, NoRoots, OwnPowf};
use super::{by_value, changing, cloning, exponent, modulus, one, zero};
use crate::support::scalar::{PrimitiveInteger, Scalar};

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
    0 => Way<Base, by_value::Primitive> { Base: Scalar }
    1 => Way<Base, by_value::Operator> {}
}

// For `checked_pow!` and its kin: is it a primitive, or does it have a method of the same name?
question! { __pow_integer:
    0 => Way<Base, by_value::StdInteger> { Base: PrimitiveInteger }
    1 => Way<Base, by_value::OtherInteger> {}
}

// What is the result for exponent 0? The ways that work in `const` come first.
question! { __pow_one:
    0 => Way<Base, one::Primitive> { Base: Scalar }
    1 => Way<Base, one::ByConstant> { Base: ConstOne }
    2 => Way<Base, one::ByTrait> { Base: One }
    3 => Way<Base, one::Missing> {}
}

// How is it inverted? `Inv` says most about a type, and `1.0 / x` least.
//
// glam's matrices have a `1.0 / m` that goes entry by entry. They have no `m / m`, so ranks 7 to 10
// ask for that too.
question! { __pow_inv:
    0 => Way<Base, reciprocal::Primitive> { Base: Scalar }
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
    0 => Way<Base, modulus::Primitive> { Base: PrimitiveInteger }
    1 => Way<Base, modulus::FixedWidth> { Base: Copy }
    2 => Way<Base, modulus::Growing> {}
}

// For `powf!`: is the base a primitive float, behind any references? `Float` is the type of an untyped literal.
question! { __pow_float with Float:
    0 => Way<Float, IsFloat> { Base: Holds<Float> }
    1 => Way<Base, NotFloat> {}
}

// What is raised? For a float, `Powers` is the type that the call is expected to have, if that is known yet.
question! { __pow_radicand with Powers:
    // A float that has no type yet is an `f64`, unless an `f32` is expected.
    0 => Way<f64, Behind> { Base: Holds<f64>, Powers: PowersOf<f64> }
    1 => Way<f32, Behind> { Base: Holds<f32>, Powers: PowersOf<f32> }
    // The same where `Powers` is an `impl Trait`, as it is after a recursive call.
    2 => Way<f32, Behind> { Base: Holds<f32>, Powers: Into<f32> }
    3 => Way<f64, Behind> { Base: Holds<f64> }
    4 => Way<f32, Behind> { Base: Holds<f32> }
    // An integer would fit the ranks below. It holds no `f64`, so this answer draws the error, as the last does.
    5 => Way<f64, Behind> { Base: PrimitiveInteger }
    6 => Way<f64, Behind> { Base: Reference<To: PrimitiveInteger> }
    // What could take roots: the value behind a reference, or else the base itself, which may be a `&BigFloat`.
    7 => Way<Base::To, Behind> { Base: Reference<To: CopyAndMul> }
    8 => Way<Base, Behind> { Base: Copy + Mul }
    // What can be cloned for its own `powf`. Any `&T` can, so the most references are taken off first.
    9 => Way<<Base::To as Reference>::To, Behind> { Base: Reference<To: Reference<To: Clone>> }
    10 => Way<Base::To, Behind> { Base: Reference<To: Clone> }
    11 => Way<Base, Behind> { Base: Clone }
    12 => Way<f64, Behind> {}
}

// How is a zero added to it?
question! { __pow_zero:
    0 => Way<Base, zero::AddsItsZero> { Base: Zero }
    1 => Way<Base, zero::AddsLane<f64>> { Base: Add<f64, Output = Base> }
    2 => Way<Base, zero::AddsLane<f32>> { Base: Add<f32, Output = Base> }
    3 => Way<Base, zero::IfFloat> {}
}

// `Base` is the type of the exponent that its own `powf` takes. How is one made? Where the method is
// generic, rank 0 picks `f64`. The last rank draws the error.
impl Probe<f64, 0> {
    pub fn __pow_exponent(&self) -> Way<f64, ByFrom> {
        Way::IT
    }
}

question! { __pow_exponent:
    1 => Way<Base, ByNumCast<true>> { Base: PrimitiveInteger }
    2 => Way<Base, Compared<ByNumCast>> { Base: NumCast + PartialEq }
    3 => Way<Base, ByNumCast> { Base: NumCast }
    4 => Way<Base, ByFrom> { Base: From<f64> }
    5 => Way<Base, Compared<ByFromPrimitive>> { Base: FromPrimitive + PartialEq }
    6 => Way<Base, ByFromPrimitive> { Base: FromPrimitive }
    7 => Way<Base, exponent::Missing> { Base: FromFloat<exponent::Missing> }
    8 => Way<Base, ByFrom> {}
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

// Are the written-out roots of `powf!` still open? The subject is the base's type, the answer so far, and the answer
// about one more need. `powf/route.rs` has the table of needs.
question_by_shape! { __pow_roots:
    // It has no `sqrt`, no one, no reciprocal, or powers that cannot be copied.
    0: [Base, How] (Base, How, Absent) => NoRoots;
    1: [Base, How] (Base, How, Way<Base, one::Missing>) => NoRoots;
    2: [Base, How] (Base, How, Way<Base, Changing<InvLast, false>>) => NoRoots;
    3: [Base, How] (Base, How, Way<Base, Uncopied>) => NoRoots;
    // It is known to be a float, and the exponents are not plain. The plan would replace the roots anyway.
    4: [Base, How] (Base, How, Way<Base, by_value::Primitive>) => NoRoots;
    // It has no `powf` to prefer, or it has one.
    5: [Base] (Base, ByRoots, OwnPowf<Absent>) => ByRoots;
    6: [Base, How, Power] (Base, How, OwnPowf<Power>) => NoRoots;
    // Any other answer meets the need. They stay open if they were, and the type has what they always need.
    7: [Base: Copy + Mul, Found] (Base, ByRoots, Found) => ByRoots;
    8: [Any] Any => NoRoots;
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
