//! A user's program, be it a shape or plug-ins, with its mistakes and notes.

use solus_bricks::{Place, Problem, Severity};
use solus_solver::{
    Control, Error, Mention, Review, Role, Signature, Source, Sources, Span, Statement, Unpaired,
};
use std::collections::BTreeSet;
use std::sync::{Mutex, MutexGuard, PoisonError};

pub(crate) struct Program {
    sources: Sources,
    review: Review,
    /// The errors and the notes. Any thread that grounds may add notes.
    problems: Mutex<BTreeSet<Problem>>,
}

impl Program {
    /// The files as one program, and its statements.
    pub fn load(files: &[Source]) -> Result<(Program, Vec<Statement>), Vec<Problem>> {
        let mut sources = Sources::default();
        let mut statements = Vec::new();
        for file in files {
            statements.extend(sources.load(file)?);
        }
        let mut review = Review::default();
        review.add(&sources, &statements);
        let problems = Mutex::new(review.problems().iter().cloned().collect());
        Ok((Program { sources, review, problems }, statements))
    }

    /// Its statements anew, for another thread.
    pub fn statements(&self) -> Result<Vec<Statement>, Error> {
        let statements = self.sources.statements()?;
        Review::default().add(&self.sources, &statements);
        Ok(statements)
    }

    pub fn place_of(&self, span: Span) -> Option<Place> {
        self.sources.place_of(span)
    }

    pub fn report(&mut self, problem: Problem, span: Span) {
        self.problems().insert(problem.at(self.place_of(span)));
    }

    /// Reports the predicates, other than these words, that nothing reads or nothing derives.
    pub fn check_pairs(
        &mut self,
        statements: &[Statement],
        words: &[Signature],
        near_miss: impl Fn(Signature, Role) -> Option<Signature>,
    ) {
        let atoms = statements.iter().flat_map(Statement::mentions);
        let (ours, own): (Vec<Mention>, Vec<Mention>) =
            atoms.partition(|atom| words.contains(&atom.signature()));
        let with = |role: Role| -> BTreeSet<Signature> {
            own.iter().filter(|atom| atom.role() == role).map(Mention::signature).collect()
        };
        let [read, derived] = [Role::Read, Role::Derived].map(with);
        let mut unpaired = Unpaired::new(&self.sources);
        ours.iter().for_each(|word| unpaired.check_sign(word));
        for atom in own {
            let signature = atom.signature();
            if read.contains(&signature) != derived.contains(&signature) {
                let meant = near_miss(signature, atom.role());
                unpaired.add(atom, meant.as_slice());
            }
        }
        let known = words.iter().chain(&read).chain(&derived).copied().collect();
        self.problems().extend(unpaired.problems(&known));
    }

    /// Fails if there is an error so far, with those too that clingo finds before it grounds.
    pub fn refuse_mistakes(&self, statements: &[Statement]) -> Result<(), Vec<Problem>> {
        if self.with_severity(Severity::Error).is_empty() {
            return Ok(());
        }
        let check = || Control::new(&[])?.check_statements(statements);
        let further = self.review.is_groundable().then(check).and_then(Result::err);
        Err(self.after(further.map(|error| self.sources.explain(&error)).unwrap_or_default()))
    }

    /// Grounds the statements, and notes what that leaves out.
    pub fn ground(&self, control: &mut Control, statements: &[Statement]) -> Result<(), Error> {
        control.add_statements(statements)?;
        control.ground()?;
        self.problems().extend(self.review.left_out(&self.sources, control));
        Ok(())
    }

    pub fn notes(&self) -> Vec<Problem> {
        self.with_severity(Severity::Note)
    }

    /// clingo's complaints, followed by the notes.
    pub fn explain(&self, error: &Error) -> Vec<Problem> {
        self.after(self.sources.explain(error))
    }

    /// A mistake, followed by the notes.
    pub fn refusal(&self, mut problem: Problem) -> Vec<Problem> {
        self.review.suggest_constant(&mut problem);
        self.after(vec![problem])
    }

    fn after(&self, errors: Vec<Problem>) -> Vec<Problem> {
        [self.with_severity(Severity::Error), errors, self.notes()].concat()
    }

    fn with_severity(&self, severity: Severity) -> Vec<Problem> {
        self.problems().iter().filter(|problem| problem.severity == severity).cloned().collect()
    }

    fn problems(&self) -> MutexGuard<'_, BTreeSet<Problem>> {
        self.problems.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
