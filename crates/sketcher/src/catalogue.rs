//! What the bundled piece library holds.

use crate::bundled::encodings;
use crate::error::Error;
use solus_bricks::Point;
use solus_solver::{Control, Symbol};

/// One entry of the bundled piece library.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Listing {
    /// What `piece(...)` calls it.
    pub name: String,
    /// Its box when it faces the front.
    pub size: Point,
    /// The classes that it belongs to.
    pub classes: Vec<String>,
}

/// The entries of the bundled piece library, by name.
pub fn catalogue() -> Result<Vec<Listing>, Error> {
    let mut control = Control::new(&[])?;
    encodings("library").try_for_each(|file| control.add(file.text()))?;
    control.ground()?;
    let rows = |name: &str, arity: u32| {
        let mut rows: Vec<&[Symbol]> =
            control.atoms(name, arity).iter().map(|atom| atom.symbol.arguments()).collect();
        rows.sort_by_key(|row| (row[0].to_string(), row[1]));
        rows
    };
    let classes = rows("pieceClass", 2);
    let listing = |row: &[Symbol]| Listing {
        name: row[0].to_string(),
        size: [1, 2, 3].map(|at| row[at].as_number().unwrap_or(0)).into(),
        classes: classes
            .iter()
            .filter(|pair| pair[0] == row[0])
            .map(|pair| pair[1].to_string())
            .collect(),
    };
    Ok(rows("pieceSize", 4).into_iter().map(listing).collect())
}
