//! `sagittal run`, which runs a chain of operations and writes out its steps or its result.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use sagittal_lessons::Session;
use sagittal_lessons::files::{FileFormat, caveats, choice, save};
use sagittal_scene::protocol::Format;
use sagittal_scene::{Document, Lang, Problem, Settings, Step};

use crate::files::{self, Input};
use crate::{options, report};

/// The last diagram of a scene, which shows the result, has this rank.
const LAST_DIAGRAM: usize = 0;

#[derive(Args)]
pub(crate) struct Arguments {
    /// Operations parted by commas, such as thompson,subsets,moore.
    chain: String,
    /// The input: text, a table, or a file from JFLAP, Graphviz, Automatarium or Sagittal. - is standard input.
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
    #[arg(long, value_parser = options::parse_lang)]
    lang: Option<Lang>,
    /// One step of the last operation: a number from 0, or "last".
    #[arg(long, value_name = "N", value_parser = parse_step)]
    step: Option<Step>,
    /// A setting as in a link, such as plus=repeat, or a choice about a file, such as lists=literal.
    #[arg(long, value_name = "KEY=VALUE", value_parser = options::parse_setting)]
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
    /// The worked solution, as a LaTeX document.
    Latex,
    /// The result, for JFLAP 7.
    Jff,
    /// The result's transition table, for a spreadsheet.
    Csv,
    /// The whole document, for the page.
    Sagittal,
}

/// Returns what is to be printed, or the reason for a refusal. How the input was read goes to standard error.
pub(crate) fn run(arguments: &Arguments) -> Result<String, String> {
    let lang = arguments.lang.unwrap_or_else(options::locale_lang);
    let document = build_document(arguments, lang)?;
    export(arguments, &document, lang).map_err(|problem| refusal(arguments, &document, &problem))
}

/// Returns the document that the arguments describe.
fn build_document(arguments: &Arguments, lang: Lang) -> Result<Document, String> {
    let mut document = if let Some(path) = &arguments.file {
        files::with_chain(open(arguments, path, Input::Main, lang)?, &arguments.chain)
    } else {
        let text = arguments.text.as_deref().expect("clap requires a text when there is no file");
        Document::new(text, &arguments.chain)
    };
    if let Some(path) = &arguments.with {
        files::set_second_input(&mut document, &open(arguments, path, Input::Second, lang)?);
    }
    if let Some(word) = &arguments.word {
        document.settings.insert("word".to_owned(), word.clone());
    }
    if let Some(map) = &arguments.map {
        document.settings.insert("map".to_owned(), map.clone());
    }
    for (key, value) in &arguments.set {
        // A choice about a file is spent once the file is text.
        if !is_choice_about_file(key) {
            document.settings.insert(key.clone(), value.clone());
        }
    }
    document.step = arguments.step.unwrap_or(default_step(arguments.to));
    Ok(document)
}

/// Opens the file of an input, with the choices that `--set` makes for it. What was guessed goes to standard error.
fn open(arguments: &Arguments, path: &Path, input: Input, lang: Lang) -> Result<Document, String> {
    let mut choices = Settings::new();
    for (key, value) in &arguments.set {
        if let Some(key) = key.strip_prefix(input.key_prefix()) {
            choices.insert(key.to_owned(), value.clone());
        }
    }
    let opened = files::open(path, &choices, lang).map_err(|cause| format!("{}: {cause}", path.display()))?;
    eprint!("{}", report::notes(&opened.notes, input));
    Ok(opened.document)
}

fn is_choice_about_file(key: &str) -> bool {
    let key = key.trim_start_matches(Input::Second.key_prefix());
    choice::ALL.iter().any(|choice| choice.0 == key)
}

/// Returns the step to show without `--step`: the first for what the page will open, and otherwise the last.
fn default_step(output: Output) -> Step {
    match output {
        Output::Link | Output::Sagittal => Step::At(0),
        Output::Text
        | Output::Json
        | Output::Source
        | Output::Svg
        | Output::Dot
        | Output::Tikz
        | Output::Latex
        | Output::Jff
        | Output::Csv => Step::Last,
    }
}

/// Reports how the document is read, and returns it in the format that was asked for.
fn export(arguments: &Arguments, document: &Document, lang: Lang) -> Result<String, Problem> {
    let mut session = Session::default();
    eprint!("{}", report::reading(&session.reading(document, lang)?));
    match arguments.to {
        Output::Text if arguments.step.is_some() => session.export(document, lang, Format::Step),
        Output::Text => session.export(document, lang, Format::Solution),
        Output::Json => session.json(document, lang),
        Output::Svg => session.export(document, lang, Format::Svg(LAST_DIAGRAM)),
        Output::Dot => session.export(document, lang, Format::Dot(LAST_DIAGRAM)),
        Output::Tikz => session.export(document, lang, Format::Tikz(LAST_DIAGRAM)),
        Output::Latex => session.export(document, lang, Format::Latex),
        Output::Source => session.export(document, lang, Format::Source),
        Output::Jff => save_with_caveats(&mut session, document, lang, FileFormat::Jflap),
        Output::Csv => save_with_caveats(&mut session, document, lang, FileFormat::Csv),
        Output::Sagittal => {
            // Unlike the page, a script has no use for a chain that does not run. Making a link runs it.
            session.export(document, lang, Format::Link)?;
            save_with_caveats(&mut session, document, lang, FileFormat::Own)
        }
        Output::Link => {
            let fragment = session.export(document, lang, Format::Link)?;
            Ok(format!("{}{fragment}", arguments.site))
        }
    }
}

/// Returns the content of a file. What its format could not hold goes to standard error.
fn save_with_caveats(
    session: &mut Session,
    document: &Document,
    lang: Lang,
    format: FileFormat,
) -> Result<String, Problem> {
    let file = save(session, document, lang, format)?;
    eprint!("{}", report::notes(&caveats(session, document, lang, format), Input::Main));
    Ok(file)
}

/// Returns the report of a problem, which quotes the input or the argument that is at fault.
fn refusal(arguments: &Arguments, document: &Document, problem: &Problem) -> String {
    let Some(key) = &problem.field else {
        return report::problem(problem, &document.input, arguments.file.as_deref());
    };
    // The fault may be that the argument is missing.
    let source = document.setting(key).unwrap_or("");
    let path = if key == files::WITH { arguments.with.as_deref() } else { None };
    report::problem(problem, source, path)
}

fn parse_step(text: &str) -> Result<Step, &'static str> {
    if text == "last" {
        return Ok(Step::Last);
    }
    text.parse().map(Step::At).map_err(|_| "give a number or \"last\"")
}
