//! From the names of a study's files to its spaces.

use super::explained;
use crate::failure::say;
use crate::subject::{Sketches, Subject, read_plugins};
use crate::{limits, rules};
use anyhow::{Result, bail};
use solus_bricks::{Place, Problem, read_file};
use solus_range::{Setup, Study};
use solus_solver::Source;
use std::path::PathBuf;

/// The study, and the files that it read.
pub fn open(mut setup: Setup, styles: &[String]) -> Result<(Study, Vec<PathBuf>)> {
    let mut inputs: Vec<PathBuf> = setup.plugins.iter().map(PathBuf::from).collect();
    let (for_bricks, for_sketch): (Vec<Source>, Vec<Source>) =
        read_plugins(&inputs)?.into_iter().partition(solus_realizer::is_plugin);
    if let Some(idle) = for_bricks.first().filter(|_| !setup.realize) {
        bail!(
            Problem::new("this plug-in is about bricks, and the study is of sketches")
                .at(Place::file(idle.name()))
                .hint("add --realize")
        );
    }
    for_bricks.iter().cloned().try_for_each(crate::realize::check_plugin)?;

    let (mut spaces, mut all_series) = (Vec::new(), Vec::new());
    for (number, style) in styles.iter().enumerate() {
        if styles[..number].contains(style) {
            bail!(Problem::new(format!("the style `{style}` is given twice")));
        }
        let open = || {
            let mut sketches = Subject::new(&setup.model, style, &setup.constants, setup.scale)
                .sketches(&for_sketch)?;
            match &sketches {
                Sketches::Series(_, file, _) if setup.sample.is_none() => {
                    bail!(rules::uncountable(file, "add --sample 500"))
                }
                Sketches::Series(..) => drop(sketches.one(0, None)?),
                Sketches::Space(..) => {}
            }
            Ok(sketches)
        };
        let sketches = open().inspect_err(|_| {
            if styles.len() > 1 {
                say(format_args!("under the style {style:?}:"));
            }
        })?;
        inputs.extend_from_slice(sketches.files());
        match sketches {
            Sketches::Space(request, space) => spaces.push((style.clone(), request, *space)),
            Sketches::Series(series, ..) => all_series.push((style.clone(), series)),
        }
    }
    setup.inputs = digest(&inputs)?;
    let mut bricks = solus_realizer::Options::default();
    bricks.plugins = for_bricks;
    let study = if spaces.is_empty() {
        Study::of_series(setup, all_series)
    } else {
        Study::new(setup, spaces)
    };
    let study = study.map_err(explained)?.bricks(bricks);
    limits::prepared();
    Ok((study, inputs))
}

/// FNV-1a of what the files hold. A pipe cannot be read again, and is left out.
fn digest(files: &[PathBuf]) -> Result<String, Problem> {
    let mut hash = 0xcbf2_9ce4_8422_2325_u64;
    for file in files.iter().filter(|file| file.is_file()) {
        let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        hash = read_file(file)?.into_iter().chain([0]).fold(hash, step);
    }
    Ok(format!("{hash:016x}"))
}
