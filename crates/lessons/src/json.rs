//! A result for programs to read.

use std::collections::BTreeMap;

use sagittal_core::automaton::{Automaton, Moore};
use sagittal_core::grammar::{Class, Ll1, Member, Rounds, Symbol};
use sagittal_core::{Limit, StateId};
use sagittal_formats::expression::{Notation, Purpose, Writer};
use sagittal_scene::Lang;
use serde::Serialize;

use crate::answer::{Answer, Word};
use crate::grammars::{classify, end_marker};
use crate::lesson::{Lesson, Outcome};

/// Every round lists every state, so their product must be bounded.
const MOST_NAMES_IN_ROUNDS: usize = 10_000_000;

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Json<'a> {
    Automaton {
        alphabet: &'a [String],
        states: &'a [String],
        initial: Vec<&'a str>,
        r#final: Vec<&'a str>,
        transitions: Vec<[&'a str; 3]>,
        #[serde(skip_serializing_if = "Option::is_none")]
        rounds: Option<Option<Vec<Vec<Vec<&'a str>>>>>,
    },
    Regex {
        alphabet: &'a [String],
        text: String,
    },
    Grammar {
        start: &'a str,
        terminals: &'a [String],
        nonterminals: &'a [String],
        rules: Vec<[Vec<&'a str>; 2]>,
    },
    Class {
        class: &'a str,
        only_noncontracting: bool,
    },
    Ll1 {
        first: BTreeMap<&'a str, Vec<&'a str>>,
        follow: BTreeMap<&'a str, Vec<&'a str>>,
        end: &'a str,
        directors: Vec<Vec<&'a str>>,
        conflicts: Vec<[&'a str; 2]>,
    },
    First {
        first: &'a [String],
    },
    Verdict {
        holds: Option<bool>,
        witness: Option<&'a Word>,
    },
    Words {
        words: &'a [Word],
        all: bool,
    },
    Tests {
        holds: bool,
        results: &'a [(Word, bool)],
    },
    Program {
        language: &'a str,
        text: &'a str,
    },
}

pub(crate) fn write(lesson: &dyn Lesson) -> Result<String, Limit> {
    let outcome = lesson.outcome();
    let end = match &outcome {
        Outcome::Answer(answer) if let Answer::Sets(table) = answer.as_ref() => end_marker(table.grammar().alphabet()),
        _ => String::new(),
    };
    let json = match &outcome {
        Outcome::Automaton(figure) => automaton(figure, lesson.rounds()),
        Outcome::Grammar(grammar) => {
            let side = |side: &[Symbol]| side.iter().map(|&symbol| grammar.name(symbol)).collect();
            Json::Grammar {
                start: grammar.name(Symbol::Variable(grammar.start())),
                terminals: grammar.alphabet().names(),
                nonterminals: grammar.names(),
                rules: grammar.rules().iter().map(|rule| [side(&rule.left), side(&rule.right)]).collect(),
            }
        }
        Outcome::Answer(answer) => match answer.as_ref() {
            Answer::Verdict { holds, witness } => Json::Verdict { holds: *holds, witness: witness.as_ref() },
            Answer::Words { words, is_whole } => Json::Words { words, all: *is_whole },
            Answer::Tests { results, holds } => Json::Tests { holds: *holds, results },
            Answer::Class(class) => Json::Class {
                class: if *class == Class::NonContracting { "unrestricted" } else { classify::name(*class, Lang::En) },
                only_noncontracting: *class == Class::NonContracting,
            },
            Answer::Sets(table) => sets(table, &end),
            Answer::First(first) => Json::First { first },
            Answer::Program { language, text } => Json::Program { language, text },
        },
        Outcome::Expression(expression) => {
            Limit::ExpressionLength.check(expression.root().expanded_length())?;
            let writer = Writer::new(expression.alphabet(), Notation::default(), Purpose::Strict);
            Json::Regex {
                alphabet: expression.alphabet().names(),
                text: writer.node(expression.root()).text.to_string(),
            }
        }
    };
    Ok(serde_json::to_string(&json).expect("lists of strings always serialise") + "\n")
}

fn sets<'a>(table: &'a Ll1, end: &'a str) -> Json<'a> {
    let grammar = table.grammar();
    let name = |member: Member, none| member.map_or(none, |letter| grammar.alphabet().name(letter));
    let names = |members: Vec<Member>, none| members.into_iter().map(|member| name(member, none)).collect();
    let by_variable = |rounds: &Rounds, none| {
        let rows = grammar.names().iter().enumerate();
        rows.map(|(row, variable)| (variable.as_str(), names(rounds.set(row, usize::MAX), none))).collect()
    };
    let conflicts = table.conflicts().iter();
    Json::Ll1 {
        first: by_variable(table.first().rounds(), ""),
        follow: by_variable(table.follow().rounds(), end),
        end,
        directors: (0..grammar.rules().len()).map(|rule| names(table.directors(rule), end)).collect(),
        conflicts: conflicts.map(|it| [grammar.name(Symbol::Variable(it.variable)), name(it.next, end)]).collect(),
    }
}

fn automaton<'a>(automaton: &'a Automaton, moore: Option<&'a Moore>) -> Json<'a> {
    let letter = |letter: Option<_>| letter.map_or("", |letter| automaton.alphabet().name(letter));
    let transitions = automaton.transitions().iter();
    Json::Automaton {
        alphabet: automaton.alphabet().names(),
        states: automaton.names(),
        initial: automaton.initial().iter().map(|&state| automaton.name(state)).collect(),
        r#final: automaton.finals().map(|state| automaton.name(state)).collect(),
        transitions: transitions
            .map(|edge| [automaton.name(edge.from), letter(edge.letter), automaton.name(edge.to)])
            .collect(),
        rounds: moore.map(rounds),
    }
}

fn rounds(moore: &Moore) -> Option<Vec<Vec<Vec<&str>>>> {
    let names = |class: &[StateId]| {
        let mut states = class.to_vec();
        states.sort_unstable();
        states.into_iter().map(|state| moore.source().name(state)).collect()
    };
    let count = moore.last_round() + 2;
    (count.saturating_mul(moore.order().len()) <= MOST_NAMES_IN_ROUNDS)
        .then(|| (0..count).map(|round| moore.classes(round, moore.order()).map(names).collect()).collect())
}
