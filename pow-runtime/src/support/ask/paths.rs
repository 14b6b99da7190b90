//! How a function that is given by its path takes a base that is given by value: the answers to
//! `__pow_path`.
//!
//! The expansion calls the path as it is written, so that it may be generic or `const`:
//!
//! ```text
//! let x1 = way.copy(&x1);
//! let x2 = way.result(Field::square(way.pass(&x1)));
//! ```
//!
//! `x` is an `F` or a `&F`, and `copy` gives the `F`. `result` only gives the output its type.
//!
//! | The function | The answer | `pass` gives |
//! |---|---|---|
//! | `fn(F) -> F` | [`Values`] | a copy |
//! | `fn(&F) -> F` | [`References`] | a reference |
//! | `fn(&mut F)` | [`InPlace`] | nothing, since `copy` draws an error |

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
    pub const fn pass<Operand: CopyBase>(self, operand: &Operand) -> Operand {
        *operand
    }

    #[inline(always)]
    pub const fn result<Output>(self, output: Output) -> Output {
        output
    }
}

/// The function takes references.
pub enum References {}

impl<Power> Way<Power, References> {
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
    pub const fn result(self, output: Power) -> Power {
        output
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

    pub const fn pass<Any>(self, _: &Power) -> Any {
        panic!("`copy` has drawn an error")
    }

    pub const fn result<Any>(self, _output: Any) -> Power {
        panic!("`copy` has drawn an error")
    }
}
