//! No name in the user's scope changes a result or clashes.
#![expect(dead_code, non_camel_case_types, non_upper_case_globals)]

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use pow_tests::{Scratch, root};

macro_rules! beside {
    ($module:ident, $($name:ident)*; $item:ident) => {
        mod $module {
            $($item!($name);)*

            #[test]
            fn every_form() {
                use pow_runtime::{checked_pow, pow, saturating_pow};
                const N: i32 = 2;
                let add = u32::wrapping_add;
                let powers = [
                    checked_pow!(5u32, 2).unwrap(),
                    checked_pow!(5u32, N).unwrap(),
                    pow_macros::checked_pow!(5u32, 2).unwrap(),
                    saturating_pow!(5u32, [0, N])[1],
                    pow!(&5u32, N),
                    pow!(0.2, [0, 3, -2, N])[2] as f32 as u32,
                    pow!(&0.2, [1, -2])[1] as f32 as u32,
                    pow!(1, 25, mul = |p, q| p + q, square = |p| 2 * p, inv = |p| p, one = 0),
                    pow!(1, 23 + N, mul = |p, q| p + q),
                    pow!(1, 23 + N, mul = add),
                    pow!(1, (1 << 40) + 25, mul = add),
                    pow_macros::pow!(1, 25, mul = |p, q| p + q),
                ];
                assert_eq!(powers, [25; 12]);
            }
        }
    };
}

macro_rules! each_kind {
    ($($name:ident)*) => {
        macro_rules! constant { ($it:ident) => { const $it: u32 = 2; }; }
        macro_rules! global { ($it:ident) => { static $it: u32 = 2; }; }
        macro_rules! unit { ($it:ident) => { struct $it; }; }
        beside!(constants, $($name)*; constant);
        beside!(statics, $($name)*; global);
        beside!(unit_structs, $($name)*; unit);
    };
}

each_kind!(a b x power op next left program registers function mul square inv one t0 typed T F exponent_value Some None Option core ask);

/// Every word in the support code that follows `fn`, so that a new method is tried too.
fn method_names(folder: &Path, names: &mut BTreeSet<String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            method_names(&path, names);
            continue;
        }
        for rest in fs::read_to_string(path).unwrap().split(" fn ").skip(1) {
            names.insert(rest.chars().take_while(|&c| c.is_alphanumeric() || c == '_').collect());
        }
    }
}

#[test]
fn a_blanket_trait_answers_for_no_type() {
    let mut names = BTreeSet::from(["pow_ref", "finish", "checked_mul"].map(String::from));
    method_names(&root().join("pow-runtime/src/support"), &mut names);
    names.retain(|name| !name.is_empty() && !name.starts_with("__pow"));
    let methods = String::from_iter(names.iter().map(|name| format!("fn {name}(self) {{}}\n")));
    let source = format!(
        "{}\ntrait Everything: Sized {{ {methods} }}\nimpl<T> Everything for T {{}}",
        include_str!("programs/every_method.rs")
    );
    let user = Scratch::new("blanket", &format!("{}\nnum-bigint = '0.4'", Scratch::RUNTIME));
    assert_eq!(user.file("src/main.rs", &source).cargo(&["run", "--quiet"]), "done");
}
