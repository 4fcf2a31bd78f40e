//! What to retell.

use solus_solver::Source;

/// A story with its styles, plug-ins and constants.
#[derive(Clone, Debug)]
pub struct Request {
    pub(crate) story: Source,
    pub(crate) styles: Vec<Source>,
    pub(crate) plugins: Vec<Source>,
    pub(crate) constants: Vec<(String, String)>,
}

impl Request {
    /// A story on its own, which is only made consistent.
    pub fn new(story: Source) -> Request {
        Request { story, styles: Vec::new(), plugins: Vec::new(), constants: Vec::new() }
    }

    /// Stacks a style on those before it.
    pub fn style(mut self, style: Source) -> Request {
        self.styles.push(style);
        self
    }

    /// Adds a program that extends the ontology, or constrains the retelling.
    pub fn plugin(mut self, plugin: Source) -> Request {
        self.plugins.push(plugin);
        self
    }

    /// Sets a constant to a ground term, overriding its `#const` and any earlier setting.
    pub fn constant(mut self, name: impl Into<String>, value: impl Into<String>) -> Request {
        let name = name.into();
        self.constants.retain(|(known, _)| *known != name);
        self.constants.push((name, value.into()));
        self
    }
}
