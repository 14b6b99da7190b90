//! Tells the crate whether it is optimised.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(optimized)");

    // An unoptimised build gains nothing by inlining a named constant's steps at each use, and takes
    // far longer.
    let flags = env::var("CARGO_ENCODED_RUSTFLAGS").unwrap_or_default();
    let by_flag = flags.split('\x1f').any(|flag| flag == "-O" || flag.contains("opt-level"));
    if by_flag || env::var("OPT_LEVEL").is_ok_and(|level| level != "0") {
        println!("cargo::rustc-cfg=optimized");
    }
}
