//! The sentence of each step.

use sagittal_core::StateId;
use sagittal_lesson_kit::FilledCell;
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE, STATE, sentences};
use sagittal_scene::{Lang, Text, say};

use super::{Move, SubsetsLesson};

/// Up to so many states that read the letter, a sentence says where each one goes.
const FEW_MOVERS: usize = 3;

impl SubsetsLesson {
    pub(super) fn tell_start(&self, sets: &Move, lang: Lang) -> Text {
        let start = StateId::new(0);
        let (name, initial) = (self.table.figure.state(start).lit(), self.source.list(&sets.moved, lang));
        let named = if self.needs_legend { name + " = " + self.source.set(&sets.closed, IN_A_SENTENCE) } else { name };
        let beginning = match sets.moved.len() {
            0 => say!(
                lang,
                "No state is initial, so we start from {named}.",
                "Aucun état n’est initial : on part donc de {named}.",
                named
            ),
            count if count < sets.closed.len() => say!(
                lang,
                "We start from the ε-closure of {initial}, all that is reached without reading a letter: {named}.",
                "On part de l’ε-fermeture de {initial}, tout ce qu’on atteint sans lire de lettre : {named}.",
                initial,
                named
            ),
            _ => say!(
                lang,
                "Before any letter is read, that is the set of initial states, {named}.",
                "Avant toute lecture, c’est l’ensemble des états initiaux, {named}.",
                named
            ),
        };
        let idea = say!(
            lang,
            "Each new state is the set of states that the source could be in.",
            "Chaque nouvel état est l’ensemble des états où l’automate peut se trouver."
        );
        let finality =
            if self.table.figure.is_final(start) { self.tell_finality(&sets.closed, lang) } else { Text::default() };
        sentences([idea, beginning, finality])
    }

    pub(super) fn tell_cell(&self, cell: FilledCell, sets: &Move, lang: Lang) -> Text {
        let result = &self.table.figure;
        let (from, to) = (result.state(cell.from), result.state(cell.to).lit());
        let a = wording::letter(result.alphabet(), cell.letter);
        if sets.moved.is_empty() {
            let nowhere = say!(
                lang,
                "No state of {from} has a transition on {a}, so {a} leads to the empty set {to}.",
                "Aucun état de {from} n’a de transition par {a} : on arrive à l’ensemble vide {to}.",
                from,
                a,
                to
            );
            let sink = say!(lang, "It is a new state, the sink.", "C’est un nouvel état, le puits.");
            return sentences([nowhere, if cell.is_new { sink } else { Text::default() }]);
        }
        let can_move = |&state: &StateId| self.source.targets(state, Some(cell.letter)).next().is_some();
        let movers: Vec<_> = sets.from.iter().copied().filter(can_move).collect();
        let way = |from: Text, to: Text| say!(lang, "from {from} to {to}", "de {from} à {to}", from, to);
        let way_from = |&state: &StateId| match self.source.moved(&[state], cell.letter)[..] {
            [only] => way(self.source.state(state), self.source.state(only)),
            ref several => way(self.source.state(state), self.source.set(several, IN_A_SENTENCE / movers.len())),
        };
        let ways = match movers.len() {
            ..=FEW_MOVERS => wording::list(movers.iter().map(way_from), lang),
            _ => way(self.source.list(&movers, lang), self.source.list(&sets.moved, lang)),
        };
        let mut moving = say!(lang, "In {from}, {a} leads {ways}", "Dans {from}, {a} mène {ways}", from, a, ways);
        let added: Vec<_> =
            sets.closed.iter().copied().filter(|state| sets.moved.binary_search(state).is_err()).collect();
        if !added.is_empty() {
            moving += say!(
                lang,
                "; the ε-closure adds {added}",
                " ; l’ε-fermeture ajoute {added}",
                added = self.source.list(&added, lang)
            );
        }
        let verdict = match cell.is_new {
            true => {
                say!(lang, "This subset, {to}, is new.", "Cet ensemble, {to}, est nouveau.", to)
                    + " "
                    + self.tell_finality(&sets.closed, lang)
            }
            false => say!(
                lang,
                "This is {to}, already seen: only the transition is added.",
                "On retrouve {to}, déjà rencontré : seule la transition s’ajoute.",
                to
            ),
        };
        moving + ". " + verdict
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

    pub(super) fn tell_end(&self, lang: Lang) -> Text {
        say!(
            lang,
            "Every row is filled, and no new subset appears. This deterministic, complete automaton has {states}, and accepts the same words as the source.",
            "Toutes les lignes sont remplies, sans nouvel ensemble. Cet automate déterministe et complet a {states} et reconnaît le même langage que celui de départ.",
            states = wording::count(self.table.figure.state_count(), STATE, lang)
        )
    }
}
