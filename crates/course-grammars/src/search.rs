//! The derivation of a word in a grammar of type 0 or 1, when a bounded search finds one.

use sagittal_core::grammar::{Class, Search, search_word};
use sagittal_lesson_kit::{Context, Lesson, Outcome, chapter, wording, worksheet};
use sagittal_scene::{Chapter, Lang, Scene, Text, say};

use crate::growth::{derivation_lines, produced};
use crate::word::Goal;
use crate::writing::{Pen, STEP, panels};

struct SearchLesson {
    pen: Pen,
    goal: Goal,
    /// `None` when the word has a letter that is not a terminal.
    search: Option<Search>,
}

pub(super) fn lesson(pen: Pen, goal: Goal) -> Box<dyn Lesson> {
    let search = goal.word().map(|word| search_word(&pen.grammar, &word));
    Box::new(SearchLesson { pen, goal, search })
}

impl Lesson for SearchLesson {
    fn steps(&self) -> usize {
        self.search.as_ref().and_then(|search| search.found.first()).map_or(1, |found| found.moves.len() + 2)
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let derivation = (self.steps() > 1).then(|| chapter(lang.pick("Derivation", "Dérivation"), 0));
        derivation.into_iter().chain([chapter("Verdict", self.steps() - 1)]).collect()
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (pen, lang, word) = (&self.pen, context.lang, self.goal.text(&self.pen));
        let tape = Some(self.goal.tape(pen, 0..0, lang));
        let Some(found) = self.search.as_ref().and_then(|search| search.found.first()) else {
            return Scene::new(self.tell_failure(lang), panels([pen.rules(context, &[])]), panels([tape]));
        };
        let applied = step.checked_sub(1).and_then(|index| found.moves.get(index));
        let narration = match applied {
            Some(applied) => {
                let left = applied.at..applied.at + pen.grammar.rules()[applied.rule].left.len();
                say!(
                    lang,
                    "The string {before} holds the left side of {rule}. We replace it with {right}, and the rest stays as it is.",
                    "La chaîne {before} contient le membre gauche de {rule}. On le remplace par {right} ; le reste ne change pas.",
                    before = pen.marked(&found.form(&pen.grammar, step - 1), left, 16),
                    rule = pen.rule(applied.rule),
                    right = pen.right(applied.rule)
                )
            }
            None if step == 0 => say!(
                lang,
                "A left side has several symbols here, so there is no tree. To derive {word}, we search through the strings that {axiom} derives, the shortest first.",
                "Un membre gauche a ici plusieurs symboles : il n’y a donc pas d’arbre. Pour dériver {word}, on explore les chaînes issues de {axiom}, les plus courtes d’abord.",
                word,
                axiom = pen.axiom()
            ),
            None => say!(
                lang,
                "Only terminals are left: {axiom} derives {word} in {steps}, so the word is in the language.",
                "Il ne reste que des terminaux : {word} dérive de {axiom} en {steps} et appartient donc au langage.",
                axiom = pen.axiom(),
                word = word.lit(),
                steps = wording::count(found.moves.len(), STEP, lang)
            ),
        };
        let lines = worksheet::panel(context, step + 1 == self.steps(), || {
            derivation_lines(pen, context, found, step, produced(pen, found, step)).titled(Text::default())
        });
        Scene::new(narration, panels([lines]), panels([tape, pen.rules(context, applied.map(|it| it.rule).as_slice())]))
    }

    fn outcome(&self) -> Outcome {
        self.goal.verdict(match &self.search {
            Some(search) if !search.found.is_empty() => Some(true),
            Some(search) if !search.is_exhaustive => None,
            _ => Some(false),
        })
    }
}

impl SearchLesson {
    fn tell_failure(&self, lang: Lang) -> Text {
        let Some(search) = &self.search else {
            return (0..self.goal.letters.len()).find_map(|place| self.goal.stranger(place, lang)).unwrap_or_default();
        };
        let (word, count) = (self.goal.text(&self.pen), lang.number(search.explored));
        match (search.is_exhaustive, self.pen.grammar.breach(Class::NonContracting)) {
            (true, None) => say!(
                lang,
                "No rule shortens, so only strings no longer than {word} could lead to it. All were tried ({count}), and none does: the word is not in the language.",
                "Aucune règle ne raccourcit : seules des chaînes pas plus longues que {word} peuvent y mener. Toutes ont été essayées ({count}), en vain : le mot n’est pas dans le langage.",
                word,
                count
            ),
            (true, _) => say!(
                lang,
                "Every string that could lead to {word} was tried ({count}), and none does: the word is not in the language.",
                "Toutes les chaînes qui pouvaient mener à {word} ont été essayées ({count}), en vain : le mot n’est pas dans le langage.",
                word,
                count
            ),
            (false, _) => say!(
                lang,
                "Undecided: the search stopped after {count} strings without meeting {word}. That is not a “no”, since a longer search might find it.",
                "Indécis : la recherche s’est arrêtée après {count} chaînes sans rencontrer {word}. Ce n’est pas un « non » : une recherche plus longue pourrait aboutir.",
                word,
                count
            ),
        }
    }
}
