//! Many values, in one pass over a block for each bit of the exponent.
//!
//! Each pass is a plain loop with no test of the exponent in it, which the compiler vectorises at `opt-level = 2` too.

use core::convert::identity;
use core::ops::Range;

use super::pair::Pair;
use super::range::{Scale, mantissa};
use super::{MAX_FOR_PAIR, MAX_FOR_PLAIN, MAX_FOR_SHORT, RENORMALISED_BIT, wide};
use crate::float::{Float, is_f32, narrow, widen};
use crate::vectors::{BLOCK, Kernel, dispatch, indices};

/// Raises each of `values` to the whole power `exp`, in place, within 0.501 ulp. The name is IEEE 754's, for an exact `powi`.
///
/// The results are those of [`pown_f32`](crate::pown_f32) or [`pown_f64`](crate::pown_f64), bit for bit. As everywhere in Rust, the
/// sign and payload of a NaN are unspecified. [`powi_slice`](crate::powi_slice) is faster, and less exact.
///
/// ```
/// let mut values = [2.0, 10.0];
/// pow_runtime::pown_slice(&mut values, -5);
/// assert_eq!(values, [0.03125, 1e-5]);
/// ```
pub fn pown_slice<T: Float>(values: &mut [T], exp: i32) {
    raise_slice::<T, T>(values, exp.into());
}

/// Raises `values` as exactly as a `Precision` needs.
pub(in crate::float) fn raise_slice<Precision: Float, T: Float>(values: &mut [T], exp: i64) {
    let n = exp.unsigned_abs();
    match exp {
        0 => values.fill(narrow(1.0)),
        1 => {}
        _ if n > if is_f32::<Precision>() { MAX_FOR_PLAIN } else { MAX_FOR_PAIR } => {
            values.iter_mut().for_each(|x| *x = narrow(wide::power(widen(*x), exp)));
        }
        _ => {
            let exp = exp as i32;
            if const { is_f32::<Precision>() } || matches!(exp, -1 | 2) {
                dispatch(Pown { exp, method: Plain }, values);
            } else {
                dispatch(Pown { exp, method: Scale::new(exp) }, values);
            }
        }
    }
}

/// The arithmetic of the steps. A [`Plain`] power has only a `high`, and the optimiser drops all that concerns its `low`.
trait Method: Copy {
    const HAS_LOW: bool;

    fn start(x: f64) -> Pair;
    fn square(a: Pair) -> Pair;
    fn mul(a: Pair, b: Pair) -> Pair;
    fn finish(self, x: f64, power: Pair, is_negative: bool) -> f64;
}

/// One `f64`, which is enough for an `f32`, and for a power that is one operation.
#[derive(Clone, Copy)]
struct Plain;

impl Method for Plain {
    const HAS_LOW: bool = false;

    #[inline(always)]
    fn start(x: f64) -> Pair {
        Pair { high: x, low: 0.0 }
    }

    #[inline(always)]
    fn square(a: Pair) -> Pair {
        Self::mul(a, a)
    }

    #[inline(always)]
    fn mul(a: Pair, b: Pair) -> Pair {
        Self::start(a.high * b.high)
    }

    #[inline(always)]
    fn finish(self, _: f64, power: Pair, is_negative: bool) -> f64 {
        if is_negative { 1.0 / power.high } else { power.high }
    }
}

impl Method for Scale {
    const HAS_LOW: bool = true;

    #[inline(always)]
    fn start(x: f64) -> Pair {
        mantissa(x)
    }

    #[inline(always)]
    fn square(a: Pair) -> Pair {
        a.square()
    }

    #[inline(always)]
    fn mul(a: Pair, b: Pair) -> Pair {
        a.mul(b)
    }

    #[inline(always)]
    fn finish(self, x: f64, power: Pair, is_negative: bool) -> f64 {
        self.apply(x, if is_negative { power.reciprocal() } else { power.sum() })
    }
}

/// The last square and the power so far, for each value of a block.
#[repr(align(64))]
struct State {
    highs: [[f64; BLOCK]; 2],
    lows: [[f64; BLOCK]; 2],
}

impl State {
    const ZERO: Self = Self { highs: [[0.0; BLOCK]; 2], lows: [[0.0; BLOCK]; 2] };

    #[inline(always)]
    fn get(&self, i: usize) -> (Pair, Pair) {
        let pair = |row: usize| Pair { high: self.highs[row][i], low: self.lows[row][i] };
        (pair(0), pair(1))
    }

    #[inline(always)]
    fn set<Steps: Method>(&mut self, i: usize, (square, power): (Pair, Pair)) {
        (self.highs[0][i], self.highs[1][i]) = (square.high, power.high);
        if Steps::HAS_LOW {
            (self.lows[0][i], self.lows[1][i]) = (square.low, power.low);
        }
    }

    /// The step for one bit. Each new square goes through `tidy`.
    #[inline(always)]
    fn pass<Steps: Method>(
        &mut self,
        indices: Range<usize>,
        is_set: bool,
        tidy: impl Fn(Pair) -> Pair,
    ) {
        if is_set {
            for i in indices {
                let (square, power) = self.get(i);
                let square = tidy(Steps::square(square));
                self.set::<Steps>(i, (square, Steps::mul(power, square)));
            }
        } else {
            for i in indices {
                let (square, power) = self.get(i);
                self.set::<Steps>(i, (tidy(Steps::square(square)), power));
            }
        }
    }
}

struct Pown<Steps> {
    exp: i32,
    method: Steps,
}

impl<T: Float, Steps: Method> Kernel<T> for Pown<Steps> {
    #[inline(always)]
    fn run<const BYTES: usize>(self, values: &mut [T]) {
        let Self { exp, method } = self;
        let n = exp.unsigned_abs();
        let blocks = values.chunks_mut(BLOCK);
        if n == 1 {
            values.iter_mut().for_each(|x| *x = narrow(1.0 / widen(*x)));
        } else if n < 4 {
            for block in blocks {
                last_pass(
                    block,
                    method,
                    exp,
                    #[inline(always)]
                    |_, x| highest::<Steps>(lowest::<Steps, 1>(x, n)),
                );
            }
        } else if n < 16 && !Steps::HAS_LOW {
            // Such steps cost less than a pass for each would.
            for block in blocks {
                last_pass(
                    block,
                    method,
                    exp,
                    #[inline(always)]
                    |_, x| lowest::<Steps, 4>(x, n).1,
                );
            }
        } else {
            let state = &mut { State::ZERO };
            for block in blocks {
                for i in indices(block) {
                    state.set::<Steps>(i, lowest::<Steps, 2>(widen(block[i]), n));
                }
                for bit in 2..(n | 1).ilog2() {
                    let is_set = n >> bit & 1 == 1;
                    if Steps::HAS_LOW && bit == RENORMALISED_BIT && u64::from(n) > MAX_FOR_SHORT {
                        state.pass::<Steps>(indices(block), is_set, Pair::renormalised);
                    } else {
                        state.pass::<Steps>(indices(block), is_set, identity);
                    }
                }
                last_pass(
                    block,
                    method,
                    exp,
                    #[inline(always)]
                    |i, _| highest::<Steps>(state.get(i)),
                );
            }
        }
    }
}

/// The square and the power that the lowest `BITS` of `n` leave. Multiplying by one changes no bit.
#[inline(always)]
fn lowest<Steps: Method, const BITS: u32>(x: f64, n: u32) -> (Pair, Pair) {
    let factor = |square, bit: u32| if n >> bit & 1 == 1 { square } else { Pair::new(1.0) };
    let mut square = Steps::start(x);
    let mut power = factor(square, 0);
    for bit in 1..BITS {
        square = Steps::square(square);
        power = Steps::mul(power, factor(square, bit));
    }
    (square, power)
}

/// The step for the highest bit.
#[inline(always)]
fn highest<Steps: Method>((square, power): (Pair, Pair)) -> Pair {
    Steps::mul(power, Steps::square(square))
}

/// Finishes the `power` of each value.
#[inline(always)]
fn last_pass<T: Float>(
    block: &mut [T],
    method: impl Method,
    exp: i32,
    power: impl Fn(usize, f64) -> Pair,
) {
    macro_rules! pass {
        ($is_negative:literal) => {
            for i in indices(block) {
                let x = widen(block[i]);
                block[i] = narrow(method.finish(x, power(i, x), $is_negative));
            }
        };
    }
    if exp < 0 { pass!(true) } else { pass!(false) }
}
