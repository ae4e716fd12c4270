//! How a grammar was read, and what is wrong with one, in words.

use sagittal_core::grammar::{Grammar, Symbol};
use sagittal_formats::grammar::{GrammarFault, GrammarNote};
use sagittal_formats::reading::{ALTERNATIVES, BAR, CHARACTERS, COMPACT, SUM, SYMBOLS, WORDS};
use sagittal_lesson_kit::wording::{self, cited, nonterminal};
use sagittal_scene::{Lang, Text, say};

use super::other_reading::ReadingSettings;

/// The summary lists this many terminals, and as many non-terminals.
const MOST_SYMBOLS: usize = 12;

pub(super) fn summary(grammar: &Grammar, lang: Lang) -> Text {
    let alphabet = grammar.alphabet();
    say!(
        lang,
        "Read as a grammar with axiom {axiom}, non-terminals {variables} and terminals {terminals}.",
        "Lu comme une grammaire d’axiome {axiom}, de non-terminaux {variables} et de terminaux {terminals}.",
        axiom = nonterminal(grammar.name(Symbol::Variable(grammar.start()))),
        variables = wording::set(grammar.names().iter().map(|name| nonterminal(name)), MOST_SYMBOLS),
        terminals = wording::set(alphabet.letters().map(|letter| wording::letter(alphabet, letter)), MOST_SYMBOLS)
    )
}

pub(super) fn remark(note: &GrammarNote, settings: ReadingSettings, lang: Lang) -> Text {
    let list = |names: &[String]| wording::list(names.iter().map(|name| nonterminal(name)), lang);
    match note {
        GrammarNote::WholeWord(word) => settings.offer(
            say!(lang, "{word} is one terminal.", "{word} est un seul terminal.", word = cited(word, lang)),
            say!(lang, "Read a symbol per character", "Lire un symbole par caractère"),
            SYMBOLS,
            COMPACT,
        ),
        GrammarNote::SplitWord(word) => settings.offer(
            say!(lang, "{word} is several symbols.", "{word} compte plusieurs symboles.", word = cited(word, lang)),
            say!(lang, "Read whole words", "Lire des mots entiers"),
            SYMBOLS,
            WORDS,
        ),
        GrammarNote::CapitalRun(run) => settings.offer(
            say!(
                lang,
                "{run} is one terminal, as one of its capitals has no rule.",
                "{run} est un seul terminal, car l’une de ses majuscules n’a pas de règle.",
                run = cited(run, lang)
            ),
            say!(lang, "Read each capital as a non-terminal", "Lire un non-terminal par majuscule"),
            SYMBOLS,
            CHARACTERS,
        ),
        GrammarNote::PlusParts => settings.offer(
            say!(lang, "Here + parts alternatives and 1 is ε.", "Ici, + sépare les alternatives et 1 est ε."),
            say!(lang, "Read them as terminals", "Lire des terminaux"),
            ALTERNATIVES,
            BAR,
        ),
        GrammarNote::PlusIsTerminal => settings.offer(
            say!(lang, "Here + is a terminal.", "Ici, + est un terminal."),
            say!(lang, "Read it as “or”", "Lire « ou »"),
            ALTERNATIVES,
            SUM,
        ),
        GrammarNote::Comment => say!(
            lang,
            "Between spaces, # begins a comment. For a terminal, write \"#\".",
            "Entre deux espaces, # ouvre un commentaire. Pour un terminal, écrivez \"#\"."
        ),
        GrammarNote::RepeatedRule => {
            say!(
                lang,
                "A rule is written twice; it counts once.",
                "Une règle est écrite deux fois ; elle compte pour une."
            )
        }
        GrammarNote::Renamed(name) => say!(
            lang,
            "A non-terminal had the name of a terminal; it is now {name}.",
            "Un non-terminal portait le nom d’un terminal ; il devient {name}.",
            name = nonterminal(name)
        ),
        GrammarNote::CapitalTerminal(name) => say!(
            lang,
            "{name} has no rule, so it is read as a terminal. Is a rule missing?",
            "{name} n’a pas de règle : il est lu comme un terminal. Manque-t-il une règle ?",
            name = cited(name, lang)
        ),
        GrammarNote::NoRule(names) => {
            say!(lang, "No rule rewrites {names}.", "Aucune règle ne réécrit {names}.", names = list(names))
        }
        GrammarNote::Unproductive(names) => say!(
            lang,
            "No word of terminals derives from {names} (unproductive).",
            "Aucun mot terminal ne dérive de {names} (improductif).",
            names = list(names)
        ),
        GrammarNote::Unreachable(names) => say!(
            lang,
            "The axiom never leads to {names} (unreachable).",
            "L’axiome ne mène jamais à {names} (inaccessible).",
            names = list(names)
        ),
        _ => unreachable!("every note is listed above"),
    }
}

/// Says what is wrong with a grammar. `what` quotes the text at fault.
pub(super) fn mistake(fault: &GrammarFault, what: Text, lang: Lang) -> Text {
    match fault {
        GrammarFault::NoLeftSide => {
            say!(lang, "A left side is missing before {what}.", "Il manque un membre gauche avant {what}.", what)
        }
        GrammarFault::NoVariable => say!(
            lang,
            "The left side {what} has no non-terminal. Write a capital, or a name in brackets: <name>.",
            "Le membre gauche {what} n’a pas de non-terminal. Écrivez une majuscule, ou un nom entre chevrons : <nom>.",
            what
        ),
        GrammarFault::Axiom => say!(
            lang,
            "The axiom must be one of the grammar’s non-terminals, which {what} is not.",
            "L’axiome doit être l’un des non-terminaux de la grammaire, ce que {what} n’est pas.",
            what
        ),
        GrammarFault::NotARule => say!(
            lang,
            "{what} is not a rule. Write S -> aSb | ε.",
            "{what} n’est pas une règle. Écrivez S -> aSb | ε.",
            what
        ),
        _ => unreachable!("every fault is listed above"),
    }
}
