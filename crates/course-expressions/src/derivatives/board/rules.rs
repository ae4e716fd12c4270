//! The rules of derivation, and the derivatives that need none because they are known.

use sagittal_core::regex::{Pool, Term, TermId};

use super::{Board, Reason, Sign, Tree, Worked};

impl Board<'_> {
    /// Takes a derivative one rule further. `worked` has the derivatives that this working has unfolded so far.
    pub(crate) fn derive(&self, derivative: &mut Tree, worked: &mut Vec<Worked>) -> (Reason, Tree) {
        let Board { trace, cell, .. } = *self;
        let term = derivative.parts[0].term(trace).expect("only parts of the states' expressions are derived");
        let sign = derivative.parts[0].sign;
        if !matches!(sign, Sign::Leaf(_)) {
            // The table is filled row by row, so every state before this one has its transitions.
            if let Some(state) = trace.state_of(term).filter(|&state| state < cell.from) {
                let target = trace.dfa().target(state, cell.letter);
                return (Reason::KnownTransition, Tree::of(trace.term(target), self.named, trace));
            }
            let is_same = |known: &&Worked| known.term == term && known.letter == cell.letter;
            if let Some(known) = self.earlier.iter().find(is_same).filter(|known| known.state < cell.from) {
                return (Reason::WorkedBefore(known.state), self.value_of(derivative));
            }
            if worked.iter().any(|known| known.term == term) {
                return (Reason::WorkedAbove, self.value_of(derivative));
            }
        }
        // What a name stands for is recorded at the next move, when it is written out.
        if !matches!(sign, Sign::Leaf(_) | Sign::Name(_)) {
            worked.push(Worked { term, letter: cell.letter, state: cell.from });
        }
        self.apply_rule(&mut derivative.parts[0])
    }

    fn apply_rule(&self, operand: &mut Tree) -> (Reason, Tree) {
        if operand.sign == Sign::Product {
            let rest = operand.parts.split_off(1);
            operand.parts.push(Tree::joined(Sign::Product, rest));
        }
        // A card has two variables, and dots for any further operand.
        for (rank, part) in (0..2).zip(&mut operand.parts) {
            part.variable = Some(rank);
        }
        let part = |index: usize| operand.parts[index].clone();
        let derived = |index: usize| part(index).under(Sign::Derivative);
        let each_derived = || Tree::new(operand.sign, (0..operand.parts.len()).map(derived).collect());
        let derived_then = |rest: Tree| Tree::new(Sign::Product, vec![derived(0), rest]);
        match operand.sign {
            Sign::Leaf(term) => {
                let (reason, result) = self.derive_leaf(term);
                (reason, Tree::leaf(result))
            }
            Sign::Name(state) => {
                let mut definition = Tree::definition(state, self.trace);
                definition.changes = true;
                operand.changes = true;
                (Reason::NameToDerive(state), definition.under(Sign::Derivative))
            }
            Sign::Union => (Reason::Union, each_derived()),
            Sign::Intersection => (Reason::Intersection, each_derived()),
            Sign::Complement => (Reason::Complement, each_derived()),
            Sign::Product if part(0).term(self.trace).is_some_and(|first| self.trace.pool().is_nullable(first)) => {
                (Reason::NullableProduct, Tree::new(Sign::Union, vec![derived_then(part(1)), derived(1)]))
            }
            Sign::Product => (Reason::Product, derived_then(part(1))),
            Sign::Star => (Reason::Star, derived_then(part(0).under(Sign::Star))),
            Sign::Plus => (Reason::Plus, derived_then(part(0).under(Sign::Star))),
            Sign::Optional => (Reason::Optional, derived(0)),
            Sign::Derivative => unreachable!("a derivative is never derived again within a working"),
        }
    }

    fn derive_leaf(&self, leaf: TermId) -> (Reason, TermId) {
        let read = self.cell.letter;
        match self.trace.pool().term(leaf) {
            Term::Empty | Term::Epsilon => (Reason::Constant, Pool::EMPTY),
            &Term::Letter(letter) if letter == read => (Reason::SameLetter, Pool::EPSILON),
            Term::Letter(_) => (Reason::OtherLetter, Pool::EMPTY),
            Term::Class(letters) if !letters.contains(&read) => (Reason::NotInClass, Pool::EMPTY),
            Term::Class(_) | Term::AnyLetter => (Reason::InClass, Pool::EPSILON),
            Term::Complement(_) => (Reason::Everything, leaf),
            Term::Product(..)
            | Term::Union(_)
            | Term::Intersection(_)
            | Term::Star(_)
            | Term::Plus(_)
            | Term::Optional(_) => {
                unreachable!("an operator is no leaf")
            }
            _ => unreachable!("every term is listed above"),
        }
    }
}
