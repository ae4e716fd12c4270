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
        "Read as a grammar with start symbol {axiom}, non-terminals {variables} and terminals {terminals}.",
        "Lu comme une grammaire d’axiome {axiom}, avec les non-terminaux {variables} et les terminaux {terminals}.",
        axiom = nonterminal(grammar.name(Symbol::Variable(grammar.start()))),
        variables = wording::set(grammar.names().iter().map(|name| nonterminal(name)), MOST_SYMBOLS),
        terminals = wording::set(alphabet.letters().map(|letter| wording::letter(alphabet, letter)), MOST_SYMBOLS)
    )
}

pub(super) fn remark(note: &GrammarNote, settings: ReadingSettings, lang: Lang) -> Text {
    let list = |names: &[String]| wording::list(names.iter().map(|name| nonterminal(name)), lang);
    match note {
        GrammarNote::WholeWord(word) => settings.offer(
            say!(
                lang,
                "{word} is read as one terminal.",
                "{word} est lu comme un seul terminal.",
                word = cited(word, lang)
            ),
            say!(lang, "Read a symbol per character", "Lire un symbole par caractère"),
            SYMBOLS,
            COMPACT,
        ),
        GrammarNote::SplitWord(word) => settings.offer(
            say!(
                lang,
                "{word} is read as several symbols.",
                "{word} est lu comme plusieurs symboles.",
                word = cited(word, lang)
            ),
            say!(lang, "Read a symbol per word", "Lire un symbole par mot"),
            SYMBOLS,
            WORDS,
        ),
        GrammarNote::CapitalRun(run) => settings.offer(
            say!(
                lang,
                "{run} is read as one terminal, since one of its capitals has no rule.",
                "{run} est lu comme un seul terminal, car l’une de ses majuscules n’a pas de règle.",
                run = cited(run, lang)
            ),
            say!(lang, "Read each capital as a non-terminal", "Lire un non-terminal par majuscule"),
            SYMBOLS,
            CHARACTERS,
        ),
        GrammarNote::PlusParts => settings.offer(
            say!(
                lang,
                "Here + separates right sides, and 1 is the empty word.",
                "Ici, + sépare les membres droits, et 1 désigne le mot vide."
            ),
            say!(lang, "Read them as terminals", "Les lire comme des terminaux"),
            ALTERNATIVES,
            BAR,
        ),
        GrammarNote::PlusIsTerminal => settings.offer(
            say!(lang, "Here + is a terminal.", "Ici, + est un terminal."),
            say!(lang, "Read it as “or”", "Le lire comme « ou »"),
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
                "A rule is written twice; the copy was ignored.",
                "Une règle est écrite deux fois ; le doublon a été ignoré."
            )
        }
        GrammarNote::Renamed(name) => say!(
            lang,
            "A non-terminal had the name of a terminal, so it was renamed {name}.",
            "Un non-terminal portait le nom d’un terminal : il a été renommé {name}.",
            name = nonterminal(name)
        ),
        GrammarNote::CapitalTerminal(name) => say!(
            lang,
            "{name} has no rule, so it is read as a terminal. Is a rule missing?",
            "{name} n’a pas de règle : il est lu comme un terminal. Manque-t-il une règle ?",
            name = cited(name, lang)
        ),
        GrammarNote::NoRule(names) => {
            say!(lang, "There is no rule for {names}.", "Il n’y a aucune règle pour {names}.", names = list(names))
        }
        GrammarNote::Unproductive(names) => say!(
            lang,
            "No word of terminals derives from {names}.",
            "Aucun mot terminal ne dérive de {names}.",
            names = list(names)
        ),
        GrammarNote::Unreachable(names) => say!(
            lang,
            "No derivation from the start symbol reaches {names}.",
            "Aucune dérivation issue de l’axiome n’atteint {names}.",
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
            "The left side {what} has no non-terminal. Write a capital, or a name in angle brackets: <name>.",
            "Le membre gauche {what} ne contient aucun non-terminal. Écrivez une majuscule, ou un nom entre chevrons : <nom>.",
            what
        ),
        GrammarFault::Axiom => say!(
            lang,
            "{what} cannot be the start symbol, since it is not a non-terminal of the grammar.",
            "{what} ne peut pas être l’axiome, car ce n’est pas un non-terminal de la grammaire.",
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
