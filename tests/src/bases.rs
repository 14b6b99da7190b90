//! Bases that are hard for a float power.

/// One for the `exponent`, from `2^least` to `2^greatest`. It is anywhere, or where it or the result is near 1 or an end of the range.
pub fn hard_base(rng: &mut fastrand::Rng, exponent: f64, least: f64, greatest: f64) -> f64 {
    let unit = f64::from(rng.u32(..)) / f64::from(u32::MAX);
    let logarithm = match rng.u8(..7) {
        0 => least + 30.0 * unit,
        1 => (greatest - 3.0 * unit) / exponent,
        2 => (-greatest + 2.0 + 3.0 * unit) / exponent,
        3 => (unit - 0.5) * 0.4 / exponent.abs().max(1.0),
        // Just past a power of two, the general method's `r` is at its greatest.
        4 => f64::from(rng.i8(-70..70)) + 1e-4 * unit,
        _ => (least + (greatest - least) * unit) / exponent.abs().max(1.0),
    };
    let x = logarithm.clamp(least, greatest - 0.001).exp2();
    if x.is_normal() { f64::from_bits(x.to_bits() ^ rng.u64(..1 << 20)) } else { x.max(5e-324) }
}

/// An edge, a hard base of either sign, or one whose power is near the least subnormal number.
pub fn any_base(rng: &mut fastrand::Rng, exponent: f64, least: f64, greatest: f64) -> f64 {
    const EDGES: [f64; 4] = [0.0, 1.0, f64::INFINITY, f64::NAN];
    let size = match rng.u8(..4) {
        0 => EDGES[rng.usize(..EDGES.len())],
        1 => ((least + f64::from(rng.i32(-300..5500)) / 100.0) / exponent).exp2(),
        _ => hard_base(rng, exponent, least, greatest),
    };
    if rng.u8(..4) == 0 { -size } else { size }
}
