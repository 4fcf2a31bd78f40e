//! The pointed arch, and the outline of a whole window.

use crate::geometry::{Circle, Contour, Edge, MIRROR, Vector, vector};

/// Two arcs that rise from their jambs and meet on the y axis.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Arch {
    /// Where the right arc leaves its jamb.
    pub spring: Vector,
    pub radius: f64,
    /// How far the jambs lean apart from upright, in radians. Only the petals of a rose do.
    pub splay: f64,
}

impl Arch {
    /// The excess of half a circle.
    pub const ROUND: f64 = 0.5;

    /// `excess` is the radius over the span: 0.5 is round, and 1 equilateral.
    pub fn new(span: f64, springing: f64, excess: f64) -> Arch {
        Arch { spring: vector(span / 2.0, springing), radius: span * excess, splay: 0.0 }
    }

    /// An arch whose jambs meet at the origin, and are `length` long.
    pub fn splayed(splay: f64, length: f64, excess: f64) -> Arch {
        let spring = vector(splay.sin(), splay.cos()) * length;
        Arch { spring, radius: 2.0 * length * splay.tan() * excess, splay }
    }

    pub fn span(self) -> f64 {
        2.0 * self.spring.x
    }

    pub fn excess(self) -> f64 {
        self.radius / self.span()
    }

    pub fn is_round(self) -> bool {
        self.excess() < Arch::ROUND + 1e-9
    }

    fn inward(self) -> Vector {
        vector(-self.splay.cos(), self.splay.sin())
    }

    /// The centre of the right arc.
    pub fn centre(self) -> Vector {
        self.spring + self.inward() * self.radius
    }

    pub fn apex(self) -> Vector {
        let centre = self.centre();
        vector(0.0, centre.y + (self.radius.powi(2) - centre.x.powi(2)).sqrt())
    }

    /// The right arc going up, and the left arc coming down.
    pub fn head(self) -> [Edge; 2] {
        let right = Edge::leaving(self.spring, -self.inward().perp(), self.apex());
        [right, right.moved(MIRROR).reversed()]
    }

    pub fn inset(self, by: f64) -> Arch {
        Arch { spring: self.spring + self.inward() * by, radius: self.radius - by, ..self }
    }

    pub fn raised(self, by: f64) -> Arch {
        Arch { spring: self.spring + Vector::Y * by, ..self }
    }
}

/// The outer edge of a window's stone.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Outline {
    /// An arch on a sill at height 0.
    Pointed(Arch),
    /// A circle about the origin, 1 across.
    Rose,
}

impl Outline {
    pub fn contour(self, inset: f64) -> Contour {
        let Outline::Pointed(arch) = self else {
            return Contour(vec![Circle::centred(0.5 - inset).edge()]);
        };
        let [right, left] = arch.inset(inset).head();
        let [left_foot, right_foot] = [left.to, right.from].map(|spring| spring.with_y(inset));
        let sill = Edge::line(left_foot, right_foot);
        let jamb = Edge::line(right_foot, right.from);
        Contour(vec![sill, jamb, right, left, Edge::line(left.to, left_foot)])
    }
}
