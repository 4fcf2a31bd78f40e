//! A first tiling of a layer, by pattern: the largest piece that fits, row after row.
//!
//! It makes the build valid from the start, and is all that the inside of a large solid needs.

use super::patch::Patch;
use crate::layout::Layout;
use crate::palette::{Paint, Size};
use solus_bricks::{Bounds, Point};

/// The best of the eight patterns that start in each corner and run either way.
pub(super) fn tile(layout: &Layout, patch: &Patch) -> Vec<Bounds> {
    let patterns =
        (0..8).map(|turn| pattern(layout, patch, turn & 1 == 1, [turn & 2 == 2, turn & 4 == 4]));
    let mut patterns: Vec<Vec<Bounds>> = patterns.collect();
    let fewest = patterns.iter().map(Vec::len).min();
    patterns.retain(|pieces| Some(pieces.len()) == fewest);
    let flaws = |pieces: &Vec<Bounds>| pieces.iter().map(|&p| patch.bond(layout, p).1).sum::<i32>();
    patterns.into_iter().min_by_key(flaws).unwrap_or_default()
}

fn pattern(layout: &Layout, patch: &Patch, along_z: bool, flipped: [bool; 2]) -> Vec<Bounds> {
    let Bounds { low, high } = patch.bounds;
    let size = high - low;
    let swap = |[a, b]: [i32; 2]| if along_z { [b, a] } else { [a, b] };
    let mirror = |x: i32, z: i32, extent: Point| {
        let place = |at, length, whole, flip| if flip { whole - at - length } else { at };
        [place(x, extent.x, size.x, flipped[0]), place(z, extent.z, size.z, flipped[1])]
    };

    // The pattern's own frame has its rows along the first axis.
    let width = swap([size.x, size.z])[0] as usize + 1;
    let mut open: Vec<Option<Paint>> = vec![None; width * (swap([size.x, size.z])[1] as usize + 1)];
    let mut order = Vec::with_capacity(patch.units.len());
    for unit in &patch.units {
        let [along, across] =
            swap(mirror(unit.foot.x - low.x, unit.foot.z - low.z, Point::new(1, 0, 1)));
        order.push(across as usize * width + along as usize);
        open[order[order.len() - 1]] = Some(unit.paint);
    }
    order.sort_unstable();
    let mut sizes: Vec<&Size> = layout.site.palette.sizes(size.y).iter().collect();
    sizes.sort_by_key(|size| (-size.area(), -swap([size.extent.x, size.extent.z])[0]));

    let mut pieces = Vec::new();
    for start in order {
        if open[start].is_none() {
            continue;
        }
        let cells = |size: &Size| {
            let [length, depth] = swap([size.extent.x, size.extent.z]).map(|n| n as usize);
            (0..depth).flat_map(move |row| (0..length).map(move |cell| start + row * width + cell))
        };
        // The frame has an empty margin, so a piece that is too large ends there.
        let fits = |size: &&&Size| {
            let paint = cells(size).try_fold(Paint::ANY, |paint, cell| paint.with(open[cell]?));
            paint.is_some_and(|paint| size.comes_in(paint))
        };
        if let Some(size) = sizes.iter().find(fits) {
            cells(size).for_each(|cell| open[cell] = None);
            let [x, z] = swap([(start % width) as i32, (start / width) as i32]);
            let [x, z] = mirror(x, z, size.extent);
            pieces.push(Bounds::new(low + Point::new(x, 0, z), size.extent));
        }
    }
    pieces
}
