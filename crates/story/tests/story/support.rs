use solus_story::{Error, Flow, Request, Retelling, Source, Space};

pub fn bundled(folder: &str, name: &str) -> &'static str {
    solus_bundled::file(&format!("{folder}/{name}.lp")).unwrap().text
}

pub fn family_film() -> &'static str {
    bundled("stories/styles", "family_film")
}

pub fn request(story: &str, styles: &[&str]) -> Request {
    let style = |(at, text): (usize, &&str)| Source::new(format!("style{at}.lp"), *text);
    styles
        .iter()
        .enumerate()
        .map(style)
        .fold(Request::new(Source::new("story.lp", story)), Request::style)
}

pub fn space(story: &str, styles: &[&str]) -> Space {
    Space::new(&request(story, styles)).unwrap_or_else(|error| panic!("{error:?}\n{story}"))
}

pub fn error(request: &Request) -> Error {
    Space::new(request).err().expect("there is no retelling")
}

pub fn retell(story: &str, styles: &[&str]) -> Retelling {
    space(story, styles).retelling(0).unwrap()
}

pub fn all(space: &Space) -> Vec<Retelling> {
    let mut all = Vec::new();
    let visit = |retelling| {
        all.push(retelling);
        Flow::Continue(())
    };
    space.each(visit).unwrap();
    all
}

/// Each change as `+new`, `-old` or `old>new`, in order.
pub fn diff(retelling: &Retelling) -> Vec<String> {
    let line = |change: &solus_story::Change| match (&change.old, &change.new) {
        (Some(old), Some(new)) => format!("{old}>{new}"),
        (Some(old), None) => format!("-{old}"),
        (None, new) => format!("+{}", new.as_deref().unwrap()),
    };
    let mut lines = Vec::from_iter(retelling.changes().iter().map(line));
    lines.sort();
    lines
}

pub fn has(retelling: &Retelling, start: &str) -> bool {
    retelling.facts().iter().any(|fact| fact.starts_with(start))
}
