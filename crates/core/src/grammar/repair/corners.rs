//! Cycles among non-terminals.

use crate::grammar::{Grammar, Shortest, VariableId};

/// The groups of non-terminals that derive strings that begin with one another, or with themselves.
pub fn left_recursive(grammar: &Grammar) -> Vec<Vec<VariableId>> {
    let (shortest, mut corners) = (Shortest::of(grammar), vec![Vec::new(); grammar.names().len()]);
    for rule in grammar.rules() {
        let erasable = rule.right.iter().take_while(|&&symbol| shortest.is_nullable(symbol)).count();
        let leading = rule.right.iter().take(erasable + 1).filter_map(|symbol| symbol.variable());
        corners[rule.head().index()].extend(leading.map(VariableId::index));
    }
    cycles(&corners)
}

/// The strongly connected components that hold a cycle, in increasing order. This is Kosaraju's algorithm.
pub(super) fn cycles(successors: &[Vec<usize>]) -> Vec<Vec<VariableId>> {
    let count = successors.len();
    let (mut finished, mut is_seen, mut predecessors) = (Vec::new(), vec![false; count], vec![Vec::new(); count]);
    for root in 0..count {
        successors[root].iter().for_each(|&next| predecessors[next].push(root));
        let mut path = if std::mem::replace(&mut is_seen[root], true) { Vec::new() } else { vec![(root, 0)] };
        while let Some((node, tried)) = path.pop() {
            let Some(&next) = successors[node].get(tried) else {
                finished.push(node);
                continue;
            };
            path.push((node, tried + 1));
            path.extend((!std::mem::replace(&mut is_seen[next], true)).then_some((next, 0)));
        }
    }
    let mut root_of = vec![None; count];
    for &root in finished.iter().rev() {
        let mut pending = vec![root];
        while let Some(node) = pending.pop() {
            if root_of[node].is_none() {
                root_of[node] = Some(root);
                pending.extend(&predecessors[node]);
            }
        }
    }
    let (mut groups, mut group_of) = (Vec::new(), vec![None; count]);
    for node in (0..count).filter(|&node| successors[node].iter().any(|&next| root_of[next] == root_of[node])) {
        let group = *group_of[root_of[node].unwrap_or(node)].get_or_insert_with(|| {
            groups.push(Vec::new());
            groups.len() - 1
        });
        groups[group].push(VariableId::new(node));
    }
    groups
}
