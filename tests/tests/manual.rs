//! The manual's links and figures. Its samples are doctests.

use std::fs;
use std::path::{Path, PathBuf};

use pow_tests::root;
use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

fn pages() -> Vec<PathBuf> {
    let docs = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let others = [
        "README.md",
        "CHANGELOG.md",
        "pow-chain/README.md",
        "pow-macros/README.md",
        "pow-runtime/README.md",
    ];
    docs.filter(|path| path.extension().unwrap() == "md")
        .chain(others.map(|it| root().join(it)))
        .collect()
}

fn events(page: &Path) -> Vec<Event<'static>> {
    let text = fs::read_to_string(page).unwrap();
    Parser::new_ext(&text, Options::ENABLE_TABLES).map(Event::into_static).collect()
}

/// As GitHub and rustdoc make them.
fn anchors(page: &Path) -> Vec<String> {
    let (mut anchors, mut heading) = (Vec::new(), String::new());
    for event in events(page) {
        match event {
            Event::Start(Tag::Heading { .. }) => heading.clear(),
            Event::Text(text) | Event::Code(text) => heading += &text,
            Event::End(TagEnd::Heading(_)) => {
                heading.retain(|c| c.is_alphanumeric() || " -_".contains(c));
                anchors.push(heading.to_lowercase().replace(' ', "-"));
            }
            _ => {}
        }
    }
    anchors
}

#[test]
fn every_link_and_anchor_resolves() {
    let (mut links, mut broken) = (0, Vec::new());
    for page in pages() {
        for event in events(&page) {
            let Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) = event
            else {
                continue;
            };
            let (file, anchor) = dest_url.split_once('#').unwrap_or((&dest_url, ""));
            let target = match file.split_once("/pow_runtime/manual/") {
                Some((_, name)) if !name.is_empty() => {
                    root().join("docs").join(name.replace('/', ".md"))
                }
                _ if file.starts_with("https:") => continue,
                _ if file.is_empty() => page.clone(),
                _ => page.with_file_name(file),
            };
            links += 1;
            if !target.exists()
                || !anchor.is_empty() && !anchors(&target).iter().any(|it| it == anchor)
            {
                broken.push(format!("{}: {dest_url}", page.display()));
            }
        }
    }
    assert!(links > 50 && broken.is_empty(), "{broken:#?}");
}

#[test]
fn every_page_with_a_sample_is_a_doctest() {
    let doctests =
        [include_str!("../src/lib.rs"), include_str!("../ecosystem/src/lib.rs")].concat();
    let is_sample = |event: &Event| matches!(event, Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(language))) if language.starts_with("rust"));
    for page in pages().iter().filter(|page| events(page).iter().any(is_sample)) {
        let path = page.strip_prefix(root()).unwrap().to_str().unwrap().replace('\\', "/");
        assert!(doctests.contains(&format!("../{path}\"")), "{path}");
    }
}

/// A speed in the README is a link whose title is the label of a range in `results.md`.
#[test]
fn the_readme_s_figures_are_those_of_the_results() {
    let (readme, results) =
        (include_str!("../../README.md"), include_str!("../../docs/results.md"));
    let events = events(&root().join("README.md"));
    let mut figures = 0;
    for pair in events.windows(2) {
        let [Event::Start(Tag::Link { title, .. }), Event::Text(figure)] = pair else { continue };
        if !title.is_empty() {
            let row = results.lines().find(|row| row.starts_with(&format!("| [{title}]")));
            assert!(
                row.is_some_and(|row| row.ends_with(&format!("| {figure} |"))),
                "{title}: {figure}"
            );
            figures += 1;
        }
    }
    assert!(figures >= 5);
    assert_eq!(readme.matches("x to ").count(), figures, "a figure has no title");
}
