//! Constants that are set from outside the files, as by `-c`.

use crate::source::Source;
use crate::sources::Sources;
use crate::symbol::Symbol;
use crate::syntax::Statement;
use solus_bricks::{Problem, nearest_name};
use std::collections::BTreeSet;

/// The definition that a setting stands for.
#[doc(hidden)]
pub fn constant_setting(
    name: &str,
    value: &str,
    sources: &mut Sources,
) -> Result<Vec<Statement>, Problem> {
    let refusal = || {
        Problem::new(format!("the value of the constant `{name}` is not a ground term: {value}"))
            .hint("write a number, a name in lower case, or a term such as `size(2,4)`")
    };
    let source = Source::new(format!("constant {name}"), format!("#const {name} = {value}."));
    let statements = sources.load(&source).map_err(|problems| {
        let cause = &problems[0].message;
        if cause.starts_with("syntax error") { refusal() } else { refusal().hint(cause) }
    })?;
    // Every text starts with an unwritten `#program base.`
    let [_, definition] = &statements[..] else { return Err(refusal()) };
    let mut names = 0;
    definition.rename_constants(&mut |_| {
        names += 1;
        None
    });
    // A value with a name in it may use other constants, so it is for the review to judge.
    if names == 1 && Symbol::parse(value).is_err() {
        return Err(refusal());
    }
    Ok(statements)
}

/// That a constant was set which no file has.
#[doc(hidden)]
pub fn unused_constant<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Problem {
    let known = BTreeSet::from_iter(known);
    let hint = match Vec::from_iter(known.iter().copied()).join(", ") {
        all if all.is_empty() => "these files define no constants".to_owned(),
        all => format!("the constants are {all}"),
    };
    let problem = Problem::new(format!("no file uses a constant `{name}`"));
    problem.hint(hint).suggest(nearest_name(name, known))
}
