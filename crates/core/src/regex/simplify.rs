//! Simplifies an expression by the laws, from the inside out, until none applies.
//!
//! Each step finds the leftmost innermost sub-expression to which a [`Law`](super::Law) applies, and rewrites every
//! occurrence of it at once, as one would on paper. A form in which no law applies is marked, and never searched again.
//! So a step costs the laws that are tried on forms that are new, and a rebuilding of the forms that are not yet
//! marked.

use rustc_hash::FxHashMap;

use super::{Algebra, Expression, Form, Rewrite};
use crate::Limit;

/// A `Simplification` holds the result and the trace of [`simplify`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Simplification {
    /// The algebra holds all the forms of the steps and of the result.
    pub algebra: Algebra,
    /// Each step begins with the form that the one before it leaves.
    pub steps: Vec<Rewriting>,
    /// No law applies to this form, which has the language of the expression.
    pub result: Form,
}

/// A rewriting is one law, applied wherever `site` occurs in the expression.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rewriting {
    /// This is the whole expression before the step.
    pub before: Form,
    /// The law applies at the top of this sub-expression.
    pub site: Form,
    /// This is the law, with its instance.
    pub rewrite: Rewrite,
    /// This is the whole expression after the step.
    pub after: Form,
}

/// Applies laws to an expression until none applies. The result has no more letters, but need not be the shortest.
///
/// # Errors
///
/// Returns [`Limit::ExpressionLength`] or [`Limit::Nesting`] when a step could not be printed and read back, and
/// [`Limit::Memory`] or [`Limit::Work`] when the steps cost too much.
///
/// # Examples
///
/// ```
/// use sagittal_core::regex::{Expression, Kind, Law, Node, simplify};
///
/// let node = |kind| Node::new(kind, 0..0);
/// let a = node(Kind::Letter("a".into()));
/// let a_star = node(Kind::Star(Box::new(a.clone())));
///
/// // ε | aa* = ε | a⁺ = a*
/// let root = node(Kind::Union(vec![node(Kind::Epsilon), node(Kind::Product(vec![a, a_star.clone()]))]));
/// let trace = simplify(&Expression::new(root, &[]))?;
/// let laws: Vec<_> = trace.steps.iter().map(|step| step.rewrite.law).collect();
/// assert_eq!(laws, [Law::OneOrMore, Law::NoneOrMore]);
/// assert_eq!(trace.algebra.node(trace.result), a_star);
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
pub fn simplify(expression: &Expression) -> Result<Simplification, Limit> {
    let mut algebra = Algebra::default();
    let mut steps = Vec::new();
    let root = algebra.add(expression.root());
    let result = algebra.simplified(root, &mut |step| steps.push(step))?;
    Ok(Simplification { algebra, steps, result })
}

impl Algebra {
    /// Rewrites a form until no law applies, and hands each step to `record`.
    pub(super) fn simplified(&mut self, mut form: Form, record: &mut dyn FnMut(Rewriting)) -> Result<Form, Limit> {
        loop {
            self.check(form)?;
            let Some((site, rewrite)) = self.innermost_rewrite(form) else { return Ok(form) };
            let after = self.replaced(form, &mut FxHashMap::from_iter([(site, rewrite.result)]));
            record(Rewriting { before: form, site, rewrite, after });
            form = after;
        }
    }

    /// Returns the leftmost innermost form to which a law applies, with that law. Marks those to which none does.
    fn innermost_rewrite(&mut self, form: Form) -> Option<(Form, Rewrite)> {
        if self.is_irreducible(form) {
            return None;
        }
        for index in 0..self.operands(form).len() {
            if let Some(found) = self.innermost_rewrite(self.operands(form)[index]) {
                return Some(found);
            }
        }
        if let Some(rewrite) = self.rewrite(form) {
            return Some((form, rewrite));
        }
        self.set_irreducible(form);
        None
    }

    /// Returns a form with replacements made throughout. The map also memoises the forms that are rebuilt on the way.
    fn replaced(&mut self, form: Form, replacements: &mut FxHashMap<Form, Form>) -> Form {
        if self.is_irreducible(form) {
            return form;
        }
        if let Some(&replacement) = replacements.get(&form) {
            return replacement;
        }
        let mut operands = self.operands(form).to_vec();
        for operand in &mut operands {
            *operand = self.replaced(*operand, replacements);
        }
        let rebuilt = self.make(self.operator(form).clone(), &operands);
        replacements.insert(form, rebuilt);
        rebuilt
    }
}
