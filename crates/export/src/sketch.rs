//! Pictures of sketches: volumes as plain blocks, pieces as their parts, and a label for each.

mod forms;

use crate::geometry::{Geometry, solids};
use crate::picture::{INK, LETTER_HEIGHT, PAPER, Picture, fitted, text_width};
use crate::render::{Rendering, Shot, render};
use crate::scene::{CELL, Scene, corner};
use glam::{Vec2, Vec3};
use solus_bricks::{
    Axis, Bounds, Colour, Construction, Deck, Group, Kind, PLATES_PER_BRICK, Point, RoofEnds,
    Shape, Sketch, Stroke,
};
use std::collections::BTreeMap;

impl Picture {
    /// A picture of a sketch's groups.
    pub fn of_sketch(sketch: &Sketch, geometry: &Geometry, shot: &Shot) -> Picture {
        Picture::of_marked_sketch(sketch, &[], geometry, shot)
    }

    #[doc(hidden)]
    pub fn of_marked_sketch(
        sketch: &Sketch,
        strokes: &[Stroke],
        geometry: &Geometry,
        shot: &Shot,
    ) -> Picture {
        render(&scene(sketch, geometry).marked(strokes), shot, true)
            .picture
            .credited(geometry.credit())
    }

    /// A picture of them, with the groups that can be seen named in the margins. Where there is not room
    /// for all, those that show most are named.
    pub fn of_labelled_sketch(sketch: &Sketch, geometry: &Geometry, shot: &Shot) -> Picture {
        let Shot { width, height, .. } = shot.sized(shot.width, shot.height);
        let widest = sketch.groups.iter().map(|group| text_width(&group.name)).max().unwrap_or(0);
        let margin = (widest + 16).min(width as i32 / 6);
        let rendering =
            render(&scene(sketch, geometry), &shot.sized(width - 2 * margin as u32, height), true);
        let mut picture = Picture::blank(width, height).credited(geometry.credit());
        picture.paste(&rendering.picture, margin, 0);

        let rows = (height as i32 / LETTER_HEIGHT - 1).max(0) as usize;
        let mut anchors = anchors(&rendering, sketch.groups.len());
        anchors.truncate(2 * rows);
        anchors.sort_by(|(_, a), (_, b)| a.x.total_cmp(&b.x));
        let half = anchors.len() / 2;
        let (left, right) = anchors.split_at_mut(half);
        for (column, is_left) in [(left, true), (right, false)] {
            column.sort_by(|(_, a), (_, b)| a.y.total_cmp(&b.y));
            let pitch = height as f32 / (column.len() + 1) as f32;
            for (row, &(group, anchor)) in (1..).zip(&*column) {
                let name = fitted(&sketch.groups[group].name, margin - 12);
                let y = pitch * row as f32;
                let edge = if is_left { margin - 2 } else { width as i32 - margin + 2 };
                let start = if is_left { edge - 4 - text_width(&name) } else { edge + 4 };
                picture.write(&name, start, y as i32 - LETTER_HEIGHT / 2);
                picture.leader(Vec2::new(edge as f32, y), anchor + Vec2::X * margin as f32);
            }
        }
        picture
    }

    /// A thin line that ends in a dot.
    fn leader(&mut self, from: Vec2, to: Vec2) {
        let steps = (to - from).abs().max_element().ceil().max(1.0);
        for at in (0..steps as i32).map(|step| from.lerp(to, step as f32 / steps)) {
            let cell = at.floor().as_ivec2();
            let share = at - at.floor();
            for (dx, dy) in [(0, 0), (1, 0), (0, 1), (1, 1)] {
                let cover =
                    (Vec2::new(1.0 - dx as f32, 1.0 - dy as f32) - share).abs().element_product();
                self.blend(cell.x + dx, cell.y + dy, INK, 0.5 * cover);
            }
        }
        for (colour, radius) in [(PAPER, 4.0), (INK, 2.6)] {
            for (dx, dy) in (-4..=4).flat_map(|dx| (-4..=4).map(move |dy| (dx, dy))) {
                let cover = (radius - Vec2::new(dx as f32, dy as f32).length()).clamp(0.0, 1.0);
                self.blend(to.x as i32 + dx, to.y as i32 + dy, colour, cover);
            }
        }
    }
}

/// For each group that shows, its pixel nearest the middle of what shows; the largest first.
fn anchors(rendering: &Rendering, groups: usize) -> Vec<(usize, Vec2)> {
    let width = rendering.picture.width() as usize;
    let mut pixels = vec![Vec::new(); groups];
    for (at, owner) in rendering.owners.iter().enumerate() {
        if let Some(owner) = *owner {
            pixels[owner as usize].push(Vec2::new((at % width) as f32, (at / width) as f32));
        }
    }
    let mut shown: Vec<(usize, Vec<Vec2>)> = pixels.into_iter().enumerate().collect();
    shown.sort_by_key(|(_, pixels)| std::cmp::Reverse(pixels.len()));
    let anchor = |(group, pixels): (usize, Vec<Vec2>)| {
        let sum: glam::DVec2 = pixels.iter().map(Vec2::as_dvec2).sum();
        let middle = (sum / pixels.len() as f64).as_vec2();
        let distance = |pixel: &Vec2| pixel.distance_squared(middle);
        let nearest = pixels.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
        Some((group, nearest))
    };
    shown.into_iter().filter_map(anchor).collect()
}

fn scene(sketch: &Sketch, geometry: &Geometry) -> Scene {
    let mut scene = Scene::new();
    let mut drawn = Vec::new();
    // Where volumes overlap, the smaller one shows.
    let mut groups: Vec<(usize, &Group)> = sketch.groups.iter().enumerate().collect();
    groups.sort_by_key(|(_, group)| group.bounds().volume());
    for (number, group) in groups {
        match &group.kind {
            Kind::Piece { entry, facing } => {
                let parts =
                    sketch.library.get(entry).map(|entry| entry.pieces(group, *facing, number));
                scene.add_unit(&parts.unwrap_or_default(), geometry, |_| number);
            }
            Kind::Volume(Shape::Figure) => {
                let mut by_colour: BTreeMap<Colour, Vec<Bounds>> = BTreeMap::new();
                for (block, own) in
                    group.figure.iter().flat_map(|figure| figure.blocks(group.position))
                {
                    by_colour.entry(own.unwrap_or(group.colour)).or_default().push(block);
                }
                by_colour
                    .iter()
                    .for_each(|(&colour, blocks)| scene.add_boxes(blocks, colour, number));
            }
            Kind::Volume(shape) => {
                match (wedge(*shape, group.bounds()).map(|it| solids::hull(&it)))
                    .or_else(|| forms::smooth(shape.contour()?, group.bounds()))
                {
                    Some(triangles) => scene.add_triangles(triangles, group.colour, number),
                    None => {
                        let boxes = blocks(*shape, group, sketch, &drawn);
                        scene.add_boxes(&boxes, group.colour, number);
                        drawn.extend(boxes);
                    }
                }
            }
        }
    }
    scene.with_studs(&[])
}

/// The corners of the shapes that slope.
fn wedge(shape: Shape, bounds: Bounds) -> Option<Vec<Vec3>> {
    let low = corner(bounds.low);
    let high = corner(bounds.high);
    let half = (high - low) / 2.0;
    let level = |y: f32, inset: Vec3| {
        let low = low + inset.min(half);
        let high = high - inset.min(half);
        [(low.x, low.z), (high.x, low.z), (high.x, high.z), (low.x, high.z)]
            .map(|(x, z)| Vec3::new(x, y, z))
    };
    let across = |ridge: Axis| if ridge == Axis::X { Vec3::Z } else { Vec3::X };
    let course = PLATES_PER_BRICK as f32 * CELL.y;
    let eaves = level(low.y, Vec3::ZERO);
    let levels = match shape.construction(bounds.size()) {
        Construction::Roof { ridge, ends: RoofEnds::Walled | RoofEnds::Open } => {
            vec![eaves, level(high.y, half * across(ridge))]
        }
        Construction::Roof { ends: RoofEnds::Hipped, .. } => {
            vec![eaves, level(high.y, Vec3::splat(half.x.min(half.z)))]
        }
        Construction::Gable { ridge } => {
            vec![level(low.y, CELL * across(ridge)), level(high.y - course, half * across(ridge))]
        }
        Construction::Corbelled => {
            vec![level(low.y, CELL), level(low.y + course, Vec3::ZERO), level(high.y, Vec3::ZERO)]
        }
        Construction::Nothing
        | Construction::Block
        | Construction::TiledBlock
        | Construction::Walls { .. }
        | Construction::Battlements
        | Construction::Formed(_)
        | Construction::Hull { .. }
        | Construction::Gunwale { .. } => return None,
    };
    Some(levels.concat())
}

/// The boxes of the other shapes, less what is cut out of them or `drawn` already.
fn blocks(shape: Shape, group: &Group, sketch: &Sketch, drawn: &[Bounds]) -> Vec<Bounds> {
    let bounds = group.bounds();
    let inner = |of: Bounds, wall: i32| Bounds {
        low: of.low + Point::new(wall, 0, wall),
        high: of.high - Point::new(wall, 0, wall),
    };
    let boat = |bounds, bow| Deck { bounds, bow }.slices().collect();
    let within_parapet = inner(bounds, Construction::PARAPET);
    let (outside, mut holes) = match shape.construction(bounds.size()) {
        Construction::Nothing => (Vec::new(), Vec::new()),
        Construction::Walls { thickness } => (vec![bounds], vec![inner(bounds, thickness)]),
        Construction::Battlements => (vec![bounds], vec![within_parapet]),
        Construction::Hull { bow } => (boat(bounds, bow), Vec::new()),
        Construction::Gunwale { bow } => (boat(bounds, bow), boat(within_parapet, bow)),
        Construction::Formed(contour) => (forms::blocks(contour, bounds), Vec::new()),
        Construction::Block
        | Construction::TiledBlock
        | Construction::Corbelled
        | Construction::Roof { .. }
        | Construction::Gable { .. } => (vec![bounds], Vec::new()),
    };
    let cutters = sketch.groups.iter().filter(|other| other.cuts.contains(&group.name));
    holes.extend(cutters.map(Group::bounds).chain(drawn.iter().copied()));
    holes.retain(|hole| hole.intersection(bounds).is_some());
    holes.into_iter().fold(outside, |boxes, hole| {
        boxes.into_iter().flat_map(|each| each.without(hole, [Axis::Y, Axis::X, Axis::Z])).collect()
    })
}
