//! The operations that put something in the model.

use super::{Shape, Work};
use crate::action::{Action, Amount, Insertion};
use crate::assets::Asset;
use crate::error::Error;
use crate::evaluate::{TINY, hash, mix};
use crate::grammar::Module;
use crate::scope::{Role, Scope};
use crate::solid::{Finish, PLATES, Solid, Taper, Terminal, extent};
use crate::syntax::Spot;
use fastrand::Rng;
use glam::{DAffine3, DVec2, DVec3};
use solus_bricks::{Entry, Listing};
use std::rc::Rc;
use std::sync::Arc;

/// The solids of a rule file, with the box around them.
pub(super) struct Included {
    terminals: Vec<Terminal>,
    around: Scope,
}

impl Work<'_> {
    /// Adds the solids of a terminal operation, and gives the top that others may stand on.
    pub(super) fn terminal(
        &mut self,
        action: Action,
        shape: &Shape,
        spot: Spot,
        random: &mut Rng,
    ) -> Result<Option<Scope>, Error> {
        let scope = shape.scope;
        let plan = scope.size.truncate();
        let (sides, bottom, top, height, rings) = match action {
            Action::Insert(insertion) => {
                return self.insert(&insertion, shape, spot, random).map(|()| None);
            }
            Action::Volume { size, offsets: [x, y], is_visible } => {
                let size = scope.measured(size);
                let top =
                    (size.truncate() - DVec2::new(x.of(size.x), y.of(size.y))).max(DVec2::ZERO);
                (is_visible.then_some(4), size.truncate(), top, size.z, None)
            }
            Action::Round { diameters, height, sides, rings } => {
                let [bottom, top] = diameters.map(|it: Amount| plan.map(|whole| it.of(whole)));
                (Some(sides), bottom, top, height.of(scope.size.z), rings)
            }
            _ if scope.role == Role::Top => {
                let thickness = scope.size.z.min(1.0 / self.run.scale);
                self.add(
                    shape,
                    scope.part(DVec3::NEG_Z * thickness, plan.extend(thickness)),
                    Solid::Tapered(Taper::BOX),
                );
                return Ok(Some(scope));
            }
            _ => (Some(4), plan, plan, scope.size.z, None),
        };
        let around = scope.part(DVec3::ZERO, bottom.max(top).extend(height));
        self.refuse_huge(&around, spot)?;
        if let Some(sides) = sides {
            let [bottom, top] = [bottom, top].map(|end| end / around.size.truncate());
            self.add(shape, around, Solid::Tapered(Taper { sides, bottom, top, rings }));
        }
        Ok(Some(Scope { size: top.extend(height), ..around.top() }))
    }

    fn add(&mut self, shape: &Shape, scope: Scope, solid: Solid) {
        let (finish, Scope { role, seam, .. }) = (shape.coat.last().cloned(), scope);
        let terminal = Terminal {
            frame: scope.frame(),
            solid,
            finish,
            trail: shape.trail,
            role,
            seam,
            is_backing: false,
        };
        self.terminals.extend((!scope.is_empty()).then_some(terminal));
    }

    fn insert(
        &mut self,
        insertion: &Insertion,
        shape: &Shape,
        spot: Spot,
        random: &mut Rng,
    ) -> Result<(), Error> {
        let sized = |height: f64| match insertion.keeps_height {
            true => Scope { size: shape.scope.size.with_z(height), ..shape.scope },
            false => shape.scope,
        };
        let repaint = shape.coat.last().filter(|_| insertion.is_textured != Some(true));
        match &self.module.assets.inserts[&insertion.name] {
            Asset::Entries(entries) => self.piece(entries, insertion, shape, spot, random),
            Asset::Object(object) => {
                let solid =
                    Solid::Object { object: object.clone(), has_own_materials: repaint.is_none() };
                self.add(shape, sized(object.height), solid);
            }
            Asset::Rules(module) => {
                let included = self.include(module)?;
                self.spend(included.terminals.len(), spot)?;
                let fit = sized(included.around.size.z).frame() * included.around.frame().inverse();
                for own in &included.terminals {
                    let mut copy = Terminal { frame: fit * own.frame, ..own.clone() };
                    copy.trail = self.run.trails.joined(shape.trail, own.trail);
                    if own.role == Role::Side && shape.scope.role != Role::Side {
                        copy.frame = with_depth(copy.frame, 1.0 / self.run.scale);
                    }
                    let name = own.finish.as_ref().map(|finish| &finish.material.name);
                    let namesake = shape.coat.iter().find(|it| Some(&it.material.name) == name);
                    match (insertion.shares_materials, repaint, &mut copy.solid) {
                        (_, _, Solid::Piece { .. }) => {}
                        (true, ..) => copy.finish = namesake.cloned().or(copy.finish),
                        (_, Some(finish), Solid::Object { has_own_materials, .. }) => {
                            (copy.finish, *has_own_materials) = (Some(finish.clone()), false);
                        }
                        (_, Some(finish), _) => copy.finish = Some(finish.clone()),
                        _ => copy.finish = copy.finish.or(shape.coat.last().cloned()),
                    }
                    self.terminals.push(copy);
                }
            }
        }
        Ok(())
    }

    fn include(&mut self, module: &Module) -> Result<Rc<Included>, Error> {
        let key = std::ptr::from_ref(module);
        if !self.run.included.contains_key(&key) {
            let terminals =
                self.run.module(module, mix(self.run.seed, hash(&module.file.title())))?;
            let extents = terminals.iter().map(|terminal| extent(terminal.frame));
            let (low, high) = extents
                .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
                .unwrap_or((DVec3::ZERO, DVec3::ONE));
            let lot = Scope::lot(DVec2::ZERO, DVec2::ONE);
            let around = lot.part(low.midpoint(high).with_z(low.z), high - low);
            self.run.included.insert(key, Rc::new(Included { terminals, around }));
        }
        Ok(self.run.included[&key].clone())
    }

    /// A library entry stands in the middle of its shape. In a side face, wall fills the rest.
    fn piece(
        &mut self,
        entries: &[Listing],
        insertion: &Insertion,
        shape: &Shape,
        spot: Spot,
        random: &mut Rng,
    ) {
        let (scope, scale) = (shape.scope, self.run.scale);
        let size = |entry: &Entry| {
            DVec3::new(entry.size.z.into(), entry.size.x.into(), f64::from(entry.size.y) / PLATES)
                / scale
        };
        let fits = |Listing { entry, .. }: &&Listing| {
            let room = (scope.size - size(entry)) * scale + TINY;
            room.x >= 0.0 && if scope.role == Role::Side { room.z >= 0.0 } else { room.y >= 0.0 }
        };
        let mut options: Vec<_> = entries.iter().filter(fits).collect();
        if options.is_empty() && scope.role != Role::Side {
            options.extend(
                entries.iter().min_by_key(|Listing { entry, .. }| entry.size.x * entry.size.z),
            );
        }
        // The handle is the piece's, and a style that replaces it should leave the wall alone.
        let trail = self.run.trails.extended(self.run.trails.before(shape.trail), &"Wall".into());
        let (wall, masonry) = (Solid::Tapered(Taper::BOX), &Shape { trail, ..shape.clone() });
        if options.is_empty() {
            let note = || {
                spot.hinted(
                    format!("`{}` does not fit a face, so that is plain wall", insertion.name),
                    "give it more room, or raise --scale",
                )
            };
            self.run
                .notes
                .entry((self.module, spot))
                .or_insert_with(|| self.module.problem(note()));
            return self.add(masonry, scope, wall);
        }
        let Listing { name, entry, colour, .. } =
            options[random.u32(..options.len() as u32) as usize].clone();
        let own = size(&entry);
        let mut offset = DVec3::ZERO;
        if scope.role == Role::Side {
            let (margin, DVec3 { y, z, .. }) = ((scope.size.x - own.x) / 2.0, scope.size);
            for side in [-0.5, 0.5] {
                let jamb =
                    scope.part(DVec3::X * side * (own.x + margin), DVec3::new(margin, y, own.z));
                self.add(masonry, jamb, wall.clone());
            }
            self.add(
                masonry,
                scope.part(DVec3::Z * own.z, scope.size.with_z(z - own.z)),
                wall.clone(),
            );
            self.add(masonry, scope, wall);
            self.terminals.last_mut().into_iter().for_each(|whole| whole.is_backing = true);
            offset.y = (own.y - y) / 2.0;
        } else if let [patch] = entry.sockets[..] {
            let off_middle = |[first, last]: [i32; 2], whole: i32| {
                f64::from(first + last + 1 - whole) / 2.0 / scale
            };
            offset = DVec3::new(
                off_middle(patch.z, entry.size.z),
                off_middle(patch.x, entry.size.x),
                0.0,
            );
        }
        let coat = if insertion.is_textured == Some(false) {
            shape.coat.clone()
        } else {
            Rc::from([Arc::new(Finish::coloured(colour))])
        };
        self.add(
            &Shape { coat, ..shape.clone() },
            scope.part(offset, own),
            Solid::Piece { name: name.into(), entry },
        );
    }
}

/// The frame with another depth behind the same front.
fn with_depth(mut frame: DAffine3, depth: f64) -> DAffine3 {
    let new = frame.matrix3.y_axis.normalize_or_zero() * depth;
    frame.translation += (new - frame.matrix3.y_axis) / 2.0;
    frame.matrix3.y_axis = new;
    frame
}
