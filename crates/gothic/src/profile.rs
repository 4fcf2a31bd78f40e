//! The sections that bars can have.

/// The section of a bar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Profile {
    /// Splayed sides and a flat nose.
    Chamfer,
    /// Concave sides and a flat nose.
    Hollow,
    /// A round shaft on splayed sides.
    Roll,
    /// Convex sides that meet in an edge.
    Keel,
    /// A plain rectangle.
    Square,
    /// Any other.
    Drawn(Section),
}

/// Half the face of a bar, as a setting draws it: `0:1/0.4:1/1:0.3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Section {
    /// In thousandths.
    points: [[u16; 2]; Section::MOST_POINTS],
    count: usize,
}

impl Section {
    const MOST_POINTS: usize = 12;
    const WHOLE: f64 = 1000.0;
    /// A thinner bar would have no edge to speak of.
    const LEAST_DEPTH: f64 = 0.05;
    pub(crate) const USAGE: &str = "2 to 12 points OUT:DEPTH from the middle of a bar to its edge, \
        as in `0:1/0.4:1/1:0.3`, where OUT rises from 0 to 1 and DEPTH is from 0.05 to 1";

    pub(crate) fn parse(text: &str) -> Option<Section> {
        let point = |text: &str| {
            let (out, depth) = text.split_once(':')?;
            let [out, depth] = [out, depth].map(|it| it.trim().parse::<f64>().ok());
            Some((out?, depth?)).filter(|(out, depth)| {
                (0.0..=1.0).contains(out) && (Section::LEAST_DEPTH..=1.0).contains(depth)
            })
        };
        let points: Vec<(f64, f64)> = text.split('/').map(point).collect::<Option<_>>()?;
        let section = (points.len() <= Section::MOST_POINTS).then(|| Section::of(&points))?;
        let outs = Vec::from_iter(section.points[..section.count].iter().map(|point| point[0]));
        let is_whole = outs[0] == 0 && f64::from(outs[outs.len() - 1]) == Section::WHOLE;
        (is_whole && outs.is_sorted_by(|one, next| one < next)).then_some(section)
    }

    pub(crate) const fn of(shares: &[(f64, f64)]) -> Section {
        let mut section = Section { points: [[0; 2]; Section::MOST_POINTS], count: 0 };
        while section.count < shares.len() {
            let (out, depth) = shares[section.count];
            section.points[section.count] =
                [(out * Section::WHOLE + 0.5) as u16, (depth * Section::WHOLE + 0.5) as u16];
            section.count += 1;
        }
        section
    }
}

impl Profile {
    /// Half of its face from the middle outward: shares of half the width, and of the depth.
    pub(crate) fn points(self) -> Vec<(f64, f64)> {
        match self {
            Profile::Chamfer => vec![(0.0, 1.0), (0.3, 1.0), (1.0, 0.3)],
            Profile::Hollow => {
                vec![(0.0, 1.0), (0.28, 1.0), (0.38, 0.68), (0.62, 0.42), (1.0, 0.3)]
            }
            Profile::Roll => vec![(0.0, 1.0), (0.24, 0.96), (0.44, 0.82), (0.5, 0.6), (1.0, 0.3)],
            Profile::Keel => vec![(0.0, 1.0), (0.45, 0.84), (0.8, 0.6), (1.0, 0.3)],
            Profile::Square => vec![(0.0, 1.0), (1.0, 1.0)],
            Profile::Drawn(Section { points, count }) => {
                let share = |thousandths: u16| f64::from(thousandths) / Section::WHOLE;
                points[..count].iter().map(|&[out, depth]| (share(out), share(depth))).collect()
            }
        }
    }
}
