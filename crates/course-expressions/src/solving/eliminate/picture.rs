//! Draws a stage of the elimination. Once few nodes are left, each stage is laid out again, so that it fills the view.
//!
//! A node keeps its key from stage to stage, so it glides to its new place. All the stages have one figure key, and a
//! placement names its states, so what the user has moved stays where it was put.

use sagittal_core::StateId;
use sagittal_core::automaton::{Automaton, Builder, Transition};
use sagittal_lesson_kit::{AUTOMATON, Context, Figure, Picture, formula_label, lit_if};
use sagittal_scene::{Diagram, Emphasis, Panel, Role, Text};

use super::Step;
use super::bypass::Progress;
use super::graph::{Graph, START};

/// A drawn label is cut after this many letters.
const LETTERS_IN_A_LABEL: usize = 14;
/// A stage of up to this many nodes has its own layout. With more, that would take too long for a step.
const MOST_NODES_LAID_OUT_AGAIN: usize = 12;
/// A stage that keeps the first one's layout gets this margin for the arrows and labels to come.
const MARGIN: f32 = 100.0;

/// This is the figure of a stage. In fine steps it also has room for the arrows that the next turn makes.
pub(super) struct Drawn {
    figure: Figure,
    /// Each state of the figure is this node.
    nodes: Vec<usize>,
    keeps_first_layout: bool,
}

/// This says how the arrows round the node of a turn look at a step.
struct Look {
    step: Step,
    stage: usize,
    /// The turn removes this node, which has these sources and targets. All three are empty outside a turn.
    node: Option<usize>,
    sources: Vec<usize>,
    targets: Vec<usize>,
}

impl Graph {
    pub(super) fn picture(&self, step: Step, context: &Context) -> Option<Panel> {
        // This spares a medium without pictures the building of the stage's figure.
        if !context.medium.draws() {
            return None;
        }
        // The stages that keep the first layout all take its room, so their arrows need not be routed to measure them.
        let stands_for_first = context.is_only_measured && self.keeps_first_layout(self.stage_of(step));
        let step = if stands_for_first { Step::Start } else { step };
        let look = self.look(step);
        let drawn = self.drawn(look.stage, context);
        let node = |state: StateId| drawn.nodes[state.index()];
        let arrow_look = |edge: Transition| self.arrow_look(&look, node(edge.from), node(edge.to));
        let node_look = |node: usize| {
            let is_added = matches!(step, Step::Start) && (node == START || node == self.end());
            (!self.is_gone(node, look.stage)).then(|| lit_if(is_added || Some(node) == look.node))
        };
        let lit_edges = drawn.figure.transitions().iter().filter(|&&edge| arrow_look(edge) == Some(Emphasis::Lit));
        let panel = Picture::of(&drawn.figure, context)
            .around(lit_edges.flat_map(|edge| [edge.from, edge.to]))
            .states(|state| node_look(node(state)))
            .transitions(arrow_look)
            .panel_with(|diagram, _| self.finish(diagram, drawn, &look, context))?;
        let title = AUTOMATON.of(context.lang).into();
        Some(panel.titled(title).in_role(Role::Main).printed_if(matches!(step, Step::Paths(_))))
    }

    /// Tells whether the drawings are enough to read every arrow, so that the arrows need not be listed too.
    pub(super) fn are_labels_readable(&self, context: &Context) -> bool {
        let solution = &self.solved.solution;
        context.medium.draws()
            && self.nodes.state_count() <= MOST_NODES_LAID_OUT_AGAIN
            && solution.algebra.letters(solution.result) < LETTERS_IN_A_LABEL
    }

    fn look(&self, step: Step) -> Look {
        let stage = self.stage_of(step);
        let turn = match step {
            Step::Paths(turn) | Step::Removal(turn) => turn,
            Step::Bypass(progress) => progress.turn,
            Step::Start | Step::End => {
                return Look { step, stage, node: None, sources: Vec::new(), targets: Vec::new() };
            }
        };
        Look {
            step,
            stage,
            node: Some(self.removed_by(turn)),
            sources: self.sources(turn),
            targets: self.targets(turn),
        }
    }

    /// Returns `None` for an arrow that is yet to be made. While a path is replaced, the other arrows fade.
    fn arrow_look(&self, look: &Look, from: usize, to: usize) -> Option<Emphasis> {
        let is_lit = match look.step {
            Step::Start => from == START || to == self.end(),
            Step::Paths(_) => look.node == Some(from) || look.node == Some(to),
            Step::Removal(_) => look.sources.contains(&from) && look.targets.contains(&to),
            Step::End => true,
            Step::Bypass(path) => {
                let is_on_path = |from_or_to, end| from_or_to == end || Some(from_or_to) == look.node;
                if (from, to) == (path.from, path.to) {
                    return Some(Emphasis::Lit);
                }
                if is_on_path(from, path.from) && is_on_path(to, path.to) {
                    return Some(Emphasis::Origin);
                }
                let is_drawn = look.is_replaced(from, to, path) || self.label(from, to, look.stage).is_some();
                return is_drawn.then_some(Emphasis::Faint);
            }
        };
        self.label(from, to, look.stage).map(|_| lit_if(is_lit))
    }

    /// Gives states and edges the keys of their nodes, and each edge the label that it has at this very step.
    fn finish(&self, diagram: &mut Diagram, drawn: &Drawn, look: &Look, context: &Context) {
        for state in &mut diagram.states {
            let node = drawn.nodes[state.key as usize];
            state.key = node as u32;
            state.thing = self.nodes.thing(StateId::new(node));
        }
        for edge in &mut diagram.edges {
            edge.key = (diagram.states[edge.from].key, diagram.states[edge.to].key);
            if self.is_fine {
                edge.formula = self.label_at(look, edge.key.0 as usize, edge.key.1 as usize, context);
                edge.label = formula_label(&edge.formula);
            }
        }
        if drawn.keeps_first_layout && drawn.figure.is_drawn_whole() {
            diagram.bounds = self.drawn(0, context).figure.bounds(context.document).grow(MARGIN);
        }
    }

    fn label_at(&self, look: &Look, from: usize, to: usize, context: &Context) -> Text {
        match look.step {
            Step::Bypass(path) if (from, to) == (path.from, path.to) => {
                self.label_so_far(path, LETTERS_IN_A_LABEL, context).text
            }
            Step::Bypass(path) if look.is_replaced(from, to, path) => {
                self.drawn_label(from, to, look.stage + 1, context)
            }
            Step::Start | Step::Paths(_) | Step::Bypass(_) | Step::Removal(_) | Step::End => {
                self.drawn_label(from, to, look.stage, context)
            }
        }
    }

    fn drawn_label(&self, from: usize, to: usize, stage: usize, context: &Context) -> Text {
        self.solved.write(self.label_or_empty(from, to, stage), LETTERS_IN_A_LABEL, context).text
    }

    fn nodes_at(&self, stage: usize) -> Vec<usize> {
        (0..=self.end()).filter(|&node| !self.is_gone(node, stage)).collect()
    }

    fn keeps_first_layout(&self, stage: usize) -> bool {
        self.nodes_at(stage).len() > MOST_NODES_LAID_OUT_AGAIN
    }

    fn drawn(&self, stage: usize, context: &Context) -> &Drawn {
        self.drawn[stage].get_or_init(|| {
            let keeps_first_layout = self.keeps_first_layout(stage);
            let nodes = self.nodes_at(if keeps_first_layout { 0 } else { stage });
            let (automaton, formulas) = self.drawable(&nodes, stage, context);
            let figure = match (keeps_first_layout, stage) {
                (false, _) => Figure::new(self.nodes.key(), &automaton),
                (true, 0) => Figure::spread(self.nodes.key(), &automaton),
                (true, _) => Figure::over(&automaton, &self.drawn(0, context).figure),
            };
            Drawn { figure: figure.labelled_like(&self.nodes).with_formulas(formulas), nodes, keeps_first_layout }
        })
    }

    /// Builds an automaton for drawing, and the formulas that its letters stand for. [`Graph::label`] gives the values.
    fn drawable(&self, nodes: &[usize], stage: usize, context: &Context) -> (Automaton, Vec<Text>) {
        let mut builder = Builder::default();
        let mut state_of = vec![StateId::new(0); self.end() + 1];
        for &node in nodes {
            state_of[node] = builder.state(self.nodes.name(StateId::new(node)));
        }
        builder.set_initial(state_of[START]).set_final(state_of[self.end()]);

        let mut arrows = self.arrows(stage).to_vec();
        let looks_ahead = self.is_fine && stage < self.last_stage();
        if looks_ahead {
            arrows.extend(self.arrows(stage + 1).iter().filter(|&&(from, to)| self.label(from, to, stage).is_none()));
        }
        let ahead = looks_ahead.then(|| self.look(Step::Paths(stage)));
        let mut formulas = Vec::new();
        for (from, to) in arrows {
            let mut label = self.drawn_label(from, to, stage, context);
            if let Some(look) = &ahead
                && look.sources.contains(&from)
                && look.targets.contains(&to)
            {
                // A label is longest before it is shortened.
                let path = Progress { turn: stage, from, to, identities: 0 };
                label = self.label_so_far(path, LETTERS_IN_A_LABEL, context).text;
            }
            builder.add(state_of[from], Some(&formula_label(&label)), state_of[to]);
            formulas.push(label);
        }
        (builder.build(), formulas)
    }
}

impl Look {
    /// Tells whether the path between two nodes was replaced before the current one.
    fn is_replaced(&self, from: usize, to: usize, current: Progress) -> bool {
        let rank = |from, to| {
            let source = self.sources.iter().position(|&source| source == from)?;
            Some((source, self.targets.iter().position(|&target| target == to)?))
        };
        rank(from, to).is_some() && rank(from, to) < rank(current.from, current.to)
    }
}
