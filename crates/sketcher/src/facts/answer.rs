//! The facts of a sketch, looked up by their groups.

use crate::bundled::encodings;
use crate::error::{Error, refuse};
use crate::program::notation;
use solus_bricks::{Place, Problem, Severity};
use solus_solver::{
    Control, Flow, Review, Role, Signature, Source, Sources, Statement, Symbol, Unpaired, near_miss,
};
use std::collections::{BTreeSet, HashMap};

/// Those before `colorRef` have a group first.
pub(super) const WORDS: [Signature; 16] = [
    ("finalChosen", 2),
    ("groupPos", 3),
    ("groupSize", 3),
    ("groupFacing", 2),
    ("groupOrientation", 2),
    ("groupColor", 2),
    ("hasTag", 2),
    ("groupSurface", 2),
    ("surfaceStep", 3),
    ("groupCuts", 2),
    ("groupFigure", 3),
    ("groupRecipe", 2),
    ("colorRef", 2),
    ("libraryEntry", 2),
    ("finalConstraint", 3),
    ("sketch", 2),
];

/// The atoms of the program's first answer.
pub(super) struct Facts {
    in_order: Vec<Symbol>,
    by_group: HashMap<(&'static str, Symbol), Vec<&'static [Symbol]>>,
    /// What Mazeika's words mean, by `asp/mazeika/words.lp`.
    pub meanings: HashMap<(&'static str, Symbol), Symbol>,
}

impl Facts {
    pub fn read(source: &Source) -> Result<(Facts, Vec<Problem>), Error> {
        let mut sources = Sources::default();
        let statements = sources.load(source)?;
        let mut review = Review::default();
        review.add(&sources, &statements);
        let problems = [review.problems(), &unpaired(&sources, &statements)].concat();
        let (notes, errors) = problems.into_iter().partition(|it| it.severity == Severity::Note);
        refuse(errors)?;

        let mut control = Control::new(&[])?;
        let grounded = control.add_statements(&statements).and_then(|()| control.ground());
        grounded.map_err(|error| sources.explain(&error))?;
        let atoms = WORDS.iter().flat_map(|&(name, arity)| control.atoms(name, arity as u32));
        let atoms = Vec::from_iter(atoms);
        let mut held = None;
        control.solve(&[], |answer| {
            let holding = atoms.iter().filter(|atom| atom.is_fact || answer.holds(atom.literal));
            held = Some(Vec::from_iter(holding.map(|atom| atom.symbol)));
            Flow::Break(())
        })?;
        let refusal = |message: &str| Problem::new(message).at(Place::file(source.name()));
        let mut in_order = held.ok_or_else(|| refusal("the program has no answer"))?;

        let numbered = in_order.iter().filter(|it| it.name() == "sketch");
        if BTreeSet::from_iter(numbered.map(|it| it.arguments()[0])).len() > 1 {
            let hint = "write one at a time, with `solus sketch --seed N -o FILE`";
            return Err(refusal("this file holds several sketches").hint(hint).into());
        }
        for fact in in_order.iter_mut().filter(|it| it.name() == "sketch") {
            *fact = fact.arguments()[1];
        }
        in_order.retain(|it| WORDS.contains(&(it.name(), it.arguments().len())));
        let mut by_group: HashMap<_, Vec<_>> = HashMap::new();
        for (name, arguments) in in_order.iter().map(|it| it.parts()) {
            by_group.entry((name, arguments[0])).or_default().push(&arguments[1..]);
        }
        let mut facts = Facts { in_order, by_group, meanings: HashMap::new() };
        facts.translate()?;
        Ok((facts, notes))
    }

    fn translate(&mut self) -> Result<(), Error> {
        let kinds = self.all("finalChosen").filter_map(|it| it[1].arguments().first());
        let spoken = Vec::from_iter(kinds.copied());
        let mut files = encodings("mazeika");
        files.retain(|file| file.name().ends_with("words.lp"));
        files.push(Source::new("", "spoken(@spoken)."));
        let mut control = Control::new(&[])?;
        for file in files {
            control.add_statements(&Sources::default().load(&file)?)?;
        }
        control.ground_with(&|name, arguments| match name {
            "spoken" => spoken.clone(),
            _ => Vec::from_iter(notation::call(name, arguments)),
        })?;
        for atom in ["means", "shapeOf"].into_iter().flat_map(|name| control.atoms(name, 2)) {
            let (name, pair) = atom.symbol.parts();
            self.meanings.insert((name, pair[0]), pair[1]);
        }
        Ok(())
    }

    pub fn all(&self, predicate: &str) -> impl Iterator<Item = &'static [Symbol]> {
        self.in_order.iter().filter(move |it| it.name() == predicate).map(|it| it.arguments())
    }

    /// The further arguments of each fact about a group.
    pub fn of(&self, predicate: &'static str, group: Symbol) -> &[&'static [Symbol]] {
        self.by_group.get(&(predicate, group)).map_or(&[], Vec::as_slice)
    }

    pub fn only(&self, predicate: &'static str, group: Symbol) -> Result<Option<Symbol>, Problem> {
        match self.of(predicate, group) {
            [one, other, ..] => Err(twice(predicate, one[0], other[0])),
            facts => Ok(facts.first().map(|it| it[0])),
        }
    }
}

fn unpaired(sources: &Sources, statements: &[Statement]) -> Vec<Problem> {
    let atoms = statements.iter().flat_map(Statement::mentions);
    let own = Vec::from_iter(atoms.filter(|atom| !WORDS.contains(&atom.signature())));
    let [read, derived] = [Role::Read, Role::Derived].map(|role| {
        BTreeSet::from_iter(own.iter().filter(|it| it.role() == role).map(|it| it.signature()))
    });
    let mut unpaired = Unpaired::new(sources);
    for atom in own {
        let signature = atom.signature();
        if read.contains(&signature) != derived.contains(&signature) {
            // Mazeika's sketcher shows its relations with four arguments.
            let meant = near_miss(signature, &WORDS).filter(|word| word.0 != "finalConstraint");
            unpaired.add(atom, meant.as_slice());
        }
    }
    unpaired.problems(&WORDS.into())
}

pub(super) fn twice(predicate: &str, one: Symbol, other: Symbol) -> Problem {
    Problem::new(format!("its `{predicate}` is both `{one}` and `{other}`"))
}
