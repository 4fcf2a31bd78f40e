//! Retells a story in a style, changing as little as will do.
//!
//! clingo finds the retellings, by the rules in `asp/story/` and the ontology in `asp/ontology/`.
//! Every one of them is consistent, and the same request and seed give the same one.
//!
//! ```
//! use solus_story::{Request, Source, Space};
//!
//! let story = "character(elf; troll). place(bridge; forest).
//!     event(1, elf, goes(forest)). event(1, troll, goes(bridge)). event(2, elf, does(greet, troll)).";
//! let space = Space::new(&Request::new(Source::new("troll.lp", story)))?;
//! // One of the two has to go to the other.
//! assert_eq!(space.count()?, 2);
//! assert_eq!(space.retelling(0)?.changes().len(), 1);
//! # Ok::<(), solus_story::Error>(())
//! ```

mod catalogue;
mod change;
mod clash;
mod error;
mod functions;
mod mistakes;
mod ontology;
mod program;
mod prose;
mod request;
mod retelling;
mod space;
mod staging;
mod stored;
mod story;
mod storybook;
mod timeline;
mod vocabulary;

pub use catalogue::actions;
pub use change::{Change, Rule};
pub use error::Error;
pub use request::Request;
pub use retelling::Retelling;
pub use solus_solver::{Flow, Source};
pub use space::Space;
#[doc(hidden)]
pub use staging::{Extra, Setting, Stage};
pub use stored::{from_json, is_named_in};
#[doc(hidden)]
pub use vocabulary::{StoryFile, kind_of_file};
