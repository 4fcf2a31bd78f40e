//! Styles on models that have no tags: roles, palettes and pinned colours.

use crate::common::Folder;
use rayon::prelude::*;
use solus_bricks::{Group, Sketch};
use std::collections::BTreeSet;

/// `put` declares a volume at a place on another. No name says what it is.
const SHORTHAND: &str = "
    legoGroup(G, volume(S), root) :- put(G, S, _, _, _).  color(G, C) :- put(G, _, C, _, _).
    size(G, A, V) :- put(G, _, _, (X,Y,Z), _), (A,V) = (x,X; y,Y; z,Z), V != any.
    constraint((onTopOf; relativePos(X,any,Z)), G, H) :- put(G, _, _, _, on(H,X,Z)).";

const HAMLET: &str = "
    anchor(a). put(a, solid, blue, (24,2,40), none). put(b, solid, green, (18,2,40), on(a,0,0)).
    hue(0,red; 1,yellow; 2,white; 3,blue).
    put(c(I), hollow(1), C, (6,12,6), on(b,1,1+8*I)) :- hue(I, C).
    put(d(I), hipRoof, black, (6,any,6), on(c(I),0,0)) :- hue(I, _).
    put(e, tiled, tan, (3,1,30), on(b,8,0)).
    put(f, solid, reddish_brown, (2,6,2), on(b,2,35)). put(g, solid, green, (4,6,4), on(f,-1,-1)).";

fn styled(model: &str, style: &str) -> Sketch {
    let folder = Folder::new();
    folder.write("m.lp", format!("{SHORTHAND}{model}")).write("s.lp", style);
    let style = if style.contains('.') { "s.lp" } else { style };
    folder.sketches(&format!("sketch m.lp --style {style} -n 1")).remove(0)
}

fn group<'a>(sketch: &'a Sketch, name: &str) -> &'a Group {
    sketch.groups.iter().find(|group| group.name == name).unwrap()
}

fn colours<const N: usize>(sketch: &Sketch, names: [&str; N]) -> [&'static str; N] {
    names.map(|name| group(sketch, name).colour.name())
}

/// The groups that have a role.
fn playing(model: &str, role: &str) -> String {
    let sketch = styled(model, &format!("forAnyModel. styleColor(role({role}), magenta)."));
    let marked = sketch.groups.iter().filter(|group| group.colour.name() == "magenta");
    Vec::from_iter(BTreeSet::from_iter(marked.map(|group| &group.name[..]))).join(" ")
}

#[test]
fn groups_are_told_by_what_they_are() {
    let roles =
        ["water", "ground", "wall", "roof", "paving", "plant"].map(|it| playing(HAMLET, it));
    assert_eq!(roles, ["a", "b", "c(0) c(1) c(2) c(3)", "d(0) d(1) d(2) d(3)", "e", "f g"]);

    let cart = "anchor(a). put(a, solid, blue, (12,2,6), none). put(b, hollow(1), red, (6,6,6), on(a,0,0)).
        legoGroup(w, piece(wheels), root). facing(w, front). constraint((below; centered(x;z)), w, a).";
    assert_eq!(playing(cart, "body"), "a b");
}

#[test]
fn a_tag_outranks_a_name_and_a_name_the_form() {
    let model = "anchor(a). put(a, solid, tan, (20,2,20), none).
        put(mill_pond(1), solid, white, (4,6,4), on(a,0,0)). put(sea_wall, solid, blue, (8,2,8), on(a,5,5)).
        put(tower, solid, red, (4,9,4), on(a,14,14)). tag(tower, trim).";
    let roles = ["water", "wall", "trim"].map(|role| playing(model, role));
    assert_eq!(roles, ["mill_pond(1)", "sea_wall", "tower"]);
    assert_eq!(
        playing(&format!("{model} tag(a, role(wall))."), "wall"),
        "a",
        "the model's own tag"
    );
}

#[test]
fn a_palette_keeps_contrasts_and_a_pin_its_colour() {
    let walls = ["c(0)", "c(1)", "c(2)", "c(3)"];
    let palette = "stylePalette(role(wall), (black, tan, lime)).";
    // They are equally high, so the lightest comes first: white, yellow, then red and blue.
    let got = colours(&styled(HAMLET, palette), walls);
    assert_eq!([got[2], got[1]], ["black", "tan"]);
    assert_eq!(BTreeSet::from([got[0], got[3]]), ["black", "lime"].into());

    let pinned = format!("{HAMLET} pinColor(c(1)).");
    for style in [palette, "styleColor(any, orange)."] {
        let got = colours(&styled(&pinned, style), walls);
        assert!(got[1] == "yellow" && got[2] != "white", "{style}");
    }
    let overruled = format!("{palette} styleColor(hollow, orange). stylePalette(c(0), dark_red).");
    assert_eq!(
        colours(&styled(HAMLET, &overruled), walls),
        ["dark_red", "orange", "orange", "orange"]
    );
}

#[test]
fn a_palette_reaches_the_bands_of_a_pattern() {
    let light =
        "anchor(a). put(a, hollow(1), blue, (6,24,6), none). surface(a, stripes(red, white, 6)).";
    let sketch = styled(light, "stylePalette(role(wall), (tan, black, lime)).");
    assert_eq!(group(&sketch, "a").surface[0].name, "stripes(black,tan,6)");
}

#[test]
fn a_piece_takes_a_shade_that_it_is_made_in() {
    let model = "anchor(a). legoGroup(a, piece(treasure_chest), root).";
    let shade = |palette| colours(&styled(model, &format!("stylePalette(a, {palette}).")), ["a"]);
    assert_eq!([shade("(coral, black)"), shade("coral")], [["black"], ["reddish_brown"]]);
}

#[test]
fn each_bundled_style_keeps_four_houses_apart_and_water_and_plants_from_their_colours() {
    let styles =
        ["fortress", "futuristic", "gothic", "green", "pirate", "ruined", "timbered", "winter"];
    styles.par_iter().for_each(|style| {
        let sketch = styled(HAMLET, style);
        let walls = BTreeSet::from(colours(&sketch, ["c(0)", "c(1)", "c(2)", "c(3)"]));
        assert_eq!(walls.len(), 4, "{style}");
        let [water, leaves] = colours(&sketch, ["a", "g"]);
        assert!(water.ends_with("blue") && leaves == "green", "{style}: {water}, {leaves}");
    });
}

#[test]
fn a_handle_stays_bonded_to_its_cup() {
    let mug =
        "anchor(cup). legoGroup(cup, volume(hollow(1)), root). size(cup, (x;z), 6; cup, y, 12).
        legoGroup(rail, volume(solid), root). size(rail, (x;z), 2; rail, y, 3). color(root, red).
        constraint((adjacent(front); centered(z); relativePos(any,6,any)), rail, cup).";
    let folder = Folder::new();
    folder.write("mug.lp", mug);
    for style in ["green", "timbered"] {
        let run = folder.solus(&format!("build mug.lp --style {style} --strict"));
        assert!(run.status == Some(0) && !run.err.contains("left out"), "{style}: {}", run.err);
    }
}
