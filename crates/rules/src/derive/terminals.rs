//! The operations that put something in the model.

use super::{Deriver, Shape};
use crate::action::TerminalAction;
use crate::error::Error;
use crate::scope::{Scope, ScopeKind};
use crate::solid::{Solid, Taper, Terminal};
use crate::span::Span;
use fastrand::Rng;
use glam::{DVec2, DVec3};

impl Deriver<'_> {
    /// Adds the solids of a terminal operation, and gives the top that others may stand on.
    pub(super) fn terminal(
        &mut self,
        action: TerminalAction,
        shape: &Shape,
        span: Span,
        random: &mut Rng,
    ) -> Result<Option<Scope>, Error> {
        let scope = shape.scope;
        let plan = scope.size.truncate();
        let filling = Frustum {
            taper: Taper { bottom: plan, top: plan, ..Taper::BOX },
            height: scope.size.z,
            is_visible: true,
        };
        let frustum = match action {
            TerminalAction::Insert(insertion) => {
                self.insert(&insertion, shape, span, random)?;
                return Ok(None);
            }
            TerminalAction::Fill if scope.kind == ScopeKind::Top => {
                let thickness = scope.size.z.min(self.stud());
                let slab = scope.part(DVec3::NEG_Z * thickness, plan.extend(thickness));
                self.add(shape, slab, Solid::Tapered(Taper::BOX));
                return Ok(Some(scope));
            }
            TerminalAction::Fill => filling,
            TerminalAction::Volume { size, offsets: [x, y], is_visible } => {
                let size = scope.measured(size);
                let bottom = size.truncate();
                let top = (bottom - DVec2::new(x.of(size.x), y.of(size.y))).max(DVec2::ZERO);
                Frustum { taper: Taper { bottom, top, ..Taper::BOX }, height: size.z, is_visible }
            }
            TerminalAction::Round { diameters, height, sides, rings } => {
                let [bottom, top] = diameters.map(|diameter| plan.map(|whole| diameter.of(whole)));
                let taper = Taper { sides, bottom, top, rings };
                Frustum { taper, height: height.of(scope.size.z), ..filling }
            }
        };
        self.add_frustum(shape, frustum, span).map(Some)
    }

    /// Gives its top.
    fn add_frustum(&mut self, shape: &Shape, frustum: Frustum, span: Span) -> Result<Scope, Error> {
        let Frustum { taper, height, is_visible } = frustum;
        let widest = taper.bottom.max(taper.top);
        let around = shape.scope.part(DVec3::ZERO, widest.extend(height));
        self.refuse_huge(&around, span)?;
        if is_visible {
            let in_shares =
                Taper { bottom: taper.bottom / widest, top: taper.top / widest, ..taper };
            self.add(shape, around, Solid::Tapered(in_shares));
        }
        Ok(Scope { size: taper.top.extend(height), ..around.top() })
    }

    /// Adds a solid that fills a box, with a shape's material and handles.
    pub(super) fn add(&mut self, shape: &Shape, scope: Scope, solid: Solid) {
        if !scope.is_empty() {
            self.terminals.push(Terminal {
                frame: scope.frame(),
                solid,
                shape_material: shape.materials.last().cloned(),
                path: shape.path,
                scope_kind: scope.kind,
                seam: scope.seam,
                is_backing: false,
            });
        }
    }
}

struct Frustum {
    /// Its ends are in units here, and not yet shares of a box.
    taper: Taper,
    height: f64,
    is_visible: bool,
}
