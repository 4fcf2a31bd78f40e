//! Windows on the stud grid.

use crate::window;
use solus_bricks::{Colour, Figure, Point};
use solus_gothic::tracery_shape;
use std::collections::{HashMap, HashSet};

fn shape(arguments: &str) -> Result<Figure, solus_bricks::Problem> {
    tracery_shape(&arguments.split(' ').map(String::from).collect::<Vec<_>>())
}

fn cells(figure: &Figure) -> HashMap<Point, Option<Colour>> {
    let blocks = figure.blocks(Point::default());
    blocks.flat_map(|(block, colour)| block.cells().map(move |cell| (cell, colour))).collect()
}

/// The sizes of the patches of glass, from the largest.
fn openings(figure: &Figure) -> Vec<usize> {
    let cells = cells(figure);
    let is_seen =
        |&cell: &Point| cells[&cell].is_some() && !cells.contains_key(&Point { x: 1, ..cell });
    let mut left: HashSet<Point> = cells.keys().copied().filter(is_seen).collect();
    let mut sizes = Vec::new();
    while let Some(&start) = left.iter().next() {
        let mut next = vec![start];
        let before = left.len();
        while let Some(cell) = next.pop() {
            if left.remove(&cell) {
                next.extend(
                    [(1, 0), (-1, 0), (0, 1), (0, -1)].map(|(y, z)| cell + Point::new(0, y, z)),
                );
            }
        }
        sizes.push(before - left.len());
    }
    sizes.sort_by(|one, other| other.cmp(one));
    sizes
}

#[track_caller]
fn check_wall(figure: &Figure, name: &str) {
    let size = figure.size();
    let cells = cells(figure);
    for (y, z) in (0..size.y).flat_map(|y| (0..size.z).map(move |z| (y, z))) {
        let [rear, front] = [0, 1].map(|x| cells.get(&Point::new(x, y, z)));
        assert!(rear.is_some(), "{name}: a hole");
        let is_tie = |y: i32| cells.get(&Point::new(0, y, z)) == Some(&None);
        let mut stack = (y..).take_while(|&y| cells.get(&Point::new(1, y, z)) == Some(&None));
        assert!(front.is_none() || stack.any(is_tie), "{name}: stone that nothing ties");
        assert!(y != 0 && y != size.y - 1 || front.is_some(), "{name}: no full course");
        assert!(z != 0 || rear == Some(&None), "{name}: no jamb");
        assert_eq!(
            [rear, front],
            [0, 1].map(|x| cells.get(&Point::new(x, y, size.z - 1 - z))),
            "{name}"
        );
    }
    assert!(cells.values().flatten().all(|glass| glass.rgba()[3] < 255));
    assert!(
        openings(figure).last().is_some_and(|&least| least >= 3),
        "{name}: no glass, or a speck"
    );
}

#[test]
fn a_shape_is_a_whole_symmetric_wall_of_its_size() {
    for (seed, width) in (0..).zip((4..=26).cycle().take(230)) {
        let height = [9, 10, 14, 21, 30, 41, 50, 75, 120][seed % 9];
        for outline in ["pointed", "rose"] {
            let name = format!("{width} {height} {seed} \"outline={outline}\"");
            let figure = shape(&name).unwrap();
            assert_eq!(figure.size(), Point::new(2, height, width));
            check_wall(&figure, &name);
        }
    }
}

#[test]
fn any_window_goes_on_any_grid() {
    for seed in 0..150 {
        let window = window(seed, "");
        let width = if seed % 5 == 0 { window.studs() } else { 4 + seed as i32 % 37 };
        check_wall(&window.figure(width).unwrap(), &format!("seed {seed} at {width}"));
    }
}

#[test]
fn small_windows_keep_their_main_openings() {
    for seed in 0..10 {
        let count = |size: &str, setting: &str| {
            openings(&shape(format!("{size} {seed} {setting}").trim()).unwrap())
        };
        assert_eq!(count("5 18", "").len(), 1);
        for size in ["7 30", "7 50", "9 30", "9 50"] {
            assert!(matches!(count(size, "")[..], [_, _, least] if least > 12), "{size}");
        }
        for size in ["13 33", "15 38", "17 43", "19 48"] {
            assert!(count(size, "outline=rose").len() >= 9, "{size}");
        }
    }
}

#[test]
fn bad_arguments_are_named() {
    for (arguments, words) in [
        ("7", "a width and a height"),
        ("3 30", "from 4 to 128 studs"),
        ("7 99999", "from 9 to 1200 plates"),
        ("7 tall", "not `tall`"),
        ("7 30 -1", "the seed"),
        ("7 30 1 \"exces=1\"", "did you mean `excess`"),
    ] {
        let problem = shape(arguments).unwrap_err().to_string();
        assert!(problem.contains(words), "{problem}");
    }
}
