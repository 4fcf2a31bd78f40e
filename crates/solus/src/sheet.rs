//! Several designs side by side.

use crate::design::Design;
use crate::error::Error;
use crate::export::{Export, Exported, Format, Presentation};
use solus_bricks::Problem;
use solus_export::Picture;

const MOST_SKETCHES: usize = 100;

/// A contact sheet: numbered pictures of up to 100 designs, about as wide as one picture.
#[derive(Clone, Debug, Default)]
pub struct Sheet {
    designs: Vec<Design>,
}

impl Sheet {
    /// Adds a design, unless the sheet is full.
    pub fn add(&mut self, design: Design) -> Result<(), Error> {
        if self.designs.len() == MOST_SKETCHES {
            let message = format!("a contact sheet holds at most {MOST_SKETCHES} sketches; use -n");
            return Err(Problem::new(message).into());
        }
        self.designs.push(design);
        Ok(())
    }
}

impl Export for Sheet {
    const FORMATS: &[Format] = &[Format::Png];

    fn export_as(&self, format: Format, looks: &Presentation) -> Result<Exported, Error> {
        if format != Format::Png {
            return Err(format.cannot_hold("a contact sheet", Sheet::FORMATS));
        }
        if self.designs.is_empty() {
            return Err(Problem::new("the contact sheet has no sketches").into());
        }
        let columns = (self.designs.len() as f64).sqrt().ceil() as usize;
        let rows = self.designs.len().div_ceil(columns);
        let whole = looks.shot();
        let shot = whole.sized(whole.width / columns as u32, whole.height / rows as u32);
        let tile = |(number, design): (u32, &Design)| {
            let strokes = design.marks.strokes(looks);
            (
                Picture::of_marked_sketch(design.sketch(), &strokes, &looks.geometry, &shot),
                number.to_string(),
            )
        };
        let tiles: Vec<(Picture, String)> = (1..).zip(&self.designs).map(tile).collect();
        Ok(Exported::new(Picture::sheet(&tiles, columns).to_png()))
    }
}
