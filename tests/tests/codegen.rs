//! What the optimiser makes of an expansion.

use std::collections::HashMap;
use std::fs;

use pow_chain::{Chain, Objective};
use pow_tests::Scratch;

/// Builds `source` at an optimisation level, and returns its LLVM module.
fn module(name: &str, source: &str, level: &str) -> String {
    let dependencies = format!("{}\nnum-traits = '0.2'", Scratch::RUNTIME);
    let scratch = Scratch::new(name, &dependencies).file("src/lib.rs", source);
    let path = scratch.folder.join("out.ll");
    let (emit, level) =
        (format!("--emit=llvm-ir={}", path.display()), format!("-Copt-level={level}"));
    // Pairing independent multiplications into one vector instruction would hide their number.
    scratch.cargo(&[
        "rustc",
        "--release",
        "--",
        &emit,
        &level,
        "-Ccodegen-units=1",
        "-Cno-vectorize-slp",
    ]);
    fs::read_to_string(path).unwrap()
}

/// The instructions of each function of that whose name starts with `f_`.
fn optimised(name: &str, source: &str, level: &str) -> HashMap<String, Vec<String>> {
    let module = module(name, source, level);
    let mut functions = HashMap::<_, Vec<_>>::new();
    for definition in module.split("\ndefine ").skip(1) {
        let header = definition.lines().next().unwrap();
        let Some(name) = header.split(['@', '(']).find(|part| part.starts_with("f_")) else {
            continue;
        };
        let lines = definition
            .lines()
            .take_while(|line| *line != "}")
            .filter(|line| line.starts_with("  "));
        functions.insert(name.to_owned(), lines.map(String::from).collect());
    }
    // rustc makes a function that equals another an alias of it.
    for line in module.lines().filter(|line| line.starts_with("@f_")) {
        let (alias, original) =
            (line[1..].split(' ').next().unwrap(), line.rsplit('@').next().unwrap());
        functions.insert(alias.to_owned(), functions[original].clone());
    }
    functions
}

/// A type with a larger product and a reciprocal, whose steps must be inlined too.
const COMPLEX: &str = "#[derive(Clone, Copy)] pub struct Complex(f64, f64);
    impl std::ops::Mul for Complex {
        type Output = Self;
        fn mul(self, b: Self) -> Self { Self(self.0 * b.0 - self.1 * b.1, self.0 * b.1 + self.1 * b.0) }
    }
    impl num_traits::Inv for Complex {
        type Output = Self;
        fn inv(self) -> Self {
            let norm = self.0 * self.0 + self.1 * self.1;
            Self(self.0 / norm, -self.1 / norm)
        }
    }
    #[unsafe(no_mangle)] pub fn f_complex(x: Complex) -> Complex { pow!(x, N_f64_255) }";

fn check(levels: &[&str]) {
    let exponents = || (2..=33).chain([127, 191, 255, 1000, 12_509, 65_131, 65_535]);
    let types = ["f64", "u64"];
    let mut source = "use pow_runtime::pow;".to_owned();
    for t in types {
        source += &format!("fn generic_{t}<const N: i32>(x: {t}) -> {t} {{ pow!(x, N) }}");
        for n in exponents() {
            source += &format!("const N_{t}_{n}: u16 = {n};");
            let forms = [
                ("literal", format!("pow!(x, {n})")),
                ("named", format!("pow!(x, N_{t}_{n})")),
                ("closure", format!("pow!(x, N_{t}_{n}, mul = |a, b| a * b)")),
                ("borrowed", format!("pow!(&x, N_{t}_{n})")),
                ("table", format!("pow!(x, [N_{t}_{n}, 1])[0]")),
                ("generic", format!("generic_{t}::<{n}>(x)")),
            ];
            for (form, body) in forms {
                source += &format!(
                    "#[unsafe(no_mangle)] pub fn f_{form}_{t}_{n}(x: {t}) -> {t} {{ {body} }}\n"
                );
            }
        }
    }

    source += COMPLEX;

    let is_reference = pow_tests::is_reference_compiler();
    for level in levels {
        let functions = optimised("codegen", &source, level);
        let complex = &functions["f_complex"];
        let calls = complex.iter().any(|line| line.contains("call "));
        assert!(!(is_reference && calls), "complex at {level}: {complex:#?}");
        for (t, n) in types.into_iter().flat_map(|t| exponents().map(move |n| (t, n))) {
            let length = Chain::find(&n.into(), Objective::Count).unwrap().length();
            for form in ["literal", "named", "generic", "closure", "borrowed", "table"] {
                // LLVM regroups these products of integers for the worse: long ones, and in Rust 1.85 short ones too.
                if matches!((form, t), ("closure" | "borrowed", "u64"))
                    && (n > 255 || !is_reference)
                {
                    continue;
                }
                let code = &functions[&format!("f_{form}_{t}_{n}")];
                let products = code.iter().filter(|line| line.contains("mul ")).count();
                let case = format!("{form} {t} {n} at {level}: {code:#?}");
                assert_eq!((products, code.len()), (length, length + 1), "{case}");
            }
        }
    }
}

#[test]
fn exactly_the_multiplications_of_the_chain_remain() {
    check(&["3"]);
}

#[test]
#[ignore = "takes twenty seconds"]
fn the_same_at_the_other_levels() {
    check(&["2", "s"]);
}

#[test]
fn a_plan_of_powf_leaves_no_trace() {
    let source = "use pow_runtime::powf;
        const T: [f64; 12] = [-1.5, -0.125, 0.0, -0.5, -0.25, -0.625, 0.875, 2.5, -1.625, 3.75, -2.0, 1.375];
        #[unsafe(no_mangle)] pub fn f_table(x: f64) -> f64 { powf!(x, T).iter().sum() }
        #[unsafe(no_mangle)] #[inline(never)] pub fn f_general(x: f64) -> f64 { powf!(x, 2.4) }
        #[unsafe(no_mangle)] pub fn f_twice(x: f64) -> f64 { f_general(x) + f_general(x) }";
    let functions = optimised("codegen-powf", source, "3");
    let count = |name: &str, text| functions[name].iter().filter(|it| it.contains(text)).count();
    assert_eq!(count("f_table", "@llvm.sqrt"), 4);
    if pow_tests::is_reference_compiler() {
        assert_eq!([count("f_table", " br "), count("f_general", " br i1")], [0, 1]);
        assert_eq!(count("f_twice", "call "), 1, "the general method has no effects");
    }
}

#[test]
#[cfg(target_arch = "x86_64")]
fn a_fixed_exponent_looks_up_in_vectors() {
    if !pow_tests::is_reference_compiler() {
        return;
    }
    for (float, kinds_of_series, lookups) in [("f32", 1, 2), ("f64", 4, 4)] {
        let source = format!(
            "pub fn f(it: &pow_runtime::FixedExponent<{float}>, x: &mut [{float}]) {{ it.pow_slice(x) }}"
        );
        let module = module("codegen-fixed", &source, "3");
        // Each lookup ends by putting a loaded value in the last lane.
        let ends_a_lookup =
            |line: &&str| line.contains("= insertelement <4 x double>") && line.ends_with(" 3");
        let found = module.lines().filter(ends_a_lookup).count();
        assert!(found >= kinds_of_series * lookups, "{float}: {found}");
        assert!(!module.contains("llvm.masked.gather"), "{float}");
        let has_registers = module.contains("vpermi2var.d.512");
        assert_eq!(has_registers, float == "f32");
    }
}

#[test]
#[cfg(target_arch = "x86_64")]
fn a_whole_exponent_is_vectorised_at_level_2() {
    let source = "pub fn f(x: &mut [f64], n: i32) { pow_runtime::pown_slice(x, n) }";
    let module = module("codegen-whole", source, "2");
    let products = module.matches("fmul <4 x double>").count();
    assert!(products > 40 || !pow_tests::is_reference_compiler(), "{products}");
}

#[test]
fn a_named_constant_copies_no_matrix() {
    let source = "use pow_runtime::pow;
        const N: i32 = 13;
        #[derive(Clone, Copy)] pub struct Matrix([f64; 16]);
        impl std::ops::Mul for &Matrix {
            type Output = Matrix;
            #[inline(never)]
            fn mul(self, b: Self) -> Matrix { Matrix(std::array::from_fn(|i| self.0[i] * b.0[15 - i])) }
        }
        impl std::ops::Mul for Matrix { type Output = Self; fn mul(self, b: Self) -> Self { &self * &b } }
        #[unsafe(no_mangle)] pub fn f_reference(m: &Matrix) -> Matrix { pow!(&m, N) }
        #[unsafe(no_mangle)] pub fn f_value(m: &Matrix) -> Matrix { pow!(*m, N) }
        #[unsafe(no_mangle)] pub fn f_closure(m: &Matrix) -> Matrix { pow!(&m, N, mul = |a, b| a * b) }
        #[unsafe(no_mangle)] pub fn f_five(m: &Matrix) -> Matrix { pow!(*m, N - 8) }
        #[unsafe(no_mangle)] pub fn f_table(m: &Matrix) -> [Matrix; 3] { pow!(*m, [3, 5, N]) }";
    let functions = optimised("codegen-matrix", source, "3");
    // A table's results are copied into their array.
    let expected = [
        ("f_reference", 5, 0),
        ("f_value", 5, 0),
        ("f_closure", 5, 0),
        ("f_five", 3, 0),
        ("f_table", 5, 3),
    ];
    for (name, products, copies) in expected {
        let code = &functions[name];
        let count = |text| code.iter().filter(|line| line.contains(text)).count();
        assert_eq!(count("ops..arith..Mul"), products, "{code:#?}");
        assert!(count("@llvm.mem") <= copies || !pow_tests::is_reference_compiler(), "{code:#?}");
    }
}
