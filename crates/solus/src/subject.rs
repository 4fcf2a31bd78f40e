//! From the names of a model, its styles and its plug-ins to its sketches.

use crate::failure::{self, Failure, Status};
use crate::{limits, rules, watch};
use anyhow::{Result, bail};
use solus_bricks::{Figure, Mesh, Place, Problem, Sketch, nearest_name, read_file};
use solus_realizer::Voxels;
use solus_rules::RuleFile;
use solus_sketcher::{Bundled, Error, Request, Series, Source, Space};
use std::path::{Path, PathBuf};

/// What to sketch.
#[derive(clap::Args)]
pub struct Subject {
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

pub enum Model {
    Facts(Source),
    Rules(RuleFile),
}

/// The sketches of a subject.
pub enum Sketches {
    Space(Request, Box<Space>),
    /// With the rule file's name, and the files that were read.
    Series(Series, String, Vec<PathBuf>),
}

pub fn setting(text: &str) -> Result<(String, String), String> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=VALUE")?;
    Ok((name.trim().to_owned(), value.to_owned()))
}

impl Model {
    /// The file at this path or, if there is none, the bundled model of this name.
    pub fn find(path: &Path) -> Result<Model, Problem> {
        if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("rule")) {
            watch::depends_on(path);
            return RuleFile::read(path).map(Model::Rules);
        }
        let name = path.to_string_lossy();
        if let Some(bundled) = RuleFile::bundled(&name).filter(|_| !path.is_file()) {
            return Ok(Model::Rules(bundled));
        }
        find(Bundled::Model, path).map(Model::Facts).map_err(|problem| match problem.place {
            Some(_) => problem,
            None => {
                let hint = format!("the bundled models are {}", Model::bundled_names().join(", "));
                problem.hint(hint).suggest(nearest_name(&name, Model::bundled_names()))
            }
        })
    }

    pub fn name(&self) -> &str {
        match self {
            Model::Facts(source) => source.name(),
            Model::Rules(file) => file.name(),
        }
    }

    pub fn bundled_names() -> Vec<&'static str> {
        let mut names: Vec<&str> =
            Bundled::Model.names().chain(RuleFile::bundled_names()).collect();
        names.sort();
        names
    }
}

impl Subject {
    pub fn new(
        model: &str,
        style: &str,
        constants: &[(String, String)],
        scale: Option<f64>,
    ) -> Subject {
        Subject {
            model: model.into(),
            styles: vec![style.into()],
            constants: constants.to_vec(),
            scale,
        }
    }

    /// The sketches. The notes that hold for all of them go to standard error.
    pub fn sketches(&self, plugins: &[Source]) -> Result<Sketches> {
        let (model, styles) = (Model::find(&self.model)?, self.styles()?);
        let files =
            Files { styles: &styles, plugins, constants: &self.constants, scale: self.scale };
        Ok(files.open(model, &self.model.display().to_string())?)
    }

    /// The smooth model of shape rules, and the files that were read.
    pub fn mesh(
        &self,
        plugins: &[Source],
        seed: u64,
        pick: Option<&str>,
    ) -> Result<(Mesh, Vec<PathBuf>)> {
        let Model::Rules(file) = Model::find(&self.model)? else {
            let problem = Problem::new("--mesh is for shape rules, and this model has none");
            bail!(problem.hint("without it, .obj and .glb files hold the bricks"));
        };
        if !self.styles()?.is_empty() {
            bail!(Problem::new("a style acts on the sketch, so it cannot go with --mesh"));
        }
        let files = Files { styles: &[], plugins, constants: &self.constants, scale: self.scale };
        let (grammar, mut sketches) = rules::open(&file, &files)?;
        let number = match (&mut sketches, pick) {
            (_, None) if plugins.is_empty() => seed,
            (sketches, _) => sketches.one(seed, pick)?.1,
        };
        let mesh = grammar.derive(number).and_then(|derivation| derivation.mesh());
        Ok((mesh.map_err(|error| failure_of(rules::converted(error)))?, sketches.files().to_vec()))
    }

    fn styles(&self) -> Result<Vec<Source>, Problem> {
        self.styles
            .iter()
            .flat_map(|style| stack(style))
            .map(|style| find(Bundled::Style, &style))
            .collect()
    }
}

/// All that goes with a model.
pub struct Files<'a> {
    pub styles: &'a [Source],
    pub plugins: &'a [Source],
    pub constants: &'a [(String, String)],
    pub scale: Option<f64>,
}

impl Files<'_> {
    /// The request, which knows the shapes that the command supplies.
    pub fn request(&self, model: Source) -> Request {
        let request = Request::new(model).shape("vox", voxel_figure);
        let request = self.styles.iter().cloned().fold(request, Request::style);
        let request = self.plugins.iter().cloned().fold(request, Request::plugin);
        self.constants.iter().fold(request, |request, (name, value)| request.constant(name, value))
    }

    /// The sketches of the model that messages call `name`, or else why there are none.
    pub fn open(&self, model: Model, name: &str) -> Result<Sketches, Failure> {
        let request = match model {
            Model::Rules(file) => return Ok(rules::open(&file, self)?.1),
            Model::Facts(_) if self.scale.is_some() => {
                let problem = Problem::new("--scale is for shape rules, and this model has none");
                return Err(Failure::new(Status::BadInput, problem));
            }
            Model::Facts(source) => self.request(source),
        };
        let space = Space::new(&request).map_err(|error| match error {
            Error::NoSolution => no_solution(&request, name),
            other => failure_of(other),
        })?;
        space.notes().iter().for_each(|note| failure::show("note", note));
        Ok(Sketches::Space(request, Box::new(space)))
    }
}

impl Sketches {
    pub fn files(&self) -> &[PathBuf] {
        match self {
            Sketches::Space(_, space) => space.files(),
            Sketches::Series(.., files) => files,
        }
    }

    /// The sketch of a key or else of a seed, with the number of its derivation and all notes.
    pub fn one(
        &mut self,
        seed: u64,
        pick: Option<&str>,
    ) -> Result<(Sketch, u64, Vec<Problem>), Failure> {
        match self {
            Sketches::Space(_, space) => {
                let sketch = match pick {
                    Some(key) => space.pick(key),
                    None => space.sketch(seed),
                };
                Ok((sketch.map_err(failure_of)?, seed, space.notes().to_vec()))
            }
            Sketches::Series(series, name, _) => {
                let member = pick.map_or_else(|| series.sketch(seed), |key| series.pick(key));
                let member = member.map_err(|error| {
                    rules::failure(
                        error,
                        series,
                        pick.and_then(|key| key.parse().ok()).unwrap_or(seed),
                        name,
                    )
                })?;
                member.notes.iter().for_each(|note| failure::show("note", note));
                Ok((member.sketch, member.number, member.notes))
            }
        }
    }
}

pub fn failure_of(error: Error) -> Failure {
    match error {
        Error::Input(problems) => Failure { status: Status::BadInput, problems },
        Error::Limit(problem) => Failure::new(Status::Limit, problem),
        other => Failure::new(Status::NoSolution, Problem::new(format!("no solution: {other}"))),
    }
}

fn no_solution(request: &Request, model: &str) -> Failure {
    let clash = limits::while_explaining(|| solus_sketcher::explain(request)).unwrap_or_default();
    let cause = match clash.facts.len() {
        0 => "the cause was not found; look at any choice rules and their bounds".to_owned(),
        1 => "this fact cannot hold".to_owned(),
        count if clash.is_minimal => format!("these {count} facts clash"),
        count => format!("these {count} facts clash, though fewer might"),
    };
    let without =
        [(clash.solvable_without_styles, "styles"), (clash.solvable_without_plugins, "plug-ins")]
            .map(|(solvable, what)| {
                solvable.map(|yes| {
                    format!(
                        "the model is {}solvable without the {what}",
                        if yes { "" } else { "not " }
                    )
                })
            });
    let mut first = Problem::new(format!("no solution: {cause}")).at(Place::file(model));
    first.hint = without.into_iter().flatten().reduce(|a, b| format!("{a}; {b}"));
    Failure { status: Status::NoSolution, problems: [vec![first], clash.facts].concat() }
}

pub fn find(kind: Bundled, path_or_name: &Path) -> Result<Source, Problem> {
    if path_or_name.is_file() || path_or_name.extension().is_some() {
        watch::depends_on_program(path_or_name);
    }
    kind.find(path_or_name)
}

/// The shape `vox("file.vox")`.
fn voxel_figure(arguments: &[String], folder: &Path) -> Result<Figure, Problem> {
    let [file] = arguments else {
        return Err(Problem::new("`vox` takes the name of one file, as in `vox(\"knight.vox\")`"));
    };
    let path = folder.join(file);
    watch::depends_on(&path);
    let voxels = Voxels::parse(&path.display().to_string(), &read_file(&path)?)?;
    Ok(Figure::new(voxels.cells().map(|(cell, colour)| (cell, Some(colour)))))
}

/// The text of a bundled model or style, with its file's extension.
pub fn bundled(name: &str) -> Option<(String, &'static str)> {
    let source = Bundled::Model.get(name).or_else(|| Bundled::Style.get(name));
    let program = source.map(|source| (source.text().to_owned(), "lp"));
    program.or_else(|| Some((RuleFile::bundled(name)?.text().to_owned(), "rule")))
}

/// The styles that an argument names: a file, `none`, or several joined by `+`.
fn stack(argument: &Path) -> Vec<PathBuf> {
    match argument.to_str() {
        Some(text) if !argument.is_file() => {
            text.split('+').filter(|&name| name != "none").map(PathBuf::from).collect()
        }
        _ => vec![argument.to_owned()],
    }
}

pub fn read_plugins(paths: &[PathBuf]) -> Result<Vec<Source>, Problem> {
    paths.iter().inspect(|path| watch::depends_on_program(path)).map(Source::read).collect()
}
