//! The bundled styles and models, the docs and derived sketches all agree with `asp/tags.lp`.

use crate::support::*;
use std::collections::BTreeSet;

type Tags = BTreeSet<String>;

/// The pieces of a text between the separators that no parentheses enclose, up to a `)` too many.
fn split(text: &str, separator: char) -> Vec<String> {
    let mut pieces = vec![String::new()];
    let mut depth = 0;
    for letter in text.chars() {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        match depth {
            ..0 => break,
            0 if letter == separator => pieces.push(String::new()),
            _ => pieces.last_mut().unwrap().push(letter),
        }
    }
    pieces
}

/// The words in one argument of a predicate, wherever the programs of a folder use it.
fn words(folder: &str, predicate: &str, argument: usize) -> Tags {
    let programs = solus_bundled::files(folder).filter(|file| file.extension == "lp");
    let lines = programs.flat_map(|file| file.text.lines());
    let code: String = lines.map(|line| format!(" {}", line.split('%').next().unwrap())).collect();
    let mut found = Tags::new();
    for call in code.split(&format!(" {predicate}(")).skip(1) {
        for tuple in split(call, ';') {
            let Some(term) = split(&tuple, ',').into_iter().nth(argument) else { continue };
            let words = term.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
            found.extend(
                words.filter(|word| word.starts_with(char::is_lowercase)).map(String::from),
            );
        }
    }
    found
}

fn declared() -> Tags {
    words("asp", "styleTag", 0)
}

#[test]
fn the_declared_tags_are_those_that_models_give_and_styles_act_on() {
    let targets = [("styleColor", 0), ("styleRemove", 0), ("styleReplace", 0), ("styleAdd", 2)];
    let targets = targets.into_iter().chain([("stylePalette", 0), ("styleSurface", 0)]);
    let targets: Tags =
        targets.flat_map(|(name, argument)| words("styles", name, argument)).collect();
    let given_and_used = &words("models", "tag", 1) & &targets;
    assert_eq!(&declared() - &given_and_used, Tags::new());
    assert!(words("asp", "evidentTag", 1).is_subset(&declared()));
}

#[test]
fn the_docs_list_the_declared_tags() {
    let docs = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs");
    for page in ["language.md", "rules.md"] {
        let text = std::fs::read_to_string(docs.join(page)).unwrap().replace(['\r', '\n'], " ");
        let quoted =
            |sentence: &str| sentence.split('`').skip(1).step_by(2).map(String::from).collect();
        assert!(text.split(". ").map(quoted).any(|tags: Tags| tags == declared()), "{page}");
    }
}

#[test]
fn a_volume_gets_one_style_tag_from_its_handle_or_else_from_its_form() {
    let style_tags = |rules: &str| {
        let (sketch, _) = load(&on_lot(rules)).unwrap().derive(1).unwrap().sketch().unwrap();
        Vec::from_iter(&Tags::from_iter(sketch.groups[0].tags.clone()) & &declared())
    };
    for tag in declared() {
        let handle = format!("My_{tag}");
        let rules = format!("L -> Roof; Roof -> extrude(5) {handle}; {handle} -> fill()");
        assert_eq!(style_tags(&rules), [tag]);
    }
    for (operations, tag) in [
        ("color(\"trans_red\") insert_cone(1, 1, 8)", "glass"),
        ("insert_cone(1, 1, 8)", "roof"),
        ("fill()", "ground"),
        ("extrude(5) fill()", "wall"),
    ] {
        assert_eq!(style_tags(&format!("L -> {operations}")), [tag]);
    }
}
