//! Solus's own rules, from the folders of `asp/`.

use crate::bundled::encodings;
use crate::error::Error;
use crate::vocabulary::internal;
use solus_solver::{Sources, Statement};

pub(super) struct Encodings {
    pub structure: Vec<Statement>,
    pub roles: Vec<Statement>,
    pub survey: Vec<Statement>,
    pub placement: Vec<Statement>,
    pub negotiation: Vec<Statement>,
    pub switches: Vec<Statement>,
}

impl Encodings {
    pub fn load(sources: &mut Sources, has_copies: bool) -> Result<Encodings, Error> {
        let mut structure = load_folder(sources, "structure")?;
        if has_copies {
            structure.extend(load_folder(sources, "copies")?);
        }
        Ok(Encodings {
            roles: load_folder(sources, "roles")?,
            structure,
            survey: load_folder(sources, "survey")?,
            placement: load_folder(sources, "placement")?,
            negotiation: load_folder(sources, "negotiate")?,
            switches: load_folder(sources, "explain")?,
        })
    }

    /// For files in Mazeika's notation.
    pub fn add_bridge(&mut self, sources: &mut Sources) -> Result<(), Error> {
        self.structure.extend(load_folder(sources, "mazeika")?);
        Ok(())
    }
}

fn load_folder(sources: &mut Sources, folder: &str) -> Result<Vec<Statement>, Error> {
    let mut statements = Vec::new();
    for file in encodings(folder) {
        statements.extend(sources.load(&file)?);
    }
    for atom in statements.iter().flat_map(Statement::mentions) {
        let (name, _) = atom.signature();
        atom.rename(&internal(name));
    }
    Ok(statements)
}
