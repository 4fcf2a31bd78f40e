//! The cells and parts that the groups of a sketch stand for.

mod boat;
mod fittings;
mod roofs;
mod walls;

use crate::blueprint::{Blueprint, Fill, Fixture};
use fittings::{Fitting, Profile};
use solus_bricks::{Bounds, Group, Kind, Piece, Point, Problem, Shape, Sketch};
use std::collections::HashSet;

/// Whether a shape has a plain cell at a place within its box.
type IsPlain = Box<dyn Fn(Point) -> bool>;

/// What a volume is made of, before any other group has a say.
struct Form {
    is_plain: IsPlain,
    /// Its shaped parts, one stud at a time.
    fittings: Vec<Fitting>,
}

impl Form {
    fn plain(is_plain: impl Fn(Point) -> bool + 'static) -> Form {
        Form { is_plain: Box::new(is_plain), fittings: Vec::new() }
    }

    fn of(shape: Shape, group: &Group, sketch: &Sketch) -> Result<Form, Problem> {
        let bounds = group.bounds();
        Ok(match shape {
            Shape::Solid => Form::plain(|_| true),
            Shape::Opening => Form::plain(|_| false),
            Shape::Tiled => walls::tiled(bounds),
            Shape::Hollow(thickness) => walls::hollow(bounds, thickness),
            Shape::Battlements => walls::battlements(bounds),
            Shape::Corbelled => walls::corbelled(bounds),
            Shape::Gable(ridge) => roofs::gable(bounds, ridge),
            Shape::Hull(bow) => boat::hull(bounds, bow),
            Shape::Gunwale(bow) => boat::gunwale(bounds, bow),
            _ => match roofs::Roof::of(shape, bounds) {
                Some(roof) => roof.form(roof.needs_core(&group.name, &sketch.groups)),
                None => {
                    return Err(Problem::new(format!("`{}`: cannot build a {shape}", group.name)));
                }
            },
        })
    }
}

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
            let (form, holes) = (Form::of(shape, group, sketch)?, holes_in(group, sketch));
            let is_kept = |cell: &Point| !holes.iter().any(|hole| hole.contains(*cell));
            for cell in
                group.bounds().cells().filter(|cell| (form.is_plain)(*cell) && is_kept(cell))
            {
                blueprint.set(cell, Some(fill));
            }
            let offer = |fitting: Fitting| Offer {
                fill,
                cells: fitting.bounds.cells().filter(is_kept).collect(),
                fitting,
            };
            offers.extend(form.fittings.into_iter().map(offer));
        }
        let roofs = volumes.iter().filter_map(|&(fill, group, shape)| {
            Some((fill.group, roofs::Roof::of(shape, group.bounds())?))
        });
        blueprint.fit(offers, &roofs.collect::<Vec<_>>());
        Ok(blueprint)
    }

    /// Places the shaped parts that have room. The cells of the others become plain bricks.
    fn fit(&mut self, mut offers: Vec<Offer>, roofs: &[(u16, roofs::Roof)]) {
        offers.sort_by_key(|offer| offer.fitting.profile);
        let own: HashSet<(u16, Fitting)> =
            offers.iter().map(|offer| (offer.fill.group, offer.fitting)).collect();
        let is_buried = |offer: &Offer| {
            // Two roofs that run on in line share their slopes, and do not bury each other.
            let mut others =
                roofs.iter().filter(|(group, _)| !own.contains(&(*group, offer.fitting)));
            others.any(|(_, roof)| offer.cells.iter().any(|&cell| roof.encloses(cell)))
        };
        let (buried, open): (Vec<Offer>, Vec<Offer>) = offers.into_iter().partition(is_buried);
        let valleys = roofs::valleys(&buried, &open);

        let sockets: HashSet<Point> =
            self.fixtures.iter().flat_map(|fixture| fixture.sockets.iter().copied()).collect();
        let (mut taken, mut placed, mut refused) = (HashSet::new(), Vec::new(), buried);
        for offer in valleys.into_iter().chain(open) {
            let is_free = |cell: &Point| self.get(*cell).is_none() && !taken.contains(cell);
            let above = |cell: &Point| *cell + Point::new(0, 1, 0);
            let bears_load = matches!(offer.fitting.profile, Profile::WideTile | Profile::Tile)
                && offer
                    .cells
                    .iter()
                    .map(above)
                    .any(|cell| self.get(cell).is_some() || sockets.contains(&cell));
            if offer.cells.len() as u64 == offer.fitting.bounds.volume()
                && offer.cells.iter().all(is_free)
                && !bears_load
            {
                taken.extend(offer.cells.iter().copied());
                placed.push((offer.fill, offer.fitting));
            } else {
                refused.push(offer);
            }
        }
        for offer in refused {
            for cell in offer.cells.into_iter().filter(|cell| !taken.contains(cell)) {
                self.set(cell, self.get(cell).or(Some(offer.fill)));
            }
        }
        self.fixtures.extend(fittings::join(placed));
    }
}

/// A shaped part that a volume would like to place.
struct Offer {
    fitting: Fitting,
    fill: Fill,
    /// Its cells, less those that are cut out of the volume.
    cells: Vec<Point>,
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
    let frame = entry.frame(group.position, *facing);
    let pieces = entry.parts.iter().map(|part| {
        Piece::new(
            &part.part,
            part.colour.unwrap_or(group.colour),
            frame.compose(part.pose),
            bounds,
            number,
        )
    });
    Some(Fixture {
        bounds,
        pieces: pieces.collect(),
        studs: entry.stud_cells(group.position, *facing),
        sockets: entry.socket_cells(group.position, *facing),
    })
}
