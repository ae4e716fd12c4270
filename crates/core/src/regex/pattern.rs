//! Expressions with variables, which can be written out in general form or with what the variables stand for.

use super::algebra::Operator;
use super::{Algebra, Expression, Form, Node};
use crate::subscripted;

/// The first variables have these names, and any further ones are numbered.
const VARIABLE_NAMES: [&str; 4] = ["E", "F", "G", "H"];

/// A pattern is an expression in which some parts are variables, each standing for a form of an [`Algebra`].
#[derive(Clone, Debug)]
pub struct Pattern {
    root: Part,
    /// Wherever this form occurs, this part is written in its place.
    replacement: Option<(Form, Part)>,
}

/// A part is a node of a pattern.
#[derive(Clone, Debug)]
pub(super) enum Part {
    Form(Form),
    /// The variable of this number stands for this value.
    Variable(usize, Box<Part>),
    Applied(Operator, Vec<Part>),
    /// A rewriting changes this part.
    Changed(Box<Part>),
}

/// An outline is a pattern written out as a tree. Its marks name nodes by their [`Node::rank`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outline {
    /// The tree stops a little after the number of leaves that was asked for.
    pub tree: Expression,
    /// The rewriting changes the nodes of these ranks.
    pub changed: Vec<usize>,
    /// Each entry is the rank of a node, and the number of the variable that the node is or that stands for it.
    pub variables: Vec<(usize, usize)>,
}

impl Part {
    /// Joins parts by an associative operator. One part stands for itself, and a product of none is ε.
    pub(super) fn joined(operator: &Operator, mut parts: Vec<Part>) -> Part {
        if parts.len() > 1 {
            return Part::Applied(operator.clone(), parts);
        }
        parts.pop().unwrap_or(Part::Form(Algebra::EPSILON))
    }
}

impl Pattern {
    pub(super) fn of(root: Part) -> Pattern {
        Pattern { root, replacement: None }
    }

    pub(super) fn replacing(whole: Form, site: Form, replacement: Part) -> Pattern {
        Pattern { root: Part::Form(whole), replacement: Some((site, replacement)) }
    }

    /// Returns the pattern with the letters E, F, … for its variables, up to a little after its first `leaves` leaves.
    pub fn general(&self, algebra: &Algebra, leaves: usize) -> Outline {
        self.outline(algebra, leaves, true)
    }

    /// Does as [`Pattern::general`], with what each variable stands for in its place.
    pub fn instance(&self, algebra: &Algebra, leaves: usize) -> Outline {
        self.outline(algebra, leaves, false)
    }

    fn outline(&self, algebra: &Algebra, leaves_left: usize, is_general: bool) -> Outline {
        let mut outliner = Outliner {
            algebra,
            pattern: self,
            is_general,
            leaves_left,
            next_rank: 0,
            changed: Vec::new(),
            variables: Vec::new(),
        };
        let tree = Expression::new(outliner.node(&self.root), &[]);
        Outline { tree, changed: outliner.changed, variables: outliner.variables }
    }
}

/// An outliner writes out a pattern in preorder, which is the order of ranks.
struct Outliner<'a> {
    algebra: &'a Algebra,
    pattern: &'a Pattern,
    is_general: bool,
    leaves_left: usize,
    next_rank: usize,
    changed: Vec<usize>,
    variables: Vec<(usize, usize)>,
}

impl Outliner<'_> {
    fn node(&mut self, part: &Part) -> Node {
        let algebra = self.algebra;
        let pattern = self.pattern;
        match part {
            &Part::Form(form) => match &pattern.replacement {
                Some((site, replacement)) if *site == form => self.node(replacement),
                Some(_) | None => {
                    let operands = algebra.operands(form).iter().take(self.leaves_left.saturating_add(1));
                    self.applied(algebra.operator(form), &operands.copied().map(Part::Form).collect::<Vec<_>>())
                }
            },
            Part::Variable(number, value) => {
                self.variables.push((self.next_rank, *number));
                if self.is_general { self.applied(&Operator::Letter(name_of(*number)), &[]) } else { self.node(value) }
            }
            Part::Applied(operator, operands) => self.applied(operator, operands),
            Part::Changed(inner) => {
                self.changed.push(self.next_rank);
                self.node(inner)
            }
        }
    }

    fn applied(&mut self, operator: &Operator, operands: &[Part]) -> Node {
        self.next_rank += 1;
        let mut nodes = Vec::new();
        for operand in operands {
            if self.leaves_left == 0 {
                // One operand too many tells a writer that something was left out.
                nodes.push(self.applied(&Operator::Empty, &[]));
                break;
            }
            nodes.push(self.node(operand));
        }
        if nodes.is_empty() {
            self.leaves_left = self.leaves_left.saturating_sub(1);
        }
        Node::computed(operator.applied_to(nodes))
    }
}

fn name_of(variable: usize) -> String {
    match VARIABLE_NAMES.get(variable) {
        Some(&name) => name.to_owned(),
        None => subscripted(VARIABLE_NAMES[0], variable + 1),
    }
}
