//! The LDraw file format.

use crate::steps::steps;
use solus_bricks::{Build, Piece};

/// The build as an LDraw model with build steps. `file_name` goes into its header.
pub fn ldraw(build: &Build, file_name: &str) -> String {
    let mut lines = vec![
        format!("0 {}", title(&build.title)),
        format!("0 Name: {}", one_line(file_name)),
        "0 Author: Solus".to_owned(),
        "0 !LDRAW_ORG Unofficial_Model".to_owned(),
        String::new(),
    ];
    for step in steps(build) {
        lines.extend(step.into_iter().map(part_line));
        lines.push("0 STEP".to_owned());
    }
    lines.join("\r\n") + "\r\n"
}

fn part_line(piece: &Piece) -> String {
    let numbers = piece.pose.origin.iter().chain(piece.pose.rotation.as_flattened());
    // Adding zero turns -0 into 0.
    let numbers: Vec<String> =
        numbers.map(|n| ((n * 1e4).round() / 1e4 + 0.0).to_string()).collect();
    format!("1 {} {} {}.dat", piece.colour.code(), numbers.join(" "), piece.part)
}

fn one_line(text: &str) -> String {
    text.split(|c: char| c.is_control() || c.is_whitespace())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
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
    use solus_bricks::{Bounds, Colour, Point, Pose};

    #[test]
    fn steps_rise_and_none_is_empty() {
        let plate = |y| {
            let bounds = Bounds::new(Point::new(0, y, 0), Point::new(1, 1, 1));
            Piece::new("3024", Colour::default(), Pose::at(bounds.high), bounds, 0)
        };
        let text = ldraw(&Build::new("two", vec![], vec![plate(6), plate(5)]), "two.ldr");
        let body: Vec<&str> = text.split("\r\n").skip(5).collect();
        let line = |y| format!("1 71 20 {y} -20 1 0 0 0 1 0 0 0 1 3024.dat");
        assert_eq!(body, [&line(-48), "0 STEP", &line(-56), "0 STEP", ""]);
    }

    #[test]
    fn a_title_cannot_become_a_command() {
        assert_eq!(title("FILE x\r\n1 4 0"), "Model FILE x 1 4 0");
        assert_eq!(title("!COLOUR"), "Model !COLOUR");
        assert_eq!(title("car (pirate)"), "car (pirate)");
    }
}
