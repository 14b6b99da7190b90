//! The enthalpy of liquid water by IAPWS-IF97, with the exponents left in their constant tables.
//!
//! This shows how to raise to a table. For speed, two short loops of `powi` do about as well: see `docs/porting.md`.

mod region1;

use pow_runtime::pow;
use region1::{I, J, N};

/// The gas constant of water, in kJ/(kg K).
const R: f64 = 0.461526;

/// In kJ/kg, from kelvins and megapascals: the Gibbs free energy, differentiated by temperature.
fn enthalpy(temperature: f64, pressure: f64) -> f64 {
    let tau = 1386.0 / temperature;
    let (a, b) = (7.1 - pressure / 16.53, tau - 1.222);
    let (a_to_i, b_to_j) = (pow!(a, I), pow!(b, J));
    let sum: f64 = (0..34).map(|k| N[k] * f64::from(J[k]) * a_to_i[k] * b_to_j[k]).sum();
    R * temperature * tau * sum / b
}

fn main() {
    // The verification values in table 5 of the release.
    for (temperature, pressure, published) in
        [(300.0, 3.0, 115.331273), (300.0, 80.0, 184.142828), (500.0, 3.0, 975.542239)]
    {
        let enthalpy = enthalpy(temperature, pressure);
        println!("{temperature} K, {pressure} MPa: {enthalpy:.6} kJ/kg");
        assert!((enthalpy - published).abs() < 5e-7);
    }
}
