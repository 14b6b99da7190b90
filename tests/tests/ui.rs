//! Every error, and programs that must compile. `TRYBUILD=overwrite` rewrites the expected errors.

use std::collections::BTreeSet;
use std::fs;

use pow_tests::Scratch;

#[test]
#[ignore = "builds every dependency again"]
fn wording() {
    let cases = trybuild::TestCases::new();
    cases.pass("tests/ui/pass/*.rs");
    if pow_tests::is_reference_compiler() {
        cases.compile_fail("tests/ui/fail/*.rs");
    }
}

/// The lines of `file` that the errors in a report point at.
fn refused_lines<'a>(report: &'a str, file: &str) -> BTreeSet<&'a str> {
    let line = |error: &'a str| error.split(file).nth(1)?.split(':').nth(1);
    report.split("error").skip(1).filter_map(line).collect()
}

#[test]
fn every_compiler_refuses_the_same_lines() {
    let dependencies = format!(
        "{}\nnum-bigint = '0.4'\npow-macros.path = '$ROOT/pow-macros'\npow-tests.path = '$ROOT/tests'",
        Scratch::RUNTIME
    );
    for entry in fs::read_dir("tests/ui/fail").unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "stderr") {
            continue;
        }
        let [source, expected] =
            ["rs", "stderr"].map(|it| fs::read_to_string(path.with_extension(it)).unwrap());
        let scratch = Scratch::new("refused", &dependencies).file("src/main.rs", &source);
        let report =
            String::from_utf8(scratch.try_cargo(&["build", "--quiet"], &[]).stderr).unwrap();
        let expected = refused_lines(&expected, path.file_name().unwrap().to_str().unwrap());
        assert!(!expected.is_empty(), "{path:?}");
        assert_eq!(refused_lines(&report, "src/main.rs"), expected, "{path:?}\n{report}");
    }
}
