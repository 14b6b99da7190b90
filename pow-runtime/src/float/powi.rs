//! Fast powers of floats.
//!
//! The exponent is read in base 4 from the top: square twice, then multiply by `1`, `x`, `x^2` or
//! `x^3`. Multiplying by one is exact, so the scalar functions can do it to save a branch and the
//! slice loop can skip it, and both give the same bits.

macro_rules! floats {
    ($($type:ident $powi:ident $least:literal $subnormal:literal;)*) => {$(
        /// Raises `x` to the power `exp`, with few branches to mispredict.
        ///
        /// Exponent 0 gives 1, even for NaN. A negative power is the reciprocal of the positive
        /// one, but is not lost when that overflows:
        ///
        /// ```
        #[doc = concat!("const LEAST: ", stringify!($type), " = pow_runtime::", stringify!($powi), "(2.0, ", $least, ");")]
        #[doc = concat!("assert_eq!(LEAST, ", stringify!($subnormal), ");")]
        /// ```
        #[inline(always)] // With several callers LLVM may decline, and a call adds half to the time.
        #[must_use]
        pub const fn $powi(x: $type, exp: i32) -> $type {
            /// Appends the digit of `n` at `shift` to the exponent of `power`.
            #[inline(always)]
            const fn append(power: $type, factors: &[$type; 4], n: u32, shift: u32) -> $type {
                let square = power * power;
                square * square * factors[(n >> shift & 3) as usize]
            }

            #[inline(always)]
            const fn positive(x: $type, n: u32) -> $type {
                let factors = &[1.0, x, x * x, x * x * x];
                // The power for all digits but the last.
                let mut power = factors[(n >> 2 & 3) as usize];
                if n >= 1 << 4 {
                    power = factors[(n >> 6 & 3) as usize];
                    if n >= 1 << 8 {
                        let mut shift = n.ilog2() & !1;
                        // That is the top digit, so the mask only spares a bounds check.
                        debug_assert!(n >> shift <= 3);
                        power = factors[(n >> shift & 3) as usize];
                        while shift > 6 {
                            shift -= 2;
                            power = append(power, factors, n, shift);
                        }
                    }
                    power = append(append(power, factors, n, 4), factors, n, 2);
                }
                append(power, factors, n, 0)
            }

            /// `x^-n`, where `x^n` overflows.
            #[cold]
            const fn by_halves(x: $type, n: u32) -> $type {
                let half = 1.0 / positive(x, n / 2);
                if n & 1 == 1 { half * (half / x) } else { half * half }
            }

            let n = exp.unsigned_abs();
            let power = positive(x, n);
            if exp >= 0 {
                power
            } else if power.is_infinite() {
                by_halves(x, n)
            } else {
                1.0 / power
            }
        }
    )*};
}

floats! {
    f32 powi_f32 "-149" 1e-45;
    f64 powi_f64 "-1074" 5e-324;
}
