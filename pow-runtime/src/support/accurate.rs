//! `optimize = accuracy`.

use core::marker::PhantomData;

use super::program::Form;
use super::scalar::{Cast, Scalar, as_primitive};
use crate::float::{f32_lanes, f64_lanes};

#[diagnostic::on_unimplemented(
    message = "`optimize = accuracy` is for `f32` and `f64`, not `{Self}`",
    label = "make this one of those, or remove the option"
)]
pub trait Accurate: Scalar {}

#[diagnostic::do_not_recommend]
impl Accurate for f32 {}
#[diagnostic::do_not_recommend]
impl Accurate for f64 {}

#[cfg_attr(optimized, inline(always))]
pub const fn pown<T: Accurate>(x: &T, exp: i32) -> T {
    let x = *x;
    if const { size_of::<T>() == 4 } {
        as_primitive!(T, [f32], |x| -> T { f32_lanes([x], exp)[0] })
    } else {
        as_primitive!(T, [f64], |x| -> T { f64_lanes([x], exp)[0] })
    }
}

/// The value of a named constant: one exponent, or a table of them.
pub struct Exponents<F, const L: usize>(pub(super) [i32; L], pub(super) PhantomData<F>);

#[cfg_attr(optimized, inline(always))]
pub const fn pown_each<T: Accurate, F: Form<L, Of<T>: Copy>, const L: usize>(
    x: &T,
    exponents: Exponents<F, L>,
) -> F::Of<T> {
    let (mut powers, mut i) = ([*x; L], 0);
    while i < L {
        powers[i] = pown(x, exponents.0[i]);
        i += 1;
    }
    // SAFETY: `F::Of<T>` is laid out as `[T; L]`.
    #[expect(unsafe_code)]
    unsafe {
        Cast { from: powers }.to
    }
}
