//! The steps of the removal of ε-moves as questions: what is a state's closure, and where does a letter now lead?

use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::question::{Question, StateSetQuestion};
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE};
use sagittal_scene::{Lang, Text, say};

use super::Removal;

impl Removal {
    pub(super) fn ask_closure(&self, index: usize, context: &Context) -> Option<Question<'_>> {
        let lang = context.lang;
        let state = StateId::new(index);
        let p = self.source.state(state);
        let prompt =
            say!(lang, "Which states are in the ε-closure of {p}?", "Quels états forment l’ε-fermeture de {p} ?", p);
        let hint = say!(
            lang,
            "start from {p} itself, and follow ε-moves for as long as you can.",
            "partez de {p} lui-même, et suivez les transitions spontanées tant que vous le pouvez.",
            p
        );

        let closure = self.source.closure(&[state]);
        let wanted = closure.clone();
        let why = Box::new(move |candidate, _| self.explain_closure(candidate, state, &closure, lang));
        Some(StateSetQuestion { figure: &self.source, wanted, marked: vec![state], why }.ask(prompt, hint, lang))
    }

    /// Says why a candidate is in the closure of a state, or why it is not.
    fn explain_closure(&self, candidate: StateId, state: StateId, closure: &[StateId], lang: Lang) -> Text {
        if candidate == state {
            return say!(lang, "a state is always in its own closure", "un état est toujours dans sa propre fermeture");
        }
        match closure.iter().find(|&&from| from != candidate && self.has_transition(from, None, candidate)) {
            Some(&from) => {
                say!(lang, "{q} reaches it by ε", "on y arrive depuis {q} par ε", q = self.source.state(from))
            }
            None => say!(
                lang,
                "ε-moves alone do not lead there from {p}",
                "les seules transitions spontanées n’y mènent pas depuis {p}",
                p = self.source.state(state)
            ),
        }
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
            "Once the ε-moves are gone, which states does {a} lead to from {p}?",
            "Une fois les transitions spontanées éliminées, à quels états {a} mène-t-il depuis {p} ?",
            a,
            p = source.state(state)
        );
        let hint = say!(
            lang,
            "follow each arrow {a} out of {set}, and no ε-move after it.",
            "suivez chaque flèche {a} qui part de {set}, sans transition spontanée ensuite.",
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
        match closure.iter().find(|&&from| self.has_transition(from, Some(letter), candidate)) {
            Some(&from) => say!(
                lang,
                "{q}, which is in the closure, reaches it by {a}",
                "on y arrive en lisant {a} depuis {q}, qui est dans la fermeture",
                q = source.state(from),
                a
            ),
            None => say!(
                lang,
                "no arrow {a} goes there from {set}",
                "aucune flèche {a} n’y va depuis {set}",
                a,
                set = source.set(closure, IN_A_SENTENCE)
            ),
        }
    }

    fn has_transition(&self, from: StateId, label: Option<LetterId>, to: StateId) -> bool {
        self.source.targets(from, label).any(|target| target == to)
    }
}
