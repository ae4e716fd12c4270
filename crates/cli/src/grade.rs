//! `sagittal grade`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use sagittal_lessons::Session;
use sagittal_lessons::files::{CounterExample, Reference};
use sagittal_scene::{Document, Lang, Problem, Settings, say};

use crate::{files, report};

#[derive(Args)]
pub(crate) struct Arguments {
    /// A file with the language that is asked for.
    reference: PathBuf,
    /// The submissions, in any format. A folder stands for all the files in it.
    #[arg(required = true, value_name = "FILE")]
    submissions: Vec<PathBuf>,
    /// fr or en. By default, the locale's.
    #[arg(long, value_parser = crate::parse_lang)]
    lang: Option<Lang>,
    /// How to read every file, such as plus=union or lists=literal.
    #[arg(long, value_name = "KEY=VALUE", value_parser = crate::parse_setting)]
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

/// `Ok(None)` is a submission with the right language, and `Err` one that could not be compared.
type Mark = Result<Option<CounterExample>, String>;

/// Prints each line as soon as it is known, and tells whether every submission is right.
pub(crate) fn grade(arguments: &Arguments) -> Result<bool, String> {
    let lang = arguments.lang.unwrap_or_else(crate::locale_lang);
    let settings: Settings = arguments.set.iter().cloned().collect();
    let reference = open(&arguments.reference, &settings, lang)
        .and_then(|document| Reference::new(&document, lang).map_err(cause))
        .map_err(|cause| format!("{}: {cause}", shown(&arguments.reference)))?;
    let paths: Vec<_> = arguments.submissions.iter().flat_map(|path| files_at(path)).collect();
    if paths.is_empty() {
        return Err(say!(lang, "There is no file to grade.", "Il n’y a aucun fichier à corriger.").to_string());
    }
    if arguments.to == Output::Csv {
        crate::print("\u{feff}file,verdict,witness,explanation\n")?;
    }
    let mut are_all_right = true;
    for path in paths {
        let mark =
            open(&path, &settings, lang).and_then(|document| reference.counter_example(&document, lang).map_err(cause));
        are_all_right &= mark == Ok(None);
        crate::print(&match arguments.to {
            Output::Text => text_line(&shown(&path), &mark, lang),
            Output::Csv => csv_line(&shown(&path), &mark),
        })?;
    }
    Ok(are_all_right)
}

/// A guess may decide a mark, so each goes to standard error under the name of its file.
fn open(path: &Path, settings: &Settings, lang: Lang) -> Result<Document, String> {
    let mut opened = files::open(path, settings, lang)?;
    opened.document.settings.extend(settings.clone());
    opened.notes.extend(Session::default().reading(&opened.document, lang).map_err(cause)?.notes);
    report::notes(&opened.notes, "").lines().for_each(|note| eprintln!("{}: {note}", shown(path)));
    Ok(opened.document)
}

fn cause(problem: Problem) -> String {
    report::notes(&[problem.message], "").trim_end().replace(char::is_control, " ")
}

/// A student chose the name, which must not start a line of its own.
fn shown(path: &Path) -> String {
    path.display().to_string().replace(char::is_control, "?")
}

/// The path itself, or the files below it in order, without the hidden ones. Links to folders are not followed.
fn files_at(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = std::fs::read_dir(path) else { return vec![path.to_owned()] };
    let mut entries: Vec<_> =
        entries.flatten().filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b".")).collect();
    entries.sort_by_key(|entry| entry.file_name());
    let files = |entry: std::fs::DirEntry| match entry.file_type() {
        Ok(kind) if kind.is_dir() => files_at(&entry.path()),
        _ => vec![entry.path()],
    };
    entries.into_iter().flat_map(files).collect()
}

fn text_line(file: &str, mark: &Mark, lang: Lang) -> String {
    let line = match mark {
        Ok(None) => say!(lang, "{file}: equivalent.", "{file} : équivalent.", file),
        Ok(Some(wrong)) => {
            say!(lang, "{file}: different. {why}", "{file} : différent. {why}", file, why = wrong.explanation.clone())
        }
        Err(why) => say!(lang, "{file}: not graded. {why}", "{file} : non corrigé. {why}", file, why = why.as_str()),
    };
    format!("{line}\n")
}

/// The verdicts are the same in every language, for scripts.
fn csv_line(file: &str, mark: &Mark) -> String {
    let (verdict, witness, explanation) = match mark {
        Ok(None) => ("equivalent", "", String::new()),
        Ok(Some(wrong)) => ("different", wrong.word.as_str(), wrong.explanation.to_string()),
        Err(why) => ("error", "", why.clone()),
    };
    [file, verdict, witness, &explanation].map(csv_field).join(",") + "\n"
}

/// An apostrophe keeps a spreadsheet from running a cell as a formula.
fn csv_field(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    match text.contains([',', ';', '"', '\t']) {
        true => format!("\"{guard}{}\"", text.replace('"', "\"\"")),
        false => format!("{guard}{text}"),
    }
}
