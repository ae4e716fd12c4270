//! An inclusion of the short table as a question: what does the set hold once it is applied?

use sagittal_core::grammar::Inclusion;
use sagittal_lesson_kit::question::Question;
use sagittal_scene::{Lang, say};

use super::inclusion::Applied;
use super::{PassStep, PassesTable};
use crate::ll1::set_function::SetQuestion;
use crate::sets::Sets;
use crate::sets::cards::included;

impl PassesTable {
    /// Asks for the set that a step adds to. A step that adds nothing asks nothing, since the table shows its answer.
    pub(in crate::ll1) fn question<'a>(&'a self, sets: &'a Sets, step: usize, lang: Lang) -> Option<Question<'a>> {
        let PassStep::Visit(index) = self.steps[step] else { return None };
        let applied = Applied::new(sets, self, index, lang);
        let visit = applied.visit;
        if !visit.adds {
            return None;
        }
        let rule = applied.rule_text();
        let source = applied.source();
        let target = applied.target();
        let (situation, hint) = match visit.inclusion {
            Inclusion::RightSide(_) => (
                say!(lang, "We look at the rule {rule}.", "On examine la règle {rule}.", rule),
                say!(
                    lang,
                    "keep what {target} holds, and add the terminals that can begin each symbol of the right side, up to the first that is not nullable.",
                    "gardez ce que contient {target}, et ajoutez les terminaux par lesquels peut commencer chaque symbole du membre droit, jusqu’au premier symbole non annulable.",
                    target
                ),
            ),
            // An occurrence may give two inclusions, so the question says which one is meant.
            Inclusion::Begins(_) | Inclusion::Inherited(_) => (
                say!(
                    lang,
                    "The rule {rule} gives {inclusion}.",
                    "La règle {rule} donne {inclusion}.",
                    rule,
                    inclusion = included(source.clone(), target.clone())
                ),
                say!(
                    lang,
                    "keep what {target} holds, and add the members of {source} that are known so far.",
                    "gardez ce que contient {target}, et ajoutez les éléments déjà connus de {source}.",
                    target,
                    source
                ),
            ),
        };
        let prompt = say!(
            lang,
            "{situation} What does {target} hold now?",
            "{situation} Que contient alors {target} ?",
            situation,
            target
        );
        let why_it_belongs = move |member| {
            if self.passes.set(visit.variable, index).contains(&member) {
                say!(
                    lang,
                    "it is already in {target}, and a set never loses a member",
                    "il est déjà dans {target}, et un ensemble ne perd jamais d’élément",
                    target
                )
            } else {
                say!(lang, "it is in {source}", "il est dans {source}", source)
            }
        };
        let question = SetQuestion {
            prompt,
            hint,
            row: visit.variable.index(),
            rank: visit.variable.index(),
            wanted: self.passes.set(visit.variable, index + 1),
            why_it_belongs: Box::new(why_it_belongs),
            why_not_yet: say!(
                lang,
                "it will come later, but this step does not bring it",
                "il viendra plus tard, mais cette étape ne l’apporte pas"
            ),
        };
        Some(self.function.ask(sets, question, lang))
    }
}
