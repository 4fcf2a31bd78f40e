//! A window from a tree and settings.

use crate::design::{Design, design};
use crate::tree::Choices;
use crate::{Contour, Field, Setting, Tree};
use solus_bricks::Problem;

const MOST_SETTINGS: usize = 200;

/// One design of a window.
#[derive(Clone, Debug)]
pub struct Window {
    pub(crate) design: Design,
    tree: Tree,
    remarks: Vec<Problem>,
}

impl Window {
    /// The window of a tree, changed by settings. A choice that no setting names keeps its value
    /// for as long as the window can take it.
    pub fn new(tree: &Tree, settings: &[Setting]) -> Result<Window, Problem> {
        let (plain, choices) = design(Choices::new(tree, &[]), None);
        let remarks = choices.check_given()?;
        let mut made = choices.tree();
        if settings.is_empty() {
            return Ok(Window { design: plain, tree: made, remarks });
        }
        // The settings may imply an outline, unless the user's own tree gives it.
        if !tree.holds("outline") {
            made.forget("outline");
        }
        Ok(Window { remarks, ..Window::with_settings(&made, settings)? })
    }

    pub(crate) fn with_settings(tree: &Tree, settings: &[Setting]) -> Result<Window, Problem> {
        if settings.len() > MOST_SETTINGS {
            return Err(Problem::new(format!("a window takes at most {MOST_SETTINGS} settings")));
        }
        let (design, choices) = design(Choices::new(tree, settings), None);
        choices.check_settings()?;
        Ok(Window { design, tree: choices.tree(), remarks: Vec::new() })
    }

    /// Every choice that was made. It gives this window again.
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// Remarks on stored choices that were of no use.
    pub fn remarks(&self) -> &[Problem] {
        &self.remarks
    }

    /// The outer edge of the stone, which is 1 wide and mirrored in the y axis.
    pub fn outline(&self) -> Contour {
        self.design.outline.contour(0.0)
    }

    /// The field that holds all others.
    pub fn root(&self) -> &Field {
        &self.design.root
    }
}
