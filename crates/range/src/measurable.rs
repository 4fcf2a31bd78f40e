//! One sketch to measure, whether of a space or generated.

use solus_bricks::{Problem, Sketch};
use solus_sketcher::{GeneratedSketch, Placed, SketchView};

pub(crate) trait Measurable {
    fn placed(&self) -> impl Iterator<Item = Placed<'_>>;
    fn whole(&self) -> Sketch;
    /// The value of a plug-in's metric, which has this name and this number in its space.
    fn own_metric(&self, name: &str, number: usize) -> Result<Option<i32>, Problem>;
    fn write_key(&self, text: &mut String);
    /// A number that looks random, and is always the same for this sketch.
    fn rank(&self) -> u64;
}

impl Measurable for SketchView<'_> {
    fn placed(&self) -> impl Iterator<Item = Placed<'_>> {
        SketchView::groups(self)
    }

    fn whole(&self) -> Sketch {
        self.sketch()
    }

    fn own_metric(&self, _: &str, number: usize) -> Result<Option<i32>, Problem> {
        self.metric(number)
    }

    fn write_key(&self, text: &mut String) {
        self.key(text);
    }

    fn rank(&self) -> u64 {
        self.digest()
    }
}

impl Measurable for GeneratedSketch {
    fn placed(&self) -> impl Iterator<Item = Placed<'_>> {
        self.groups()
    }

    fn whole(&self) -> Sketch {
        self.sketch.clone()
    }

    fn own_metric(&self, name: &str, _: usize) -> Result<Option<i32>, Problem> {
        Ok(self.measures.iter().find(|metric| metric.name == name).and_then(|metric| metric.value))
    }

    fn write_key(&self, text: &mut String) {
        *text += &self.number.to_string();
    }

    fn rank(&self) -> u64 {
        self.number.wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    }
}
