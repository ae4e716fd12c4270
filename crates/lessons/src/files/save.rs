//! The document, or its result in view, as a file.

use sagittal_core::Limit;
use sagittal_files::jflap::{self, Change, Obstacle};
use sagittal_files::own;
use sagittal_formats::{Value, table};
use sagittal_scene::geometry::Point;
use sagittal_scene::protocol::Format;
use sagittal_scene::{Attention, Document, Lang, Problem, Settings, Step, Text, say};

use crate::input::mistake;
use crate::session::problem;
use crate::wording::{cited, list};
use crate::{Session, refusal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileFormat {
    /// The whole document.
    Own,
    /// The result in view, for JFLAP 7.
    Jflap,
    /// The transition table of the result in view.
    Csv,
}

/// The contents of the file.
pub fn save(session: &mut Session, document: &Document, lang: Lang, format: FileFormat) -> Result<String, Problem> {
    if format == FileFormat::Own {
        return save_named(session, document, None, lang);
    }
    let (value, positions) = result(session, document, lang)?;
    match (format, &value) {
        (FileFormat::Jflap, _) => {
            let notes: Vec<_> = changes(&value, lang).iter().map(Text::to_string).collect();
            jflap::write(&value, &positions, &notes).map_err(|why| obstacle(&why, lang))
        }
        // Without a byte-order mark, Excel takes a CSV file for a legacy code page.
        (_, Value::Automaton(automaton)) => {
            table::write(automaton).map(|table| format!("\u{feff}{table}")).map_err(|limit| refusal::limit(limit, lang))
        }
        _ => {
            Err(say!(lang, "Only an automaton has a transition table.", "Seul un automate a une table de transitions."))
        }
    }
    .map_err(problem)
}

/// Our own file, with a name. An input that cannot be read is saved all the same.
pub(super) fn save_named(
    session: &mut Session,
    document: &Document,
    name: Option<&str>,
    lang: Lang,
) -> Result<String, Problem> {
    let file = own::write(&document.recording(&session.reading(document, lang).unwrap_or_default()), name);
    Limit::InputSize.check(file.len()).map(|()| file).map_err(|_| {
        problem(say!(
            lang,
            "The file would pass the limit of 2 MB, and could not be opened again.",
            "Le fichier dépasserait la limite de 2 Mo, et ne pourrait pas être rouvert."
        ))
    })
}

/// What [`save`] has to change to suit the format, though the language stays the same.
pub fn caveats(session: &mut Session, document: &Document, lang: Lang, format: FileFormat) -> Vec<Text> {
    let value = (format == FileFormat::Jflap).then(|| result(session, document, lang).ok()).flatten();
    value.map_or(Vec::new(), |(value, _)| changes(&value, lang))
}

/// The result in view, and where its states are drawn.
fn result(session: &mut Session, document: &Document, lang: Lang) -> Result<(Value, Vec<(String, Point)>), Problem> {
    let source = session.export(document, lang, Format::Source)?;
    let mut finished = document.clone();
    finished.step = Step::Last;
    let stage = session.view(&finished, &Attention::default(), &|_| ()).stage;
    let Some(stage) = stage.filter(|stage| stage.at == 0 || stage.reusable) else {
        return Err(problem(say!(
            lang,
            "This result is an answer. Only an automaton, an expression or a grammar can be saved so.",
            "Ce résultat est une réponse. Seuls un automate, une expression ou une grammaire s’enregistrent ainsi."
        )));
    };
    let input = sagittal_formats::read(&source, &Settings::new())
        .map_err(|error| problem(mistake::cause(&error, &source, lang)))?;
    let drawn = stage.scene.diagrams().next_back().filter(|diagram| !diagram.figure.is_empty());
    let states = drawn.into_iter().flat_map(|diagram| &diagram.states).filter(|state| !state.merged);
    Ok((input.value, states.map(|state| (state.name.clone(), state.shape.center)).collect()))
}

fn changes(value: &Value, lang: Lang) -> Vec<Text> {
    let said = |change| match change {
        Change::NewStart(name) => Some(say!(
            lang,
            "JFLAP allows one initial state, so {name} was added, with an ε-move to each.",
            "JFLAP n’admet qu’un état initial : {name} a été ajouté, avec une ε-transition vers chacun.",
            name = cited(&name, lang)
        )),
        Change::UnusedLetters(letters) => Some(say!(
            lang,
            "JFLAP stores no alphabet, so letters that nothing reads are left out: {letters}.",
            "JFLAP n’enregistre pas l’alphabet ; les lettres inutilisées sont omises : {letters}.",
            letters = list(letters.into_iter().map(Text::letter), lang)
        )),
        Change::Capitals(pairs) => Some(say!(
            lang,
            "In JFLAP a non-terminal is one capital: {pairs}.",
            "Dans JFLAP, un non-terminal est une seule majuscule : {pairs}.",
            pairs = Text::join(pairs.iter().map(|(name, capital)| Text::math(format!("{capital} = {name}"))), ", ")
        )),
        _ => None,
    };
    jflap::changes(value).into_iter().filter_map(said).collect()
}

fn obstacle(obstacle: &Obstacle, lang: Lang) -> Text {
    match obstacle {
        Obstacle::Limit(limit) => refusal::limit(*limit, lang),
        Obstacle::LongLetter(name) => say!(
            lang,
            "JFLAP would read the letter {name} as a word. Rename it with one character.",
            "JFLAP lirait la lettre {name} comme un mot. Renommez-la d’un seul caractère.",
            name = cited(name, lang)
        ),
        Obstacle::Reserved(name) => say!(
            lang,
            "In JFLAP, {name} cannot be a letter here. Rename it.",
            "Dans JFLAP, {name} ne peut pas être une lettre ici. Renommez-la.",
            name = cited(name, lang)
        ),
        Obstacle::Extended => say!(
            lang,
            "JFLAP’s expressions have no ∩ and no ¬. Save an automaton for this one.",
            "Les expressions de JFLAP n’ont ni ∩ ni ¬. Enregistrez plutôt un automate."
        ),
        Obstacle::EmptySet => say!(
            lang,
            "JFLAP cannot write the empty language this way. Save an automaton for it.",
            "JFLAP ne peut pas écrire ainsi le langage vide. Enregistrez plutôt un automate."
        ),
        Obstacle::TooManyNonTerminals => say!(
            lang,
            "JFLAP allows at most 26 non-terminals, one for each capital.",
            "JFLAP admet au plus 26 non-terminaux, un par majuscule."
        ),
        _ => say!(lang, "JFLAP has no file for this.", "JFLAP n’a pas de format pour cela."),
    }
}
