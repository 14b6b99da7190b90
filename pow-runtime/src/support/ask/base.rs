//! From the base as it was written to the value that is raised.
//!
//! `x` may be a reference, as it is in `xs.iter().map(|x| pow!(x, 13))`, and the result has to be a value all the
//! same. So an expansion starts with one of these lines. `pow-macros/src/lower/prelude.rs` picks the first that fits.
//!
//! | The call | First line | `x1` is then | If the type is not yet inferred |
//! |---|---|---|---|
//! | `pow!(&x, ..)` | `__pow_ref`, `borrow` | one reference to the value | `&x * &x` must turn out to work |
//! | with a path or a closure as `mul` | that function's, in [`paths`](super::paths) or [`closures`](super::closures) | what a path takes, or `x` as it is | it is what the function takes |
//! | with any other `mul`, or a `square` or `square_n` | [`require_copy`], and then a path's line as above | the same | it stays open, but for a path |
//! | `checked_pow!`, or a named constant without both `one` and `inv` | `__pow_base` | `*x` if that is `Copy` and has `*`, or else `x` | it is a primitive |
//! | `pow!(x, 13)`, which only writes `*` | [`plain::base`](super::plain::base) | `x` if that has `*`, or else `*x` | it stays open |
//! | any other, such as `pow!(x, -3)` | `__pow_value` | as for `__pow_base` | it may be a value or a reference |

use core::marker::PhantomData;
use core::ops::Mul;

use super::probe::Way;

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be copied and multiplied by value",
    label = "borrow the whole base, as in `&m` or `&(a + b)`, to multiply by reference, or give `mul = ...`",
    note = "for a wrapper or a guard, give the number inside instead, as in `*w` or `w.0`"
)]
pub trait ByValue: Copy {}

#[diagnostic::do_not_recommend]
impl<Base: Copy + Mul<Output: Copy>> ByValue for Base {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `Copy`, so `pow!` cannot take it by value",
    label = "borrow the whole base, as in `&m` or `&(a + b)`, to multiply by reference",
    note = "for a wrapper or a guard, give the number inside instead, as in `*w` or `w.0`"
)]
pub trait CopyBase: Copy {}

#[diagnostic::do_not_recommend]
impl<Base: Copy> CopyBase for Base {}

/// Turns an error about each move of the base into one that names the remedy.
#[inline(always)]
pub const fn require_copy<Base: CopyBase>(_: &Base) {}

/// `&` or `&mut`. Only [`plain`](super::plain) can draw the error.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be copied and multiplied by value",
    label = "borrow the whole base, as in `&m` or `&(a + b)`, to multiply by reference, or give `mul = ...`",
    note = "for a wrapper or a guard, give the number inside instead, as in `*w` or `w.0`"
)]
pub trait Reference {
    type To: ?Sized;

    fn referent(&self) -> &Self::To;
}

#[diagnostic::do_not_recommend]
impl<Value: ?Sized> Reference for &Value {
    type To = Value;

    #[inline(always)]
    fn referent(&self) -> &Value {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<Value: ?Sized> Reference for &mut Value {
    type To = Value;

    #[inline(always)]
    fn referent(&self) -> &Value {
        self
    }
}

/// A `Value`, or a reference to one. No other crate can name this trait, so those below are all.
#[diagnostic::on_unimplemented(
    message = "this macro cannot raise a `{Self}`",
    label = "for `powf!`, convert an integer, as in `x as f64`, or give it to `pow!`; borrow a base that is not `Clone`, as in `&x`",
    note = "to round an integer's root, take the root last, as in `pow!(&n, 3).sqrt()`",
    note = "for a wrapper or a guard, give the number inside instead, as in `*w` or `w.0`",
    note = "if the base's type is only inferred later, give it a type annotation"
)]
pub trait Holds<Value> {
    /// How many references there are on the way to the value.
    const DEPTH: u8;
}

macro_rules! holders {
    ($($holder:ty: $depth:literal),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<Value> Holds<Value> for $holder {
            const DEPTH: u8 = $depth;
        }
    )*};
}

holders!(Value: 0, &Value: 1, &mut Value: 1, &&Value: 2);

/// The value that `base` holds. A `const fn` could not call a method of the trait.
#[inline(always)]
#[expect(unsafe_code)]
pub(in crate::support) const fn held<Base: Holds<Value>, Value>(base: &Base) -> &Value {
    let base: *const Base = base;
    // SAFETY: Each cast is to the type that has that depth, except that `&mut Value` is read as `&Value`,
    // which has the same layout. The pointer comes from a reference, and the result lives no longer.
    unsafe {
        match const { Base::DEPTH } {
            0 => &*base.cast::<Value>(),
            1 => *base.cast::<&Value>(),
            _ => base.cast::<&&Value>().read(),
        }
    }
}

/// The base [`Holds`] a `Value`. Which of the two it is may be inferred only later, as for `&2.0`.
pub struct ValueOrReference<Value>(PhantomData<Value>);

impl<Base: Holds<Value>, Value: Copy> Way<Base, ValueOrReference<Value>> {
    #[inline(always)]
    pub const fn copy(self, base: &Base) -> Value {
        *held(base)
    }
}

/// The question has found the value's type, and deref coercion of the argument does the rest.
pub enum Coerced {}

impl<Value: ?Sized> Way<Value, Coerced> {
    #[inline(always)]
    pub const fn borrow(self, base: &Value) -> &Value {
        base
    }

    #[inline(always)]
    pub const fn copy(self, base: &Value) -> Value
    where
        Value: CopyBase,
    {
        *base
    }
}

/// A reference to something that cannot be copied or multiplied.
pub enum Uncopied {}

impl<Value> Way<&Value, Uncopied> {
    /// Its bound fails, and its type keeps that from drawing further errors.
    pub const fn copy(self, base: &&Value) -> Value
    where
        Value: ByValue,
    {
        **base
    }
}
