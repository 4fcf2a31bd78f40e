//! Models that give their positions with `placedAt`.

use crate::common::Folder;
use solus_bricks::Point;

const YARD: &str = "
legoGroup(lawn, volume(solid), root).  size(lawn, (x; z), 8).  size(lawn, y, 2).
legoGroup(wall, volume(solid), root).  size(wall, x, 1).  size(wall, (y; z), 8).
legoGroup(gap, volume(opening), root).  size(gap, (x; y; z), 2).
legoGroup(knob, volume(solid), root).  size(knob, (x; y; z), 1).
placedAt(lawn, 10, 0, -4; wall, 12, 2, -4; gap, 12, 4, 0).
constraint(onTopOf, knob, wall).
";

fn yard() -> Folder {
    let folder = Folder::new();
    folder.write("yard.lp", YARD);
    folder
}

#[test]
fn placed_groups_stay_and_others_are_tied_to_them() {
    let all = yard().sketches("sketch yard.lp --all");
    assert_eq!(all.len(), 8);
    for sketch in all {
        let [gap, knob, lawn, _] = &sketch.groups[..] else { panic!("four groups") };
        assert_eq!(
            (lawn.position, knob.position.x, knob.position.y),
            (Point::new(10, 0, -4), 12, 10)
        );
        assert_eq!(gap.cuts, ["wall"]);
    }
}

#[test]
fn a_removal_moves_nothing_and_takes_what_hung_on_the_group() {
    let folder = yard();
    folder.write("lawn.lp", "styleRemove(lawn).").write("wall.lp", "styleRemove(wall).");
    assert_eq!(
        folder.sketches("sketch yard.lp --style lawn.lp -n 1")[0].groups[2].position,
        Point::new(12, 2, -4)
    );
    let left = folder.sketches("sketch yard.lp --style wall.lp --all").remove(0).groups;
    assert_eq!(Vec::from_iter(left.iter().map(|group| &group.name[..])), ["gap", "lawn"]);
}

#[test]
fn mistakes_and_clashes_name_the_place() {
    for (more, status, words) in [
        ("anchor(lawn).", 2, "no anchor"),
        ("placedAt(knb, 0, 0, 0).", 2, "did you mean `knob`"),
        ("placedAt(knob, 0, high, 0).", 2, "a coordinate"),
        ("legoGroup(stray, piece(barrel), root).", 2, "`stray`"),
        ("placedAt(knob, 0, 0, 0).", 1, "the place of `knob`"),
    ] {
        Folder::new()
            .write("a.lp", [YARD, more].concat())
            .solus("sketch a.lp")
            .fails(status, &["a.lp:", words]);
    }
}
