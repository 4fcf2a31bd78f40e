//! What is known of each bundled part, and the reading of the files that say so.

use crate::measures::Measures;
use solus_base::{Colour, Outline, PLATE_LDU, PLATES_PER_BRICK, Point, STUD_LDU, Term};
use std::collections::BTreeMap;
use std::sync::{LazyLock, OnceLock};

/// A name that is written by hand comes after a common part's, and so wins.
const FILES: &[&str] = &[
    include_str!("../data/common.lp"),
    include_str!("../data/names.lp"),
    include_str!("../data/colours.lp"),
    include_str!("../data/profiles.lp"),
    include_str!("../data/outlines.lp"),
    include_str!("../data/round_outlines.lp"),
    include_str!("../data/shops.lp"),
    include_str!("../data/assemblies.lp"),
    include_str!("../data/moulds.lp"),
];

/// It is most of the catalogue, so a part's lines are read only once that part is asked for.
const MEASURES: &str = include_str!("../data/measures.lp");

static CATALOGUE: LazyLock<BTreeMap<&str, Record>> =
    LazyLock::new(|| read().expect("the catalogue is well formed"));

static SOLD_AS: LazyLock<BTreeMap<&str, &str>> = LazyLock::new(|| {
    // A later entry replaces an earlier one, so a part's own numbers come last.
    let alike =
        Part::unmeasured().flat_map(|(to, part)| part.look_alikes.iter().map(move |&id| (id, to)));
    let own = Part::unmeasured().flat_map(|(to, part)| {
        let ids = [Some(to), part.bricklink, part.rebrickable].into_iter().flatten();
        ids.chain(part.rebrickable_by_colour.iter().map(|&(_, id)| id)).map(move |id| (id, to))
    });
    let mut numbers = BTreeMap::new();
    numbers.extend(alike.chain(own));
    numbers
});

static RENUMBERED: LazyLock<BTreeMap<&str, &str>> = LazyLock::new(|| {
    Part::unmeasured()
        .flat_map(|(to, part)| part.other_numbers.iter().map(move |&it| (it, to)))
        .collect()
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
    /// What its real geometry says.
    #[doc(hidden)]
    pub measures: Option<Measures>,
    /// Whether its outline was traced from that geometry, and not written by hand.
    #[doc(hidden)]
    pub is_traced: bool,
    /// Its other numbers in LDraw, earlier or later.
    pub(crate) other_numbers: Vec<&'static str>,
    pub(crate) rebrickable_by_colour: Vec<(Colour, &'static str)>,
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
    /// The part with this LDraw number, be that an earlier or a later one than the catalogue's.
    pub fn find(number: &str) -> Option<&'static Part> {
        CATALOGUE.get(number).or_else(|| CATALOGUE.get(RENUMBERED.get(number)?)).map(Record::whole)
    }

    /// The catalogue's own number for that part.
    pub fn listed_as(number: &str) -> Option<&'static str> {
        CATALOGUE
            .get_key_value(number)
            .map(|(own, _)| own)
            .or_else(|| RENUMBERED.get(number))
            .copied()
    }

    /// Every part with its number.
    pub fn all() -> impl Iterator<Item = (&'static str, &'static Part)> {
        CATALOGUE.iter().map(|(&number, part)| (number, part.whole()))
    }

    /// The same without measures and traced outlines, which is much quicker.
    pub(crate) fn unmeasured() -> impl Iterator<Item = (&'static str, &'static Part)> {
        CATALOGUE.iter().map(|(&number, record)| (number, &record.part))
    }

    /// The LDraw number of the part that a shop's number names, or is another mould of.
    pub fn sold_as(id: &str) -> Option<&'static str> {
        SOLD_AS.get(id).copied()
    }

    /// Rebrickable's number for it in this colour, where that is not LDraw's.
    pub fn rebrickable_in(&self, colour: Colour) -> Option<&'static str> {
        let own = self.rebrickable_by_colour.iter().find(|&&(it, _)| it == colour);
        own.map(|&(_, id)| id).or(self.rebrickable)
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
            ("commonPart", &[Text(name)]) => self.name = Some(name),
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
            ("tracedOutline", _) if !self.outline.is_empty() => {}
            ("partOutline" | "tracedOutline", [solids]) => {
                self.is_traced = predicate == "tracedOutline";
                for solid in pool(solids) {
                    self.outline.push(Outline::of(solid, String::new())?);
                }
            }
            ("bricklinkPart", &[Text(id)]) => self.bricklink = Some(id),
            ("rebrickablePart", &[Text(id)]) => self.rebrickable = Some(id),
            ("rebrickablePart", &[Number(code), Text(id)]) => {
                self.rebrickable_by_colour.push((Colour::from_code(code.try_into().ok()?)?, id));
            }
            ("lookAlike", [numbers]) => self.look_alikes.extend(texts(numbers)?),
            ("otherNumber", [numbers]) => self.other_numbers.extend(texts(numbers)?),
            ("measures", measures) => self.measures = Some(Measures::read(measures)?),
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

#[derive(Default)]
struct Record {
    part: Part,
    /// Its lines of [`MEASURES`], and the part with what they say.
    lines: Vec<&'static str>,
    whole: OnceLock<Part>,
}

impl Record {
    fn whole(&self) -> &Part {
        let read = || {
            let mut part = self.part.clone();
            for line in &self.lines {
                let fact = Term::parse(line.trim_end().strip_suffix('.')?)?;
                let (predicate, arguments) = fact.parts();
                part.add_fact(predicate, arguments.get(1..)?)?;
            }
            Some(part)
        };
        self.whole.get_or_init(|| read().expect("the measures are well formed"))
    }
}

fn read() -> Option<BTreeMap<&'static str, Record>> {
    let mut catalogue: BTreeMap<&str, Record> = BTreeMap::new();
    for file in FILES {
        for fact in Term::facts(file)? {
            let (predicate, [numbers, arguments @ ..]) = fact.parts() else { return None };
            for number in texts(numbers)? {
                catalogue.entry(number).or_default().part.add_fact(predicate, arguments)?;
            }
        }
    }
    for line in MEASURES.lines().filter(|line| !line.starts_with('%')) {
        if let Some(record) = line.split('"').nth(1).and_then(|number| catalogue.get_mut(number)) {
            record.lines.push(line);
        }
    }
    Some(catalogue)
}

fn texts(term: &Term<'static>) -> Option<Vec<&'static str>> {
    let text = |term: &Term<'static>| if let Term::Text(it) = *term { Some(it) } else { None };
    pool(term).iter().map(text).collect()
}

/// The members of a pool, or the term alone.
fn pool<'a>(term: &'a Term<'static>) -> &'a [Term<'static>] {
    match term.parts() {
        ("", members @ [_, ..]) => members,
        _ => std::slice::from_ref(term),
    }
}
