//! State elimination, with expressions on the arrows.

use std::cell::OnceCell;

use sagittal_core::StateId;
use sagittal_core::automaton::Builder;
use sagittal_core::regex::{Algebra, Form, System};
use sagittal_formats::expression::Binding;
use sagittal_lesson_kit::wording::{self, ON_A_LINE};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, lit_if, scene,
    worksheet,
};
use sagittal_scene::geometry::Rect;
use sagittal_scene::{Body, Emphasis, Line, Panel, Phrase, Scene, Text, say};

use super::Solved;

/// This is the operation `eliminate`.
pub const ELIMINATE: Operation = Operation {
    name: "eliminate",
    title: Phrase("Eliminate states", "Éliminer les états"),
    about: About {
        definition: Phrase(
            "Arrows carry expressions, and a path accepts their product.",
            "Les flèches portent des expressions, et un chemin accepte leur produit.",
        ),
        rule: Phrase(
            "To remove a state with the loop L, each way in I and way out O become one arrow IL*O.",
            "Pour supprimer un état de boucle B, chaque entrée E et chaque sortie S deviennent une flèche EB*S.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[super::ORDER],
    teach,
};

/// The view holds every stage, so that it never moves. Up to so many states each is laid out to know; beyond, a margin does.
const MEASURED: usize = 16;
const MARGIN: f32 = 100.0;

/// The nodes are the unknowns, the first being the new initial state, and then the new final state.
struct Elimination {
    solved: Solved,
    names: Vec<String>,
    path: String,
    /// The graph before each turn, and after the last.
    stages: Vec<OnceCell<Figure>>,
}

fn teach(job: &Job) -> LessonResult {
    let figure = job.figure();
    let (system, states) = System::of(figure, true);
    let names = [figure.fresh_name("α")]
        .into_iter()
        .chain(figure.names().iter().cloned())
        .chain([figure.fresh_name("ω")])
        .collect();
    let solved = Solved::new(job, system, states)?;
    let (turns, outcome) = (solved.solution.turns.len() - 1, solved.outcome());
    Script::new(
        Elimination { solved, names, path: job.figure_key.to_owned(), stages: vec![OnceCell::new(); turns + 1] },
        outcome,
    )
    .chapter(Phrase("Start and end", "Entrée et sortie"), 1, Elimination::start)
    .chapter(Phrase("Elimination", "Élimination"), 2 * turns, |lesson, step, context| {
        if step % 2 == 0 { lesson.look(step / 2, context) } else { lesson.remove(step / 2, context) }
    })
    .chapter(RESULT, 1, Elimination::end)
    .build()
}

impl Elimination {
    fn end_node(&self) -> usize {
        self.names.len() - 1
    }

    fn is_gone(&self, node: usize, stage: usize) -> bool {
        self.solved.solution.useless.contains(&node)
            || self.solved.solution.turns[..stage].iter().any(|turn| turn.0 == node)
    }

    /// The arrows out of a node at a stage.
    fn arrows(&self, node: usize, stage: usize) -> impl Iterator<Item = (Form, usize)> {
        let sum =
            if node == self.end_node() { &[] } else { self.solved.sum(node, self.solved.solution.turns[stage].1) };
        sum.iter().map(|&(label, target)| (label, target.unwrap_or(self.end_node())))
    }

    fn label(&self, from: usize, to: usize, stage: usize) -> Option<Form> {
        self.arrows(from, stage).find(|arrow| arrow.1 == to).map(|arrow| arrow.0)
    }

    fn figure(&self, stage: usize, context: &Context) -> &Figure {
        self.stages[stage].get_or_init(|| {
            let mut builder = Builder::default();
            let nodes: Vec<_> = self.names.iter().map(|name| builder.state(name)).collect();
            builder.set_initial(nodes[0]).set_final(nodes[self.end_node()]);
            let mut is_gone = vec![false; nodes.len()];
            self.solved
                .solution
                .useless
                .iter()
                .chain(self.solved.solution.turns[..stage].iter().map(|turn| &turn.0))
                .for_each(|&node| is_gone[node] = true);
            for from in (0..nodes.len()).filter(|&node| !is_gone[node]) {
                for (label, to) in self.arrows(from, stage) {
                    builder.add(
                        nodes[from],
                        Some(&self.solved.written(label, 12, context).text.to_string()),
                        nodes[to],
                    );
                }
            }
            match stage {
                0 => Figure::spread(&self.path, &builder.build()),
                _ => Figure::over(&builder.build(), self.figure(0, context)),
            }
        })
    }

    fn name(&self, node: usize, context: &Context) -> Text {
        self.figure(0, context).state(StateId::new(node))
    }

    fn start(&self, _: usize, context: &Context) -> Scene {
        let (lang, useless) = (context.lang, &self.solved.solution.useless);
        let ends = say!(
            lang,
            "We add a start {start} and an end {end}, joined by ε to the old ones. The states between them will go one by one, and arrows will carry expressions.",
            "On ajoute une entrée {start} et une sortie {end}, reliées par ε aux anciennes. Les autres états disparaîtront un à un, et les flèches porteront des expressions.",
            start = self.name(0, context).lit(),
            end = self.name(self.end_node(), context).lit()
        );
        let names = wording::list(useless.iter().map(|&node| self.name(node, context)), lang);
        let dropped = (!useless.is_empty())
            .then(|| say!(lang, "Useless, and dropped: {names}.", "Inutiles, donc écartés : {names}.", names));
        let picture = self.picture(0, &|node| node == 0 || node == self.end_node(), &|_, _| false, context);
        scene(
            wording::sentences([ends].into_iter().chain(dropped)),
            [picture],
            [worksheet::panel(context, false, || self.all_arrows(0, context))],
        )
    }

    /// The nodes before and after the one that a turn removes.
    fn neighbours(&self, turn: usize) -> (Vec<usize>, Vec<usize>) {
        let node = self.solved.solution.turns[turn].0;
        let before = (0..self.end_node())
            .filter(|&from| from != node && self.label(from, node, turn).is_some() && !self.is_gone(from, turn));
        (before.collect(), self.arrows(node, turn).map(|arrow| arrow.1).filter(|&to| to != node).collect())
    }

    fn look(&self, turn: usize, context: &Context) -> Scene {
        let (lang, node, (before, after)) = (context.lang, self.solved.solution.turns[turn].0, self.neighbours(turn));
        let [from, to] =
            [before, after].map(|nodes| wording::list(nodes.into_iter().map(|other| self.name(other, context)), lang));
        let state = self.name(node, context).lit();
        let narration = match self.label(node, node, turn) {
            Some(label) => say!(
                lang,
                "We remove {state}. A path through it comes from {from}, goes round the loop {label} any number of times, and leaves for {to}.",
                "On supprime {state}. Un chemin qui y passe vient de {from}, fait la boucle {label} un nombre quelconque de fois, puis repart vers {to}.",
                state,
                from,
                to,
                label = self.solved.written(label, 12, context).text
            ),
            None => say!(
                lang,
                "We remove {state}. It has no loop, so a path through it comes from {from} and leaves at once for {to}.",
                "On supprime {state}. Il n’a pas de boucle : un chemin qui y passe vient de {from} et repart aussitôt vers {to}.",
                state,
                from,
                to
            ),
        };
        let choices = self.solved.other_choices(turn, 1 + 2 * turn, |other| self.name(other, context), context);
        let picture = self.picture(turn, &|other| other == node, &|from, to| from == node || to == node, context);
        scene(
            narration,
            [picture.map(|panel| panel.printed_if(true))],
            [worksheet::panel(context, false, || self.all_arrows(turn, context).noting(choices))],
        )
    }

    fn remove(&self, turn: usize, context: &Context) -> Scene {
        let (node, (before, after)) = (self.solved.solution.turns[turn].0, self.neighbours(turn));
        let narration = say!(
            context.lang,
            "Each way through {state} becomes one arrow: the way in, the loop starred, the way out. It is added to any arrow already there, so no word is lost.",
            "Chaque passage par {state} devient une flèche : l’entrée, l’étoile de la boucle, la sortie. Elle s’ajoute à la flèche déjà présente : aucun mot n’est perdu.",
            state = self.name(node, context)
        );
        let line = |index: usize| {
            let (from, to) = (before[index / after.len()], after[index % after.len()]);
            let written = |label| self.solved.written(label, ON_A_LINE / 2, context);
            let looping = self.label(node, node, turn).map(|label| written(label).postfixed("*"));
            let parts = [self.label(from, node, turn).map(written), looping, self.label(node, to, turn).map(written)];
            let through =
                Text::join(parts.into_iter().flatten().map(|part| part.within(Binding::Product)), Text::math("·"));
            let sum = Text::join(
                self.label(from, to, turn).map(|label| written(label).text).into_iter().chain([through]),
                Text::math(format!(" {} ", context.notation.union)),
            );
            let new = written(self.label(from, to, turn + 1).unwrap_or(Algebra::EMPTY)).text.lit();
            Line::new(self.arrow(from, to, context) + sum + Text::math(" = ") + new)
        };
        let lines = Panel::new(Body::Lines(worksheet::rows(context, 1, before.len() * after.len(), None, line)))
            .printed_if(true);
        scene(
            narration,
            [self.picture(turn + 1, &|_| false, &|from, to| before.contains(&from) && after.contains(&to), context)],
            [Some(lines)],
        )
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let (last, result) =
            (self.stages.len() - 1, self.solved.written(self.solved.solution.result, ON_A_LINE, context).text.lit());
        let narration = say!(
            context.lang,
            "Only {start} and {end} are left. What leads from one to the other is the language: {result}.",
            "Il ne reste que {start} et {end}. Ce qui mène de l’un à l’autre est le langage : {result}.",
            start = self.name(0, context),
            end = self.name(self.end_node(), context),
            result
        );
        scene(
            narration,
            [self.picture(last, &|_| false, &|_, _| true, context)],
            [Some(self.all_arrows(last, context).printed_if(true))],
        )
    }

    /// "p → q: ", to head a line.
    fn arrow(&self, from: usize, to: usize, context: &Context) -> Text {
        let (from, to) = (self.name(from, context), self.name(to, context));
        say!(context.lang, "{from} → {to}: ", "{from} → {to} : ", from, to)
    }

    fn all_arrows(&self, stage: usize, context: &Context) -> Panel {
        let edges = self.figure(stage, context).transitions();
        let line = |index: usize| {
            let (from, to) = (edges[index].from.index(), edges[index].to.index());
            let label = self.label(from, to, stage).unwrap_or(Algebra::EMPTY);
            Line::new(self.arrow(from, to, context) + self.solved.written(label, 2 * ON_A_LINE, context).text)
        };
        Panel::new(Body::Lines(worksheet::rows(context, 1, edges.len(), None, line)))
    }

    fn picture(
        &self,
        stage: usize,
        is_lit: &dyn Fn(usize) -> bool,
        is_edge_lit: &dyn Fn(usize, usize) -> bool,
        context: &Context,
    ) -> Option<Panel> {
        let figure = context.medium.draws().then(|| self.figure(stage, context))?;
        let lit_edges = figure.transitions().iter().filter(|edge| is_edge_lit(edge.from.index(), edge.to.index()));
        Picture::of(figure, context)
            .around(lit_edges.flat_map(|edge| [edge.from, edge.to]))
            .states(|state| {
                (!self.is_gone(state.index(), stage))
                    .then(|| if is_lit(state.index()) { Emphasis::Lit } else { Emphasis::Plain })
            })
            .transitions(|edge| Some(lit_if(is_edge_lit(edge.from.index(), edge.to.index()))))
            .panel_with(|diagram, _| {
                let bounds = |stage| self.figure(stage, context).bounds(context.document);
                diagram.bounds = match self.names.len() {
                    ..=MEASURED => (0..self.stages.len()).map(bounds).fold(diagram.bounds, Rect::union),
                    _ if figure.is_drawn_whole() => bounds(0).grow(MARGIN),
                    _ => diagram.bounds,
                };
            })
    }
}
