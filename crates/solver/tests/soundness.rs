//! What safe code could do to break clingo, and what happens instead.

use solus_solver::*;
use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

fn grounded(options: &[&str], program: &str) -> Control {
    let mut control = Control::new(options).unwrap();
    control.add(program).and_then(|()| control.ground()).unwrap();
    control
}

fn count(control: &mut Control) -> Result<usize, Error> {
    let mut answers = 0;
    control.solve(&[], |_| {
        answers += 1;
        Flow::Continue(())
    })?;
    Ok(answers)
}

fn panic_of(run: impl FnOnce()) -> String {
    let panic = catch_unwind(AssertUnwindSafe(run)).unwrap_err();
    let fixed = panic.downcast_ref::<&str>().map(|text| text.to_string());
    fixed.or_else(|| panic.downcast_ref::<String>().cloned()).unwrap()
}

/// Decides `a` and then `b`. On `c` it finds that `a` alone rules `d` out, and so jumps back.
struct Backjumper([Literal; 4]);

impl Propagator for Backjumper {
    fn init(&mut self, init: &mut Init) -> Result<(), Conflict> {
        self.0 = self.0.map(|atom| init.solver_literal(atom));
        init.watch(self.0[2]);
        Ok(())
    }

    fn propagate(&mut self, search: &mut Search, _: &[Literal]) -> Result<(), Conflict> {
        let [a, _, _, d] = self.0;
        search.add_clause(&[-a, -d])
    }

    fn decides(&self) -> bool {
        true
    }

    fn decide(&mut self, assignment: &Assignment, fallback: Literal) -> Literal {
        self.0.into_iter().find(|&atom| assignment.value(atom).is_none()).unwrap_or(fallback)
    }
}

/// On `b` it derives `c` and propagates, and logs its calls.
struct Deriver {
    atoms: [Literal; 4],
    log: Rc<RefCell<Vec<String>>>,
}

impl Propagator for Deriver {
    fn init(&mut self, init: &mut Init) -> Result<(), Conflict> {
        self.atoms = self.atoms.map(|atom| init.solver_literal(atom));
        init.watch(self.atoms[1]);
        Ok(())
    }

    fn propagate(&mut self, search: &mut Search, _: &[Literal]) -> Result<(), Conflict> {
        let [_, b, c, _] = self.atoms;
        self.log.borrow_mut().push(format!("enter at {}", search.assignment().level()));
        let outcome = search.add_clause(&[-b, c]).and_then(|()| search.propagate());
        self.log.borrow_mut().push(format!("return at {}", search.assignment().level()));
        outcome
    }

    fn undo(&mut self, assignment: &Assignment, changes: &[Literal]) {
        assert_eq!(changes, [self.atoms[1]]);
        self.log.borrow_mut().push(format!("undo {}", assignment.level()));
    }
}

#[test]
fn undo_waits_for_the_callback_that_backtracked() {
    let mut control = grounded(&["--models=0"], "{ a; b; c; d }.");
    let atoms = ["a", "b", "c", "d"].map(|name| control.atoms(name, 0)[0].literal);
    let log = Rc::default();
    control.register(Backjumper(atoms)).unwrap();
    control.register(Deriver { atoms, log: Rc::clone(&log) }).unwrap();
    // Three ways for `b` and `c`, times three for `a` and `d`.
    assert_eq!(count(&mut control).unwrap(), 9);

    let log = log.borrow();
    let level = |entry: &String| entry.rsplit(' ').next().unwrap().parse::<u32>().unwrap();
    assert!(log[1].starts_with("return") && level(&log[1]) < level(&log[0]), "{log:?}");
    assert_eq!(log[2], format!("undo {}", level(&log[0])));
}

#[test]
fn a_backend_does_not_outlive_its_control() {
    let mut outer = Control::new(&[]).unwrap();
    let message = panic_of(|| {
        _ = outer.with_backend(|kept| {
            let mut inner = Control::new(&[]).unwrap();
            inner.with_backend(|lent| std::mem::swap(kept, lent)).unwrap();
            drop(inner);
            kept.atom(None)
        });
    });
    assert!(message.contains("after the call that lent it"), "{message}");
    assert_eq!(count(&mut outer).unwrap(), 1);
}

#[test]
fn a_negative_head_is_refused() {
    let mut control = Control::new(&[]).unwrap();
    let message = panic_of(|| _ = control.with_backend(|backend| backend.rule(Some(-1), &[])));
    assert!(message.contains("positive literal"), "{message}");
}

type Step<T> = fn(&mut T) -> Result<(), Conflict>;

/// Does one thing before the search, and one on each total assignment.
struct Scripted(Step<Init>, Step<Search>);

impl Propagator for Scripted {
    fn init(&mut self, init: &mut Init) -> Result<(), Conflict> {
        self.0(init)
    }

    fn check(&mut self, search: &mut Search) -> Result<(), Conflict> {
        self.1(search)
    }
}

#[test]
fn a_literal_that_the_solver_lacks_is_refused() {
    const FAR: Literal = 100_000_000;
    for propagator in [
        Scripted(|init| init.add_clause(&[FAR]), |_| Ok(())),
        Scripted(|init| init.at_most_one(&[1, -FAR]), |_| Ok(())),
        Scripted(
            |init| {
                init.freeze(FAR);
                Ok(())
            },
            |_| Ok(()),
        ),
        Scripted(
            |init| {
                init.watch(0);
                Ok(())
            },
            |_| Ok(()),
        ),
        Scripted(|_| Ok(()), |search| search.learn(&[FAR])),
    ] {
        let mut control = grounded(&[], "{ a }.");
        control.register(propagator).unwrap();
        let message = panic_of(|| _ = count(&mut control));
        assert!(message.contains("is no solver literal"), "{message}");
    }
}

#[test]
fn a_propagator_is_not_shared_between_threads() {
    let mut control = grounded(&["--models=0", "--parallel-mode=2"], "{ a }.");
    assert_eq!(count(&mut control).unwrap(), 2);
    control.register(Scripted(|_| Ok(()), |_| Ok(()))).unwrap();
    assert!(count(&mut control).unwrap_err().summary.contains("one thread"));
}

#[test]
fn an_inner_grounding_does_not_take_the_functions_away() {
    let mut outer = Control::new(&[]).unwrap();
    outer.add("a(@same(1..3)).").unwrap();
    let same = |_: &str, arguments: &[Symbol]| {
        let refusal = Control::new(&[]).unwrap().ground();
        assert!(refusal.unwrap_err().summary.contains("within a grounding"));
        arguments.to_vec()
    };
    outer.ground_with(&same).unwrap();
    assert_eq!(outer.atoms("a", 1).len(), 3);
}
