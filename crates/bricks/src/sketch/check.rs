//! What makes a sketch impossible. The sketcher never writes one; an editor might.

use super::{Group, Kind, Sketch};
use crate::{Axis, Point, Shape};
use std::collections::HashSet;

/// The largest coordinate or size, which keeps all grid arithmetic far from overflow.
const LARGEST: i32 = 1_000_000;

impl Sketch {
    /// The name of a group or library entry that is impossible, and why.
    pub fn fault(&self) -> Option<(&str, String)> {
        for (name, entry) in &self.library {
            if let Some(fault) = out_of_range(entry.size).or_else(|| entry.fault()) {
                return Some((name, fault));
            }
        }
        let mut names = HashSet::new();
        if let Some(twin) = self.groups.iter().find(|group| !names.insert(group.name.as_str())) {
            return Some((&twin.name, "two groups have this name".into()));
        }
        let mut groups = self.groups.iter();
        let own = groups.find_map(|group| Some((&group.name[..], self.fault_of(group, &names)?)));
        own.or_else(|| self.overlapping_pieces())
    }

    fn fault_of(&self, group: &Group, names: &HashSet<&str>) -> Option<String> {
        if let Some(fault) = out_of_range(group.position).or_else(|| out_of_range(group.size)) {
            return Some(fault);
        }
        if group.bounds().volume() == 0 {
            return Some("its size must be at least 1 on every axis".into());
        }
        if let Some(host) = group.cuts.iter().find(|host| !names.contains(host.as_str())) {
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
            Kind::Piece { entry, facing } => {
                let Some(found) = self.library.get(entry) else {
                    return Some(format!("the sketch's library has no entry `{entry}`"));
                };
                let (size, side) = (found.size_facing(*facing), facing.name());
                (size != group.size).then(|| format!("a {entry} facing {side} has size {size}"))
            }
        }
    }

    fn overlapping_pieces(&self) -> Option<(&str, String)> {
        let mut pieces: Vec<&Group> =
            self.groups.iter().filter(|group| matches!(group.kind, Kind::Piece { .. })).collect();
        pieces.sort_by_key(|piece| piece.position.x);
        pieces.iter().enumerate().find_map(|(index, piece)| {
            let bounds = piece.bounds();
            let later = pieces[index + 1..].iter();
            let mut near = later.take_while(|other| other.position.x < bounds.high.x);
            let other = near.find(|other| bounds.intersection(other.bounds()).is_some())?;
            Some((&piece.name[..], format!("it overlaps the piece `{}`", other.name)))
        })
    }
}

fn out_of_range(point: Point) -> Option<String> {
    let beyond = Axis::ALL.iter().any(|&axis| !(-LARGEST..=LARGEST).contains(&point[axis]));
    beyond.then(|| format!("{point} is beyond the limit of {LARGEST}"))
}
