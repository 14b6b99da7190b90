//! Exact operations on an `f64` and its bits.

pub(super) const EXPONENT_BITS: u64 = 0x7ff << 52;
pub(super) const ONE: u64 = 1f64.to_bits();

#[inline(always)]
pub(crate) const fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// `x * 2^exponent` with one rounding, for an `x` between 2^-600 and 2^600.
#[inline(always)]
pub(super) const fn scale(x: f64, exponent: i64) -> f64 {
    // Past these, the result is zero or infinite all the same.
    let exponent = if exponent < -1700 { -1700 } else { exponent };
    let exponent = if exponent > 1700 { 1700 } else { exponent };
    x * power_of_two(exponent >> 1) * power_of_two(exponent - (exponent >> 1))
}

/// The top 26 bits. The product of two such parts is exact.
#[inline(always)]
pub(super) const fn high_part(x: f64) -> f64 {
    f64::from_bits(x.to_bits() & (u64::MAX << 27))
}

/// The number nearest to `x` that is at most `limit` in size. Unlike `f64::clamp`, it has no way to panic.
#[inline(always)]
pub(super) const fn clamp(x: f64, limit: f64) -> f64 {
    x.max(-limit).min(limit)
}
