//! Makes a fresh problem of the size of the one in view.
//!
//! The input's shape is kept and its details are drawn anew. Each draw is solved as the student's page would solve it,
//! from its text, and the one whose lesson is nearest in size to the model's is kept.

use fastrand::Rng;
use sagittal_core::automaton::{Automaton, Builder, useful};
use sagittal_core::grammar::{Grammar, Rule, Shortest, Symbol, reachable};
use sagittal_core::regex::{Expression, Kind, Node};
use sagittal_formats::{Input, Value, automaton, expression, grammar};
use sagittal_scene::{Document, Lang, Placement, Text, say};

use crate::chain::RunOptions;
use crate::workspace::Workspace;

/// The search gives up after this many draws.
const MOST_DRAWS: usize = 400;
/// Nobody solves a longer problem by hand.
const MOST_STEPS: usize = 400;
/// A longer input, in bytes, would make the draws too slow.
const LONGEST_INPUT: usize = 4_000;
/// One state more or fewer in the result counts as this many steps.
const STEPS_PER_STATE: usize = 3;
/// A draw ends the search when its distance is at most the model's steps divided by this.
const CLOSE_ENOUGH_DIVISOR: usize = 6;

/// A problem that is like another in both these figures is as much worth solving.
#[derive(Clone, Copy)]
struct Size {
    steps: usize,
    /// This is 0 when the result is not an automaton.
    result_states: usize,
}

impl Size {
    fn of(workspace: &Workspace, document: &Document) -> Size {
        let lesson = workspace.lesson(document);
        let result_states = lesson.outcome().as_figure().map_or(0, |figure| figure.state_count());
        Size { steps: lesson.steps(), result_states }
    }

    fn distance(self, other: Size) -> usize {
        self.steps.abs_diff(other.steps) + STEPS_PER_STATE * self.result_states.abs_diff(other.result_states)
    }
}

pub(crate) fn another(model: &Workspace, document: &Document, seed: u32, lang: Lang) -> Result<Document, Text> {
    search(model, document, seed, lang).ok_or_else(|| {
        say!(
            lang,
            "No other problem of this size was found. Try again from a smaller example.",
            "Aucun autre exercice de cette taille n’a été trouvé. Réessayez à partir d’un exemple plus petit."
        )
    })
}

fn search(model: &Workspace, document: &Document, seed: u32, lang: Lang) -> Option<Document> {
    let wanted = Size::of(model, document);
    if wanted.steps > MOST_STEPS || document.input.len() > LONGEST_INPUT {
        return None;
    }
    let mut rng = Rng::with_seed(seed.into());
    let mut best = None;
    let mut best_distance = usize::MAX;
    for _ in 0..MOST_DRAWS {
        let Some(text) = draw(&model.input, &mut rng, lang) else { continue };
        let mut drawn = Document::new(text.trim_end(), "");
        drawn.run = document.run.clone();
        drawn.at = document.at;
        drawn.lang = document.lang;
        let Some(size) = size_if_fresh(&drawn, model, lang) else { continue };

        let distance = size.distance(wanted);
        if distance < best_distance {
            best = Some(drawn);
            best_distance = distance;
        }
        if distance <= wanted.steps / CLOSE_ENOUGH_DIVISOR {
            break;
        }
    }
    best
}

/// Solves a draw, unless it is the model over again or its chain is refused.
fn size_if_fresh(drawn: &Document, model: &Workspace, lang: Lang) -> Option<Size> {
    let mut workspace = Workspace::new(model.chain.catalogue, drawn, Placement::default(), lang).ok()?;
    if workspace.input.value == model.input.value {
        return None;
    }
    workspace.chain.run(&drawn.run, RunOptions::strict(&drawn.settings), lang).ok()?;
    Some(Size::of(&workspace, drawn))
}

/// Returns the text of a value that is shaped like the model, or `None` if this draw is a dull one.
fn draw(model: &Input, rng: &mut Rng, lang: Lang) -> Option<String> {
    match &model.value {
        Value::Automaton(automaton) => Some(automaton::write_in(&redraw_automaton(automaton, rng)?, lang)),
        Value::Expression(expression) => Some(expression::write(&redraw_expression(expression, rng)?, model.notation)),
        Value::Grammar(grammar) => Some(grammar::write(&redraw_grammar(grammar, rng)?)),
        _ => unreachable!("every kind of value is listed above"),
    }
}

/// Picks alike on every target, which a draw of a `usize` does not.
fn pick<'a, T>(among: &'a [T], rng: &mut Rng) -> &'a T {
    &among[rng.u32(..among.len() as u32) as usize]
}

/// Every transition keeps its source and its letter, so a deterministic or a complete automaton stays so.
fn redraw_automaton(model: &Automaton, rng: &mut Rng) -> Option<Automaton> {
    let mut builder = Builder::default();
    let states: Vec<_> = model.names().iter().map(|name| builder.state(name)).collect();
    for &state in model.initial() {
        builder.set_initial(state);
    }
    for _ in model.finals() {
        builder.set_final(*pick(&states, rng));
    }
    for transition in model.transitions() {
        let letter = transition.letter.map(|letter| model.alphabet().name(letter));
        builder.add(transition.from, letter, *pick(&states, rng));
    }
    let drawn = builder.build();

    let lost_a_transition = drawn.transitions().len() != model.transitions().len();
    let has_epsilon_loop = drawn.transitions().iter().any(|edge| edge.letter.is_none() && edge.from == edge.to);
    if lost_a_transition || has_epsilon_loop || useless_states(&drawn) > useless_states(model) {
        return None;
    }
    Some(drawn)
}

fn useless_states(automaton: &Automaton) -> usize {
    useful(automaton).into_iter().filter(|is_useful| !is_useful).count()
}

/// The operators stay, and every letter of the model must still occur.
fn redraw_expression(model: &Expression, rng: &mut Rng) -> Option<Expression> {
    let drawn = Expression::new(redraw_node(model.root(), model.alphabet().names(), rng), &[]);
    (drawn.alphabet() == model.alphabet()).then_some(drawn)
}

fn redraw_node(node: &Node, letters: &[String], rng: &mut Rng) -> Node {
    let mut parts: Vec<_> = node.operands().iter().map(|operand| redraw_node(operand, letters, rng)).collect();
    let kind = match &node.kind {
        Kind::Letter(_) => Kind::Letter(pick(letters, rng).clone()),
        Kind::Product(_) => {
            let turn = rng.u32(..parts.len() as u32) as usize;
            parts.rotate_left(turn);
            Kind::Product(parts)
        }
        // `a+b` redrawn could only be itself, or `a+a`.
        Kind::Union(members) if members.iter().all(|member| member.operands().is_empty()) => node.kind.clone(),
        Kind::Union(_) => Kind::Union(parts),
        Kind::Intersection(_) => Kind::Intersection(parts),
        Kind::Star(_) => Kind::Star(Box::new(parts.remove(0))),
        Kind::Plus(_) => Kind::Plus(Box::new(parts.remove(0))),
        Kind::Optional(_) => Kind::Optional(Box::new(parts.remove(0))),
        Kind::Complement(_) => Kind::Complement(Box::new(parts.remove(0))),
        Kind::Empty | Kind::Epsilon | Kind::AnyLetter | Kind::Class(_) | Kind::Power(..) => node.kind.clone(),
        _ => unreachable!("every kind of node is listed above"),
    };
    Node::new(kind, 0..0)
}

/// Every rule keeps its left side and its length. No rule may be idle or repeated, and no non-terminal useless.
fn redraw_grammar(model: &Grammar, rng: &mut Rng) -> Option<Grammar> {
    let symbols: Vec<Symbol> = model.rules().iter().flat_map(|rule| rule.right.iter().copied()).collect();
    let mut rules = Vec::new();
    for rule in model.rules() {
        let right = rule.right.iter().map(|_| *pick(&symbols, rng)).collect();
        rules.push(Rule { left: rule.left.clone(), right });
    }
    if rules.iter().enumerate().any(|(index, rule)| rule.left == rule.right || rules[..index].contains(rule)) {
        return None;
    }

    let drawn = Grammar::new(model.alphabet().clone(), model.names().to_vec(), model.start(), rules).ok()?;
    let are_all_productive = Shortest::of(&drawn).productive().len() == drawn.names().len();
    let are_all_reachable = reachable(&drawn, &|_| true).len() == drawn.names().len();
    (are_all_productive && are_all_reachable).then_some(drawn)
}
