//! Intersection and difference: the product, drawn as a grid and filled a cell at a time.

use sagittal_core::StateId;
use sagittal_core::automaton::{Automaton, Dfa, Product, complete, product, widened};
use sagittal_layout::Arrangement;
use sagittal_lesson_kit::wording::{self, STATE, sentences};
use sagittal_lesson_kit::{
    About, Context, Exploration, Figure, Job, Lesson, LessonResult, Operation, Outcome, Picture, Refusal, Requirement,
    TableProgress, TableStep, lit_if, scene, worksheet,
};
use sagittal_scene::{Chapter, Emphasis, Lang, Panel, Phrase, Scene, Text, say};

use super::gluing::operand;
use crate::second_input::Second;

/// This is the operation `intersection`.
pub const INTERSECTION: Operation = Operation {
    name: "intersection",
    title: Phrase("Intersection", "Intersection"),
    about: About {
        definition: Phrase(
            "The product runs two automata together: its states are pairs.",
            "Le produit fait marcher deux automates ensemble : ses états sont des couples.",
        ),
        rule: Phrase(
            "The letter a leads from (p, q) to (δ(p, a), δ(q, a)). A pair is final when both its states are.",
            "La lettre a mène de (p, q) à (δ(p, a), δ(q, a)). Un couple est final si ses deux états le sont.",
        ),
    },
    requires: Requirement::Deterministic,
    arguments: &[crate::second_input::WITH],
    teach: teach_intersection,
};

/// This is the operation `difference`.
pub const DIFFERENCE: Operation = Operation {
    name: "difference",
    title: Phrase("Difference", "Différence"),
    about: About {
        definition: Phrase(
            "L₁ ∖ L₂ holds the words of L₁ that are not in L₂.",
            "L₁ ∖ L₂ contient les mots de L₁ qui ne sont pas dans L₂.",
        ),
        rule: Phrase(
            "In the product of two complete automata, a pair is final when its first state is and its second is not.",
            "Dans le produit de deux automates complets, un couple est final si son premier état l’est et pas le second.",
        ),
    },
    requires: Requirement::Deterministic,
    arguments: &[crate::second_input::WITH],
    teach: teach_difference,
};

struct ProductLesson {
    /// Complete, and over one alphabet.
    operands: [Figure; 2],
    second: Second,
    was_completed: bool,
    is_difference: bool,
    pairs: Vec<(StateId, StateId)>,
    table: Exploration,
}

fn teach_intersection(job: &Job) -> LessonResult {
    teach(job, false)
}

fn teach_difference(job: &Job) -> LessonResult {
    teach(job, true)
}

fn teach(job: &Job, is_difference: bool) -> LessonResult {
    let (first, second) = (job.figure(), Second::read(job, Requirement::Deterministic)?);
    let prepared = |own: &Automaton, other: &Automaton| {
        Ok::<_, Refusal>(
            Dfa::new(&complete(&widened(own, other.alphabet()))?)
                .expect("TODO say why the requirement makes this hold"),
        )
    };
    let (one, other) = (prepared(first, &second.figure)?, prepared(&second.figure, first)?);
    let Product { dfa, pairs, .. } = product(&one, &other, if is_difference { |a, b| a && !b } else { |a, b| a && b })?;
    let was_completed = one.state_count() + other.state_count() > first.state_count() + second.figure.state_count();
    // The longer side of the grid runs across.
    let cell = |&(p, q): &(StateId, StateId)| {
        if one.state_count() >= other.state_count() { (p.index(), q.index()) } else { (q.index(), p.index()) }
    };
    let figure = Figure::arranged(job.figure_key, &dfa, Arrangement::Grid(pairs.iter().map(cell).collect()));
    let operands =
        [Figure::new(&format!("{}-1", job.figure_key), &one), Figure::new(&format!("{}-with", job.figure_key), &other)];
    Ok(Box::new(ProductLesson {
        operands,
        second,
        was_completed,
        is_difference,
        pairs,
        table: Exploration::new(figure, &dfa, None),
    }))
}

impl Lesson for ProductLesson {
    fn steps(&self) -> usize {
        self.table.steps()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        self.table.chapters(lang)
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (progress, lang, result) = (self.table.at(step), context.lang, &self.table.figure);
        let narration = match progress.step {
            TableStep::Cell(cell) => {
                let ([p, q], [r, s]) = (self.members(cell.from), self.members(cell.to));
                let moved = say!(
                    lang,
                    "On {a}, {one} goes from {p} to {r}, and {other} from {q} to {s}. So the product goes to {pair}.",
                    "Par {a}, {one} va de {p} à {r}, et {other} de {q} à {s}. Le produit va donc en {pair}.",
                    a = wording::letter(result.alphabet(), cell.letter),
                    one = operand(0),
                    other = operand(1),
                    p,
                    q,
                    r,
                    s,
                    pair = result.state(cell.to).lit()
                );
                let known = say!(lang, "We have met this pair before.", "Ce couple est déjà connu.");
                sentences([moved, if cell.is_new { self.tell_finality(cell.to, lang) } else { known }])
            }
            TableStep::End => say!(
                lang,
                "No new pair appears. The product has {states}, and accepts the words that {one} accepts and {other} {verb}.",
                "Plus de nouveau couple. Le produit a {states} et reconnaît les mots que {one} accepte et que {other} {verb}.",
                states = wording::count(result.state_count(), STATE, lang),
                one = operand(0),
                other = operand(1),
                verb = if self.is_difference {
                    lang.pick("rejects", "rejette")
                } else {
                    lang.pick("accepts too", "accepte aussi")
                }
            ),
            _ => self.tell_start(lang),
        };
        let figures = [
            self.operand(0, progress, context),
            self.operand(1, progress, context),
            self.table.picture(progress, context).panel(),
        ];
        scene(
            narration,
            figures,
            [worksheet::panel(context, progress.is_end(), || self.table.transition_table(progress, None, context))],
        )
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.table.figure.clone())
    }
}

impl ProductLesson {
    fn member(&self, side: usize, pair: StateId) -> StateId {
        let (p, q) = self.pairs[pair.index()];
        [p, q][side]
    }

    fn members(&self, pair: StateId) -> [Text; 2] {
        [0, 1].map(|side| self.operands[side].state(self.member(side, pair)))
    }

    fn tell_start(&self, lang: Lang) -> Text {
        let idea = say!(
            lang,
            "{one} and {other} read the word together: a state of the product is a pair of states, at first {pair}.",
            "{one} et {other} lisent le mot ensemble : un état du produit est un couple d’états, au départ {pair}.",
            one = operand(0),
            other = operand(1),
            pair = self.table.figure.state(StateId::new(0)).lit()
        );
        let completed = self.was_completed.then(|| {
            say!(lang, "A sink ⊥ was added where it was missing.", "On a ajouté le puits ⊥ là où il manquait.")
        });
        sentences([idea, self.second.origin(operand(1), lang)].into_iter().chain(completed))
    }

    fn tell_finality(&self, pair: StateId, lang: Lang) -> Text {
        let [p, q] = self.members(pair);
        match (self.table.figure.is_final(pair), self.operands[0].is_final(self.member(0, pair)), self.is_difference) {
            (true, _, false) => say!(
                lang,
                "It is new, and final since {p} and {q} both are.",
                "Il est nouveau, et final car {p} et {q} le sont tous deux.",
                p,
                q
            ),
            (true, _, true) => say!(
                lang,
                "It is new, and final since {p} is and {q} is not.",
                "Il est nouveau, et final car {p} l’est sans que {q} le soit.",
                p,
                q
            ),
            (false, true, true) => say!(
                lang,
                "It is new, and not final since {q} is.",
                "Il est nouveau, et non final car {q} est final.",
                q
            ),
            (false, is_first_final, _) => {
                say!(
                    lang,
                    "It is new, and not final since {p} is not.",
                    "Il est nouveau, et non final car {p} ne l’est pas.",
                    p = if is_first_final { q } else { p }
                )
            }
        }
    }

    fn operand(&self, side: usize, progress: TableProgress, context: &Context) -> Option<Panel> {
        let from = progress.row().map(|row| self.member(side, row));
        let (to, letter) =
            progress.cell().map_or((from, None), |cell| (Some(self.member(side, cell.to)), Some(cell.letter)));
        let picture = Picture::of(&self.operands[side], context)
            .around(from)
            .states(|state| {
                Some(if Some(state) == from && from != to { Emphasis::Origin } else { lit_if(Some(state) == to) })
            })
            .transitions(|edge| Some(lit_if(Some(edge.from) == from && edge.letter == letter)));
        picture.panel().map(|panel| panel.titled(operand(side)))
    }
}
