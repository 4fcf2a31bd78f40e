//! Lays a texture on a solid at one size, whatever the solid's own.

use crate::polygon;
use glam::{DAffine3, DVec2, DVec3};

/// A band of texture around a polygon. It starts from where the polygon's front stands in the
/// model, so it runs on from the shapes beside and below it.
pub(super) struct UvMapping {
    /// Each side's direction, and what to add to a point's distance along that.
    sides: Vec<(DVec3, f64)>,
    back: DVec3,
    up: DVec3,
    texture_size: DVec2,
}

impl UvMapping {
    pub fn new(frame: DAffine3, sides: usize, seam: f64, texture_size: [f32; 2]) -> UvMapping {
        let corner =
            |number| frame.transform_point3((polygon::corner(sides, number) / 2.0).extend(0.0));
        let mut run = seam + corner(0).dot((corner(1) - corner(0)).normalize_or_zero());
        let side = |number: usize| {
            let from = corner(number);
            let to = corner(number + 1);
            let along = (to - from).normalize_or_zero();
            run += from.distance(to);
            (along, run - to.dot(along))
        };
        UvMapping {
            sides: (0..sides).map(side).collect(),
            back: frame.matrix3.y_axis.normalize_or_zero(),
            up: frame.matrix3.z_axis.normalize_or_zero(),
            texture_size: texture_size.map(f64::from).into(),
        }
    }

    pub fn height(&self, point: DVec3) -> f64 {
        point.dot(self.up)
    }

    /// The texture's point for a point on a side, `rise` units up the texture.
    pub fn on_side(&self, side: usize, point: DVec3, rise: f64) -> DVec2 {
        let (along, start) = self.sides[side];
        DVec2::new(start + point.dot(along), rise) / self.texture_size
    }

    /// The texture's point for a point of the top or the bottom.
    pub fn on_end(&self, point: DVec3) -> DVec2 {
        self.on_side(0, point, point.dot(self.back))
    }
}
