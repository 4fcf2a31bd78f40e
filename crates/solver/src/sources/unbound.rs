//! A variable that nothing gives a value. It may be a name with a capital, or lack a body.

use crate::letters;
use solus_bricks::Problem;

/// Whether a variable reads as a word, such as `Red`, and not as a counter, such as `I` or `N2`.
pub(super) fn is_word(variable: &str) -> bool {
    let letters: Vec<char> =
        letters::restore(variable).chars().filter(|c| c.is_alphabetic()).collect();
    letters.len() > 2 || letters.iter().any(|letter| !letter.is_ascii())
}

/// The constant that a variable's name would be without its capital.
pub(super) fn lowered(name: &str) -> String {
    let restored = letters::restore(name);
    let start = restored.find(char::is_uppercase).unwrap_or(0);
    let end = restored[start..]
        .find(|c: char| !c.is_uppercase())
        .map_or(restored.len(), |len| start + len);
    let lowered =
        [&restored[..start], &restored[start..end].to_lowercase(), &restored[end..]].concat();
    lowered.chars().map(|c| if c.is_ascii() { c.to_string() } else { letters::spell(c) }).collect()
}

pub(super) fn problem(variable: &str, is_meant_as_name: bool) -> Problem {
    let [variable, name] = [variable, &lowered(variable)].map(letters::restore);
    let hint = match is_meant_as_name {
        true => format!("a capital starts a variable; a name is written `{name}`"),
        false => format!("give it its values in the rule's body, as in `:- {variable} = 1..4.`"),
    };
    Problem::new(format!("nothing gives the variable `{variable}` a value")).hint(hint)
}
