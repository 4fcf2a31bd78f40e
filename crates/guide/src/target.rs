//! A guide in its place on a grammar's models, made ready for scoring.

use crate::curve::{Curve, Station};
use crate::guide::Guide;
use crate::probes::{Probes, in_fours};
use crate::region::Field;
use crate::stature::{Stature, extent};
use crate::weights::Weights;
use glam::{DVec2, DVec3, Vec4};

/// The diagonal of the guide's box in units of the score. So no scale needs weights of its own.
const UNITS_ACROSS: f64 = 20.0;
/// About the most stations of all curves together, which bounds the cost of a bone.
const MOST_STATIONS: f64 = 256.0;
/// How many stations share one count of bone, for a density.
const STATIONS_PER_STRETCH: usize = 4;
/// A goal on a curve is reached from this many units away.
const CURVE_TOLERANCE: f64 = 0.5;
/// The goals of a region, and the length of curve that they are worth together.
const REGION_GOALS: usize = 160;
const REGION_WORTH: f64 = 80.0;
/// The bones of a model that usually has a greater length of them count for less each. Otherwise
/// the windows of a city would drown out all reward.
const USUAL_BONE_LENGTH: f64 = 150.0;
const GOLDEN_ANGLE: f64 = 2.399_963;

#[derive(Clone, Debug)]
pub(crate) struct Target {
    /// The length that the score measures in.
    pub unit: f64,
    pub weights: Weights,
    /// What a bone's costs are multiplied by.
    pub bone_share: f64,
    pub curves: Vec<Curve>,
    pub track: Track,
    /// Each region to fill, with its goals.
    pub filled: Vec<(Field, Probes)>,
    pub avoided: Vec<Field>,
    pub curve_goals: Probes,
    /// For the goals of the curves and then of each region: what reaching one is worth, and from how
    /// far it is reached.
    pub worths: Vec<Vec4>,
    pub tolerances: Vec<Vec4>,
}

/// The stations of all curves.
#[derive(Clone, Debug)]
pub(crate) struct Track {
    pub stations: Vec<Station>,
    pub probes: Probes,
    /// The square of each station's radius, by which a thick curve is nearer than its middle is.
    pub discounts: Vec<Vec4>,
    /// For each station of a curve that has a density, the number of its stretch.
    pub stretches: Vec<Option<usize>>,
    /// For each stretch, the length of bone that it wants.
    pub wanted: Vec<f32>,
}

impl Target {
    /// `model` and `bone_length` are what the grammar usually gives.
    pub fn new(guide: &Guide, model: &Stature, bone_length: f64) -> Target {
        let curves = placed_curves(guide, model);
        let fields: Vec<Field> = guide.filled.iter().map(|region| region.placed(model)).collect();
        let boxes = fields.iter().flat_map(|field| [field.region.grid.low, field.region.grid.high]);
        let corners = curves.iter().flat_map(Curve::corners).chain(boxes);
        let (low, high) = extent(corners).unwrap_or((model.low, model.high));
        let unit = low.distance(high).max(1e-6) / UNITS_ACROSS;

        let track = Track::new(&curves, unit);
        let (places, worths): (Vec<DVec3>, Vec<f64>) = track.goals(unit).unzip();
        let mut worths = in_fours(worths.into_iter(), 0.0);
        let mut tolerances = vec![Vec4::splat(CURVE_TOLERANCE as f32); worths.len()];
        let with_goals = |field: Field| {
            let (goals, gap) = field.spread(REGION_GOALS);
            worths.extend(in_fours(goals.iter().map(|_| REGION_WORTH / goals.len() as f64), 0.0));
            tolerances.resize(worths.len(), Vec4::splat((gap / unit / 2.0) as f32));
            (field, Probes::new(&goals, unit))
        };
        Target {
            unit,
            weights: guide.weights,
            bone_share: (USUAL_BONE_LENGTH * unit / bone_length).min(1.0),
            filled: fields.into_iter().map(with_goals).collect(),
            avoided: guide.avoided.iter().map(|region| region.placed(model)).collect(),
            curve_goals: Probes::new(&places, unit),
            curves,
            track,
            worths,
            tolerances,
        }
    }
}

fn placed_curves(guide: &Guide, model: &Stature) -> Vec<Curve> {
    let mut placed = Vec::new();
    for (curves, fitting) in &guide.curves {
        let places = Vec::from_iter(curves.iter().flat_map(Curve::places));
        let placing = Stature::of_points(&places).unwrap_or_default().fitted(*fitting, model);
        placed.extend(curves.iter().map(|curve| curve.mapped(|it| placing.of(it), placing.scale)));
    }
    placed
}

impl Track {
    fn new(curves: &[Curve], unit: f64) -> Track {
        let spacing = unit.max(curves.iter().map(Curve::length).sum::<f64>() / MOST_STATIONS);
        let mut stations = Vec::new();
        let mut stretches = Vec::new();
        let mut wanted = Vec::new();
        for curve in curves {
            for stretch in curve.stations(spacing).chunks(STATIONS_PER_STRETCH) {
                let length: f64 = stretch.iter().map(|station| station.length).sum();
                stations.extend(stretch);
                stretches.resize(stations.len(), curve.density.map(|_| wanted.len()));
                wanted.extend(curve.density.map(|density| (density * length / unit) as f32));
            }
        }
        let places = Vec::from_iter(stations.iter().map(|station: &Station| station.place));
        let discounts = in_fours(stations.iter().map(|it| (it.radius / unit).powi(2)), 0.0);
        Track { probes: Probes::new(&places, unit), stations, discounts, stretches, wanted }
    }

    /// The points that bones should reach, each with its worth: every station, and a spiral of
    /// further ones that fills a curve where it is thick.
    fn goals(&self, unit: f64) -> impl Iterator<Item = (DVec3, f64)> {
        self.stations.iter().zip(0_u32..).flat_map(move |(station, number)| {
            let worth = station.length / unit;
            let (across, over) = station.direction.any_orthonormal_pair();
            let around = move |turn: u32| {
                let angle = DVec2::from_angle(f64::from(2 * number + turn) * GOLDEN_ANGLE);
                (station.place + (across * angle.x + over * angle.y) * 0.8 * station.radius, worth)
            };
            let extra = ((station.radius / unit) as u32).min(2);
            (0..extra).map(around).chain([(station.place, worth)])
        })
    }
}
