//! No value, panic or order of stack use depends on how `pow-runtime` is built.

use std::fs;
use std::path::Path;

use pow_tests::{Scratch, root};

const PROGRAM: &str = include_str!("programs/profiles.rs");

/// `opt-level` and `overflow-checks`.
type Settings = (u8, bool);

fn user(name: &str, runtime_folder: &Path, user: Settings, runtime: Settings) -> Scratch {
    let settings = |(level, checks)| format!("opt-level = {level}\noverflow-checks = {checks}");
    // A dependency from a registry is not incremental, and only then does rustc inline within it.
    let manifest = format!(
        "pow-runtime.path = '{}'\n[profile.dev]\n{}\n[profile.dev.package.pow-runtime]\nincremental = false\n{}",
        runtime_folder.display(),
        settings(user),
        settings(runtime)
    );
    Scratch::new(name, &manifest)
}

fn check(name: &str, runtime_folder: &Path, own: Settings, runtime: Settings) {
    let user = user(name, runtime_folder, own, runtime).file("src/main.rs", PROGRAM);
    let expected = if own.1 { "overflow panics" } else { "overflow wraps" };
    assert_eq!(user.cargo(&["run", "--quiet"]), expected, "{own:?} {runtime:?}");

    for power in ["pow!(16u8, N)", "pow!(16u8, [1, N])[1]"] {
        let source = format!(
            "use pow_runtime::pow; const N: u8 = 2; const X: u8 = {power}; fn main() {{ dbg!(X); }}"
        );
        let user = self::user(name, runtime_folder, own, runtime).file("src/main.rs", &source);
        let report = String::from_utf8(user.try_cargo(&["check"], &[]).stderr).unwrap();
        assert!(report.contains("overflow"), "{power} in const, {own:?} {runtime:?}: {report}");
    }
}

/// As in a game's dev profile, which optimises its dependencies.
#[test]
fn only_the_runtime_is_optimised() {
    check("game", &root().join("pow-runtime"), (0, true), (3, false));
}

#[test]
#[ignore = "builds the runtime again and again"]
fn every_mixture() {
    let settings = [(0, false), (0, true), (3, false), (3, true)];
    for (own, runtime) in settings.into_iter().flat_map(|own| settings.map(|it| (own, it))) {
        check("mixture", &root().join("pow-runtime"), own, runtime);
    }
}

/// As under Bazel.
#[test]
#[ignore = "builds the runtime again"]
fn without_the_build_script() {
    let root = root();
    let manifest = fs::read_to_string(root.join("pow-runtime/Cargo.toml")).unwrap();
    let manifest = manifest[..manifest.find("[dev-dependencies]").unwrap()].replace(
        "[package]",
        &format!(
            "[lib]\npath = '{}/pow-runtime/src/lib.rs'\n[package]\nbuild = false",
            root.display()
        ),
    );
    let workspace = fs::read_to_string(root.join("Cargo.toml")).unwrap();
    let workspace = workspace[workspace.find("[workspace.package]").unwrap()..]
        .replace("path = \"pow-", &format!("path = \"{}/pow-", root.display()));
    let copy = Scratch::new("scriptless", "").file("Cargo.toml", &(manifest + &workspace));
    for level in [0, 3] {
        check("unscripted", &copy.folder, (level, true), (3 - level, false));
    }
}
