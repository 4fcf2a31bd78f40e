//! Nothing in a file is dropped in silence: not undefined arithmetic, nor facts that nothing reads.

use crate::common::{Folder, repository};
use serde_json::Value;
use solus::{Blueprint, Disk, Options, Project};
use std::collections::BTreeSet;

const MODEL: &str = "anchor(slab). legoGroup(slab, volume(solid), root). size(slab, (x;y;z), 2).";
const CELLS: &str = "toFill(1..2, 1, 1).";

/// Each kind of file: a first line that makes `f.lp` one, and a command that reads it.
const KINDS: [(&str, &str); 8] = [
    (MODEL, "sketch f.lp -o out.json"),
    (MODEL, "check f.lp"),
    ("styleColor(slab, red).", "build model.lp --style f.lp -o out.ldr"),
    ("styleColor(slab, red).", "check f.lp"),
    (":- groupSize(slab, x, 9).", "range model.lp --with f.lp --no-csv --shard 1/1 -o out"),
    ("", "sketch includes.lp --count"),
    (CELLS, "realize f.lp -o out.ldr"),
    ("forbid(P) :- placementSize(P, x, 16).", "realize cells.lp --with f.lp -o out.ldr"),
];

/// The status, and each problem as `severity file:line message hint`, for each kind of file.
fn in_every_kind(line: &str) -> impl Iterator<Item = (&'static str, i32, Vec<String>)> {
    KINDS.into_iter().map(move |(first, command)| {
        let folder = Folder::new();
        folder.write("model.lp", MODEL).write("cells.lp", CELLS);
        folder.write("includes.lp", format!("{MODEL} #include \"f.lp\"."));
        let (status, problems) = report(folder.write("f.lp", format!("{first}\n{line}")), command);
        (command, status, problems)
    })
}

fn report(folder: &Folder, command: &str) -> (i32, Vec<String>) {
    let run = folder.solus(&format!("{command} --json"));
    let report: Value = serde_json::from_str(&run.out).unwrap();
    let lists =
        ["errors", "notes"].map(|list| report[list].as_array().cloned().unwrap_or_default());
    let describe = |problem: &Value| {
        let [severity, file, message, hint] = ["severity", "file", "message", "hint"]
            .map(|field| problem[field].as_str().unwrap_or_default());
        assert!(run.err.contains(&format!("{severity}: {message}")), "{}", run.err);
        format!("{severity} {file}:{} {message} {hint}", problem["line"])
    };
    (run.status.unwrap(), lists.iter().flatten().map(describe).collect())
}

#[track_caller]
fn assert_one_problem(line: &str, severity: &str, words: &str) {
    for (command, status, problems) in in_every_kind(line) {
        let is_it =
            |only: &str| only.starts_with(&format!("{severity} f.lp:2 ")) && only.contains(words);
        assert!(matches!(&problems[..], [only] if is_it(only)), "{command}: {line}: {problems:?}");
        assert_eq!(status, if severity == "error" { 2 } else { 0 }, "{command}: {line}");
    }
}

/// Reads `v/1`, so that a line is about its arithmetic alone.
const READER: &str = ":- v(-7).";

#[test]
fn arithmetic_that_is_never_defined_is_an_error_in_every_kind_of_file() {
    for (line, words) in [
        ("#const span = 3. v(sapn - 1).", "did you mean `span`?"),
        ("#const span = 3. v(X) :- X = 1..spam.", "did you mean `span`?"),
        ("#const span = 3. #const half = |spa| / 2. v(half).", "did you mean `span`?"),
        ("#const span = 3. v(1). :- v(X), X > sapn.", "did you mean `span`?"),
        ("#const span = 3. v(1) :- sapn = 3.", "did you mean `span`?"),
        ("v(2 * depth) :- v(1).", "unknown constant `depth`"),
        ("#const parts = 0. #const step = 12 / parts. v(step).", "divides by zero"),
        ("#const span = wide. v(span + 1).", "it is `wide`, not a number"),
        ("v(\"3\" + 1).", "not a number"),
        ("v(max(1, 2) * 2).", "not a number"),
        ("v(1). v(X \\ 0) :- v(X).", "divides by zero"),
        ("v(0 ** -1).", "divides by zero"),
    ] {
        assert_one_problem(&format!("{line} {READER}"), "error", words);
    }
}

#[test]
fn what_a_sound_file_may_count_on_is_a_note_in_every_kind_of_file() {
    for (line, words) in [
        ("u(1; auto). v(X + 1) :- u(X).", "undefined at `X` for some values"),
        ("v(6 / (0..2)).", "for some values"),
        ("#const span = 3. u(sapn). v(1..X) :- u(X).", "did you mean `span`?"),
        ("#const parts = 0. split :- parts > 0. v(12 / parts) :- split.", "divides by zero"),
        ("u(1; auto). v(S) :- S = #sum { X : u(X) }.", "for some values"),
        ("#const span = 3. v(1). :- v(sapn).", "did you mean `span`?"),
        ("v(1). :- v(X), X > limit.", "unknown constant `limit`"),
        ("v(65536 * 65536).", "overflows"),
        (
            "u(65536). v(X * X) :- u(X).",
            "`X * X` overflows, and comes out as 0 for 65536 and 65536",
        ),
        ("u(65536). { v(X * 40000) } :- u(X).", "`X * 40000` overflows"),
        ("u(40). v(Y) :- u(X), Y = 2 ** X.", "`2 ** X` overflows"),
        ("u(2; auto). v(X * X) :- u(X).", "for some values"),
        ("v(@largest(1, 2)).", "no `@` functions"),
        ("v(1). #program later.", "has no effect"),
        ("v(1). author(me). version(1; 2). a. b. c. d.", "`version/1`, `a/0`, `b/0` or 2 more"),
    ] {
        assert_one_problem(&format!("{READER} {line}"), "note", words);
    }
}

#[test]
fn guarded_arithmetic_passes_without_a_word() {
    let guarded = "
        #const parts = 0. #const span = auto. #const step = 12 / parts. u(0; 3; auto).
        v(12 / parts) :- parts > 0.  v(step) :- parts != 0.  v(span + 1) :- span != auto.
        v(12 / X) :- u(X), X != 0, X != auto.  v(Y) :- u(X), Y = 12 \\ X, X < a, X > 0.";
    for (command, status, problems) in in_every_kind(&format!("{guarded} {READER}")) {
        assert_eq!((status, problems), (0, vec![]), "{command}");
    }
}

#[test]
fn checked_arithmetic_has_clingos_values_and_can_still_be_solved_for_a_variable() {
    let sums = "
        u(-3; 0; 6). v(X * Y) :- u(X), u(Y). w(X) :- u(3 * X). w(Y) :- u(X), X = 2 * Y.
        p(X ** Y) :- u(X), Y = (-1; 0; 2), X != 0.
        :- not 5 { v(-18; 0; 9; 36); w(3) } 5.  :- not 4 { w(-1; 0; 2; 3) }.
        :- not 4 { p(0; 1; 9; 36) }.  :- not 4 = #count { X : p(X) }.";
    for (command, status, problems) in in_every_kind(sums) {
        assert_eq!((status, problems), (0, vec![]), "{command}");
    }
}

#[test]
fn a_minus_before_a_word_and_an_unknown_name_in_a_body_get_a_note() {
    let folder = Folder::new();
    folder.write("model.lp", format!("{MODEL} node(all, root). tag(slab, ground)."));
    let notes = |text: &str, flag: &str| {
        let command = format!("sketch model.lp {flag} f.lp -o out.json");
        let (status, problems) = report(folder.write("f.lp", text), &command);
        assert_eq!(status, 0, "{text}: {problems:?}");
        problems
    };
    for flag in ["--with", "--style"] {
        for (text, words) in [
            ("-color(slab, red).", "`-color/2` means nothing"),
            (":- -groupColor(slab, red).", "`not ATOM`"),
            (
                ":- groupColor(slba, red).",
                "unknown group `slba`, so this is never true did you mean `slab`",
            ),
            (":- groupPos((slab; tower(1..2)), x, 5).", "unknown group `tower`"),
            (":- finalChosen(all, _).", "`all` is a node"),
            (":- groupColor(slab, rde).", "unknown colour `rde`"),
            (":- groupSize(_, w, 5).", "unknown axis `w`"),
            (":- groupFacing(_, frnt).", "did you mean `front`"),
            (":- hasTag(_, gruond).", "did you mean `ground`"),
        ] {
            let found = notes(text, flag);
            assert!(matches!(&found[..], [only] if only.contains(words)), "{text}: {found:?}");
        }
        for sound in [
            "#const it = slab. :- groupColor(it, dark_bluish_gray).",
            "forAnyModel. :- groupColor(tower, red).",
            ":- hasTag(_, mast).",
            "-mine(1). :- -mine(2).",
        ] {
            assert_eq!(notes(sound, flag), [""; 0], "{sound}");
        }
    }
    let (_, found) =
        report(folder.write("f.lp", "toFill(1..2,1,1). -toFill(3,1,1)."), "check f.lp");
    assert!(matches!(&found[..], [only] if only.contains("`-toFill/3`")), "{found:?}");
}

#[test]
fn a_constant_that_is_set_is_checked_as_one_that_is_written() {
    let folder = Folder::new();
    folder
        .write("m.lp", format!("{MODEL}\n#const span = 1. #const n = 1.\ntag(slab, t(n * span))."));
    for (setting, words) in [
        ("n=wide", &["m.lp:3", "it is `wide`, not a number"][..]),
        ("n=sapn-1", &["constant n", "did you mean `span`?"]),
        ("n=n+1", &["defined by itself"]),
        ("n=4/0", &["not a ground term"]),
        ("n=99999999999", &["too large"]),
        ("n=1.p", &["not a ground term"]),
    ] {
        folder.solus(&format!("sketch m.lp -c {setting}")).fails(2, words);
    }
    assert!(folder.solus("sketch m.lp -c n=span+6").ok().contains("t(7)"));
}

#[test]
fn a_constant_is_known_to_plugins_and_not_to_styles() {
    let folder = Folder::new();
    folder.write("m.lp", format!("{MODEL} #const span = 3."));
    folder.write("f.lp", ":- groupSize(slab, x, span + 1).");
    assert_eq!(report(&folder, "check m.lp f.lp"), (0, vec![]));
    folder.solus("check f.lp").fails(0, &["note: unknown constant `span`"]);
    folder.solus("sketch m.lp --style f.lp").fails(2, &["f.lp:1", "constants of their own"]);
}

#[test]
fn a_misspelt_constant_or_helper_is_suggested() {
    let folder = Folder::new();
    folder.write("m.lp", format!("{MODEL}\n#const span = 3. size(slab, x, sapn)."));
    folder.solus("check m.lp").fails(2, &["m.lp:2", "did you mean `span`?"]);
    let offsets = "constraint(relativePos(-sapn, any, sapn), slab, slab).";
    folder.write("m.lp", format!("{MODEL}\n#const span = 3. {offsets}"));
    folder.solus("check m.lp").fails(2, &["m.lp:2", "did you mean `span`?"]);
    folder.write("m.lp", format!("{MODEL} wheel(1). tag(slab, X) :- whel(X)."));
    let run = folder.solus("check m.lp");
    run.fails(0, &["nothing derives `whel/1`", "did you mean `wheel`?"]);
    assert_eq!(run.err.matches("hint").count(), 1);
    folder.write("c.lp", "#const span = 3. toFill(0,0,0).\ntoFill(1, sapn, 1).");
    folder.solus("realize c.lp").fails(2, &["c.lp:2", "did you mean `span`?"]);
}

#[test]
fn notes_come_with_the_failure_that_they_explain() {
    let folder = Folder::new();
    for (status, command, text) in [
        (
            2,
            "sketch",
            "anchor(a). legoGroup(a, volume(solid), root). size(a, (x;y;z), 4 / D) :- d(D).",
        ),
        (1, "sketch", &format!("{MODEL} v(4 / D) :- d(D). :- not v(_).")),
        (2, "realize", "toFill(1, 1, 4 / D) :- d(D)."),
    ] {
        folder.write("f.lp", format!("d(0).\n{text}"));
        let (actual, problems) = report(&folder, &format!("{command} f.lp"));
        let is_note = |problem: &String| {
            problem.starts_with("note f.lp:2 arithmetic is undefined at `4 / D`")
        };
        assert!(actual == status && problems.iter().any(is_note), "{actual} {problems:?}");
    }
}

#[test]
fn a_near_miss_is_an_error_that_names_the_word() {
    let folder = Folder::new();
    folder.write("model.lp", MODEL).write("cells.lp", CELLS);
    let style = "sketch model.lp --style f.lp";
    let bricks = "build model.lp --with f.lp";
    for (command, text, meant) in [
        (style, "remove(slab, at, once).", "`styleRemove`? It takes 1 argument"),
        ("check f.lp", "remove(slab).", "`styleRemove`"),
        (style, "add(kit, onTopOf, slab).", "`styleAdd`"),
        (style, "replace(slab, kit).", "`styleReplace`"),
        (style, "colour(slab, red).", "`styleColor` or `color`"),
        (style, "recolor(slab, red).", "`styleColor`"),
        (style, "style_remove(slab, remove).", "`styleRemove`"),
        (style, "styleremove(slab).", "`styleRemove`"),
        (style, "styleRemove(slab, remove).", "`styleRemove` takes 1 argument"),
        ("realize f.lp", "toFill(1..2,1,1). tofill(3,1,1).", "`toFill`"),
        ("check f.lp", "to_fill(3,1,1).", "`toFill`"),
        ("realize f.lp", "toFill(1..2,1,1). bda(1,1,1).", "`bad`"),
        ("realize f.lp", "toFill(1..2,1,1). emtpy(1,1,1).", "`empty`"),
        ("realize f.lp", "toFill(1..2,1,1). empty(1,1).", "`empty` takes 3 arguments"),
        (bricks, "forbit(P) :- placementKind(P, plate).", "`forbid`"),
        (bricks, "penalty(P) :- placement(P). forbid(P) :- placement(P).", "`penalty` takes 2"),
    ] {
        let (status, problems) = report(folder.write("f.lp", text), command);
        let is_it =
            |first: &str| first.starts_with("error f.lp:1 nothing reads") && first.contains(meant);
        assert!(status == 2 && is_it(&problems[0]), "{text}: {problems:?}");
    }
}

#[test]
fn a_files_own_words_stay_its_own() {
    let folder = Folder::new();
    folder.write("model.lp", MODEL);
    folder.write("f.lp", "remove(slab, later). styleColor(G, red) :- remove(G, later).");
    assert_eq!(report(&folder, "sketch model.lp --style f.lp --count"), (0, vec![]));
    for (text, command) in [
        (format!("{MODEL} add(1, 2, 3). note(fine). empty(1, 1, 1)."), "check f.lp"),
        (format!("{CELLS} base(1, 1, 1). bar(1, 1, 1). empty."), "realize f.lp"),
    ] {
        let (status, problems) = report(folder.write("f.lp", text), command);
        assert_eq!((status, problems.len()), (0, 1), "{problems:?}");
    }
}

#[test]
fn empty_is_bad_unless_the_file_reads_it() {
    let folder = Folder::new();
    let bricks = |rest: &str| {
        let text = format!("toFill(1..4, 1, 1..4). {rest}");
        folder.write("f.lp", text).solus("realize f.lp").ok()
    };
    assert_eq!(bricks("empty(2..3, 1, 2..3)."), bricks("bad(2..3, 1, 2..3)."));
    assert_ne!(bricks("empty(2..3, 1, 2..3)."), bricks(""));
    assert_eq!(bricks("empty(2, 1, 2). bad(1, Y, 1) :- empty(_, Y, _)."), bricks("bad(1, 1, 1)."));
}

#[test]
fn a_shape_with_choices_varies_with_the_seed_and_is_never_empty() {
    let folder = Folder::new();
    for (text, least) in [
        ("{ toFill(1..7, 1, 1) }.", 8),
        ("toFill(1..2, 1, 1). { empty(1..2, 1, 1) }.", 3),
        ("1 { long(1..5) } 1. toFill(1..L, 1, 1) :- long(L).", 4),
    ] {
        let source = solus::Source::new("f.lp", text);
        let cells = |seed| -> Vec<_> {
            let shape = solus::stages::realizer::Blueprint::from_facts_by_seed(&source, seed);
            shape.unwrap().cells().map(|(cell, _)| cell).collect()
        };
        let shapes: BTreeSet<_> = (0..16).map(cells).collect();
        assert!(shapes.len() >= least, "{text}: {shapes:?}");
        assert_eq!(cells(5), cells(5));
        folder.write("f.lp", text);
    }
    let parts = |seed| folder.solus(&format!("realize f.lp --seed {seed}")).ok();
    assert!((0..6).map(parts).collect::<BTreeSet<_>>().len() > 2);
}

#[test]
fn the_library_hands_its_notes_out() {
    let folder = Folder::new();
    folder.write("m.lp", format!("{MODEL} in_model.")).write("c.lp", format!("{CELLS} in_shape."));
    folder.write("p.lp", "forbid(P) :- placementSize(P, x, 16). in_plugin.");
    let messages =
        |built: solus::Built| Vec::from_iter(built.notes.into_iter().map(|it| it.message));
    let project = Project::new(folder.path().join("m.lp")).plugin(folder.path().join("p.lp"));
    let built = project.open().unwrap().by_seed(0).unwrap().build(&Options::default()).unwrap();
    assert_eq!(messages(built), ["nothing reads `in_model/0`", "nothing reads `in_plugin/0`"]);
    let shape = Blueprint::read(&Disk::shared(), folder.path().join("c.lp")).unwrap();
    assert_eq!(messages(shape.build(&Options::default()).unwrap()), ["nothing reads `in_shape/0`"]);
}

#[test]
fn a_kit_that_no_rule_uses_gets_a_note() {
    let folder = Folder::new();
    let kits = "legoGroup((keg; cask), piece(barrel), kit). focusGroup(keg, keg; cask, cask).
        #const more = 0. styleAdd(keg, onTopOf, any, fixed).";
    let notes = |style: &str| folder.write("s.lp", style).solus("sketch car --style s.lp").err;
    let said = notes(kits);
    assert!(said.contains("no rule uses the kit `cask`") && !said.contains("`keg`"), "{said}");
    let said = notes(&format!("{kits} styleAdd(cask, onTopOf, any, fixed) :- more = 1."));
    assert!(!said.contains("no rule uses"), "{said}");
}

#[test]
fn a_shape_with_the_wrong_arguments_is_shown_as_it_is_written() {
    let folder = Folder::new();
    for (shape, right) in [("gableRoof", "gableRoof(x)"), ("hipRoof(x)", "hipRoof")] {
        let model = format!("anchor(r). legoGroup(r, volume({shape}), root). size(r, (x; z), 4).");
        let said = folder.write("m.lp", model).solus("check m.lp").err;
        assert!(said.contains(&format!("as in `{right}`")) && !said.contains("no size"), "{said}");
    }
}

#[test]
fn a_plugin_about_bricks_gets_a_note_where_none_are_laid() {
    let folder = Folder::new();
    folder.fetch("plugins/realize/short_pieces.lp");
    folder.write("a.rule", "Lot = rect(0, 0, 4, 4); Lot -> extrude(3) fill();");
    for (command, is_idle) in [
        ("sketch car --count", true),
        ("sketch a.rule", true),
        ("build a.rule --mesh -o a.obj", true),
        ("build a.rule", false),
    ] {
        let run = folder.solus(&format!("{command} --with plugins/realize/short_pieces.lp"));
        assert_eq!(run.status, Some(0), "{}", run.err);
        let is_noted = run.err.contains("about bricks") && run.err.contains("short_pieces.lp");
        assert_eq!(is_noted, is_idle, "{command}: {}", run.err);
    }
}

#[test]
fn the_bundled_files_have_no_such_notes() {
    for folder in ["models", "styles", "plugins", "plugins/realize"] {
        for entry in std::fs::read_dir(repository().join(folder)).unwrap() {
            let path = entry.unwrap().path();
            if path.extension().is_some_and(|extension| extension == "lp") {
                assert_eq!(solus::check(&Disk::shared(), &[&path]).unwrap(), [], "{path:?}");
            }
        }
    }
}

#[test]
fn an_unbound_variable_is_taken_for_a_name_only_if_it_reads_as_one() {
    let folder = Folder::new();
    for (line, hint) in [
        ("legoGroup(w(I), piece(barrel), root).", "as in `:- I = 1..4.`"),
        ("tag(slab, t(N2)).", "as in `:- N2 = 1..4.`"),
        ("tag(w(Side), t(Side)) :- tag(slab, t).", "as in `:- Side = 1..4.`"),
        ("color(slab, Red).", "a name is written `red`"),
        ("color(G, Red) :- tag(G, t).", "a name is written `red`"),
        ("size(slab, X, 2).", "a name is written `x`"),
    ] {
        let (status, problems) =
            report(folder.write("f.lp", format!("{MODEL} {line}")), "check f.lp");
        assert!(
            status == 2 && matches!(&problems[..], [only] if only.contains(hint)),
            "{problems:?}"
        );
    }
}
