//! The options of pictures, and the LDraw library that they are drawn from.

use solus::{Geometry, Presentation, Problem, Shot, View};

#[derive(clap::Args)]
#[command(next_help_heading = "Pictures")]
pub struct Pictures {
    /// Where to look from: front, rear, left, right, top, bottom, or degrees as AZIMUTH,ELEVATION
    #[arg(long, value_name = "VIEW", allow_hyphen_values = true)]
    view: Option<View>,
    /// The size of a picture in pixels [default: 1200x900]
    #[arg(long, value_name = "WIDTHxHEIGHT", value_parser = size)]
    size: Option<(u32, u32)>,
    /// Only the commands that derive shape rules take these.
    #[arg(skip)]
    pub marks: Marks,
}

#[derive(clap::Args, Clone, Default)]
#[command(next_help_heading = "Pictures")]
pub struct Marks {
    /// Draw these over a .png of shape rules
    #[arg(long, value_name = "WHAT", value_delimiter = ',')]
    show: Vec<Mark>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Mark {
    #[value(alias = "guide")]
    Guides,
    Skeleton,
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

/// The real parts if `LDRAWDIR` names a library, or else simple shapes.
pub fn geometry() -> Result<Geometry, Problem> {
    match std::env::var_os("LDRAWDIR").filter(|path| !path.is_empty()) {
        Some(path) => Geometry::ldraw(path)
            .map_err(|problem| problem.hint("LDRAWDIR names it; unset that for simple shapes")),
        None => Ok(Geometry::simple()),
    }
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
        if draws_parts {
            looks.geometry = geometry()?;
        }
        Ok(looks)
    }
}
