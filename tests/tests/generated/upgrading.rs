//! The table of exceptions in `docs/upgrading.md`. A row excuses a change only for the releases that it names.

use std::collections::BTreeSet;
use std::fs;

use pow_tests::root;

/// How a row starts, and whether a call is of its kind.
pub(crate) type Kind<Call> = (&'static str, fn(&Call) -> bool);

/// The table's rows, each from the start of its first cell.
pub(crate) fn rows() -> Vec<String> {
    let page = fs::read_to_string(root().join("docs/upgrading.md")).unwrap();
    page.lines().filter_map(|line| line.strip_prefix("| ")).skip(1).map(String::from).collect()
}

/// The rows for some kinds of call.
pub(crate) struct Exceptions<Call: 'static> {
    kinds: &'static [Kind<Call>],
    /// Each as the start of a row, and a release that the row names.
    listed: BTreeSet<(&'static str, String)>,
    used: BTreeSet<(&'static str, String)>,
}

impl<Call> Exceptions<Call> {
    pub(crate) fn read(kinds: &'static [Kind<Call>]) -> Self {
        let (rows, mut listed) = (rows(), BTreeSet::new());
        for &(start, _) in kinds {
            let row = rows.iter().find(|row| row.starts_with(start));
            let releases = row.expect(start).split(" | ").nth(1).unwrap();
            listed.extend(releases.split(", ").map(|commit| (start, commit.to_owned())));
        }
        Self { kinds, listed, used: BTreeSet::new() }
    }

    pub(crate) fn excuse(&mut self, call: &Call, commit: &str) -> bool {
        let rows = self.kinds.iter().filter(|(_, is_of_kind)| is_of_kind(call));
        let mut rows = rows.map(|&(start, _)| (start, commit.to_owned()));
        let row = rows.find(|row| self.listed.contains(row));
        self.used.extend(row.clone());
        row.is_some()
    }

    pub(crate) fn assert_all_used(&self) {
        assert_eq!(self.used, self.listed, "each exception is still needed");
    }
}
