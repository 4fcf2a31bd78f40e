//! Earlier names, which programs may still use.
#![allow(deprecated)]

use crate::generated::{GeneratedSketch, GeneratedSketches};
use crate::space::view::SketchView;

/// The earlier name of [`SketchView`].
#[deprecated(note = "renamed to `SketchView`")]
pub type Glimpse<'a> = SketchView<'a>;

/// The earlier name of [`GeneratedSketches`].
#[deprecated(note = "renamed to `GeneratedSketches`")]
pub type Series = GeneratedSketches;

/// The earlier name of [`GeneratedSketch`].
#[deprecated(note = "renamed to `GeneratedSketch`")]
pub type Member = GeneratedSketch;
