//! Writes a build or a mesh to the outputs that were asked for, and reports on it.

use crate::destination::{self, Destination};
use crate::guides::{self, with_fit};
use crate::messages::{self, say, show, show_notes, with_notes};
use crate::pictures::Pictures;
use crate::progress::Bar;
use crate::{forces, limits, shopping, summary, watch};
use serde_json::json;
use solus::{Built, Error, ErrorKind, Export, Format, Options, Problem, Report, Smooth};
use std::sync::Arc;
use std::time::Instant;

/// A run whose outputs are known to make sense, so that no work is wasted on a slip in them.
pub struct Job<'a> {
    started: Instant,
    outputs: Vec<(Destination, Format)>,
    pictures: &'a Pictures,
    strict: bool,
    forces: forces::Settings,
    as_json: bool,
    suggests_join: bool,
}

impl<'a> Job<'a> {
    pub fn new(
        destinations: Vec<Destination>,
        pictures: &'a Pictures,
        strict: bool,
        forces: forces::Settings,
        as_json: bool,
    ) -> Result<Job<'a>, Problem> {
        let with_format = |to: Destination| to.format(Built::FORMATS).map(|format| (to, format));
        let outputs = destinations.into_iter().map(with_format).collect::<Result<_, _>>()?;
        Ok(Job {
            started: Instant::now(),
            outputs,
            pictures,
            strict,
            forces,
            as_json,
            suggests_join: false,
        })
    }

    /// Has the summary of a build that is in pieces, or falls, point to `--join`.
    pub fn suggesting_join(self, suggests_join: bool) -> Job<'a> {
        Job { suggests_join, ..self }
    }

    /// Builds under the time limit, with a progress bar.
    pub fn build(
        &self,
        mut options: Options,
        build: impl FnOnce(&Options) -> Result<Built, Error>,
    ) -> Result<(), Error> {
        self.outputs.iter().try_for_each(|(destination, _)| destination.spare_inputs())?;
        let bar = Bar::new();
        let shared_bar = bar.clone();
        options.deadline = limits::hand_over_deadline();
        options.on_progress = Some(Arc::new(move |progress| {
            // The plug-ins have been grounded once by now.
            limits::prepared();
            shared_bar.show_build(progress);
        }));
        let built = build(&options);
        bar.clear();
        let built = built?;

        show_notes(&built.notes);
        self.write(&built)?;
        let seconds = self.started.elapsed().as_secs_f64();
        summary::print(&built.report, seconds);
        let falls = built.report.forces.as_ref().is_some_and(|it| it.stands() == Some(false));
        if self.suggests_join && (built.report.components > 1 || falls) {
            say("hint: --join makes one object that stands, by changing a few cells");
        }
        shopping::print(&built);
        built.fit().into_iter().for_each(guides::print);
        if self.as_json {
            let report = with_fit(summary::to_json(&built, seconds), built.fit());
            destination::print(with_notes(shopping::with_inventory(report, &built)))?;
        }
        self.conclude(&built.report)
    }

    pub fn check_mesh_formats(&self) -> Result<(), Problem> {
        match self.outputs.iter().find(|(_, format)| !Smooth::FORMATS.contains(format)) {
            Some((destination, _)) => Err(destination
                .problem("this format holds only bricks")
                .hint("with --mesh, use .obj, .glb, .stl, .html or .png")),
            None => Ok(()),
        }
    }

    pub fn write_mesh(&self, smooth: &Smooth) -> Result<(), Error> {
        limits::prepared();
        show_notes(&smooth.notes);
        self.write(smooth)?;
        let triangles = smooth.mesh.triangles();
        let seconds = self.started.elapsed().as_secs_f64();
        say(format_args!("{triangles} triangles, {seconds:.2} s"));
        smooth.fit().into_iter().for_each(guides::print);
        if self.as_json {
            let report = json!({ "triangles": triangles, "seconds": seconds });
            destination::print(with_notes(with_fit(report, smooth.fit())))?;
        }
        Ok(())
    }

    /// Every file is made before any is written, so that a failure leaves none of them new.
    fn write(&self, result: &impl Export) -> Result<(), Error> {
        let draws_parts = self.outputs.iter().any(|(_, format)| format.draws_parts());
        let mut looks = self.pictures.presentation(draws_parts)?;
        let mut files = Vec::new();
        for (destination, format) in &self.outputs {
            looks.name = destination.file_name();
            looks.reload_signal =
                (*format == Format::Html).then(|| watch::signal_for(destination)).flatten();
            let exported = result.export_as(*format, &looks)?;
            show_notes(&exported.notes);
            let own = exported.files(destination.path());
            files.extend(own.map(|(path, bytes)| (Destination::from(path), bytes)));
        }
        files.iter().try_for_each(|(destination, _)| destination.spare_inputs())?;
        files.iter().try_for_each(|(destination, bytes)| destination.write_all(bytes))
    }

    /// The exit status of a run that has written its build.
    fn conclude(&self, report: &Report) -> Result<(), Error> {
        if report.cut_short {
            let message = "the time limit cut the search short; this is the best build so far";
            show(&Problem::note(message).hint("raise --time-limit, or lower --effort"));
            return Err(messages::already_shown(ErrorKind::Limit));
        }
        if self.strict && report.components > 1 {
            show(&Problem::new("the model is not in one piece"));
            return Err(messages::already_shown(ErrorKind::NoSolution));
        }
        self.forces.conclude(report.forces.as_ref())
    }
}
