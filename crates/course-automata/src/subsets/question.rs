//! The steps as questions: which states does the letter lead to, and what is their ε-closure?

use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::FilledCell;
use sagittal_lesson_kit::question::{Question, StateSetQuestion};
use sagittal_scene::{Lang, Text, say};

use super::picture::source_title;
use super::{Phase, Step, SubsetsLesson};
use crate::epsilon::closure_question;
use crate::scene_parts::predecessor;

impl SubsetsLesson {
    /// Asks nothing at the arrival, since the set that it is about is on the screen by then.
    pub(super) fn ask(&self, step: Step, lang: Lang) -> Option<Question<'_>> {
        let row = step.progress.row();
        let mut question = match step.phase {
            Phase::Move | Phase::Whole => self.ask_move(step.progress.cell()?, step, lang),
            Phase::Closure => {
                let name = self.set(&step.moved);
                closure_question(&self.source, step.moved, name, lang)
            }
            Phase::Arrival => return None,
        };
        question.row = row.map(StateId::index);
        if let Some(picking) = &mut question.picking {
            picking.title = Some(source_title(lang));
        }
        Some(question)
    }

    fn ask_move(&self, cell: FilledCell, step: Step, lang: Lang) -> Question<'_> {
        // A fine step that leads to ∅ does a whole cell, but asks as the others do, so as not to give that away.
        let wants_closure = self.has_epsilon_moves && !self.is_fine;
        let prompt = self.move_prompt(cell, lang);
        let hint = say!(
            lang,
            "follow each transition on {a} out of {from}{then}.",
            "suivez chaque transition par {a} qui part de {from}{then}.",
            a = self.letter(cell.letter),
            from = self.set(&step.from),
            then = if wants_closure { lang.pick(", then the ε-transitions", ", puis les ε-transitions") } else { "" }
        );
        let wanted = if wants_closure { step.closed.clone() } else { step.moved.clone() };
        let marked = step.from.clone();
        let why = Box::new(move |state, belongs| {
            if belongs {
                self.why_reached(state, cell.letter, &step, lang)
            } else {
                self.why_not_reached(cell.letter, &step, wants_closure, lang)
            }
        });
        StateSetQuestion { figure: &self.source, wanted, marked, why }.ask(prompt, hint, lang)
    }

    fn move_prompt(&self, cell: FilledCell, lang: Lang) -> Text {
        let proviso = match (self.has_epsilon_moves, self.is_fine) {
            (false, _) => "",
            (true, false) => lang.pick(", ε-closure included", ", ε-fermeture comprise"),
            (true, true) => lang.pick(", before the ε-closure", ", avant l’ε-fermeture"),
        };
        say!(
            lang,
            "From {from}, which states does {a} lead to{proviso}?",
            "Depuis {from}, quels états atteint-on en lisant {a}{proviso} ?",
            from = self.subset(cell.from),
            a = self.letter(cell.letter),
            proviso
        )
    }

    /// Names a transition by which a state comes into the answer.
    fn why_reached(&self, state: StateId, letter: LetterId, step: &Step, lang: Lang) -> Text {
        let source = &self.source;
        if let Some(from) = predecessor(source, &step.from, Some(letter), state) {
            let a = self.letter(letter);
            let p = source.state(from);
            return say!(lang, "a transition on {a} leads there from {p}", "on y va depuis {p} en lisant {a}", p, a);
        }
        let from = predecessor(source, &step.closed, None, state);
        let p = source.state(from.expect("what the letter does not reach, the ε-closure adds"));
        say!(lang, "an ε-transition leads there from {p}", "une ε-transition y mène depuis {p}", p)
    }

    fn why_not_reached(&self, letter: LetterId, step: &Step, wants_closure: bool, lang: Lang) -> Text {
        let even_so = lang.pick(", even followed by ε-transitions", ", même suivie d’ε-transitions");
        say!(
            lang,
            "no transition on {a} leads there from {from}{even_so}",
            "aucune transition par {a} n’y mène depuis {from}{even_so}",
            from = self.set(&step.from),
            a = self.letter(letter),
            even_so = if wants_closure { even_so } else { "" }
        )
    }
}
