//! What a lesson works on, in few enough words for the heading of a slide.

use sagittal_formats::expression::{Notation, Purpose, Writer};
use sagittal_lesson_kit::wording::{self, Noun, RULE, STATE};
use sagittal_lesson_kit::{Catalogue, FormKind, Outcome};
use sagittal_scene::{Lang, Phrase, Placement, Style, Text, say};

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
    let link = &links[index];
    let named = if lang == Lang::Fr { &link.named_arguments.french } else { &link.named_arguments.english };
    let arguments = named.get_or_init(|| name_arguments(workspace.chain.catalogue, link, lang));
    brief(&operand.lesson.outcome(), workspace.input.notation, lang) + arguments.clone()
}

/// Returns what follows the operand's name.
fn name_arguments(catalogue: &Catalogue, link: &Link, lang: Lang) -> Text {
    let mut subject = Text::default();
    for argument in link.operation.iter().flat_map(|operation| operation.arguments) {
        let Some(form) = &argument.form else { continue };
        let typed = link.arguments.get(argument.key).map_or("", String::as_str);
        match form.kind {
            FormKind::Line => {
                let label = form.label.of(lang);
                subject = say!(
                    lang,
                    "{subject}  –  {label}: {line}",
                    "{subject}  –  {label} : {line}",
                    subject,
                    label,
                    line = line(typed)
                );
            }
            FormKind::Input => {
                if let Ok(input) = (catalogue.read)(typed, &argument.reading_settings(&link.arguments)) {
                    let second = brief(&Outcome::of_input(&input, Placement::default()), input.notation, lang);
                    subject = say!(lang, "{subject}  and  {second}", "{subject}  et  {second}", subject, second);
                }
            }
            // The stage is made of these lines, so the heading need not repeat them.
            FormKind::Lines => {}
        }
    }
    subject
}

/// Writes an argument of one line. Unless it is a plain word, it is quoted as it was typed: it may be a morphism.
fn line(typed: &str) -> Text {
    let line = wording::clipped(typed.trim(), LONGEST_ARGUMENT);
    if line.is_empty() {
        Text::math("ε")
    } else if line.chars().all(char::is_alphanumeric) {
        Text::letter(line)
    } else {
        Text::styled(line, Style::Code)
    }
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
        Outcome::Grammar(grammar) => {
            let rules = wording::count(grammar.rules().len(), RULE, lang);
            say!(lang, "grammar with {rules}", "grammaire à {rules}", rules)
        }
        Outcome::Answer(_) => unreachable!("no operation applies to an answer"),
    }
}
