//! How the input was read, in words.

use sagittal_core::automaton::{Automaton, missing_transitions};
use sagittal_core::regex::System;
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_formats::reading::{AUTOMATON, CONSTANTS, DIGITS, EXPRESSION, KIND, LETTERS, PLUS, REPEAT, UNION};
use sagittal_formats::{Input, Note, Value};
use sagittal_lesson_kit::wording::{self, LONGEST_NAME, STATE, cited};
use sagittal_scene::{Lang, Reading, Text, say};

use super::grammar;
use super::other_reading::ReadingSettings;

/// The structure of an expression is shown up to this many letters.
const LONGEST_STRUCTURE: usize = 60;

/// Describes a reading. `prefix` goes before the keys of the settings that would change it.
pub(crate) fn describe(input: &Input, prefix: &str, lang: Lang) -> Reading {
    let settings = ReadingSettings { prefix };
    let mut reading = Reading::default();
    match &input.value {
        Value::Expression(expression) => {
            reading.summary = say!(
                lang,
                "Read as an expression over {alphabet}:",
                "Lu comme une expression sur {alphabet} :",
                alphabet = wording::alphabet(expression.alphabet())
            );
            let writer = Writer::new(expression.alphabet(), input.notation, Purpose::Structure);
            reading.structure = writer.up_to(LONGEST_STRUCTURE).node(expression.root()).text;
        }
        Value::Automaton(automaton) => {
            reading.summary = match &input.system {
                Some(system) => equations_summary(system, lang),
                None => automaton_summary(automaton, lang),
            };
            reading.is_drawable = true;
        }
        Value::Grammar(grammar) => reading.summary = grammar::summary(grammar, lang),
        _ => unreachable!("every kind of value is listed above"),
    }
    reading.notes = input.notes.iter().map(|note| remark(note, settings, lang)).collect();
    for (setting, value) in &input.detected {
        reading.detected.insert(settings.key(setting), value.clone());
    }
    reading
}

fn equations_summary(system: &System, lang: Lang) -> Text {
    let names = system.equations().iter().map(|(name, _)| Text::name(wording::clipped(name, LONGEST_NAME)));
    say!(
        lang,
        "Read as a system of equations over {alphabet}, in {unknowns}. Its language is the value of the first unknown.",
        "Lu comme un système d’équations sur {alphabet}, en {unknowns}. Son langage est la valeur de la première inconnue.",
        alphabet = wording::alphabet(system.alphabet()),
        unknowns = wording::list(names, lang)
    )
}

fn automaton_summary(automaton: &Automaton, lang: Lang) -> Text {
    let nature = if automaton.nondeterminism().is_some() {
        lang.pick("not deterministic", "non déterministe")
    } else if missing_transitions(automaton).next().is_some() {
        lang.pick("deterministic but not complete", "déterministe mais incomplet")
    } else {
        lang.pick("deterministic and complete", "déterministe et complet")
    };
    say!(
        lang,
        "Read as an automaton over {alphabet}: {states}, {nature}.",
        "Lu comme un automate sur {alphabet} : {states}, {nature}.",
        alphabet = wording::alphabet(automaton.alphabet()),
        states = wording::count(automaton.state_count(), STATE, lang),
        nature
    )
}

fn remark(note: &Note, settings: ReadingSettings, lang: Lang) -> Text {
    match note {
        Note::Grammar(note) => grammar::remark(note, settings, lang),
        Note::PlusIsUnion => settings.offer(
            say!(lang, "Here + means union.", "Ici, + désigne l’union."),
            say!(lang, "Read it as “one or more”", "Le lire comme « une fois ou plus »"),
            PLUS,
            REPEAT,
        ),
        Note::PlusIsRepeat => settings.offer(
            say!(lang, "Here + means “one or more”.", "Ici, + signifie « une fois ou plus »."),
            say!(lang, "Read it as union", "Le lire comme une union"),
            PLUS,
            UNION,
        ),
        Note::DigitsAreLetters => settings.offer(
            say!(lang, "Here 0 and 1 are letters.", "Ici, 0 et 1 sont des lettres."),
            say!(lang, "Read them as ∅ and ε", "Les lire comme ∅ et ε"),
            DIGITS,
            CONSTANTS,
        ),
        Note::DigitsAreConstants => settings.offer(
            say!(
                lang,
                "Here 1 is the empty word and 0 the empty language.",
                "Ici, 1 désigne le mot vide et 0 le langage vide."
            ),
            say!(lang, "Read them as letters", "Les lire comme des lettres"),
            DIGITS,
            LETTERS,
        ),
        Note::CouldBeAutomaton => settings.offer(
            say!(lang, "Spaces are ignored.", "Les espaces sont ignorées."),
            say!(lang, "Read it as an automaton", "Lire comme un automate"),
            KIND,
            AUTOMATON,
        ),
        Note::CouldBeExpression => settings.offer(
            say!(lang, "Each line is a transition.", "Chaque ligne est une transition."),
            say!(lang, "Read it as an expression", "Lire comme une expression"),
            KIND,
            EXPRESSION,
        ),
        Note::NoInitialState => {
            say!(
                lang,
                "No state is initial, so no word is accepted.",
                "Aucun état n’est initial : aucun mot n’est accepté."
            )
        }
        Note::NoFinalState => {
            say!(
                lang,
                "No state is final, so no word is accepted.",
                "Aucun état n’est final : aucun mot n’est accepté."
            )
        }
        Note::UndeclaredState(name) => say!(
            lang,
            "The state {name} is not in the list of states; it was added.",
            "L’état {name} ne figure pas dans la liste des états ; il a été ajouté.",
            name = cited(name, lang)
        ),
        Note::UndeclaredLetter(name) => say!(
            lang,
            "The letter {name} is not in the alphabet; it was added.",
            "La lettre {name} ne figure pas dans l’alphabet ; elle a été ajoutée.",
            name = cited(name, lang)
        ),
        Note::IsolatedState(name) => say!(
            lang,
            "No transition enters or leaves the state {name}. Is it misspelt?",
            "Aucune transition n’arrive à l’état {name} ni n’en part. Est-ce une faute de frappe ?",
            name = cited(name, lang)
        ),
        Note::SkippedLine(line) => say!(
            lang,
            "The line {line} was ignored, since it is not part of the table.",
            "La ligne {line} a été ignorée, car elle ne fait pas partie de la table.",
            line = cited(line, lang)
        ),
        Note::SkippedColumn(name) => say!(
            lang,
            "The column {name} was ignored. If it is for a letter, put its heading in quotes.",
            "La colonne {name} a été ignorée. Si c’est celle d’une lettre, mettez son en-tête entre guillemets.",
            name = cited(name, lang)
        ),
        Note::StateWithoutRow(name) => say!(
            lang,
            "The state {name} has no row, so it was added with no transition of its own. Is it misspelt?",
            "L’état {name} n’a pas de ligne : il a été ajouté, sans transition sortante. Est-ce une faute de frappe ?",
            name = cited(name, lang)
        ),
        Note::Latex => say!(
            lang,
            "This text was read as LaTeX, so $ and \\{ are not letters. To use one as a letter, write it in quotes: \"$\".",
            "Ce texte a été lu comme du LaTeX : $ et \\{ ne sont donc pas des lettres. Pour en faire une lettre, écrivez-la entre guillemets : \"$\"."
        ),
        Note::Subscript(name) => say!(
            lang,
            "{name} is one letter, with a subscript. For the letter _, write \\_.",
            "{name} est une seule lettre, avec un indice. Pour la lettre _, écrivez \\_.",
            name = cited(name, lang)
        ),
        Note::LongLetter(name) => say!(
            lang,
            "{name} is read as one letter. For several letters on one transition, write a,b.",
            "{name} est lu comme une seule lettre. Pour plusieurs lettres sur une même transition, écrivez a,b.",
            name = cited(name, lang)
        ),
        _ => unreachable!("every note is listed above"),
    }
}
