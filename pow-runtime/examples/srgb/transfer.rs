//! The two curves of sRGB, from IEC 61966-2-1. The benchmarks use them too, with either power.

/// From a stored channel to linear light. `power` raises to 2.4.
#[inline]
pub(crate) fn decode(stored: f32, power: impl Fn(f32) -> f32) -> f32 {
    if stored <= 0.04045 { stored / 12.92 } else { power((stored + 0.055) * (1.0 / 1.055)) }
}

/// The way back. `power` raises to 1 / 2.4.
#[inline]
pub(crate) fn encode(linear: f32, power: impl Fn(f32) -> f32) -> f32 {
    if linear <= 0.003_130_8 { linear * 12.92 } else { 1.055 * power(linear) - 0.055 }
}
