//! Works out whether a model in bricks stands under its own weight.
//!
//! Pieces are rigid, faces that touch push without limit, studs never shear, and each stud holds a
//! limited pull. The *load* is the least share of that grip with which every piece can be balanced,
//! so above 1 the model falls. [`Forces`] has a bound on it from each side.
//!
//! Lengths are in studs along all three axes, and y points up.
//!
//! ```
//! use solus_forces::{Assembly, Base, Budget, Face, Studs};
//!
//! // A 1 x 8 brick, held to a baseplate by its last stud alone.
//! let mut assembly = Assembly::default();
//! let brick = assembly.add_piece(3.0, [4.0, 0.6, 0.5]);
//! let stud = Face::level([0.0, 0.0], [1.0, 1.0], 0.0);
//! assembly.add_sole(brick, stud, Some(Studs::filling(stud, true)));
//! let forces = assembly.forces(Base::Plate, Budget::thorough());
//! assert_eq!(forces.stands(), Some(true));
//! assert!((forces.at_most - 3.0 * 3.0 / (290.0 * 0.5)).abs() < 1e-3);
//! ```

mod analysis;
mod assembly;
mod blocks;
mod bounds;
mod budget;
mod cholesky;
mod contact;
mod forces;
mod network;
mod program;
mod springs;
mod table;
mod zones;

pub use assembly::{Assembly, Base, Face, Studs};
pub use budget::Budget;
pub use forces::{Crack, Forces, Overload, Strain};
