//! The sentence of each step of state elimination.

use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, sentences};
use sagittal_scene::{Lang, Text, say};

use super::Step;
use super::bypass::{LOOP, OLD_ARROW, Progress, WAY_IN, WAY_OUT};
use super::graph::{Graph, START};
use crate::algebra::coloured;
use crate::solving::LETTERS_IN_THE_RESULT;

/// A sentence cuts a label after this many letters.
const LETTERS_IN_A_SENTENCE: usize = 12;
/// A sentence names this many states that a path may come from, or leave for.
const ENDS_NAMED: usize = 4;

impl Graph {
    pub(super) fn tell(&self, step: Step, context: &Context) -> Text {
        match step {
            Step::Start => self.tell_start(context.lang),
            Step::Paths(turn) => self.tell_paths(turn, context),
            Step::Bypass(path) => match self.shortening(path) {
                Some(shortening) => self.solved.identity(shortening.step, context).tell(context.lang),
                None => self.tell_bypass(path, context),
            },
            Step::Removal(turn) => self.tell_removal(turn, context.lang),
            Step::End => self.tell_end(context),
        }
    }

    fn tell_start(&self, lang: Lang) -> Text {
        let aim = say!(
            lang,
            "To find a regular expression, we will eliminate the states one by one. First we add an initial state {start} and a final state {end}, joined to the old ones by ε-transitions.",
            "Pour trouver une expression régulière, on va éliminer les états un à un. On ajoute d’abord un état initial {start} et un état final {end}, reliés aux anciens par des ε-transitions.",
            start = self.name(START).lit(),
            end = self.name(self.end()).lit()
        );
        let useless = &self.solved.solution.useless;
        let names = wording::list(useless.iter().map(|&node| self.name(node)), lang);
        let dropped = match useless.len() {
            0 => Text::default(),
            1 => say!(lang, "We drop {names}, which is useless.", "On écarte {names}, qui est inutile.", names),
            _ => say!(lang, "We drop {names}, which are useless.", "On écarte {names}, qui sont inutiles.", names),
        };
        sentences([aim, dropped])
    }

    fn tell_paths(&self, turn: usize, context: &Context) -> Text {
        let lang = context.lang;
        let node = self.removed_by(turn);
        let state = self.name(node).lit();
        let from = self.any_of(&self.sources(turn), lang);
        let to = self.any_of(&self.targets(turn), lang);
        match self.part(node, node, turn, LOOP, context) {
            Some(label) => say!(
                lang,
                "We eliminate the state {state}. A path through it comes from {from}, goes round the loop {label} any number of times, then leaves for {to}.",
                "On élimine l’état {state}. Un chemin qui y passe vient de {from}, fait la boucle {label} un nombre quelconque de fois, puis repart vers {to}.",
                state,
                from,
                to,
                label
            ),
            None => say!(
                lang,
                "We eliminate the state {state}. It has no loop, so a path through it comes from {from} and leaves at once for {to}.",
                "On élimine l’état {state}. Il n’a pas de boucle : un chemin qui y passe vient de {from} et repart aussitôt vers {to}.",
                state,
                from,
                to
            ),
        }
    }

    fn tell_bypass(&self, path: Progress, context: &Context) -> Text {
        let lang = context.lang;
        let node = self.removed_by(path.turn);
        let part = |from, to, colour| self.part(from, to, path.turn, colour, context);
        let looping = part(node, node, LOOP)
            .map(|f| say!(lang, ", then {f} any number of times", ", puis {f} autant de fois qu’on veut", f));
        let reading = say!(
            lang,
            "To go from {p} to {q} through {state}, we read {e}{looping}, then {g}.",
            "Pour aller de {p} à {q} en passant par {state}, on lit {e}{looping}, puis {g}.",
            p = self.name(path.from),
            q = self.name(path.to),
            state = self.name(node),
            e = part(path.from, node, WAY_IN).unwrap_or_default(),
            looping = looping.unwrap_or_default(),
            g = part(node, path.to, WAY_OUT).unwrap_or_default()
        );
        let outcome = match part(path.from, path.to, OLD_ARROW) {
            Some(h) => say!(
                lang,
                "We add these words to the direct transition, which already read {h}.",
                "On ajoute ces mots à la transition directe, qui lisait déjà {h}.",
                h
            ),
            None => say!(
                lang,
                "A new direct transition reads the same words.",
                "Une nouvelle transition directe lit les mêmes mots."
            ),
        };
        sentences([reading, outcome])
    }

    fn tell_removal(&self, turn: usize, lang: Lang) -> Text {
        let state = self.name(self.removed_by(turn));
        if self.is_fine {
            return say!(
                lang,
                "Every path through {state} now has a direct transition that reads the same words. So we can erase {state} without changing the language.",
                "Tout chemin qui passait par {state} a maintenant une transition directe qui lit les mêmes mots. On peut donc effacer {state} sans changer le langage.",
                state
            );
        }
        let paths = self.sources(turn).len() * self.targets(turn).len();
        let replaced = if paths == 1 {
            say!(lang, "The path through {state}", "Le chemin qui passait par {state}", state)
        } else {
            say!(
                lang,
                "Each of the {count} paths through {state}",
                "Chacun des {count} chemins qui passaient par {state}",
                state,
                count = lang.number(paths)
            )
        };
        let looping =
            if self.has_loop(turn) { lang.pick(", the star of the loop", ", l’étoile de la boucle") } else { "" };
        let replacement = say!(
            lang,
            "{replaced} gives way to a direct transition that reads the same words: the way in{looping}, then the way out.",
            "{replaced} fait place à une transition directe qui lit les mêmes mots : l’entrée{looping}, puis la sortie.",
            replaced,
            looping
        );
        let remark = if self.has_old_arrow(turn) {
            say!(
                lang,
                "Where there already was a transition, we take the union.",
                "Là où une transition existait déjà, on fait l’union."
            )
        } else {
            say!(lang, "The language does not change.", "Le langage ne change pas.")
        };
        sentences([replacement, remark])
    }

    fn tell_end(&self, context: &Context) -> Text {
        let start = self.name(START);
        let end = self.name(self.end());
        let result = self.solved.write(self.solved.solution.result, LETTERS_IN_THE_RESULT, context).text.lit();
        if self.label(START, self.end(), self.last_stage()).is_none() {
            return say!(
                context.lang,
                "Only {start} and {end} are left, and no transition joins them. No word is accepted: ⟨L = {result}⟩.",
                "Il ne reste que {start} et {end}, qu’aucune transition ne relie. Aucun mot n’est accepté : ⟨L = {result}⟩.",
                start,
                end,
                result
            );
        }
        say!(
            context.lang,
            "Only the transition from {start} to {end} is left. Its label is the regular expression we were looking for: ⟨L = {result}⟩.",
            "Il ne reste que la transition de {start} à {end}. Son étiquette est l’expression régulière cherchée : ⟨L = {result}⟩.",
            start,
            end,
            result
        )
    }

    /// Writes the label of an arrow, if there is one, in the colour of a variable.
    fn part(&self, from: usize, to: usize, stage: usize, colour: usize, context: &Context) -> Option<Text> {
        let label = self.label(from, to, stage)?;
        Some(coloured(self.solved.write(label, LETTERS_IN_A_SENTENCE, context), colour).text)
    }

    /// Writes "p, q or r", or gives the number of nodes if they are too many.
    fn any_of(&self, nodes: &[usize], lang: Lang) -> Text {
        if nodes.len() > ENDS_NAMED {
            return say!(
                lang,
                "one of {count} states",
                "l’un des {count} états voisins",
                count = lang.number(nodes.len())
            );
        }
        wording::joined_in_prose(nodes.iter().map(|&node| self.name(node)).collect(), lang.pick(" or ", " ou "))
    }
}
