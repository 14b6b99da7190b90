//! Prints a digest of many powers by the general method, and checks a table of the greatest length.

use std::hash::{DefaultHasher, Hash, Hasher};

use pow_runtime::{FixedExponent, powf};

const TABLE: [f64; 256] = {
    let (mut table, mut i) = ([0.0; 256], 0);
    while i < 256 {
        table[i] = (i as f64 - 127.7) * 0.0713;
        i += 1;
    }
    table
};

fn main() {
    let mut digest = DefaultHasher::new();
    for i in 0..100_000_u64 {
        let bits = i.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 1;
        let (x, y) = (f64::from_bits(bits), f32::from_bits((bits >> 32) as u32));
        let near = f64::from(y);
        if x.is_nan() || y.is_nan() {
            continue;
        }
        [powf!(x, 0.45), powf!(near, -7 / 3), powf!(near, 78.84)].map(f64::to_bits).hash(&mut digest);
        [powf!(y, 2.4), powf!(y, 1 / 2.4), powf!(y, 134.03)].map(f32::to_bits).hash(&mut digest);
    }
    for x in [1e-25_f64, 0.3, 1.0, 7e4] {
        for (power, c) in powf!(x, TABLE).into_iter().zip(TABLE) {
            assert!((power / x.powf(c) - 1.0).abs() < 2e-15, "{x} to {c}");
            power.to_bits().hash(&mut digest);
        }
    }
    for c in [0.45, -7.9, 78.84, 3.0] {
        let mut doubles = Vec::from_iter((0..10_000).map(|i| f64::from(i * i) * 1e-7));
        let mut singles = Vec::from_iter(doubles.iter().map(|&x| x as f32));
        FixedExponent::new(std::hint::black_box(c)).unwrap().pow_slice(&mut doubles);
        FixedExponent::new(std::hint::black_box(c as f32)).unwrap().pow_slice(&mut singles);
        doubles.iter().zip(singles).for_each(|(x, y)| (x.to_bits(), y.to_bits()).hash(&mut digest));
    }
    print!("{:x}", digest.finish());
}
