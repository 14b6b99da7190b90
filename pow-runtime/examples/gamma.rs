//! Applies a gamma from the command line to an image, on several threads that share one `FixedExponent`.

use std::process::ExitCode;
use std::time::Instant;
use std::{env, thread};

use pow_runtime::FixedExponent;

fn adjust(pixels: &mut [f32], gamma: &FixedExponent<f32>) {
    thread::scope(|scope| {
        for band in pixels.chunks_mut(1 << 20) {
            scope.spawn(|| gamma.pow_slice(band));
        }
    });
}

fn main() -> ExitCode {
    let exponent = env::args().nth(1).map_or(Ok(2.2), |text| text.parse()).unwrap_or(f32::NAN);
    let Some(gamma) = FixedExponent::new(exponent) else {
        eprintln!("give a gamma of up to 65,535 in size, such as 2.2");
        return ExitCode::FAILURE;
    };

    // Each row runs from black to four times white, as an HDR image may.
    let image = Vec::from_iter((0..1920 * 1080).map(|i| (i % 1920) as f32 / 480.0));
    let (mut adjusted, start) = (image.clone(), Instant::now());
    adjust(&mut adjusted, &gamma);
    let time = start.elapsed();

    let ulps = |(x, ours): (&f32, &f32)| x.powf(exponent).to_bits().abs_diff(ours.to_bits());
    let worst = image.iter().zip(&adjusted).map(ulps).max().unwrap_or(0);
    assert!(worst <= 1);
    println!("{} pixels took {time:.1?}, and are within {worst} ulp of `powf`.", image.len());
    ExitCode::SUCCESS
}
