//! A window as a piece of brick wall.
//!
//! The window is designed again from the same choices with bars of no width, less whatever the
//! grid cannot show, and each bar is drawn one cell thick.

mod hood;
mod panel;
mod shape;
mod wall;

use crate::design::{Design, Grid, Outline, design};
use crate::geometry::MIRROR;
use crate::tree::Choices;
use crate::{Tree, Window};
use panel::Panel;
pub use shape::tracery_shape;
pub(crate) use shape::{seed_and_settings, suited_tree, tracery_tree};
use solus_bricks::{Figure, PLATE_LDU, PLATES_PER_BRICK, Problem, STUD_LDU};
use std::ops::RangeInclusive;

const WIDTHS: RangeInclusive<i32> = 4..=128;
const HEIGHTS: RangeInclusive<i32> = 9..=1200;
/// The height of a plate, in studs.
const PLATE: f64 = PLATE_LDU / STUD_LDU;
/// The plates under and over the courses of a window that stands alone, and the fewest courses.
const TIE_PLATES: i32 = 2;
const FEWEST_COURSES: i32 = 3;

impl Window {
    /// A width in studs that shows the structure, with lights of equal width.
    pub fn studs(&self) -> i32 {
        match self.design.lights as i32 {
            0 => 41,
            1 => 17,
            2 => 21,
            lights @ 3..=4 => 8 * lights + 1,
            lights => 6 * lights + 1,
        }
    }

    /// The window in a wall that faces the front, 2 studs thick. Its stone has no colour.
    pub fn figure(&self, width: i32) -> Result<Figure, Problem> {
        check("width", width, WIDTHS, "studs")?;
        let tall = match self.design.outline {
            Outline::Pointed(arch) => arch.apex().y,
            Outline::Rose => 1.0,
        };
        let courses = (tall * f64::from(width - 1) / PLATE + f64::from(TIE_PLATES))
            / f64::from(PLATES_PER_BRICK);
        let courses = (courses.round() as i32).max(FEWEST_COURSES);
        // Whole courses between two plates, which tie the jambs and the layers together.
        let figure = figure(self.tree(), width, PLATES_PER_BRICK * courses + TIE_PLATES);
        // With no wall around it and no plate five long, a jamb would hang by a slope's one stud.
        Ok(if width == 5 { figure.sloped(false) } else { figure })
    }
}

fn check(name: &str, value: i32, range: RangeInclusive<i32>, unit: &str) -> Result<(), Problem> {
    let least = range.start();
    let most = range.end();
    let message = format!("the {name} of a window is from {least} to {most} {unit}, not {value}");
    range.contains(&value).then_some(()).ok_or_else(|| Problem::new(message))
}

fn figure(tree: &Tree, width: i32, height: i32) -> Figure {
    let on_grid = |grid: Grid| -> Design { design(Choices::new(tree, &[]), Some(grid)).0 };
    let is_rose = tree.choices().any(|(path, value)| path == "outline" && value == "rose");
    let panel = Panel::new(width, height, is_rose);
    let design = on_grid(panel.grid());
    let right = panel.wall(&design);
    if tree.is_symmetric() {
        return right.figure(&right);
    }
    right.figure(&panel.wall(&Design { root: design.root.moved(MIRROR), ..design }))
}
