//! Shows how another word lies in the input.
//!
//! Four steps ask whether it is a prefix, a suffix, a factor and a subword, and light the best match on two tapes. A
//! fifth puts the two words in dictionary order.

use std::cmp::Ordering;

use sagittal_core::regex::Relation;
use sagittal_core::{Limit, natural_order};
use sagittal_lesson_kit::tape::tape;
use sagittal_lesson_kit::wording::spelt_word;
use sagittal_lesson_kit::{
    About, Argument, Context, Form, FormKind, Job, LessonResult, Operation, Outcome, Requirement, Script, Verdict,
    Word, scene,
};
use sagittal_scene::{Lang, Line, Panel, Phrase, Scene, Text, say};

use super::{operand_word, word_of};

/// This operation tells whether another word is a subword of the input, and on the way a prefix, a suffix or a factor.
pub const COMPARE: Operation = Operation {
    name: "compare",
    title: Phrase("Compare with a word", "Comparer à un mot"),
    about: About {
        definition: Phrase(
            "A factor’s letters are side by side in the word; a subword’s need only be in order.",
            "Les lettres d’un facteur sont côte à côte dans le mot ; celles d’un sous-mot n’ont qu’à y être dans l’ordre.",
        ),
        rule: Phrase(
            "For a subword, matching each letter as early as possible is enough.",
            "Pour un sous-mot, il suffit de placer chaque lettre le plus tôt possible.",
        ),
    },
    requires: Requirement::Word,
    arguments: &[OTHER_WORD],
    teach,
};

const OTHER_WORD: Argument = Argument {
    key: "word",
    form: Some(Form {
        label: Phrase("Other word", "Autre mot"),
        hint: Phrase("ε", "ε"),
        kind: FormKind::Line,
        suggest: suggest_subword,
    }),
};

/// The search for a factor may compare each letter of one word with each of the other. So many pairs of letters count
/// as one unit of [`Limit::Work`].
const PAIRS_IN_A_UNIT_OF_WORK: usize = 20_000;

/// These are in the order of the steps.
const RELATIONS: [Relation; 4] = [Relation::Prefix, Relation::Suffix, Relation::Factor, Relation::Subword];

struct CompareLesson {
    word: Word,
    /// This word is looked for in the other. It may be the longer of the two.
    pattern: Word,
}

fn teach(job: &Job) -> LessonResult {
    let word = operand_word(job);
    let pattern = job.word(&OTHER_WORD)?;
    Limit::Work.check(word.len().saturating_mul(pattern.len()) / PAIRS_IN_A_UNIT_OF_WORK)?;
    let lesson = CompareLesson { word, pattern };
    let answer = Verdict { holds: Some(lesson.holds(Relation::Subword)), witness: None };
    Script::new(lesson, answer)
        .chapter(Phrase("Prefix", "Préfixe"), 1, |lesson, _, context| lesson.match_scene(Relation::Prefix, context))
        .chapter(Phrase("Suffix", "Suffixe"), 1, |lesson, _, context| lesson.match_scene(Relation::Suffix, context))
        .chapter(Phrase("Factor", "Facteur"), 1, |lesson, _, context| lesson.match_scene(Relation::Factor, context))
        .chapter(Phrase("Subword", "Sous-mot"), 1, |lesson, _, context| lesson.match_scene(Relation::Subword, context))
        .chapter(Phrase("Order", "Ordre"), 1, CompareLesson::order_scene)
        .build()
}

/// Suggests every other letter of the operand, or ε if the operand is not a word.
fn suggest_subword(operand: &Outcome) -> String {
    let mut subword = Word::new();
    if let Some(word) = operand.as_expression().and_then(word_of) {
        subword.extend(word.into_iter().step_by(2));
    }
    sagittal_formats::word::write(&subword)
}

impl CompareLesson {
    /// Returns the positions in the word that the best attempt matches with letters of the pattern.
    fn matching(&self, relation: Relation) -> Vec<usize> {
        relation.matching(&self.pattern, &self.word)
    }

    fn holds(&self, relation: Relation) -> bool {
        self.matching(relation).len() == self.pattern.len()
    }

    /// Compares the word with the pattern in dictionary order.
    fn order(&self) -> Ordering {
        let letter_orders = self.word.iter().zip(&self.pattern).map(|(left, right)| natural_order(left, right));
        for order in letter_orders {
            if order.is_ne() {
                return order;
            }
        }
        self.word.len().cmp(&self.pattern.len())
    }

    fn match_scene(&self, relation: Relation, context: &Context) -> Scene {
        let matched = self.matching(relation);
        let narration = self.tell_match(relation, matched.len(), context.lang);

        // A suffix is matched from the end of both words.
        let is_from_the_end = relation == Relation::Suffix;
        let head = match matched.last() {
            Some(&position) => position,
            None if is_from_the_end => self.word.len(),
            None => 0,
        };
        let matched_in_pattern =
            if is_from_the_end { self.pattern.len() - matched.len()..self.pattern.len() } else { 0..matched.len() };
        let word_tape = tape(&self.word, head, |position| matched.contains(&position));
        let pattern_tape = tape(&self.pattern, matched.len(), |position| matched_in_pattern.contains(&position));

        let verdicts = self.verdicts_up_to(relation, context.lang);
        scene(narration, [Some(tapes(word_tape, pattern_tape))], [Some(Panel::lines(verdicts).printed_if(false))])
    }

    fn tell_match(&self, relation: Relation, letters_matched: usize, lang: Lang) -> Text {
        let u = spelt_word(&self.word);
        let v = spelt_word(&self.pattern).lit();
        let name = relation_name(relation).of(lang);
        let meaning = match relation {
            Relation::Prefix => lang.pick("at the very beginning", "tout au début"),
            Relation::Suffix => lang.pick("at the very end", "tout à la fin"),
            Relation::Factor => lang.pick("side by side, anywhere", "côte à côte, n’importe où"),
            Relation::Subword => lang.pick("in order, even far apart", "dans l’ordre, même éloignées"),
        };
        if letters_matched == self.pattern.len() {
            return say!(
                lang,
                "{v} is a {name} of {u}: all its letters are found there, {meaning}.",
                "{v} est un {name} de {u} : toutes ses lettres s’y trouvent, {meaning}.",
                v,
                name,
                u,
                meaning
            );
        }
        say!(
            lang,
            "{v} is not a {name} of {u}: its letters would have to be found {meaning}, and the match stops after {count} of {total}.",
            "{v} n’est pas un {name} de {u} : il faudrait y trouver ses lettres {meaning}, et l’on s’arrête à {count} sur {total}.",
            v,
            name,
            u,
            meaning,
            count = lang.number(letters_matched),
            total = lang.number(self.pattern.len())
        )
    }

    fn order_scene(&self, _step: usize, context: &Context) -> Scene {
        let first_difference = self.matching(Relation::Prefix).len();
        let narration = self.tell_order(first_difference, context.lang);
        let tape_of = |word: &Word| tape(word, first_difference, |position| position == first_difference);
        let sign = match self.order() {
            Ordering::Less => " < ",
            Ordering::Equal => " = ",
            Ordering::Greater => " > ",
        };
        let mut lines = self.verdicts_up_to(Relation::Subword, context.lang);
        lines.push(Line::new(spelt_word(&self.word) + Text::math(sign) + spelt_word(&self.pattern)));
        let figure = tapes(tape_of(&self.word), tape_of(&self.pattern));
        scene(narration, [Some(figure)], [Some(Panel::lines(lines).printed_if(true))])
    }

    fn tell_order(&self, first_difference: usize, lang: Lang) -> Text {
        let mut earlier = &self.word;
        let mut later = &self.pattern;
        if self.order() == Ordering::Greater {
            std::mem::swap(&mut earlier, &mut later);
        }
        let u = spelt_word(earlier).lit();
        let v = spelt_word(later);
        match (earlier.get(first_difference), later.get(first_difference)) {
            (Some(a), Some(b)) => say!(
                lang,
                "In dictionary order, {u} comes before {v}: where they first differ, {a} comes before {b}.",
                "Dans l’ordre lexicographique, {u} précède {v} : à leur première différence, {a} précède {b}.",
                u,
                v,
                a = spelt_word(std::slice::from_ref(a)),
                b = spelt_word(std::slice::from_ref(b))
            ),
            (None, None) => say!(
                lang,
                "The two words are equal, so neither comes first in dictionary order.",
                "Les deux mots sont égaux : aucun ne précède l’autre dans l’ordre lexicographique."
            ),
            _ => say!(
                lang,
                "In dictionary order, {u} comes before {v}, since it is a prefix of it.",
                "Dans l’ordre lexicographique, {u} précède {v}, car il en est un préfixe.",
                u,
                v
            ),
        }
    }

    /// Writes a tick or a cross for each relation, as far as `last`.
    fn verdicts_up_to(&self, last: Relation, lang: Lang) -> Vec<Line> {
        let mut lines = Vec::new();
        for relation in RELATIONS {
            let mark = if self.holds(relation) { "✓ " } else { "✗ " };
            lines.push(Line::new(Text::math(mark) + relation_name(relation).of(lang)));
            if relation == last {
                break;
            }
        }
        lines
    }
}

fn relation_name(relation: Relation) -> Phrase {
    match relation {
        Relation::Prefix => Phrase("prefix", "préfixe"),
        Relation::Suffix => Phrase("suffix", "suffixe"),
        Relation::Factor => Phrase("factor", "facteur"),
        Relation::Subword => Phrase("subword", "sous-mot"),
    }
}

fn tapes(word_tape: Text, pattern_tape: Text) -> Panel {
    Panel::lines(vec![Line::new(word_tape), Line::new(pattern_tape)])
}
