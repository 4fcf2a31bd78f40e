//! The catalogue: what each bundled part is called, how to draw it and how to buy it.

use solus_base::{Colour, Outline, PLATES_PER_BRICK, Point, Term};
use std::collections::BTreeMap;
use std::sync::LazyLock;

const FILES: [&str; 3] = [
    include_str!("../data/names.lp"),
    include_str!("../data/outlines.lp"),
    include_str!("../data/shops.lp"),
];

static CATALOGUE: LazyLock<BTreeMap<&str, Part>> =
    LazyLock::new(|| read().expect("the catalogue is well formed"));

/// What is known of one LDraw part.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Part {
    /// Its name for people.
    pub name: Option<&'static str>,
    /// Simple solids that look like it.
    pub outline: Vec<Outline>,
    /// For a plain brick, plate or tile, the cells that it fills; its long side is along x.
    pub plain_size: Option<Point>,
    /// BrickLink's number for it, where that is not LDraw's.
    pub bricklink: Option<&'static str>,
    /// Rebrickable's number for it, where that is not LDraw's.
    pub rebrickable: Option<&'static str>,
    /// The parts that an assembly is bought as, each in its own colour or the assembly's.
    pub components: Vec<(&'static str, Option<Colour>)>,
}

impl Part {
    /// The part with this LDraw number.
    pub fn find(number: &str) -> Option<&'static Part> {
        CATALOGUE.get(number)
    }

    /// Every part with its number.
    pub fn all() -> impl Iterator<Item = (&'static str, &'static Part)> {
        CATALOGUE.iter().map(|(&number, part)| (number, part))
    }

    /// The name of a plain part says all there is to its shape.
    fn name(&mut self, name: &'static str) -> Option<()> {
        self.name = Some(name);
        let [kind @ ("Brick" | "Plate" | "Tile"), width, "x", length] =
            name.split(' ').collect::<Vec<_>>()[..]
        else {
            return Some(());
        };
        let size = Point::new(
            length.parse().ok()?,
            if kind == "Brick" { PLATES_PER_BRICK } else { 1 },
            width.parse().ok()?,
        );
        let (x, y, z) = (10 * size.x, 8 * size.y, 10 * size.z);
        let studs =
            (kind != "Tile").then(|| format!("studs({},0,{},{length},{width})", 10 - x, 10 - z));
        for text in [format!("box(-{x},{x},0,{y},-{z},{z})")].into_iter().chain(studs) {
            self.outline.push(text.try_into().ok()?);
        }
        self.plain_size = Some(size);
        Some(())
    }
}

fn read() -> Option<BTreeMap<&'static str, Part>> {
    let mut catalogue: BTreeMap<&str, Part> = BTreeMap::new();
    for fact in FILES.into_iter().map(Term::facts).collect::<Option<Vec<_>>>()?.concat() {
        let (predicate, [subject, rest @ ..]) = fact.parts() else { return None };
        let pool = |term: &Term<'static>| match term.parts() {
            ("", each @ [_, ..]) => each.to_vec(),
            _ => vec![term.clone()],
        };
        for number in pool(subject) {
            let Term::Text(number) = number else { return None };
            let part = catalogue.entry(number).or_default();
            match (predicate, rest) {
                ("partName", &[Term::Text(name)]) => part.name(name)?,
                ("partOutline", [solids]) => {
                    for solid in pool(solids) {
                        part.outline.push(Outline::of(&solid, String::new())?);
                    }
                }
                ("bricklinkPart", &[Term::Text(id)]) => part.bricklink = Some(id),
                ("rebrickablePart", &[Term::Text(id)]) => part.rebrickable = Some(id),
                ("boughtAs", [Term::Text(component), Term::Call(colour, _)]) => {
                    let own = if *colour == "main" { None } else { Some(Colour::named(colour)?) };
                    part.components.push((component, own));
                }
                _ => return None,
            }
        }
    }
    Some(catalogue)
}
