//! Several designs side by side.

use crate::design::Design;
use crate::error::Error;
use crate::export::{Export, Exported, Format, Presentation};
use solus_bricks::{Problem, Sketch};
use solus_export::Picture;

const MOST_SKETCHES: usize = 100;

/// A contact sheet: numbered pictures of up to 100 designs, about as wide as one picture.
#[derive(Clone, Debug, Default)]
pub struct Sheet {
    sketches: Vec<Sketch>,
}

impl Sheet {
    /// Adds a design, unless the sheet is full.
    pub fn add(&mut self, design: Design) -> Result<(), Error> {
        if self.sketches.len() == MOST_SKETCHES {
            let message = format!("a contact sheet holds at most {MOST_SKETCHES} sketches; use -n");
            return Err(Problem::new(message).into());
        }
        self.sketches.push(design.into_sketch());
        Ok(())
    }
}

impl Export for Sheet {
    const FORMATS: &[Format] = &[Format::Png];

    fn export_as(&self, format: Format, looks: &Presentation) -> Result<Exported, Error> {
        if format != Format::Png {
            return Err(format.cannot_hold("a contact sheet", Sheet::FORMATS));
        }
        if self.sketches.is_empty() {
            return Err(Problem::new("the contact sheet has no sketches").into());
        }
        let columns = (self.sketches.len() as f64).sqrt().ceil() as usize;
        let rows = self.sketches.len().div_ceil(columns);
        let whole = looks.shot();
        let shot = whole.sized(whole.width / columns as u32, whole.height / rows as u32);
        let tile = |(number, sketch): (u32, &Sketch)| {
            (Picture::of_sketch(sketch, &looks.geometry, &shot), number.to_string())
        };
        let tiles: Vec<(Picture, String)> = (1..).zip(&self.sketches).map(tile).collect();
        Ok(Exported::new(Picture::sheet(&tiles, columns).to_png()))
    }
}
