//! Tries sRGB's two exponents on every positive `f32`, and `powf_slice` on every mantissa. `powf` on `f64` stands in for the exact power,
//! from which it is less than a millionth of an `f32`'s ulp away.

use pow_runtime::{powf, powf_slice};

fn error(power: f32, exact: f64) -> f64 {
    let binade = f64::from_bits(exact.to_bits() >> 52 << 52).max(f32::MIN_POSITIVE.into());
    (f64::from(power) - exact).abs() / (binade * f64::from(f32::EPSILON))
}

/// The run-time method errs most for these exponents. Its series sees only the mantissa.
fn check_slices() {
    for c in [-7.999_f32, -7.7, -5.3, 0.45, 2.2, 7.999] {
        let bases = Vec::from_iter((0.5_f32.to_bits()..4_f32.to_bits()).map(f32::from_bits));
        let mut powers = bases.clone();
        powf_slice(&mut powers, c);
        let errors = bases.iter().zip(powers).map(|(&x, power)| error(power, f64::from(x).powf(c.into())));
        let worst = errors.max_by(f64::total_cmp).unwrap();
        assert!(worst < 1.0, "{c}: {worst}");
        println!("a slice to {c}: at worst {worst:.3} ulp");
    }
}

fn check(exponent: f64, ours: impl Fn(f32) -> f32) {
    let (mut worst, mut last) = (0f64, 0.0);
    for x in (1..f32::INFINITY.to_bits()).map(f32::from_bits) {
        let (power, exact) = (ours(x), f64::from(x).powf(exponent));
        if exact < f64::from(f32::MAX) {
            let error = error(power, exact);
            assert!(error < 1.0, "{x:e} to {exponent} is {error} ulp out");
            worst = worst.max(error);
        } else {
            assert!(power >= f32::MAX, "{x:e} to {exponent} is {power:e}");
        }
        assert!(power >= last, "the power for {exponent} falls at {x:e}");
        last = power;
    }
    println!("to {exponent:.4}: at worst {worst:.3} ulp");
}

fn main() {
    check_slices();
    std::thread::scope(|scope| {
        scope.spawn(|| check(2.4, |x| powf!(x, 2.4)));
        check(1.0 / 2.4, |x| powf!(x, 1 / 2.4));
    });
}
