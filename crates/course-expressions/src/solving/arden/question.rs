//! The questions of Arden's lemma: which unknown goes next, and what an equation becomes.

use sagittal_core::regex::{Expression, Kind, Monomial, Move, Node};
use sagittal_lesson_kit::question::{Judgement, Objection, Question, typable};
use sagittal_lesson_kit::wording::{self, spelt_word};
use sagittal_lesson_kit::{Context, limit_message};
use sagittal_scene::{Lang, Phrase, Text, say};

use super::{ArdenLesson, LETTERS_IN_A_SENTENCE};
use crate::algebra::uncoloured;
use crate::solving::WANTED;
use crate::typed_expression::{
    Counterexample, automaton_of, check_not_blank, counterexample, read_expression, reading_settings,
};

impl ArdenLesson {
    /// Asks which unknown to remove at a turn, if there is a choice.
    pub(super) fn ask_turn(&self, turn: usize, lang: Lang) -> Option<Question<'_>> {
        let remaining = &self.solved.removals()[turn..];
        if remaining.len() <= 1 {
            return None;
        }
        let names = wording::list(remaining.iter().map(|later| self.name(later.unknown)), lang);
        Some(Question {
            prompt: say!(
                lang,
                "Which unknown will you eliminate now?",
                "Quelle inconnue voulez-vous éliminer maintenant ?"
            ),
            placeholder: Phrase("An unknown", "Une inconnue"),
            hint: say!(
                lang,
                "any order will do, and {names} are still to be eliminated.",
                "l’ordre est libre, et il reste à éliminer {names}.",
                names
            ),
            solution: self.name(self.solved.turns[turn].unknown),
            judge: Box::new(move |answer| self.judge_choice(answer, turn, lang)),
            picking: None,
            row: None,
        })
    }

    /// Any unknown that is still to be removed is right, and the lesson goes on with it.
    fn judge_choice(&self, answer: &str, turn: usize, lang: Lang) -> Judgement {
        let typed = typable(answer.trim());
        let Some(unknown) = self.typable_names().iter().position(|name| *name == typed) else {
            return Err(Objection::Slip(say!(lang, "Type the name of an unknown.", "Tapez le nom d’une inconnue.")));
        };
        if self.solved.removals()[turn..].iter().any(|later| later.unknown == unknown) {
            return Ok(Some(self.solved.choose(turn, unknown)));
        }
        let x = self.name(unknown);
        let reason = if unknown == WANTED {
            say!(
                lang,
                "{x} is the unknown that we want, so it must stay to the end.",
                "{x} est l’inconnue que l’on cherche : elle doit rester jusqu’au bout.",
                x
            )
        } else {
            say!(lang, "{x} has already been eliminated.", "{x} a déjà été éliminée.", x)
        };
        Err(Objection::Wrong(reason))
    }

    /// Asks for the right side that a line gives, if the line applies the lemma or substitutes.
    pub(super) fn ask_line<'a>(
        &'a self,
        index: usize,
        part: Option<usize>,
        context: &'a Context,
    ) -> Option<Question<'a>> {
        let lang = context.lang;
        let line = &self.solved.solution.lines[index];
        let removed = self.solved.unknown_removed_by(index)?;
        let x = self.name(line.unknown);
        let prompt;
        let hint;
        match line.action {
            Move::Arden(coefficient) => {
                prompt = say!(
                    lang,
                    "Apply Arden’s lemma to the equation of {x}. What does its right side become?",
                    "Appliquez le lemme d’Arden à l’équation de {x}. Que devient son membre droit ?",
                    x
                );
                let a = self.solved.write(coefficient, LETTERS_IN_A_SENTENCE, context).text;
                hint = say!(
                    lang,
                    "⟨X = AX {plus} B⟩ gives ⟨X = A*B⟩. Here ⟨A = {a}⟩, and ⟨B⟩ is the sum of the other terms.",
                    "⟨X = AX {plus} B⟩ donne ⟨X = A*B⟩. Ici ⟨A = {a}⟩, et ⟨B⟩ est la somme des autres termes.",
                    a,
                    plus = self.solved.writer(context).plus()
                );
            }
            Move::Substitute => {
                let y = self.name(removed);
                prompt = say!(
                    lang,
                    "Replace {y} by its value in the equation of {x}. What does the right side become?",
                    "Remplacez {y} par sa valeur dans l’équation de {x}. Que devient le membre droit ?",
                    x,
                    y
                );
                hint = say!(
                    lang,
                    "write {sum}, in brackets, in place of {y}.",
                    "écrivez {sum}, entre parenthèses, à la place de {y}.",
                    y,
                    sum = self.write_sum(self.solved.right_side(removed, index), LETTERS_IN_A_SENTENCE, context).text
                );
            }
            Move::Prune | Move::Factor | Move::Simplify(_) => return None,
            _ => unreachable!("every move is listed above"),
        }
        Some(Question {
            prompt,
            placeholder: Phrase("Such as abX1 + c", "Par exemple abX1 + c"),
            hint,
            solution: uncoloured(self.show_line(index, part, context).working.pop()?),
            judge: Box::new(move |answer| self.judge_sum(answer, &line.sum, removed, context)),
            picking: None,
            row: None,
        })
    }

    /// With each unknown taken for one more letter, two right sides agree when they denote the same language.
    fn judge_sum(&self, answer: &str, sum: &[Monomial], removed: usize, context: &Context) -> Judgement {
        let lang = context.lang;
        let too_large = |limit| Objection::Slip(limit_message(limit, lang));
        let names = self.typable_names();
        let given = automaton_of(&read_sum(answer, &names, context)?).map_err(too_large)?;
        if given.alphabet().find(&names[removed]).is_some() {
            return Err(Objection::Wrong(say!(
                lang,
                "{x} must no longer occur on the right side.",
                "{x} ne doit plus figurer dans le membre droit.",
                x = self.name(removed)
            )));
        }
        let wanted = automaton_of(&self.sum_as_expression(sum, &names)).map_err(too_large)?;
        match counterexample(&given, &wanted).map_err(too_large)? {
            Some(counterexample) => Err(Objection::Wrong(tell_counterexample(&counterexample, lang))),
            None => Ok(None),
        }
    }

    /// Returns the name of each unknown as a keyboard gives it.
    fn typable_names(&self) -> Vec<String> {
        (0..self.solved.unknown_count()).map(|unknown| typable(self.full_name(unknown))).collect()
    }

    /// Makes an expression of a right side, in which each unknown is the letter of its name.
    fn sum_as_expression(&self, sum: &[Monomial], names: &[String]) -> Expression {
        let node = |kind| Node::new(kind, 0..0);
        let mut terms = Vec::new();
        for &(coefficient, unknown) in sum {
            let ending = match unknown {
                Some(unknown) => Kind::Letter(names[unknown].clone()),
                None => Kind::Epsilon,
            };
            terms.push(node(Kind::Product(vec![self.solved.solution.algebra.node(coefficient), node(ending)])));
        }
        Expression::new(node(Kind::Union(terms)), &[])
    }
}

/// Reads a right side, or a whole equation, as an expression in which each of `names` is one letter.
fn read_sum(answer: &str, names: &[String], context: &Context) -> Result<Expression, Objection> {
    let right_side = match answer.rsplit_once('=') {
        Some((_, right_side)) => right_side,
        None => answer,
    };
    check_not_blank(right_side, context.lang)?;
    let text = with_names_quoted(&typable(right_side), names);
    read_expression(&text, &reading_settings(context.notation)).map_err(|error| Objection::Misread { text, error })
}

/// Puts each name in quotes, which make one letter of it. Where several names fit, the longest is taken.
fn with_names_quoted(text: &str, names: &[String]) -> String {
    let mut quoted = String::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let longest_name = names.iter().filter(|name| rest.starts_with(name.as_str())).max_by_key(|name| name.len());
        if let Some(name) = longest_name {
            quoted += &format!("\"{name}\"");
            rest = &rest[name.len()..];
        } else {
            quoted.push(first);
            rest = &rest[first.len_utf8()..];
        }
    }
    quoted
}

fn tell_counterexample(counterexample: &Counterexample, lang: Lang) -> Text {
    match counterexample {
        Counterexample::Extra(word) => say!(
            lang,
            "Multiplied out, your right side has the term {term}, which should not be there.",
            "Une fois développé, votre membre droit contient le terme {term}, qui est de trop.",
            term = spelt_word(word).lit()
        ),
        Counterexample::Missing(word) => say!(
            lang,
            "Multiplied out, your right side lacks the term {term}.",
            "Une fois développé, votre membre droit devrait contenir le terme {term}.",
            term = spelt_word(word).lit()
        ),
    }
}
