//! The sentence of each step of the subset construction.

use sagittal_core::StateId;
use sagittal_lesson_kit::wording::{self, STATE, sentences};
use sagittal_lesson_kit::{FilledCell, TableStep};
use sagittal_scene::{Lang, Text, formula, say};

use super::{Phase, Step, SubsetsLesson};
use crate::scene_parts::{movers, without};

impl SubsetsLesson {
    pub(super) fn narration(&self, step: &Step, lang: Lang) -> Text {
        match step.progress.step {
            TableStep::Start => self.tell_start(step, lang),
            TableStep::Cell(cell) if step.moved.is_empty() => self.tell_no_move(cell, lang),
            TableStep::Cell(cell) => match step.phase {
                Phase::Move => self.tell_move(cell, step, lang),
                Phase::Closure => self.tell_closure(cell, step, lang),
                Phase::Arrival => self.tell_arrival(cell, step, lang),
                Phase::Whole => self.tell_whole_cell(cell, step, lang),
            },
            TableStep::SinkRow(_) => say!(
                lang,
                "The set ⟨∅⟩ has no state to read a letter from, so every letter leads back to ⟨∅⟩. A word that falls into this sink is rejected.",
                "L’ensemble ⟨∅⟩ ne contient aucun état d’où lire une lettre : toute lettre ramène donc à ⟨∅⟩. Un mot qui tombe dans cet état puits est rejeté."
            ),
            TableStep::End => say!(
                lang,
                "Every set that we met has been dealt with, and no new one appears. We obtain a complete deterministic automaton with {states}, which recognises the same language.",
                "Tous les ensembles rencontrés sont traités, et il n’en apparaît pas de nouveau. On obtient un automate déterministe et complet à {states}, qui reconnaît le même langage.",
                states = wording::count(self.table.figure.state_count(), STATE, lang)
            ),
        }
    }

    fn tell_start(&self, step: &Step, lang: Lang) -> Text {
        let initial = self.set(&step.moved);
        let mut first = self.subset(self.trace.dfa().start()).lit();
        if self.needs_legend {
            first = formula!("{first} = {set}", first, set = self.set(&step.closed));
        }
        let is_final = self.final_member(&step.closed).is_some();
        let finality = if is_final { self.tell_finality(&step.closed, lang) } else { Text::default() };
        if step.phase == Phase::Closure {
            return sentences([self.tell_initial_closure(step, first, lang), finality]);
        }

        let idea = say!(
            lang,
            "To determinise, we follow all paths at once: each state will be a set of states.",
            "Pour déterminiser, on suit tous les chemins à la fois : chaque état sera un ensemble d’états."
        );
        if step.phase == Phase::Move {
            let question = say!(
                lang,
                "First, starting from {initial}, where can we be before any letter is read?",
                "D’abord, en partant de {initial}, où peut-on être sans avoir rien lu ?",
                initial = initial.lit()
            );
            return sentences([idea, question]);
        }
        let beginning = if step.moved.is_empty() {
            say!(
                lang,
                "No state is initial, so we start from {first}.",
                "Aucun état n’est initial : on part donc de {first}.",
                first
            )
        } else if step.moved.len() < step.closed.len() {
            say!(
                lang,
                "We start from {first}, the ε-closure of {initial}.",
                "On part de {first}, l’ε-fermeture de {initial}.",
                initial,
                first
            )
        } else {
            say!(
                lang,
                "We start from {first}, the set of initial states.",
                "On part de {first}, l’ensemble des états initiaux.",
                first
            )
        };
        sentences([idea, beginning, finality])
    }

    fn tell_initial_closure(&self, step: &Step, first: Text, lang: Lang) -> Text {
        let initial = self.set(&step.moved);
        let added = without(&step.closed, &step.moved);
        if added.is_empty() {
            return say!(
                lang,
                "No ε-transition leads out of {initial}, so its ε-closure adds nothing. The initial state is {first}.",
                "Aucune ε-transition ne sort de {initial} : son ε-fermeture n’y ajoute rien. L’état initial est {first}.",
                initial,
                first
            );
        }
        say!(
            lang,
            "Before any letter is read, ε-transitions lead from {initial} to {added}. So the initial state is the ε-closure of {initial}, namely {first}.",
            "Sans rien lire, les ε-transitions mènent de {initial} à {added}. L’état initial est donc l’ε-fermeture de {initial}, soit {first}.",
            initial,
            added = self.source.list(&added, lang),
            first
        )
    }

    fn tell_no_move(&self, cell: FilledCell, lang: Lang) -> Text {
        let no_move = say!(
            lang,
            "No state of {from} has a transition on {a}, so ⟨δ({from}, {a}) = {to}⟩.",
            "Aucun état de {from} n’a de transition par {a}, donc ⟨δ({from}, {a}) = {to}⟩.",
            from = self.subset(cell.from),
            a = self.letter(cell.letter),
            to = self.subset(cell.to).lit()
        );
        let arrival = if cell.is_new {
            say!(
                lang,
                "The empty set becomes a state like any other: it is the sink.",
                "L’ensemble vide devient un état comme les autres : c’est l’état puits."
            )
        } else {
            say!(lang, "The transition goes to the sink.", "La transition va dans l’état puits.")
        };
        sentences([no_move, arrival])
    }

    fn tell_move(&self, cell: FilledCell, step: &Step, lang: Lang) -> Text {
        let from = self.subset(cell.from);
        let a = self.letter(cell.letter);
        let result = formula!("δ({from}, {a}) = {moved}", from, a, moved = self.set(&step.moved).lit());
        let movers = movers(&self.source, &step.from, cell.letter);
        let states = self.source.list(&movers, lang);
        if step.from.len() == 1 {
            say!(
                lang,
                "The set {from} has just one state, so we follow the transitions on {a} out of {states}: {result}.",
                "L’ensemble {from} n’a qu’un état : on suit les transitions par {a} qui partent de {states}, d’où {result}.",
                from,
                a,
                states,
                result
            )
        } else if movers.len() == 1 {
            say!(
                lang,
                "We read {a} from each state of {from}. Only {states} has a transition on {a}, so {result}.",
                "On lit {a} depuis chaque état de {from}. Seul l’état {states} a une transition par {a}, donc {result}.",
                from,
                a,
                states,
                result
            )
        } else if movers.len() < step.from.len() {
            say!(
                lang,
                "In {from}, only {states} have a transition on {a}. We take the union of the states that they reach: {result}.",
                "Dans {from}, seuls les états {states} ont une transition par {a}. On réunit les états qu’ils atteignent : {result}.",
                from,
                a,
                states,
                result
            )
        } else {
            say!(
                lang,
                "We could be in any state of {from}, so we read {a} from each one and take the union: {result}.",
                "On peut être dans n’importe quel état de {from} : on lit donc {a} depuis chacun, et on réunit les résultats, d’où {result}.",
                from,
                a,
                result
            )
        }
    }

    fn tell_closure(&self, cell: FilledCell, step: &Step, lang: Lang) -> Text {
        let moved = self.set(&step.moved);
        let added = without(&step.closed, &step.moved);
        if added.is_empty() {
            return say!(
                lang,
                "No ε-transition leads out of {moved}, so the ε-closure adds no state.",
                "Aucune ε-transition ne sort de {moved} : l’ε-fermeture n’ajoute donc aucun état.",
                moved
            );
        }
        say!(
            lang,
            "After {a}, we can still follow ε-transitions, which read nothing. From {moved} they lead to {added}, so the ε-closure is {closed}.",
            "Après {a}, on peut encore suivre des ε-transitions, sans rien lire. Depuis {moved}, elles mènent à {added} : l’ε-fermeture est donc {closed}.",
            a = self.letter(cell.letter),
            moved,
            added = if added.len() == 1 { self.source.state(added[0]) } else { self.set(&added) },
            closed = self.set(&step.closed).lit()
        )
    }

    fn tell_arrival(&self, cell: FilledCell, step: &Step, lang: Lang) -> Text {
        let from = self.subset(cell.from);
        let a = self.letter(cell.letter);
        let to = self.subset(cell.to).lit();
        if !cell.is_new {
            return say!(
                lang,
                "We have met this set before: it is the state {to}. So no state is created, and we only add the transition on {a} from {from}.",
                "On a déjà rencontré cet ensemble : c’est l’état {to}. On ne crée donc pas d’état, et on ajoute seulement la transition par {a} depuis {from}.",
                from,
                a,
                to
            );
        }
        let novelty = say!(
            lang,
            "This set is new, so we create the state {to}, reached from {from} on {a}.",
            "Cet ensemble est nouveau : on crée l’état {to}, atteint depuis {from} par {a}.",
            from,
            a,
            to
        );
        sentences([novelty, self.tell_finality(&step.closed, lang)])
    }

    fn tell_whole_cell(&self, cell: FilledCell, step: &Step, lang: Lang) -> Text {
        let mut movement = say!(
            lang,
            "Reading {a} from the states of {from} leads to {moved}",
            "En lisant {a} depuis les états de {from}, on atteint {moved}",
            a = self.letter(cell.letter),
            from = self.subset(cell.from),
            moved = self.set(&step.moved).lit_if(step.moved.len() == step.closed.len() && !self.needs_legend)
        );
        if step.moved.len() < step.closed.len() {
            let closed = self.set(&step.closed).lit_if(!self.needs_legend);
            movement += say!(lang, ", whose ε-closure is {closed}", ", dont l’ε-fermeture est {closed}", closed);
        }
        let to = self.subset(cell.to).lit();
        let arrival = match (cell.is_new, self.needs_legend) {
            (true, true) => say!(lang, "This is a new state, {to}.", "C’est un nouvel état, {to}.", to),
            (true, false) => say!(lang, "This is a new state.", "C’est un nouvel état."),
            (false, true) => say!(
                lang,
                "This is {to}, which we have met before, so we only add the transition.",
                "C’est {to}, déjà rencontré : on ajoute seulement la transition.",
                to
            ),
            (false, false) => say!(
                lang,
                "We have met this set before, so we only add the transition.",
                "On a déjà rencontré cet ensemble : on ajoute seulement la transition."
            ),
        };
        let finality = if cell.is_new { self.tell_finality(&step.closed, lang) } else { Text::default() };
        sentences([movement + ".", arrival, finality])
    }

    fn tell_finality(&self, members: &[StateId], lang: Lang) -> Text {
        match self.final_member(members) {
            Some(q) => say!(
                lang,
                "It contains the final state {q}, so it is final.",
                "Il contient l’état final {q} : il est donc final.",
                q
            ),
            None => say!(
                lang,
                "It contains no final state, so it is not final.",
                "Il ne contient aucun état final : il n’est donc pas final."
            ),
        }
    }

    fn final_member(&self, members: &[StateId]) -> Option<Text> {
        members.iter().find(|&&state| self.source.is_final(state)).map(|&state| self.source.state(state))
    }
}
