//! JFLAP's files: versions 4 to 7 (`.jff`) and 8 (`.jflap`) are read, and version 7 is written.

mod obstacle;
mod read;
mod signs;
mod write;
mod xml;

pub use obstacle::Obstacle;
pub(crate) use read::read;
pub use write::{Change, changes, write};
pub(crate) use xml::is_xml;
