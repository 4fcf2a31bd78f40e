//! The cells and parts that the groups of a sketch stand for.

mod boat;
mod fittings;
mod offers;
mod profile;
mod roofs;
mod slopes;
mod walls;

use crate::blueprint::{Blueprint, Fill, Fixture};
use fittings::Fitting;
use offers::Offer;
use solus_bricks::{Bounds, Group, Kind, Point, Problem, Shape, Sketch};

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
            Shape::Opening | Shape::Figure => Form::plain(|_| false),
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
            offers.extend(form.fittings.into_iter().map(offer));
        }
        let roofs = volumes.iter().filter_map(|&(fill, group, shape)| {
            Some((fill.group, roofs::Roof::of(shape, group.bounds())?))
        });
        offers::settle(&mut blueprint, offers, &roofs.collect::<Vec<_>>());
        let is_sloped = |group: &Group| group.figure.as_ref().is_some_and(|it| it.is_sloped());
        slopes::fit(&mut blueprint, &Vec::from_iter(sketch.groups.iter().map(is_sloped)));
        Ok(blueprint)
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
