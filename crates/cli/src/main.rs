//! The `sagittal` command: a thin front over the code that the page runs.
//!
//! The doc comments on the commands, their arguments and their formats are the text of `--help`.

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]

mod files;
mod grade;
mod options;
mod report;
mod run;
mod stdout;

use std::process::ExitCode;

use clap::Parser;

/// Step through the algorithms of a formal-languages course.
#[derive(Parser)]
#[command(name = "sagittal", version)]
enum Command {
    /// Run a chain of operations on an expression, an automaton or a grammar.
    Run(run::Arguments),
    /// Tell which submissions have the language of a reference, with a counter-example for the others.
    Grade(grade::Arguments),
}

/// The command exits with this status when some submission is not known to have the language of the reference.
const SOME_WRONG: u8 = 1;
/// The command exits with this status when it cannot do what was asked.
const REFUSED: u8 = 2;

fn main() -> ExitCode {
    match execute(Command::parse()) {
        Ok(status) => status,
        Err(message) => {
            eprintln!("{message}");
            ExitCode::from(REFUSED)
        }
    }
}

/// Runs a command, and returns its exit status or the reason why it was refused.
fn execute(command: Command) -> Result<ExitCode, String> {
    match command {
        Command::Run(arguments) => {
            stdout::print(&run::run(&arguments)?)?;
            Ok(ExitCode::SUCCESS)
        }
        Command::Grade(arguments) => {
            let are_all_right = grade::grade(&arguments)?;
            Ok(if are_all_right { ExitCode::SUCCESS } else { ExitCode::from(SOME_WRONG) })
        }
    }
}
