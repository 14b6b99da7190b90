//! Exponents of every kind, and the bases that are hardest for each.

use pow_runtime::powf;

/// The exponent `numerator / denominator`, as a literal, and in generic code as a constant and an entry of a list.
pub(crate) struct Case {
    pub numerator: f64,
    pub denominator: u32,
    pub double: fn(f64) -> [f64; 3],
    pub single: fn(f32) -> [f32; 3],
}

macro_rules! cases {
    ($($denominator:literal: $($numerator:literal)*;)*) => {[$($({
        const C: f64 = $numerator as f64 / $denominator as f64;
        fn generic<Float: num_traits::Float>(x: Float) -> [Float; 2] {
            [powf!(x, C), powf!(x, [0.5, $numerator / $denominator, -2])[1]]
        }
        Case {
            numerator: $numerator as f64,
            denominator: $denominator,
            double: |x| [powf!(x, $numerator / $denominator), generic(x)[0], generic(x)[1]],
            single: |x| [powf!(x, $numerator / $denominator), generic(x)[0], generic(x)[1]],
        }
    }),*),*]};
}

pub(crate) const CHAINS_AND_ROOTS: &[Case] = &cases! {
    1: 0 1 2 3 8 -1 -2 -7 -8 9 50 -63 -129 -256 -2048 65_535 1_000_001;
    2: 1 3 5 41 -1 -3 -5 -63 -65 -513;
    4: 1 3 7 -1 -3 -5 -7 -11;
    8: 1 3 5 7 15 23 -1 -3 -5 -7 -9 -13 -15 -23 -57 -65 -519 -8193;
};

pub(crate) const GENERAL: &[Case] = &cases! {
    1: 0.45 2.222_222_222_222_222_3 0.416_666_666_666_666_7 5.2559 -0.07 1e-9 2.000_001 7.999 -7.999;
    1: 8.001 78.843_75 134.034_375 700.7 -1000.1 65_534.9 -100_000.5;
    3: 1 2 4 -1 -7 23 -23;
    5: 1 2 11 12 -7 -39;
    6: 1 -5 47 -517;
    16: 1 -127;
    1: 2.199_218_75 0.499_023_437_5;
};

impl Case {
    pub(crate) fn value(&self) -> f64 {
        self.numerator / f64::from(self.denominator)
    }
}
