//! Runs the examples in the README and the manual.
//!
//! A `prolog` block that starts with `% name.lp` is that file, and `% name.lp, continued` adds to
//! it. In a `console` block, each `$ solus` line is run. The lines under it must appear in its
//! output in that order, where `...` stands for any text, and it must fail just if they show an error.

use crate::common::{Folder, Run, repository};
use rayon::prelude::*;
use std::fs;
use std::path::{Path, PathBuf};

/// They have tests of their own, so a `rust` block only has to be a part of one.
const RUST_EXAMPLES: [&str; 2] = ["pirate_car.rs", "tour.rs"];

fn is_in_an_example(code: &str) -> bool {
    let unindented = |text: &str| Vec::from_iter(text.lines().map(str::trim)).join("\n");
    RUST_EXAMPLES.iter().any(|name| {
        let example = fs::read_to_string(repository().join("crates/solus/examples").join(name));
        unindented(&example.unwrap()).contains(&unindented(code))
    })
}

fn pages() -> Vec<PathBuf> {
    let manual =
        fs::read_dir(repository().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    manual
        .filter(|path| path.extension().is_some_and(|e| e == "md"))
        .chain([repository().join("README.md")])
        .collect()
}

fn run_pipeline(folder: &Folder, line: &str) -> Run {
    let start = Run { status: Some(0), out: String::new(), err: String::new() };
    line.split(" | ").fold(start, |before, command| {
        command
            .split(' ')
            .filter(|word| word.starts_with("plugins/"))
            .for_each(|name| _ = folder.fetch(name));
        folder.pipe(&before.ok(), command.strip_prefix("solus ").unwrap())
    })
}

/// The number of commands that the page ran.
fn run_page(path: &Path) -> usize {
    let text = fs::read_to_string(path).unwrap();
    let folder = Folder::new();
    let mut commands = 0;
    for block in text.split("```").skip(1).step_by(2) {
        let (language, body) = block.split_once('\n').unwrap();
        let heading =
            body.lines().next().and_then(|line| line.strip_prefix("% ")).unwrap_or_default();
        match (language, heading.strip_suffix(", continued")) {
            ("prolog", Some(name)) => _ = folder.write(name, folder.read(name) + body),
            ("prolog", None) => {
                assert!(
                    heading.ends_with(".lp"),
                    "{path:?}: an example that no test runs:\n{body}"
                );
                folder.write(heading, body);
            }
            ("rust", _) => assert!(is_in_an_example(body), "{path:?}: no example has\n{body}"),
            ("console", _) => {
                for example in body.split("$ ").skip(1) {
                    let (line, expected) = example.split_once('\n').unwrap();
                    let run = run_pipeline(&folder, line);
                    let output = run.err.clone() + &run.out;
                    let mut rest = output.as_str();
                    assert_eq!(
                        run.status != Some(0),
                        expected.contains("error:"),
                        "{path:?}: {line}\n{}",
                        run.err
                    );
                    for fragment in
                        expected.lines().flat_map(|line| line.split("...")).map(str::trim)
                    {
                        let found = rest.split_once(fragment);
                        rest = found
                            .unwrap_or_else(|| {
                                panic!("{path:?}: {line}\nno `{fragment}` in:\n{rest}")
                            })
                            .1;
                    }
                    commands += 1;
                }
            }
            _ => {}
        }
    }
    commands
}

#[test]
fn the_examples_do_what_the_docs_say() {
    assert!(pages().par_iter().map(|page| run_page(page)).sum::<usize>() >= 15);
}

#[test]
fn every_link_leads_somewhere() {
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        let targets = text.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
        for target in targets.filter(|target| !target.contains("://")) {
            assert!(page.parent().unwrap().join(target).exists(), "{page:?} links to {target}");
        }
    }
}
