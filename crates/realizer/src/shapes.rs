//! The cells and parts that the groups of a sketch stand for.

mod boat;
mod colours;
mod content;
mod entries;
mod fittings;
mod forms;
mod overlaps;
mod profile;
mod roofs;
mod rows;
mod slopes;
pub(crate) mod smoothing;
mod stretches;
mod surfaces;
mod walls;

use crate::blueprint::{Blueprint, Fill};
use colours::ShapedColours;
use content::Content;
use fittings::Fitting;
use overlaps::Proposal;
use roofs::Roof;
use rustc_hash::FxHashSet;
use solus_bricks::{
    Bounds, Construction, Deck, Form, Group, Kind, PartSet, Point, Problem, Shape, Sketch,
};
use std::borrow::Cow;
use std::cmp::Reverse;
use std::sync::Arc;

/// A group that is filled with bricks.
struct Volume<'a> {
    group: &'a Group,
    shape: Shape,
    fill: Fill,
}

impl Volume<'_> {
    /// The volumes of a sketch, the largest first.
    fn all(sketch: &Sketch) -> Vec<Volume<'_>> {
        let mut volumes = Vec::new();
        for (number, group) in (0..).zip(&sketch.groups) {
            if let Kind::Volume(shape) = group.kind {
                volumes.push(Volume {
                    group,
                    shape,
                    fill: Fill { colour: group.colour, group: number },
                });
            }
        }
        volumes.sort_by_key(|volume| Reverse(volume.group.bounds().volume()));
        volumes
    }

    /// Fills its plain cells, and gives the shaped parts that it would place.
    fn lay(&self, blueprint: &mut Blueprint, sketch: &Sketch) -> Vec<Proposal> {
        let Volume { group, shape, fill } = *self;
        let content = content_of(shape, group, sketch);
        let holes = holes_in(group, sketch);
        let is_kept = |cell: &Point| !holes.iter().any(|hole| hole.contains(*cell));
        for cell in group.bounds().cells().filter(|cell| (content.is_plain)(*cell) && is_kept(cell))
        {
            blueprint.set(cell, Some(fill));
        }
        for (block, own) in group.figure.iter().flat_map(|figure| figure.blocks(group.position)) {
            let fill = Fill { colour: own.unwrap_or(fill.colour), ..fill };
            block.cells().filter(is_kept).for_each(|cell| blueprint.set(cell, Some(fill)));
        }
        let proposal = |fitting: Fitting| Proposal {
            fill,
            cells: fitting.bounds.cells().filter(is_kept).collect(),
            fitting,
        };
        content.fittings.into_iter().map(proposal).collect()
    }

    /// Its group's number and its roof, if it is one.
    fn roof(&self) -> Option<(u16, Roof)> {
        let Construction::Roof { ridge, ends } = self.shape.construction(self.group.size) else {
            return None;
        };
        Some((self.fill.group, Roof::new(self.group.bounds(), ridge, ends)))
    }
}

impl Blueprint {
    /// What a sketch asks for. Volumes are united, less their openings; where two overlap, the
    /// smaller one gives the colour.
    pub fn from_sketch(sketch: &Sketch) -> Result<Blueprint, Problem> {
        let mut blueprint = Blueprint::dressed(sketch, PartSet::Common, &FxHashSet::default())?;
        blueprint.sketch = Some(Arc::new(sketch.clone()));
        Ok(blueprint)
    }

    /// The blueprint with the slopes, tiles and library parts of a set.
    pub(crate) fn for_parts(&self, parts: PartSet) -> Result<Cow<'_, Blueprint>, Problem> {
        Ok(match &self.sketch {
            Some(sketch) if parts != PartSet::Common => {
                Cow::Owned(Blueprint::dressed(sketch, parts, &FxHashSet::default())?)
            }
            _ => Cow::Borrowed(self),
        })
    }

    /// The sketch that it comes from, if any.
    #[doc(hidden)]
    pub fn sketch(&self) -> Option<&Sketch> {
        self.sketch.as_deref()
    }

    /// The sketch that it comes from, if that has patterns.
    pub(crate) fn dressed_sketch(&self) -> Option<&Sketch> {
        self.sketch.as_deref().filter(|it| it.groups.iter().any(|group| !group.surface.is_empty()))
    }

    /// What a sketch asks for, but with no pattern on the `spared` cells.
    pub(crate) fn dressed(
        sketch: &Sketch,
        parts: PartSet,
        spared: &FxHashSet<Point>,
    ) -> Result<Blueprint, Problem> {
        let mut blueprint = Blueprint::bare(sketch, parts)?;
        surfaces::dress(&mut blueprint, sketch, parts, spared, |volume| holes_in(volume, sketch));
        Ok(blueprint)
    }

    /// The same with no pattern at all.
    pub(crate) fn bare(sketch: &Sketch, parts: PartSet) -> Result<Blueprint, Problem> {
        if let Some((name, fault)) = sketch.fault() {
            return Err(Problem::new(format!("`{name}`: {fault}")));
        }
        if sketch.groups.len() > usize::from(u16::MAX) {
            return Err(Problem::new(format!("the sketch has more than {} groups", u16::MAX)));
        }
        let bounds = sketch.groups.iter().map(Group::bounds).reduce(Bounds::union);
        let bounds = bounds.ok_or_else(|| Problem::new("the sketch has no groups to build"))?;
        let names = sketch.groups.iter().map(|group| group.name.clone()).collect();
        let mut blueprint = Blueprint::empty(sketch.title(), names, bounds)?;
        blueprint.is_interlocked =
            sketch.groups.iter().flat_map(|group| &group.tags).any(|tag| tag == Group::INTERLOCKED);
        for number in 0..sketch.groups.len() {
            let fixture = entries::fixture(sketch, number, parts, &mut blueprint.substitutes);
            blueprint.fixtures.extend(fixture);
        }
        let piece_groups = blueprint.fixtures.len();

        let volumes = Volume::all(sketch);
        let mut proposals = Vec::new();
        for volume in &volumes {
            proposals.extend(volume.lay(&mut blueprint, sketch));
        }
        let roofs: Vec<(u16, Roof)> = volumes.iter().filter_map(Volume::roof).collect();
        let placed = overlaps::resolve(&mut blueprint, proposals, &roofs);
        let is_sloped = |group: &Group| group.figure.as_ref().is_some_and(|it| it.is_sloped());
        let is_sloped = Vec::from_iter(sketch.groups.iter().map(is_sloped));
        let mut colours = ShapedColours::default();
        if parts == PartSet::Common {
            colours = colours::settle(&mut blueprint, sketch, &placed, &is_sloped);
            let placed = placed.into_iter().map(|(fill, fitting)| (colours.of(fill), fitting));
            blueprint.fixtures.truncate(piece_groups);
            blueprint.fixtures.extend(rows::join(placed.collect(), parts).fixtures);
        }
        slopes::fit(&mut blueprint, &is_sloped, &colours, parts);
        forms::finish(&mut blueprint, sketch, parts);
        Ok(blueprint)
    }
}

fn content_of(shape: Shape, group: &Group, sketch: &Sketch) -> Content {
    let bounds = group.bounds();
    match shape.construction(group.size) {
        Construction::Nothing => Content::plain(|_| false),
        Construction::Block => Content::plain(|_| true),
        Construction::TiledBlock => walls::tiled(bounds),
        Construction::Walls { thickness } => walls::hollow(bounds, thickness),
        Construction::Battlements => walls::battlements(bounds),
        Construction::Corbelled => walls::corbelled(bounds),
        Construction::Roof { ridge, ends } => {
            let roof = Roof::new(bounds, ridge, ends);
            roof.content(roof.needs_core(&group.name, &sketch.groups))
        }
        Construction::Gable { ridge } => roofs::gable(bounds, ridge),
        Construction::Hull { bow } => boat::hull(Deck { bounds, bow }),
        Construction::Gunwale { bow } => boat::gunwale(Deck { bounds, bow }),
        Construction::Formed(contour) => {
            let form = Form::new(contour, group.size);
            Content::plain(move |cell| form.contains(cell - bounds.low))
        }
    }
}

/// The boxes that are cut out of a volume: the groups set in it, and any piece.
fn holes_in(volume: &Group, sketch: &Sketch) -> Vec<Bounds> {
    let cuts = |other: &&Group| {
        matches!(other.kind, Kind::Piece { .. }) || other.cuts.contains(&volume.name)
    };
    sketch
        .groups
        .iter()
        .filter(cuts)
        .filter_map(|other| other.bounds().intersection(volume.bounds()))
        .collect()
}
