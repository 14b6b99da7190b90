//! Slices in a user's crate, built in several ways.

use pow_tests::Scratch;

use crate::harness::Table;

/// A name, whether it has the feature `std`, its release profile and its flags.
const BUILDS: &[(&str, bool, &str, &str)] = &[
    ("by default", true, "", ""),
    ("`target-cpu=native`", true, "", "-Ctarget-cpu=native"),
    ("`opt-level = 2`", true, "opt-level = 2", ""),
    ("`opt-level = \"s\"`", true, "opt-level = 's'", ""),
    ("without `std`", false, "", ""),
    #[cfg(target_arch = "x86_64")]
    ("AVX2 alone", false, "", "-Ctarget-cpu=x86-64-v3"),
];

pub(crate) fn table(table: &mut Table) {
    for (i, &(name, has_std, profile, flags)) in BUILDS.iter().enumerate() {
        #[cfg(target_arch = "x86_64")]
        if flags.ends_with("v3") && !is_x86_feature_detected!("avx2") {
            continue;
        }
        let manifest = format!(
            "pow-runtime = {{ path = '$ROOT/pow-runtime', default-features = false, features = {:?} }}
            fastrand = {{ version = '2', default-features = false }}
            [profile.release]\n{profile}",
            &["std"][..usize::from(has_std)]
        );
        let scratch = Scratch::new("builds", &manifest)
            .with_target(&format!("builds-{i}"))
            .file("src/main.rs", include_str!("../builds/main.rs"))
            .file("src/harness.rs", include_str!("harness.rs"))
            .file("src/values.rs", include_str!("values.rs"));
        let arguments = ["run", "--quiet", "--release", "--", name, &table.is_timed.to_string()];
        table.relay(&scratch.cargo_with(&arguments, &[("RUSTFLAGS", flags)]));
    }
}
