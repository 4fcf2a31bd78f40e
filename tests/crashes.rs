//! No input ends in a signal.

mod odd_programs;

use crate::common::Folder;

const MODEL: &str = "anchor(slab). legoGroup(slab, volume(solid), root). size(slab, (x;y;z), 2).";

/// A first line that makes `f.lp` a file of each kind, and a command that reads it.
const KINDS: [(&str, &str); 3] = [
    (MODEL, "check f.lp"),
    ("toFill(1, 1, 1).", "realize f.lp"),
    ("forbid(P) :- placementSize(P, x, 16).", "check f.lp"),
];

#[test]
fn what_clingo_would_crash_on_is_refused_at_its_line() {
    let folder = Folder::new();
    let long_sums = format!("{},1)", "+1".repeat(400)).repeat(150);
    for (line, words) in [
        ("#const n = 4. -n.", "cannot be negated"),
        ("#const n = -m. #const m = 4. { -n(;) }.", "cannot be negated"),
        ("#const n = \"s\". :- -n.", "cannot be negated"),
        ("#const n = m. #const m = f(n).", "defined by itself"),
        ("p((-2147483647 - 1) / -1).", "overflows"),
        ("#const n = ~2147483647 \\ -1. p(n).", "overflows"),
        ("p(-2147483647 - 1; -1). q(X \\ Y) :- p(X), p(Y).", "overflows"),
        ("p(1). #external q : p(X). [|X|]", "`#external` starts as"),
        (&format!("p({}1{long_sums}).", "f(".repeat(150)), "nest more than 1000"),
        (&format!("&t {{ {}{} }}.", "[".repeat(50_000), "]".repeat(50_000)), "nest more than 200"),
    ] {
        for (first, command) in KINDS {
            folder.write("f.lp", format!("{first}\n{line}"));
            folder.solus(command).fails(2, &["f.lp:2:", words]);
        }
    }
    folder.write("f.lp", format!("{MODEL} #const n = 1."));
    folder.solus("sketch f.lp -c n=(-2147483647-1)/-1").fails(2, &["not a ground term"]);
}

#[test]
fn guarded_operations_keep_their_values() {
    let folder = Folder::new();
    let text = "#const least = -2147483647 - 1. toFill(1, 1, 1).
        d(7, 2, 3, 1; -7, 2, -3, -1; 7, -2, -3, 1; 7, -1, -7, 0; least, 2, -1073741824, 0).
        right(A, B) :- d(A, B, A / B, A \\ B).  :- d(A, B, _, _), not right(A, B).
        lowest(X) :- d(X, _, _, _), X = least.  :- not lowest(least).";
    let run = folder.write("f.lp", text).solus("realize f.lp");
    assert!(run.status == Some(0) && !run.err.contains("note"), "{}", run.err);
}

#[cfg(unix)]
#[test]
fn a_crash_that_cannot_be_foreseen_is_an_error_that_leaves_no_file() {
    let [open, close] = ["f(", ")"].map(|bracket| bracket.repeat(150));
    let deep = format!("p(0, z). p(N + 1, {open}T{close}) :- p(N, T), N < 2000.");
    for (text, command) in [
        (format!("{deep} toFill(1, 1, T) :- p(2000, T)."), "realize f.lp -o out.ldr"),
        (format!("{MODEL} p(-2147483647 - 1). :- p(0 - X)."), "sketch f.lp --all -o out.jsonl"),
    ] {
        let folder = Folder::new();
        let run = folder.write("f.lp", text).solus(&format!("{command} --json"));
        run.fails(2, &["the solver crashed on f.lp"]);
        assert!(run.out.contains("\"status\":2"));
        assert_eq!(folder.files(), ["f.lp"]);
    }
}

#[cfg(unix)]
#[test]
fn a_crash_on_another_thread_removes_the_file_being_written() {
    let folder = Folder::new();
    let plugin = "p(-2147483647 - 1) :- modelSize(z, 2). forbid(P) :- p(0 - P).";
    folder.write("m.lp", MODEL).write("p.lp", plugin);
    folder.solus("range m.lp --with p.lp --realize -o out").fails(2, &["crashed", "m.lp", "p.lp"]);
    assert_eq!(std::fs::read_dir(folder.path().join("out")).unwrap().count(), 0);
}

#[test]
fn odd_programs_get_an_answer_or_a_message() {
    let cases = std::env::var("SOLUS_CASES").map_or(60, |cases| cases.parse().unwrap());
    let folder = Folder::new();
    for (seed, (first, command)) in (0..cases).zip(KINDS.iter().cycle()) {
        let text = odd_programs::generate(seed);
        folder.write("f.lp", format!("{first}\n{text}"));
        let run = folder.solus(&format!("{command} --memory-limit 200M"));
        assert!(matches!(run.status, Some(0..=3)), "{text}\n{}", run.err);
    }
}
