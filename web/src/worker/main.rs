//! The worker with every lesson, file format and export. It is loaded when the first worker is not enough.

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]

mod serve;
#[path = "../wire.rs"]
mod wire;

use sagittal_lessons::files::{self, FileFormat};
use sagittal_lessons::{Session, examples};
use sagittal_scene::protocol::{Ask, Format, Reply, Request};
use sagittal_scene::{Document, Lang, Problem, Text};

fn main() {
    let mut session = Session::default();
    serve::serve(move |request| {
        answer(&mut session, request).unwrap_or_else(|problem| Reply::Refused(problem.message.to_string()))
    });
}

fn answer(session: &mut Session, request: &Request) -> Result<Reply, Problem> {
    let document = &request.document;
    let lang = request.attention.lang;
    Ok(match &request.ask {
        Ask::View => {
            let view = serve::with_progress(|progress| session.view(document, &request.attention, progress));
            Reply::View(Box::new(view))
        }
        Ask::Examples => Reply::Examples(examples(lang)),
        Ask::Glossary => Reply::Glossary(session.glossary(lang)),
        Ask::About => Reply::About(session.about(document, lang)?),
        Ask::Export(format) => export(session, document, lang, *format)?,
        Ask::Edit(edit) => Reply::Edited(Box::new(session.edit(document, edit, lang)?)),
        Ask::Another(seed) => unnamed(session.another(document, *seed, lang)?),
        Ask::Exercise { task, asks } => unnamed(session.exercise(document, task, asks, lang)?),
        Ask::Open { name, bytes } => {
            let file = files::open(bytes, lang)?;
            let name = file.name.unwrap_or_else(|| name.clone());
            Reply::Opened { document: Box::new(file.document), name: Some(name), notes: file.notes }
        }
        _ => unreachable!("every request is listed above"),
    })
}

/// Opens a document that comes from no file.
fn unnamed(document: Document) -> Reply {
    Reply::Opened { document: Box::new(document), name: None, notes: Vec::new() }
}

fn export(session: &mut Session, document: &Document, lang: Lang, format: Format) -> Result<Reply, Problem> {
    let Some(file_format) = file_format(format) else {
        return Ok(Reply::Exported { text: session.export(document, lang, format)?, caveats: Text::default() });
    };
    let text = files::save(session, document, lang, file_format)?;
    let caveats = Text::join(files::caveats(session, document, lang, file_format), " ");
    Ok(Reply::Exported { text, caveats })
}

/// Returns `None` for an export that is not meant to be opened again.
fn file_format(format: Format) -> Option<FileFormat> {
    match format {
        Format::Own => Some(FileFormat::Own),
        Format::Jflap => Some(FileFormat::Jflap),
        Format::Csv => Some(FileFormat::Csv),
        Format::Solution
        | Format::Step
        | Format::Source
        | Format::InputBox
        | Format::Link
        | Format::Svg(_)
        | Format::Dot(_)
        | Format::Tikz(_)
        | Format::Latex
        | Format::Handout => None,
        _ => unreachable!("every format is listed above"),
    }
}
