//! What a lesson works on, in few enough words for the heading of a slide.

use sagittal_core::grammar::Symbol;
use sagittal_formats::expression::{Notation, Purpose, Writer};
use sagittal_lesson_kit::wording::{self, Noun, RULE, STATE};
use sagittal_lesson_kit::{Catalogue, FormKind, Outcome};
use sagittal_scene::{Lang, Phrase, Placement, Settings, Style, Text, say};

use crate::chain::Link;
use crate::workspace::Workspace;

/// An expression is written up to this many letters.
const MOST_LETTERS: usize = 24;
/// A word, or another argument of one line, is written up to this many characters.
const LONGEST_ARGUMENT: usize = 28;

const EQUATION: Noun = Noun { singular: Phrase("equation", "équation"), plural: Phrase("equations", "équations") };

/// Names the operand and the arguments of the link at `index`.
///
/// A conversion keeps the language, so the operand is named as it was before any: as the user gave it or made it.
pub(crate) fn of_link(workspace: &Workspace, index: usize, lang: Lang) -> Text {
    let links = workspace.chain.links();
    let operand = links[..index].iter().rfind(|link| !link.is_inserted).unwrap_or(&links[0]);
    let mut subject = brief(&operand.lesson.outcome(), workspace.input.notation, lang);
    for argument in arguments(workspace.chain.catalogue, &links[index], lang) {
        subject += "  ·  ";
        subject += argument;
    }
    subject
}

/// Names the arguments that are typed. A list of words is left out, since the stage is made of it.
fn arguments(catalogue: &Catalogue, link: &Link, lang: Lang) -> Vec<Text> {
    let mut named = Vec::new();
    let Some(operation) = link.operation else { return named };
    for argument in operation.arguments {
        let Some(form) = &argument.form else { continue };
        let typed = link.arguments.get(argument.key).map_or("", |typed| typed.trim());
        match form.kind {
            FormKind::Line => named.push(line(form.label.of(lang), typed, lang)),
            FormKind::Input => {
                named.extend(second_input(catalogue, typed, &argument.reading_settings(&link.arguments), lang))
            }
            FormKind::Lines => {}
        }
    }
    named
}

fn line(label: &str, typed: &str, lang: Lang) -> Text {
    let value = if typed.is_empty() { "ε".to_owned() } else { wording::clipped(typed, LONGEST_ARGUMENT) };
    // The line may be a word, a string of symbols or a morphism, so it is quoted as it was typed.
    let value = Text::styled(value, Style::Code);
    say!(lang, "{label}: {value}", "{label} : {value}", label, value)
}

fn second_input(catalogue: &Catalogue, typed: &str, settings: &Settings, lang: Lang) -> Option<Text> {
    let input = (catalogue.read)(typed, settings).ok()?;
    Some(brief(&Outcome::of_input(&input, Placement::default()), input.notation, lang))
}

fn brief(value: &Outcome, notation: Notation, lang: Lang) -> Text {
    let alphabet = wording::alphabet(&value.alphabet());
    match value {
        Outcome::Expression(expression) => {
            let writer = Writer::new(expression.alphabet(), notation, Purpose::Worksheet);
            writer.up_to(MOST_LETTERS).node(expression.root()).text
        }
        Outcome::Automaton(figure) => match figure.system() {
            Some(system) => {
                let equations = wording::count(system.equations().len(), EQUATION, lang);
                say!(lang, "{equations} over {alphabet}", "{equations} sur {alphabet}", equations, alphabet)
            }
            None => say!(
                lang,
                "automaton with {states} over {alphabet}",
                "automate à {states} sur {alphabet}",
                states = wording::count(figure.state_count(), STATE, lang),
                alphabet
            ),
        },
        Outcome::Grammar(grammar) => say!(
            lang,
            "grammar with {rules}, start symbol {start}",
            "grammaire à {rules}, d’axiome {start}",
            rules = wording::count(grammar.rules().len(), RULE, lang),
            start = wording::nonterminal(grammar.name(Symbol::Variable(grammar.start())))
        ),
        Outcome::Answer(_) => unreachable!("no operation applies to an answer"),
    }
}
