//! Names and tags from handles.

use super::cells::Cells;
use crate::rule_paths::{RulePath, RulePaths};
use solus_bricks::{Bounds, Colour, Group, Listing, PLATES_PER_BRICK, Term};
use std::collections::HashMap;
use std::sync::LazyLock;

/// The most plates that ground is thick.
const THICKEST_GROUND: i32 = PLATES_PER_BRICK;
/// The fewest studs that ground is wide. Anything narrower is a footing.
const NARROWEST_GROUND: i32 = 3;

/// What `asp/tags.lp` says.
#[derive(Default)]
struct StyleTags {
    all: Vec<&'static str>,
    /// Each kind of evidence with the tag that it gives, the strongest first.
    evident: Vec<(&'static str, &'static str)>,
    /// Each class of entries with the tag of a plant that bears it.
    bearers: Vec<(&'static str, &'static str)>,
    /// Each last word of a handle with the tag of a plant that it implies.
    implied: Vec<(&'static str, &'static str)>,
}

static STYLE_TAGS: LazyLock<StyleTags> =
    LazyLock::new(|| StyleTags::read().expect("asp/tags.lp is well formed"));

impl StyleTags {
    fn read() -> Option<StyleTags> {
        let mut tags = StyleTags::default();
        for fact in Term::facts(solus_bundled::file("asp/tags.lp")?.text)? {
            match fact.parts() {
                ("styleTag", [Term::Call(tag, _)]) => tags.all.push(tag),
                ("evidentTag", [Term::Call(evidence, _), Term::Call(tag, _)]) => {
                    tags.evident.push((evidence, tag));
                }
                ("bearerTag", [Term::Call(class, _), Term::Call(tag, _)]) => {
                    tags.bearers.push((class, tag));
                }
                ("impliedTag", [Term::Call(word, _), Term::Call(tag, _)]) => {
                    tags.implied.push((word, tag));
                }
                _ => return None,
            }
        }
        Some(tags)
    }
}

/// The style tag of a solid, going by its form and colour. `whole` is the box around the model.
pub(super) fn evident(body: &Cells, colour: Colour, whole: Bounds) -> Option<&'static str> {
    let bounds = body.bounds();
    let is_low = bounds.high.y <= whole.low.y + THICKEST_GROUND;
    let is_wide = bounds.size().x.min(bounds.size().z) >= NARROWEST_GROUND;
    let holds = |evidence: &str| match evidence {
        "clear" => colour.is_glass(),
        "pointed" => body.is_pointed,
        "flat" => is_low && is_wide,
        other => other == "any",
    };
    STYLE_TAGS.evident.iter().find(|(evidence, _)| holds(evidence)).map(|&(_, tag)| tag)
}

/// The last handle of a path, and its tags. Of the style tags it gets only one: the one that ends
/// its last handle, as `roof` ends `TowerRoof`, or else the `evident` one.
pub(super) fn of(
    paths: &RulePaths,
    path: RulePath,
    evident: Option<&str>,
) -> (String, Vec<String>) {
    let mut tags = paths.tags(path);
    let name = tags.first().cloned().unwrap_or_else(|| "shape".into());
    let named = name.rsplit('_').next().filter(|word| STYLE_TAGS.all.contains(word));
    tags.retain(|tag| !STYLE_TAGS.all.contains(&tag.as_str()));
    tags.extend(named.or(evident).map(String::from));
    tags.sort();
    tags.dedup();
    (name, tags)
}

/// The tag of the limbs of a plant that bears this entry.
pub(super) fn of_bearer(listing: &Listing) -> Option<&'static str> {
    let is_in = |class: &str| listing.classes.iter().any(|own| own == class);
    STYLE_TAGS.bearers.iter().find(|(class, _)| is_in(class)).map(|&(_, tag)| tag)
}

/// Adds the tag that comes of what a volume's plant bears, or else of the last word of its name.
pub(super) fn add_plant_tag(tags: &mut Vec<String>, name: &str, of_bearer: Option<&str>) {
    let implied = STYLE_TAGS.implied.iter().find(|(word, _)| name.rsplit('_').next() == Some(word));
    tags.extend(of_bearer.or(implied.map(|&(_, tag)| tag)).map(String::from));
    tags.sort();
    tags.dedup();
}

/// Tells the groups of each name apart: `wall(1)`, `wall(2)`.
pub(super) fn number(groups: &mut [Group]) {
    let mut counts: HashMap<String, usize> = HashMap::new();
    for group in groups {
        let count = counts.entry(group.name.clone()).or_default();
        *count += 1;
        group.name = format!("{}({count})", group.name);
    }
}
