//! What a file of an LDraw library says of itself.

use super::LdrawLibrary;
use super::lines::{self, Line, MAIN_COLOUR};
use glam::DAffine3;

/// What a file of a library is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PartKind {
    /// Something that one can hold.
    Part,
    /// An obsolete drawing of a part, or a part that is sold only in an assembly.
    Unlisted,
    /// It is stuck on other parts.
    Sticker,
    /// A sub-part or a primitive, which other files are drawn with.
    Fragment,
}

/// The head of a part's file.
#[derive(Clone, Debug)]
pub struct Header {
    /// Its title, without the mark that it may start with.
    pub title: String,
    /// What it is for.
    pub kind: PartKind,
    /// If it has moved or is an alias, the number that it stands for and where it puts that part.
    pub stands_for: Option<(String, DAffine3)>,
}

impl LdrawLibrary {
    /// The head of the file with this number.
    #[doc(hidden)]
    pub fn header(&self, number: &str) -> Option<Header> {
        let bytes = self.store.read(&format!("{}.dat", number.to_lowercase()))?;
        let text = String::from_utf8_lossy(&bytes);
        let marked = match text.lines().next().and_then(lines::parse_title) {
            Some(Line::Title(title)) => title,
            _ => String::new(),
        };
        let title = marked.trim_start_matches(['~', '=', '_', '|', ' ']).to_owned();
        let mut comments = text.lines().take_while(|line| !line.starts_with(['1', '2', '3', '4']));
        let is_fragment = |line: &str| {
            line.contains("LDRAW_ORG") && (line.contains("Subpart") || line.contains("Primitive"))
        };
        let kind = match () {
            _ if number.contains('/') || comments.any(is_fragment) => PartKind::Fragment,
            _ if title.starts_with("Sticker") => PartKind::Sticker,
            _ if marked.starts_with('~') => PartKind::Unlisted,
            _ => PartKind::Part,
        };
        let is_pointer = marked.starts_with("~Moved to") || marked.starts_with('=');
        Some(Header { title, kind, stands_for: is_pointer.then(|| only_include(&text)).flatten() })
    }

    /// The numbers of its files, but for those in folders of sub-parts, in no order.
    #[doc(hidden)]
    pub fn numbers(&self) -> impl Iterator<Item = &str> {
        let names = self.store.names().into_iter().filter(|name| !name.contains('/'));
        names.filter_map(|name| name.strip_suffix(".dat"))
    }
}

fn only_include(text: &str) -> Option<(String, DAffine3)> {
    match &lines::parse(text)[..] {
        [_, Line::Include { colour: MAIN_COLOUR, transform, name, .. }] => {
            let frame = DAffine3::from_cols_array(&transform.to_cols_array().map(f64::from));
            Some((name.strip_suffix(".dat")?.to_owned(), frame))
        }
        _ => None,
    }
}
