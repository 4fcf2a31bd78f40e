//! The cells and parts that the groups of a sketch stand for.

mod boat;
mod content;
mod fittings;
mod offers;
mod profile;
mod roofs;
mod slopes;
mod walls;

use crate::blueprint::{Blueprint, Fill, Fixture};
use content::Content;
use fittings::Fitting;
use offers::Offer;
use roofs::Roof;
use solus_bricks::{Bounds, Construction, Deck, Group, Kind, Point, Problem, Shape, Sketch};

impl Blueprint {
    /// What a sketch asks for. Volumes are united, less their openings; where two overlap, the
    /// smaller one gives the colour.
    pub fn from_sketch(sketch: &Sketch) -> Result<Blueprint, Problem> {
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
        blueprint
            .fixtures
            .extend((0..sketch.groups.len()).filter_map(|number| piece_group(sketch, number)));

        let mut volumes: Vec<(Fill, &Group, Shape)> = ((0..).zip(&sketch.groups))
            .filter_map(|(number, group)| match group.kind {
                Kind::Volume(shape) => {
                    Some((Fill { colour: group.colour, group: number }, group, shape))
                }
                Kind::Piece { .. } => None,
            })
            .collect();
        volumes.sort_by_key(|(_, group, _)| std::cmp::Reverse(group.bounds().volume()));
        let mut offers = Vec::new();
        for &(fill, group, shape) in &volumes {
            let content = content_of(shape, group, sketch);
            let holes = holes_in(group, sketch);
            let is_kept = |cell: &Point| !holes.iter().any(|hole| hole.contains(*cell));
            for cell in
                group.bounds().cells().filter(|cell| (content.is_plain)(*cell) && is_kept(cell))
            {
                blueprint.set(cell, Some(fill));
            }
            for (block, own) in group.figure.iter().flat_map(|figure| figure.blocks(group.position))
            {
                let fill = Fill { colour: own.unwrap_or(fill.colour), ..fill };
                block.cells().filter(is_kept).for_each(|cell| blueprint.set(cell, Some(fill)));
            }
            let offer = |fitting: Fitting| Offer {
                fill,
                cells: fitting.bounds.cells().filter(is_kept).collect(),
                fitting,
            };
            offers.extend(content.fittings.into_iter().map(offer));
        }
        let roofs = volumes.iter().filter_map(|&(fill, group, shape)| {
            let Construction::Roof { ridge, ends } = shape.construction(group.size) else {
                return None;
            };
            Some((fill.group, Roof::new(group.bounds(), ridge, ends)))
        });
        offers::settle(&mut blueprint, offers, &roofs.collect::<Vec<_>>());
        let is_sloped = |group: &Group| group.figure.as_ref().is_some_and(|it| it.is_sloped());
        slopes::fit(&mut blueprint, &Vec::from_iter(sketch.groups.iter().map(is_sloped)));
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

fn piece_group(sketch: &Sketch, number: usize) -> Option<Fixture> {
    let group = &sketch.groups[number];
    let Kind::Piece { entry, facing } = &group.kind else { return None };
    let (entry, bounds) = (sketch.library.get(entry)?, group.bounds());
    Some(Fixture {
        bounds,
        pieces: entry.pieces(group, *facing, number),
        studs: entry.stud_cells(group.position, *facing),
        sockets: entry.socket_cells(group.position, *facing),
    })
}
