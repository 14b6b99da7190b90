//! From the base as it was written to the value that is raised: the answers to `__pow_value`,
//! `__pow_base` and `__pow_ref`.
//!
//! `copy` is for an expansion that copies powers, and `take` for one that copies only the base.

use core::marker::PhantomData;
use core::ops::Mul;

use super::probe::Way;

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be copied and multiplied by value",
    label = "borrow the whole base, as in `&m` or `&(a + b)`, to multiply by reference"
)]
pub trait ByValue: Copy {}

#[diagnostic::do_not_recommend]
impl<Base: Copy + Mul<Output: Copy>> ByValue for Base {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `Copy`, so `pow!` cannot take it by value",
    label = "borrow the whole base, as in `&m` or `&(a + b)`, to multiply by reference"
)]
pub trait CopyBase: Copy {}

#[diagnostic::do_not_recommend]
impl<Base: Copy> CopyBase for Base {}

/// Turns an error about each move of the base into one that names the remedy.
#[inline(always)]
pub const fn require_copy<Base: CopyBase>(_: &Base) {}

pub trait Reference {
    type To: ?Sized;
}

impl<Value: ?Sized> Reference for &Value {
    type To = Value;
}

impl<Value: ?Sized> Reference for &mut Value {
    type To = Value;
}

/// A value, or a reference to one. No other crate can name this trait, so these two are all.
pub trait Holds<Value>: Copy {
    const IS_REFERENCE: bool;
}

impl<Value: Copy> Holds<Value> for Value {
    const IS_REFERENCE: bool = false;
}

impl<Value> Holds<Value> for &Value {
    const IS_REFERENCE: bool = true;
}

/// The base [`Holds`] a `Value`, which may be inferred only later, as for `&2.0`.
pub struct Held<Value>(PhantomData<Value>);

impl<Base: Holds<Value>, Value: Copy> Way<Base, Held<Value>> {
    #[inline(always)]
    #[expect(unsafe_code)]
    pub const fn copy(self, base: &Base) -> Value {
        let base: *const Base = base;
        if const { Base::IS_REFERENCE } {
            // SAFETY: Only `&Value` says that it is a reference, so this is a cast from that type
            // to itself. The pointer comes from a live reference.
            unsafe { **base.cast::<&Value>() }
        } else {
            // SAFETY: The same, for `Value`, which is `Copy`.
            unsafe { *base.cast::<Value>() }
        }
    }

    #[inline(always)]
    pub const fn take(self, base: &Base) -> Value {
        self.copy(base)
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
        Value: ByValue,
    {
        *base
    }

    #[inline(always)]
    pub const fn take(self, base: &Value) -> Value
    where
        Value: CopyBase,
    {
        *base
    }
}

/// A reference to something that cannot be copied or multiplied.
pub enum Uncopied {}

impl<'a, Value> Way<&'a Value, Uncopied> {
    /// Its bound fails, and its type keeps that from drawing further errors.
    pub const fn copy(self, base: &&Value) -> Value
    where
        Value: ByValue,
    {
        **base
    }

    #[inline(always)]
    pub const fn take(self, base: &&'a Value) -> &'a Value {
        base
    }
}
