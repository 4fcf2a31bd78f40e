//! All that goes with a model, once it is read, and how the sketcher and the rules are given it.

use super::derivations::Derivations;
use super::{copied_rules, file_shapes};
use crate::error::{Error, for_sketcher};
use solus_bricks::Files;
use solus_guide::{Guide, Search};
use solus_inspect::Measurer;
use solus_rules::{Grammar, RuleFile, Settings};
use solus_sketcher::{GeneratedSketches, Request, Source};
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(Clone)]
pub(crate) struct Texts {
    files: Arc<dyn Files>,
    measurer: Arc<Measurer>,
    /// Whether a written entry that its parts do not bear out is refused.
    pub has_strict_entries: bool,
    pub styles: Vec<Source>,
    pub sketch_plugins: Vec<Source>,
    pub brick_plugins: Vec<Source>,
    pub constants: Vec<(String, String)>,
    pub scale: Option<f64>,
    pub guide: Option<Guide>,
    pub search: Search,
}

/// Shape rules, with the styles and plug-ins that are solved on each derivation.
pub(super) struct StyledRules {
    pub derivations: Arc<Derivations>,
    pub sketches: GeneratedSketches,
    /// What messages call the rule file.
    pub file: String,
    pub inputs: Vec<PathBuf>,
    /// Whether every derivation is a design as it is.
    pub is_alone: bool,
}

impl Texts {
    pub fn new(files: &Arc<dyn Files>, ldraw_library: Option<&Path>) -> Texts {
        Texts {
            files: files.clone(),
            measurer: Arc::new(Measurer::new(files, ldraw_library)),
            has_strict_entries: false,
            styles: Vec::new(),
            sketch_plugins: Vec::new(),
            brick_plugins: Vec::new(),
            constants: Vec::new(),
            scale: None,
            guide: None,
            search: Search::default(),
        }
    }

    pub fn add_plugin(&mut self, plugin: Source) {
        match solus_realizer::is_plugin(&plugin) {
            true => self.brick_plugins.push(plugin),
            false => self.sketch_plugins.push(plugin),
        }
    }

    pub(super) fn without_styles(&self) -> Texts {
        Texts { styles: Vec::new(), ..self.clone() }
    }

    /// With nothing but the files.
    pub(super) fn bare(&self) -> Texts {
        Texts { measurer: self.measurer.clone(), ..Texts::new(&self.files, None) }
    }

    /// The sketcher's request for a model, with the shapes that come from files.
    pub fn request(&self, model: Source) -> Request {
        let [files, more_files] = [self.files.clone(), self.files.clone()];
        let mut request = Request::new(model)
            .shape_with_notes("vox", move |arguments, folder, notes| {
                file_shapes::voxels(&*files, arguments, folder, notes)
            })
            .shape_with_notes("mesh", move |arguments, folder, notes| {
                file_shapes::mesh(&*more_files, arguments, folder, notes)
            })
            .deriver(copied_rules::deriver(&self.files, &self.measurer));
        request = request.measurer(self.measurer.clone()).strict_entries(self.has_strict_entries);
        request = self.styles.iter().cloned().fold(request, Request::style);
        request = self.sketch_plugins.iter().cloned().fold(request, Request::plugin);
        self.constants.iter().fold(request, |request, (name, value)| request.constant(name, value))
    }

    pub(super) fn style_rules(&self, file: &RuleFile) -> Result<StyledRules, Error> {
        // With no other file to own a constant, the rules are the ones to call it unknown.
        let is_alone = self.styles.is_empty() && self.sketch_plugins.is_empty();
        let known = Grammar::attributes(file);
        let (attributes, constants): (Vec<_>, Vec<_>) =
            self.constants.iter().cloned().partition(|(name, _)| is_alone || known.contains(name));
        let request = Texts { constants, ..self.clone() }.request(Source::new(file.name(), ""));

        let mut settings = Settings::default();
        settings.scale = self.scale.unwrap_or(settings.scale);
        settings.attributes = attributes;
        let (library, files) = request.catalogue_and_files()?;
        settings.library = library;
        settings.measurer = Some(self.measurer.clone());
        let mut grammar = Grammar::load(file, &settings)?;
        if let Some(guide) = &self.guide {
            grammar = grammar.guided(guide, self.search)?;
        }

        let inputs = [grammar.files(), &files].concat();
        let derivations = Arc::new(Derivations::new(grammar));
        let deriver = derivations.clone();
        let sketches = GeneratedSketches::new(request, move |number| {
            deriver.get(number).and_then(|derived| derived.sketch()).map_err(for_sketcher)
        });
        Ok(StyledRules { derivations, sketches, file: file.name().to_owned(), inputs, is_alone })
    }
}
