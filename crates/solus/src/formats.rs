//! The files that a build or a picture can be written to.

use crate::failure::show;
use crate::output::Destination;
use crate::watch;
use solus_bricks::{Build, Mesh, Problem};
use solus_export::{Geometry, Obj, Page, Picture, Shot, View};

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    LDraw,
    Mpd,
    Png,
    Html,
    Glb,
    Obj,
    BrickLink,
    Rebrickable,
}

pub const FORMATS: &[(&str, Format)] = &[
    ("ldr", Format::LDraw),
    ("mpd", Format::Mpd),
    ("png", Format::Png),
    ("html", Format::Html),
    ("glb", Format::Glb),
    ("obj", Format::Obj),
    ("xml", Format::BrickLink),
    ("csv", Format::Rebrickable),
];

impl Format {
    pub fn holds_meshes(self) -> bool {
        matches!(self, Format::Png | Format::Glb | Format::Obj)
    }

    fn draws_parts(self) -> bool {
        matches!(self, Format::Png | Format::Html | Format::Glb | Format::Obj)
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Pictures")]
pub struct Pictures {
    /// Where to look from: front, rear, left, right, top, bottom, or degrees as AZIMUTH,ELEVATION
    #[arg(long, value_name = "VIEW", allow_hyphen_values = true)]
    view: Option<View>,
    /// The size of a picture in pixels [default: 1200x900]
    #[arg(long, value_name = "WIDTHxHEIGHT", value_parser = size)]
    size: Option<(u32, u32)>,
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

    pub fn size(&self) -> Option<(u32, u32)> {
        self.size
    }

    pub fn shot(&self) -> Shot {
        let mut shot = Shot::default();
        shot.view = self.view.unwrap_or_default();
        self.size.map_or(shot, |(width, height)| shot.sized(width, height))
    }
}

/// The contents of every file that the outputs ask for. `model` names one on standard output.
pub fn files(
    build: &Build,
    outputs: &[(Destination, Format)],
    model: &str,
    shot: &Shot,
) -> Result<Vec<(Destination, Vec<u8>)>, Problem> {
    let draws = outputs.iter().any(|(_, format)| format.draws_parts());
    let geometry = if draws { geometry()? } else { Geometry::simple() };
    let missing = if draws { Vec::from_iter(geometry.missing(build)) } else { Vec::new() };
    if !missing.is_empty() {
        let problem =
            Problem::new(format!("no shape is known for these parts: {}", missing.join(", ")));
        show(
            "note",
            &problem.hint("give each a `partOutline`, or set LDRAWDIR to an LDraw library"),
        );
    }
    let mut files = Vec::new();
    for (destination, format) in outputs {
        let name = destination.file_name().unwrap_or_else(|| format!("{model}.ldr"));
        let bytes = match format {
            Format::LDraw => solus_export::ldraw(build, &name).into(),
            Format::Mpd => solus_export::mpd(build, &name).into(),
            Format::Png => Picture::of_build(build, &geometry, shot).to_png(),
            Format::Glb => solus_export::glb(build, &geometry),
            Format::BrickLink => solus_export::bricklink(build)?.into(),
            Format::Rebrickable => solus_export::rebrickable(build)?.into(),
            Format::Html => {
                let mut page = Page::default();
                (page.view, page.follows) = (shot.view, watch::signal_for(destination));
                solus_export::html(build, &geometry, &page).into()
            }
            Format::Obj => with_companions(destination, &mut files, |name| {
                solus_export::obj(build, &geometry, name)
            }),
        };
        files.push((destination.clone(), bytes));
    }
    Ok(files)
}

/// The contents of every file that the outputs ask for.
pub fn mesh_files(
    mesh: &Mesh,
    outputs: &[(Destination, Format)],
    shot: &Shot,
) -> Result<Vec<(Destination, Vec<u8>)>, Problem> {
    let (geometry, mut files) = (geometry()?, Vec::new());
    for (destination, format) in outputs {
        let bytes = match format {
            Format::Png => Picture::of_mesh(mesh, &geometry, shot).to_png(),
            Format::Glb => solus_export::mesh_glb(mesh, &geometry),
            Format::Obj => with_companions(destination, &mut files, |name| {
                solus_export::mesh_obj(mesh, &geometry, name)
            }),
            _ => return Err(only_bricks(destination)),
        };
        files.push((destination.clone(), bytes));
    }
    Ok(files)
}

pub fn only_bricks(destination: &Destination) -> Problem {
    destination.problem("this format holds only bricks").hint("with --mesh, use .obj, .glb or .png")
}

/// The text of an OBJ file. Its materials and textures are added to `files`.
fn with_companions(
    destination: &Destination,
    files: &mut Vec<(Destination, Vec<u8>)>,
    write: impl FnOnce(&str) -> Obj,
) -> Vec<u8> {
    // Readers split the name of a material file at its spaces.
    let stem = destination.path().file_stem().unwrap_or_default().to_string_lossy();
    let materials = format!("{}.mtl", stem.replace(char::is_whitespace, "_"));
    let obj = write(&materials);
    let companions = [(materials, obj.materials.into())].into_iter().chain(obj.textures);
    files.extend(companions.map(|(name, bytes)| (destination.beside(&name), bytes)));
    obj.mesh.into()
}
