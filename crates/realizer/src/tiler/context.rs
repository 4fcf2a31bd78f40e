//! What every stage of the tiler works with.

use super::clock::Clock;
use crate::Options;
use crate::plugins::Plugins;

/// Each stage adds its methods in a file of its own.
pub(crate) struct Tiler<'a> {
    pub(super) options: &'a Options,
    pub(super) plugins: &'a Plugins,
    pub(super) clock: Clock<'a>,
    /// From 1.
    pub(super) effort: usize,
}

impl<'a> Tiler<'a> {
    pub fn new(options: &'a Options, plugins: &'a Plugins) -> Tiler<'a> {
        let effort = options.effort.clamp(1, Options::MOST_EFFORT).into();
        Tiler { options, plugins, clock: Clock::new(options), effort }
    }

    /// Whether the deadline has cut any work short.
    pub fn was_late(&self) -> bool {
        self.clock.was_late()
    }
}
