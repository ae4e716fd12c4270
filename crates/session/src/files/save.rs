//! Writes the document, or its result in view, as a file that can be opened again.

use sagittal_core::Limit;
use sagittal_core::automaton::Automaton;
use sagittal_files::jflap::{self, Change, Obstacle};
use sagittal_formats::{Value, table};
use sagittal_lesson_kit::wording::{cited, list};
use sagittal_lesson_kit::{Medium, Outcome, limit_message};
use sagittal_scene::geometry::Point;
use sagittal_scene::{Document, Lang, Text, say};

use crate::input::editing::positions;
use crate::workspace::Workspace;

/// Writes a document, whose reading must be recorded in it, as a file of our own.
pub(crate) fn own(document: &Document, lang: Lang) -> Result<String, Text> {
    let file = sagittal_files::own::write(document, None);
    if Limit::InputSize.check(file.len()).is_err() {
        return Err(say!(
            lang,
            "The file would exceed the limit of 2 MB, and could not be opened again.",
            "Le fichier dépasserait la limite de 2 Mo, et ne pourrait pas être rouvert."
        ));
    }
    Ok(file)
}

pub(crate) fn csv(workspace: &Workspace, document: &Document, lang: Lang) -> Result<String, Text> {
    let Value::Automaton(automaton) = result(workspace, document, lang)? else {
        return Err(say!(
            lang,
            "A CSV file holds a transition table, and this result is not an automaton.",
            "Un fichier CSV contient une table de transitions, or ce résultat n’est pas un automate."
        ));
    };
    let table = table::write(&automaton).map_err(|limit| limit_message(limit, lang))?;
    // Without a byte-order mark, Excel takes a CSV file for a legacy code page.
    Ok(format!("\u{feff}{table}"))
}

pub(crate) fn jflap(workspace: &Workspace, document: &Document, lang: Lang) -> Result<String, Text> {
    let value = result(workspace, document, lang)?;
    let notes: Vec<_> = describe_changes(&value, lang).iter().map(Text::to_string).collect();
    jflap::write(&value, &final_positions(workspace, document), &notes)
        .map_err(|obstacle| describe_obstacle(&obstacle, lang))
}

pub(crate) fn jflap_caveats(workspace: &Workspace, document: &Document, lang: Lang) -> Result<Vec<Text>, Text> {
    Ok(describe_changes(&result(workspace, document, lang)?, lang))
}

/// Returns the result in view, if it is a value that a file can hold.
fn result(workspace: &Workspace, document: &Document, lang: Lang) -> Result<Value, Text> {
    match workspace.lesson(document).outcome() {
        Outcome::Automaton(figure) => Ok(Value::Automaton(Automaton::clone(&figure))),
        Outcome::Expression(expression) => Ok(Value::Expression(expression)),
        Outcome::Grammar(grammar) => Ok(Value::Grammar(grammar)),
        Outcome::Answer(_) => Err(say!(
            lang,
            "This operation gives no automaton, expression or grammar to save in this format. Export its solution as text instead.",
            "Cette opération ne donne ni automate, ni expression, ni grammaire à enregistrer dans ce format. Exportez plutôt son corrigé en texte."
        )),
    }
}

/// Returns where the last step draws the result's states, or nothing if it does not draw it whole.
fn final_positions(workspace: &Workspace, document: &Document) -> Vec<(String, Point)> {
    let last_step = workspace.lesson(document).steps() - 1;
    let scene = workspace.plain_scene(document, last_step, Medium::Image, Lang::default());
    match scene.diagrams().next_back() {
        Some(diagram) if !diagram.figure.is_empty() => positions(diagram),
        _ => Vec::new(),
    }
}

fn describe_changes(value: &Value, lang: Lang) -> Vec<Text> {
    jflap::changes(value).into_iter().map(|change| describe_change(change, lang)).collect()
}

fn describe_change(change: Change, lang: Lang) -> Text {
    match change {
        Change::NewStart(name) => say!(
            lang,
            "JFLAP allows only one initial state, so {name} was added, with an ε-transition to each of the old ones.",
            "JFLAP n’admet qu’un état initial : {name} a été ajouté, avec une ε-transition vers chacun des anciens.",
            name = cited(&name, lang)
        ),
        Change::UnusedLetters(letters) => say!(
            lang,
            "JFLAP does not store the alphabet, so the unused letters are left out: {letters}.",
            "JFLAP n’enregistre pas l’alphabet ; les lettres inutilisées sont donc omises : {letters}.",
            letters = list(letters.into_iter().map(Text::letter), lang)
        ),
        Change::Capitals(pairs) => say!(
            lang,
            "In JFLAP a non-terminal is a single capital, so these names are used: {pairs}.",
            "Dans JFLAP, un non-terminal s’écrit d’une seule majuscule, d’où ces noms : {pairs}.",
            pairs = Text::join(pairs.iter().map(|(name, capital)| Text::math(format!("{capital} = {name}"))), ", ")
        ),
        _ => unreachable!("every change is listed above"),
    }
}

fn describe_obstacle(obstacle: &Obstacle, lang: Lang) -> Text {
    match obstacle {
        Obstacle::Limit(limit) => limit_message(*limit, lang),
        Obstacle::LongLetter(name) => say!(
            lang,
            "JFLAP would read the letter {name} as a word. Give it a name of one character.",
            "JFLAP lirait la lettre {name} comme un mot. Donnez-lui un nom d’un seul caractère.",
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
            "JFLAP’s expressions have neither ∩ nor ¬. Build an automaton, and save that instead.",
            "Les expressions de JFLAP n’ont ni ∩ ni ¬. Construisez un automate, et enregistrez-le à la place."
        ),
        Obstacle::EmptySet => say!(
            lang,
            "JFLAP has no way to write the empty language in this form. Build an automaton, and save that instead.",
            "JFLAP ne sait pas écrire le langage vide sous cette forme. Construisez un automate, et enregistrez-le à la place."
        ),
        Obstacle::TooManyNonTerminals => say!(
            lang,
            "JFLAP allows at most 26 non-terminals, one for each capital.",
            "JFLAP admet au plus 26 non-terminaux, un par majuscule."
        ),
        Obstacle::Kind => say!(
            lang,
            "JFLAP has no format for this kind of result.",
            "JFLAP n’a pas de format pour ce type de résultat."
        ),
        _ => unreachable!("every obstacle is listed above"),
    }
}
