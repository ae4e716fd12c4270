//! The questions of Arden's lemma: which unknown goes next, and what an equation becomes.

use sagittal_core::regex::{Expression, Kind, Monomial, Move, Node, derivatives};
use sagittal_lesson_kit::question::{Judgement, Objection, Question, typable};
use sagittal_lesson_kit::wording::{self, ON_A_LINE, spelt_word};
use sagittal_lesson_kit::{Context, limit_message};
use sagittal_scene::{Phrase, Text, say};

use super::arden::ArdenLesson;
use crate::typed_expression::{read_expression, wrong_word};

impl ArdenLesson {
    /// Any unknown that is left is right, and the lesson goes on with it.
    pub(super) fn ask_turn<'a>(&'a self, turn: usize, context: &'a Context) -> Option<Question<'a>> {
        let (lang, turns) = (context.lang, &self.solved.solution.turns);
        let open = Some(&turns[turn..turns.len() - 1]).filter(|open| open.len() > 1)?;
        let judge = move |answer: &str| match (0..self.solved.states.len())
            .find(|&unknown| self.typable_name(unknown) == typable(answer.trim()))
        {
            Some(unknown) if open.iter().any(|turn| turn.0 == unknown) => Ok(Some(self.solved.choosing(turn, unknown))),
            Some(0) => Err(Objection::Wrong(say!(
                lang,
                "{x} is the one that we want, so it must stay to the end.",
                "{x} est celle qu’on cherche : elle doit rester jusqu’au bout.",
                x = self.name(0)
            ))),
            Some(unknown) => Err(Objection::Wrong(say!(
                lang,
                "{x} is already out of the system.",
                "{x} est déjà sortie du système.",
                x = self.name(unknown)
            ))),
            None => Err(Objection::Slip(say!(lang, "Type the name of an unknown.", "Tapez le nom d’une inconnue."))),
        };
        Some(Question {
            prompt: say!(lang, "Which unknown do you remove next?", "Quelle inconnue éliminez-vous maintenant ?"),
            placeholder: Phrase("An unknown", "Une inconnue"),
            hint: say!(
                lang,
                "any of {names} will do.",
                "{names} conviennent toutes.",
                names = wording::list(open.iter().map(|turn| self.name(turn.0)), lang)
            ),
            solution: self.name(turns[turn].0),
            judge: Box::new(judge),
            picking: None,
            row: None,
        })
    }

    pub(super) fn ask_line<'a>(&'a self, index: usize, context: &'a Context) -> Option<Question<'a>> {
        let (lang, line, solved) =
            (context.lang, &self.solved.solution.lines[index], self.solved.solution.turns[self.turn_of(index)?].0);
        let (x, y) = (self.name(line.unknown), self.name(solved));
        let (prompt, hint) = match line.action {
            Move::Arden(looping) => (
                say!(
                    lang,
                    "Apply Arden’s lemma to {x}: what is its new right side?",
                    "Appliquez le lemme d’Arden à {x} : quel est son nouveau membre droit ?",
                    x
                ),
                say!(
                    lang,
                    "X = AX + B gives A*B, and here A = {a}.",
                    "X = AX + B donne A*B, et ici A = {a}.",
                    a = self.solved.written(looping, 14, context).text
                ),
            ),
            Move::Substitute => (
                say!(
                    lang,
                    "Substitute {y} in the equation of {x}: what is its new right side?",
                    "Substituez {y} dans l’équation de {x} : quel est son nouveau membre droit ?",
                    x,
                    y
                ),
                say!(
                    lang,
                    "put {sum} in brackets in the place of {y}.",
                    "mettez {sum} entre parenthèses à la place de {y}.",
                    y,
                    sum = self.written(self.solved.sum(solved, index), None, 14, context)
                ),
            ),
            _ => return None,
        };
        let judge = Box::new(move |answer: &str| self.judge_sum(answer, &line.sum, solved, context));
        Some(Question {
            prompt,
            placeholder: Phrase("Such as a*bX2", "Par exemple a*bX2"),
            hint,
            solution: self.written(&line.sum, None, ON_A_LINE, context),
            judge,
            picking: None,
            row: None,
        })
    }

    fn typable_name(&self, unknown: usize) -> String {
        typable(&self.solved.system.equations()[unknown].0)
    }

    /// With each unknown taken for one more letter, two right sides agree when they denote the same language.
    fn judge_sum(&self, answer: &str, sum: &[Monomial], removed: usize, context: &Context) -> Judgement {
        let (lang, names): (_, Vec<_>) =
            (context.lang, (0..self.solved.states.len()).map(|unknown| self.typable_name(unknown)).collect());
        let typed = typable(answer.rsplit('=').next().unwrap_or(answer));
        let (mut quoted, mut rest) = (String::new(), typed.as_str());
        while let Some(first) = rest.chars().next() {
            let name = names.iter().filter(|name| rest.starts_with(name.as_str())).max_by_key(|name| name.len());
            quoted += &name.map_or(first.to_string(), |name| format!("\"{name}\""));
            rest = &rest[name.map_or(first.len_utf8(), String::len)..];
        }
        let given = read_expression(&quoted, context.notation, lang)?;
        if given.alphabet().find(&names[removed]).is_some() {
            return Err(Objection::Wrong(say!(
                lang,
                "{x} must no longer occur on the right side.",
                "{x} ne doit plus figurer dans le membre droit.",
                x = self.name(removed)
            )));
        }
        let node = |kind| Node::new(kind, 0..0);
        let term = |&(coefficient, unknown): &Monomial| {
            node(Kind::Product(vec![
                self.solved.solution.algebra.node(coefficient),
                node(unknown.map_or(Kind::Epsilon, |unknown| Kind::Letter(names[unknown].clone()))),
            ]))
        };
        let wanted = derivatives(&Expression::new(node(Kind::Union(sum.iter().map(term).collect())), &[]), &|_| ())
            .map_err(|limit| limit_message(limit, lang))?;
        let Some((word, is_given)) = wrong_word(&given, wanted.dfa(), lang)? else { return Ok(None) };
        let term: Text = spelt_word(&word).lit();
        Err(Objection::Wrong(match is_given {
            true => say!(
                lang,
                "Multiplied out, your right side has the term {term}, which it should not.",
                "Une fois développé, votre membre droit contient le terme {term}, qui est de trop.",
                term
            ),
            false => say!(
                lang,
                "Multiplied out, your right side lacks the term {term}.",
                "Une fois développé, votre membre droit devrait contenir le terme {term}.",
                term
            ),
        }))
    }
}
