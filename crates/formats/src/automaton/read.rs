use std::collections::BTreeSet;

use sagittal_core::Limit;
use sagittal_core::automaton::{Automaton, Builder};

use super::statement::{Statement, statements};
use crate::context::Context;
use crate::error::Error;
use crate::lines::{Item, Keyword, Piece};
use crate::mend::{Dialect, mend};
use crate::note::Note;

pub(crate) fn read(text: &str, context: &mut Context) -> Result<Automaton, Error> {
    let mended = mend(text, Dialect::Names);
    read_mended(&mended.text, context).map_err(|error| mended.relocate_error(error))
}

fn read_mended(text: &str, context: &mut Context) -> Result<Automaton, Error> {
    let statements = statements(text)?;
    let listed = |wanted: Keyword| {
        statements.iter().flat_map(move |statement| match statement {
            Statement::States { keyword, names, .. } if *keyword == wanted => &names[..],
            _ => &[],
        })
    };
    let transitions = || statements.iter().filter_map(Statement::as_transition);

    // States come in the order of the table's rows: as declared, then as their transitions were typed.
    let mut builder = Builder::default();
    let sources = transitions().flat_map(|line| &line.sources);
    let targets = transitions().flat_map(|line| &line.targets);
    let mut connected = BTreeSet::new();
    for name in listed(Keyword::States).chain(sources).chain(targets) {
        connected.insert(builder.state(&name.text));
    }
    for (keyword, name) in
        [Keyword::Initial, Keyword::Final].into_iter().flat_map(|key| listed(key).map(move |name| (key, name)))
    {
        let state = builder.state(&name.text);
        if keyword == Keyword::Initial {
            builder.set_initial(state)
        } else {
            builder.set_final(state)
        };
        if !connected.contains(&state) && transitions().next().is_some() {
            context.note(Note::IsolatedState(name.text.clone()));
        }
    }

    let declared: BTreeSet<_> = statements.iter().flat_map(Statement::declared_letters).collect();
    declared.iter().for_each(|letter| _ = builder.letter(letter));
    let mut count = 0usize;
    for line in transitions() {
        count = count
            .saturating_add(line.sources.len().saturating_mul(line.letters.len()).saturating_mul(line.targets.len()));
        Limit::Transitions.check(count)?;
        for (letter, item) in &line.letters {
            letter.iter().filter_map(|letter| doubt(letter, item, &declared)).for_each(|note| context.note(note));
            for (from, to) in line.sources.iter().flat_map(|from| line.targets.iter().map(move |to| (from, to))) {
                let (from, to) = (builder.state(&from.text), builder.state(&to.text));
                builder.add(from, letter.as_deref(), to);
            }
        }
    }

    let automaton = builder.build();
    Limit::States.check(automaton.state_count())?;
    let declared_states = listed(Keyword::States).map(|name| &name.text).collect::<BTreeSet<_>>().len();
    if let Some(name) = automaton.names().get(declared_states).filter(|_| declared_states > 0) {
        context.note(Note::UndeclaredState(name.clone()));
    }
    note_unfinished(&automaton, context);
    Ok(automaton)
}

/// The letters of a label such as `a, "b c", 0-9, ε`; `None` is ε.
pub fn read_letters(label: &str) -> Result<Vec<Option<String>>, Error> {
    let mended = mend(label, Dialect::Names);
    let letters = Piece { text: &mended.text, start: 0 }.letters();
    let letters = letters.map_err(|error| error.fault.at(mended.original(&error.span)))?;
    Ok(letters.into_iter().map(|(letter, _)| letter).collect())
}

pub(crate) fn note_unfinished(automaton: &Automaton, context: &mut Context) {
    if automaton.state_count() == 0 {
        return;
    }
    if automaton.initial().is_empty() {
        context.note(Note::NoInitialState);
    }
    if automaton.finals().next().is_none() {
        context.note(Note::NoFinalState);
    }
}

fn doubt(letter: &String, item: &Item, declared: &BTreeSet<&String>) -> Option<Note> {
    if !declared.is_empty() {
        return (!declared.contains(letter)).then(|| Note::UndeclaredLetter(letter.clone()));
    }
    (!item.quoted && letter.chars().count() > 1).then(|| Note::LongLetter(letter.clone()))
}
