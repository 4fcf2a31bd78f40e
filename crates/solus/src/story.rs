//! A story with its styles, and the tales that they make of it.

mod pictures;

use crate::bundled;
use crate::error::Error;
use crate::export::{Export, Exported, Format, Presentation};
use crate::model::{has_extension, stacked};
use solus_bricks::{Disk, Files, Problem};
use solus_export::Page;
use solus_sketcher::find_in_folder;
use solus_story::{Change, Flow, Request, Retelling, Source, Space};
use std::path::PathBuf;
use std::sync::Arc;

/// What to retell: a story, with its styles, plug-ins and constants. Nothing is read until it is opened.
///
/// ```
/// use solus::Story;
///
/// let tale = Story::new("sleeping_beauty").style("family_film").open()?.by_seed(3)?;
/// assert!(tale.changes().iter().any(|change| change.old.as_deref() == Some("event(9,prince,gets(blade))")));
/// # Ok::<(), solus::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Story {
    files: Arc<dyn Files>,
    story: PathBuf,
    styles: Vec<PathBuf>,
    plugins: Vec<PathBuf>,
    constants: Vec<(String, String)>,
    ldraw_library: Option<PathBuf>,
}

impl Story {
    /// The story at a path (`.lp`, or a tale's `.json`), or the bundled one of this name.
    pub fn new(story: impl Into<PathBuf>) -> Story {
        Story {
            files: Disk::shared(),
            story: story.into(),
            styles: Vec::new(),
            plugins: Vec::new(),
            constants: Vec::new(),
            ldraw_library: None,
        }
    }

    /// Reads from these files and not from the disk.
    pub fn files(self, files: Arc<dyn Files>) -> Story {
        Story { files, ..self }
    }

    /// Takes the parts that the catalogue lacks from the LDraw library in this folder or zip file.
    pub fn ldraw_library(self, path: impl Into<Option<PathBuf>>) -> Story {
        Story { ldraw_library: path.into(), ..self }
    }

    /// Stacks a style on those before it: a path, a bundled name, several joined by `+`, or `none`.
    pub fn style(mut self, style: impl Into<PathBuf>) -> Story {
        self.styles.push(style.into());
        self
    }

    /// Adds a file that extends the ontology, or constrains the retelling.
    pub fn plugin(mut self, plugin: impl Into<PathBuf>) -> Story {
        self.plugins.push(plugin.into());
        self
    }

    /// Sets a constant.
    pub fn constant(mut self, name: impl Into<String>, value: impl ToString) -> Story {
        self.constants.push((name.into(), value.to_string()));
        self
    }

    /// Reads and checks the files, and gives their tales.
    pub fn open(&self) -> Result<Tales, Error> {
        let story = match has_extension(&self.story, "json") {
            true => solus_story::from_json(
                &self.story.display().to_string(),
                &self.files.read_text(&self.story)?,
            )?,
            false => find_in_folder(&self.files, &self.story, bundled::STORIES, "stories")?,
        };
        let name = story.name().to_owned();
        let mut request = Request::new(story);
        for path in self.styles.iter().flat_map(|stack| stacked(&self.files, stack)) {
            request = request.style(find_in_folder(
                &self.files,
                path,
                bundled::STORY_STYLES,
                "styles of stories",
            )?);
        }
        for path in &self.plugins {
            request = request.plugin(Source::read_from(&self.files, path)?);
        }
        request = self.constants.iter().fold(request, |it, (name, value)| it.constant(name, value));
        let space = Space::new(&request).map_err(|error| Error::of_story(error, &name))?;
        Ok(Tales { space, story: Arc::new(self.clone()) })
    }
}

/// Every way to retell a story in its styles that changes as little as can be.
pub struct Tales {
    space: Space,
    story: Arc<Story>,
}

impl Tales {
    /// What the files say to no effect, and the rules that gave way to a later style.
    pub fn notes(&self) -> &[Problem] {
        self.space.notes()
    }

    /// The tale that a seed picks.
    pub fn by_seed(&self, seed: u64) -> Result<Tale, Error> {
        Ok(self.tale(self.space.retelling(seed)?))
    }

    /// How many there are. It takes time in proportion to that number.
    pub fn count(&self) -> Result<u64, Error> {
        Ok(self.space.count()?)
    }

    /// Visits every tale, and gives their number.
    pub fn each(&self, visit: impl FnMut(Tale) -> Result<(), Error>) -> Result<u64, Error> {
        self.visiting(visit, |visit| self.space.each(visit))
    }

    /// Visits `wanted` different tales, or all if there are fewer, and gives their number.
    pub fn draw(
        &self,
        wanted: u64,
        seed: u64,
        visit: impl FnMut(Tale) -> Result<(), Error>,
    ) -> Result<u64, Error> {
        self.visiting(visit, |visit| self.space.draw(wanted, seed, visit))
    }

    fn visiting(
        &self,
        mut visit: impl FnMut(Tale) -> Result<(), Error>,
        search: impl FnOnce(&mut dyn FnMut(Retelling) -> Flow) -> Result<(), solus_story::Error>,
    ) -> Result<u64, Error> {
        let mut visited = Ok(0);
        search(&mut |retelling| {
            visited = visit(self.tale(retelling)).and(visited.clone()).map(|count| count + 1);
            if visited.is_ok() { Flow::Continue(()) } else { Flow::Break(()) }
        })?;
        visited
    }

    fn tale(&self, retelling: Retelling) -> Tale {
        Tale { retelling, story: self.story.clone() }
    }
}

/// One retelling of a story.
#[derive(Clone, Debug)]
pub struct Tale {
    retelling: Retelling,
    story: Arc<Story>,
}

impl Tale {
    /// Its title, facts and prose.
    pub fn retelling(&self) -> &Retelling {
        &self.retelling
    }

    /// How it differs from the original, and why.
    pub fn changes(&self) -> &[Change] {
        self.retelling.changes()
    }

    /// Its text as one of several in a file, counted from 1: numbered facts, prose, or else a line of JSON.
    pub fn as_entry(&self, format: Format, number: u64) -> String {
        match format {
            Format::Facts => self.retelling.to_facts(Some(number)),
            Format::Markdown if number > 1 => format!("\n{}", self.retelling.to_markdown()),
            Format::Markdown => self.retelling.to_markdown(),
            _ => self.retelling.to_json_line(),
        }
    }
}

impl Export for Tale {
    const FORMATS: &[Format] =
        &[Format::Markdown, Format::Html, Format::Facts, Format::Json, Format::JsonLines];

    fn export_as(&self, format: Format, looks: &Presentation) -> Result<Exported, Error> {
        let retelling = &self.retelling;
        Ok(match format {
            Format::Markdown => Exported::new(retelling.to_markdown()),
            Format::Facts => Exported::new(retelling.to_facts(None)),
            Format::Json => Exported::new(retelling.to_json()),
            Format::JsonLines => Exported::new(retelling.to_json_line()),
            Format::Html => {
                let (pictures, notes) =
                    pictures::of_stages(&retelling.stages(), &self.story, looks)?;
                let follower = looks.reload_signal.as_deref().map(Page::follower);
                let page = retelling.to_html(
                    &pictures,
                    looks.geometry.credit(),
                    follower.unwrap_or_default(),
                );
                Exported { notes, ..Exported::new(page) }
            }
            _ => return Err(format.cannot_hold("a tale", Tale::FORMATS)),
        })
    }
}
