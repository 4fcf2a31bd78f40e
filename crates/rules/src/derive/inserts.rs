//! `insert`: objects, the models of other rule files, and library entries.

use super::{Deriver, InsertedModel, Shape};
use crate::action::Insertion;
use crate::error::Error;
use crate::module::{Asset, Module};
use crate::number::TINY;
use crate::scope::{Scope, ScopeKind};
use crate::solid::{PLATES_PER_STUD, ShapeMaterial, Solid, Taper, Terminal, extent, is_shoot};
use crate::span::Span;
use fastrand::Rng;
use glam::{DAffine3, DVec3};
use solus_bricks::{Entry, Listing, Problem, seed};
use std::rc::Rc;
use std::sync::Arc;

/// The handle of what fills a side face around a library entry.
const SURROUND_HANDLE: &str = "Wall";

impl Insertion {
    /// The box that a file of this height is stretched to.
    fn target(&self, shape: &Shape, own_height: f64) -> Scope {
        match self.keeps_height {
            true => Scope { size: shape.scope.size.with_z(own_height), ..shape.scope },
            false => shape.scope,
        }
    }

    /// The material that takes the place of a file's own.
    fn replacement<'s>(&self, shape: &'s Shape) -> Option<&'s Arc<ShapeMaterial>> {
        shape.materials.last().filter(|_| self.is_textured != Some(true))
    }

    /// Gives a solid of an inserted rule file the material that the flags call for.
    fn repaint(&self, shape: &Shape, copy: &mut Terminal) {
        if matches!(copy.solid, Solid::Piece { .. }) {
            return;
        }
        let own = copy.shape_material.take();
        copy.shape_material = if self.shares_materials {
            let name = own.as_ref().map(|own| &own.material.name);
            let namesake = shape.materials.iter().find(|it| Some(&it.material.name) == name);
            namesake.cloned().or(own)
        } else if let Some(replacement) = self.replacement(shape) {
            if let Solid::Object { has_own_materials, .. } = &mut copy.solid {
                *has_own_materials = false;
            }
            Some(replacement.clone())
        } else {
            own.or(shape.materials.last().cloned())
        };
    }
}

impl Deriver<'_> {
    pub(super) fn insert(
        &mut self,
        insertion: &Insertion,
        shape: &Shape,
        span: Span,
        random: &mut Rng,
    ) -> Result<(), Error> {
        match &self.module.inserts[&insertion.name] {
            Asset::Object(object) => {
                let has_own_materials = insertion.replacement(shape).is_none();
                let solid = Solid::Object { object: object.clone(), has_own_materials };
                self.add(shape, insertion.target(shape, object.height), solid);
            }
            Asset::Rules(module) => self.insert_model(module, insertion, shape, span)?,
            Asset::Entries(entries) => match self.draw_entry(entries, &shape.scope, random) {
                Some(listing) => self.insert_entry(listing, entries, insertion, shape),
                None => self.wall_up(insertion, shape, span),
            },
        }
        Ok(())
    }

    fn insert_model(
        &mut self,
        module: &Module,
        insertion: &Insertion,
        shape: &Shape,
        span: Span,
    ) -> Result<(), Error> {
        let model = self.model(module)?;
        self.count_shapes(model.terminals.len(), span)?;
        let target = insertion.target(shape, model.around.size.z);
        let fit = target.frame() * model.around.frame().inverse();
        for own in &model.terminals {
            let mut copy = Terminal { frame: fit * own.frame, ..own.clone() };
            copy.path = self.shared.paths.joined(shape.path, own.path);
            if own.scope_kind == ScopeKind::Side && shape.scope.kind != ScopeKind::Side {
                copy.frame = with_depth(copy.frame, self.stud());
            }
            insertion.repaint(shape, &mut copy);
            self.terminals.push(copy);
        }
        Ok(())
    }

    fn model(&mut self, module: &Module) -> Result<Rc<InsertedModel>, Error> {
        let key = std::ptr::from_ref(module);
        if let Some(known) = self.shared.inserted.get(&key) {
            return Ok(known.clone());
        }
        let seed = seed::mix(self.shared.seed, seed::of_text(&module.file.title()));
        let terminals = Deriver::derive(self.shared, module, seed, None)?;
        let extents = || terminals.iter().map(|terminal| extent(terminal.frame));
        let low = extents().map(|(low, _)| low).reduce(DVec3::min).unwrap_or(DVec3::ZERO);
        let high = extents().map(|(_, high)| high).reduce(DVec3::max).unwrap_or(DVec3::ONE);
        let around = Scope::unit().part(low.midpoint(high).with_z(low.z), high - low);
        let model = Rc::new(InsertedModel { terminals, around });
        self.shared.inserted.insert(key, model.clone());
        Ok(model)
    }

    /// An entry's size in units, along the rules' axes.
    fn entry_size(&self, Entry { size, .. }: &Entry) -> DVec3 {
        DVec3::new(size.z.into(), size.x.into(), f64::from(size.y) / PLATES_PER_STUD)
            / self.shared.scale
    }

    /// One of the entries that fit. If none does, a side face gets none and any other shape the
    /// smallest.
    fn draw_entry<'e>(
        &self,
        entries: &'e [Listing],
        scope: &Scope,
        random: &mut Rng,
    ) -> Option<&'e Listing> {
        let is_side = scope.kind == ScopeKind::Side;
        let fits = |listing: &&Listing| {
            let room = (scope.size - self.entry_size(&listing.entry)) * self.shared.scale + TINY;
            match is_side {
                true => room.x >= 0.0 && room.z >= 0.0,
                false => (room.x >= 0.0 && room.y >= 0.0) || is_shoot(listing),
            }
        };
        let options: Vec<&Listing> = entries.iter().filter(fits).collect();
        match options.len() as u32 {
            0 if is_side => None,
            0 => entries.iter().min_by_key(|Listing { entry, .. }| entry.size.x * entry.size.z),
            count => Some(options[random.u32(..count) as usize]),
        }
    }

    /// A library entry stands in the middle of its shape. In a side face, wall fills the rest.
    fn insert_entry(
        &mut self,
        listing: &Listing,
        choices: &Arc<[Listing]>,
        insertion: &Insertion,
        shape: &Shape,
    ) {
        let Listing { name, entry, colour, .. } = listing;
        let size = self.entry_size(entry);
        let offset = if shape.scope.kind == ScopeKind::Side {
            self.add_surround(shape, size);
            DVec3::ZERO.with_y((size.y - shape.scope.size.y) / 2.0)
        } else {
            self.socket_offset(entry)
        };
        let materials = match insertion.is_textured {
            Some(false) => shape.materials.clone(),
            _ => Rc::from([Arc::new(ShapeMaterial::coloured(*colour))]),
        };
        let solid =
            Solid::Piece { name: name[..].into(), entry: entry.clone(), choices: choices.clone() };
        self.add(&Shape { materials, ..shape.clone() }, shape.scope.part(offset, size), solid);
    }

    /// The shift that centres an entry by its one patch of sockets, as a tree by its trunk.
    fn socket_offset(&self, entry: &Entry) -> DVec3 {
        let [patch] = entry.sockets[..] else { return DVec3::ZERO };
        let off_middle = |[first, last]: [i32; 2], whole: i32| {
            f64::from(first + last + 1 - whole) / 2.0 / self.shared.scale
        };
        DVec3::new(off_middle(patch.z, entry.size.z), off_middle(patch.x, entry.size.x), 0.0)
    }

    /// The handle is the piece's, and a style that replaces the piece should leave the wall alone.
    fn as_wall(&mut self, shape: &Shape) -> Shape {
        let parent = self.shared.paths.parent(shape.path);
        Shape { path: self.shared.paths.extended(parent, &SURROUND_HANDLE.into()), ..shape.clone() }
    }

    /// Two jambs and a lintel around an opening of this size, and the whole face for a sketch.
    fn add_surround(&mut self, shape: &Shape, opening: DVec3) {
        let wall = self.as_wall(shape);
        let face = shape.scope;
        let margin = (face.size.x - opening.x) / 2.0;
        let jamb = |side: f64| {
            let offset = DVec3::X * side * (opening.x + margin);
            face.part(offset, DVec3::new(margin, face.size.y, opening.z))
        };
        let lintel = face.part(DVec3::Z * opening.z, face.size.with_z(face.size.z - opening.z));
        for scope in [jamb(-0.5), jamb(0.5), lintel, face] {
            self.add(&wall, scope, Solid::Tapered(Taper::BOX));
        }
        if let Some(whole_face) = self.terminals.last_mut() {
            whole_face.is_backing = true;
        }
    }

    fn wall_up(&mut self, insertion: &Insertion, shape: &Shape, span: Span) {
        self.shared.notes.entry((self.module, span)).or_insert_with(|| {
            let message =
                format!("`{}` does not fit a face, so that is plain wall", insertion.name);
            let note = Problem::note(message).hint("give it more room, or raise --scale");
            self.module.problem(span.with(note))
        });
        let wall = self.as_wall(shape);
        self.add(&wall, shape.scope, Solid::Tapered(Taper::BOX));
    }
}

/// The frame with another depth behind the same front.
fn with_depth(mut frame: DAffine3, depth: f64) -> DAffine3 {
    let new = frame.matrix3.y_axis.normalize_or_zero() * depth;
    frame.translation += (new - frame.matrix3.y_axis) / 2.0;
    frame.matrix3.y_axis = new;
    frame
}
