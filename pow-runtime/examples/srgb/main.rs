//! Mixes two colours as light mixes, which takes three constant powers for each channel.

mod transfer;

use pow_runtime::powf;

fn to_linear(channel: u8) -> f32 {
    transfer::decode(f32::from(channel) / 255.0, |x| powf!(x, 2.4))
}

fn from_linear(light: f32) -> u8 {
    (255.0 * transfer::encode(light, |x| powf!(x, 1 / 2.4))).round() as u8
}

fn mix(a: [u8; 3], b: [u8; 3]) -> [u8; 3] {
    [0, 1, 2].map(|i| from_linear((to_linear(a[i]) + to_linear(b[i])) / 2.0))
}

fn main() {
    assert!((0..=255).all(|channel| from_linear(to_linear(channel)) == channel));

    let yellow = mix([255, 0, 0], [0, 255, 0]);
    assert_eq!(yellow, [188, 188, 0]);
    println!("Red and green mix to {yellow:?}. Averaging the bytes would give a muddy 128.");
}
