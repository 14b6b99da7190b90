//! The inner loop of a gravitational simulation, with any way to take the power -3/2.

/// A position or an acceleration.
pub(crate) type Vector = [f64; 3];

/// It keeps the force finite at a close encounter, and makes a body's pull on itself zero.
pub(crate) const SOFTENING: f64 = 1e-4;

/// The acceleration at `here`, from bodies of equal `mass` at `others`.
#[inline(always)]
pub(crate) fn acceleration(
    here: Vector,
    others: &[Vector],
    mass: f64,
    inverse_cube: impl Fn(f64) -> f64,
) -> Vector {
    let mut sum = [0.0; 3];
    for other in others {
        let offset = [other[0] - here[0], other[1] - here[1], other[2] - here[2]];
        let squared = offset[0] * offset[0] + offset[1] * offset[1] + offset[2] * offset[2];
        let pull = mass * inverse_cube(squared + SOFTENING);
        sum = [sum[0] + pull * offset[0], sum[1] + pull * offset[1], sum[2] + pull * offset[2]];
    }
    sum
}
