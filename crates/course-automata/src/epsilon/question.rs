//! The removal of ε-transitions as questions: what is a state's ε-closure, and where does a letter now lead?

use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::question::{Question, StateSetQuestion};
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE};
use sagittal_lesson_kit::{Context, Figure};
use sagittal_scene::{Lang, Text, say};

use super::Removal;
use crate::scene_parts::{holds, predecessor};

/// Asks for the ε-closure of some states, which are in increasing order and are written as `name`.
pub(crate) fn closure_question(figure: &Figure, states: Vec<StateId>, name: Text, lang: Lang) -> Question<'_> {
    let prompt = say!(
        lang,
        "Which states are in the ε-closure of {name}?",
        "Quels états forment l’ε-fermeture de {name} ?",
        name
    );
    let hint = say!(
        lang,
        "keep {name}, and follow ε-transitions from there for as long as you can.",
        "gardez {name}, puis suivez les ε-transitions aussi loin que possible.",
        name
    );
    let closure = figure.closure(&states);
    let wanted = closure.clone();
    let marked = states.clone();
    let why = Box::new(move |candidate, _| {
        if holds(&states, candidate) {
            return say!(
                lang,
                "an ε-closure contains the states that it starts from",
                "une ε-fermeture contient les états dont elle part"
            );
        }
        match predecessor(figure, &closure, None, candidate) {
            Some(from) => say!(
                lang,
                "an ε-transition leads there from {p}",
                "une ε-transition y mène depuis {p}",
                p = figure.state(from)
            ),
            None => say!(
                lang,
                "ε-transitions alone do not lead there from {name}",
                "depuis {name}, on ne peut pas y aller sans lire de lettre",
                name
            ),
        }
    });
    StateSetQuestion { figure, wanted, marked, why }.ask(prompt, hint, lang)
}

impl Removal {
    pub(super) fn ask_closure(&self, index: usize, context: &Context) -> Option<Question<'_>> {
        let state = StateId::new(index);
        Some(closure_question(&self.source, vec![state], self.source.state(state), context.lang))
    }

    /// Asks about the last letter that the state can read, and asks nothing if it can read none.
    pub(super) fn ask_row(&self, index: usize, context: &Context) -> Option<Question<'_>> {
        let lang = context.lang;
        let source = &self.source;
        let state = StateId::new(index);
        let letter = self.result.leaving(state).last()?.letter?;
        let closure = source.closure(&[state]);
        let a = wording::letter(source.alphabet(), letter);
        let prompt = say!(
            lang,
            "Once the ε-transitions are gone, which states does {a} lead to from {p}?",
            "Une fois les ε-transitions éliminées, quels états atteint-on depuis {p} en lisant {a} ?",
            a,
            p = source.state(state)
        );
        let hint = say!(
            lang,
            "follow each transition on {a} out of {set}, and no ε-transition after it.",
            "suivez chaque transition par {a} qui part de {set}, sans prendre d’ε-transition ensuite.",
            a,
            set = source.set(&closure, IN_A_SENTENCE)
        );

        let wanted = source.moved(&closure, letter);
        let marked = closure.clone();
        let why = Box::new(move |candidate, _| self.explain_target(candidate, letter, &closure, lang));
        Some(StateSetQuestion { figure: source, wanted, marked, why }.ask(prompt, hint, lang))
    }

    /// Says why a letter leads from a closure to a candidate, or why it does not.
    fn explain_target(&self, candidate: StateId, letter: LetterId, closure: &[StateId], lang: Lang) -> Text {
        let source = &self.source;
        let a = wording::letter(source.alphabet(), letter);
        match predecessor(source, closure, Some(letter), candidate) {
            Some(from) => say!(
                lang,
                "a transition on {a} leads there from {q}, which is in the ε-closure",
                "on y va en lisant {a} depuis {q}, qui est dans l’ε-fermeture",
                q = source.state(from),
                a
            ),
            None => say!(
                lang,
                "no transition on {a} leads there from {set}",
                "aucune transition par {a} n’y mène depuis {set}",
                a,
                set = source.set(closure, IN_A_SENTENCE)
            ),
        }
    }
}
