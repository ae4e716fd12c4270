//! A thin front over the code that the page runs.

mod files;
mod grade;
mod report;
mod run;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;
use sagittal_scene::Lang;

/// Step through the algorithms of a formal-languages course.
#[derive(Parser)]
#[command(name = "sagittal", version)]
enum Command {
    /// Run a chain of operations on an expression, an automaton or a grammar.
    Run(run::Arguments),
    /// Tell which submissions have the language of a reference, with a counter-example for the others.
    Grade(grade::Arguments),
}

const SOME_WRONG: u8 = 1;
const REFUSED: u8 = 2;

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Run(arguments) => run::run(&arguments).and_then(|output| print(&output)).map(|()| true),
        Command::Grade(arguments) => grade::grade(&arguments),
    };
    match outcome {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(SOME_WRONG),
        Err(message) => {
            eprintln!("{message}");
            ExitCode::from(REFUSED)
        }
    }
}

/// A reader that stops early, as `head` does, is no failure.
fn print(output: &str) -> Result<(), String> {
    match std::io::stdout().write_all(output.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.to_string()),
        _ => Ok(()),
    }
}

fn parse_lang(tag: &str) -> Result<Lang, &'static str> {
    Lang::from_tag(tag).ok_or("the languages are fr and en")
}

fn parse_setting(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=').map(|(key, value)| (key.to_owned(), value.to_owned())).ok_or("write KEY=VALUE")
}

fn locale_lang() -> Lang {
    let mut locales = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().filter_map(|name| std::env::var(name).ok());
    locales.find(|locale| !locale.is_empty()).and_then(|locale| Lang::from_tag(&locale)).unwrap_or_default()
}
