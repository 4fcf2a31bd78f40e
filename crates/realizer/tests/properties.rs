//! What holds for every shape, on seeded random ones.

mod common;

use common::vox::{BLUE, GREEN, RED};
use common::{checked, classic, of_cells, of_voxels, oracle, voxels};
use fastrand::Rng;
use solus_bricks::{Bounds, Point};
use solus_realizer::{Blueprint, Options, realize};
use std::collections::BTreeMap;

/// A lump or a sheet of voxels, with holes.
fn random_shape(random: &mut Rng, colours: &[u8]) -> Blueprint {
    let size = match random.bool() {
        true => [random.i32(2..8), random.i32(2..8), random.i32(1..6)],
        false => [random.i32(3..16), random.i32(1..12), 1],
    };
    let density = 0.4 + 0.6 * random.f64();
    let colour = |at| {
        (at == [0; 3] || random.f64() < density).then(|| colours[random.usize(..colours.len())])
    };
    of_voxels(&voxels(size, colour))
}

fn either_part_set(seed: u64) -> Options {
    let mut options = if seed.is_multiple_of(2) { classic() } else { Options::default() };
    options.seed = seed;
    options
}

#[test]
fn one_colour_is_covered_exactly_in_the_fewest_components() {
    for seed in 0..30 {
        let shape = random_shape(&mut Rng::with_seed(seed), &[RED]);
        let report = checked(&shape, &either_part_set(seed)).report;
        assert_eq!(
            report.components,
            oracle::fewest_components(&shape.cells().collect()),
            "seed {seed}"
        );
        assert_eq!(report.loose.len(), report.components - 1);
    }
}

#[test]
fn boxes_at_any_height_join_wherever_they_touch() {
    for seed in 0..12 {
        let mut random = Rng::with_seed(seed);
        let mut point = |low, [x, y, z]: [i32; 3]| {
            Point::new(random.i32(low..x), random.i32(low..y), random.i32(low..z))
        };
        let boxes = (0..4).map(|_| Bounds::new(point(0, [9, 8, 9]), point(2, [12, 9, 12])));
        let shape = of_cells(&boxes.flat_map(Bounds::cells).collect::<Vec<_>>());
        let report = checked(&shape, &either_part_set(seed)).report;
        assert_eq!(
            report.components,
            oracle::fewest_components(&shape.cells().collect()),
            "seed {seed}"
        );
    }
}

#[test]
fn visible_cells_keep_their_colours() {
    for seed in 0..16 {
        let shape = random_shape(&mut Rng::with_seed(seed), &[RED, RED, GREEN, BLUE]);
        let cells: BTreeMap<_, _> = shape.cells().collect();
        for piece in checked(&shape, &either_part_set(seed)).build.pieces {
            for cell in piece.bounds.cells().filter(|&cell| oracle::is_visible(&cells, cell)) {
                assert_eq!(piece.colour, cells[&cell], "seed {seed}, cell {cell}");
            }
        }
    }
}

#[test]
fn small_shapes_match_brute_force() {
    for seed in 0..120 {
        let mut random = Rng::with_seed(seed);
        let size = Point::new(random.i32(1..6), random.i32(1..6), random.i32(1..4));
        let mut cells: Vec<Point> = Bounds::new(Point::default(), size).cells().collect();
        random.shuffle(&mut cells);
        cells.truncate((cells.len() * 4 / 5).clamp(1, 18));
        let report = checked(&of_cells(&cells), &classic()).report;
        let (best, fewest_pieces) = oracle::brute_force(&cells);
        assert_eq!((report.components, report.pieces), best, "seed {seed}");
        assert!(report.lower_bound <= fewest_pieces, "seed {seed}");
    }
}

#[test]
fn the_number_of_threads_does_not_show() {
    let dome = voxels([21, 21, 9], |[x, y, z]| {
        let distance = (x - 10).pow(2) + (y - 10).pow(2) + 2 * z * z;
        (70..110).contains(&distance).then_some(RED)
    });
    let random = (0..4).map(|seed| random_shape(&mut Rng::with_seed(seed), &[RED, RED, RED, BLUE]));
    for (shape, seed) in random.chain([of_voxels(&dome)]).zip(0..) {
        let [one, two, five] = [1, 2, 5].map(|threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            let realized = pool.install(|| realize(&shape, &either_part_set(seed))).unwrap();
            (solus_export::ldraw(&realized.build, "shape.ldr"), realized.report)
        });
        assert!(one == two && one == five, "seed {seed}");
    }
}
