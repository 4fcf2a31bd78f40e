//! What `solus realize` reads: a sketch, a `.vox` file, or `toFill` facts.

use crate::failure::{Failure, Status};
use crate::{limits, watch};
use anyhow::Result;
use solus_bricks::{Sketch, decode_text, read_file};
use solus_realizer::{Blueprint, Voxels};
use solus_solver::Source;
use std::io::{self, Read};
use std::path::Path;

/// The blueprint in a file, or on standard input for `-`, with a name for the model. The
/// extension tells the format; where there is none that we know, the content does.
pub fn read(path: &Path) -> Result<(Blueprint, String)> {
    let is_piped = path == Path::new("-");
    let (file, bytes) = if is_piped {
        // Whatever feeds the pipe may take its time.
        let mut bytes = Vec::new();
        limits::while_waiting(|| io::stdin().read_to_end(&mut bytes))?;
        ("<standard input>".to_owned(), bytes)
    } else {
        watch::depends_on_program(path);
        (path.display().to_string(), read_file(path)?)
    };
    let stem = path.file_stem().filter(|_| !is_piped);
    let stem = stem.map_or("shape".into(), |stem| stem.to_string_lossy().into_owned());
    let is = |extension: &str| path.extension().is_some_and(|e| e.eq_ignore_ascii_case(extension));
    if is("vox") || bytes.starts_with(b"VOX ") {
        return Ok((Blueprint::from_voxels(&Voxels::parse(&file, &bytes)?)?, stem));
    }
    let text = decode_text(&file, &bytes)?;
    if is("json") || !is("lp") && looks_like_json(&text) {
        let sketch = Sketch::from_json(&file, &text)?;
        return Ok((Blueprint::from_sketch(&sketch)?, sketch.model));
    }
    // Only a source that knows its path can include the files beside it.
    let source =
        if !is_piped && path.is_file() { Source::read(path)? } else { Source::new(file, text) };
    let blueprint = Blueprint::from_facts(&source);
    Ok((blueprint.map_err(|problems| Failure { status: Status::BadInput, problems })?, stem))
}

/// A program can start with a brace too, but not with a string inside it. Empty input is most
/// likely from a `solus sketch` that failed.
fn looks_like_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|mark| !mark.is_whitespace());
    matches!(
        (marks.next(), marks.next()),
        (None | Some('['), _) | (Some('{'), None | Some('"' | '}'))
    )
}
