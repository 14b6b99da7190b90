//! Arithmetic that is generic over the primitives and works in `const`.
//!
//! A `const fn` cannot call `Mul::mul`. It can read a trait's constants, though, and so find out
//! which primitive it has, [`cast`] to that, and use the built-in operator.

use core::num::{Saturating, Wrapping};

use crate::float::{Float, is_f32};
use crate::primitive::{Castable, cast};

/// What a product does when it is too great for its type.
#[derive(Clone, Copy)]
pub enum Overflow {
    /// Whatever `*` does in the user's crate.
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

/// A primitive number, or one of std's transparent wrappers of one. No other crate can name this
/// trait, so those below are all.
///
/// A type that is not yet inferred is taken for one of these. The wrappers are here because the
/// type of `Wrapping(3) + Wrapping(3)` is inferred last of all.
#[diagnostic::on_unimplemented(
    message = "the base's type must be known at this point",
    label = "give this a type annotation: it is only later found to be `{Self}`"
)]
pub trait Scalar: Castable {
    /// `Self`. A bound on it draws no second error for a type that is not a `Scalar`.
    type Itself;

    const ONE: Self;
    const CLASS: Class;
    const OVERFLOW: Overflow;
}

/// A primitive integer.
#[diagnostic::on_unimplemented(
    message = "expected a primitive integer, or a type that is known at this point",
    label = "give this a type annotation: it is only later found to be `{Self}`"
)]
pub trait PrimitiveInteger: Scalar {}

/// A primitive float.
#[diagnostic::on_unimplemented(
    message = "expected `f32` or `f64`, not `{Self}`",
    label = "convert this, as with `as f64`, or give the float inside a wrapper, as in `*w`",
    note = "`powf!` takes a float or an array of them as its exponent; for an integer, use `pow!`",
    note = "`optimize = accuracy` takes a float as its base; for any other, remove the option"
)]
pub trait PrimitiveFloat: Scalar + Float {}

#[diagnostic::do_not_recommend]
impl PrimitiveFloat for f32 {}
#[diagnostic::do_not_recommend]
impl PrimitiveFloat for f64 {}

macro_rules! scalar {
    ($type:ty, $class:ident, $one:expr, $overflow:ident) => {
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

        #[expect(unsafe_code)]
        const _: () = {
            // SAFETY: An integer has no padding, and takes any bytes.
            unsafe impl Castable for $type {}
            // SAFETY: This is `repr(transparent)`.
            unsafe impl Castable for Wrapping<$type> {}
            // SAFETY: So is this.
            unsafe impl Castable for Saturating<$type> {}
        };

        #[diagnostic::do_not_recommend]
        impl PrimitiveInteger for $type {}
    )*};
}

integers!(Unsigned: u8 u16 u32 u64 u128 usize);
integers!(Signed: i8 i16 i32 i64 i128 isize);
scalar!(f32, Float, 1.0, AsOperator);
scalar!(f64, Float, 1.0, AsOperator);

/// Whether `Number` is `Primitive` in all but name, as `Wrapping<usize>` may be `u64`.
pub(super) const fn is_like<Number: Scalar, Primitive: Scalar>() -> bool {
    size_of::<Number>() == size_of::<Primitive>() && Number::CLASS as u8 == Primitive::CLASS as u8
}

pub(super) const fn is_float<Number: Scalar>() -> bool {
    matches!(Number::CLASS, Class::Float)
}

/// Evaluates `$body` with `Primitive` as the name of the integer that `$number` [`is_like`]. The
/// conditions are constants, so only that branch is compiled.
macro_rules! as_integer {
    ($number:ty, $primitive:ident => $body:expr) => {
        as_integer!($number, $primitive => $body, u8 i8 u16 i16 u32 i32 u64 i64 u128 i128)
    };
    ($number:ty, $primitive:ident => $body:expr, $($integer:ty)*) => {
        $(if const { is_like::<$number, $integer>() } {
            type $primitive = $integer;
            $body
        } else)* {
            panic!("a float is not an integer")
        }
    };
}

/// `a * b`, for any scalar.
#[inline(always)]
pub(super) const fn product<Number: Scalar>(a: Number, b: Number, overflow: Overflow) -> Number {
    if const { is_like::<Number, f32>() } {
        cast(cast::<_, f32>(a) * cast::<_, f32>(b))
    } else if const { is_like::<Number, f64>() } {
        cast(cast::<_, f64>(a) * cast::<_, f64>(b))
    } else {
        integer_product(a, b, overflow)
    }
}

#[inline]
const fn integer_product<Number: Scalar>(a: Number, b: Number, overflow: Overflow) -> Number {
    let (wrapped, has_overflowed) = overflowing_product(a, b);
    match overflow {
        Overflow::AsOperator if has_overflowed => {
            // A `*` written here would follow this crate's overflow checks. std's `pow` follows
            // those of the user's crate, and always panics in const evaluation, as the user's `*` does.
            let _ = u8::MAX.pow(2);
            wrapped
        }
        Overflow::AsOperator | Overflow::Wrap => wrapped,
        Overflow::Saturate => {
            as_integer!(Number, Primitive => cast(Primitive::saturating_mul(cast(a), cast(b))))
        }
    }
}

/// The wrapped product of two integers, and whether it has overflowed.
#[inline]
pub(super) const fn overflowing_product<Number: Scalar>(a: Number, b: Number) -> (Number, bool) {
    as_integer!(Number, Primitive => {
        let (wrapped, has_overflowed) = Primitive::overflowing_mul(cast(a), cast(b));
        (cast(wrapped), has_overflowed)
    })
}

/// `1.0 / x`, for a float. The planner refuses an integer, and in a release build a panic for one would be linked in vain.
#[inline]
pub(super) const fn reciprocal<Number: Scalar>(x: Number) -> Number {
    debug_assert!(is_float::<Number>());
    if const { is_like::<Number, f32>() } {
        cast(1.0 / cast::<_, f32>(x))
    } else if const { is_like::<Number, f64>() } {
        cast(1.0 / cast::<_, f64>(x))
    } else {
        x
    }
}

/// Whether an integer is negative, and its absolute value.
#[allow(clippy::unnecessary_cast, reason = "it is needless for only one of the types")]
#[inline]
pub(super) const fn split<Number: Scalar>(x: Number) -> (bool, u128) {
    let wide = as_integer!(Number, Primitive => cast::<_, Primitive>(x) as i128);
    if matches!(Number::CLASS, Class::Signed) {
        (wide < 0, wide.unsigned_abs())
    } else {
        (false, wide as u128)
    }
}

/// `n as Number`, for an integer type.
#[inline]
pub(super) const fn narrow<Number: Scalar>(n: u128) -> Number {
    as_integer!(Number, Primitive => cast(n as Primitive))
}

/// Refuses, at compile time, an integer type that cannot hold this power of a literal.
#[inline(always)]
pub const fn require_room<Number: Scalar, const IS_NEGATIVE: bool, const MAGNITUDE: u128>(
    _base: &Number,
) {
    const {
        let bits = 8 * size_of::<Number>() as u32 - matches!(Number::CLASS, Class::Signed) as u32;
        assert!(
            MAGNITUDE - IS_NEGATIVE as u128 <= u128::MAX >> (128 - bits),
            "this power of a literal overflows its type; give the base a wider one, as in `10_u64`, or use `wrapping_pow!`"
        );
    }
}

/// A float without the sign of -0 or of minus infinity.
#[inline(always)]
pub(super) fn unsigned<Number: Float>(x: Number) -> Number {
    macro_rules! unsigned {
        ($float:ident) => {{
            let x: $float = cast(x);
            cast(if x == $float::NEG_INFINITY { $float::INFINITY } else { x + 0.0 })
        }};
    }
    if const { is_f32::<Number>() } { unsigned!(f32) } else { unsigned!(f64) }
}
