//! Tells the crate what its compiler has, and prepares the manual.
//!
//! A build without this script gives the same values, with no AVX-512 and no manual in the docs.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let minor = minor_version().unwrap_or(0);
    cfg("has_select_unpredictable", minor >= 88);
    cfg("has_avx512", minor >= 89);
    cfg("has_manual", manual().is_some());
}

fn cfg(name: &str, is_set: bool) {
    println!("cargo::rustc-check-cfg=cfg({name})");
    if is_set {
        println!("cargo::rustc-cfg={name}");
    }
}

/// A nightly compiler may be older than what its version stabilises.
fn minor_version() -> Option<u32> {
    let output = Command::new(env::var_os("RUSTC")?).arg("--version").output().ok()?;
    let version = String::from_utf8(output.stdout).ok()?;
    let minor: u32 = version.split('.').nth(1)?.parse().ok()?;
    Some(minor - u32::from(version.contains("nightly")))
}

/// Copies the manual's pages for rustdoc, with their links to its pages and their plots inline.
fn manual() -> Option<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR")?);
    let mut files = Vec::new();
    for entry in fs::read_dir("docs").ok()? {
        let name = entry.ok()?.file_name().into_string().ok()?;
        let text = fs::read_to_string(Path::new("docs").join(&name)).unwrap_or_default();
        files.push((name, text));
    }
    println!("cargo::rerun-if-changed=docs");
    for (name, page) in &files {
        let page = files.iter().fold(page.clone(), |page, (target, text)| {
            let link = match target.strip_suffix(".md") {
                Some(stem) => format!("](../{stem}/index.html"),
                None => format!("](<data:image/svg+xml,{}>", escape(text)),
            };
            page.replace(&format!("]({target}"), &link)
        });
        fs::write(out.join(name), page).ok()?;
    }
    Some(())
}

fn escape(svg: &str) -> String {
    svg.replace('%', "%25")
        .replace('#', "%23")
        .replace('<', "%3C")
        .replace('>', "%3E")
        .replace('\n', "")
}
