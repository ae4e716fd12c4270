//! `sagittal grade`, which compares the language of each submission with that of a reference.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use sagittal_lessons::Session;
use sagittal_lessons::files::{CounterExample, Reference};
use sagittal_scene::{Document, Lang, Settings, say};

use crate::files::{self, Input};
use crate::{options, report, stdout};

/// The byte order mark tells a spreadsheet that the file is in UTF-8.
const CSV_HEADER: &str = "\u{feff}file,verdict,witness,explanation\n";

#[derive(Args)]
pub(crate) struct Arguments {
    /// A file with the language that is asked for.
    reference: PathBuf,
    /// The submissions, in any format. A folder stands for all the files in it.
    #[arg(required = true, value_name = "FILE")]
    submissions: Vec<PathBuf>,
    /// fr or en. By default, the locale's.
    #[arg(long, value_parser = options::parse_lang)]
    lang: Option<Lang>,
    /// How to read every file, such as plus=union or lists=literal.
    #[arg(long, value_name = "KEY=VALUE", value_parser = options::parse_setting)]
    set: Vec<(String, String)>,
    /// What to print.
    #[arg(long, value_name = "FORMAT", default_value = "text")]
    to: Output,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Output {
    /// A line for each submission.
    Text,
    /// The same, for a spreadsheet.
    Csv,
}

/// A verdict says how a submission compares with the reference.
enum Verdict {
    /// The submission has the language of the reference.
    Equivalent,
    /// The submission differs from the reference on this word.
    Different(CounterExample),
    /// The submission could not be compared, for this reason.
    NotGraded(String),
}

/// Prints each verdict as soon as it is known, and returns whether every submission is right.
pub(crate) fn grade(arguments: &Arguments) -> Result<bool, String> {
    let lang = arguments.lang.unwrap_or_else(options::locale_lang);
    let settings: Settings = arguments.set.iter().cloned().collect();
    let reference = open_reference(&arguments.reference, &settings, lang)
        .map_err(|cause| format!("{}: {cause}", printable(&arguments.reference)))?;
    let paths: Vec<PathBuf> = arguments.submissions.iter().flat_map(|path| files_at(path)).collect();
    if paths.is_empty() {
        return Err(say!(lang, "There is no file to grade.", "Il n’y a aucun fichier à corriger.").to_string());
    }
    if arguments.to == Output::Csv {
        stdout::print(CSV_HEADER)?;
    }
    let mut are_all_right = true;
    for path in paths {
        let verdict = judge(&reference, &path, &settings, lang);
        are_all_right &= matches!(verdict, Verdict::Equivalent);
        let line = match arguments.to {
            Output::Text => text_line(&printable(&path), &verdict, lang),
            Output::Csv => csv_line(&printable(&path), &verdict),
        };
        stdout::print(&line)?;
    }
    Ok(are_all_right)
}

fn open_reference(path: &Path, settings: &Settings, lang: Lang) -> Result<Reference, String> {
    let document = open(path, settings, lang)?;
    Reference::new(&document, lang).map_err(|problem| report::problem_line(&problem))
}

fn judge(reference: &Reference, path: &Path, settings: &Settings, lang: Lang) -> Verdict {
    let document = match open(path, settings, lang) {
        Ok(document) => document,
        Err(cause) => return Verdict::NotGraded(cause),
    };
    match reference.counter_example(&document, lang) {
        Ok(None) => Verdict::Equivalent,
        Ok(Some(counter_example)) => Verdict::Different(counter_example),
        Err(problem) => Verdict::NotGraded(report::problem_line(&problem)),
    }
}

/// Opens a file and reads it. A guess may decide a verdict, so each goes to standard error under the name of the file.
fn open(path: &Path, settings: &Settings, lang: Lang) -> Result<Document, String> {
    let mut opened = files::open(path, settings, lang)?;
    opened.document.settings.extend(settings.clone());
    let reading =
        Session::default().reading(&opened.document, lang).map_err(|problem| report::problem_line(&problem))?;
    opened.notes.extend(reading.notes);
    for note in report::notes(&opened.notes, Input::Main).lines() {
        eprintln!("{}: {note}", printable(path));
    }
    Ok(opened.document)
}

/// Returns a path without control characters. A student chose the name, which must not start a line of its own.
fn printable(path: &Path) -> String {
    path.display().to_string().replace(char::is_control, "?")
}

/// Returns the path itself, or the files below it in order, without the hidden ones. Links to folders below it are not
/// followed.
fn files_at(path: &Path) -> Vec<PathBuf> {
    let Ok(folder) = std::fs::read_dir(path) else { return vec![path.to_owned()] };
    let mut entries: Vec<_> = folder.flatten().collect();
    entries.sort_by_key(|entry| entry.file_name());
    let mut files = Vec::new();
    for entry in entries {
        let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
        if is_hidden {
            continue;
        }
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            files.extend(files_at(&entry.path()));
        } else {
            files.push(entry.path());
        }
    }
    files
}

fn text_line(file: &str, verdict: &Verdict, lang: Lang) -> String {
    let line = match verdict {
        Verdict::Equivalent => say!(lang, "{file}: equivalent.", "{file} : équivalent.", file),
        Verdict::Different(CounterExample { explanation, .. }) => {
            say!(lang, "{file}: different. {explanation}", "{file} : différent. {explanation}", file, explanation)
        }
        Verdict::NotGraded(cause) => {
            say!(lang, "{file}: not graded. {cause}", "{file} : non corrigé. {cause}", file, cause)
        }
    };
    format!("{line}\n")
}

/// Returns a row under [`CSV_HEADER`]. The verdicts are the same in every language, for scripts.
fn csv_line(file: &str, verdict: &Verdict) -> String {
    match verdict {
        Verdict::Equivalent => csv_row([file, "equivalent", "", ""]),
        Verdict::Different(CounterExample { word, explanation, .. }) => {
            csv_row([file, "different", word, &explanation.to_string()])
        }
        Verdict::NotGraded(cause) => csv_row([file, "error", "", cause]),
    }
}

fn csv_row(fields: [&str; 4]) -> String {
    fields.map(csv_field).join(",") + "\n"
}

/// Returns a text as a field, in quotes if it holds a quote or a sign that a spreadsheet may take for a separator.
fn csv_field(text: &str) -> String {
    // An apostrophe keeps a spreadsheet from running a cell as a formula.
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    if text.contains([',', ';', '"', '\t']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}
