//! A Gothic window, as a drawing, a smooth model or bricks.

use crate::blueprint::Blueprint;
use crate::built::Built;
use crate::error::Error;
use crate::export::{Export, Exported, Format, Presentation};
use crate::smooth::Smooth;
use solus_bricks::words::counted;
use solus_bricks::{Bounds, Colour, Files, Group, Kind, Point, Problem, Shape, Sketch};
use solus_export::Picture;
use solus_gothic::{Setting, Tree, Window};
use solus_realizer::Options;
use std::path::Path;
use std::sync::Arc;

const DRAWING_SIZE: (u32, u32) = (900, 1200);
const STONE: &str = "tan";

/// A Gothic window. Settings such as `lights=4` fix some of its choices.
#[derive(Clone, Debug)]
pub struct Tracery(Window);

impl Tracery {
    /// The window that a seed designs.
    pub fn by_seed(seed: u64, settings: &[&str]) -> Result<Tracery, Error> {
        Ok(Tracery(Window::new(&Tree::new(seed), &parse(settings)?)?))
    }

    /// The window that starts from the choices in a stored context tree.
    pub fn replay(
        files: &Arc<dyn Files>,
        tree: impl AsRef<Path>,
        settings: &[&str],
    ) -> Result<Tracery, Error> {
        let settings = parse(settings)?;
        let path = tree.as_ref();
        let tree = Tree::from_json(&path.display().to_string(), &files.read_text(path)?)?;
        Ok(Tracery(Window::new(&tree, &settings)?))
    }

    /// Its geometry and its choices.
    pub fn window(&self) -> &Window {
        &self.0
    }

    /// The settings that had no effect.
    pub fn notes(&self) -> &[Problem] {
        self.0.remarks()
    }

    /// The smooth window, so many studs wide or else wide enough for its structure.
    pub fn mesh(&self, width: Option<i32>) -> Smooth {
        Smooth {
            prints_glass: false,
            ..Smooth::new(self.0.mesh(self.width(width).into()), Vec::new())
        }
    }

    /// The window in bricks. The options' colour is that of the stone, and the seed is the window's.
    pub fn build(&self, width: Option<i32>, options: &Options) -> Result<Built, Error> {
        let mut options = options.clone();
        options.seed = self.0.tree().seed();
        let stone = options.colour.take().or(Colour::named(STONE)).unwrap_or_default();

        let figure = self.0.figure(self.width(width))?;
        let bounds = Bounds::new(Point::default(), figure.size());
        let mut group = Group::new("window", Kind::Volume(Shape::Figure), bounds, stone);
        group.figure = Some(Arc::new(figure));
        let mut sketch = Sketch::default();
        sketch.model = "tracery".into();
        sketch.groups = vec![group];
        Blueprint::of_sketch(&sketch)?.build(&options)
    }

    fn width(&self, given: Option<i32>) -> i32 {
        given.unwrap_or_else(|| self.0.studs())
    }
}

fn parse(settings: &[&str]) -> Result<Vec<Setting>, Problem> {
    settings.iter().map(|text| text.parse()).collect()
}

impl Export for Tracery {
    const FORMATS: &[Format] = &[Format::Svg, Format::Json, Format::Png];

    fn export_as(&self, format: Format, looks: &Presentation) -> Result<Exported, Error> {
        Ok(match format {
            Format::Svg if looks.kerf == 0.0 => Exported::new(self.0.to_svg(looks.span)),
            Format::Svg => {
                let svg = self.0.to_svg_with_kerf(looks.span, looks.kerf);
                let cuts = |svg: &str| svg.matches("<path").count();
                let lost = cuts(&self.0.to_svg(looks.span)).saturating_sub(cuts(&svg));
                let note = format!("left out {} narrower than the kerf", counted(lost, "opening"));
                Exported {
                    notes: Vec::from_iter((lost > 0).then(|| Problem::note(note))),
                    ..Exported::new(svg)
                }
            }
            Format::Json => Exported::new(self.0.tree().to_json()),
            Format::Png => {
                let (width, height) = looks.size.unwrap_or(DRAWING_SIZE);
                let picture = Picture::from_pixels(width, self.0.paint(width, height));
                Exported::new(picture.ok_or(Problem::new("the picture is empty"))?.to_png())
            }
            _ => return Err(format.cannot_hold("a flat window", Tracery::FORMATS)),
        })
    }
}
