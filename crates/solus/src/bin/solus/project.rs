//! The arguments that name a model, its styles and its constants.

use crate::guides::Guides;
use crate::inputs;
use solus::Project;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct ModelArguments {
    /// A model (.lp) or shape rules (.rule), or the name of a bundled model
    model: PathBuf,
    /// A style file, or the name of a bundled style; later ones win
    #[arg(long = "style", value_name = "STYLE")]
    styles: Vec<PathBuf>,
    /// Set a constant, or an attribute of shape rules
    #[arg(short = 'c', long = "const", value_name = "NAME=VALUE", value_parser = setting)]
    constants: Vec<(String, String)>,
    /// Studs to a unit of shape rules [default: 1]
    #[arg(long, value_name = "N")]
    scale: Option<f64>,
}

pub fn setting(text: &str) -> Result<(String, String), String> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=VALUE")?;
    Ok((name.trim().to_owned(), value.to_owned()))
}

impl ModelArguments {
    pub fn project(&self, plugins: &[PathBuf], guides: &Guides) -> Project {
        let mut project = Project::new(&self.model).files(inputs::files()).scale(self.scale);
        project = project.ldraw_library(inputs::ldraw_library());
        project = self.styles.iter().fold(project, Project::style);
        project = plugins.iter().fold(project, Project::plugin);
        project = guides.guides.iter().fold(project.search(guides.search()), Project::guide);
        project =
            guides.weights.iter().fold(project, |it, (term, factor)| it.weight(term, *factor));
        self.constants.iter().fold(project, |project, (name, value)| project.constant(name, value))
    }
}
