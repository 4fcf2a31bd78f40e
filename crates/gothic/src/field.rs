//! A finished window, as a tree of fields.

use crate::Profile;
use crate::geometry::{Contour, Edge, Motion, moved};
use solus_bricks::Colour;

/// A face of a window with the bars that divide it. Lengths are shares of the window's width.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Field {
    /// Its branch of the context tree, which its mirror image shares.
    pub path: String,
    /// Whether it comes from the structure or the ornament.
    pub role: Role,
    /// The centre line of the bar around it.
    pub contour: Contour,
    /// The centre lines of the bars across it.
    pub bars: Vec<Edge>,
    /// The width of those bars.
    pub bar_width: f64,
    /// Their section. A field without bars adds no stone of its own, and has none.
    pub profile: Option<Profile>,
    /// The fields inside it.
    pub children: Vec<Field>,
    /// The openings that belong to no child.
    pub panes: Vec<Pane>,
}

/// The two halves of a design. No choice of ornament changes a field of the structure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Arches, mullions, circles and whatever else carries the window.
    Structure,
    /// Foils and cusps.
    Ornament,
}

/// An opening between bars.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pane {
    /// The edge of the stone around it.
    pub contour: Contour,
    /// Its glass, or none if it is too slight to cut, and stays stone.
    pub glass: Option<Colour>,
}

impl Field {
    /// This field and all inside it, each before its children.
    pub fn all(&self) -> Vec<&Field> {
        [self].into_iter().chain(self.children.iter().flat_map(Field::all)).collect()
    }

    pub(crate) fn all_panes(&self) -> impl Iterator<Item = &Pane> {
        self.all().into_iter().flat_map(|field| &field.panes)
    }

    pub(crate) fn moved(&self, motion: Motion) -> Field {
        let pane = |pane: &Pane| Pane { contour: pane.contour.moved(motion), ..*pane };
        Field {
            path: self.path.clone(),
            contour: self.contour.moved(motion),
            bars: moved(&self.bars, motion),
            children: self.children.iter().map(|child| child.moved(motion)).collect(),
            panes: self.panes.iter().map(pane).collect(),
            ..*self
        }
    }
}
