//! The blanks in a wording.

pub(crate) const BLANKS: [&str; 13] = [
    "target",
    "target's",
    "target as subject",
    "they",
    "them",
    "their",
    "themselves",
    "was",
    "prop",
    "thing",
    "property",
    "place",
    "in place",
];

pub(crate) enum Piece<'a> {
    Text(&'a str),
    Blank(&'a str),
}

pub(crate) fn pieces(mut rest: &str) -> impl Iterator<Item = Piece<'_>> {
    std::iter::from_fn(move || {
        if let Some((name, after)) = rest.strip_prefix('{').and_then(|it| it.split_once('}')) {
            rest = after;
            return Some(Piece::Blank(name));
        }
        let end =
            rest.char_indices().skip(1).find(|&(_, it)| it == '{').map_or(rest.len(), |(at, _)| at);
        let (text, after) = rest.split_at(end);
        rest = after;
        (!text.is_empty()).then_some(Piece::Text(text))
    })
}
