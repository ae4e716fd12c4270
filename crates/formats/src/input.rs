use std::mem::discriminant;

use sagittal_core::Limit;
use sagittal_core::automaton::Automaton;
use sagittal_core::grammar::Grammar;
use sagittal_core::regex::{Expression, System};
use sagittal_scene::Settings;

use crate::expression::Notation;
use crate::mend::{Dialect, Mended, mend};
use crate::{Error, Fault, Note, automaton, detect, equations, expression, grammar, reading, table};

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    Expression(Expression),
    Automaton(Automaton),
    Grammar(Grammar),
}

/// A text as it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Input {
    pub value: Value,
    /// The equations that the automaton was made from, when that is what was typed.
    pub system: Option<System>,
    /// The text is an automaton in lines such as `p -a-> q`, which can be edited in place.
    pub is_transition_list: bool,
    pub notation: Notation,
    pub notes: Vec<Note>,
    /// What detection chose, or would have chosen, for each setting that bears on this text.
    pub detected: Settings,
}

/// Reads anything that can be typed. The [`reading`] settings overrule detection.
pub fn read(text: &str, settings: &Settings) -> Result<Input, Error> {
    read_among::<true>(text, settings)
}

/// Reads expressions and lists of transitions, and gives [`Fault::Deferred`] for any other kind.
/// A program that calls only this one does not carry the other readers.
pub fn read_common(text: &str, settings: &Settings) -> Result<Input, Error> {
    read_among::<false>(text, settings)
}

fn read_among<const EVERY_KIND: bool>(text: &str, settings: &Settings) -> Result<Input, Error> {
    Limit::InputSize.check(text.len())?;
    for (key, values) in reading::ALL {
        if settings.get(*key).is_some_and(|value| !values.contains(&value.as_str())) {
            return Err(Fault::Setting(key).at(0..0));
        }
    }
    if let Some((at, control)) = text.char_indices().find(|(_, c)| c.is_control() && !c.is_whitespace()) {
        return Err(Fault::ControlCharacter.at(at..at + control.len_utf8()));
    }
    let mut reader = Reader::new(settings);
    let (kind, mut system) = (reader.choose(reading::KIND, detect::kind(text)), None);
    let (value, notation) = match kind {
        reading::TABLE | reading::EQUATIONS | reading::GRAMMAR if !EVERY_KIND => return Err(Fault::Deferred.at(0..0)),
        // A table is mended cell by cell, once it has been cut.
        reading::TABLE if EVERY_KIND => (Value::Automaton(table::read(text, &mut reader)?), Notation::default()),
        reading::EQUATIONS if EVERY_KIND => {
            let ((read, notation), _) = reader.mending(text, Dialect::Equations, equations::read)?;
            (Value::Automaton(system.insert(read).automaton()?), notation)
        }
        reading::GRAMMAR if EVERY_KIND => {
            (Value::Grammar(reader.mending(text, Dialect::Grammar, grammar::read)?.0), Notation::default())
        }
        reading::AUTOMATON => {
            (Value::Automaton(reader.mending(text, Dialect::Names, automaton::read)?.0), Notation::default())
        }
        _ => {
            let ((expression, notation), mended) = reader.mending(text, Dialect::Expression, expression::read)?;
            let notes = mended.has_markup.then_some(Note::Latex).into_iter();
            notes.chain(mended.subscripted.clone().map(Note::Subscript)).for_each(|note| reader.note(note));
            (Value::Expression(mended.relocated(expression)), notation)
        }
    };
    if kind != reading::TABLE && detect::is_bare_transitions(text) {
        reader.note(if matches!(value, Value::Automaton(_)) {
            Note::CouldBeExpression
        } else {
            Note::CouldBeAutomaton
        });
    }
    Ok(Input {
        value,
        system,
        is_transition_list: kind == reading::AUTOMATON,
        notation,
        notes: reader.notes,
        detected: reader.detected,
    })
}

/// Keeps the record of how a text is read.
pub(crate) struct Reader<'a> {
    settings: &'a Settings,
    notes: Vec<Note>,
    detected: Settings,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(settings: &'a Settings) -> Reader<'a> {
        Reader { settings, notes: Vec::new(), detected: Settings::new() }
    }

    /// Reads a text once it is mended. An error points into the text as it was.
    fn mending<T>(
        &mut self,
        text: &str,
        dialect: Dialect,
        read: fn(&str, &mut Reader) -> Result<T, Error>,
    ) -> Result<(T, Mended), Error> {
        let mended = mend(text, dialect);
        let value = read(&mended.text, self).map_err(|error| error.fault.at(mended.original(&error.span)))?;
        Ok((value, mended))
    }

    /// The user's choice for a setting, or else what was detected.
    pub(crate) fn choose(&mut self, key: &str, detected: &'static str) -> &'a str {
        self.detected.insert(key.to_owned(), detected.to_owned());
        self.settings.get(key).map_or(detected, String::as_str)
    }

    /// Only the first note of each kind is kept: it is enough to show the trouble.
    pub(crate) fn note(&mut self, note: Note) {
        let is_alike = |known: &Note| match (known, &note) {
            (Note::Grammar(known), Note::Grammar(note)) => discriminant(known) == discriminant(note),
            _ => discriminant(known) == discriminant(&note),
        };
        if !self.notes.iter().any(is_alike) {
            self.notes.push(note);
        }
    }
}
