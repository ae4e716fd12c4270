//! What an operation takes besides its operand. Each is a setting of the document, and most have a box on the page.

use sagittal_core::Alphabet;
use sagittal_formats::automaton::spelt;
use sagittal_formats::expression::{Notation, Purpose, Writer};
use sagittal_scene::{Field, Lang, Phrase, Settings};

use crate::input::reading;
use crate::lesson::Outcome;
use crate::wording::sentences;

pub(crate) struct Argument {
    pub(crate) key: &'static str,
    /// `None` for a choice that is made by clicking in the lesson.
    pub(crate) form: Option<Form>,
}

pub(crate) struct Form {
    pub(crate) label: Phrase,
    pub(crate) hint: Phrase,
    pub(crate) multiline: bool,
    /// What the page starts with, so that a lesson is alive before anything is typed.
    pub(crate) suggest: fn(&Outcome) -> String,
}

pub(crate) const WORD: Argument = Argument {
    key: "word",
    form: Some(Form {
        label: Phrase("Word", "Mot"),
        hint: Phrase("ε", "ε"),
        multiline: false,
        suggest: crate::automata::accepts::sample_word,
    }),
};

/// A second input. Its reading is set by keys such as `with.plus`.
pub(crate) const WITH: Argument = Argument {
    key: "with",
    form: Some(Form {
        label: Phrase("Second input", "Seconde saisie"),
        hint: Phrase("Of any kind", "De toute nature"),
        multiline: true,
        suggest: |operand| {
            let alphabet = operand.alphabet();
            let writer = Writer::new(&alphabet, Notation::default(), Purpose::Source);
            let letters = writer.each(alphabet.names().iter().take(6), |letter| writer.letter(letter));
            let Some(last) = letters.last().cloned() else { return "a*".to_owned() };
            writer.product(vec![writer.union(letters).postfixed("*"), last]).text.to_string()
        },
    }),
};

pub(crate) const MAP: Argument = Argument {
    key: "map",
    form: Some(Form {
        label: Phrase("Morphism", "Morphisme"),
        hint: Phrase("a=01, b=", "a=01, b="),
        multiline: false,
        suggest: |operand| sample_morphism(&operand.alphabet()),
    }),
};

/// Doubles the first letter and keeps the others, which suits an image and an inverse image alike.
fn sample_morphism(alphabet: &Alphabet) -> String {
    let rule = |(index, letter): (usize, &String)| {
        let gap = if letter.chars().count() > 1 { " " } else { "" };
        format!("{}={}", spelt(letter), vec![spelt(letter); if index == 0 { 2 } else { 1 }].join(gap))
    };
    alphabet.names().iter().enumerate().map(rule).collect::<Vec<_>>().join(", ")
}

impl Argument {
    /// The argument's own setting, and those that go with it.
    pub(crate) fn owns(&self, key: &str) -> bool {
        key.strip_prefix(self.key).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    }

    /// Those of its settings that say how to read it, without their prefix.
    pub(crate) fn reading_settings(&self, settings: &Settings) -> Settings {
        let own = |(key, value): (&String, &String)| {
            Some((key.strip_prefix(self.key)?.strip_prefix('.')?.to_owned(), value.clone()))
        };
        settings.iter().filter_map(own).collect()
    }

    /// Its box, and what detection chose in reading it.
    pub(crate) fn field(&self, settings: &Settings, lang: Lang) -> Option<(Field, Settings)> {
        let (form, mut field, mut detected) = (self.form.as_ref()?, Field::default(), Settings::new());
        (field.key, field.multiline) = (self.key.to_owned(), form.multiline);
        (field.label, field.hint) = (form.label.of(lang).to_owned(), form.hint.of(lang).to_owned());
        if self.key == WITH.key
            && let Some(Ok(input)) =
                settings.get(self.key).map(|text| crate::work::read(text, &self.reading_settings(settings)))
        {
            let read = reading::describe(&input, "with.", lang);
            field.reading = sentences(
                [read.summary, if read.structure.is_empty() { read.structure } else { read.structure + "." }]
                    .into_iter()
                    .chain(read.notes),
            );
            detected = read.detected;
        }
        Some((field, detected))
    }
}
