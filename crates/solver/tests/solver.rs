//! The wrapper against clingo itself.

use solus_solver::*;
use std::fs;

fn answers(control: &mut Control) -> Vec<String> {
    let mut found = Vec::new();
    let record = |answer: &Answer| {
        let mut atoms: Vec<String> = answer.shown().iter().map(Symbol::to_string).collect();
        atoms.sort();
        found.push(atoms.join(" "));
        Flow::Continue(())
    };
    control.solve(&[], record).unwrap();
    found.sort();
    found
}

fn run(source: &Source) -> Result<Vec<String>, String> {
    let mut sources = Sources::default();
    let statements = sources.load(source).map_err(|problems| problems[0].to_string())?;
    let mut control = Control::new(&["--models=0"]).unwrap();
    let grounded = control.add_statements(&statements).and_then(|()| control.ground());
    grounded.map_err(|error| sources.explain(&error)[0].to_string())?;
    Ok(answers(&mut control))
}

#[test]
fn mistakes_name_their_line() {
    for (text, expected) in [
        ("a.\ncolor(walls, Red).", "m.lp:2:14: nothing gives the variable `Red` a value"),
        ("a.\nb(1)\nc.", "m.lp:3:1: syntax error: unexpected name"),
        ("a.\nb(1)\n\n", "m.lp:2: syntax error: unexpected end of file"),
        ("a(“x”).", "m.lp:1:3: unexpected character `“`"),
        ("%* a.", "m.lp:1:1: this comment never ends"),
        ("a(99999999999).", "m.lp:1:3: the number 99999999999 is too large"),
        ("\n#include \"gone.lp\".", "m.lp:2:1: cannot include \"gone.lp\""),
    ] {
        let error = run(&Source::new("m.lp", text)).unwrap_err();
        assert!(error.starts_with(expected), "{error}");
    }
}

#[test]
fn includes_are_relative_and_may_form_a_cycle() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.lp"), "#include \"b.lp\". a. % #include \"no.lp\".").unwrap();
    fs::write(folder.path().join("b.lp"), "\u{feff}#include \"a.lp\".\r\nb.").unwrap();
    assert_eq!(run(&Source::read(folder.path().join("a.lp")).unwrap()).unwrap(), ["a b"]);
}

#[test]
fn mentions_know_heads_from_bodies_and_can_be_renamed() {
    let text =
        "{ a(X) : b(X) } :- not c, #count { Y : d(Y) } = 0. 1 #sum { 1 : e : b(1) }. b(1;2,3).";
    let statements = Sources::default().load(&Source::new("m.lp", text)).unwrap();
    let mentions: Vec<Mention> = statements.iter().flat_map(Statement::mentions).collect();
    let with = |role| -> Vec<_> {
        mentions.iter().filter(|m| m.role() == role).map(Mention::signature).collect()
    };
    assert_eq!(with(Role::Derived), [("a", 1), ("e", 0), ("b", 1), ("b", 2)]);
    assert_eq!(with(Role::Read), [("b", 1), ("c", 0), ("d", 1), ("b", 1)]);
    mentions[0].rename("z");
    mentions[0].prepend(7.into());
    assert!(statements[1].to_string().starts_with("{ z(7,X)"));
}

/// Lets at most one of its literals hold.
struct AtMostOne(Vec<Literal>, Vec<Literal>);

impl Propagator for AtMostOne {
    fn init(&mut self, init: &mut Init) -> Result<(), Conflict> {
        self.1 = self.0.iter().map(|&literal| init.solver_literal(literal)).collect();
        self.1.iter().for_each(|&literal| init.watch(literal));
        Ok(())
    }

    fn propagate(&mut self, search: &mut Search, changes: &[Literal]) -> Result<(), Conflict> {
        let mut others = self.1.iter().filter(|&&other| other != changes[0]);
        others.try_for_each(|other| search.learn(&[-changes[0], -other]))
    }
}

#[test]
fn a_propagator_prunes_answers() {
    let mut control = Control::new(&["--models=0"]).unwrap();
    control.add("{ a(@upto(3)) }.").unwrap();
    control
        .ground_with(&|_, n| (1..=n[0].as_number().unwrap()).map(Symbol::from).collect())
        .unwrap();
    let literals = control.atoms("a", 1).iter().map(|atom| atom.literal).collect();
    control.register(AtMostOne(literals, Vec::new())).unwrap();
    assert_eq!(answers(&mut control), ["", "a(1)", "a(2)", "a(3)"]);
}

#[test]
#[should_panic(expected = "in the callback")]
fn a_panic_in_a_callback_reaches_the_caller() {
    let mut control = Control::new(&[]).unwrap();
    let _ = control.solve(&[], |_| panic!("in the callback"));
}

#[test]
fn threads_do_not_get_each_others_terms() {
    let ground_fresh_terms = |thread: usize| {
        for round in 0..40 {
            let name = format!("t{thread}_{round}");
            let mut control = Control::new(&[]).unwrap();
            control.add(&format!("a({name}(1..2000)).")).and_then(|()| control.ground()).unwrap();
            let own = |atom: &Atom| atom.symbol.arguments()[0].name() == name;
            assert_eq!(control.atoms("a", 1).into_iter().filter(own).count(), 2000);
            assert_eq!(answers(&mut control).len(), 1);
        }
    };
    std::thread::scope(|scope| {
        (0..4).for_each(|thread| _ = scope.spawn(move || ground_fresh_terms(thread)))
    });
}

fn underlined(place: &solus_bricks::Place) -> String {
    let mut lines = [vec![place.source.clone()], place.further_source.clone()].concat();
    let last = lines.len() - 1;
    lines[last] = lines[last].chars().take(place.end_column - 1).collect();
    lines.join("\n").chars().skip(place.column - 1).collect()
}

#[test]
fn spans_cover_statements_and_atoms_in_any_alphabet() {
    let mut sources = Sources::default();
    sources.load(&Source::new("first.lp", "a.\nb.")).unwrap();
    let text = "é(1).  tür(門, \"é\") :-\n  é(1), größe(2).  z.";
    let statement = sources.load(&Source::new("m.lp", text)).unwrap().remove(2);
    let text_of = |span| underlined(&sources.place_of(span).unwrap());
    assert_eq!(text_of(statement.span()), "tür(門, \"é\") :-\n  é(1), größe(2).");
    let atoms: Vec<String> = statement.mentions().iter().map(|atom| text_of(atom.span())).collect();
    assert_eq!(atoms, ["tür(門, \"é\")", "é(1)", "größe(2)"]);
}

#[test]
fn a_slip_in_the_text_spans_its_token() {
    for (text, token) in [
        ("a :- b :- c.", ":-"),
        ("a(1) größe.", "größe"),
        ("a(\"open).\nb.", "\"open)."),
        ("a. %* b.", "%*"),
        ("a(“x”).", "“"),
        ("a. #include \"gone.lp\". b.", "#include \"gone.lp\"."),
    ] {
        let problems = Sources::default().load(&Source::new("m.lp", text)).err().unwrap();
        assert_eq!(underlined(problems[0].place.as_ref().unwrap()), token);
    }
}
