//! Seeded programs from the corners of clingo's language. Most are well formed, and few make sense.

use fastrand::Rng;

/// Each capital of the Greek alphabet stands for any of its alternatives, which `¦` separates.
const GRAMMAR: [(char, &str); 9] = [
    ('Ν', "0¦1¦-1¦2¦31¦65536¦2147483647¦(-2147483647-1)"),
    ('Ο', "+¦-¦*¦/¦\\¦**¦&¦?¦^"),
    ('Ρ', "<¦<=¦=¦!=¦>"),
    ('Κ', "Ν¦Ν¦Ν¦a¦k¦\"s\"¦#sup¦()¦(Κ Ο Κ)¦-Κ¦|Κ|¦f(Κ)"),
    ('Τ', "Κ¦Ν¦Ν¦X¦X¦X¦(Τ Ο Τ)¦-Τ¦~Τ¦(Τ;Τ)¦(0..k)¦f(Τ;)¦@g(Τ)"),
    ('Α', "a¦k¦-k¦-k(;)¦p(Τ)¦q(Τ)¦-p(Τ;Τ)"),
    ('Λ', "Α¦not Α¦Τ Ρ Τ¦Τ Ρ Τ Ρ Τ¦Α : Α¦#sum { Τ : Α } Ρ Τ¦#min { Τ : Α } Ρ Τ¦&t { X : Α }"),
    ('Η', "Α¦Α¦¦Α ; Α¦{ Α } Ρ Τ¦#count { Τ : Α } Ρ Τ¦&t { -k } = 1"),
    (
        'Σ',
        "Η :- p(X); Λ.¦Η :- p(X); Λ; Λ.¦Η :- p(X).¦-k.¦#const a = Κ.¦:~ p(X); Λ. [Τ@Τ]¦\
         #external Α : p(X). [Τ]¦#show Τ : p(X); Λ.¦#heuristic Α : p(X). [Τ, sign]¦\
         #edge (Τ, Τ) : p(X).¦#project Α : p(X).",
    ),
];

const THEORY: &str = "#theory h { e { - : 1, unary }; &t/0 : e, {=}, e, any }.";

pub fn generate(seed: u64) -> String {
    expand(&format!("{THEORY} #const k = Κ. p(Ν). {{ q(Ν; Κ) }}.\nΣ\nΣ"), &mut Rng::with_seed(seed))
}

fn expand(text: &str, random: &mut Rng) -> String {
    let mut spell = |letter: char| match GRAMMAR.iter().find(|(name, _)| *name == letter) {
        Some((_, alternatives)) => {
            let chosen = random.choice(Vec::from_iter(alternatives.split('¦')));
            expand(chosen.unwrap(), random)
        }
        None => letter.to_string(),
    };
    text.chars().map(&mut spell).collect()
}
