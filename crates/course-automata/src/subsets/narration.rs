//! The sentence of each step of the subset construction.

use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE, STATE, sentences};
use sagittal_lesson_kit::{FilledCell, TableStep};
use sagittal_scene::{Lang, Text, say};

use super::{StepSets, SubsetsLesson};
use crate::scene_parts::without;

/// When at most this many states read the letter, the sentence says where each one goes.
const FEW_MOVERS: usize = 3;

impl SubsetsLesson {
    pub(super) fn narration(&self, step: TableStep, sets: &StepSets, lang: Lang) -> Text {
        match step {
            TableStep::Start => self.tell_start(sets, lang),
            TableStep::Cell(cell) if sets.moved.is_empty() => self.tell_no_move(cell, lang),
            TableStep::Cell(cell) => self.tell_move(cell, sets, lang) + ". " + self.tell_arrival(cell, sets, lang),
            TableStep::SinkRow(_) => say!(
                lang,
                "From ∅ there is no state to leave, so every letter leads back to ∅. A word that falls into this sink is rejected.",
                "De ∅ ne part aucune transition : toute lettre ramène donc à ∅. Un mot qui tombe dans ce puits est rejeté."
            ),
            TableStep::End => say!(
                lang,
                "Every row is filled, and no new subset appears. This deterministic, complete automaton has {states}, and accepts the same words as the source.",
                "Toutes les lignes sont remplies, sans nouvel ensemble. Cet automate déterministe et complet a {states} et reconnaît le même langage que celui de départ.",
                states = wording::count(self.table.figure.state_count(), STATE, lang)
            ),
        }
    }

    fn tell_start(&self, sets: &StepSets, lang: Lang) -> Text {
        let result = &self.table.figure;
        let start = self.trace.dfa().start();
        let mut subset = result.state(start).lit();
        if self.needs_legend() {
            subset = subset + " = " + self.source.set(&sets.closed, IN_A_SENTENCE);
        }

        let idea = say!(
            lang,
            "Each new state is the set of states that the source could be in.",
            "Chaque nouvel état est l’ensemble des états où l’automate peut se trouver."
        );
        let initial = &sets.moved;
        let beginning = if initial.is_empty() {
            say!(
                lang,
                "No state is initial, so we start from {subset}.",
                "Aucun état n’est initial : on part donc de {subset}.",
                subset
            )
        } else if initial.len() < sets.closed.len() {
            say!(
                lang,
                "We start from the ε-closure of {initial}, all that is reached without reading a letter: {subset}.",
                "On part de l’ε-fermeture de {initial}, tout ce qu’on atteint sans lire de lettre : {subset}.",
                initial = self.source.list(initial, lang),
                subset
            )
        } else {
            say!(
                lang,
                "Before any letter is read, that is the set of initial states, {subset}.",
                "Avant toute lecture, c’est l’ensemble des états initiaux, {subset}.",
                subset
            )
        };
        let finality = if result.is_final(start) { self.tell_finality(&sets.closed, lang) } else { Text::default() };
        sentences([idea, beginning, finality])
    }

    fn tell_no_move(&self, cell: FilledCell, lang: Lang) -> Text {
        let result = &self.table.figure;
        let no_move = say!(
            lang,
            "No state of {from} has a transition on {a}, so {a} leads to the empty set {to}.",
            "Aucun état de {from} n’a de transition par {a} : on arrive à l’ensemble vide {to}.",
            from = result.state(cell.from),
            a = wording::letter(result.alphabet(), cell.letter),
            to = result.state(cell.to).lit()
        );
        if !cell.is_new {
            return no_move;
        }
        sentences([no_move, say!(lang, "It is a new state, the sink.", "C’est un nouvel état, le puits.")])
    }

    /// Says where the letter leads and what the ε-closure adds, with no full stop.
    fn tell_move(&self, cell: FilledCell, sets: &StepSets, lang: Lang) -> Text {
        let result = &self.table.figure;
        let mut text = say!(
            lang,
            "In {from}, {a} leads {routes}",
            "Dans {from}, {a} mène {routes}",
            from = result.state(cell.from),
            a = wording::letter(result.alphabet(), cell.letter),
            routes = self.routes(cell.letter, sets, lang)
        );
        let added = without(&sets.closed, &sets.moved);
        if !added.is_empty() {
            text += say!(
                lang,
                "; the ε-closure adds {added}",
                " ; l’ε-fermeture ajoute {added}",
                added = self.source.list(&added, lang)
            );
        }
        text
    }

    /// Writes "from p to q" for each state that reads the letter, or once for them all if they are many.
    fn routes(&self, letter: LetterId, sets: &StepSets, lang: Lang) -> Text {
        let source = &self.source;
        let route = |from: Text, to: Text| say!(lang, "from {from} to {to}", "de {from} à {to}", from, to);
        let can_move = |&state: &StateId| source.targets(state, Some(letter)).next().is_some();
        let movers: Vec<_> = sets.from.iter().copied().filter(can_move).collect();
        if movers.len() > FEW_MOVERS {
            return route(source.list(&movers, lang), source.list(&sets.moved, lang));
        }
        let route_from = |&state: &StateId| {
            let targets = source.moved(&[state], letter);
            let to = match targets[..] {
                [only] => source.state(only),
                _ => source.set(&targets, IN_A_SENTENCE / movers.len()),
            };
            route(source.state(state), to)
        };
        wording::list(movers.iter().map(route_from), lang)
    }

    /// Says whether the subset that the step arrives at is new.
    fn tell_arrival(&self, cell: FilledCell, sets: &StepSets, lang: Lang) -> Text {
        let to = self.table.figure.state(cell.to).lit();
        if !cell.is_new {
            return say!(
                lang,
                "This is {to}, already seen: only the transition is added.",
                "On retrouve {to}, déjà rencontré : seule la transition s’ajoute.",
                to
            );
        }
        let novelty = say!(lang, "This subset, {to}, is new.", "Cet ensemble, {to}, est nouveau.", to);
        novelty + " " + self.tell_finality(&sets.closed, lang)
    }

    fn tell_finality(&self, members: &[StateId], lang: Lang) -> Text {
        match members.iter().find(|&&state| self.source.is_final(state)) {
            Some(&state) => say!(
                lang,
                "It is final, since it holds the final state {state}.",
                "Il est final, car il contient l’état final {state}.",
                state = self.source.state(state)
            ),
            None => say!(lang, "It holds no final state, so it is not final.", "Sans état final, il n’est pas final."),
        }
    }
}
