//! Powers of a cube root or a fifth root, with no division.
//!
//! If `y` is near `x^(-1/q)`, then `d = 1 - x y^q` is small, and for any `k`
//!
//! ```text
//! x^(-k/q) = y^k (1 - d)^(-k/q)
//! ```
//!
//! A few terms of that last factor's series correct a guess at `y`. A few more correct the power that
//! is made from it.

/// `x^(NUMERATOR / DEGREE)`, for a proper fraction with a degree of 3 or 5. `x` must not be -0.
#[inline(always)]
pub(super) fn odd_root<const NUMERATOR: u32, const DEGREE: u32>(x: f64) -> f64 {
    let guess = guess(x, DEGREE);
    let residual = 1.0 - x * guess * power(guess, DEGREE - 1);
    let y = corrected(guess, residual, 1.0 / f64::from(DEGREE), DEGREE == 5);

    // The residual takes in the rounding of `root`, and so the correction undoes some of that.
    let k = DEGREE - NUMERATOR;
    let root = x * power(y, k);
    let residual = 1.0 - root * power(y, NUMERATOR);
    let root = corrected(root, residual, f64::from(k) / f64::from(DEGREE), false);

    // No root is above `x + 1`, so this only replaces the NaN that infinity has led to. A mask of all
    // ones makes a NaN without a branch.
    let root = if root < x + 1.0 { root } else { x + 1.0 };
    f64::from_bits(root.to_bits() | if x < 0.0 { u64::MAX } else { 0 })
}

/// `x^(-1 / degree)` within 4%, from the bits of `x`, which are nearly its logarithm. It is finite for 0.
#[inline(always)]
fn guess(x: f64, degree: u32) -> f64 {
    /// The bits of 1 as a logarithm, less what makes the error as great on either side.
    const ONE: f64 = 1023.0 - 0.049;
    // The bits of `x * 2^52`, which is normal even if `x` is not.
    let bits = if x < f64::MIN_POSITIVE {
        (x / f64::EPSILON).to_bits()
    } else {
        x.to_bits().wrapping_add(52 << 52)
    };
    let offset = (ONE + (ONE + 52.0) / f64::from(degree)) / f64::EPSILON;
    // This is `bits / degree`. Vectors have a product of 32-bit lanes, but none of wider ones.
    let quotient = (bits >> 32) * u64::from(u32::MAX / degree);
    f64::from_bits((offset as u64).wrapping_sub(quotient))
}

/// For `n` from 1 to 4.
#[inline(always)]
fn power(x: f64, n: u32) -> f64 {
    let square = x * x;
    [x, square, square * x, square * square][n as usize - 1]
}

/// `value * (1 - d)^-a`, by the series up to the third power of `d`, or the fourth.
#[inline(always)]
fn corrected(value: f64, d: f64, a: f64, has_fourth: bool) -> f64 {
    let second = a * (a + 1.0) / 2.0;
    let third = second * (a + 2.0) / 3.0;
    let fourth = third * (a + 3.0) / 4.0;
    let high = if has_fourth { third + fourth * d } else { third };
    value + value * d * (a + second * d + high * (d * d))
}
