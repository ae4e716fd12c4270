//! Thompson's construction, a sub-expression at a time.

use std::f32::consts::PI;

use sagittal_core::StateId;
use sagittal_core::regex::{Construction, Expression, Fragment, Kind, Node, Thompson, thompson};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_layout::{Arrangement, Joint};
use sagittal_lesson_kit::wording::{self, STATE, TRANSITION};
use sagittal_lesson_kit::{
    About, Context, Figure, FigureLayout, Job, Lesson, LessonResult, Medium, Operation, Outcome, Picture, Requirement,
    chapter, chapters_among, lit_if, worksheet,
};
use sagittal_scene::{Body, Chapter, Diagram, Emphasis, Frame, Lang, Line, Panel, Phrase, Place, Scene, Text, say};

/// This is the operation `thompson`.
pub const THOMPSON: Operation = Operation {
    name: "thompson",
    title: Phrase("Thompson’s construction", "Construction de Thompson"),
    about: About {
        definition: Phrase(
            "Each sub-expression gets a fragment with one way in and one way out.",
            "Chaque sous-expression reçoit un fragment à une entrée et une sortie.",
        ),
        rule: Phrase(
            "ε-moves put fragments end to end for a product, side by side for a union, and in a loop that can be skipped for a star.",
            "Des transitions spontanées les mettent bout à bout pour un produit, côte à côte pour une union, et dans une boucle facultative pour une étoile.",
        ),
    },
    requires: Requirement::PlainExpression,
    arguments: &[],
    teach,
};

struct ThompsonLesson {
    expression: Expression,
    trace: Thompson,
    figure: Figure,
    /// For each state, the step that adds it.
    added_at: Vec<usize>,
    /// For each fragment, the step that makes it part of a larger one.
    joined_at: Vec<usize>,
}

fn teach(job: &Job) -> LessonResult {
    let expression = job.expression().clone();
    let trace = thompson(&expression)?.expect("TODO say why the requirement makes this hold");
    let mut added_at = vec![0; trace.automaton().state_count()];
    let mut joined_at = vec![usize::MAX; trace.fragments().len()];
    for (step, fragment) in trace.fragments().iter().enumerate() {
        if fragment.construction != Construction::Product {
            (added_at[fragment.start.index()], added_at[fragment.end.index()]) = (step, step);
        }
        fragment.parts.iter().for_each(|&part| joined_at[part] = step);
    }
    let arrangement = Arrangement::Nested(trace.fragments().iter().map(arranged).collect());
    let figure = Figure::arranged(job.figure_key, trace.automaton(), arrangement);
    Ok(Box::new(ThompsonLesson { expression, trace, figure, added_at, joined_at }))
}

fn arranged(fragment: &Fragment) -> sagittal_layout::Fragment {
    let joint = match fragment.construction {
        Construction::Leaf => Joint::Leaf,
        Construction::Product => Joint::Series,
        Construction::Union => Joint::Parallel,
        _ => Joint::Around,
    };
    sagittal_layout::Fragment {
        start: fragment.start.index(),
        end: fragment.end.index(),
        parts: fragment.parts.clone(),
        joint,
    }
}

impl Lesson for ThompsonLesson {
    fn steps(&self) -> usize {
        self.trace.fragments().len() + 1
    }

    /// A chapter for each operand of the whole expression.
    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let whole = self.trace.fragments().len() - 1;
        let (parts, operands) = (&self.trace.fragments()[whole].parts, self.expression.root().operands());
        let of_part = |index: usize| {
            let writer = Writer::new(self.expression.alphabet(), Default::default(), Purpose::Worksheet).up_to(5);
            let title = writer.node(&operands[index.min(operands.len() - 1)]).text.to_string();
            chapter(title, index.checked_sub(1).map_or(0, |before| parts[before] + 1))
        };
        chapters_among(parts.len(), of_part).chain([chapter(lang.pick("Whole", "Assemblage"), whole)]).collect()
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let fragment = self.trace.fragments().get(step);
        let nodes = Nodes { expression: &self.expression, context };
        let narration =
            fragment.map_or_else(|| self.tell_end(context.lang), |fragment| self.tell(fragment, &nodes, context.lang));
        let node = fragment.map(|fragment| nodes.get(fragment));
        let worksheet = match context.medium {
            Medium::Solution | Medium::Handout if fragment.is_some() => Vec::new(),
            Medium::Solution | Medium::Handout => {
                vec![worksheet::transition_table(&self.figure, context).printed_if(true)]
            }
            _ => {
                let marked = nodes
                    .writer(120)
                    .node_marking(self.expression.root(), &|other| Some(other.rank()) == node.map(Node::rank))
                    .text;
                vec![Panel::lines(vec![Line::new(marked)]), self.fragments_so_far(step, &nodes, context)]
            }
        };
        let mut scene = Scene::new(narration, self.picture(step, context).into_iter().collect(), worksheet);
        scene.highlight = node.and_then(|node| Place::of_bytes(&context.document.input, &node.span));
        scene
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.figure.clone())
    }
}

/// The sub-expressions, to write them out.
struct Nodes<'a> {
    expression: &'a Expression,
    context: &'a Context<'a>,
}

impl<'a> Nodes<'a> {
    fn get(&self, fragment: &Fragment) -> &'a Node {
        self.expression.root().descendant(fragment.node)
    }

    fn writer(&self, most: usize) -> Writer<'a> {
        Writer::new(self.expression.alphabet(), self.context.notation, Purpose::Worksheet).up_to(most)
    }

    fn written(&self, fragment: &Fragment) -> Text {
        let (node, writer) = (self.get(fragment), self.writer(14));
        match node.kind {
            // An optional copy within a power has no node of its own.
            Kind::Power(ref operand, ..) if fragment.construction == Construction::Optional => {
                writer.node(operand).postfixed("?").text
            }
            _ => writer.node(node).text,
        }
    }
}

impl ThompsonLesson {
    fn tell(&self, fragment: &Fragment, nodes: &Nodes, lang: Lang) -> Text {
        let parts: Vec<_> = fragment.parts.iter().map(|&part| &self.trace.fragments()[part]).collect();
        let e = nodes.written(fragment).lit();
        let inner = wording::list(parts.iter().map(|part| nodes.written(part)), lang);
        let (start, end) = (self.figure.state(fragment.start), self.figure.state(fragment.end));
        let (first, last) =
            parts.first().map(|part| (self.figure.state(part.start), self.figure.state(part.end))).unwrap_or_default();
        match (fragment.construction, &nodes.get(fragment).kind) {
            (Construction::Product, _) => say!(
                lang,
                "The product {e} reads {inner} in turn. So an ε-move joins the end of each fragment to the start of the next, as from {last} to {next}.",
                "Le produit {e} lit {inner} à la suite. Une transition spontanée relie donc la fin de chaque fragment au début du suivant, comme de {last} à {next}.",
                e,
                inner,
                last,
                next = self.figure.state(parts[1].start)
            ),
            (Construction::Union, _) => say!(
                lang,
                "The union {e} is a choice between {inner}. A new initial state, {start}, enters any one fragment by ε, and each leaves by ε for the new final state, {end}.",
                "L’union {e} est un choix entre {inner}. Le nouvel état initial {start} entre par ε dans l’un des fragments, et chacun sort par ε vers le nouvel état final {end}.",
                e,
                inner,
                start,
                end
            ),
            (Construction::Star, _) => say!(
                lang,
                "The star {e} repeats {inner} any number of times. The ε-move from {last} back to {first} starts again, and the one from {start} to {end} accepts the empty word.",
                "L’étoile {e} répète {inner} un nombre quelconque de fois. Le retour par ε de {last} à {first} recommence ; le saut de {start} à {end} accepte le mot vide.",
                e,
                inner,
                first,
                last,
                start,
                end
            ),
            (Construction::Plus, _) => say!(
                lang,
                "{e} repeats {inner} at least once. The ε-move from {last} back to {first} starts again, but nothing skips from {start} to {end}.",
                "{e} répète {inner} au moins une fois. Le retour par ε de {last} à {first} recommence, mais rien ne saute de {start} à {end}.",
                e,
                inner,
                first,
                last,
                start,
                end
            ),
            (Construction::Optional, _) => say!(
                lang,
                "In {e}, {inner} may be left out. So an ε-move skips its fragment, from the new initial state {start} to the new final state {end}.",
                "Dans {e}, {inner} est facultatif. Une transition spontanée saute donc son fragment, du nouvel état initial {start} au nouvel état final {end}.",
                e,
                inner,
                start,
                end
            ),
            (_, Kind::Letter(_)) => say!(
                lang,
                "The letter {e} gets a fragment of its own: two states, {start} and {end}, and one transition that reads it. This fragment accepts that one word.",
                "La lettre {e} reçoit son propre fragment : deux états, {start} et {end}, et une transition qui la lit. Ce fragment n’accepte que ce mot.",
                e,
                start,
                end
            ),
            (_, Kind::Empty) => say!(
                lang,
                "{e} is the empty language. Its fragment has two states, {start} and {end}, and no transition: no word gets across.",
                "{e} est le langage vide. Son fragment a deux états, {start} et {end}, et aucune transition : aucun mot ne le traverse.",
                e,
                start,
                end
            ),
            (_, Kind::Class(_) | Kind::AnyLetter) => say!(
                lang,
                "{e} is any one of several letters. Its fragment has two states, {start} and {end}, and a transition for each letter.",
                "{e} est une lettre au choix. Son fragment a deux états, {start} et {end}, et une transition par lettre.",
                e,
                start,
                end
            ),
            _ => say!(
                lang,
                "{e} is the empty word. Its fragment has two states, {start} and {end}, joined by an ε-move: it is crossed without reading.",
                "{e} est le mot vide. Son fragment a deux états, {start} et {end}, reliés par une transition spontanée : on le traverse sans rien lire.",
                e,
                start,
                end
            ),
        }
    }

    fn tell_end(&self, lang: Lang) -> Text {
        say!(
            lang,
            "The last fragment is the automaton of the whole expression: {states} and {transitions}. It accepts a word when some path from {start} to {end} spells it.",
            "Le dernier fragment est l’automate de toute l’expression : {states} et {transitions}. Il accepte un mot quand un chemin de {start} à {end} l’épelle.",
            states = wording::count(self.figure.state_count(), STATE, lang),
            transitions = wording::count(self.figure.transitions().len(), TRANSITION, lang),
            start = self.figure.state(StateId::new(0)),
            end = self.figure.state(StateId::new(self.figure.state_count() - 1))
        )
    }

    fn fragments_so_far(&self, step: usize, nodes: &Nodes, context: &Context) -> Panel {
        let lang = context.lang;
        let line = |index: usize| {
            let fragment = &self.trace.fragments()[index];
            let (start, end) = (self.figure.state(fragment.start), self.figure.state(fragment.end));
            Line::new(nodes.written(fragment).lit_if(index == step)).with_margin(say!(
                lang,
                "from {start} to {end}",
                "de {start} à {end}",
                start,
                end
            ))
        };
        let count = (step + 1).min(self.trace.fragments().len());
        Panel::new(Body::Lines(worksheet::rows(context, 2, count, Some(count - 1), line))).titled("Fragments".into())
    }

    fn picture(&self, step: usize, context: &Context) -> Option<Panel> {
        let current = self.trace.fragments().get(step);
        let added = current.map_or(&[][..], |fragment| self.trace.added_by(fragment));
        let is_built = |state: StateId| self.added_at[state.index()] <= step;
        // A transition that is still to come leaves the end of a fragment that has not been joined yet.
        let is_pending = |from: StateId| {
            let mut built = self.trace.fragments().iter().zip(&self.joined_at).take(step + 1);
            built.any(|(fragment, &joined)| joined > step && fragment.end == from)
        };
        Picture::of(&self.figure, context)
            .around(
                added
                    .iter()
                    .flat_map(|transition| [transition.from, transition.to])
                    .chain(current.map(|fragment| fragment.start)),
            )
            .states(|state| is_built(state).then_some(Emphasis::Plain))
            .transitions(|transition| (!is_pending(transition.from)).then(|| lit_if(added.contains(&transition))))
            .panel_with(|diagram, plan| self.mark_fragments(step, diagram, plan))
    }

    /// Boxes the fragments that stand at this step, and shows each one's own initial and final state.
    fn mark_fragments(&self, step: usize, diagram: &mut Diagram, plan: &FigureLayout) {
        let is_last = step + 1 == self.steps();
        for (index, fragment) in self.trace.fragments().iter().enumerate().take(step + 1) {
            let stands = self.joined_at[index] > step;
            let is_boxed =
                if is_last { !stands && !fragment.parts.is_empty() } else { stands || self.joined_at[index] == step };
            if let Some(&rect) = plan.drawing.frames.get(index).filter(|_| is_boxed) {
                let mut frame = Frame::default();
                (frame.key, frame.rect, frame.emphasis) = (index as u32, rect, lit_if(index == step));
                diagram.frames.push(frame);
            }
            for state in diagram.states.iter_mut().filter(|_| stands) {
                state.accepting |= state.key as usize == fragment.end.index();
                state.entry = state.entry.or((state.key as usize == fragment.start.index()).then_some(PI));
            }
        }
        // The outer box goes underneath.
        diagram.frames.reverse();
    }
}
