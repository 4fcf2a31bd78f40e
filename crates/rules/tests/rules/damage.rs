//! Seeded damage to good files: each gives a model or a placed error, and never a panic.

use crate::support::*;
use fastrand::Rng;
use solus_bricks::Mesh;
use solus_rules::Error;

const RULES: &str = r#"attr h = rand ( 4 , 9 ) ; attr paint = pick ( "red" , "blue" ) ;
L = rect ( 0 , 0 , 12 , 8 ) ; L = circ ( 30 , 0 , 4 ) ; // lots
L -> lot_split ( 2 , 1 , 40 , 60 , 100 ) { P | Q } ; /* plots */
P -> [ 0.5 ] extrude ( h * 2 ) M , [ 0.5 ] extrude ( h ) rotate ( 15 ) { M } ;
Q -> edges ( 0.1 , 1 u , 2 , 0 , 1 , 1 ) color ( paint ) insert_cone ( 1 , 2 , 9 ) ;
M -> comp ( 5 ) { T | S } ; M → corners ( 0.2 , 0.2 , 1 , 0 , 0 , 1 ) insert ( "spike.obj" , 1 ) ;
S : self.width > 3 && ! false -> repeat_split ( 2 , 1 u , 100 ) { W | Nil } ; S : else -> W ;
W -> add_texture ( "t" , "green.png" , 2 , 2 ) fill ( ) ;
T -> scale ( 1 , 1 , 0.5 ) insert_volume ( 1 , 1 , 1 , 0.5 , 1 , 1 ) ;"#;

const ODD_WORDS: &[&str] =
    &["0", "-1", "1e-9", "1e30", "nan", "0.5", "3", "attr", "u", "\"", "\n", "é", "//", "/", "\\"];

fn cases() -> u64 {
    std::env::var("SOLUS_CASES").ok().and_then(|count| count.parse().ok()).unwrap_or(1500)
}

fn damaged(text: &str, random: &mut Rng) -> Vec<u8> {
    let mut words: Vec<&str> = text.split(' ').collect();
    for _ in 0..random.usize(1..3) {
        let at = random.usize(..words.len());
        let other = words[random.usize(..words.len())];
        match random.u8(..5) {
            0 => _ = words.remove(at),
            1 => words.insert(at, other),
            2 => words[at] = other,
            _ => words[at] = ODD_WORDS[random.usize(..ODD_WORDS.len())],
        }
    }
    let mut bytes = words.join(" ").into_bytes();
    let at = random.usize(..bytes.len());
    match random.u8(..10) {
        0 => bytes.truncate(at),
        1 => bytes[at] = random.u8(..),
        _ => {}
    }
    bytes
}

/// Whether there was a model.
fn judge(outcome: Result<Mesh, Error>, seed: u64) -> bool {
    match &outcome {
        Ok(mesh) => mesh.surfaces.iter().for_each(|surface| {
            let numbers = [&surface.positions, &surface.normals].map(|all| all.as_flattened());
            let mut numbers = numbers.into_iter().chain([surface.uvs.as_flattened()]).flatten();
            assert!(numbers.all(|number| number.is_finite()), "seed {seed}");
        }),
        Err(Error::Input(problems)) => {
            assert!(!problems.is_empty(), "seed {seed}");
            assert!(problems.iter().all(|it| it.place.is_some()), "seed {seed}: {problems:?}");
        }
        Err(other) => assert!(matches!(other, Error::Limit(_))),
    }
    outcome.is_ok()
}

#[test]
fn damaged_rules_give_a_model_or_a_placed_error() {
    let folder = Folder::new();
    assert!(folder.mesh(RULES).unwrap().triangles() > 100);
    let survives =
        |&seed: &u64| judge(folder.mesh(damaged(RULES, &mut Rng::with_seed(seed))), seed);
    let survivors = (0..cases()).filter(survives).count() as u64;
    assert!((1..cases()).contains(&survivors));
}

#[test]
fn damaged_objects_give_a_model_or_a_placed_error() {
    let folder = Folder::new();
    let rules = on_lot(r#"L -> insert("spike.obj", 1, 0, rand(0, 1))"#);
    let survives = |&seed: &u64| {
        let mut files = [("spike.obj", SPIKE), ("spike.mtl", SPIKE_MATERIALS)];
        files.rotate_left(usize::from(seed % 4 == 0));
        folder.write(
            files[0].0,
            damaged(&files[0].1.replace('\n', " \n "), &mut Rng::with_seed(seed)),
        );
        folder.write(files[1].0, files[1].1);
        judge(folder.mesh(&rules), seed)
    };
    let survivors = (0..cases()).filter(survives).count() as u64;
    assert!((1..cases()).contains(&survivors));
}

#[test]
fn deep_expressions_are_refused_and_do_not_overflow_the_stack() {
    for (before, after) in [("(", ")"), ("-", ""), ("1+", ""), ("abs(", ")"), ("(", "+1)*2")] {
        let nested = |depth: usize| {
            on_lot(&format!("L : {}1{} -> A", before.repeat(depth), after.repeat(depth)))
        };
        assert_eq!(mesh(&nested(30)).triangles(), 12);
        assert!(problems(seeded(&nested(50_000), 1))[0].message.contains("operations deep"));
    }
}

#[test]
fn long_files_are_read() {
    let chain =
        (0..20_000).map(|at| format!("attr a{} = a{at} + 1; H{at} -> H{};\n", at + 1, at + 1));
    let rules =
        format!("attr a0 = 0; {} H20000 -> A; L -> extrude(a20000) A", String::from_iter(chain));
    assert_eq!(boxes(&mesh(&on_lot(&rules)), "A")[0][5], 20_000.0);
    assert!(problems(seeded(&"A -> B(;".repeat(50_000), 1)).len() <= 200);
}
