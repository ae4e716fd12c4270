//! Writing to standard output.

use std::io::{ErrorKind, Write};

/// Writes to standard output. A reader that stops early, as `head` does, is no failure.
pub(crate) fn print(output: &str) -> Result<(), String> {
    match std::io::stdout().write_all(output.as_bytes()) {
        Ok(()) => Ok(()),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        Err(error) => Err(error.to_string()),
    }
}
