//! Expressions to rewrite. Unlike a [`Pool`](super::Pool), it applies no law by itself but associativity,
//! so that each law that is applied can be shown.

use rustc_hash::FxHashMap;

use super::{Kind, Node};
use crate::Limit;

crate::ids::id! {
    /// An expression in an [`Algebra`].
    Form
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Operator {
    Empty,
    Epsilon,
    Letter(String),
    AnyLetter,
    Class(Vec<String>),
    Product,
    Union,
    Intersection,
    Complement,
    Star,
    Plus,
    Optional,
    Power(usize, usize),
}

#[derive(Clone, Debug)]
struct Entry {
    operator: Operator,
    operands: Vec<Form>,
    is_nullable: bool,
    letters: usize,
    length: usize,
    brackets: usize,
    /// No law applies anywhere in it.
    is_simple: bool,
}

/// Each expression is stored once, so that equal ones have one [`Form`].
#[derive(Clone, Debug)]
pub struct Algebra {
    entries: Vec<Entry>,
    forms: FxHashMap<(Operator, Vec<Form>), Form>,
    bytes: usize,
    work: usize,
}

impl Default for Algebra {
    fn default() -> Algebra {
        let mut algebra = Algebra { entries: Vec::new(), forms: FxHashMap::default(), bytes: 0, work: 0 };
        algebra.make(Operator::Empty, &[]);
        algebra.make(Operator::Epsilon, &[]);
        algebra
    }
}

impl Algebra {
    pub const EMPTY: Form = Form::new(0);
    pub const EPSILON: Form = Form::new(1);

    pub fn is_nullable(&self, form: Form) -> bool {
        self.entries[form.index()].is_nullable
    }

    /// The number of occurrences of letters in it.
    pub fn letters(&self, form: Form) -> usize {
        self.entries[form.index()].letters
    }

    pub fn node(&self, form: Form) -> Node {
        self.sketch(form, usize::MAX, None).0
    }

    /// The tree up to a little after its first `leaves` leaves, and the ranks of some operands of every `marked` in it.
    /// No operands mark the whole of it.
    pub fn sketch(&self, form: Form, leaves: usize, marked: Option<(Form, &[usize])>) -> (Node, Vec<usize>) {
        let mut sketch = Sketch { algebra: self, leaves, marked, rank: 0, ranks: Vec::new() };
        (sketch.node(form), sketch.ranks)
    }

    pub(super) fn add(&mut self, node: &Node) -> Form {
        let operands: Vec<_> = node.operands().iter().map(|operand| self.add(operand)).collect();
        let operator = match &node.kind {
            Kind::Empty => Operator::Empty,
            Kind::Epsilon => Operator::Epsilon,
            Kind::Letter(letter) => Operator::Letter(letter.clone()),
            Kind::AnyLetter => Operator::AnyLetter,
            Kind::Class(letters) => Operator::Class(letters.clone()),
            Kind::Product(_) => Operator::Product,
            Kind::Union(_) => Operator::Union,
            Kind::Intersection(_) => Operator::Intersection,
            Kind::Complement(_) => Operator::Complement,
            Kind::Star(_) => Operator::Star,
            Kind::Plus(_) => Operator::Plus,
            Kind::Optional(_) => Operator::Optional,
            &Kind::Power(_, least, most) => Operator::Power(least, most),
        };
        self.make(operator, &operands)
    }

    pub(super) fn operator(&self, form: Form) -> &Operator {
        &self.entries[form.index()].operator
    }

    pub(super) fn operands(&self, form: Form) -> &[Form] {
        &self.entries[form.index()].operands
    }

    /// The operand, when the form is made by this operator.
    pub(super) fn under(&self, operator: Operator, form: Form) -> Option<Form> {
        (*self.operator(form) == operator).then(|| self.operands(form)[0])
    }

    /// The operands when the form is made by this operator, or else the form alone.
    pub(super) fn parts(&self, operator: Operator, form: Form) -> Vec<Form> {
        if *self.operator(form) == operator { self.operands(form).to_vec() } else { vec![form] }
    }

    pub(super) fn is_simple(&self, form: Form) -> bool {
        self.entries[form.index()].is_simple
    }

    pub(super) fn set_simple(&mut self, form: Form) {
        self.entries[form.index()].is_simple = true;
    }

    pub(super) fn product(&mut self, factors: &[Form]) -> Form {
        self.make(Operator::Product, factors)
    }

    pub(super) fn union(&mut self, members: &[Form]) -> Form {
        self.make(Operator::Union, members)
    }

    pub(super) fn star(&mut self, operand: Form) -> Form {
        self.make(Operator::Star, &[operand])
    }

    pub(super) fn count_work(&mut self, operations: usize) {
        self.work = self.work.saturating_add(operations);
    }

    /// Fails for an expression that could not be printed and read back, or once too much was done.
    pub(super) fn check(&self, form: Form) -> Result<Form, Limit> {
        Limit::ExpressionLength.check(self.entries[form.index()].length)?;
        Limit::Nesting.check(self.entries[form.index()].brackets)?;
        Limit::check_effort(self.bytes, self.work).map(|()| form)
    }

    pub(super) fn make(&mut self, operator: Operator, operands: &[Form]) -> Form {
        let is_chain = matches!(operator, Operator::Product | Operator::Union | Operator::Intersection);
        let flatten = |&operand: &Form| if is_chain { self.parts(operator.clone(), operand) } else { vec![operand] };
        let operands: Vec<_> = operands.iter().flat_map(flatten).collect();
        self.count_work(30 + 10 * operands.len());
        match (&operator, &operands[..]) {
            (Operator::Product, []) => return Algebra::EPSILON,
            (Operator::Union, []) => return Algebra::EMPTY,
            (_, &[only]) if is_chain => return only,
            _ => {}
        }
        let key = (operator, operands);
        if let Some(&form) = self.forms.get(&key) {
            return form;
        }
        self.bytes += 160 + 8 * key.1.len();
        self.entries.push(self.entry(key.0.clone(), key.1.clone()));
        *self.forms.entry(key).or_insert(Form::new(self.entries.len() - 1))
    }

    fn entry(&self, operator: Operator, operands: Vec<Form>) -> Entry {
        let parts = || operands.iter().map(|operand| &self.entries[operand.index()]);
        let sum = |of: fn(&Entry) -> usize| parts().map(of).fold(0, usize::saturating_add);
        let is_nullable = match operator {
            Operator::Epsilon | Operator::Star | Operator::Optional | Operator::Power(0, _) => true,
            Operator::Union => parts().any(|part| part.is_nullable),
            Operator::Complement => !parts().all(|part| part.is_nullable),
            _ => !operands.is_empty() && parts().all(|part| part.is_nullable),
        };
        let needs_brackets = |part: &Entry| match (&operator, &part.operator) {
            (Operator::Union, _) => false,
            (Operator::Product, inner) => matches!(inner, Operator::Union | Operator::Intersection),
            _ => part.operands.len() > 1,
        };
        let is_letter = matches!(operator, Operator::Letter(_) | Operator::AnyLetter | Operator::Class(_));
        let signs = if operator == Operator::Product { 0 } else { operands.len().max(2) - 1 };
        Entry {
            is_nullable,
            letters: sum(|part| part.letters).saturating_add(usize::from(is_letter)),
            length: sum(|part| part.length).saturating_add(signs),
            brackets: parts().map(|part| part.brackets + usize::from(needs_brackets(part))).max().unwrap_or(0),
            is_simple: operands.is_empty(),
            operator,
            operands,
        }
    }
}

struct Sketch<'a> {
    algebra: &'a Algebra,
    leaves: usize,
    marked: Option<(Form, &'a [usize])>,
    rank: usize,
    ranks: Vec<usize>,
}

impl Sketch<'_> {
    fn node(&mut self, form: Form) -> Node {
        let marked = self.marked.filter(|marked| marked.0 == form).map(|marked| marked.1);
        self.ranks.extend(marked.filter(|operands| operands.is_empty()).map(|_| self.rank));
        self.rank += 1;
        let mut nodes = Vec::new();
        for (index, &operand) in self.algebra.operands(form).iter().enumerate() {
            self.ranks.extend(marked.filter(|operands| operands.contains(&index)).map(|_| self.rank));
            // One operand too many tells a writer that something was left out.
            let is_past_the_end = self.leaves == 0;
            nodes.push(self.node(if is_past_the_end { Algebra::EMPTY } else { operand }));
            if is_past_the_end {
                break;
            }
        }
        self.leaves = self.leaves.saturating_sub(usize::from(nodes.is_empty()));
        let only = |mut nodes: Vec<Node>| Box::new(nodes.remove(0));
        let kind = match self.algebra.operator(form) {
            Operator::Empty => Kind::Empty,
            Operator::Epsilon => Kind::Epsilon,
            Operator::Letter(letter) => Kind::Letter(letter.clone()),
            Operator::AnyLetter => Kind::AnyLetter,
            Operator::Class(letters) => Kind::Class(letters.clone()),
            Operator::Product => Kind::Product(nodes),
            Operator::Union => Kind::Union(nodes),
            Operator::Intersection => Kind::Intersection(nodes),
            Operator::Complement => Kind::Complement(only(nodes)),
            Operator::Star => Kind::Star(only(nodes)),
            Operator::Plus => Kind::Plus(only(nodes)),
            Operator::Optional => Kind::Optional(only(nodes)),
            &Operator::Power(least, most) => Kind::Power(only(nodes), least, most),
        };
        Node::new(kind, 0..0)
    }
}
