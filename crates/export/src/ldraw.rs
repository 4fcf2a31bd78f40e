//! The LDraw file format.

use crate::steps::Plan;
use crate::text::{decimal, identifiers, one_line};
use solus_bricks::{Build, Piece};

/// The build as an LDraw model, in steps that a person can follow. Comments say where a
/// sub-assembly starts and how it goes on. `file_name` goes into the header.
pub fn ldraw(build: &Build, file_name: &str) -> String {
    let plan = Plan::of(build);
    let mut lines = header(&build.title, file_name);
    for step in &plan.steps {
        // Putting a sub-assembly in place adds no part, so it ends the step before.
        if !step.adds {
            lines.pop();
        }
        lines.extend(step.note.iter().map(|note| format!("0 // {}", one_line(note))));
        let added = plan.order[step.focus.clone()].iter().filter(|_| step.adds);
        lines.extend(added.map(|&piece| part_line(&build.pieces[piece])));
        lines.push("0 STEP".to_owned());
    }
    lines.join("\r\n") + "\r\n"
}

/// The build as a multi-part LDraw file, with a submodel for each group. The submodels come in the
/// order that they are begun, and each has its share of the steps of [`ldraw`].
pub fn mpd(build: &Build, file_name: &str) -> String {
    let plan = Plan::of(build);
    let mut groups: Vec<(usize, Vec<String>)> = Vec::new();
    let mut place_of = std::collections::HashMap::new();
    for step in plan.steps.iter().filter(|step| step.adds) {
        let mut touched = std::collections::BTreeSet::new();
        for piece in plan.order[step.focus.clone()].iter().map(|&piece| &build.pieces[piece]) {
            let at = *place_of.entry(piece.group).or_insert_with(|| {
                groups.push((piece.group, Vec::new()));
                groups.len() - 1
            });
            groups[at].1.push(part_line(piece));
            touched.insert(at);
        }
        touched.into_iter().for_each(|at| groups[at].1.push("0 STEP".to_owned()));
    }
    let titles: Vec<&str> = groups
        .iter()
        .map(|(group, _)| build.groups.get(*group).map_or("", String::as_str))
        .collect();
    // The prefix keeps a submodel from being taken for the main model, or for a part.
    let main = one_line(file_name);
    let stem =
        &identifiers([main.rsplit_once('.').map_or(&main[..], |(stem, _)| stem)].into_iter())[0];
    let names: Vec<String> = identifiers(titles.iter().copied())
        .iter()
        .map(|name| format!("{stem}-{name}.ldr"))
        .collect();

    let file = |title: &str, name: &str, body: Vec<String>| {
        [vec![format!("0 FILE {name}")], header(title, name), body, vec!["0 NOFILE".to_owned()]]
            .concat()
    };
    let uses = names
        .iter()
        .flat_map(|name| [format!("1 16 0 0 0 1 0 0 0 1 0 0 0 1 {name}"), "0 STEP".to_owned()]);
    let mut lines = file(&build.title, &main, uses.collect());
    for (((_, body), title), name) in groups.into_iter().zip(titles).zip(&names) {
        lines.extend(file(title, name, body));
    }
    lines.join("\r\n") + "\r\n"
}

fn header(text: &str, file_name: &str) -> Vec<String> {
    vec![
        format!("0 {}", title(text)),
        format!("0 Name: {}", one_line(file_name)),
        "0 Author: Solus".to_owned(),
        "0 !LDRAW_ORG Unofficial_Model".to_owned(),
        String::new(),
    ]
}

fn part_line(piece: &Piece) -> String {
    let numbers = piece.pose.origin.iter().chain(piece.pose.rotation.as_flattened());
    let numbers: Vec<String> = numbers.copied().map(decimal).collect();
    format!("1 {} {} {}.dat", piece.colour.code(), numbers.join(" "), piece.part)
}

/// A title that no reader takes for a command. Commands start with a mark or a word in capitals
/// (`STEP`, `FILE`, `!COLOUR`), or are a word and a colon (`Name:`).
fn title(text: &str) -> String {
    let text = one_line(text);
    let first = text.split(' ').next().unwrap_or_default();
    let plain = first.starts_with(char::is_alphanumeric)
        && first.contains(char::is_lowercase)
        && !first.ends_with(':');
    if plain { text } else { format!("Model {text}").trim_end().to_owned() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_title_cannot_become_a_command() {
        assert_eq!(title("FILE x\r\n1 4 0"), "Model FILE x 1 4 0");
        assert_eq!(title("!COLOUR"), "Model !COLOUR");
        assert_eq!(title("car (pirate)"), "car (pirate)");
    }
}
