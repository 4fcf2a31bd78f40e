//! Reading `.vox` files.

use crate::vox_writer::{
    self as vox, BLUE, GREEN, RED, file, group, layer, model, shape, transform,
};
use solus_bricks::{Bounds, Colour, Disk, Overlay, Point};
use solus_import::Voxels;

fn read(chunks: &[Vec<u8>]) -> Vec<([i32; 3], &'static str)> {
    courses(&Voxels::parse("shape.vox", &file(chunks)).unwrap())
}

/// Each voxel as x, course and z, with its colour.
pub fn courses(voxels: &Voxels) -> Vec<([i32; 3], &'static str)> {
    let lowest = voxels.cells().filter(|(cell, _)| cell.y % 3 == 0);
    lowest.map(|(cell, colour)| ([cell.x, cell.y / 3, cell.z], colour.name())).collect()
}

pub fn fault(bytes: &[u8]) -> String {
    Voxels::parse("shape.vox", bytes).unwrap_err().to_string()
}

#[test]
fn palette_indices_count_from_one() {
    let palette = vox::palette(&[[200, 0, 0], [255, 255, 255], [0, 0, 0]]);
    let found = read(&[model([2, 1, 1], &[[0, 0, 0, 1], [1, 0, 0, 2]]), palette]);
    assert_eq!(found, [([0, 0, 0], "red"), ([1, 0, 0], "white")]);
}

#[test]
fn a_file_without_a_palette_has_the_default_one() {
    let bare = |index| model([1; 3], &[[0, 0, 0, index]]);
    for index in 1..=255 {
        let parsed = dot_vox::load_bytes(&file(&[bare(index)])).unwrap();
        let colour = parsed.palette[usize::from(parsed.models[0].voxels[0].i)];
        let spelled_out = [bare(1), vox::palette(&[[colour.r, colour.g, colour.b]])];
        assert_eq!(read(&[bare(index)]), read(&spelled_out), "index {index}");
    }
}

#[test]
fn shapes_stand_upright_and_are_not_mirrored() {
    let tips = [[1, 0, 0, RED], [0, 1, 0, GREEN], [0, 0, 1, BLUE]];
    let found = read(&[model([2; 3], &tips)]);
    // Red, green and blue are a right-handed triple in both frames, with blue up.
    assert_eq!(found, [([0, 0, 0], "green"), ([0, 1, 1], "blue"), ([1, 0, 1], "red")]);
}

#[test]
fn a_turned_object_in_a_turned_group_lands_beside_its_neighbour() {
    // A quarter turn about z, which takes x to y.
    let quarter = ("_r", "17");
    let found = read(&[
        model([3, 1, 1], &[[0, 0, 0, RED], [1, 0, 0, RED], [2, 0, 0, GREEN]]),
        model([1; 3], &[[0, 0, 0, BLUE]]),
        transform(0, 1, -1, &[quarter, ("_t", "40 0 7")]),
        group(1, &[2, 4, 6]),
        transform(2, 3, 0, &[quarter]),
        shape(3, &[(0, "0")]),
        transform(4, 5, 0, &[("_t", "-1 2 0")]),
        shape(5, &[(1, "0")]),
        transform(6, 5, 1, &[("_t", "9 9 9")]),
        layer(1, &[("_hidden", "1")]),
        layer(0, &[("_hidden", "0")]),
    ]);
    assert_eq!(
        found,
        [([0, 0, 0], "blue"), ([1, 0, 0], "green"), ([2, 0, 0], "red"), ([3, 0, 0], "red")]
    );
}

#[test]
fn only_the_first_frame_of_an_animation_is_built() {
    let frames = [RED, BLUE].map(|index| model([1; 3], &[[0, 0, 0, index]]));
    assert_eq!(read(&frames), [([0; 3], "red")]);
    let scene = [transform(0, 1, 0, &[]), shape(1, &[(0, "5"), (1, "0")])];
    assert_eq!(read(&[frames, scene].concat()), [([0; 3], "blue")]);
}

#[test]
fn a_bad_vox_file_gets_its_place_and_cause() {
    let dot = || model([1; 3], &[[0, 0, 0, RED]]);
    for (chunks, expected) in [
        (vec![model([2, 1, 1], &[[2, 0, 0, RED]])], "1 voxel outside the declared size"),
        (vec![model([2, -1, 1], &[])], "at byte 56: a model cannot measure 2 x -1 x 1"),
        (vec![model([1; 3], &[[0, 0, 0, 0]])], "palette index 0"),
        (vec![model([1; 3], &[])], "no visible voxel"),
        (
            vec![dot(), transform(0, 1, 0, &[("_r", "3")]), shape(1, &[(0, "0")])],
            "\"3\" is not a rotation",
        ),
        (
            vec![dot(), transform(0, 1, 0, &[("_t", "1 2")]), shape(1, &[(0, "0")])],
            "is not a shift",
        ),
        (vec![dot(), transform(0, 1, 0, &[]), group(1, &[0, 0])], "contains itself"),
        (vec![dot(), transform(0, 9, 0, &[])], "no node 9"),
        (vec![dot(), transform(0, 1, 0, &[]), shape(1, &[(4, "0")])], "no model 4"),
    ] {
        let message = fault(&file(&chunks));
        assert!(message.starts_with("shape.vox: ") && message.contains(expected), "{message}");
    }
    assert!(fault(b"solid teapot").contains("not a MagicaVoxel file"));
}

#[test]
fn no_damage_to_a_vox_file_goes_unnoticed_or_panics() {
    let scene = [transform(0, 1, 0, &[("_r", "17"), ("_t", "1 2 3")]), shape(1, &[(0, "0")])];
    let whole = file(&[model([2; 3], &[[1, 1, 1, RED]]), scene.concat()]);
    (4..whole.len()).for_each(|len| assert!(fault(&whole[..len]).contains("cut short")));
    for (at, value) in (0..whole.len()).flat_map(|at| [0, 1, 0x7f, 0xff].map(|value| (at, value))) {
        let mut damaged = whole.clone();
        damaged[at] = value;
        match Voxels::parse("shape.vox", &damaged) {
            Ok(voxels) => assert_eq!(voxels.size(), Point::new(1, 3, 1)),
            Err(problem) => assert!(problem.place.is_some()),
        }
    }
}

#[test]
fn a_file_is_read_through_the_given_files_and_becomes_a_figure() {
    let bytes = file(&[model([9; 3], &[[4, 4, 4, RED], [5, 4, 4, RED]])]);
    let files = Overlay::on(Disk::shared()).with("unsaved.vox", bytes);
    let figure = Voxels::read(&files, "unsaved.vox".as_ref()).unwrap().figure();
    let bar = Bounds::new(Point::default(), Point::new(2, 3, 1));
    assert_eq!(Vec::from_iter(figure.blocks(bar.low)), [(bar, Colour::named("red"))]);
}
