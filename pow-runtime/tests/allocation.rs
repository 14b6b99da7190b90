//! Only what needs the feature `alloc` allocates.

use pow_runtime::{FixedExponent, Modulus, checked_pow, pow, pow_limbs_with, pow_mod, powi_slice};

#[test]
fn nothing_else_allocates() {
    let counts = allocation_counter::measure(|| {
        let (mut floats, mut bases) = ([0.0; 200], [3u32; 200]);
        FixedExponent::new(0.5).unwrap().pow_into(&[4.0; 200], &mut floats);
        powi_slice(&mut floats, -3);
        Modulus::new(1000).pow_slice(&mut bases, 7);
        let windows = pow_limbs_with(&3, &[7], || 1, |a, b| a * b % 1000);
        let powers = [
            bases[0],
            windows,
            pow_mod(3, 7, 1000),
            pow(3, 7) % 1000,
            checked_pow(3, 7).unwrap() % 1000,
        ];
        assert_eq!((floats[0], powers), (0.125, [187; 5]));
    });
    assert_eq!(counts.count_total, 0);
}
