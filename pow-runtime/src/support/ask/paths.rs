//! How a function that is given by its path takes a base that is given by value: the answers to
//! `__pow_path`.
//!
//! The expansion calls the path as it is written, so that it may be generic or `const`:
//!
//! ```text
//! let x1 = way.take(&x1);
//! let x2 = way.result(Field::square(way.pass(&x1)));
//! ```
//!
//! | The function | `x` | The answer | `take` gives | `pass` gives |
//! |---|---|---|---|---|
//! | `fn(F) -> F` | an `F` or a `&F` | [`Values`] | a copy of the `F` | a copy |
//! | `fn(&F) -> F` | an `F`, or a `&F` if `F` is `Copy` | [`References`] | a copy of the `F` | a reference |
//! | `fn(&F) -> F` | a `&F`, where `F` is not `Copy` | [`LeftBorrowed`] | the reference | a reference |
//! | `fn(&mut F)` | any | [`InPlace`] | an error | |
//!
//! `result` only gives the output its type. `copy` and `take` differ as in [`base`](super::base). The operand of
//! `inv` need not be `Copy`, and so goes through `spend` in place of `pass`.

use core::mem::ManuallyDrop;

use super::base::CopyBase;
use super::probe::Way;

/// What a function takes after its first operand.
pub(crate) mod arity {
    /// Nothing.
    pub struct Unary;
    /// A second operand.
    pub struct Binary;
    /// An integer, of the type of this one.
    pub struct Counted<Count>(pub Count);
}

/// `FnMut`, for any of the three arities. `Second` matters only to a binary function.
pub trait Call<Arity, First, Second> {
    type Output;
}

impl<Function: FnMut(First) -> Output, First, Second, Output> Call<arity::Unary, First, Second>
    for Function
{
    type Output = Output;
}

impl<Function: FnMut(First, Second) -> Output, First, Second, Output>
    Call<arity::Binary, First, Second> for Function
{
    type Output = Output;
}

impl<Function: FnMut(First, Count) -> Output, Count, First, Second, Output>
    Call<arity::Counted<Count>, First, Second> for Function
{
    type Output = Output;
}

/// The function takes values.
pub enum Values {}

impl<Power> Way<Power, Values> {
    #[inline(always)]
    pub const fn copy(self, base: &Power) -> Power
    where
        Power: CopyBase,
    {
        *base
    }

    #[inline(always)]
    pub const fn take(self, base: &Power) -> Power
    where
        Power: CopyBase,
    {
        *base
    }

    #[inline(always)]
    pub const fn pass<Operand: CopyBase>(self, operand: &Operand) -> Operand {
        *operand
    }

    #[inline(always)]
    pub const fn spend<Operand>(self, operand: Operand) -> Moved<Operand> {
        Moved(ManuallyDrop::new(operand))
    }

    #[inline(always)]
    pub const fn result<Output>(self, output: Output) -> Output {
        output
    }
}

/// The function takes references. If it is not `IS_COPY`, the base is one and has to stay one.
pub enum Borrowing<const IS_COPY: bool> {}
pub(super) type References = Borrowing<true>;
pub(super) type LeftBorrowed = Borrowing<false>;

impl<Power, const IS_COPY: bool> Way<Power, Borrowing<IS_COPY>> {
    #[inline(always)]
    pub const fn copy(self, base: &Power) -> Power
    where
        Power: CopyBase,
    {
        *base
    }

    #[inline(always)]
    pub const fn pass(self, operand: &Power) -> &Power {
        operand
    }

    #[inline(always)]
    pub const fn spend<Operand>(self, operand: Operand) -> Borrowed<Operand> {
        Borrowed(operand)
    }

    #[inline(always)]
    pub const fn result(self, output: Power) -> Power {
        output
    }
}

impl<Power> Way<Power, References> {
    #[inline(always)]
    pub const fn take(self, base: &Power) -> Power
    where
        Power: CopyBase,
    {
        *base
    }
}

impl<Power> Way<Power, LeftBorrowed> {
    #[inline(always)]
    pub const fn take<'a>(self, base: &&'a Power) -> &'a Power {
        base
    }
}

/// An operand on its way to a function that takes a value.
pub struct Moved<Operand>(ManuallyDrop<Operand>);

impl<Operand> Moved<Operand> {
    #[inline(always)]
    pub const fn __pow_operand(self) -> Operand {
        ManuallyDrop::into_inner(self.0)
    }
}

/// An operand on its way to a function that takes a reference.
pub struct Borrowed<Operand>(Operand);

impl<Operand> Borrowed<Operand> {
    #[inline(always)]
    pub const fn __pow_operand(&self) -> &Operand {
        &self.0
    }
}

/// The function changes its operand, which is a mistake. One method draws the error, and the others
/// take any type, so that they draw no more.
pub enum InPlace {}

/// No type has this. It only carries the error.
#[diagnostic::on_unimplemented(
    message = "this function changes a `{Self}` in place, and `pow!` needs one that returns the result",
    label = "give a closure that returns it, as in `square = |mut a| {{ a.square_in_place(); a }}`"
)]
pub trait Returns {}

impl<Power> Way<Power, InPlace> {
    pub const fn copy(self, _: &Power) -> Power
    where
        Power: Returns,
    {
        panic!("no type has this bound")
    }

    pub const fn take(self, base: &Power) -> Power
    where
        Power: Returns,
    {
        self.copy(base)
    }

    pub const fn pass<Any>(self, _: &Power) -> Any {
        panic!("`take` has drawn an error")
    }

    pub const fn spend<Any>(self, _operand: Power) -> Moved<Any>
    where
        Power: Returns,
    {
        panic!("no type has this bound")
    }

    pub const fn result<Any>(self, _output: Any) -> Power {
        panic!("`take` has drawn an error")
    }
}
