//! Checks on calls that are drawn at random, so that no one has to think of each combination.
//!
//! The long ones are ignored by default, and run in CI. `POW_SEED` draws other calls.

mod bases;
mod call;
mod combinations;
mod editor;
mod exponents;
mod fractions;
mod program;
mod stack;

fn rng() -> fastrand::Rng {
    let seed = std::env::var("POW_SEED").map(|seed| seed.parse().expect("`POW_SEED` is a number"));
    fastrand::Rng::with_seed(seed.unwrap_or(1))
}
