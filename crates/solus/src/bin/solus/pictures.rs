//! The options of pictures, and the LDraw library that they are drawn from.

use crate::inputs;
use solus::{Geometry, Presentation, Problem, Shot, View};
use std::path::Path;

#[derive(clap::Args)]
#[command(next_help_heading = "Pictures")]
pub struct Pictures {
    /// Where to look from: front, rear, left, right, top, bottom, or degrees as AZIMUTH,ELEVATION
    #[arg(long, value_name = "VIEW", allow_hyphen_values = true)]
    view: Option<View>,
    /// The size of a picture in pixels [default: 1200x900]
    #[arg(long, value_name = "WIDTHxHEIGHT", value_parser = size)]
    size: Option<(u32, u32)>,
    /// Each command takes those that it can draw.
    #[arg(skip)]
    pub marks: Marks,
}

#[derive(clap::Args, Clone, Default)]
#[command(next_help_heading = "Pictures")]
pub struct Marks {
    /// Draw guides or a skeleton over a .png of shape rules, or colour bricks by their loads
    #[arg(long, value_name = "WHAT", value_delimiter = ',')]
    show: Vec<Mark>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Mark {
    #[value(alias = "guide")]
    Guides,
    Skeleton,
    #[value(alias = "load")]
    Loads,
}

/// `--show`, where there are no shape rules.
#[derive(clap::Args)]
#[command(next_help_heading = "Pictures")]
pub struct Loads {
    /// Colour the pieces by their loads
    #[arg(long, value_name = "WHAT", value_parser = ["loads"])]
    show: Option<String>,
}

impl Loads {
    pub fn are_shown(&self) -> bool {
        self.show.is_some()
    }

    pub fn as_marks(&self) -> Marks {
        Marks { show: self.are_shown().then_some(Mark::Loads).into_iter().collect() }
    }
}

impl Marks {
    /// Refuses loads, for a result that is not in bricks.
    pub fn check_need_no_bricks(&self) -> Result<(), Problem> {
        match self.show.contains(&Mark::Loads) {
            true => Err(Problem::new("only bricks have loads to show")
                .hint("use `solus build`, without --mesh")),
            false => Ok(()),
        }
    }
}

fn size(text: &str) -> Result<(u32, u32), String> {
    let side =
        |text: &str| text.parse().ok().filter(|pixels| (16..=Shot::LARGEST).contains(pixels));
    let size =
        text.split_once(['x', 'X']).and_then(|(width, height)| side(width).zip(side(height)));
    size.ok_or_else(|| {
        format!("expected a size such as 800x600, each side from 16 to {}", Shot::LARGEST)
    })
}

/// Opens the library that `LDRAWDIR` names, if it names one.
pub fn with_library<T>(
    open: impl FnOnce(&Path) -> Result<T, Problem>,
) -> Result<Option<T>, Problem> {
    let opened = inputs::ldraw_library().map(|path| open(&path)).transpose();
    opened.map_err(|problem| problem.hint("LDRAWDIR names it; unset that for simple shapes"))
}

/// The real parts if there is a library, or else simple shapes.
pub fn geometry() -> Result<Geometry, Problem> {
    Ok(with_library(|path| Geometry::ldraw(path))?.unwrap_or_else(Geometry::simple))
}

impl Pictures {
    pub fn has_view(&self) -> bool {
        self.view.is_some()
    }

    /// The LDraw library is opened only if some output draws parts.
    pub fn presentation(&self, draws_parts: bool) -> Result<Presentation, Problem> {
        let mut looks = Presentation::default();
        looks.view = self.view;
        looks.size = self.size;
        looks.shows_guides = self.marks.show.contains(&Mark::Guides);
        looks.shows_skeleton = self.marks.show.contains(&Mark::Skeleton);
        looks.shows_loads = self.marks.show.contains(&Mark::Loads);
        if draws_parts {
            looks.geometry = geometry()?;
        }
        Ok(looks)
    }
}
