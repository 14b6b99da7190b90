//! Crates that depend on this one in less usual ways.

use std::env::consts::EXE_SUFFIX;
use std::fs;

use pow_tests::Scratch;

#[test]
fn renamed_and_re_exported() {
    let library = "pub use renamed::pow;
        #[macro_export] macro_rules! sum { ($x:expr, $n:expr) => { $crate::pow!($x, $n) + $crate::pow!($x, -1) } }";
    Scratch::new("middle", "renamed = { package = 'pow-runtime', path = '$ROOT/pow-runtime' }")
        .file("src/lib.rs", library);
    let main = r#"const N: u8 = 0; fn main() { print!("{:?}", [middle::sum!(1.0 + 1.0, 3), middle::sum!(2.0, N)]); }"#;
    let user =
        Scratch::new("indirect", "middle = { path = '../middle' }").file("src/main.rs", main);
    assert_eq!(user.cargo(&["run"]), "[8.5, 1.5]");
}

/// A static library that needed an allocator, or linked std, would not build.
#[test]
#[ignore = "builds the runtime again"]
fn no_std_without_an_allocator() {
    let library = "#![no_std]
        const N: i32 = -3;
        #[panic_handler] fn panic(_: &core::panic::PanicInfo) -> ! { loop {} }
        #[unsafe(no_mangle)] extern \"C\" fn f(x: f64, n: u64) -> f64 {
            pow_runtime::pow!(x, [13, N])[1] + pow_runtime::pow(x, pow_runtime::pow_mod(n, n, 7))
        }";
    let manifest = "pow-runtime = { path = '$ROOT/pow-runtime', default-features = false, features = ['macros'] }
        [lib]\ncrate-type = ['staticlib']\n[profile.dev]\npanic = 'abort'";
    let scratch = Scratch::new("bare", manifest).file("src/lib.rs", library);
    scratch.cargo(&["build"]);

    // The limit that the manual states for an older edition, and its remedy.
    let manifest = fs::read_to_string(scratch.folder.join("Cargo.toml")).unwrap();
    let with_resolver =
        |n: u8| manifest.replace("[workspace]", &format!("[workspace]\nresolver = '{n}'"));
    let scratch = scratch.file("Cargo.toml", &with_resolver(1));
    let report = scratch.try_cargo(&["build"], &[]).stderr;
    assert!(String::from_utf8_lossy(&report).contains("no global memory allocator"));
    scratch.file("Cargo.toml", &with_resolver(2)).cargo(&["build"]);
}

#[test]
#[ignore = "builds the runtime again"]
fn a_fixed_exponent_needs_no_feature() {
    let library = "#![no_std]
        #[panic_handler] fn panic(_: &core::panic::PanicInfo) -> ! { loop {} }
        #[unsafe(no_mangle)] extern \"C\" fn f(x: &mut [f32; 64], c: f32) {
            pow_runtime::powf_slice(x, c); pow_runtime::FixedExponent::new(c).unwrap().pow_slice(x)
        }";
    let manifest = "pow-runtime = { path = '$ROOT/pow-runtime', default-features = false }
        [lib]\ncrate-type = ['staticlib']\n[profile.dev]\npanic = 'abort'";
    Scratch::new("featureless", manifest).file("src/lib.rs", library).cargo(&["build"]);
}

/// With std linked, its panic handler would clash with this one.
#[test]
#[ignore = "builds the runtime again"]
fn no_std_on_the_default_features() {
    let library = "#![no_std]
        use core::alloc::{GlobalAlloc, Layout};
        struct Full;
        unsafe impl GlobalAlloc for Full {
            unsafe fn alloc(&self, _: Layout) -> *mut u8 { core::ptr::null_mut() }
            unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
        }
        #[global_allocator] static HEAP: Full = Full;
        #[panic_handler] fn panic(_: &core::panic::PanicInfo) -> ! { loop {} }
        #[unsafe(no_mangle)] extern \"C\" fn f(x: &mut [f64; 64]) { pow_runtime::powi_slice(x, 13) }";
    let manifest = format!(
        "{}\n[lib]\ncrate-type = ['staticlib']\n[profile.dev]\npanic = 'abort'",
        Scratch::RUNTIME
    );
    let scratch = Scratch::new("hosted", &manifest).file("src/lib.rs", library);
    scratch.cargo(&["build"]);
    if cfg!(all(target_arch = "x86_64", target_os = "linux")) {
        let archive = fs::read(scratch.target("debug/libhosted.a")).unwrap();
        assert!(archive.windows(8).any(|name| name == b"has_avx2"), "slices detect the CPU");
    }
}

/// What Cargo says of a `no_std` crate that raises an `f32`, and has this many private `traits` with `sqrt`.
fn without_std(traits: usize, exponent: &str) -> String {
    let manifest = "pow-runtime = { path = '$ROOT/pow-runtime', default-features = false, features = ['macros'] }";
    let own = |i| {
        format!(
            "trait Own{i}: Sized {{ fn sqrt(self) -> Self {{ self }} }} impl Own{i} for f32 {{}}"
        )
    };
    let source = format!(
        "#![no_std] #![deny(warnings)] {}
        pub const GAMMA: f32 = 2.4; pub const HALF: f64 = 0.5;
        pub fn f(x: f32) -> impl Sized {{ pow_runtime::powf!(x, {exponent}) }}",
        String::from_iter((0..traits).map(own))
    );
    let scratch = Scratch::new("without-std", manifest).file("src/lib.rs", &source);
    String::from_utf8(scratch.try_cargo(&["build", "--quiet"], &[]).stderr).unwrap()
}

#[test]
#[ignore = "builds the runtime again"]
fn without_std_only_an_exponent_that_needs_sqrt_asks_for_it() {
    for exponent in ["2.4", "GAMMA", "1 / 16", "-3", "-100.5", "[2, -1 / 3, 78.84]", "[GAMMA, 1e6]"]
    {
        assert_eq!(without_std(0, exponent), "", "{exponent}");
    }
    for exponent in ["1.5", "HALF", "-5 / 8", "[2.4, 0.75]"] {
        let report = without_std(0, exponent);
        assert!(
            report.contains("`libm`") && report.contains("to 1 previous error"),
            "{exponent}: {report}"
        );
        assert_eq!(without_std(1, exponent), "", "{exponent}");
    }
    assert!(without_std(2, "1.5").contains("multiple applicable items"));
    assert!(without_std(1, "2.4").contains("never used"));
}

#[test]
fn features_bring_only_their_own_dependencies() {
    let crates = |name, features| {
        let manifest = format!("pow-runtime = {{ path = '$ROOT/pow-runtime', {features} }}");
        let tree = Scratch::new(name, &manifest).file("src/lib.rs", "").cargo(&[
            "tree",
            "--prefix=none",
            "--edges=normal",
        ]);
        let mut crates: Vec<_> =
            tree.lines().skip(1).map(|line| line.split(' ').next().unwrap()).collect();
        crates.sort_unstable();
        crates.dedup();
        crates.join(" ")
    };
    assert_eq!(crates("fewest", "default-features = false"), "num-traits pow-runtime");
    let default = "num-traits pow-chain pow-macros pow-runtime proc-macro2 quote syn unicode-ident";
    let on_x86 =
        if cfg!(any(target_arch = "x86", target_arch = "x86_64")) { "cpufeatures " } else { "" };
    assert_eq!(crates("usual", "default-features = true"), format!("{on_x86}{default}"));
}

#[test]
#[ignore = "builds the runtime again"]
fn only_a_plan_puts_the_table_in_a_binary() {
    let table = include_bytes!("../../pow-chain/data/count.bin");
    let sample = &table[table.len() / 2..][..32];
    for (name, power, expected) in [
        ("unplanned", "pow!(n, N) + pow!(n, 13) + pow(n, n)", false),
        ("planned", "Plan::new(n).apply(&n)", true),
    ] {
        let main = format!(
            "use pow_runtime::*; const N: u8 = 15; fn main() {{ let n = std::env::args().count() as u64; dbg!({power}); }}"
        );
        let scratch = Scratch::new(name, Scratch::RUNTIME).file("src/main.rs", &main);
        for (profile, folder) in [("dev", "debug"), ("release", "release")] {
            scratch.cargo(&["build", "--profile", profile]);
            let binary = fs::read(scratch.target(&format!("{folder}/{name}{EXE_SUFFIX}"))).unwrap();
            assert_eq!(
                binary.windows(sample.len()).any(|bytes| bytes == sample),
                expected,
                "{name} {profile}"
            );
        }
    }
}

/// This would overflow rustc's stack as one `let` for each step.
#[test]
#[ignore = "takes ten seconds"]
fn a_very_long_chain_compiles() {
    let main = format!(
        r#"fn main() {{ print!("{{}}", pow_runtime::pow!(1u32, 16_001, mul = u32::wrapping_add, chain = "v1:{}")); }}"#,
        "m0".repeat(16_000)
    );
    assert_eq!(
        Scratch::new("long", Scratch::RUNTIME).file("src/main.rs", &main).cargo(&["run"]),
        "16001"
    );
}

#[test]
#[ignore = "builds the runtime again"]
fn no_warning_under_pedantic_clippy() {
    let scratch = Scratch::new("pedantic", Scratch::RUNTIME)
        .file("src/main.rs", include_str!("ui/pass/strict.rs"));
    scratch.cargo(&["clippy", "--", "-Dwarnings", "-Dclippy::pedantic"]);
}
