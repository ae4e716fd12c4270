//! Rewriting an expression by the laws, from the inside out, until none applies.

use rustc_hash::FxHashMap;

use super::{Algebra, Expression, Form, Rewrite};
use crate::Limit;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Simplification {
    pub algebra: Algebra,
    pub steps: Vec<Rewriting>,
    pub result: Form,
}

/// One law, applied wherever `site` occurs in the expression.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rewriting {
    pub before: Form,
    pub site: Form,
    pub rewrite: Rewrite,
    pub after: Form,
}

pub fn simplify(expression: &Expression) -> Result<Simplification, Limit> {
    let (mut algebra, mut steps) = (Algebra::default(), Vec::new());
    let root = algebra.add(expression.root());
    let result = algebra.simplified(root, &mut |step| steps.push(step))?;
    Ok(Simplification { algebra, steps, result })
}

impl Algebra {
    pub(super) fn simplified(&mut self, mut form: Form, record: &mut dyn FnMut(Rewriting)) -> Result<Form, Limit> {
        while let Some((site, rewrite)) = self.innermost(self.check(form)?) {
            let after = self.replaced(form, &mut FxHashMap::from_iter([(site, rewrite.result)]));
            record(Rewriting { before: std::mem::replace(&mut form, after), site, rewrite, after });
        }
        Ok(form)
    }

    fn innermost(&mut self, form: Form) -> Option<(Form, Rewrite)> {
        if self.is_simple(form) {
            return None;
        }
        let below = (0..self.operands(form).len()).find_map(|index| self.innermost(self.operands(form)[index]));
        let found = below.or_else(|| Some((form, self.rewrite(form)?)));
        if found.is_none() {
            self.set_simple(form);
        }
        found
    }

    fn replaced(&mut self, form: Form, known: &mut FxHashMap<Form, Form>) -> Form {
        if self.is_simple(form) {
            return form;
        }
        known.get(&form).copied().unwrap_or_else(|| {
            let operands: Vec<_> =
                (0..self.operands(form).len()).map(|index| self.replaced(self.operands(form)[index], known)).collect();
            let new = self.make(self.operator(form).clone(), &operands);
            *known.entry(form).or_insert(new)
        })
    }
}
