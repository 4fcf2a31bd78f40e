//! An operation with its arguments worked out and checked.

use crate::evaluate::{Context, TINY, Value, shown};
use crate::operation::Verb;
use crate::scope::Scope;
use crate::syntax::{Fault, Name, Step};
use glam::{DVec2, DVec3};
use solus_bricks::{Colour, Problem};
use std::ops::{Range, RangeInclusive};

/// The largest length or coordinate, in units.
pub(crate) const LARGEST: f64 = 1e6;
const ANY: RangeInclusive<f64> = -LARGEST..=LARGEST;
const POSITIVE: RangeInclusive<f64> = 0.0..=LARGEST;
const FRACTION: RangeInclusive<f64> = 0.0..=1.0;
const MOST_SIDES: usize = 10_000;
/// How far percentages and probabilities may be from their whole, as three thirds are.
pub(crate) const SLACK: f64 = 0.0101;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Amount {
    Ratio(f64),
    Length(f64),
}

impl Amount {
    pub fn of(self, whole: f64) -> f64 {
        match self {
            Amount::Ratio(ratio) => ratio * whole,
            Amount::Length(length) => length,
        }
    }

    fn doubled_if_length(self) -> Amount {
        if let Amount::Length(length) = self { Amount::Length(2.0 * length) } else { self }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Repeat {
    Times(usize),
    /// As many times as come nearest to this length each.
    Every(f64),
}

/// A pattern of parts, whose ratios share what its lengths leave.
#[derive(Clone, Debug)]
pub(crate) struct Division {
    pub repeat: Repeat,
    pub parts: Vec<Amount>,
}

impl Division {
    fn even(repeat: Repeat) -> Division {
        Division { repeat, parts: vec![Amount::Ratio(1.0)] }
    }

    fn once(parts: Vec<Amount>) -> Division {
        Division { repeat: Repeat::Times(1), parts }
    }

    pub fn len(&self, whole: f64) -> usize {
        self.repeat.within(whole).saturating_mul(self.parts.len())
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Insertion {
    pub name: Name,
    /// Whether it keeps its own materials, if the rule says.
    pub is_textured: Option<bool>,
    /// Whether the rules around it may redefine its materials by name.
    pub shares_materials: bool,
    pub keeps_height: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Action {
    Lot(Scope),
    Centre(DVec2),
    Corners([Amount; 2], [bool; 4]),
    Edges([Amount; 2], [usize; 4]),
    Extrude(f64),
    Comp(usize),
    Divide(usize, Division),
    Lots([Division; 2]),
    Scale([Amount; 3]),
    Translate([Amount; 3]),
    Rotate(DVec3),
    Material(Name, [f32; 4]),
    Texture {
        name: Name,
        file: Name,
        stretch: [f32; 2],
    },
    Colour(Colour),
    Insert(Insertion),
    Volume {
        size: [Amount; 3],
        offsets: [Amount; 2],
        is_visible: bool,
    },
    /// `rings` makes it parabolic.
    Round {
        diameters: [Amount; 2],
        height: Amount,
        sides: usize,
        rings: Option<usize>,
    },
    Fill,
}

struct Reader<'a, 'b> {
    step: &'a Step,
    context: &'a mut Context<'b>,
}

impl Action {
    /// The step must have a number of arguments that its operation takes.
    pub fn new(step: &Step, context: &mut Context) -> Result<Action, Fault> {
        let (mut read, count) = (Reader { step, context }, step.arguments.len());
        Ok(match step.operation.verb {
            Verb::Rect => {
                let [x1, y1, x2, y2] = read.each(0, |read, at| read.length(at, ANY))?;
                let (from, to) = (DVec2::new(x1, y1), DVec2::new(x2, y2));
                read.lot(from.midpoint(to), (to - from).abs())?
            }
            Verb::Circ => {
                let middle = read.each(0, |read, at| read.length(at, ANY))?;
                let radius = read.length(2, POSITIVE)?;
                read.lot(middle.into(), DVec2::splat(2.0 * radius))?
            }
            Verb::Center => {
                Action::Centre(read.each(0, |read, at| read.length(at, POSITIVE))?.into())
            }
            Verb::Corners => {
                Action::Corners(read.each(0, Reader::size)?, read.each(2, Reader::flag)?)
            }
            Verb::Edges => Action::Edges(
                read.each(0, Reader::size)?,
                read.each(2, |read, at| read.count(at, 0, usize::MAX))?,
            ),
            Verb::Extrude => Action::Extrude(read.length(0, ANY)?),
            Verb::Comp => Action::Comp(read.count(0, 3, MOST_SIDES)?),
            Verb::Divide(axis) => Action::Divide(axis, Division::once(read.parts(0..count)?)),
            Verb::Uniform(axis) => Action::Divide(axis, Division::even(read.repeat(0, 0)?)),
            Verb::Repeat(axis) => {
                let (repeat, parts) = (read.repeat(0, 0)?, read.parts(1..count)?);
                Action::Divide(axis, Division { repeat, parts })
            }
            Verb::SimpleLots => Action::Lots(read.each(0, Reader::halves)?),
            Verb::Lots if count == 2 => {
                Action::Lots(read.each(0, |read, at| read.repeat(at, 1).map(Division::even))?)
            }
            Verb::Lots => {
                let [x, y] = read.each(0, |read, at| read.count(at, 1, count))?;
                if count != 2 + x + y {
                    let message = format!("{x} by {y} parts need {} percentages", x + y);
                    return Err(step.spot.hinted(message, step.operation.usage()));
                }
                Action::Lots([read.parts(2..2 + x)?, read.parts(2 + x..count)?].map(Division::once))
            }
            Verb::RandomLots => Action::Lots(read.each(0, Reader::random_parts)?),
            Verb::Scale => Action::Scale(read.each(0, Reader::size)?),
            Verb::Translate => Action::Translate(read.each(0, |read, at| read.amount(at, ANY))?),
            Verb::Rotate if count == 1 => Action::Rotate(DVec3::Z * read.number(0, ANY)?),
            Verb::Rotate if count == 2 => {
                return Err(step
                    .spot
                    .hinted("`rotate` takes one angle or three", step.operation.usage()));
            }
            Verb::Rotate => Action::Rotate(read.each(0, |read, at| read.number(at, ANY))?.into()),
            Verb::Material => {
                let channel = |read: &mut Reader, at: usize| {
                    Ok(if at < count { read.number(at, FRACTION)? as f32 } else { 1.0 })
                };
                Action::Material(read.text(0)?, read.each(1, channel)?)
            }
            Verb::Texture => Action::Texture {
                name: read.text(0)?,
                file: read.text(1)?,
                stretch: read.each(2, |read, at| Ok(read.length(at, 0.001..=LARGEST)? as f32))?,
            },
            Verb::Colour => {
                let name = read.text(0)?;
                Action::Colour(
                    colour(&name).map_err(|problem| (step.arguments[0].value.spot, problem))?,
                )
            }
            Verb::Insert => {
                let name = read.text(0)?;
                let [is_textured, shares, keeps] =
                    read.each(1, |read, at| (at < count).then(|| read.flag(at)).transpose())?;
                let (shares_materials, keeps_height) = (shares == Some(true), keeps == Some(true));
                Action::Insert(Insertion { name, is_textured, shares_materials, keeps_height })
            }
            Verb::Volume => Action::Volume {
                size: read.each(0, Reader::size)?,
                offsets: read.each(3, |read, at| Ok(read.amount(at, ANY)?.doubled_if_length()))?,
                is_visible: read.flag(5)?,
            },
            Verb::Cylinder => Action::Round {
                diameters: read.each(0, Reader::diameter)?,
                height: read.size(2)?,
                sides: read.count(3, 3, MOST_SIDES)?,
                rings: None,
            },
            Verb::Cone | Verb::ParabolicCone => Action::Round {
                diameters: [read.diameter(0)?, Amount::Ratio(0.0)],
                height: read.size(1)?,
                sides: read.count(2, 3, MOST_SIDES)?,
                rings: (count == 4).then(|| read.count(3, 1, MOST_SIDES)).transpose()?,
            },
            Verb::Fill => Action::Fill,
        })
    }
}

pub(crate) fn colour(name: &str) -> Result<Colour, Problem> {
    Colour::named(name).ok_or_else(|| {
        let problem = Problem::new(format!("unknown colour `{name}`"));
        problem.hint("`solus list colors` shows them").suggest(Colour::suggest(name))
    })
}

impl Reader<'_, '_> {
    /// The arguments from `first` on, read one after another.
    fn each<T, const N: usize>(
        &mut self,
        first: usize,
        read: impl Fn(&mut Self, usize) -> Result<T, Fault>,
    ) -> Result<[T; N], Fault> {
        let mut fault = None;
        let values: [Option<T>; N] = std::array::from_fn(|at| {
            read(self, first + at).map_err(|found| _ = fault.get_or_insert(found)).ok()
        });
        fault.map_or_else(|| Ok(values.map(|value| value.expect("there was no fault"))), Err)
    }

    fn fault(&self, at: usize, demand: &str) -> Fault {
        let message = format!("argument {} of `{}` {demand}", at + 1, self.step.operation.name);
        self.step.arguments[at].value.spot.hinted(message, self.step.operation.usage())
    }

    fn within(&self, at: usize, value: f64, range: RangeInclusive<f64>) -> Result<f64, Fault> {
        let (least, most) = range.into_inner();
        let demand = match value {
            _ if value < least - TINY => format!("at least {}", shown(least)),
            _ if value > most + TINY => format!("at most {}", shown(most)),
            _ => return Ok(value.clamp(least, most)),
        };
        Err(self.fault(at, &format!("is {}, and must be {demand}", shown(value))))
    }

    /// A number that is in units whether or not it says so.
    fn length(&mut self, at: usize, range: RangeInclusive<f64>) -> Result<f64, Fault> {
        let value = self.context.number(&self.step.arguments[at].value)?;
        self.within(at, value, range)
    }

    fn refuse_length(&self, at: usize) -> Result<(), Fault> {
        match self.step.arguments[at].is_length {
            true => Err(self.fault(at, "is no length, so it takes no `u`")),
            false => Ok(()),
        }
    }

    fn number(&mut self, at: usize, range: RangeInclusive<f64>) -> Result<f64, Fault> {
        self.refuse_length(at)?;
        self.length(at, range)
    }

    fn amount(&mut self, at: usize, range: RangeInclusive<f64>) -> Result<Amount, Fault> {
        let kind = if self.step.arguments[at].is_length { Amount::Length } else { Amount::Ratio };
        self.length(at, range).map(kind)
    }

    fn size(&mut self, at: usize) -> Result<Amount, Fault> {
        self.amount(at, POSITIVE)
    }

    /// A radius of 1 fills the shape.
    fn diameter(&mut self, at: usize) -> Result<Amount, Fault> {
        self.size(at).map(Amount::doubled_if_length)
    }

    fn count(&mut self, at: usize, least: usize, most: usize) -> Result<usize, Fault> {
        self.refuse_length(at)?;
        let count = self.context.count(&self.step.arguments[at].value)?;
        Ok(self.within(at, count, least as f64..=most as f64)? as usize)
    }

    fn flag(&mut self, at: usize) -> Result<bool, Fault> {
        Ok(self.count(at, 0, 1)? == 1)
    }

    fn text(&mut self, at: usize) -> Result<Name, Fault> {
        match self.context.value(&self.step.arguments[at].value)? {
            Value::Text(text) => self.refuse_length(at).map(|()| text),
            Value::Number(_) => Err(self.fault(at, "must be text in quotes")),
        }
    }

    /// A length for each part, or a count to which `more` is added.
    fn repeat(&mut self, at: usize, more: usize) -> Result<Repeat, Fault> {
        Ok(match self.step.arguments[at].is_length {
            true => Repeat::Every(self.length(at, 0.001..=LARGEST)?),
            false => Repeat::Times(self.count(at, 0, usize::MAX)?.saturating_add(more)),
        })
    }

    fn parts(&mut self, places: Range<usize>) -> Result<Vec<Amount>, Fault> {
        let spot = self.step.arguments[places.start].value.spot;
        let mut parts: Vec<Amount> = places.map(|at| self.size(at)).collect::<Result<_, _>>()?;
        let percentages = parts.iter_mut().filter_map(|part| match part {
            Amount::Ratio(percent) => Some(percent),
            Amount::Length(_) => None,
        });
        let mut percentages: Vec<&mut f64> = percentages.collect();
        let total: f64 = percentages.iter().map(|percent| **percent).sum();
        if !percentages.is_empty() && (total / 100.0 - 1.0).abs() > SLACK {
            let message = format!("these percentages add up to {}, not 100", shown(total));
            return Err(spot.hinted(message, "for a length in units, write `u` after it, as in 3u"));
        }
        percentages.iter_mut().for_each(|percent| **percent /= total);
        Ok(parts)
    }

    fn halves(&mut self, at: usize) -> Result<Division, Fault> {
        Ok(Division::once(match self.size(at)? {
            Amount::Ratio(first) => {
                let first = self.within(at, first, FRACTION)?;
                vec![Amount::Ratio(first), Amount::Ratio(1.0 - first)]
            }
            length => vec![length, Amount::Ratio(1.0)],
        }))
    }

    /// No part is more than three times as long as another.
    fn random_parts(&mut self, at: usize) -> Result<Division, Fault> {
        let cuts = self.count(at, 0, MOST_SIDES)?;
        let weights: Vec<f64> = (0..=cuts).map(|_| 0.5 + self.context.random.f64()).collect();
        let total: f64 = weights.iter().sum();
        Ok(Division::once(weights.iter().map(|weight| Amount::Ratio(weight / total)).collect()))
    }

    fn lot(&self, middle: DVec2, size: DVec2) -> Result<Action, Fault> {
        match Scope::lot(middle, size) {
            lot if lot.is_empty() => {
                Err(self.step.spot.hinted("this lot has no area", self.step.operation.usage()))
            }
            lot => Ok(Action::Lot(lot)),
        }
    }
}

/// The sum of the probabilities of a rule, if it is near enough to 1.
pub(crate) fn check_chances(chances: &[f64]) -> Result<f64, Problem> {
    let total: f64 = chances.iter().sum();
    match chances.iter().find(|chance| **chance < -TINY) {
        Some(chance) => {
            Err(Problem::new(format!("the probability {} is negative", shown(*chance))))
        }
        None if (total - 1.0).abs() > SLACK => {
            let message = format!("these probabilities add up to {}, not 1", shown(total));
            Err(Problem::new(message).hint("`[0.3] Nil` is a branch that makes nothing"))
        }
        None => Ok(total),
    }
}
