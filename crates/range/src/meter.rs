//! Measures one sketch after another, without allocating unless it is to build them.

use crate::error::Error;
use crate::measurable::Measurable;
use crate::metrics::{BUILT_IN, BuiltIn, HueSum, Metric, Mirror, cells, positional_variance};
use crate::tilings::Tilings;
use solus_bricks::{Bounds, Colour};
use solus_sketcher::{Filling, Placed};

pub(crate) struct Meter<'a> {
    metrics: &'a [Metric],
    /// For each metric that is not built in, its number in the space, if the space has it.
    own: Vec<Option<usize>>,
    tilings: Option<&'a Tilings>,
    boxes: Vec<Bounds>,
    mirror: Mirror,
    values: Vec<Option<i64>>,
}

impl<'a> Meter<'a> {
    pub fn new(
        metrics: &'a [Metric],
        in_space: &[String],
        tilings: Option<&'a Tilings>,
    ) -> Meter<'a> {
        let own = metrics.iter().filter(|metric| BuiltIn::named(&metric.name).is_none());
        let own = own.map(|metric| in_space.iter().position(|name| *name == metric.name)).collect();
        Meter {
            metrics,
            own,
            tilings,
            boxes: Vec::new(),
            mirror: Mirror::default(),
            values: Vec::new(),
        }
    }

    /// A value for each metric; nothing if the deadline came while the sketch was being built.
    pub fn measure(&mut self, sketch: &impl Measurable) -> Result<Option<&[Option<i64>]>, Error> {
        let mut paint = HueSum::default();
        let groups = sketch.placed();
        self.boxes.clear();
        let groups = match self.tilings {
            None => groups
                .inspect(|group| self.boxes.push(group.bounds))
                .map(|group| add_paint(&group, &mut paint))
                .count(),
            Some(tilings) => {
                let Some(parts) = tilings.parts(&sketch.whole())? else { return Ok(None) };
                parts.iter().for_each(|part| paint.add(part.colour, part.volume));
                self.boxes.extend(parts.iter().map(|part| part.bounds));
                groups.count()
            }
        };
        let whole = self.boxes.iter().copied().reduce(Bounds::union).unwrap_or_default();
        let built_in: [Option<f64>; BUILT_IN.len()] = [
            positional_variance(self.boxes.iter().map(|each| each.low)),
            // What would round up to a full turn is 0.
            paint.mean().map(|hue| if hue < 359.995 { hue } else { 0.0 }),
            Some(paint.volume()),
            Some(whole.size().x.into()),
            Some(whole.size().y.into()),
            Some(whole.size().z.into()),
            Some(groups as f64),
            Some(self.mirror.symmetry(&self.boxes, whole)),
            Some(self.boxes.len() as f64),
        ];
        let measured = built_in.iter().zip(&self.metrics[..self.metrics.len() - self.own.len()]);
        self.values.clear();
        self.values.extend(
            measured
                .map(|(value, metric)| value.map(|value| (value * metric.scale() + 0.5) as i64)),
        );
        for (metric, number) in self.metrics[self.values.len()..].iter().zip(&self.own) {
            let value = number.map(|number| sketch.own_metric(&metric.name, number)).transpose()?;
            self.values.push(value.flatten().map(i64::from));
        }
        Ok(Some(&self.values))
    }
}

fn add_paint(group: &Placed, paint: &mut HueSum) {
    let colour = |own: Option<Colour>| own.or(group.colour).unwrap_or_default();
    match group.filling {
        Filling::Volume(shape) => group
            .colour
            .into_iter()
            .for_each(|colour| paint.add(colour, cells(shape, group.bounds.size()) as f64)),
        Filling::Figure(figure) => figure
            .blocks(group.bounds.low)
            .for_each(|(block, own)| paint.add(colour(own), block.volume() as f64)),
        Filling::Piece(entry) => {
            let share = group.bounds.volume() as f64 / entry.parts.len() as f64;
            entry.parts.iter().for_each(|part| paint.add(colour(part.colour), share));
        }
    }
}
