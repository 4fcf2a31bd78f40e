//! Pictures of sketches: volumes in their smooth forms, pieces as their parts, and a label for each.

use crate::geometry::Geometry;
use crate::picture::{INK, LETTER_HEIGHT, PAPER, Picture, fitted, text_width};
use crate::render::{Rendering, Shot, render};
use crate::scene::{CELL, Scene};
use glam::Vec2;
use solus_bricks::convex::{self, Convex};
use solus_bricks::{Colour, Kind, Sketch, Stroke};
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
    for (number, (group, swell)) in sketch.groups.iter().zip(convex::swells(sketch)).enumerate() {
        let mut by_colour: BTreeMap<Colour, Vec<Convex>> = BTreeMap::new();
        match (&group.kind, &group.figure) {
            (Kind::Piece { entry, facing }, _) => {
                let parts =
                    sketch.library.get(entry).map(|entry| entry.pieces(group, *facing, number));
                scene.add_unit(&parts.unwrap_or_default(), geometry, |_| number);
            }
            (_, Some(figure)) => {
                for (block, own) in figure.blocks(group.position) {
                    let colour = own.unwrap_or(group.colour);
                    by_colour.entry(colour).or_default().push(Convex::of_cells(block));
                }
            }
            (&Kind::Volume(shape), None) => {
                by_colour.insert(group.colour, convex::of_shape(shape, group.bounds()));
            }
        }
        let holes = convex::holes(sketch, group);
        for (colour, solids) in by_colour {
            let cut = solids.into_iter().flat_map(|solid| solid.without_all(&holes));
            let place = |corner| swell.transform_point3(corner).as_vec3() * CELL.x;
            let triangles = convex::triangles(cut).into_iter().map(|it| it.map(place));
            scene.add_triangles(triangles.collect(), colour, number);
        }
    }
    scene.with_studs(&[])
}
