//! Generic code for primitives that works in `const`, where a trait's methods cannot be called.

use core::num::{Saturating, Wrapping};

/// What a product does when it is too great for its type.
#[derive(Clone, Copy)]
pub enum Overflow {
    AsOperator,
    Wrap,
    Saturate,
}

#[derive(Clone, Copy)]
pub enum Class {
    Unsigned,
    Signed,
    Float,
}

/// A primitive number, or one of std's transparent wrappers of one.
///
/// A type that is not yet inferred is taken for one of these. The wrappers are here because the
/// type of `Wrapping(3) + Wrapping(3)` is inferred last of all.
#[diagnostic::on_unimplemented(
    message = "the base's type must be known at this point",
    label = "give this a type annotation: it is only later found to be `{Self}`"
)]
pub trait Scalar: Copy + sealed::Layout {
    /// `Self`. A bound on it draws no second error for a type that is not a `Scalar`.
    type Itself;

    const ONE: Self;
    const CLASS: Class;
    const OVERFLOW: Overflow = Overflow::AsOperator;
}

#[diagnostic::on_unimplemented(
    message = "expected a primitive integer, or a type that is known at this point",
    label = "give this a type annotation: it is only later found to be `{Self}`"
)]
pub trait Integer: Scalar {}

mod sealed {
    /// Casts rely on each `Scalar` being laid out as the primitive of its size and class.
    pub trait Layout {}
}

macro_rules! scalar {
    ($type:ty, $class:ident, $one:expr, $overflow:ident) => {
        impl sealed::Layout for $type {}

        #[diagnostic::do_not_recommend]
        impl Scalar for $type {
            type Itself = Self;

            const ONE: Self = $one;
            const CLASS: Class = Class::$class;
            const OVERFLOW: Overflow = Overflow::$overflow;
        }
    };
}

macro_rules! integers {
    ($class:ident: $($type:ty)*) => {$(
        scalar!($type, $class, 1, AsOperator);
        scalar!(Wrapping<$type>, $class, Wrapping(1), Wrap);
        scalar!(Saturating<$type>, $class, Saturating(1), Saturate);

        #[diagnostic::do_not_recommend]
        impl Integer for $type {}
    )*};
}

integers!(Unsigned: u8 u16 u32 u64 u128 usize);
integers!(Signed: i8 i16 i32 i64 i128 isize);
scalar!(f32, Float, 1.0, AsOperator);
scalar!(f64, Float, 1.0, AsOperator);

pub(super) const fn is_laid_out_as<T: Scalar, P: Scalar>() -> bool {
    size_of::<T>() == size_of::<P>() && T::CLASS as u8 == P::CLASS as u8
}

/// `transmute` for generic types, and cheaper than a call in a debug build.
#[repr(C)]
pub(super) union Cast<A: Copy, B: Copy> {
    pub from: A,
    pub to: B,
}

/// Registers that start out empty.
///
/// Filling the registers would take a loop, which keeps the optimiser from taking them apart.
/// `MaybeUninit` is this with methods, which a debug build does not optimise away.
#[repr(C)]
pub(super) union Slots<T: Copy, const N: usize> {
    pub each: [T; N],
    pub empty: (),
}

/// Evaluates the body for the primitive that a `Scalar` is laid out as. The tests are constants, so
/// only that branch is compiled.
///
/// The first form only names that type. The others convert the arguments to it, and with `-> T`
/// the result back.
macro_rules! as_primitive {
    ($scalar:ident as $p:ident, integers, $body:block) => {
        as_primitive!($scalar as $p, [u8 i8 u16 i16 u32 i32 u64 i64 u128 i128], $body)
    };
    ($scalar:ident as $p:ident, floats, $body:block) => {
        as_primitive!($scalar as $p, [f32 f64], $body)
    };
    ($scalar:ident as $p:ident, [$($type:ident)*], $body:block) => {
        $(if const { $crate::__private::scalar::is_laid_out_as::<$scalar, $type>() } {
            type $p = $type;
            $body
        } else)* {
            panic!("the type is of another class")
        }
    };
    ($scalar:ident, $class:tt, |$($x:ident),*| $(-> $back:ident)? $body:block) => {
        as_primitive!($scalar as P, $class, {
            use $crate::__private::scalar::Cast;
            // SAFETY: the two types have one layout, and every bit pattern is a value of both.
            $(#[expect(unsafe_code)] let $x = unsafe { Cast::<$scalar, P> { from: $x }.to };)*
            let result = $body;
            // SAFETY: as above.
            $(#[expect(unsafe_code)] let result = unsafe { Cast::<P, $back> { from: result }.to };)?
            result
        })
    };
}

pub(super) use as_primitive;

pub(super) const fn is_float<T: Scalar>() -> bool {
    matches!(T::CLASS, Class::Float)
}

/// Whether an integer is negative, and its absolute value.
#[inline(always)]
pub(super) const fn split<T: Scalar>(x: T) -> (bool, u128) {
    let bits = as_primitive!(T, integers, |x| { x as i128 });
    if matches!(T::CLASS, Class::Signed) {
        (bits < 0, bits.unsigned_abs())
    } else {
        (false, bits as u128)
    }
}

/// `n as T`, for an integer type.
#[inline(always)]
#[expect(unsafe_code)]
pub(super) const fn narrow<T: Scalar>(n: u128) -> T {
    // SAFETY: `T` is laid out as `P`, and every bit pattern is a value of it.
    as_primitive!(T as P, integers, { unsafe { Cast::<P, T> { from: n as P }.to } })
}
