//! Finds the cycles among non-terminals, and so left recursion.
//!
//! B is a *left corner* of A when a rule A → αBβ has an α that derives ε. A non-terminal is left-recursive when it lies
//! on a cycle of that relation. The cycles are found as strongly connected components, by Kosaraju's algorithm, in time
//! linear in the size of the grammar. Its searches keep their own stacks, since a grammar may have thousands of
//! non-terminals in a chain.

use crate::grammar::{Grammar, Shortest, Symbol, VariableId};

/// Returns the groups of non-terminals that derive strings that begin with one another, or with themselves.
///
/// The grammar must be context-free. Each group is in increasing order, and the groups come by their first member.
pub fn left_recursive(grammar: &Grammar) -> Vec<Vec<VariableId>> {
    let shortest = Shortest::of(grammar);
    let mut corners = vec![Vec::new(); grammar.variable_count()];
    for rule in grammar.rules() {
        for &symbol in &rule.right {
            if let Symbol::Variable(corner) = symbol {
                corners[rule.head().index()].push(corner.index());
            }
            if !shortest.is_nullable(symbol) {
                break;
            }
        }
    }
    cycles(&corners)
}

/// Returns the strongly connected components that hold a cycle, each in increasing order, by their first member.
pub(super) fn cycles(successors: &[Vec<usize>]) -> Vec<Vec<VariableId>> {
    let component_of = components(successors);
    let mut groups = Vec::new();
    let mut group_of_component = vec![None; successors.len()];
    for (node, &component) in component_of.iter().enumerate() {
        let is_on_cycle = successors[node].iter().any(|&next| component_of[next] == component);
        if is_on_cycle {
            let group = *group_of_component[component].get_or_insert(groups.len());
            if group == groups.len() {
                groups.push(Vec::new());
            }
            groups[group].push(VariableId::new(node));
        }
    }
    groups
}

/// Returns for each node the one that stands for its strongly connected component.
///
/// The node that a depth-first search finishes last is in a component that no other leads to. So a search backwards
/// from it finds just that component, and the same then holds of the nodes that are left.
fn components(successors: &[Vec<usize>]) -> Vec<usize> {
    const UNASSIGNED: usize = usize::MAX;
    let mut predecessors = vec![Vec::new(); successors.len()];
    for (node, targets) in successors.iter().enumerate() {
        for &target in targets {
            predecessors[target].push(node);
        }
    }
    let mut component_of = vec![UNASSIGNED; successors.len()];
    for root in postorder(successors).into_iter().rev() {
        let mut pending = vec![root];
        while let Some(node) = pending.pop() {
            if component_of[node] == UNASSIGNED {
                component_of[node] = root;
                pending.extend(&predecessors[node]);
            }
        }
    }
    component_of
}

/// Returns all the nodes, in the order in which a depth-first search finishes them.
fn postorder(successors: &[Vec<usize>]) -> Vec<usize> {
    let mut finished = Vec::new();
    let mut is_seen = vec![false; successors.len()];
    for root in 0..successors.len() {
        if is_seen[root] {
            continue;
        }
        is_seen[root] = true;
        // Each node on the path comes with how many of its successors were tried.
        let mut path = vec![(root, 0)];
        while let Some((node, tried)) = path.pop() {
            let Some(&next) = successors[node].get(tried) else {
                finished.push(node);
                continue;
            };
            path.push((node, tried + 1));
            if !is_seen[next] {
                is_seen[next] = true;
                path.push((next, 0));
            }
        }
    }
    finished
}
