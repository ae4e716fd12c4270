//! Intersection and difference: the same product of two automata, with different pairs as its final states.
//!
//! The product is drawn as a grid, and its table is filled a cell at a time. An [`Exploration`] lays the steps out.

use sagittal_core::StateId;
use sagittal_core::automaton::{Automaton, Dfa, Keep, Product, complete, product, widened};
use sagittal_layout::Arrangement;
use sagittal_lesson_kit::wording::{self, STATE, sentences};
use sagittal_lesson_kit::{
    About, Context, Exploration, Figure, FilledCell, Job, Lesson, LessonResult, Operation, Outcome, Picture, Refusal,
    Requirement, TableProgress, TableStep, lit_if, scene, worksheet,
};
use sagittal_scene::{Chapter, Emphasis, Lang, Panel, Phrase, Scene, Text, say};

use crate::second_input::{SecondInput, WITH};
use crate::side::Side;

/// This operation gives an automaton that accepts the words of its operand that a second input has too.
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
    arguments: &[WITH],
    teach: teach_intersection,
};

/// This operation gives an automaton that accepts the words of its operand that a second input lacks.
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
    arguments: &[WITH],
    teach: teach_difference,
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum SetOperation {
    Intersection,
    Difference,
}

struct ProductLesson {
    operation: SetOperation,
    /// Both operands are complete here, and over one alphabet.
    operands: [Figure; 2],
    second_input: SecondInput,
    /// One of the operands needed a sink.
    has_added_sink: bool,
    /// Each state of the product is this pair of the operands' states.
    pairs: Vec<(StateId, StateId)>,
    table: Exploration,
}

fn teach_intersection(job: &Job) -> LessonResult {
    teach(job, SetOperation::Intersection)
}

fn teach_difference(job: &Job) -> LessonResult {
    teach(job, SetOperation::Difference)
}

fn teach(job: &Job, operation: SetOperation) -> LessonResult {
    let second_input = SecondInput::read(job, Requirement::Deterministic)?;
    let first = completed_over_both_alphabets(job.figure(), &second_input.figure)?;
    let second = completed_over_both_alphabets(&second_input.figure, job.figure())?;
    let has_added_sink =
        first.state_count() > job.figure().state_count() || second.state_count() > second_input.figure.state_count();

    let is_final: Keep = match operation {
        SetOperation::Intersection => |in_first, in_second| in_first && in_second,
        SetOperation::Difference => |in_first, in_second| in_first && !in_second,
    };
    let Product { dfa, pairs, .. } = product(&first, &second, is_final)?;
    let figure = Figure::arranged(job.figure_key, &dfa, grid(&pairs, &first, &second));
    let table = Exploration::new(figure, &dfa, None);
    let operands = [job.auxiliary_figure("1", &first), job.auxiliary_figure("with", &second)];
    Ok(Box::new(ProductLesson { operation, operands, second_input, has_added_sink, pairs, table }))
}

/// Completes a deterministic operand over its own letters and its partner's.
fn completed_over_both_alphabets(operand: &Automaton, partner: &Automaton) -> Result<Dfa, Refusal> {
    let completed = complete(&widened(operand, partner.alphabet()))?;
    Ok(Dfa::new(&completed).expect("more letters and a sink keep an automaton deterministic"))
}

/// Places each pair in a grid whose longer side runs across.
fn grid(pairs: &[(StateId, StateId)], first: &Dfa, second: &Dfa) -> Arrangement {
    let first_runs_across = first.state_count() >= second.state_count();
    let place = |&(p, q): &(StateId, StateId)| {
        if first_runs_across { (p.index(), q.index()) } else { (q.index(), p.index()) }
    };
    Arrangement::Grid(pairs.iter().map(place).collect())
}

impl Lesson for ProductLesson {
    fn steps(&self) -> usize {
        self.table.steps()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        self.table.chapters(lang)
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let progress = self.table.at(step);
        let narration = match progress.step {
            TableStep::Start => self.tell_start(context.lang),
            TableStep::Cell(cell) => self.tell_cell(cell, context.lang),
            TableStep::SinkRow(_) => unreachable!("the table was given no sink"),
            TableStep::End => self.tell_end(context.lang),
        };
        let figures = [
            self.operand_picture(Side::First, progress, context),
            self.operand_picture(Side::Second, progress, context),
            self.table.picture(progress, context).panel(),
        ];
        let table =
            worksheet::panel(context, progress.is_end(), || self.table.transition_table(progress, None, context));
        scene(narration, figures, [table])
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.table.figure.clone())
    }
}

impl ProductLesson {
    fn tell_start(&self, lang: Lang) -> Text {
        let idea = say!(
            lang,
            "{first} and {second} read the word together: a state of the product is a pair of states, at first {pair}.",
            "{first} et {second} lisent le mot ensemble : un état du produit est un couple d’états, au départ {pair}.",
            first = Side::First.name(),
            second = Side::Second.name(),
            pair = self.table.figure.state(StateId::new(0)).lit()
        );
        let mut parts = vec![idea, self.second_input.tell_origin(lang)];
        if self.has_added_sink {
            parts.push(say!(
                lang,
                "A sink ⊥ was added where it was missing.",
                "On a ajouté le puits ⊥ là où il manquait."
            ));
        }
        sentences(parts)
    }

    fn tell_cell(&self, cell: FilledCell, lang: Lang) -> Text {
        let result = &self.table.figure;
        let movement = say!(
            lang,
            "On {a}, {first} goes from {p} to {r}, and {second} from {q} to {s}. So the product goes to {pair}.",
            "Par {a}, {first} va de {p} à {r}, et {second} de {q} à {s}. Le produit va donc en {pair}.",
            a = wording::letter(result.alphabet(), cell.letter),
            first = Side::First.name(),
            p = self.member_name(Side::First, cell.from),
            r = self.member_name(Side::First, cell.to),
            second = Side::Second.name(),
            q = self.member_name(Side::Second, cell.from),
            s = self.member_name(Side::Second, cell.to),
            pair = result.state(cell.to).lit()
        );
        let novelty = if cell.is_new {
            self.tell_new_pair(cell.to, lang)
        } else {
            say!(lang, "We have met this pair before.", "Ce couple est déjà connu.")
        };
        sentences([movement, novelty])
    }

    /// Says whether a pair is final, and which of its members decides that.
    fn tell_new_pair(&self, pair: StateId, lang: Lang) -> Text {
        let p = self.member_name(Side::First, pair);
        let q = self.member_name(Side::Second, pair);
        if self.table.figure.is_final(pair) {
            return match self.operation {
                SetOperation::Intersection => say!(
                    lang,
                    "It is new, and final since {p} and {q} both are.",
                    "Il est nouveau, et final car {p} et {q} le sont tous deux.",
                    p,
                    q
                ),
                SetOperation::Difference => say!(
                    lang,
                    "It is new, and final since {p} is and {q} is not.",
                    "Il est nouveau, et final car {p} l’est sans que {q} le soit.",
                    p,
                    q
                ),
            };
        }
        let is_first_final = self.operand(Side::First).is_final(self.member(Side::First, pair));
        if is_first_final && self.operation == SetOperation::Difference {
            return say!(
                lang,
                "It is new, and not final since {q} is.",
                "Il est nouveau, et non final car {q} est final.",
                q
            );
        }
        let state = if is_first_final { q } else { p };
        say!(
            lang,
            "It is new, and not final since {state} is not.",
            "Il est nouveau, et non final car {state} ne l’est pas.",
            state
        )
    }

    fn tell_end(&self, lang: Lang) -> Text {
        let verb = match self.operation {
            SetOperation::Intersection => lang.pick("accepts too", "accepte aussi"),
            SetOperation::Difference => lang.pick("rejects", "rejette"),
        };
        say!(
            lang,
            "No new pair appears. The product has {states}, and accepts the words that {first} accepts and {second} {verb}.",
            "Plus de nouveau couple. Le produit a {states} et reconnaît les mots que {first} accepte et que {second} {verb}.",
            states = wording::count(self.table.figure.state_count(), STATE, lang),
            first = Side::First.name(),
            second = Side::Second.name(),
            verb
        )
    }

    /// Draws an operand with its share of the step's transition lit, or at the start its initial state.
    fn operand_picture(&self, side: Side, progress: TableProgress, context: &Context) -> Option<Panel> {
        let from = progress.row().map(|pair| self.member(side, pair));
        let to = progress.cell().map(|cell| self.member(side, cell.to)).or(from);
        let letter = progress.cell().map(|cell| cell.letter);
        let state_look = |state| {
            if Some(state) == to {
                Emphasis::Lit
            } else if Some(state) == from {
                Emphasis::Origin
            } else {
                Emphasis::Plain
            }
        };
        let panel = Picture::of(self.operand(side), context)
            .around(from)
            .states(|state| Some(state_look(state)))
            .transitions(|transition| Some(lit_if(Some(transition.from) == from && transition.letter == letter)))
            .panel()?;
        Some(panel.titled(side.name()))
    }

    fn operand(&self, side: Side) -> &Figure {
        &self.operands[side.index()]
    }

    /// Returns an operand's state in a state of the product.
    fn member(&self, side: Side, pair: StateId) -> StateId {
        side.of(self.pairs[pair.index()])
    }

    fn member_name(&self, side: Side, pair: StateId) -> Text {
        self.operand(side).state(self.member(side, pair))
    }
}
