//! Times retellings, from the files to the prose: `cargo bench --bench stories`.
//!
//! Each bundled story is to take under 0.2 s, and one ten times as long under 5 s.

#[path = "support/allocator.rs"]
mod allocator;

use solus::{Disk, Error, Export, Format, Overlay, Story, bundled};
use std::sync::Arc;
use std::time::Instant;

const EPISODES: usize = 10;
const SEEDS: u64 = 5;

/// A story told ten times over, with these of its characters and places new in each episode.
fn serial(text: &str, renewed: &[&str]) -> String {
    let mut serial = format!("episode(0..{}).\n", EPISODES - 1);
    serial += "new(X, E) :- episode(E), thing(X), renewed(X).\nthing(X) :- onceCharacter(X).  thing(X) :- oncePlace(X).\n";
    serial +=
        &String::from_iter(renewed.iter().map(|it| format!("renewed({it}) :- thing({it}).\n")));
    serial += "
        as(X, E, (X, E)) :- new(X, E).
        as(X, E, X) :- episode(E), thing(X), not new(X, E).
        character(Y) :- onceCharacter(X), as(X, _, Y).
        place(Y) :- oncePlace(X), as(X, _, Y).
        kind(Y, X) :- as(X, _, Y), X != Y.
        gender(Y, G) :- onceGender(X, G), as(X, _, Y).
        role(Y, R) :- onceRole(X, R), as(X, _, Y).
        trait(Y, T) :- onceTrait(X, T), as(X, _, Y).
        later(T, E, T + 12*E) :- T = 1..12, episode(E).
        later(span(F, L), E, span(F + 12*E, L + 12*E)) :- onceEvent(span(F, L), _, _), episode(E).
        what(W, E, W) :- onceEvent(_, _, W), episode(E), not moved(W).
        moved(goes(X); does(A, X)) :- thing(X), onceEvent(_, _, does(A, _)).
        what(goes(X), E, goes(Y)) :- as(X, E, Y).
        what(does(A, X), E, does(A, Y)) :- onceEvent(_, _, does(A, X)), as(X, E, Y).
        event(U, B, V) :- onceEvent(T, A, W), later(T, E, U), as(A, E, B), what(W, E, V).\n";
    let words = ["Character", "Place", "Gender", "Role", "Trait", "Event"];
    let once = |text: String, word: &&str| {
        text.replace(&format!("\n{}(", word.to_lowercase()), &format!("\nonce{word}("))
    };
    serial + &words.iter().fold(text.to_owned(), once)
}

fn row(label: &str, text: &str) -> Result<(), Error> {
    let files = Arc::new(Overlay::on(Disk::shared()).with("story.lp", text));
    let mut cells = Vec::new();
    let mut events = 0;
    for style in ["none"].into_iter().chain(bundled::story_styles().map(|it| it.name())) {
        let mut slowest: f64 = 0.0;
        for seed in 0..SEEDS {
            let started = Instant::now();
            let tale =
                Story::new("story.lp").files(files.clone()).style(style).open()?.by_seed(seed)?;
            tale.export(Format::Markdown)?;
            slowest = slowest.max(started.elapsed().as_secs_f64());
            if style == "none" {
                events =
                    tale.retelling().facts().iter().filter(|it| it.starts_with("event")).count();
            }
        }
        cells.push(format!("{slowest:.2} s"));
    }
    println!("| {label} | {events} | {} |", cells.join(" | "));
    Ok(())
}

fn main() -> Result<(), Error> {
    let styles = Vec::from_iter(bundled::story_styles().map(|it| format!("`{}`", it.name())));
    println!("| Story | Events | No style | {} |", styles.join(" | "));
    println!("|---|---|---|{}", "---|".repeat(styles.len()));
    bundled::stories().try_for_each(|story| row(&format!("`{}`", story.name()), story.text()))?;
    let once = bundled::find("sleeping_beauty")?.text();
    row("Ten times over, with a new villain each time", &serial(once, &["old_fairy"]))?;
    row(
        "The same, with the villains unbeaten",
        &serial(&once.replace("does(stab,", "does(greet,"), &["old_fairy"]),
    )?;
    row("Ten times over, with all new characters and places", &serial(once, &["X"]))
}
