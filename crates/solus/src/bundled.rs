//! What comes with Solus: models, styles, guides, stories and the piece library.

use crate::error::Error;
use solus_bricks::{Listing, Problem, nearest_name};
use solus_bundled::File;

/// A bundled model, style, guide or story.
#[derive(Clone, Copy, Debug)]
pub struct Bundled(&'static File);

impl Bundled {
    /// What a [`Project`](crate::Project) calls it.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// `lp`, `rule` or `json`.
    pub fn extension(self) -> &'static str {
        self.0.extension
    }

    /// The whole file.
    pub fn text(self) -> &'static str {
        self.0.text
    }

    /// The comment on its first line, or a guide's `description`.
    pub fn description(self) -> &'static str {
        match self.0.text.split_once("\"description\": \"").filter(|_| self.is_guide()) {
            Some((_, rest)) => rest.split('"').next().unwrap_or_default(),
            None => {
                self.0.text.lines().next().unwrap_or_default().trim_start_matches(['%', '/', ' '])
            }
        }
    }

    /// Whether it is a guide.
    pub fn is_guide(self) -> bool {
        self.0.folder == GUIDES
    }

    /// Whether it is a story.
    pub fn is_story(self) -> bool {
        self.0.folder == STORIES
    }

    /// Whether it is a style of stories.
    pub fn is_story_style(self) -> bool {
        self.0.folder == STORY_STYLES
    }

    /// Whether it is a style of models.
    pub fn is_style(self) -> bool {
        self.0.folder == STYLES
    }
}

const GUIDES: &str = "guides";
const MODELS: &str = "models";
const STYLES: &str = "styles";
pub(crate) const STORIES: &str = "stories";
pub(crate) const STORY_STYLES: &str = "stories/styles";

/// The models, shape rules among them, in the order of their names.
pub fn models() -> impl Iterator<Item = Bundled> {
    solus_bundled::files(MODELS).map(Bundled)
}

/// The styles, in the order of their names.
pub fn styles() -> impl Iterator<Item = Bundled> {
    solus_bundled::files(STYLES).map(Bundled)
}

/// The guides, in the order of their names.
pub fn guides() -> impl Iterator<Item = Bundled> {
    solus_bundled::files(GUIDES).map(Bundled)
}

/// The stories, in the order of their names.
pub fn stories() -> impl Iterator<Item = Bundled> {
    solus_bundled::files(STORIES).map(Bundled)
}

/// The styles of stories, in the order of their names.
pub fn story_styles() -> impl Iterator<Item = Bundled> {
    solus_bundled::files(STORY_STYLES).map(Bundled)
}

/// The actions of the stories' ontology, each with its needs, effects and violence.
pub fn actions() -> Result<Vec<(String, String)>, Error> {
    Ok(solus_story::actions()?)
}

/// The model, style, guide or story of this name.
pub fn find(name: &str) -> Result<Bundled, Problem> {
    let all = || models().chain(styles()).chain(guides()).chain(stories()).chain(story_styles());
    all().find(|file| file.name() == name).ok_or_else(|| {
        Problem::new(format!("no model or style `{name}` is bundled"))
            .hint("`solus list models` and `solus list styles` show them")
            .suggest(nearest_name(name, all().map(Bundled::name)))
    })
}

/// The entries of the piece library, in the order of their names.
pub fn pieces() -> Result<Vec<Listing>, Error> {
    Ok(solus_sketcher::catalogue()?)
}
