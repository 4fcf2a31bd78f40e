//! The forms of English words.

use solus_solver::Symbol;

const NUMBERS: [[&str; 2]; 13] = [
    ["no", "zeroth"],
    ["one", "first"],
    ["two", "second"],
    ["three", "third"],
    ["four", "fourth"],
    ["five", "fifth"],
    ["six", "sixth"],
    ["seven", "seventh"],
    ["eight", "eighth"],
    ["nine", "ninth"],
    ["ten", "tenth"],
    ["eleven", "eleventh"],
    ["twelve", "twelfth"],
];
const PLURALS: [[&str; 2]; 12] = [
    ["human", "humans"],
    ["man", "men"],
    ["child", "children"],
    ["mouse", "mice"],
    ["goose", "geese"],
    ["sheep", "sheep"],
    ["fish", "fish"],
    ["person", "people"],
    ["ife", "ives"],
    ["lf", "lves"],
    ["warf", "warves"],
    ["thief", "thieves"],
];
const VOWELS: [char; 5] = ['a', 'e', 'i', 'o', 'u'];

/// A term as words: `wise_woman(2)` and `wiseWoman` are both "wise woman".
pub(crate) fn words_of(term: Symbol) -> String {
    if let Some(text) = term.as_string() {
        return text.to_owned();
    }
    let written = term.to_string();
    let name = written.split('(').next().filter(|name| !name.is_empty()).unwrap_or(&written);
    let spaced = name.chars().flat_map(|letter| match letter {
        '_' => vec![' '],
        _ if letter.is_uppercase() => [' '].into_iter().chain(letter.to_lowercase()).collect(),
        _ => vec![letter],
    });
    String::from_iter(spaced).trim().to_owned()
}

pub(crate) fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

pub(crate) fn cardinal(number: usize) -> String {
    NUMBERS.get(number).map_or(number.to_string(), |[word, _]| (*word).into())
}

pub(crate) fn ordinal(number: usize) -> String {
    let ending = match (number % 100, number % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    NUMBERS.get(number).map_or(format!("{number}{ending}"), |[_, word]| (*word).into())
}

pub(crate) fn plural(noun: &str) -> String {
    let irregular = |[one, many]: &[&str; 2]| Some(format!("{}{many}", noun.strip_suffix(one)?));
    PLURALS.iter().find_map(irregular).unwrap_or_else(|| with_ending(noun, "s"))
}

/// The past tense of a phrase that starts with a regular verb.
pub(crate) fn past(phrase: &str) -> String {
    let (verb, rest) = phrase.split_at(phrase.find(' ').unwrap_or(phrase.len()));
    with_ending(verb, "d") + rest
}

/// A word with `s` or `d` after it, and the `e` that it may need before that.
fn with_ending(word: &str, ending: &str) -> String {
    let hisses = ["s", "x", "z", "ch", "sh"].iter().any(|end| word.ends_with(end));
    match word.strip_suffix('y').filter(|stem| !stem.ends_with(VOWELS)) {
        Some(stem) => format!("{stem}ie{ending}"),
        None if word.ends_with('e') || ending == "s" && !hisses => format!("{word}{ending}"),
        None => format!("{word}e{ending}"),
    }
}

pub(crate) fn looks_like_adjective(word: &str) -> bool {
    const ENDINGS: [&str; 11] =
        ["y", "ed", "ful", "less", "ous", "ish", "ive", "ent", "ant", "ble", "al"];
    ENDINGS.iter().any(|ending| word.ends_with(ending))
}

/// A noun for a prop, with "some" before it if it is a plural.
pub(crate) fn some(noun: &str) -> String {
    let is_plural =
        noun.ends_with('s') && !["ss", "us", "is"].iter().any(|end| noun.ends_with(end));
    if is_plural { format!("some {}", bare(noun)) } else { indefinite(noun) }
}

/// Whether a noun is definite as it stands, as "her mother" is.
pub(crate) fn is_definite(noun: &str) -> bool {
    ["the ", "her ", "his ", "their "].iter().any(|start| noun.starts_with(start))
}

/// A noun with "a" or "an", unless it has a word in their place.
pub(crate) fn indefinite(noun: &str) -> String {
    let starts = |all: &[&str]| all.iter().any(|start| noun.starts_with(start));
    let is_vowel = noun.starts_with(VOWELS) && !starts(&["uni", "use", "eu", "one"])
        || starts(&["honest", "hour", "heir"]);
    match noun.starts_with("some ") || is_definite(noun) {
        true => noun.to_owned(),
        false => format!("{} {noun}", if is_vowel { "an" } else { "a" }),
    }
}

/// A noun without its "some".
pub(crate) fn bare(noun: &str) -> &str {
    noun.strip_prefix("some ").unwrap_or(noun)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_take_their_forms() {
        let plurals = ["wise woman", "fairy", "wolf", "witch", "boy", "prince"].map(plural);
        assert_eq!(plurals, ["wise women", "fairies", "wolves", "witches", "boys", "princes"]);
        assert_eq!(["wave to", "marry", "play"].map(past), ["waved to", "married", "played"]);
        assert_eq!(
            ["elf", "unicorn", "some gold"].map(indefinite),
            ["an elf", "a unicorn", "some gold"]
        );
        assert_eq!([2, 21, 112].map(ordinal), ["second", "21st", "112th"]);
    }
}
