//! The error of a float power, against big integers.

use num_bigint::BigUint;

/// A float's format.
#[derive(Clone, Copy)]
pub struct FloatFormat {
    digits: i64,
    /// The exponents of the least subnormal and of the power of two that overflows.
    range: (i64, i64),
}

/// `mantissa * 2^exponent`.
struct Exact(BigUint, i64);

impl Exact {
    fn new(x: f64) -> Self {
        let (field, fraction) = ((x.abs().to_bits() >> 52) as i64, x.to_bits() & ((1 << 52) - 1));
        Self((fraction | u64::from(field > 0) << 52).into(), field.max(1) - 1075)
    }

    /// Exact up to 400 bits. Cutting it there moves no power for an `i32` by 2^-360 of its value.
    fn mul(&self, other: &Self) -> Self {
        let product = &self.0 * &other.0;
        let cut = product.bits().saturating_sub(400);
        Self(product >> cut, self.1 + other.1 + cut as i64)
    }

    /// From the lowest bit up, unlike the code under test.
    fn power(x: f64, n: i32) -> Self {
        let (mut power, mut square) = (Self::new(1.0), Self::new(x));
        for bit in 0..32 - n.unsigned_abs().leading_zeros() {
            if n.unsigned_abs() >> bit & 1 == 1 {
                power = power.mul(&square);
            }
            square = square.mul(&square);
        }
        if n < 0 { power.reciprocal() } else { power }
    }

    fn reciprocal(self) -> Self {
        Self((BigUint::from(1u8) << 900) / self.0, -900 - self.1)
    }

    fn root(&self, degree: u32) -> Self {
        // This many more bits leave the root with 100 or more, and its exponent whole.
        let missing = (100 - self.0.bits() as i64 / i64::from(degree)).max(0);
        let shift = missing * i64::from(degree) + self.1.rem_euclid(degree.into());
        Self((&self.0 << shift).nth_root(degree), (self.1 - shift) / i64::from(degree))
    }

    /// `x^(n / d)`, for a positive `x`. Each binary digit of `n` after the point is a further square root.
    fn fractional_power(x: f64, n: f64, d: u32) -> Self {
        let (mut power, mut root) = (Self::power(x, n.abs() as i32), Self::new(x));
        let mut digits = n.abs().fract();
        while digits > 0.0 {
            root = root.root(2);
            if digits >= 0.5 {
                power = power.mul(&root);
            }
            digits = (2.0 * digits).fract();
        }
        if n < 0.0 { power.root(d).reciprocal() } else { power.root(d) }
    }

    /// In units of `2^unit`, rounded down.
    fn units(&self, unit: i64) -> BigUint {
        if self.1 >= unit {
            &self.0 << (self.1 - unit)
        } else {
            &self.0 >> (unit - self.1).min(1 << 20)
        }
    }
}

impl FloatFormat {
    /// That of `f32`.
    pub const F32: Self = Self { digits: 24, range: (-149, 128) };
    /// That of `f64`.
    pub const F64: Self = Self { digits: 53, range: (-1074, 1024) };

    /// How many ulps `computed` is from `x^n`, for a finite `x` other than zero, and whether that
    /// is below the normal range. Infinity stands for the power of two that overflows, or more.
    pub fn error(self, computed: f64, x: f64, n: i32) -> (f64, bool) {
        self.distance(computed, &Exact::power(x, n), x < 0.0 && n % 2 != 0)
    }

    /// The same for `x^(n / d)`, and a positive `x`.
    pub fn fractional_error(self, computed: f64, x: f64, n: f64, d: u32) -> (f64, bool) {
        self.distance(computed, &Exact::fractional_power(x, n, d), false)
    }

    /// Whether `ours` is what `powf` gave, but for this many ulps. NaN and signs have to be the same, and so do zero and
    /// infinity, unless they are that near.
    pub fn agrees(self, ours: f64, by_powf: f64, ulps: f64) -> bool {
        if ours.is_nan() || by_powf.is_nan() {
            return ours.is_nan() && by_powf.is_nan();
        }
        let rank =
            |x: f64| if self.digits == 24 { (x as f32).to_bits().into() } else { x.to_bits() };
        rank(ours).abs_diff(rank(by_powf)) as f64 <= ulps
    }

    fn distance(self, computed: f64, truth: &Exact, is_negative: bool) -> (f64, bool) {
        let top = truth.0.bits() as i64 + truth.1;
        let is_subnormal = top - self.digits < self.range.0;
        if computed.is_nan() || computed.is_sign_negative() != is_negative {
            return (f64::INFINITY, is_subnormal);
        }
        if top > self.range.1 {
            return (if computed.is_infinite() { 0.0 } else { f64::INFINITY }, false);
        }
        let computed = if computed.is_infinite() {
            Exact(1u8.into(), self.range.1)
        } else {
            Exact::new(computed)
        };
        let unit = (top - self.digits).max(self.range.0) - 30;
        let (a, b) = (computed.units(unit), truth.units(unit));
        let distance = u64::try_from(if a > b { a - b } else { b - a }).unwrap_or(u64::MAX);
        (distance as f64 / f64::from(1 << 30), is_subnormal)
    }
}
