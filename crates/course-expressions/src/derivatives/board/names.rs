//! Puts the names in a simplified derivative where the definition of its state has them, so that the two can be
//! compared by eye.

use sagittal_core::StateId;
use sagittal_core::regex::TermId;

use super::tree::name_for;
use super::{Board, Reason, Rewritten, Sign, Tree};

impl Board<'_> {
    /// Writes out a name among the parts, if the target's definition could not have it there.
    pub(super) fn write_name_out(&self, tree: &mut Tree) -> Rewritten {
        for index in 0..tree.parts.len() {
            let Sign::Name(state) = tree.parts[index].sign else { continue };
            let definition = Tree::definition(state, self.trace);
            // Under its own operator, a name may hide a repeat or a double sign. The end of a product is a term itself.
            let ends_product = tree.sign == Sign::Product && index + 1 == tree.parts.len();
            let has_law = !matches!(tree.sign, Sign::Plus | Sign::Optional);
            let hides_operands = definition.sign == tree.sign && has_law && !ends_product;
            if hides_operands || self.name_in_target(self.trace.term(state)).is_none() {
                return Some((Reason::NameToCompare(state), replace(tree, index, index + 1, definition)));
            }
        }
        None
    }

    /// Puts a state's name for one of the parts, or for the end of a product.
    pub(super) fn recognise(&self, tree: &mut Tree) -> Rewritten {
        let count = tree.parts.len();
        let ends = (1..count).filter(|_| tree.sign == Sign::Product).map(|start| (start, count));
        let (start, end, state) = ends.chain((0..count).map(|index| (index, index + 1))).find_map(|(start, end)| {
            let candidate = Tree::joined(tree.sign, tree.parts[start..end].to_vec());
            if matches!(candidate.sign, Sign::Name(_)) {
                return None;
            }
            Some((start, end, self.name_in_target(candidate.term(self.trace)?)?))
        })?;
        Some((Reason::Recognised(state), replace(tree, start, end, Tree::name(state))))
    }

    fn name_in_target(&self, term: TermId) -> Option<StateId> {
        name_for(term, self.cell.to.index(), self.trace)
    }
}

/// Marks the parts from `start` up to `end` as changing, and returns the tree with `replacement` in their place.
fn replace(tree: &mut Tree, start: usize, end: usize, replacement: Tree) -> Tree {
    let after = tree.parts.split_off(end);
    let replaced = Tree::joined(tree.sign, tree.parts.split_off(start));
    tree.parts.push(Tree { changes: true, ..replaced });
    tree.parts.extend(after);
    let mut result = tree.clone();
    result.parts[start] = Tree { changes: true, ..replacement };
    result
}
