//! Intersection and difference: the same product of two automata, with different pairs as its final states.
//!
//! The product is drawn as a grid, and its table is filled a cell at a time. An [`Exploration`] lays the steps out.

mod narration;

use sagittal_core::StateId;
use sagittal_core::automaton::{Automaton, Dfa, Keep, Product, complete, product, widened};
use sagittal_layout::Arrangement;
use sagittal_lesson_kit::{
    About, Context, Exploration, Figure, Job, Lesson, LessonResult, Operation, Outcome, Picture, Refusal, Requirement,
    TableProgress, TableStep, lit_if, scene, worksheet,
};
use sagittal_scene::{Chapter, Emphasis, Lang, Panel, Phrase, Role, Scene, Text, formula, say};

use super::{construction_card, main_drawing, readable_labels};
use crate::second_input::{SecondInput, WITH};
use crate::side::Side;

/// This operation gives an automaton that accepts the words of its operand that a second input has too.
pub const INTERSECTION: Operation = Operation {
    name: "intersection",
    title: Phrase("Intersection", "Intersection"),
    about: About {
        definition: Phrase(
            "The intersection ⟨L₁ ∩ L₂⟩ is the set of words that are in both languages. The product automaton runs the two automata at once: its states are pairs ⟨(p, q)⟩.",
            "L’intersection ⟨L₁ ∩ L₂⟩ est l’ensemble des mots communs aux deux langages. L’automate produit fait avancer les deux automates à la fois : ses états sont des couples ⟨(p, q)⟩.",
        ),
        rule: Phrase(
            "The letter ⟨x⟩ leads from ⟨(p, q)⟩ to ⟨(δ₁(p, x), δ₂(q, x))⟩. A pair is final if ⟨p⟩ and ⟨q⟩ both are.",
            "La lettre ⟨x⟩ mène de ⟨(p, q)⟩ à ⟨(δ₁(p, x), δ₂(q, x))⟩. Un couple est final si ⟨p⟩ et ⟨q⟩ le sont tous les deux.",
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
            "The difference ⟨L₁ ∖ L₂⟩ is the set of words of ⟨L₁⟩ that are not in ⟨L₂⟩.",
            "La différence ⟨L₁ ∖ L₂⟩ est l’ensemble des mots de ⟨L₁⟩ qui ne sont pas dans ⟨L₂⟩.",
        ),
        rule: Phrase(
            "Build the product automaton of two complete automata. A pair ⟨(p, q)⟩ is final if ⟨p⟩ is final and ⟨q⟩ is not.",
            "On construit l’automate produit de deux automates complets. Un couple ⟨(p, q)⟩ est final si ⟨p⟩ est final et que ⟨q⟩ ne l’est pas.",
        ),
    },
    requires: Requirement::Deterministic,
    arguments: &[WITH],
    teach: teach_difference,
};

/// A pair is labelled with the subset that it holds if that takes no more signs than this, since the grid grows with it.
const LONGEST_PAIR: usize = 18;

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
    let mut figure = Figure::arranged(job.figure_key, &dfa, grid(&pairs, &first, &second));
    // The first operand shows its subsets as sets only if the pairs can too, so that a state reads alike in both.
    let mut first_figure = job.auxiliary_figure("1", &first).labelled_like(job.figure());
    let pair_label = |pair: StateId| {
        let (p, q) = pairs[pair.index()];
        format!("({},{})", first_figure.label(p), second.name(q))
    };
    match readable_labels(&dfa, LONGEST_PAIR, &pair_label) {
        Some(labels) => figure = figure.labelled(labels),
        None => first_figure = job.auxiliary_figure("1", &first),
    }
    let table = Exploration::new(figure, &dfa, None);
    let operands = [first_figure, job.auxiliary_figure("with", &second)];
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
        // While the product grows, it is read off the operands.
        let operand_role = if progress.is_end() { Role::Reference } else { Role::Support };
        let operand = |side| Some(self.operand_picture(side, progress, context)?.in_role(operand_role));
        let product = main_drawing(self.table.picture(progress, context).panel(), self.language());
        let table = worksheet::panel(context, progress.is_end(), || {
            self.table.transition_table(progress, None, context).titled("Table".into())
        });
        let rule = if progress.is_end() { None } else { self.rule(context) };
        scene(narration, [operand(Side::First), operand(Side::Second), product], [rule, table])
            .on_topic(self.topic(progress, context.lang))
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.table.figure.clone())
    }
}

impl ProductLesson {
    fn language(&self) -> Text {
        match self.operation {
            SetOperation::Intersection => formula!("L₁ ∩ L₂"),
            SetOperation::Difference => formula!("L₁ ∖ L₂"),
        }
    }

    fn rule(&self, context: &Context) -> Option<Panel> {
        let lang = context.lang;
        let p = Side::First.coloured(Text::letter("p"));
        let q = Side::Second.coloured(Text::letter("q"));
        let condition = match self.operation {
            SetOperation::Intersection => {
                say!(
                    lang,
                    "⟨({p}, {q})⟩ is final if {p} and {q} both are",
                    "⟨({p}, {q})⟩ est final si {p} et {q} le sont",
                    p,
                    q
                )
            }
            SetOperation::Difference => {
                say!(
                    lang,
                    "⟨({p}, {q})⟩ is final if {p} is and {q} is not",
                    "⟨({p}, {q})⟩ est final si {p} l’est, mais pas {q}",
                    p,
                    q
                )
            }
        };
        construction_card(vec![formula!("δ(({p}, {q}), x) = (δ₁({p}, x), δ₂({q}, x))", p, q)], condition, context)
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
        side.coloured(self.operand(side).state(self.member(side, pair)))
    }
}
