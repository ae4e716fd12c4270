//! Why a file was not opened, in words.

use sagittal_core::Limit;
use sagittal_files::{Error, Fault, Machine, choice};
use sagittal_lesson_kit::limit_message;
use sagittal_lesson_kit::wording::cited;
use sagittal_scene::{Lang, Text, say};

use crate::input::mistake::{on_line, unknown_value};

/// Says why, after the number of the line at fault if there is one.
pub(super) fn describe(error: &Error, lang: Lang) -> Text {
    let cause = cause(&error.fault, lang);
    match error.line {
        Some(line) => on_line(line, cause, lang),
        None => cause,
    }
}

fn cause(fault: &Fault, lang: Lang) -> Text {
    match fault {
        Fault::Empty => say!(lang, "The file is empty.", "Le fichier est vide."),
        Fault::Limit(Limit::InputSize) => {
            say!(lang, "The file exceeds the limit of 2 MB.", "Le fichier dépasse la limite de 2 Mo.")
        }
        Fault::Limit(limit) => limit_message(*limit, lang),
        Fault::TooLargeAsText => say!(
            lang,
            "Once written as text, the contents of this file would exceed the limit of 2 MB.",
            "Une fois converti en texte, le contenu de ce fichier dépasserait la limite de 2 Mo."
        ),
        Fault::Choice(key) => unknown_value(key, choice::ALL, lang),
        Fault::Encoding => say!(
            lang,
            "The file’s encoding is damaged, or changes on the way. Save it again as UTF-8.",
            "L’encodage du fichier est incorrect, ou change en cours de route. Réenregistrez-le en UTF-8."
        ),
        Fault::Foreign(format) => say!(
            lang,
            "This kind of file ({format}) cannot be opened. Save it as CSV or as UTF-8 text, or paste what it holds.",
            "Ce type de fichier ({format}) ne peut pas être ouvert. Enregistrez-le en CSV ou en texte UTF-8, ou collez son contenu.",
            format
        ),
        Fault::Malformed(format) => {
            say!(lang, "This {format} file is not well formed.", "Ce fichier {format} est mal formé.", format)
        }
        Fault::Cut(format) => say!(
            lang,
            "This {format} file is cut short: its end is missing.",
            "Ce fichier {format} est tronqué : il en manque la fin.",
            format
        ),
        Fault::Doctype => say!(
            lang,
            "This XML file has a DOCTYPE declaration, which JFLAP never writes and Sagittal does not read. Delete the declaration.",
            "Ce fichier XML contient une déclaration DOCTYPE, que JFLAP n’écrit jamais et que Sagittal ne lit pas. Supprimez-la."
        ),
        Fault::Unknown(format) => say!(
            lang,
            "This {format} file is not from JFLAP, Automatarium or Sagittal.",
            "Ce fichier {format} ne vient ni de JFLAP, ni d’Automatarium, ni de Sagittal.",
            format
        ),
        Fault::Machine(machine) => say!(
            lang,
            "This file holds {machine}. Sagittal opens only finite automata, expressions and grammars.",
            "Ce fichier contient {machine}. Sagittal n’ouvre que les automates finis, les expressions et les grammaires.",
            machine = machine_name(machine, lang)
        ),
        Fault::Missing(part) => {
            say!(
                lang,
                "{part} is missing from the file.",
                "Il manque {part} dans le fichier.",
                part = cited(part, lang)
            )
        }
        Fault::NoSuchState(id) => say!(
            lang,
            "A transition names the state {id}, which the file does not have.",
            "Une transition mentionne l’état {id}, absent du fichier.",
            id = cited(id, lang)
        ),
        Fault::SameId(id) => {
            say!(lang, "Two states have the id {id}.", "Deux états ont l’identifiant {id}.", id = cited(id, lang))
        }
        Fault::ControlCharacter => say!(
            lang,
            "A letter is an invisible control character. Delete it.",
            "Une lettre est un caractère de contrôle invisible. Supprimez-le."
        ),
        Fault::Undirected => say!(
            lang,
            "This graph is not directed. For an automaton, write “digraph” instead of “graph”.",
            "Ce graphe n’est pas orienté. Pour un automate, écrivez « digraph » au lieu de « graph »."
        ),
        Fault::NoVariable => say!(
            lang,
            "This rule has no non-terminal on its left side.",
            "Cette règle n’a pas de non-terminal dans son membre gauche."
        ),
        Fault::Newer(version) => say!(
            lang,
            "This file is in version {version} of the format, from a newer Sagittal. Reload the page, or update the program.",
            "Ce fichier est au format {version}, celui d’une version plus récente de Sagittal. Rechargez la page, ou mettez le programme à jour.",
            version = version.to_string()
        ),
        Fault::NotText => say!(lang, "This is not a text file.", "Ce n’est pas un fichier texte."),
        _ => unreachable!("every fault is listed above"),
    }
}

fn machine_name(machine: &Machine, lang: Lang) -> Text {
    match machine {
        Machine::Pushdown => say!(lang, "a pushdown automaton", "un automate à pile"),
        Machine::Turing => say!(lang, "a Turing machine", "une machine de Turing"),
        Machine::Mealy => say!(lang, "a Mealy machine", "une machine de Mealy"),
        Machine::Moore => say!(lang, "a Moore machine", "une machine de Moore"),
        Machine::LSystem => say!(lang, "an L-system", "un L-système"),
        Machine::PumpingLemma => say!(lang, "a pumping-lemma game", "un jeu sur le lemme de l’étoile"),
        Machine::Other(kind) => {
            say!(lang, "something of type {kind}", "un objet de type {kind}", kind = cited(kind, lang))
        }
        _ => unreachable!("every machine is listed above"),
    }
}
