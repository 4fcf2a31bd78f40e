//! A model and its styles as data, and as the files that the sketcher reads.

use solus_bricks::{Axis, Side};
use solus_sketcher::{Request, Source};
use std::fmt::{self, Display, Formatter};

pub struct Case {
    pub model: Design,
    /// The lowest and highest position of an untied group, on every axis.
    pub space: Option<(i32, i32)>,
    pub styles: Vec<Vec<Rule>>,
}

/// A model or a kit. Its first item is `root` or the kit's node, and its second the anchor or focus.
#[derive(Default)]
pub struct Design {
    pub items: Vec<Item>,
    pub constraints: Vec<(Relation, usize, usize)>,
}

/// A node, or a group if it has a kind. It comes after its parent.
#[derive(Default)]
pub struct Item {
    pub name: String,
    pub kind: Option<Kind>,
    pub parent: usize,
    pub label: Option<u8>,
    pub sizes: [Vec<i32>; 3],
    pub facings: Vec<Side>,
    pub tags: Vec<&'static str>,
    pub colours: Vec<&'static str>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Piece(&'static str),
    Volume(Shape),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Solid,
    Tiled,
    Hollow(i32),
    Opening,
    GableRoof(Axis),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Relation {
    OnTopOf,
    Below,
    StandsOn,
    DisplayedOn(i32),
    At(Side, i32),
    InsetIn(Side),
    Inside,
    Within(Axis),
    Adjacent(Side),
    Centered(Axis),
    DistanceApart(i32),
    RelativePos([Option<i32>; 3]),
    RelativeSize([Option<i32>; 3]),
    Same,
    /// About the model's item with this number.
    Mirror(Axis, usize),
    Both(Box<[Relation; 2]>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Fixed,
    Opt,
    Prefer,
}

pub enum Rule {
    Add(Design, Vec<(Relation, String, Mode)>),
    Remove(String),
    Replace(String, Vec<Design>),
    Colour(String, Vec<&'static str>),
    Relate(Relation, String, String),
}

impl Case {
    pub fn request(&self) -> Request {
        let model = Request::new(Source::new("model.lp", self.model_text()));
        let styles = self.styles.iter().map(|rules| Source::new("style.lp", style_text(rules)));
        styles.fold(model.plugin(Source::new("library.lp", super::library())), Request::style)
    }

    fn model_text(&self) -> String {
        let mut text = format!("anchor({}).\n{}", self.model.items[1].name, self.model);
        text.extend(self.space.map(|(low, high)| format!("space((x;y;z),{low},{high}).\n")));
        text
    }
}

impl Design {
    /// The item and those above it, nearest first.
    pub fn ancestry(&self, item: usize) -> impl Iterator<Item = usize> + Clone {
        std::iter::successors(Some(item), |&at| (at > 0).then(|| self.items[at].parent))
    }

    fn as_kit(&self) -> String {
        let kit = &self.items[0].name;
        let focus = &self.items[1].name;
        format!("node({kit},kit). focusGroup({kit},{focus}).\n{self}")
    }
}

impl Shape {
    pub fn name(self) -> &'static str {
        match self {
            Shape::Solid => "solid",
            Shape::Tiled => "tiled",
            Shape::Hollow(_) => "hollow",
            Shape::Opening => "opening",
            Shape::GableRoof(_) => "gableRoof",
        }
    }
}

impl Relation {
    pub fn name(&self) -> &'static str {
        match self {
            Relation::OnTopOf => "onTopOf",
            Relation::Below => "below",
            Relation::StandsOn => "standsOn",
            Relation::DisplayedOn(_) => "displayedOn",
            Relation::At(side, _) => ["atFront", "atRight", "atRear", "atLeft"][*side as usize],
            Relation::InsetIn(_) => "insetIn",
            Relation::Inside => "inside",
            Relation::Within(_) => "within",
            Relation::Adjacent(_) => "adjacent",
            Relation::Centered(_) => "centered",
            Relation::DistanceApart(_) => "distanceApart",
            Relation::RelativePos(_) => "relativePos",
            Relation::RelativeSize(_) => "relativeSize",
            Relation::Same => "same",
            Relation::Mirror(..) => "mirror",
            Relation::Both(_) => "both",
        }
    }
}

fn pool<T: ToString>(terms: impl IntoIterator<Item = T>) -> String {
    format!("({})", terms.into_iter().map(|term| term.to_string()).collect::<Vec<_>>().join(";"))
}

fn style_text(rules: &[Rule]) -> String {
    let text = |rule: &Rule| match rule {
        Rule::Add(kit, lines) => lines.iter().fold(kit.as_kit(), |text, (relation, host, mode)| {
            let kit = &kit.items[0].name;
            let mode = ["fixed", "opt", "prefer"][*mode as usize];
            text + &format!("styleAdd({kit},{relation},{host},{mode}).\n")
        }),
        Rule::Remove(target) => format!("styleRemove({target}).\n"),
        Rule::Replace(target, kits) => {
            let names = pool(kits.iter().map(|kit| &kit.items[0].name));
            let kits: String = kits.iter().map(Design::as_kit).collect();
            format!("{kits}styleReplace({target},{names}).\n")
        }
        Rule::Colour(target, colours) => format!("styleColor({target},{}).\n", pool(colours)),
        Rule::Relate(relation, a, b) => format!("styleRelate({relation},{a},{b}).\n"),
    };
    rules.iter().map(text).collect()
}

impl Display for Case {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(&self.model_text())?;
        self.styles.iter().try_for_each(|rules| write!(f, "% A style\n{}", style_text(rules)))
    }
}

impl Display for Design {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        for item @ Item { name, .. } in &self.items[1..] {
            let above = &self.items[item.parent].name;
            let parent = item.label.map_or(above.clone(), |n| format!("branch({above},{n})"));
            match item.kind {
                None => write!(f, "node({name},{parent}).")?,
                Some(Kind::Piece(class)) => {
                    write!(f, "legoGroup({name},piece({class}),{parent}).")?
                }
                Some(Kind::Volume(shape)) => {
                    write!(f, "legoGroup({name},volume({shape}),{parent}).")?;
                }
            }
            let sizes = Axis::ALL.iter().zip(&item.sizes);
            let lists =
                sizes.map(|(axis, all)| (format!("size({name},{}", axis.name()), pool(all)));
            for (start, terms) in lists.chain([
                (format!("facing({name}"), pool(item.facings.iter().map(|side| side.name()))),
                (format!("tag({name}"), pool(&item.tags)),
                (format!("color({name}"), pool(&item.colours)),
            ]) {
                if terms != "()" {
                    write!(f, " {start},{terms}).")?;
                }
            }
            writeln!(f)?;
        }
        self.constraints.iter().try_for_each(|(relation, a, b)| {
            writeln!(f, "constraint({relation},{},{}).", self.items[*a].name, self.items[*b].name)
        })
    }
}

impl Display for Shape {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(self.name())?;
        match self {
            Shape::Hollow(thickness) => write!(f, "({thickness})"),
            Shape::GableRoof(ridge) => write!(f, "({})", ridge.name()),
            _ => Ok(()),
        }
    }
}

impl Display for Relation {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        use Relation::*;
        f.write_str(self.name())?;
        match self {
            OnTopOf | Below | StandsOn | Inside | Same => Ok(()),
            DisplayedOn(studs) | At(_, studs) | DistanceApart(studs) => write!(f, "({studs})"),
            InsetIn(side) | Adjacent(side) => write!(f, "({})", side.name()),
            Within(axis) | Centered(axis) => write!(f, "({})", axis.name()),
            RelativePos(offsets) | RelativeSize(offsets) => {
                let terms = offsets.map(|offset| offset.map_or("any".into(), |n| n.to_string()));
                write!(f, "({})", terms.join(","))
            }
            Mirror(axis, about) => write!(f, "({},g{about})", axis.name()),
            Both(pair) => write!(f, "({},{})", pair[0], pair[1]),
        }
    }
}
