//! The worker with every lesson, file format and export. It is loaded when the first worker is not enough.

mod serve;
#[path = "../wire.rs"]
mod wire;

use sagittal_lessons::files::{self, FileFormat};
use sagittal_lessons::{Session, examples};
use sagittal_scene::protocol::{Ask, Format, Reply, Request};
use sagittal_scene::{Document, Lang, Problem, Text};

fn main() {
    serve::serve(answer);
}

fn answer(session: &mut Session, request: &Request) -> Reply {
    let (document, lang) = (&request.document, request.attention.lang);
    let opened = |document: Document| Reply::Opened { document: Box::new(document), name: None, notes: Vec::new() };
    let answered = match &request.ask {
        Ask::Examples => Ok(Reply::Examples(examples(lang))),
        Ask::About => session.about(document, lang).map(Reply::About),
        Ask::Export(format) => export(session, document, lang, *format),
        Ask::Edit(edit) => session.edit(document, edit, lang).map(Box::new).map(Reply::Edited),
        Ask::Another(seed) => session.another(document, *seed, lang).map(opened),
        Ask::Exercise { task, asks } => session.exercise(document, task, asks, lang).map(opened),
        Ask::Open { name, bytes } => files::open(bytes, lang).map(|file| Reply::Opened {
            document: Box::new(file.document),
            name: file.name.or(Some(name.clone())),
            notes: file.notes,
        }),
        _ => Ok(serve::view(session, request)),
    };
    answered.unwrap_or_else(|problem| Reply::Refused(problem.message.to_string()))
}

fn export(session: &mut Session, document: &Document, lang: Lang, format: Format) -> Result<Reply, Problem> {
    let file = match format {
        Format::Own => FileFormat::Own,
        Format::Jflap => FileFormat::Jflap,
        Format::Csv => FileFormat::Csv,
        _ => return Ok(Reply::Exported { text: session.export(document, lang, format)?, caveats: Text::default() }),
    };
    let text = files::save(session, document, lang, file)?;
    Ok(Reply::Exported { text, caveats: Text::join(files::caveats(session, document, lang, file), " ") })
}
