//! A cell of the table as a question: which states does the letter lead to?

use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::FilledCell;
use sagittal_lesson_kit::question::{Question, StateSetQuestion};
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE};
use sagittal_scene::{Lang, Text, say};

use super::{StepSets, SubsetsLesson, source_title};

impl SubsetsLesson {
    pub(super) fn ask(&self, cell: FilledCell, lang: Lang) -> Question<'_> {
        let sets = self.sets_of_cell(cell);
        let prompt = self.prompt(cell, lang);
        let hint = self.hint(cell.letter, &sets, lang);
        let wanted = sets.closed.clone();
        let marked = sets.from.clone();
        let why = Box::new(move |state, belongs| {
            if belongs {
                self.why_reached(state, cell.letter, &sets, lang)
            } else {
                self.why_not_reached(cell.letter, &sets, lang)
            }
        });

        let mut question = StateSetQuestion { figure: &self.source, wanted, marked, why }.ask(prompt, hint, lang);
        question.row = Some(cell.from.index());
        if let Some(picking) = &mut question.picking {
            picking.title = Some(source_title(lang));
        }
        question
    }

    fn prompt(&self, cell: FilledCell, lang: Lang) -> Text {
        let name = self.table.figure.state(cell.from);
        let a = wording::letter(self.source.alphabet(), cell.letter);
        if self.has_epsilon_moves {
            say!(
                lang,
                "From {name}, which states does {a} lead to, ε-closure included?",
                "Depuis {name}, à quels états mène {a}, ε-fermeture comprise ?",
                name,
                a
            )
        } else {
            say!(
                lang,
                "From {name}, which states does {a} lead to?",
                "Depuis {name}, à quels états mène {a} ?",
                name,
                a
            )
        }
    }

    fn hint(&self, letter: LetterId, sets: &StepSets, lang: Lang) -> Text {
        let then = if self.has_epsilon_moves {
            lang.pick(", then every ε-move", ", puis toutes les transitions spontanées")
        } else {
            ""
        };
        say!(
            lang,
            "follow each arrow {a} out of {from}{then}.",
            "suivez chaque flèche {a} qui part de {from}{then}.",
            a = wording::letter(self.source.alphabet(), letter),
            from = self.source.set(&sets.from, IN_A_SENTENCE),
            then
        )
    }

    /// Names a transition by which a state comes into the answer.
    fn why_reached(&self, state: StateId, letter: LetterId, sets: &StepSets, lang: Lang) -> Text {
        let source = &self.source;
        let predecessor = |among: &[StateId], label| {
            among.iter().copied().find(|&from| source.targets(from, label).any(|to| to == state))
        };
        if let Some(from) = predecessor(&sets.from, Some(letter)) {
            let a = wording::letter(source.alphabet(), letter);
            return say!(
                lang,
                "{p} reaches it by {a}",
                "on y arrive depuis {p} en lisant {a}",
                p = source.state(from),
                a
            );
        }
        let from = predecessor(&sets.closed, None).expect("what the letter does not reach, the ε-closure adds");
        say!(lang, "{p} reaches it by ε", "on y arrive depuis {p} par ε", p = source.state(from))
    }

    fn why_not_reached(&self, letter: LetterId, sets: &StepSets, lang: Lang) -> Text {
        say!(
            lang,
            "no path from {from} reads {a} and ends there",
            "aucun chemin issu de {from} ne lit {a} pour y finir",
            from = self.source.set(&sets.from, IN_A_SENTENCE),
            a = wording::letter(self.source.alphabet(), letter)
        )
    }
}
