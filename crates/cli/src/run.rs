//! `sagittal run`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use sagittal_lessons::Session;
use sagittal_lessons::files::{FileFormat, caveats, choice, save};
use sagittal_scene::protocol::Format;
use sagittal_scene::{Document, Lang, Problem, Step};

use crate::{files, report};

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
    #[arg(long, value_parser = crate::parse_lang)]
    lang: Option<Lang>,
    /// One step of the last operation: a number from 0, or "last".
    #[arg(long, value_name = "N", value_parser = parse_step)]
    step: Option<Step>,
    /// A setting as in a link, such as plus=repeat, or a choice about a file, such as lists=literal.
    #[arg(long, value_name = "KEY=VALUE", value_parser = crate::parse_setting)]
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

pub(crate) fn run(arguments: &Arguments) -> Result<String, String> {
    let lang = arguments.lang.unwrap_or_else(crate::locale_lang);
    let mut document = document(arguments, lang)?;
    document.step = arguments.step.unwrap_or(if matches!(arguments.to, Output::Link | Output::Sagittal) {
        Step::At(0)
    } else {
        Step::Last
    });

    let mut session = Session::default();
    let refusal = |problem: Problem| match problem.field.as_deref() {
        None => report::problem(&problem, &document.input, arguments.file.as_deref()),
        Some(key) => report::problem(
            &problem,
            document.setting(key).unwrap_or(""),
            arguments.with.as_deref().filter(|_| key == files::WITH),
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
        Output::Latex => session.export(&document, lang, Format::Latex),
        Output::Source => session.export(&document, lang, Format::Source),
        Output::Jff => saved(&mut session, &document, lang, FileFormat::Jflap),
        Output::Csv => saved(&mut session, &document, lang, FileFormat::Csv),
        // Unlike the page, a script has no use for a chain that does not run.
        Output::Sagittal => session
            .export(&document, lang, Format::Link)
            .and_then(|_| saved(&mut session, &document, lang, FileFormat::Own)),
        Output::Link => {
            session.export(&document, lang, Format::Link).map(|fragment| arguments.site.clone() + &fragment)
        }
    }
    .map_err(refusal)
}

/// The inputs and the settings. What was guessed in opening files goes to standard error.
fn document(arguments: &Arguments, lang: Lang) -> Result<Document, String> {
    let open = |path: &Path, prefix: &str| {
        let own = |(key, value): &(String, String)| Some((key.strip_prefix(prefix)?.to_owned(), value.clone()));
        let opened = files::open(path, &arguments.set.iter().filter_map(own).collect(), lang);
        let opened = opened.map_err(|cause| format!("{}: {cause}", path.display()))?;
        eprint!("{}", report::notes(&opened.notes, prefix));
        Ok::<_, String>(opened.document)
    };
    let mut document = match &arguments.file {
        Some(path) => files::input_of(&open(path, "")?, &arguments.chain),
        None => Document::new(arguments.text.as_deref().unwrap_or_default(), &arguments.chain),
    };
    if let Some(path) = &arguments.with {
        files::set_second(&mut document, &open(path, "with.")?);
    }
    let given = [("word", &arguments.word), ("map", &arguments.map)];
    document.settings.extend(given.into_iter().filter_map(|(key, value)| Some((key.to_owned(), value.clone()?))));
    // A choice about a file is spent once the file is text.
    let is_about_a_file = |key: &str| choice::ALL.iter().any(|choice| choice.0 == key.trim_start_matches("with."));
    document.settings.extend(arguments.set.iter().filter(|(key, _)| !is_about_a_file(key)).cloned());
    Ok(document)
}

fn saved(session: &mut Session, document: &Document, lang: Lang, format: FileFormat) -> Result<String, Problem> {
    let file = save(session, document, lang, format)?;
    eprint!("{}", report::notes(&caveats(session, document, lang, format), ""));
    Ok(file)
}

fn parse_step(text: &str) -> Result<Step, &'static str> {
    if text == "last" { Ok(Step::Last) } else { text.parse().map(Step::At).or(Err("give a number or \"last\"")) }
}
