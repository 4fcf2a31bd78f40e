//! Splits the text of a model into the files that it holds: one for an `.ldr`, many for an `.mpd`.

use super::lines::{Culling, FARTHEST, Line, file_name, parse_line, parse_title};
use solus_base::{Place, Problem};
use std::collections::HashMap;

/// A model, a submodel, or a part that comes with them.
#[derive(Default)]
pub(super) struct Section {
    /// What others include it by. It is empty if no `0 FILE` begins it.
    pub name: String,
    pub lines: Vec<Line>,
    /// The number of each of those lines in the text, from 1.
    pub numbers: Vec<usize>,
    /// Whether its header says that it is a part, or a bit of one.
    pub is_declared_part: bool,
    has_begun: bool,
    culling: Culling,
    /// How many lines there were when each of MLCad's buffers was stored.
    buffers: HashMap<String, usize>,
}

impl Section {
    pub fn has_faces(&self) -> bool {
        self.lines.iter().any(|line| matches!(line, Line::Face { .. }))
    }

    pub fn includes(&self) -> impl Iterator<Item = &str> {
        self.lines.iter().filter_map(|line| match line {
            Line::Include { name, .. } => Some(name.as_str()),
            _ => None,
        })
    }

    fn push(&mut self, line: Option<Line>, number: usize) {
        self.numbers.extend(line.as_ref().map(|_| number));
        self.lines.extend(line);
    }

    /// Takes in a line that is not blank, or says what is wrong with it.
    fn add(&mut self, words: &[&str], text: &str, number: usize) -> Result<(), Problem> {
        if !std::mem::replace(&mut self.has_begun, true) {
            self.push(parse_title(text), number);
        }
        match *words {
            ["0", "!LDRAW_ORG" | "LDRAW_ORG" | "Unofficial", kind, ..] => {
                let kind = kind.to_lowercase();
                self.is_declared_part |= kind.ends_with("part") || kind.ends_with("primitive");
            }
            // What comes between these two is shown for a step, and is no part of the model.
            ["0", "BUFEXCHG", buffer, "STORE"] => {
                self.buffers.insert(buffer.to_owned(), self.lines.len());
            }
            ["0", "BUFEXCHG", buffer, "RETRIEVE"] => {
                let kept = self.buffers.get(buffer).copied().unwrap_or(self.lines.len());
                self.lines.truncate(kept);
                self.numbers.truncate(kept);
            }
            ["0", "MLCAD", "HIDE", ref hidden @ ..] if hidden.first() == Some(&"1") => {
                self.add(hidden, &hidden.join(" "), number)?;
            }
            ["0" | "1" | "2" | "3" | "4" | "5", ..] => {
                let line = parse_line(text, &mut self.culling);
                let names_a_file =
                    matches!(&line, Some(Line::Include { name, .. }) if !name.is_empty());
                if words[0] == "1" && !names_a_file {
                    return Err(Problem::new("this line places no part").hint(format!(
                        "expected 1, a colour, twelve numbers below {FARTHEST} such as -0.5, and a file name"
                    )));
                }
                self.push(line, number);
            }
            _ => {
                return Err(Problem::new("this is not a line of LDraw")
                    .hint("each line starts with a digit from 0 to 5, and a comment with 0"));
            }
        }
        Ok(())
    }
}

/// The sections of a text, of which there is at least one. The first is the model itself.
pub(super) fn split(file: &str, text: &str) -> Result<Vec<Section>, Problem> {
    let mut sections = vec![Section::default()];
    let mut is_open = true;
    // Old DOS editors end a file with this mark.
    for (number, line) in (1..).zip(text.trim_end_matches(['\u{1a}', '\n']).lines()) {
        let words: Vec<&str> = line.trim_start_matches('\u{feff}').split_whitespace().collect();
        match (&words[..], sections.last_mut()) {
            (["0", "FILE", name @ ..], _) if !name.is_empty() => {
                sections.push(Section { name: file_name(name), ..Section::default() });
                is_open = true;
            }
            (["0", "NOFILE" | "!DATA", ..], _) => is_open = false,
            ([_, ..], Some(section)) if is_open => section
                .add(&words, line, number)
                .map_err(|problem| problem.at(Place::in_text(file, text, number, 0)))?,
            _ => {}
        }
    }
    if sections.len() > 1 && sections[0].includes().next().is_none() {
        sections.remove(0);
    }
    Ok(sections)
}
