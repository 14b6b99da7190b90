//! Crates that depend on this checkout as a user's would.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

/// The checkout under test.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().to_owned()
}

/// A crate of its own workspace under `target/scratch`.
pub struct Scratch {
    /// The folder with its manifest.
    pub folder: PathBuf,
    target: PathBuf,
}

impl Scratch {
    /// The dependency line of an ordinary user.
    pub const RUNTIME: &str = "pow-runtime = { path = '$ROOT/pow-runtime' }";

    /// `dependencies` ends the manifest, with `$ROOT` for the checkout.
    pub fn new(name: &str, dependencies: &str) -> Self {
        let root = root();
        let [folder, target] = [name, "target"].map(|name| root.join("target/scratch").join(name));
        let this = Self { folder, target };
        let dependencies = dependencies.replace("$ROOT", &root.to_string_lossy());
        let manifest = format!(
            "[workspace]\n[package]\nname = '{name}'\nedition = '2024'\n[dependencies]\n{dependencies}"
        );
        this.file("Cargo.toml", &manifest)
            .file("Cargo.lock", &fs::read_to_string(root.join("Cargo.lock")).unwrap())
    }

    /// Gives it another target folder than the usual one. Crates that share one take turns to build.
    pub fn with_target(self, name: &str) -> Self {
        Self { target: self.target.with_file_name(format!("target-{name}")), ..self }
    }

    /// Writes a file of the crate.
    pub fn file(self, path: &str, text: &str) -> Self {
        let path = self.folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        self
    }

    /// A path in its target folder.
    pub fn target(&self, path: &str) -> PathBuf {
        self.target.join(path)
    }

    /// Runs Cargo in the crate and returns its output. Panics if it fails.
    pub fn cargo(&self, arguments: &[&str]) -> String {
        self.cargo_with(arguments, &[])
    }

    /// The same, with more environment variables.
    pub fn cargo_with(&self, arguments: &[&str], variables: &[(&str, &str)]) -> String {
        let output = self.try_cargo(arguments, variables);
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    /// The same, where Cargo may fail.
    pub fn try_cargo(&self, arguments: &[&str], variables: &[(&str, &str)]) -> Output {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments).current_dir(&self.folder).env("CARGO_TARGET_DIR", self.target(""));
        cargo.env("CARGO_NET_OFFLINE", "true").envs(variables.iter().copied()).output().unwrap()
    }
}
