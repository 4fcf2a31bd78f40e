//! Every public item of the released `solus-rules`.

use super::{Plain, is};
use solus_bricks::{Listing, Mesh, Problem, Sketch};
use solus_rules::{Derivation, Error, Grammar, RuleFile, Settings};
use std::fmt::{Debug, Display};
use std::path::{Path, PathBuf};

mod derivation {
    use super::*;

    implements!(Derivation: Plain);
    fn sketch(it: &Derivation) -> Result<(Sketch, Vec<Problem>), Error> {
        Derivation::sketch(it)
    }
    fn mesh(it: &Derivation) -> Result<Mesh, Error> {
        Derivation::mesh(it)
    }
}

mod error {
    use super::*;

    implements!(Error: Clone + Debug + Display + From<Problem> + std::error::Error + Plain);
    fn variants(it: Error) {
        match it {
            Error::Input(value) => is::<Vec<Problem>>(value),
            Error::Limit(value) => is::<Problem>(value),
            _ => {}
        }
    }
}

mod grammar {
    use super::*;

    implements!(Grammar: Plain);
    fn derive(it: &Grammar, seed: u64) -> Result<Derivation, Error> {
        Grammar::derive(it, seed)
    }
    fn load(file: &RuleFile, settings: &Settings) -> Result<Grammar, Error> {
        Grammar::load(file, settings)
    }
    fn attributes(file: &RuleFile) -> Vec<String> {
        Grammar::attributes(file)
    }
    fn files(it: &Grammar) -> &[PathBuf] {
        Grammar::files(it)
    }
    fn notes(it: &Grammar) -> &[Problem] {
        Grammar::notes(it)
    }
}

mod rule_file {
    use super::*;

    implements!(RuleFile: Clone + Debug + Plain);
    fn new(name: impl Into<String>, text: impl Into<String>) -> RuleFile {
        RuleFile::new(name, text)
    }
    fn read(path: impl AsRef<Path>) -> Result<RuleFile, Problem> {
        RuleFile::read(path)
    }
    fn bundled(name: &str) -> Option<RuleFile> {
        RuleFile::bundled(name)
    }
    fn bundled_names() -> impl Iterator<Item = &'static str> {
        RuleFile::bundled_names()
    }
    fn name(it: &RuleFile) -> &str {
        RuleFile::name(it)
    }
    fn text(it: &RuleFile) -> &str {
        RuleFile::text(it)
    }
}

mod settings {
    use super::*;

    implements!(Settings: Clone + Debug + Default + Plain);
    fn fields(it: Settings) {
        let Settings { scale, attributes, library, .. } = it;
        is::<f64>(scale);
        is::<Vec<(String, String)>>(attributes);
        is::<Vec<Listing>>(library);
    }
}
