//! Shows how another word lies in the input.
//!
//! Four steps ask whether it is a prefix, a suffix, a factor and a subword, and light the best match on two tapes. A
//! fifth puts the two words in dictionary order.

use std::cmp::Ordering;

use sagittal_core::regex::Relation;
use sagittal_core::{Limit, natural_order};
use sagittal_lesson_kit::tape::tape;
use sagittal_lesson_kit::wording::{sentences, spelt_word};
use sagittal_lesson_kit::{
    About, Argument, Context, Form, FormKind, Job, LessonResult, Operation, Outcome, Requirement, Script, Verdict,
    Word, scene,
};
use sagittal_scene::{Lang, Line, Panel, Phrase, Role, Scene, Text, say};

use super::{operand_word, word_of};

/// This operation tells whether another word is a subword of the input, and on the way a prefix, a suffix or a factor.
pub const COMPARE: Operation = Operation {
    name: "compare",
    title: Phrase("Compare with a word", "Comparer à un mot"),
    about: About {
        definition: Phrase(
            "If ⟨u = xvy⟩, then ⟨v⟩ is a factor of ⟨u⟩: a prefix if ⟨x⟩ is empty, a suffix if ⟨y⟩ is. A subword is what is left of ⟨u⟩ once some letters are erased.",
            "Si ⟨u = xvy⟩, alors ⟨v⟩ est un facteur de ⟨u⟩ : un préfixe si ⟨x⟩ est vide, un suffixe si ⟨y⟩ l’est. Un sous-mot s’obtient en effaçant des lettres de ⟨u⟩.",
        ),
        rule: Phrase(
            "To look for a subword, we match each of its letters as early as possible, which leaves the most room for the next ones.",
            "Pour chercher un sous-mot, on place chacune de ses lettres le plus tôt possible : c’est ce qui laisse le plus de place aux suivantes.",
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
        let lang = context.lang;
        let idea = if relation == RELATIONS[0] {
            say!(
                lang,
                "We look for {v} in {u}: as a prefix, a suffix, a factor, then a subword.",
                "On cherche {v} dans {u} : comme préfixe, comme suffixe, comme facteur, puis comme sous-mot.",
                u = spelt_word(&self.word),
                v = spelt_word(&self.pattern)
            )
        } else {
            Text::default()
        };
        let narration = sentences([idea, self.tell_match(relation, matched.len(), lang)]);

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

        let verdicts = self.verdicts_up_to(relation, lang);
        scene(narration, [Some(tapes(word_tape, pattern_tape, lang))], [Some(findings(verdicts, lang))])
    }

    fn tell_match(&self, relation: Relation, letters_matched: usize, lang: Lang) -> Text {
        let u = spelt_word(&self.word);
        let v = spelt_word(&self.pattern).lit();
        let name = relation_name(relation).of(lang);
        if letters_matched < self.pattern.len() {
            let why = self.tell_mismatch(relation, letters_matched, lang);
            return say!(
                lang,
                "The word {v} is not a {name} of {u}: {why}.",
                "Le mot {v} n’est pas un {name} de {u} : {why}.",
                v,
                name,
                u,
                why
            );
        }
        let why = match relation {
            Relation::Prefix => lang.pick("it occurs at the very beginning", "on le lit tout au début"),
            Relation::Suffix => lang.pick("it occurs at the very end", "on le lit tout à la fin"),
            Relation::Factor => lang.pick("it occurs there in one piece", "on l’y trouve d’un seul tenant"),
            Relation::Subword => lang.pick(
                "its letters occur there in order, and need not be side by side",
                "on y retrouve ses lettres dans l’ordre, qu’elles se touchent ou non",
            ),
        };
        say!(
            lang,
            "The word {v} is a {name} of {u}: {why}.",
            "Le mot {v} est un {name} de {u} : {why}.",
            v,
            name,
            u,
            why
        )
    }

    /// Says how far the best attempt gets, which is short of the whole pattern.
    fn tell_mismatch(&self, relation: Relation, letters_matched: usize, lang: Lang) -> Text {
        let start = spelt_word(&self.pattern[..letters_matched]);
        let next = spelt_word(&self.pattern[letters_matched..=letters_matched]);
        match relation {
            Relation::Prefix if letters_matched == 0 => {
                say!(lang, "they do not begin with the same letter", "ils ne commencent pas par la même lettre")
            }
            Relation::Suffix if letters_matched == 0 => {
                say!(lang, "they do not end with the same letter", "ils ne finissent pas par la même lettre")
            }
            Relation::Factor | Relation::Subword if letters_matched == 0 => {
                say!(
                    lang,
                    "its first letter, {next}, does not occur there",
                    "sa première lettre, {next}, n’y figure pas",
                    next
                )
            }
            Relation::Prefix => say!(
                lang,
                "their longest common prefix is only {start}",
                "leur plus long préfixe commun n’est que {start}",
                start
            ),
            Relation::Suffix => say!(
                lang,
                "their longest common suffix is only {end}",
                "leur plus long suffixe commun n’est que {end}",
                end = spelt_word(&self.pattern[self.pattern.len() - letters_matched..])
            ),
            Relation::Factor => say!(
                lang,
                "{start} occurs there, but never with the letter {next} just after it",
                "on y trouve {start}, mais jamais avec la lettre {next} juste après",
                start,
                next
            ),
            Relation::Subword => say!(
                lang,
                "even if we match {start} as early as possible, no letter {next} comes after it",
                "même en y repérant {start} le plus tôt possible, on ne trouve plus de lettre {next} ensuite",
                start,
                next
            ),
        }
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
        let figure = tapes(tape_of(&self.word), tape_of(&self.pattern), context.lang);
        scene(narration, [Some(figure)], [Some(findings(lines, context.lang).printed_if(true))])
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
                "Lastly, {u} comes before {v} in dictionary order: at the first place where they differ, {a} comes before {b}.",
                "Enfin, {u} précède {v} dans l’ordre lexicographique : à la première position où ils diffèrent, {a} vient avant {b}.",
                u,
                v,
                a = spelt_word(std::slice::from_ref(a)),
                b = spelt_word(std::slice::from_ref(b))
            ),
            (None, None) => say!(
                lang,
                "Lastly, the two words are equal, so neither comes first in dictionary order.",
                "Enfin, les deux mots sont égaux : aucun ne précède l’autre dans l’ordre lexicographique."
            ),
            _ => say!(
                lang,
                "Lastly, {u} comes before {v} in dictionary order, since a word comes before those that extend it.",
                "Enfin, {u} précède {v} dans l’ordre lexicographique, car un mot vient avant ceux qui le prolongent.",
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
            lines.push(Line::new(Text::from(mark) + relation_name(relation).of(lang)));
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

fn tapes(word_tape: Text, pattern_tape: Text, lang: Lang) -> Panel {
    let pattern = Line::new(pattern_tape).with_margin(say!(lang, "looked for", "mot cherché"));
    Panel::lines(vec![Line::new(word_tape), pattern]).titled(say!(lang, "Words", "Mots")).in_role(Role::Main)
}

fn findings(lines: Vec<Line>, lang: Lang) -> Panel {
    Panel::lines(lines).titled(say!(lang, "Findings", "Bilan")).in_role(Role::Main)
}
