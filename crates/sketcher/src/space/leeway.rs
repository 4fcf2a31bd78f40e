//! A request is first solved as it is written. Only what fails then is tried again with some of the
//! leeway of `asp/structure/leeway.lp`, which costs time and widens the space.

use super::Space;
use crate::atoms::rows;
use crate::concessions::notes::Notes;
use crate::concessions::{self, Concession};
use crate::error::Error;
use crate::functions::Functions;
use crate::negotiation;
use crate::program::Program;
use crate::request::Request;
use solus_bricks::Problem;
use solus_solver::Symbol;

/// Whether colours and relations may give way, where there is no sketch otherwise.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Yielding {
    Allowed,
    Never,
}

/// A space, with how it was solved and the notes on that.
struct Solved {
    space: Space,
    functions: Functions,
    notes: Vec<Problem>,
}

/// A request with its program.
#[derive(Clone, Copy)]
struct Attempts<'a> {
    request: &'a Request,
    program: &'a Program,
}

impl Space {
    pub(super) fn with_leeway(
        request: &Request,
        program: &Program,
        yielding: Yielding,
    ) -> Result<Space, Error> {
        let attempts = Attempts { request, program };
        let solved = match attempts.with(Functions::default()) {
            Err(error) if yielding == Yielding::Allowed => attempts.by_yielding(error)?,
            outcome => outcome?,
        };
        let mut solved = attempts.with_more_places_for_kits(solved)?;
        solved = attempts.with_room_for_kits(solved)?;
        if yielding == Yielding::Allowed
            && let Some(better) = attempts.with_related_kits(&solved)?
        {
            solved = better;
        }
        let on_concessions = attempts.notes_on_concessions(&solved)?;
        solved.space.notes.extend(solved.notes.into_iter().chain(on_concessions));
        Ok(solved.space)
    }
}

impl Attempts<'_> {
    fn with(self, mut functions: Functions) -> Result<Solved, Error> {
        let space = Space::attempt(self.request, self.program, &mut functions)?;
        Ok(Solved { space, functions, notes: Vec::new() })
    }

    /// Lets the styles' colours give way, and then relations. If neither helps, the error stands.
    fn by_yielding(self, error: Error) -> Result<Solved, Error> {
        let mut functions = Functions::default();
        if self.program.may_forbid_a_colour() {
            functions = functions.allowing([Symbol::constant("colours")]);
            if matches!(error, Error::NoSolution) {
                match self.with(functions.clone()) {
                    Err(Error::NoSolution) => {}
                    outcome => return outcome,
                }
            }
        }
        if matches!(error, Error::Limit(_)) || !self.program.relates() || !self.holds_unstyled() {
            return Err(error);
        }
        functions = functions.allowing([Symbol::constant("relations")]);
        // The mistake may be only that a style displaced the relation that tied or sized a group.
        if matches!(error, Error::Input(_)) {
            match self.with(functions.clone()) {
                Err(Error::NoSolution) => {}
                outcome => return outcome,
            }
        }
        self.by_negotiating(&functions)?.ok_or(error)
    }

    fn by_negotiating(self, functions: &Functions) -> Result<Option<Solved>, Error> {
        let Some(terms) = negotiation::settle(self.program, functions)? else { return Ok(None) };
        let solved = self.with(functions.allowing(terms.leeway))?;
        Ok(Some(Solved { notes: terms.notes, ..solved }))
    }

    /// Lets relations give way for the kits and replacements that only a style's relation to one of
    /// their groups keeps out. Gives nothing unless that spares a concession.
    fn with_related_kits(self, solved: &Solved) -> Result<Option<Solved>, Error> {
        let mut needed = rows::<1>(&solved.space.control, "atStake").concat();
        let unused = self.unused_kits(solved);
        let any_is_unused = |kits: &[Symbol]| kits.iter().any(|kit| unused.contains(kit));
        if !any_is_unused(&needed) {
            return Ok(None);
        }
        let unrelated = Symbol::constant("unrelated");
        let mut functions = solved.functions.allowing([unrelated]);
        functions.leeway.retain(|term| !matches!(term.name(), "relations" | "givesWay" | "prop"));
        let Some(lax) = if_solved(self.with(functions))? else { return Ok(None) };
        let lax = self.with_more_places_for_kits(lax)?;
        let unused_anyway = self.unused_kits(&lax);
        needed.retain(|kit| !unused_anyway.contains(kit));
        if !any_is_unused(&needed) {
            return Ok(None);
        }
        let needs = needed.iter().map(|&kit| Symbol::function("needs", &[kit]));
        let mut functions = lax.functions.allowing(needs.chain([Symbol::constant("relations")]));
        functions.leeway.retain(|&term| term != unrelated);
        let Some(better) = if_solved(self.by_negotiating(&functions))?.flatten() else {
            return Ok(None);
        };
        let better = self.with_more_places_for_kits(better)?;
        Ok(better.space.optimum.is_better_than(&solved.space.optimum).then_some(better))
    }

    /// The kits that are skipped and the replacements that are not made, as `atStake` names them.
    fn unused_kits(self, solved: &Solved) -> Vec<Symbol> {
        let kit = |each: &Concession| match each.what.parts() {
            ("unreplaced", group) => Some(Symbol::function("copyOf", group)),
            ("skipped", _) => each.kit(self.program),
            _ => None,
        };
        solved.space.optimum.made.iter().filter_map(kit).collect()
    }

    fn holds_unstyled(self) -> bool {
        let with = |constants| Request { styles: Vec::new(), constants, ..self.request.clone() };
        // A constant that only a style has would be a mistake without it.
        let mut constants = self.request.constants.clone();
        constants.retain(|constant| Program::load(&with(vec![constant.clone()])).is_ok());
        let unstyled = with(constants);
        !self.request.styles.is_empty() && Space::open(&unstyled, Yielding::Never).is_ok()
    }

    /// Offers sides and the tops of sloped figures to the kits that did not get their way.
    fn with_more_places_for_kits(self, solved: Solved) -> Result<Solved, Error> {
        let Space { control, optimum, .. } = &solved.space;
        let wanting: Vec<Symbol> =
            optimum.made.iter().filter_map(|each| each.kit(self.program)).collect();
        if wanting.is_empty() {
            return Ok(solved);
        }
        let bonding = rows(control, "mayBond").into_iter().filter(|[kit]| wanting.contains(kit));
        let mut more: Vec<Symbol> = bonding.map(|kit| Symbol::function("bond", &kit)).collect();
        let is_sloped = |[_, statement, shape]: [Symbol; 3]| matches!(self.program.figure(statement, shape), Some(Ok(figure)) if figure.is_sloped());
        if optimum.made.iter().any(|each| each.what.name() == "skipped")
            && rows(control, "figure").into_iter().any(is_sloped)
        {
            more.push(Symbol::constant("slopes"));
        }
        if more.is_empty() {
            return Ok(solved);
        }
        Ok(match self.with(solved.functions.allowing(more)) {
            Ok(wider) if wider.space.optimum.is_better_than(optimum) => {
                Solved { notes: solved.notes, ..wider }
            }
            _ => solved,
        })
    }

    /// Calls on the kits of `styleMakeRoom` in turn, and keeps each that lets fewer others be skipped.
    fn with_room_for_kits(self, mut solved: Solved) -> Result<Solved, Error> {
        let skipped = |solved: &Solved, layer: Symbol| {
            let made = solved.space.optimum.made.iter().filter(|it| it.what.name() == "skipped");
            made.filter(|it| self.program.layer(it.statement) == layer.as_number()).count()
        };
        let mut reserves = rows::<3>(&solved.space.control, "mayMakeRoom");
        reserves.sort();
        for [statement, layer, kit] in reserves {
            if skipped(&solved, layer) == 0 {
                continue;
            }
            let added = Symbol::function("added", &[layer, kit]);
            let leeway =
                [Symbol::function("room", &[layer, kit]), Symbol::function("needs", &[added])];
            let Some(mut roomier) = if_solved(self.with(solved.functions.allowing(leeway)))? else {
                continue;
            };
            if skipped(&roomier, layer) < skipped(&solved, layer) {
                roomier.notes = solved.notes;
                if rows(&roomier.space.control, "addedIn").iter().any(|&[_, it]| it == added) {
                    let note = Problem::note(format!("the kit `{kit}` is added to make room"));
                    roomier.notes.push(note.at(self.program.place(statement)));
                }
                solved = roomier;
            }
        }
        Ok(solved)
    }

    fn notes_on_concessions(self, solved: &Solved) -> Result<Vec<Problem>, Error> {
        let Solved { space: Space { control, optimum, for_any_model, .. }, functions, .. } = solved;
        let variants = if optimum.rivals.iter().any(Concession::is_about_a_group) {
            // What a solver has learned bears on its draws, so these questions go to a twin.
            let mut twin = Space::solve(self.request, self.program, functions)?;
            let mut rivals = twin.optimum.rivals.clone();
            rivals.retain(Concession::is_about_a_group);
            twin.seed.set(Some(0));
            concessions::variants(&mut twin.control, &twin.optimum, rivals)?
        } else {
            vec![optimum.made.clone()]
        };
        Notes { program: self.program, functions, control, optimum, for_any_model }.on(&variants)
    }
}

/// The outcome of a solve that is tried only in the hope of a better one, and so may be refused.
fn if_solved<T>(outcome: Result<T, Error>) -> Result<Option<T>, Error> {
    match outcome {
        Err(Error::NoSolution | Error::Input(_) | Error::Limit(_)) => Ok(None),
        outcome => outcome.map(Some),
    }
}
