//! What is known of each bundled part, and the reading of the files that say so.

use solus_base::{Colour, Outline, PLATE_LDU, PLATES_PER_BRICK, Point, STUD_LDU, Term};
use std::collections::BTreeMap;
use std::sync::LazyLock;

const FILES: [&str; 8] = [
    include_str!("../data/names.lp"),
    include_str!("../data/colours.lp"),
    include_str!("../data/profiles.lp"),
    include_str!("../data/outlines.lp"),
    include_str!("../data/round_outlines.lp"),
    include_str!("../data/shops.lp"),
    include_str!("../data/assemblies.lp"),
    include_str!("../data/moulds.lp"),
];

static CATALOGUE: LazyLock<BTreeMap<&str, Part>> =
    LazyLock::new(|| read().expect("the catalogue is well formed"));

static SOLD_AS: LazyLock<BTreeMap<&str, &str>> = LazyLock::new(|| {
    // A later entry replaces an earlier one, so a part's own numbers come last.
    let alike = Part::all().flat_map(|(to, part)| part.look_alikes.iter().map(move |&id| (id, to)));
    let own = Part::all().flat_map(|(to, part)| {
        [Some(to), part.bricklink, part.rebrickable].into_iter().flatten().map(move |id| (id, to))
    });
    let mut numbers = BTreeMap::new();
    numbers.extend(alike.chain(own));
    numbers
});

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
    /// Whether it has been out of production for decades.
    pub is_retired: bool,
    /// The colours that it is made in. An assembly has none of its own.
    pub(crate) colours: Vec<Colour>,
    /// The numbers that its other moulds have, at the shops or in LDraw.
    pub(crate) look_alikes: Vec<&'static str>,
    pub(crate) later_mould: Option<&'static str>,
    pub(crate) is_tile: bool,
    pub(crate) profiles: Vec<&'static str>,
    pub(crate) shaped_size: Option<Point>,
    pub(crate) origin: [f64; 3],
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

    /// The LDraw number of the part that a shop's number names, or is another mould of.
    pub fn sold_as(id: &str) -> Option<&'static str> {
        SOLD_AS.get(id).copied()
    }

    /// Whether it can be had in this colour. An assembly can if each of its parts can.
    pub fn is_made_in(&self, colour: Colour) -> bool {
        let has = |&(number, own): &(&str, Option<Colour>)| {
            Part::find(number).is_some_and(|part| part.is_made_in(own.unwrap_or(colour)))
        };
        match &self.components[..] {
            [] => self.colours.contains(&colour),
            components => components.iter().all(has),
        }
    }

    /// Takes in one fact, given its arguments after the part's number.
    fn add_fact(&mut self, predicate: &str, arguments: &[Term<'static>]) -> Option<()> {
        use Term::{Call, Number, Text};
        match (predicate, arguments) {
            ("partName", &[Text(name)]) => self.set_name(name)?,
            ("madeIn", [codes]) => {
                for code in pool(codes) {
                    let &Number(code) = code else { return None };
                    self.colours.push(Colour::from_code(code.try_into().ok()?)?);
                }
            }
            ("partProfile", &[Call(profile, _)]) => self.profiles.push(profile),
            ("partSize", &[Number(x), Number(y), Number(z)]) => {
                self.shaped_size = Some(Point::new(x, y, z));
            }
            ("partOrigin", &[Number(x), Number(y), Number(z)]) => {
                self.origin = [x, y, z].map(f64::from);
            }
            ("partOutline", [solids]) => {
                for solid in pool(solids) {
                    self.outline.push(Outline::of(solid, String::new())?);
                }
            }
            ("bricklinkPart", &[Text(id)]) => self.bricklink = Some(id),
            ("rebrickablePart", &[Text(id)]) => self.rebrickable = Some(id),
            ("lookAlike", [numbers]) => {
                for number in pool(numbers) {
                    let &Text(number) = number else { return None };
                    self.look_alikes.push(number);
                }
            }
            ("laterMould", &[Text(other)]) => self.later_mould = Some(other),
            ("retired", []) => self.is_retired = true,
            ("boughtAs", &[Text(component), Call(colour, _)]) => {
                let own = if colour == "main" { None } else { Some(Colour::named(colour)?) };
                self.components.push((component, own));
            }
            _ => return None,
        }
        Some(())
    }

    /// The name of a plain part says all there is to its shape.
    fn set_name(&mut self, name: &'static str) -> Option<()> {
        self.name = Some(name);
        let words: Vec<&str> = name.split(' ').collect();
        let [kind @ ("Brick" | "Plate" | "Tile"), width, "x", length] = words[..] else {
            return Some(());
        };
        let height = if kind == "Brick" { PLATES_PER_BRICK } else { 1 };
        let size = Point::new(length.parse().ok()?, height, width.parse().ok()?);
        self.plain_size = Some(size);
        self.is_tile = kind == "Tile";

        let half_stud = STUD_LDU as i32 / 2;
        let [x, z] = [size.x, size.z].map(|studs| half_stud * studs);
        let y = PLATE_LDU as i32 * size.y;
        self.outline.push(format!("box(-{x},{x},0,{y},-{z},{z})").try_into().ok()?);
        if !self.is_tile {
            let studs = format!("studs({},0,{},{length},{width})", half_stud - x, half_stud - z);
            self.outline.push(studs.try_into().ok()?);
        }
        Some(())
    }
}

fn read() -> Option<BTreeMap<&'static str, Part>> {
    let mut catalogue: BTreeMap<&str, Part> = BTreeMap::new();
    for file in FILES {
        for fact in Term::facts(file)? {
            let (predicate, [numbers, arguments @ ..]) = fact.parts() else { return None };
            for number in pool(numbers) {
                let &Term::Text(number) = number else { return None };
                catalogue.entry(number).or_default().add_fact(predicate, arguments)?;
            }
        }
    }
    Some(catalogue)
}

/// The members of a pool, or the term alone.
fn pool<'a>(term: &'a Term<'static>) -> &'a [Term<'static>] {
    match term.parts() {
        ("", members @ [_, ..]) => members,
        _ => std::slice::from_ref(term),
    }
}
