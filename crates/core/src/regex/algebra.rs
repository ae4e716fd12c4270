//! Expressions to rewrite, which are hash-consed: each is stored once, so that comparing two is comparing ids.
//!
//! Unlike a [`Pool`](super::Pool), an algebra applies no law by itself but associativity, so that each law that is
//! applied can be shown. Forms share their operands, so one may stand for a tree that is exponentially larger. Each
//! therefore carries the measures of its tree, and [`Algebra::sketch`] writes out only as much as is to be shown.

use rustc_hash::FxHashMap;

use super::{Kind, Node};
use crate::Limit;

const WORK_PER_FORM: usize = 30;
const WORK_PER_OPERAND: usize = 10;
// These sizes are fixed rather than measured, so that a limit falls at the same place on every target.
const BYTES_PER_FORM: usize = 160;
const BYTES_PER_OPERAND: usize = 8;

crate::ids::id! {
    /// A form is an expression in an [`Algebra`].
    Form
}

/// An operator is a [`Kind`] without its operands.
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

impl Operator {
    fn of(kind: &Kind) -> Operator {
        match kind {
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
        }
    }

    /// Returns the kind that applies this operator, which must be given as many operands as it takes.
    pub(super) fn applied_to(&self, operands: Vec<Node>) -> Kind {
        let only = |mut operands: Vec<Node>| Box::new(operands.remove(0));
        match self {
            Operator::Empty => Kind::Empty,
            Operator::Epsilon => Kind::Epsilon,
            Operator::Letter(letter) => Kind::Letter(letter.clone()),
            Operator::AnyLetter => Kind::AnyLetter,
            Operator::Class(letters) => Kind::Class(letters.clone()),
            Operator::Product => Kind::Product(operands),
            Operator::Union => Kind::Union(operands),
            Operator::Intersection => Kind::Intersection(operands),
            Operator::Complement => Kind::Complement(only(operands)),
            Operator::Star => Kind::Star(only(operands)),
            Operator::Plus => Kind::Plus(only(operands)),
            Operator::Optional => Kind::Optional(only(operands)),
            &Operator::Power(least, most) => Kind::Power(only(operands), least, most),
        }
    }

    fn is_associative(&self) -> bool {
        matches!(self, Operator::Product | Operator::Union | Operator::Intersection)
    }

    /// Tells whether an operand of this operator is written in brackets.
    fn brackets(&self, operand: &Entry) -> bool {
        match self {
            Operator::Union => false,
            Operator::Product => matches!(operand.operator, Operator::Union | Operator::Intersection),
            _ => operand.operands.len() > 1,
        }
    }
}

#[derive(Clone, Debug)]
struct Entry {
    operator: Operator,
    operands: Vec<Form>,
    is_nullable: bool,
    /// The tree has so many occurrences of letters.
    letters: usize,
    /// The tree is written with so many symbols, brackets aside.
    length: usize,
    /// The tree is written with so many levels of brackets.
    nesting: usize,
    /// This is set once it is known that no law applies anywhere in the form.
    is_irreducible: bool,
}

/// An algebra stores each expression once, so that equal ones have one [`Form`].
///
/// [`simplify`](super::simplify()) and [`solve`](super::solve) each return one, in which to look up their forms.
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
    /// This is ∅, in every algebra.
    pub const EMPTY: Form = Form::new(0);
    /// This is ε, in every algebra.
    pub const EPSILON: Form = Form::new(1);

    /// Tells whether a form accepts ε.
    pub fn is_nullable(&self, form: Form) -> bool {
        self.entries[form.index()].is_nullable
    }

    /// Returns the number of occurrences of letters in a form.
    pub fn letters(&self, form: Form) -> usize {
        self.entries[form.index()].letters
    }

    /// Returns the whole tree of a form.
    pub fn node(&self, form: Form) -> Node {
        let (node, _) = self.sketch(form, usize::MAX, None);
        node
    }

    /// Returns the tree of a form up to a little after its first `leaves` leaves, and the ranks of its marked nodes.
    ///
    /// `marked` is a form and the indices of some of its operands. Those operands are marked wherever that form occurs.
    /// With no indices, the form itself is. A rank is what [`Node::rank`] gives once the tree is in an expression.
    pub fn sketch(&self, form: Form, leaves: usize, marked: Option<(Form, &[usize])>) -> (Node, Vec<usize>) {
        let mut sketcher = Sketcher { algebra: self, leaves_left: leaves, marked, next_rank: 0, ranks: Vec::new() };
        let node = sketcher.node(form);
        (node, sketcher.ranks)
    }

    /// Adds a tree.
    pub(super) fn add(&mut self, node: &Node) -> Form {
        let operands: Vec<_> = node.operands().iter().map(|operand| self.add(operand)).collect();
        self.make(Operator::of(&node.kind), &operands)
    }

    pub(super) fn operator(&self, form: Form) -> &Operator {
        &self.entries[form.index()].operator
    }

    pub(super) fn operands(&self, form: Form) -> &[Form] {
        &self.entries[form.index()].operands
    }

    /// Returns the operand, when the form is made by this unary operator.
    pub(super) fn under(&self, operator: Operator, form: Form) -> Option<Form> {
        if *self.operator(form) == operator { Some(self.operands(form)[0]) } else { None }
    }

    /// Returns the factors of a product, or else the form alone. There is always at least one.
    pub(super) fn factors(&self, form: Form) -> Vec<Form> {
        if *self.operator(form) == Operator::Product { self.operands(form).to_vec() } else { vec![form] }
    }

    pub(super) fn is_irreducible(&self, form: Form) -> bool {
        self.entries[form.index()].is_irreducible
    }

    pub(super) fn set_irreducible(&mut self, form: Form) {
        self.entries[form.index()].is_irreducible = true;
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
    pub(super) fn check(&self, form: Form) -> Result<(), Limit> {
        Limit::ExpressionLength.check(self.entries[form.index()].length)?;
        Limit::Nesting.check(self.entries[form.index()].nesting)?;
        Limit::check_effort(self.bytes, self.work)
    }

    /// Applies an operator. An associative one takes in the operands of its like, and vanishes over a lone operand.
    pub(super) fn make(&mut self, operator: Operator, given: &[Form]) -> Form {
        let mut operands = Vec::with_capacity(given.len());
        for &operand in given {
            if operator.is_associative() && *self.operator(operand) == operator {
                operands.extend_from_slice(self.operands(operand));
            } else {
                operands.push(operand);
            }
        }
        self.count_work(WORK_PER_FORM + WORK_PER_OPERAND * operands.len());
        match (&operator, &operands[..]) {
            (Operator::Product, []) => Algebra::EPSILON,
            (Operator::Union, []) => Algebra::EMPTY,
            (Operator::Product | Operator::Union | Operator::Intersection, &[only]) => only,
            _ => self.intern(operator, operands),
        }
    }

    fn intern(&mut self, operator: Operator, operands: Vec<Form>) -> Form {
        let key = (operator, operands);
        if let Some(&form) = self.forms.get(&key) {
            return form;
        }
        let (operator, operands) = key.clone();
        self.bytes += BYTES_PER_FORM + BYTES_PER_OPERAND * operands.len();
        let form = Form::new(self.entries.len());
        self.entries.push(self.measured(operator, operands));
        self.forms.insert(key, form);
        form
    }

    /// Works out the measures of a new form from those of its operands.
    fn measured(&self, operator: Operator, operands: Vec<Form>) -> Entry {
        let is_letter = matches!(operator, Operator::Letter(_) | Operator::AnyLetter | Operator::Class(_));
        let mut letters = usize::from(is_letter);
        // A leaf or a unary operator is one symbol, a product none, and any other stands between each two operands.
        let mut length = if operator == Operator::Product { 0 } else { operands.len().max(2) - 1 };
        let mut nesting = 0;
        let mut nullable_operands = 0;
        for operand in &operands {
            let operand = &self.entries[operand.index()];
            letters = letters.saturating_add(operand.letters);
            length = length.saturating_add(operand.length);
            nesting = nesting.max(operand.nesting + usize::from(operator.brackets(operand)));
            nullable_operands += usize::from(operand.is_nullable);
        }
        let is_leaf = operands.is_empty();
        let is_nullable = match operator {
            Operator::Epsilon | Operator::Star | Operator::Optional | Operator::Power(0, _) => true,
            Operator::Union => nullable_operands > 0,
            Operator::Complement => nullable_operands == 0,
            _ => !is_leaf && nullable_operands == operands.len(),
        };
        Entry { operator, operands, is_nullable, letters, length, nesting, is_irreducible: is_leaf }
    }
}

/// A sketcher writes out a tree for [`Algebra::sketch`], in preorder.
struct Sketcher<'a> {
    algebra: &'a Algebra,
    leaves_left: usize,
    marked: Option<(Form, &'a [usize])>,
    next_rank: usize,
    /// These are the ranks of the marked nodes so far.
    ranks: Vec<usize>,
}

impl Sketcher<'_> {
    fn node(&mut self, form: Form) -> Node {
        let mut marked_operands: &[usize] = &[];
        if let Some((marked, indices)) = self.marked
            && marked == form
        {
            marked_operands = indices;
            if indices.is_empty() {
                self.ranks.push(self.next_rank);
            }
        }
        self.next_rank += 1;

        let mut nodes = Vec::new();
        for (index, &operand) in self.algebra.operands(form).iter().enumerate() {
            if marked_operands.contains(&index) {
                self.ranks.push(self.next_rank);
            }
            if self.leaves_left == 0 {
                // One operand too many tells a writer that something was left out.
                nodes.push(self.node(Algebra::EMPTY));
                break;
            }
            nodes.push(self.node(operand));
        }
        if nodes.is_empty() {
            self.leaves_left = self.leaves_left.saturating_sub(1);
        }
        Node::computed(self.algebra.operator(form).applied_to(nodes))
    }
}
