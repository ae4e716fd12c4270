//! `sagittal run`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use sagittal_lessons::Session;
use sagittal_scene::protocol::Format;
use sagittal_scene::{Document, Lang, Problem, Step};

use crate::{files, report};

#[derive(Args)]
pub(crate) struct Arguments {
    /// Operations parted by commas, such as thompson,subsets,moore.
    chain: String,
    /// The input, or - for standard input.
    #[arg(required_unless_present = "text", conflicts_with = "text")]
    file: Option<PathBuf>,
    /// The input itself, instead of a file.
    #[arg(short = 'e', value_name = "TEXT", allow_hyphen_values = true)]
    text: Option<String>,
    /// A file with the second input, for union, equivalent and the like.
    #[arg(long, value_name = "FILE")]
    with: Option<PathBuf>,
    /// The word, for accepts, derive and the like.
    #[arg(long, value_name = "W", allow_hyphen_values = true)]
    word: Option<String>,
    /// The morphism, such as a=01,b=
    #[arg(long)]
    map: Option<String>,
    /// fr or en. By default, the locale's.
    #[arg(long, value_parser = crate::parse_lang)]
    lang: Option<Lang>,
    /// One step of the last operation: a number from 0, or "last".
    #[arg(long, value_name = "N", value_parser = parse_step)]
    step: Option<Step>,
    /// A setting as in a link, such as plus=repeat or digits=constants.
    #[arg(long, value_name = "KEY=VALUE", value_parser = parse_setting)]
    set: Vec<(String, String)>,
    /// What to print.
    #[arg(long, value_name = "FORMAT", default_value = "text")]
    to: Output,
    /// The address of the page, for --to link.
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8080/")]
    site: String,
}

#[derive(Clone, Copy, ValueEnum)]
enum Output {
    /// The worked solution.
    Text,
    /// The result, for programs.
    Json,
    /// The result, as typed input.
    Source,
    /// A link that opens the page on the step.
    Link,
    /// The result's diagram, or that of --step.
    Svg,
    /// The same, for Graphviz.
    Dot,
    /// The same, as a LaTeX document.
    Tikz,
}

pub(crate) fn run(arguments: &Arguments) -> Result<String, String> {
    let lang = arguments.lang.unwrap_or_else(crate::locale_lang);
    let input = match &arguments.file {
        Some(path) => files::read(path, lang)?,
        None => arguments.text.clone().unwrap_or_default(),
    };
    let mut document = Document::new(&input, &arguments.chain);
    let second = arguments.with.as_ref().map(|path| files::read(path, lang)).transpose()?;
    let given = [("with", second), ("word", arguments.word.clone()), ("map", arguments.map.clone())];
    document.settings.extend(given.into_iter().filter_map(|(key, value)| Some((key.to_owned(), value?))));
    document.settings.extend(arguments.set.iter().cloned());
    document.step =
        arguments.step.unwrap_or(if matches!(arguments.to, Output::Link) { Step::At(0) } else { Step::Last });

    let mut session = Session::default();
    let refusal = |problem: Problem| match problem.field.as_deref() {
        None => report::problem(&problem, &input, arguments.file.as_deref()),
        Some(key) => report::problem(
            &problem,
            document.setting(key).unwrap_or(""),
            arguments.with.as_deref().filter(|_| key == "with"),
        ),
    };
    eprint!("{}", report::reading(&session.reading(&document, lang).map_err(refusal)?));
    match arguments.to {
        Output::Text if arguments.step.is_some() => session.export(&document, lang, Format::Step),
        Output::Text => session.export(&document, lang, Format::Solution),
        Output::Json => session.json(&document, lang),
        Output::Svg => session.export(&document, lang, Format::Svg(0)),
        Output::Dot => session.export(&document, lang, Format::Dot(0)),
        Output::Tikz => session.export(&document, lang, Format::Tikz(0)),
        Output::Source => session.export(&document, lang, Format::Source),
        Output::Link => {
            session.export(&document, lang, Format::Link).map(|fragment| arguments.site.clone() + &fragment)
        }
    }
    .map_err(refusal)
}

fn parse_step(text: &str) -> Result<Step, &'static str> {
    if text == "last" { Ok(Step::Last) } else { text.parse().map(Step::At).or(Err("give a number or \"last\"")) }
}

fn parse_setting(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=').map(|(key, value)| (key.to_owned(), value.to_owned())).ok_or("write KEY=VALUE")
}
