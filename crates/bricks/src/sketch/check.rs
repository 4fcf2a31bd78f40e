//! What makes a sketch impossible. The sketcher never writes one; an editor might.

use super::Sketch;
use crate::{Axis, Group, Kind, Point, Shape};
use std::collections::HashMap;

/// The largest coordinate or size, which keeps all grid arithmetic far from overflow.
const LARGEST: i32 = 1_000_000;

/// A group, by its number, or a library entry, by its name.
#[derive(Clone, Copy)]
pub(super) enum Item<'a> {
    Group(usize),
    Entry(&'a str),
}

pub(super) struct Fault<'a> {
    pub item: Item<'a>,
    pub cause: String,
    /// The number of a group that it clashes with.
    pub other: Option<usize>,
}

impl Sketch {
    /// The name of a group or library entry that is impossible, and why.
    pub fn fault(&self) -> Option<(&str, String)> {
        self.first_fault().map(|fault| (self.name_of(fault.item), fault.cause))
    }

    pub(super) fn name_of<'a>(&'a self, item: Item<'a>) -> &'a str {
        match item {
            Item::Group(number) => &self.groups[number].name,
            Item::Entry(name) => name,
        }
    }

    pub(super) fn first_fault(&self) -> Option<Fault<'_>> {
        for (name, entry) in &self.library {
            if let Some(cause) = out_of_range(entry.size).or_else(|| entry.fault()) {
                return Some(Fault { item: Item::Entry(name), cause, other: None });
            }
        }
        let mut numbers = HashMap::new();
        for (number, group) in self.groups.iter().enumerate() {
            if let Some(first) = numbers.insert(group.name.as_str(), number) {
                let cause = "two groups have this name".into();
                return Some(Fault { item: Item::Group(first), cause, other: Some(number) });
            }
        }
        for (number, group) in self.groups.iter().enumerate() {
            if let Some(cause) = self.fault_of(group, &numbers) {
                return Some(Fault { item: Item::Group(number), cause, other: None });
            }
        }
        self.overlapping_pieces()
    }

    fn fault_of(&self, group: &Group, numbers: &HashMap<&str, usize>) -> Option<String> {
        if let Some(fault) = out_of_range(group.position).or_else(|| out_of_range(group.size)) {
            return Some(fault);
        }
        if group.bounds().volume() == 0 {
            return Some("its size must be at least 1 on every axis".into());
        }
        if let Some(host) = group.cuts.iter().find(|host| !numbers.contains_key(host.as_str())) {
            return Some(format!("it cuts `{host}`, which is not in the sketch"));
        }
        if group.figure.is_some() != (group.kind == Kind::Volume(Shape::Figure)) {
            return Some("a `figure` goes with the volume \"figure\", and only with that".into());
        }
        if group.figure.as_ref().is_some_and(|figure| !figure.fits(group.size)) {
            return Some("a block of its figure is empty or lies outside it".into());
        }
        match &group.kind {
            Kind::Volume(shape) => {
                let least = shape.least_size();
                if Axis::ALL.iter().any(|&axis| group.size[axis] < least[axis]) {
                    return Some(format!("a {shape} volume is at least {least} in size"));
                }
                let height = shape.height_for(group.size).filter(|&y| y != group.size.y)?;
                Some(format!("a {shape} of this span is {height} plates high"))
            }
            Kind::Piece { .. } if !group.surface.is_empty() => {
                Some("only a volume has a `surface`".into())
            }
            Kind::Piece { entry, facing } => {
                let Some(found) = self.library.get(entry) else {
                    return Some(format!("the sketch's library has no entry `{entry}`"));
                };
                let size = found.size_facing(*facing);
                let side = facing.name();
                (size != group.size).then(|| format!("a {entry} facing {side} has size {size}"))
            }
        }
    }

    /// Sweeps along x, so that each piece is held only against those that it may meet.
    fn overlapping_pieces(&self) -> Option<Fault<'_>> {
        let mut pieces: Vec<(usize, &Group)> = self.groups.iter().enumerate().collect();
        pieces.retain(|(_, group)| matches!(group.kind, Kind::Piece { .. }));
        pieces.sort_by_key(|(_, piece)| piece.position.x);
        pieces.iter().enumerate().find_map(|(index, &(number, piece))| {
            let bounds = piece.bounds();
            let later = pieces[index + 1..].iter();
            let mut near = later.take_while(|(_, other)| other.position.x < bounds.high.x);
            let &(other, overlapped) =
                near.find(|(_, it)| bounds.intersection(it.bounds()).is_some())?;
            let cause = format!("it overlaps the piece `{}`", overlapped.name);
            Some(Fault { item: Item::Group(number), cause, other: Some(other) })
        })
    }
}

fn out_of_range(point: Point) -> Option<String> {
    let beyond = Axis::ALL.iter().any(|&axis| !(-LARGEST..=LARGEST).contains(&point[axis]));
    beyond.then(|| format!("{point} is beyond the limit of {LARGEST}"))
}
