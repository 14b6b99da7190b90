//! Prints a digest of many powers for each float function, and checks a table of the greatest length.
//! Every build, on every target, has to print the same.

use std::hint::black_box;

use pow_runtime::{FixedExponent, pow, powf, powf_slice, powi_slice, pown_slice};

const TABLE: [f64; 256] = {
    let (mut table, mut i) = ([0.0; 256], 0);
    while i < 256 {
        table[i] = (i as f64 - 127.7) * 0.0713;
        i += 1;
    }
    table
};

/// All NaNs count as one.
fn show<Float: Into<f64>>(name: &str, powers: impl IntoIterator<Item = Float>) {
    let bits = powers.into_iter().map(Into::into).map(|x: f64| if x.is_nan() { 1 } else { x.to_bits() });
    let digest = bits.fold(0_u64, |digest, bits| (digest.rotate_left(23) ^ bits).wrapping_mul(0x100_0000_01b3));
    println!("{name} on {}: {digest:016x}", std::any::type_name::<Float>());
}

macro_rules! show_all {
    ($float:ident, $bases:expr) => {{
        let edges = [0.0, -0.0, 1.0, $float::INFINITY, $float::NEG_INFINITY, $float::NAN];
        let ordinary = (0..3000).map(|i| (i * i) as $float * 2e-7);
        let bases = black_box(Vec::from_iter(ordinary.chain(edges).chain($bases)));
        let slice = |raise: &dyn Fn(&mut [$float])| {
            let mut powers = bases.clone();
            raise(&mut powers);
            powers
        };
        show("pow!", bases.iter().flat_map(|&x| [pow!(x, 13), pow!(x, -3), pow!(x, 13, optimize = accuracy)]));
        show("powf!", bases.iter().flat_map(|&x| powf!(x, [0.45, 2.4, -7 / 3, 1.5, -1.75, 78.84, -13])));
        for n in black_box([-13, 2, 3, 255, 700, 5000]) {
            show(&format!("powi_slice to {n}"), slice(&|it| powi_slice(it, n)));
            show(&format!("pown_slice to {n}"), slice(&|it| pown_slice(it, n)));
        }
        for c in black_box([0.45, 2.2, -7.9, 78.84, -3000.3]) {
            show(&format!("powf_slice to {c}"), slice(&|it| powf_slice(it, c)));
            let fixed = FixedExponent::new(c).unwrap();
            show(&format!("{fixed:?}"), bases.iter().map(|&x| fixed.pow(x)));
        }
    }};
}

fn main() {
    let bits = (0..20_000_u64).map(|i| i.wrapping_mul(0x9e37_79b9_7f4a_7c15));
    show_all!(f32, bits.clone().map(|bits| f32::from_bits((bits >> 32) as u32)));
    show_all!(f64, bits.map(f64::from_bits));

    let powers = black_box([1e-25_f64, 0.3, 1.0, 7e4]).map(|x| (x, powf!(x, TABLE)));
    for (x, powers) in powers {
        assert!(powers.iter().zip(TABLE).all(|(power, c)| (power / x.powf(c) - 1.0).abs() < 2e-15), "{x}");
    }
    show("a table", powers.into_iter().flat_map(|it| it.1));
}
