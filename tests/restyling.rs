//! Random stacks of random styles never break a model, and drop nothing in silence.
//!
//! `SOLUS_SEEDS=100..900` runs other seeds than the usual ones, and `--nocapture` shows each case
//! before it is solved.

use fastrand::Rng;
use solus::stages::bricks::{Group, Kind};
use solus::{Design, Disk, Error, ErrorKind, Options, Overlay, Project, Sketch};
use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

const TAGS: [&str; 5] = ["wall", "roof", "trim", "deck", "body"];
const COLOURS: [&str; 5] = ["red", "blue", "white", "tan", "dark_green"];
const SIDES: [&str; 4] = ["front", "rear", "left", "right"];
const ORNAMENTS: [&str; 4] = ["barrel", "fir_small", "lantern", "chest"];

fn one<'a, T>(random: &mut Rng, options: &'a [T]) -> &'a T {
    &options[random.usize(..options.len())]
}

/// Piles of volumes on a base, with windows, annexes, and a roof or an ornament on top.
fn random_model(random: &mut Rng) -> String {
    let mut text = "anchor(base). legoGroup(base, volume(solid), root). tag(base, ground).
                    size(base, x, 14). size(base, z, 26). size(base, y, 2).\n"
        .to_owned();
    for pile in 0..random.i32(1..=2) {
        let mut lower = "base".to_owned();
        let mut place = format!("relativePos(3,any,{})", 3 + 12 * pile);
        for level in 0..random.i32(1..=3) {
            let name = format!("g({pile},{level})");
            let shape = one(random, &["solid", "hollow(1)", "hollow(2)"]);
            let span = if level == 0 { 8 } else { *one(random, &[6, 8, 8]) };
            let height = one(random, &[2, 3, 9, 12]);
            text += &format!(
                "legoGroup({name}, volume({shape}), root). tag({name}, {}). color({name}, {}).
                 size({name}, (x; z), {span}). size({name}, y, {height}).
                 constraint((onTopOf; {place}), {name}, {lower}).\n",
                one(random, &TAGS),
                one(random, &COLOURS),
            );
            let side = one(random, &SIDES);
            if *height >= 9 && random.bool() {
                text += &format!(
                    "legoGroup(pane({name}), piece(window_small), root).
                     constraint((insetIn({side}); relativePos(any,1,any)), pane({name}), {name}).\n"
                );
            } else if *height >= 3 && random.u8(..3) == 0 {
                text += &format!(
                    "legoGroup(annex({name}), volume(solid), root). size(annex({name}), (x; z), 2).
                     size(annex({name}), y, 3). color(annex({name}), C) :- color({name}, C).
                     constraint((adjacent({side}); within(y)), annex({name}), {name}).\n"
                );
            }
            lower = name;
            place = (*one(random, &["centered(x; z)", "relativePos(0,any,0)"])).to_owned();
        }
        text += &match random.bool() {
            true => format!(
                "legoGroup(top({pile}), volume(hipRoof), root). tag(top({pile}), roof).
                 constraint((onTopOf; centered(x; z); relativeSize(0,any,0)), top({pile}), {lower}).\n"
            ),
            false => format!(
                "legoGroup(top({pile}), piece({}), root). constraint(onTopOf, top({pile}), {lower}).\n",
                one(random, &ORNAMENTS)
            ),
        };
    }
    text
}

/// All that a style can call a group by, but for the nodes above it and its classes.
fn targets_of(group: &Group) -> Vec<String> {
    let mut targets = group.tags.clone();
    targets.push(group.name.clone());
    match &group.kind {
        Kind::Piece { entry, .. } => targets.push(entry.clone()),
        Kind::Volume(shape) => targets.push(shape.to_string()),
    }
    targets
}

/// What a stack of styles asks to have removed.
#[derive(Default)]
struct Wishes {
    removed: BTreeSet<String>,
    /// Each replaced target, with the shape or entry of its replacement.
    replaced: Vec<[String; 2]>,
}

impl Wishes {
    /// A later style may remove a group by what an earlier one made of it.
    fn remove(&mut self, target: &str) {
        self.removed.insert(target.to_owned());
        let mut doomed = vec![target.to_owned()];
        for [old, new] in self.replaced.iter().rev() {
            if doomed.contains(new) {
                doomed.push(old.clone());
            }
        }
        self.removed.extend(doomed);
    }
}

/// One or two rules of any of the five operations.
fn random_style(random: &mut Rng, plain: &Sketch, wishes: &mut Wishes) -> String {
    let mut text = String::new();
    for _ in 0..random.usize(1..=2) {
        let mut target = || {
            let targets = targets_of(one(random, &plain.groups));
            one(random, &targets).clone()
        };
        let [target, other] = [target(), target()];
        let kit = format!("kit{}", random.u32(..));
        let (kind, sizes) = match random.u8(..3) {
            0 => (format!("piece({})", one(random, &ORNAMENTS)), String::new()),
            1 => ("volume(solid)".to_owned(), format!("size({kit}, (x; z), 2; {kit}, y, 3).")),
            _ => (
                format!("volume({})", one(random, &["solid", "tiled", "hollow(1)"])),
                String::new(),
            ),
        };
        let declared = format!("legoGroup({kit}, {kind}, kit). focusGroup({kit}, {kit}). {sizes}");
        let side = one(random, &SIDES);
        text += &match random.u8(..6) {
            0 => format!("styleColor({target}, {}).", one(random, &COLOURS)),
            1 => {
                let (_, new) = kind[..kind.len() - 1].split_once('(').unwrap();
                wishes.replaced.push([target.clone(), new.to_owned()]);
                format!("{declared} styleReplace({target}, {kit}).")
            }
            2 => {
                let sizes = match kind.starts_with("volume") && sizes.is_empty() {
                    true => format!("size({kit}, (x; y; z), 3)."),
                    false => String::new(),
                };
                let relations =
                    ["onTopOf", "standsOn", &format!("adjacent({side})")].map(String::from);
                format!(
                    "{declared} {sizes} styleAdd({kit}, {}, {target}, fixed).",
                    one(random, &relations)
                )
            }
            3 => {
                let relation =
                    one(random, &["centered(x)", "atLeft(0)", "onTopOf", "distanceApart(2)"]);
                format!("styleRelate({relation}, {target}, {other}).")
            }
            _ => {
                wishes.remove(&target);
                format!("styleRemove({target}).")
            }
        };
        text.push('\n');
    }
    text
}

/// What is wrong with a styled design, if anything. `certain` are the groups of every plain sketch.
fn judge(design: &Design, certain: &[Group], removed: &BTreeSet<String>) -> Result<(), String> {
    let notes: String = design.notes().map(|note| note.message.as_str()).collect();
    let groups = &design.sketch().groups;
    for plain in certain {
        let name = &plain.name;
        let is_there =
            |group: &Group| group.name == *name || group.name.contains(&format!(",{name})"));
        let is_meant = targets_of(plain).iter().any(|own| removed.contains(own));
        if !groups.iter().any(is_there) && !is_meant && !notes.contains(name) {
            return Err(format!("`{name}` is lost without a note"));
        }
    }
    if notes.contains("nothing is left") {
        return Ok(());
    }
    let built = design.build(&quick()).map_err(|error| error.to_string())?;
    match built.report.components {
        1 => Ok(()),
        _ => Err(format!("the build is loose: {:?}", built.report.loose)),
    }
}

fn quick() -> Options {
    let mut options = Options::default();
    options.effort = 1;
    options
}

fn judge_refusal(error: Error) -> Result<(), String> {
    let error = error.explained();
    let is_explained = error.clash().is_some_and(|clash| !clash.facts.is_empty());
    match error.kind() {
        ErrorKind::NoSolution if is_explained => Ok(()),
        _ => Err(format!("it is refused without a clash: {error}")),
    }
}

/// Tries one stack of styles. Gives whether the plain model was whole, so that the try counts.
fn try_styles(model: &str, mut files: Overlay, random: &mut Rng) -> Result<bool, String> {
    let project = Project::new(model).files(Arc::new(files.clone()));
    let Ok(mut plain) = project.open() else { return Ok(false) };
    let first = plain.by_seed(0).unwrap();
    if first.build(&quick()).unwrap().report.components > 1 {
        return Ok(false);
    }
    let mut certain = first.sketch().groups.clone();
    let narrow = |other: Design| {
        certain.retain(|group| other.sketch().groups.iter().any(|it| it.name == group.name));
        Ok(())
    };
    plain.draw(30, 0, narrow).unwrap();

    let mut wishes = Wishes::default();
    let mut project = project;
    let mut texts = String::new();
    for number in 0..random.usize(1..=3) {
        let name = format!("style{number}.lp");
        let text = random_style(random, first.sketch(), &mut wishes);
        texts += &format!("% {name}\n{text}");
        files = files.with(&name, text);
        project = project.style(name);
    }
    println!("% {model}\n{texts}");
    let verdict = match project.files(Arc::new(files)).open().and_then(|mut all| all.by_seed(0)) {
        Ok(design) => judge(&design, &certain, &wishes.removed),
        Err(error) => judge_refusal(error),
    };
    verdict.map(|()| true).map_err(|fault| format!("{fault}\n{texts}"))
}

fn sweep(usual: Range<u64>, case: impl Fn(&mut Rng) -> Result<bool, String>) {
    let seeds = std::env::var("SOLUS_SEEDS").map_or(usual, |range| {
        let (first, end) = range.split_once("..").expect("SOLUS_SEEDS is FIRST..END");
        first.parse().unwrap()..end.parse().unwrap()
    });
    let mut counted = 0;
    let mut faults = Vec::new();
    for seed in seeds.clone() {
        match case(&mut Rng::with_seed(seed)) {
            Ok(counts) => counted += usize::from(counts),
            Err(fault) => faults.push(format!("Seed {seed}: {fault}")),
        }
    }
    assert!(faults.is_empty(), "{} cases fail.\n\n{}", faults.len(), faults.join("\n"));
    assert!(2 * counted > seeds.count(), "only {counted} plain models were whole");
}

#[test]
fn random_models_survive_random_styles() {
    sweep(0..60, |random| {
        let text = random_model(random);
        let files = Overlay::on(Disk::shared()).with("model.lp", text.as_str());
        try_styles("model.lp", files, random).map_err(|fault| format!("{fault}% model.lp\n{text}"))
    });
}

#[test]
fn bundled_models_survive_random_styles() {
    sweep(0..20, |random| {
        let model = one(random, &["car", "house", "tower", "ship", "castle"]);
        let files = Overlay::on(Disk::shared());
        try_styles(model, files, random).map_err(|fault| format!("{model}: {fault}"))
    });
}

#[test]
fn remnants_that_only_bricks_show_to_be_loose_are_left_out_with_a_note() {
    // Only the lid holds the ends of the long plate to its middle.
    let model = "anchor(post). legoGroup((post; yard; lid), volume(solid), root).
        size(post, (x; z), 1; post, y, 6). size((yard; lid), (x; y), 1; (yard; lid), z, 31).
        constraint((onTopOf; centered(x; z)), yard, post; (onTopOf; centered(x; z)), lid, yard).";
    let files =
        Overlay::on(Disk::shared()).with("mast.lp", model).with("bare.lp", "styleRemove(lid).");
    let project = Project::new("mast.lp").files(Arc::new(files)).style("bare.lp");
    let built = project.open().unwrap().by_seed(0).unwrap().build(&Options::default()).unwrap();
    assert_eq!((built.report.components, built.report.pieces), (1, built.build.pieces.len()));
    assert!(built.notes.iter().any(|note| note.message.contains("`yard`")), "{:?}", built.notes);
    assert!(built.build.stud_joints().count() >= built.build.pieces.len() - 1);
}
