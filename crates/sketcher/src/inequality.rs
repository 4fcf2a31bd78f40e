//! The inequalities that `asp/placement/boxes.lp` writes as terms, in the form the propagator uses.

use solus_bricks::{Axis, Point, Side};
use solus_solver::Symbol;
use std::collections::HashMap;
use std::ops::{Add, Neg, Sub};

/// A group's position or size along one axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Variable(pub usize);

impl Variable {
    pub const PER_GROUP: usize = 6;

    pub fn low(group: usize, axis: Axis) -> Variable {
        Variable(group * Variable::PER_GROUP + axis as usize)
    }

    pub fn size(group: usize, axis: Axis) -> Variable {
        Variable(group * Variable::PER_GROUP + 3 + axis as usize)
    }

    pub fn group(self) -> usize {
        self.0 / Variable::PER_GROUP
    }

    pub fn axis(self) -> Axis {
        Axis::ALL[self.0 % 3]
    }

    pub fn is_size(self) -> bool {
        self.0 % Variable::PER_GROUP >= 3
    }
}

/// A sum of variables, each times a factor, and a constant.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Linear {
    pub terms: Vec<(Variable, i64)>,
    pub constant: i64,
}

impl From<i64> for Linear {
    fn from(constant: i64) -> Linear {
        Linear { terms: Vec::new(), constant }
    }
}

impl From<Variable> for Linear {
    fn from(variable: Variable) -> Linear {
        Linear { terms: vec![(variable, 1)], constant: 0 }
    }
}

impl<T: Into<Linear>> Add<T> for Linear {
    type Output = Linear;
    fn add(mut self, other: T) -> Linear {
        let other: Linear = other.into();
        for (variable, factor) in other.terms {
            match self.terms.iter_mut().find(|term| term.0 == variable) {
                Some(term) => term.1 += factor,
                None => self.terms.push((variable, factor)),
            }
        }
        self.terms.retain(|term| term.1 != 0);
        Linear { terms: self.terms, constant: self.constant + other.constant }
    }
}

impl Neg for Linear {
    type Output = Linear;
    fn neg(mut self) -> Linear {
        self.terms.iter_mut().for_each(|term| term.1 = -term.1);
        Linear { terms: self.terms, constant: -self.constant }
    }
}

impl<T: Into<Linear>> Sub<T> for Linear {
    type Output = Linear;
    fn sub(self, other: T) -> Linear {
        self.add(other.into().neg())
    }
}

/// The largest value of each list, added up, is at least zero. One list makes a disjunction, and
/// one list of one a plain linear inequality.
#[derive(Clone, Debug)]
pub(crate) struct Inequality(pub Vec<Vec<Linear>>);

impl Inequality {
    pub fn non_negative(value: Linear) -> Inequality {
        Inequality(vec![vec![value]])
    }

    /// The values of which at least one must not be negative.
    pub fn alternatives(&self) -> Vec<Linear> {
        let extend = |sums: Vec<Linear>, list: &Vec<Linear>| {
            sums.iter()
                .flat_map(|sum| list.iter().map(|value| sum.clone() + value.clone()))
                .collect()
        };
        self.0.iter().fold(vec![Linear::default()], extend)
    }

    /// The value that must not be negative, if that is all there is to it.
    pub fn as_linear(&self) -> Option<&Linear> {
        match &self.0[..] {
            [only] if only.len() == 1 => only.first(),
            _ => None,
        }
    }
}

/// Where a box starts and ends along one axis.
struct Interval {
    start: Linear,
    end: Linear,
}

/// The groups that might be in a sketch, numbered.
#[derive(Clone)]
pub(crate) struct Groups {
    pub names: Vec<Symbol>,
    numbers: HashMap<Symbol, usize>,
}

impl Groups {
    pub fn new(mut names: Vec<Symbol>) -> Groups {
        names.sort();
        names.dedup();
        Groups { numbers: names.iter().copied().zip(0..).collect(), names }
    }

    pub fn number(&self, name: Symbol) -> Option<usize> {
        self.numbers.get(&name).copied()
    }

    /// The variable as the encodings write it.
    pub fn term(&self, variable: Variable) -> Symbol {
        let name = if variable.is_size() { "size" } else { "low" };
        Symbol::function(
            name,
            &[self.names[variable.group()], Symbol::constant(variable.axis().name())],
        )
    }

    /// The inequalities that a term stands for, all of which must hold.
    pub fn inequalities(&self, term: Symbol) -> Vec<Inequality> {
        self.parse(term).unwrap_or_else(|| panic!("the encodings require a malformed term: {term}"))
    }

    fn parse(&self, term: Symbol) -> Option<Vec<Inequality>> {
        let both =
            |a: Linear, b: Linear| vec![Inequality::non_negative(a), Inequality::non_negative(b)];
        let between = |value: Linear, low: i64, high: i64| both(value.clone() - low, -value + high);
        let minus = |e: Symbol, f: Symbol| Some(self.value(e)? - self.value(f)?);
        let gaps = |p: Symbol, q: Symbol, axis: Axis| {
            let p = self.span(p, axis)?;
            let q = self.span(q, axis)?;
            Some(vec![p.start - q.end, q.start - p.end])
        };
        let all_gaps = |p: Symbol, q: Symbol| -> Option<Vec<Vec<Linear>>> {
            Axis::ALL.into_iter().map(|axis| gaps(p, q, axis)).collect()
        };
        Some(match term.parts() {
            ("equal", &[e, f]) => between(minus(e, f)?, 0, 0),
            ("less", &[e, f]) => vec![Inequality::non_negative(minus(f, e)? - 1)],
            ("between", &[e, f, low, high]) => between(minus(e, f)?, number(low)?, number(high)?),
            ("overlap", &[p, q, axis]) => {
                let axis = Axis::named(axis.name())?;
                let p = self.span(p, axis)?;
                let q = self.span(q, axis)?;
                both(q.end - p.start - 1, p.end - q.start - 1)
            }
            ("within", &[p, q, axis]) => {
                let axis = Axis::named(axis.name())?;
                let p = self.span(p, axis)?;
                let q = self.span(q, axis)?;
                both(p.start - q.start, q.end - p.end)
            }
            ("apart", &[p, q]) => vec![Inequality(vec![all_gaps(p, q)?.concat()])],
            ("gaps", &[p, q, distance]) => {
                let mut lists = all_gaps(p, q)?;
                lists.iter_mut().for_each(|list| list.push(0.into()));
                lists.push(vec![(-number(distance)?).into()]);
                vec![Inequality(lists)]
            }
            _ => return None,
        })
    }

    fn value(&self, term: Symbol) -> Option<Linear> {
        let (name, &[first, second]) = term.parts() else { return number(term).map(Linear::from) };
        if name == "sum" {
            return Some(self.value(first)? + self.value(second)?);
        }
        let axis = Axis::named(second.name())?;
        match name {
            "low" => Some(self.faces(first, axis)?.start),
            "high" => Some(self.faces(first, axis)?.end),
            "size" => Some(Variable::size(self.number(first)?, axis).into()),
            "start" => Some(self.span(first, axis)?.start),
            "end" => Some(self.span(first, axis)?.end),
            _ => None,
        }
    }

    fn faces(&self, group: Symbol, axis: Axis) -> Option<Interval> {
        let group = self.number(group)?;
        let low = Linear::from(Variable::low(group, axis));
        Some(Interval { start: low.clone(), end: low + Variable::size(group, axis) })
    }

    /// The interval of a box, which may be only some of its group.
    fn span(&self, term: Symbol, axis: Axis) -> Option<Interval> {
        if let ("outside", &[copy, root, side, within]) = term.parts() {
            return self.span_outside([copy, root], Side::named(side.name())?, within, axis);
        }
        let (&group, spans) = term.arguments().split_first()?;
        let faces = self.faces(group, axis)?;
        let Some(&[start, end]) = spans.get(axis as usize).map(|span| span.arguments()) else {
            return Some(faces);
        };
        let edge = |edge: Symbol| match edge.parts() {
            ("fromLow", &[inward]) => Some(faces.start.clone() + number(inward)?),
            ("fromHigh", &[inward]) => Some(faces.end.clone() - number(inward)?),
            _ => None,
        };
        Some(Interval { start: edge(start)?, end: edge(end)? })
    }

    /// The interval of a box of a copy's site, on the site outside (`asp/copies/box.lp`).
    fn span_outside(
        &self,
        [copy, root]: [Symbol; 2],
        heading: Side,
        within: Symbol,
        axis: Axis,
    ) -> Option<Interval> {
        let own_axis = axis.facing(heading);
        let Interval { start, end } = self.span(within, own_axis)?;
        let whole = self.faces(root, own_axis)?;
        let corner = self.faces(copy, axis)?.start;
        let is_reversed = Point::default().turned_within(Point::new(1, 1, 1), heading)[axis] > 0;
        let [start, end] = match is_reversed {
            true => [end, start].map(|edge| corner.clone() + whole.end.clone() - edge),
            false => [start, end].map(|edge| corner.clone() + edge - whole.start.clone()),
        };
        Some(Interval { start, end })
    }
}

fn number(term: Symbol) -> Option<i64> {
    term.as_number().map(i64::from)
}
