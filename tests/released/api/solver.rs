//! Every public item of the released `solus-solver`.

use super::{Plain, is};
use solus_bricks::{Place, Problem};
use solus_solver::{
    Answer, Assignment, Atom, Backend, Breach, Conflict, Control, Error, Flow, Init, Limits,
    Literal, Mention, Outcome, Propagator, Role, Search, Source, Sources, Statement, StatementKind,
    Symbol, Verdict,
};
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::ControlFlow;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::Path;
use std::time::Duration;

mod answer {
    use super::*;

    implements!(Answer: RefUnwindSafe + Unpin + UnwindSafe);
    fn holds(it: &Answer, literal: Literal) -> bool {
        Answer::holds(it, literal)
    }
    fn shown(it: &Answer) -> Vec<Symbol> {
        Answer::shown(it)
    }
    fn costs(it: &Answer) -> Vec<i64> {
        Answer::costs(it)
    }
}

mod assignment {
    use super::*;

    implements!(Assignment: RefUnwindSafe + Unpin + UnwindSafe);
    fn value(it: &Assignment, literal: Literal) -> Option<bool> {
        Assignment::value(it, literal)
    }
    fn level(it: &Assignment) -> u32 {
        Assignment::level(it)
    }
    fn is_total(it: &Assignment) -> bool {
        Assignment::is_total(it)
    }
}

mod atom {
    use super::*;

    implements!(Atom: Clone + Copy + Debug + Plain);
    fn fields(it: Atom) {
        let Atom { symbol, literal, is_fact, .. } = it;
        is::<Symbol>(symbol);
        is::<Literal>(literal);
        is::<bool>(is_fact);
    }
}

mod backend {
    use super::*;

    implements!(Backend: RefUnwindSafe + Unpin + UnwindSafe);
    fn atom(it: &mut Backend, name: Option<Symbol>) -> Literal {
        Backend::atom(it, name)
    }
    fn rule(it: &mut Backend, head: Option<Literal>, body: &[Literal]) {
        Backend::rule(it, head, body)
    }
    fn choice(it: &mut Backend, heads: &[Literal], body: &[Literal]) {
        Backend::choice(it, heads, body)
    }
    fn weight_rule(it: &mut Backend, head: Option<Literal>, bound: i32, body: &[(Literal, i32)]) {
        Backend::weight_rule(it, head, bound, body)
    }
    fn minimize(it: &mut Backend, priority: i32, terms: &[(Literal, i32)]) {
        Backend::minimize(it, priority, terms)
    }
    fn project(it: &mut Backend, atoms: &[Literal]) {
        Backend::project(it, atoms)
    }
}

mod breach {
    use super::*;

    implements!(Breach: Clone + Copy + Debug + Eq + PartialEq + Plain);
    fn variants(it: Breach) {
        match it {
            Breach::Time(value) => is::<Duration>(value),
            Breach::Memory(value) => is::<u64>(value),
        }
    }
}

mod conflict {
    use super::*;

    implements!(Conflict: Clone + Copy + Debug + Plain);
}

mod control {
    use super::*;

    implements!(Control: Unpin);
    fn new(options: &[&str]) -> Result<Control, Error> {
        Control::new(options)
    }
    fn add(it: &mut Control, program: &str) -> Result<(), Error> {
        Control::add(it, program)
    }
    fn add_statements<'a>(
        it: &mut Control,
        statements: impl IntoIterator<Item = &'a Statement>,
    ) -> Result<(), Error> {
        Control::add_statements(it, statements)
    }
    fn with_backend<T>(
        it: &mut Control,
        build: impl FnOnce(&mut Backend) -> T,
    ) -> Result<T, Error> {
        Control::with_backend(it, build)
    }
    fn ground(it: &mut Control) -> Result<(), Error> {
        Control::ground(it)
    }
    fn ground_with(
        it: &mut Control,
        functions: &dyn Fn(&str, &[Symbol]) -> Vec<Symbol>,
    ) -> Result<(), Error> {
        Control::ground_with(it, functions)
    }
    fn atoms(it: &Control, name: &str, arity: u32) -> Vec<Atom> {
        Control::atoms(it, name, arity)
    }
    fn configure(it: &mut Control, option: &str, value: &str) -> Result<(), Error> {
        Control::configure(it, option, value)
    }
    fn register(it: &mut Control, propagator: impl Propagator + 'static) -> Result<(), Error> {
        Control::register(it, propagator)
    }
    fn test(it: &mut Control, assumed: &[Literal]) -> Result<Verdict, Error> {
        Control::test(it, assumed)
    }
    fn solve(
        it: &mut Control,
        assumed: &[Literal],
        on_answer: impl FnMut(&Answer) -> Flow,
    ) -> Result<Outcome, Error> {
        Control::solve(it, assumed, on_answer)
    }
}

mod error {
    use super::*;

    implements!(Error: Clone + Debug + Display + std::error::Error + Plain);
    fn fields(it: Error) {
        let Error { summary, messages, out_of_memory, .. } = it;
        is::<String>(summary);
        is::<Vec<String>>(messages);
        is::<bool>(out_of_memory);
    }
}

fn exit_now(status: i32) -> ! {
    solus_solver::exit_now(status)
}

fn flow(it: Flow) -> ControlFlow<()> {
    it
}

mod init {
    use super::*;

    implements!(Init: RefUnwindSafe + Unpin + UnwindSafe);
    fn solver_literal(it: &Init, literal: Literal) -> Literal {
        Init::solver_literal(it, literal)
    }
    fn watch(it: &mut Init, literal: Literal) {
        Init::watch(it, literal)
    }
    fn freeze(it: &mut Init, literal: Literal) {
        Init::freeze(it, literal)
    }
    fn add_clause(it: &mut Init, clause: &[Literal]) -> Result<(), Conflict> {
        Init::add_clause(it, clause)
    }
    fn at_most_one(it: &mut Init, literals: &[Literal]) -> Result<(), Conflict> {
        Init::at_most_one(it, literals)
    }
    fn check_before_decisions(it: &mut Init) {
        Init::check_before_decisions(it)
    }
    fn assignment(it: &Init) -> &Assignment {
        Init::assignment(it)
    }
}

fn is_grounding() -> bool {
    solus_solver::is_grounding()
}

mod limits {
    use super::*;

    implements!(Limits: Clone + Copy + Debug + Default + Plain);
    fn fields(it: Limits) {
        let Limits { time, memory, .. } = it;
        is::<Option<Duration>>(time);
        is::<Option<u64>>(memory);
    }
    fn watch(it: Limits, on_breach: impl FnOnce(Breach) + Send + 'static) {
        Limits::watch(it, on_breach)
    }
    fn peak_memory() -> u64 {
        Limits::peak_memory()
    }
}

fn literal(it: Literal) -> i32 {
    it
}

mod mention {
    use super::*;

    implements!(Mention: RefUnwindSafe + Unpin + UnwindSafe);
    fn role(it: &Mention) -> Role {
        Mention::role(it)
    }
    fn signature(it: &Mention) -> (&'static str, usize) {
        Mention::signature(it)
    }
    fn position(it: &Mention) -> (usize, usize) {
        Mention::position(it)
    }
    fn rename(it: &Mention, name: &str) {
        Mention::rename(it, name)
    }
    fn prepend(it: &Mention, argument: Symbol) {
        Mention::prepend(it, argument)
    }
}

mod outcome {
    use super::*;

    implements!(Outcome: Clone + Copy + Debug + Eq + PartialEq + Plain);
    fn fields(it: Outcome) {
        let Outcome { satisfiable, exhausted, .. } = it;
        is::<bool>(satisfiable);
        is::<bool>(exhausted);
    }
}

struct FullPropagator;
impl Propagator for FullPropagator {
    fn init(&mut self, _: &mut Init) -> Result<(), Conflict> {
        unreachable!()
    }
    fn propagate(&mut self, _: &mut Search, _: &[Literal]) -> Result<(), Conflict> {
        unreachable!()
    }
    fn undo(&mut self, _: &Assignment, _: &[Literal]) {
        unreachable!()
    }
    fn check(&mut self, _: &mut Search) -> Result<(), Conflict> {
        unreachable!()
    }
    fn decides(&self) -> bool {
        unreachable!()
    }
    fn decide(&mut self, _: &Assignment, _: Literal) -> Literal {
        unreachable!()
    }
}

struct LeastPropagator;
impl Propagator for LeastPropagator {
    fn init(&mut self, _: &mut Init) -> Result<(), Conflict> {
        unreachable!()
    }
}

mod role {
    use super::*;

    implements!(Role: Clone + Copy + Debug + Eq + PartialEq + Plain);
    fn variants(it: Role) {
        match it {
            Role::Derived => {}
            Role::Read => {}
        }
    }
}

mod search {
    use super::*;

    implements!(Search: RefUnwindSafe + Unpin + UnwindSafe);
    fn learn(it: &mut Search, clause: &[Literal]) -> Result<(), Conflict> {
        Search::learn(it, clause)
    }
    fn add_clause(it: &mut Search, clause: &[Literal]) -> Result<(), Conflict> {
        Search::add_clause(it, clause)
    }
    fn propagate(it: &mut Search) -> Result<(), Conflict> {
        Search::propagate(it)
    }
    fn assignment(it: &Search) -> &Assignment {
        Search::assignment(it)
    }
}

mod source {
    use super::*;

    implements!(Source: Clone + Debug + Plain);
    fn new(name: impl Into<String>, text: impl Into<String>) -> Source {
        Source::new(name, text)
    }
    fn read(path: impl AsRef<Path>) -> Result<Source, Problem> {
        Source::read(path)
    }
    fn name(it: &Source) -> &str {
        Source::name(it)
    }
    fn text(it: &Source) -> &str {
        Source::text(it)
    }
    fn path(it: &Source) -> Option<&Path> {
        Source::path(it)
    }
}

mod sources {
    use super::*;

    implements!(Sources: Default + Plain);
    fn load(it: &mut Sources, source: &Source) -> Result<Vec<Statement>, Vec<Problem>> {
        Sources::load(it, source)
    }
    fn place(it: &Sources, argument1: (usize, usize)) -> Option<Place> {
        Sources::place(it, argument1)
    }
    fn paths(it: &Sources) -> impl Iterator<Item = &Path> {
        Sources::paths(it)
    }
    fn mend_capitals(it: &Sources, statement: &Statement) -> Vec<Problem> {
        Sources::mend_capitals(it, statement)
    }
    fn explain(it: &Sources, error: &Error) -> Vec<Problem> {
        Sources::explain(it, error)
    }
}

mod statement {
    use super::*;

    implements!(Statement: Clone + Display + RefUnwindSafe + Unpin + UnwindSafe);
    fn kind(it: &Statement) -> StatementKind {
        Statement::kind(it)
    }
    fn position(it: &Statement) -> (usize, usize) {
        Statement::position(it)
    }
    fn mentions(it: &Statement) -> Vec<Mention> {
        Statement::mentions(it)
    }
    fn rename_constants(it: &Statement, rename: &mut dyn FnMut(&str) -> Option<String>) {
        Statement::rename_constants(it, rename)
    }
    fn is_integrity_constraint(it: &Statement) -> bool {
        Statement::is_integrity_constraint(it)
    }
    fn extend_body(it: &Statement, other: &Statement) {
        Statement::extend_body(it, other)
    }
}

mod statement_kind {
    use super::*;

    implements!(StatementKind: Clone + Copy + Debug + Eq + PartialEq + Plain);
    fn variants(it: StatementKind) {
        match it {
            StatementKind::Rule => {}
            StatementKind::Preference => {}
            StatementKind::Constant(value) => is::<&'static str>(value),
            StatementKind::Output => {}
            StatementKind::Script => {}
            StatementKind::Other => {}
            _ => {}
        }
    }
}

mod symbol {
    use super::*;

    implements!(Symbol: Clone + Copy + Debug + Display + Eq + From<i32> + Hash + Ord + PartialEq + PartialOrd + Plain);
    fn function(name: &str, arguments: &[Symbol]) -> Symbol {
        Symbol::function(name, arguments)
    }
    fn constant(name: &str) -> Symbol {
        Symbol::constant(name)
    }
    fn string(text: &str) -> Symbol {
        Symbol::string(text)
    }
    fn parse(text: &str) -> Result<Symbol, Error> {
        Symbol::parse(text)
    }
    fn as_number(it: Symbol) -> Option<i32> {
        Symbol::as_number(it)
    }
    fn as_string(it: Symbol) -> Option<&'static str> {
        Symbol::as_string(it)
    }
    fn name(it: Symbol) -> &'static str {
        Symbol::name(it)
    }
    fn arguments(it: Symbol) -> &'static [Symbol] {
        Symbol::arguments(it)
    }
    fn parts(it: Symbol) -> (&'static str, &'static [Symbol]) {
        Symbol::parts(it)
    }
}

mod verdict {
    use super::*;

    implements!(Verdict: Clone + Debug + Eq + PartialEq + Plain);
    fn variants(it: Verdict) {
        match it {
            Verdict::Satisfiable => {}
            Verdict::Refuted(value) => is::<Vec<Literal>>(value),
            Verdict::Unknown => {}
        }
    }
}
