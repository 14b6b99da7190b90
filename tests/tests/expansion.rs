//! What `cargo expand` shows. `SNAPSHOTS=overwrite` rewrites the expected output.

use std::{env, fs};

use pow_tests::{Scratch, root};

/// Expands as cargo-expand does, and leaves out everything before the first function.
fn expand(name: &str, source: &str) -> String {
    let dependencies =
        format!("{}\npow-macros.path = '$ROOT/pow-macros'\nnum-bigint = '0.4'", Scratch::RUNTIME);
    // With this variable, Cargo would build the dependencies again for every other test.
    let (scratch, unstable) =
        (Scratch::new(name, &dependencies).with_target("unstable"), [("RUSTC_BOOTSTRAP", "1")]);
    let arguments = ["rustc", "--profile=check", "--", "-Zunpretty=expanded"];
    let mut file =
        syn::parse_file(&scratch.file("src/lib.rs", source).cargo_with(&arguments, &unstable))
            .unwrap();
    file.attrs.clear();
    file.items.retain(|item| matches!(item, syn::Item::Fn(_)));
    prettyplease::unparse(&file)
}

#[test]
fn snapshots() {
    let expanded = expand("snapshots", include_str!("expand/forms.rs"));
    let path = "tests/expand/forms.expanded.rs";
    if env::var("SNAPSHOTS").is_ok_and(|value| value == "overwrite") {
        fs::write(path, &expanded).unwrap();
    }
    assert_eq!(expanded, fs::read_to_string(path).unwrap());
}

#[test]
fn the_readme_shows_the_real_expansion() {
    let readme = include_str!("../../README.md");
    let block =
        |i: usize| readme.split("```rust\n").nth(i + 1).unwrap().split_once("```").unwrap().0;
    assert_eq!(expand("readme", block(0)), block(1));
}

#[test]
fn the_commented_expansions_are_the_real_ones() {
    let folder = root().join("pow-runtime/examples/expansions");
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = Vec::from_iter(files.filter(|path| !path.ends_with("main.rs")));
    assert!(files.len() >= 8);
    for path in files {
        let functions = expand("commented", &fs::read_to_string(&path).unwrap());
        let (call, expanded) =
            functions.split_at(functions.find("pub(crate) fn expanded").unwrap());
        assert_eq!(call.replace("fn call", "fn expanded"), expanded, "{path:?}");
    }
}

#[test]
fn a_256_bit_expansion_is_small() {
    let expanded =
        expand("large", "pub fn f(x: f64) -> f64 { pow_macros::pow!(x, (1 << 255) - 21) }");
    assert!(expanded.lines().count() < 120, "{expanded}");
}

#[test]
fn no_expansion_allows_a_lint() {
    assert!(!expand("strict", include_str!("ui/pass/strict.rs")).contains("allow"));
}

#[test]
fn the_usual_forms_are_short() {
    let limits = [
        ("f64", "pow!(x, -3)", 12),
        ("u64", "pow!(x, 13, mul = |a, b| a * b % 1_000_000_007_000_000_007)", 15),
        ("u64", "checked_pow!(x, 13)", 17),
        ("f64", "powf!(x, 1.5)", 29),
        ("f64", "pow!(x, N)", 16),
        ("f64", "pow!(&x, N)", 16),
    ];
    for (base, power, limit) in limits {
        let source = format!(
            "use pow_runtime::*; const N: i32 = 13; pub fn f(x: {base}) -> impl Sized {{ {power} }}"
        );
        let expanded = expand("short", &source);
        assert!(expanded.lines().count() <= limit, "{expanded}");
    }
}
