//! A cloud of bodies falls together under gravity. Each pair takes `powf!(r2, -1.5)` at each step.

mod forces;

use forces::{SOFTENING, Vector, acceleration};
use pow_runtime::{pow, powf};

const BODIES: usize = 64;
const MASS: f64 = 1.0 / BODIES as f64;
const TIME_STEP: f64 = 1e-3;

fn energy(positions: &[Vector], velocities: &[Vector]) -> f64 {
    let mut energy = velocities.iter().flatten().map(|v| MASS * pow!(v, 2) / 2.0).sum();
    for (i, a) in positions.iter().enumerate() {
        for b in &positions[..i] {
            let squared: f64 = (0..3).map(|k| pow!(a[k] - b[k], 2)).sum();
            energy -= MASS * MASS * powf!(squared + SOFTENING, -0.5);
        }
    }
    energy
}

fn advance(vectors: &mut [Vector], rates: &[Vector], time: f64) {
    vectors
        .iter_mut()
        .flatten()
        .zip(rates.iter().flatten())
        .for_each(|(x, rate)| *x += rate * time);
}

fn main() {
    let mut positions =
        Vec::from_iter((0..BODIES).map(|i| [i % 4, i / 4 % 4, i / 16].map(|k| k as f64 / 3.0)));
    let mut velocities = vec![[0.0; 3]; BODIES];
    let before = energy(&positions, &velocities);

    // The leapfrog method, which should all but keep the energy.
    for _ in 0..500 {
        advance(&mut positions, &velocities, TIME_STEP / 2.0);
        let pull = |&here| acceleration(here, &positions, MASS, |r2| powf!(r2, -1.5));
        advance(&mut velocities, &Vec::from_iter(positions.iter().map(pull)), TIME_STEP);
        advance(&mut positions, &velocities, TIME_STEP / 2.0);
    }
    let after = energy(&positions, &velocities);
    println!("{BODIES} bodies: the energy goes from {before:.7} to {after:.7}");
    assert!((after / before - 1.0).abs() < 1e-5);
}
