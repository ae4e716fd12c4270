//! A fresh problem of the same size: the input's shape is kept, its details are drawn anew, and dull draws are thrown out.

use fastrand::Rng;
use sagittal_core::automaton::{Automaton, Builder, useful};
use sagittal_core::grammar::{Grammar, Rule, Shortest, Symbol, reachable};
use sagittal_core::regex::{Expression, Kind, Node};
use sagittal_formats::{Value, automaton, expression, grammar};
use sagittal_scene::{Document, Lang, Placement, Text, say};

use crate::chain::Terms;
use crate::lesson::Outcome;
use crate::work::Work;

const DRAWS: usize = 400;
/// Nobody solves a longer problem by hand.
const MOST_STEPS: usize = 400;

pub(crate) fn another(work: &Work, document: &Document, seed: u32, lang: Lang) -> Result<Document, Text> {
    let (mut rng, wanted) = (Rng::with_seed(seed.into()), measure(work, document));
    let mut best: Option<(usize, Document)> = None;
    for _ in (0..DRAWS).filter(|_| wanted.0 <= MOST_STEPS && document.input.len() <= 10 * MOST_STEPS) {
        let Some(text) = draw(work, &mut rng) else { continue };
        let mut drawn = Document::new(text.trim_end(), &document.run.join(","));
        (drawn.at, drawn.lang) = (document.at, document.lang);
        let Ok(mut solved) = Work::new(&drawn, Placement::default()) else { continue };
        if solved.input.value == work.input.value
            || solved.chain.run(&drawn.run, Terms::strict(&drawn.settings), lang).is_err()
        {
            continue;
        }
        let size = measure(&solved, &drawn);
        let distance = size.0.abs_diff(wanted.0) + 3 * size.1.abs_diff(wanted.1);
        if best.as_ref().is_none_or(|best| distance < best.0) {
            best = Some((distance, drawn));
        }
        if distance <= wanted.0 / 6 {
            break;
        }
    }
    let none = || {
        say!(
            lang,
            "No other problem of this size was found. Try from a smaller input.",
            "Aucun autre problème de cette taille n’a été trouvé. Partez d’une saisie plus petite."
        )
    };
    best.map(|best| best.1).ok_or_else(none)
}

/// The steps of the lesson in view, and the states of its result. A problem like it in both is as much worth solving.
fn measure(work: &Work, document: &Document) -> (usize, usize) {
    let lesson = work.lesson(document);
    (lesson.steps(), if let Outcome::Automaton(figure) = lesson.outcome() { figure.state_count() } else { 0 })
}

fn draw(work: &Work, rng: &mut Rng) -> Option<String> {
    match &work.input.value {
        Value::Automaton(model) => rewired(model, rng).map(|drawn| automaton::write(&drawn)),
        Value::Expression(model) => {
            let drawn = Expression::new(reshuffled(model.root(), model.alphabet().names(), rng), &[]);
            (drawn.alphabet() == model.alphabet()).then(|| expression::write(&drawn, work.input.notation))
        }
        Value::Grammar(model) => reworded(model, rng).map(|drawn| grammar::write(&drawn)),
        _ => None,
    }
}

/// The same on every target, which a draw of `usize` is not.
fn pick<'a, T>(among: &'a [T], rng: &mut Rng) -> &'a T {
    &among[rng.u32(..among.len() as u32) as usize]
}

/// Every transition keeps its source and its letter, so a deterministic or a complete automaton stays so.
fn rewired(model: &Automaton, rng: &mut Rng) -> Option<Automaton> {
    let mut builder = Builder::default();
    let states: Vec<_> = model.names().iter().map(|name| builder.state(name)).collect();
    model.initial().iter().for_each(|&state| _ = builder.set_initial(state));
    model.finals().for_each(|_| _ = builder.set_final(*pick(&states, rng)));
    for edge in model.transitions() {
        builder.add(edge.from, edge.letter.map(|letter| model.alphabet().name(letter)), *pick(&states, rng));
    }
    let drawn = builder.build();
    let useless = |automaton: &Automaton| useful(automaton).into_iter().filter(|is_useful| !is_useful).count();
    let has_idle_loop = drawn.transitions().iter().any(|edge| edge.letter.is_none() && edge.from == edge.to);
    let is_alike = drawn.transitions().len() == model.transitions().len() && useless(&drawn) <= useless(model);
    (is_alike && !has_idle_loop).then_some(drawn)
}

fn reshuffled(node: &Node, letters: &[String], rng: &mut Rng) -> Node {
    let mut parts: Vec<_> = node.operands().iter().map(|operand| reshuffled(operand, letters, rng)).collect();
    let kind = match &node.kind {
        Kind::Letter(_) => Kind::Letter(pick(letters, rng).clone()),
        Kind::Product(_) => {
            let turn = rng.u32(..parts.len() as u32) as usize;
            parts.rotate_left(turn);
            Kind::Product(parts)
        }
        // `a+b` redrawn could only be itself, or `a+a`.
        Kind::Union(members) if members.iter().any(|member| !member.operands().is_empty()) => Kind::Union(parts),
        Kind::Star(_) => Kind::Star(Box::new(parts.remove(0))),
        Kind::Plus(_) => Kind::Plus(Box::new(parts.remove(0))),
        Kind::Optional(_) => Kind::Optional(Box::new(parts.remove(0))),
        Kind::Complement(_) => Kind::Complement(Box::new(parts.remove(0))),
        Kind::Intersection(_) => Kind::Intersection(parts),
        other => other.clone(),
    };
    Node::new(kind, 0..0)
}

/// Every rule keeps its left side and its length. No non-terminal may end up useless.
fn reworded(model: &Grammar, rng: &mut Rng) -> Option<Grammar> {
    let symbols: Vec<Symbol> = model.rules().iter().flat_map(|rule| rule.right.iter().copied()).collect();
    let redrawn = |rule: &Rule| Rule {
        left: rule.left.clone(),
        right: rule.right.iter().map(|_| *pick(&symbols, rng)).collect(),
    };
    let rules: Vec<_> = model.rules().iter().map(redrawn).collect();
    let is_dull = |(index, rule): (usize, &Rule)| rule.left == rule.right || rules[..index].contains(rule);
    if rules.iter().enumerate().any(is_dull) {
        return None;
    }
    let drawn = Grammar::new(model.alphabet().clone(), model.names().to_vec(), model.start(), rules).ok()?;
    let used = Shortest::of(&drawn).productive().len().min(reachable(&drawn, &|_| true).len());
    (used == drawn.names().len()).then_some(drawn)
}
