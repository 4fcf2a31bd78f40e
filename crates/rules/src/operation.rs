//! The operations by name, with what each takes.

use solus_bricks::{Problem, nearest_name};
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OperationKind {
    Rect,
    Circ,
    Center,
    Corners,
    Edges,
    Extrude,
    Comp,
    /// Each of these three divides along the axis of this number.
    Divide(usize),
    Uniform(usize),
    Repeat(usize),
    SimpleLots,
    Lots,
    RandomLots,
    Scale,
    Translate,
    Rotate,
    Material,
    Texture,
    Colour,
    Insert,
    Volume,
    Cylinder,
    Cone,
    ParabolicCone,
    Fill,
}

#[derive(Debug)]
pub(crate) struct Operation {
    pub name: &'static str,
    pub kind: OperationKind,
    pub arity: RangeInclusive<usize>,
    parameters: &'static str,
}

const MANY: usize = usize::MAX;

const fn operation(
    name: &'static str,
    kind: OperationKind,
    arity: RangeInclusive<usize>,
    parameters: &'static str,
) -> Operation {
    Operation { name, kind, arity, parameters }
}

#[rustfmt::skip]
static OPERATIONS: &[Operation] = &[
    operation("rect", OperationKind::Rect, 4..=4, "x1, y1, x2, y2"),
    operation("circ", OperationKind::Circ, 3..=3, "x, y, radius"),
    operation("center", OperationKind::Center, 2..=2, "width, depth"),
    operation("corners", OperationKind::Corners, 6..=6, "width, depth, corner1, corner2, corner3, corner4"),
    operation("edges", OperationKind::Edges, 6..=6, "width, depth, count1, count2, count3, count4"),
    operation("extrude", OperationKind::Extrude, 1..=1, "height"),
    operation("comp", OperationKind::Comp, 1..=1, "sides"),
    operation("subdiv", OperationKind::Divide(2), 1..=MANY, "percent, ..."),
    operation("uniform_subdiv", OperationKind::Uniform(2), 1..=1, "count"),
    operation("repeat_subdiv", OperationKind::Repeat(2), 2..=MANY, "count, percent, ..."),
    operation("split", OperationKind::Divide(0), 1..=MANY, "percent, ..."),
    operation("uniform_split", OperationKind::Uniform(0), 1..=1, "count"),
    operation("repeat_split", OperationKind::Repeat(0), 2..=MANY, "count, percent, ..."),
    operation("lot_split_simple", OperationKind::SimpleLots, 2..=2, "fraction_x, fraction_y"),
    operation("lot_split", OperationKind::Lots, 2..=MANY, "cuts_x, cuts_y) or lot_split(parts_x, parts_y, percent, ..."),
    operation("lot_split_rand", OperationKind::RandomLots, 2..=2, "cuts_x, cuts_y"),
    operation("scale", OperationKind::Scale, 3..=3, "x, y, z"),
    operation("translate", OperationKind::Translate, 3..=3, "x, y, z"),
    operation("rotate", OperationKind::Rotate, 1..=3, "degrees) or rotate(x, y, z"),
    operation("add_material", OperationKind::Material, 4..=5, "\"name\", red, green, blue[, opacity]"),
    operation("add_texture", OperationKind::Texture, 4..=4, "\"name\", \"file\", stretch_x, stretch_y"),
    operation("color", OperationKind::Colour, 1..=1, "\"name\""),
    operation("insert", OperationKind::Insert, 1..=4, "\"file\"[, is_textured, keep_materials_local, not_scale_z]"),
    operation("insert_volume", OperationKind::Volume, 6..=6, "width, depth, height, offset_x, offset_y, visible"),
    operation("insert_cylinder", OperationKind::Cylinder, 4..=4, "bottom_radius, top_radius, height, sides"),
    operation("insert_cone", OperationKind::Cone, 3..=3, "radius, height, sides"),
    operation("insert_parabolic_cone", OperationKind::ParabolicCone, 4..=4, "radius, height, sides, rings"),
    operation("fill", OperationKind::Fill, 0..=0, ""),
];

impl Operation {
    pub fn named(name: &str) -> Result<&'static Operation, Problem> {
        let name = match name {
            "colour" => "color",
            "centre" => "center",
            other => other,
        };
        OPERATIONS.iter().find(|known| known.name == name).ok_or_else(|| {
            Problem::new(format!("unknown operation `{name}`"))
                .hint("a handle starts with a capital letter, and an operation with a small one")
                .suggest(nearest_name(name, OPERATIONS.iter().map(|known| known.name)))
        })
    }

    pub fn usage(&self) -> String {
        format!("write {}({})", self.name, self.parameters)
    }

    pub fn makes_a_lot(&self) -> bool {
        matches!(self.kind, OperationKind::Rect | OperationKind::Circ)
    }

    /// Whether it only gives a material.
    pub fn paints(&self) -> bool {
        matches!(
            self.kind,
            OperationKind::Material | OperationKind::Texture | OperationKind::Colour
        )
    }

    /// Whether it puts something in the model, and so needs no successor.
    pub fn is_terminal(&self) -> bool {
        use OperationKind::*;
        matches!(self.kind, Insert | Volume | Cylinder | Cone | ParabolicCone | Fill)
    }
}
