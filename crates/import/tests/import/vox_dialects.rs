//! `.vox` files as programs other than today's MagicaVoxel write them, and what is skipped.

use crate::vox::{courses, fault};
use crate::vox_writer::{
    BLUE, GREEN, RED, chunk, file, file_of_version, group, layer, material, model, numbers,
    palette, shape, transform,
};
use flate2::{Compression, read::ZlibEncoder};
use solus_bricks::Severity;
use solus_import::Voxels;
use std::io::Read;

/// Checks the colours in the order of their cells, and a part of each note.
#[track_caller]
fn assert_read(bytes: &[u8], colours: &[&str], notes: &[&str]) {
    let voxels = Voxels::parse("shape.vox", bytes).unwrap();
    assert_eq!(Vec::from_iter(courses(&voxels).iter().map(|(_, colour)| *colour)), colours);
    assert_eq!(voxels.notes().len(), notes.len(), "{:?}", voxels.notes());
    for (note, expected) in voxels.notes().iter().zip(notes) {
        let text = note.to_string();
        assert!(text.starts_with("shape.vox: ") && text.contains(expected), "{text}");
        assert_eq!(note.severity, Severity::Note);
    }
}

fn dot(index: u8) -> Vec<u8> {
    model([1; 3], &[[0, 0, 0, index]])
}

fn row(indices: &[u8]) -> Vec<u8> {
    model([9, 1, 1], &Vec::from_iter((0..).zip(indices).map(|(x, &index)| [x, 0, 0, index])))
}

/// A scene with the first two models in one place, each on the layer of its number.
fn pair() -> Vec<u8> {
    let object = |id, model| [transform(id, id + 1, model, &[]), shape(id + 1, &[(model, "0")])];
    [[transform(0, 1, -1, &[]), group(1, &[2, 4])], object(2, 0), object(4, 1)].concat().concat()
}

fn compressed(size: [i32; 3], grid: &[u8]) -> Vec<u8> {
    let mut packed = Vec::new();
    ZlibEncoder::new(grid, Compression::best()).read_to_end(&mut packed).unwrap();
    [chunk("SIZE", &[numbers(&size)]), chunk("TDCZ", &[numbers(&size), packed])].concat()
}

#[test]
fn the_version_tells_which_of_two_objects_shows() {
    let twice_listed = model([1; 3], &[[0, 0, 0, RED], [0, 0, 0, GREEN]]);
    let chunks = [twice_listed, dot(BLUE), pair()];
    assert_read(&file_of_version(150, &chunks), &["blue"], &[]);
    assert_read(&file_of_version(200, &chunks), &["green"], &[]);
}

#[test]
fn a_short_palette_is_completed_by_the_default_one() {
    let short = || chunk("RGBA", &[vec![0, 0, 0, 255, 255, 255, 255, 0]]);
    assert_read(&file(&[row(&[2, 1]), short()]), &["white", "black"], &[]);
    assert_read(&file(&[row(&[1, BLUE]), short()]), &["black", "blue"], &["before index 238"]);
}

#[test]
fn stray_and_blank_voxels_are_skipped() {
    let voxels = [[0, 0, 0, RED], [0, 0, 0, 0], [1, 0, 0, BLUE], [0, 0, 200, BLUE]];
    let notes = ["2 voxels outside", "1 voxel of palette index 0"];
    assert_read(&file(&[model([1; 3], &voxels)]), &["red"], &notes);
}

#[test]
fn glass_is_clear_and_other_materials_get_a_note() {
    let chunks = [
        row(&[1, 2, 3, 4, 5, 6]),
        palette(&[[220, 0, 0]; 7]),
        material(1, &[("_type", "_glass")]),
        material(2, &[("_type", "_diffuse"), ("_trans", "0.9")]),
        material(3, &[("_type", "_blend"), ("_trans", "0.6")]),
        material(4, &[("_type", "_blend"), ("_trans", "0.05")]),
        chunk("MATT", &[numbers(&[5, 2, 0, 0])]),
        material(6, &[("_type", "_emit")]),
        material(7, &[("_type", "_metal")]),
    ];
    let colours = ["trans_red", "red", "trans_red", "red", "trans_red", "red"];
    assert_read(&file(&chunks), &colours, &["plain colours: glow"]);
}

#[test]
fn a_compressed_model_is_its_listed_twin() {
    let mut grid = [0; 3 * 2 * 4];
    (grid[2], grid[3], grid[19]) = (RED, GREEN, BLUE);
    let listed = model([3, 2, 4], &[[2, 0, 0, RED], [0, 1, 0, GREEN], [1, 0, 3, BLUE]]);
    let read = |chunk| Voxels::parse("shape.vox", &file(&[chunk])).unwrap();
    assert_eq!(read(compressed([3, 2, 4], &grid)), read(listed));
    for size in [[3, 2, 5], [300, 1, 1]] {
        assert!(fault(&file(&[compressed(size, &grid)])).contains("`TDCZ` compression"));
    }
}

#[test]
fn what_the_first_frame_does_not_show_gets_a_note() {
    let hide = |id| layer(id, &[("_hidden", "1"), ("_name", "draft")]);
    assert_read(&file(&[dot(RED), dot(BLUE), pair(), hide(1)]), &["red"], &["layer `draft`"]);
    assert_read(&file(&[dot(RED), dot(BLUE)]), &["red"], &["first frame"]);
    let frames = shape(0, &[(0, "0"), (1, "3")]);
    assert_read(&file(&[dot(RED), dot(BLUE), frames]), &["red"], &["first frame"]);
    let one = shape(0, &[(1, "0")]);
    assert_read(&file(&[dot(RED), dot(BLUE), one]), &["blue"], &["1 model that the scene"]);
    assert!(fault(&file(&[dot(RED), dot(BLUE), pair(), hide(0), hide(1)])).contains("hidden"));
}

#[test]
fn only_chunks_that_might_matter_get_a_note() {
    let chunks = ["rCAM", "IMAP", "BONE", "MATL", "BONE"].map(|name| chunk(name, &[vec![0; 2]]));
    assert_read(&file(&[chunks.concat(), dot(RED)]), &["red"], &["damaged: `BONE`, `MATL`"]);
}

#[test]
fn chunks_are_read_past_the_declared_end_and_padding_is_not() {
    assert_read(&[file(&[]), dot(RED)].concat(), &["red"], &[]);
    assert_read(&[file(&[dot(RED)]), vec![0; 30]].concat(), &["red"], &["30 bytes after"]);
}
