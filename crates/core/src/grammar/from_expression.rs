//! From an expression to a right-linear grammar, by induction.

use super::names::Names;
use super::{Grammar, Rule, Symbol, VariableId};
use crate::regex::{Construction, Thompson};
use crate::{Limit, subscripted};

/// The induction has the steps of Thompson's construction: one for each of its fragments.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Induction {
    pub grammar: Grammar,
    /// For each step, the axiom of its sub-expression.
    pub axioms: Vec<VariableId>,
    /// For each non-terminal, the step that adds it with its rules. They are in increasing order.
    pub added_at: Vec<usize>,
    /// For each rule that once ended a derivation, the step that appends a non-terminal to it.
    pub extended_at: Vec<Option<usize>>,
}

pub fn from_expression(steps: &Thompson) -> Result<Induction, Limit> {
    let (mut rules, mut axioms, mut added_at) = (Vec::<(Rule, Option<usize>)>::new(), Vec::new(), Vec::new());
    // For each step, the rules that end a derivation from its axiom.
    let mut endings: Vec<Vec<usize>> = Vec::new();
    for (step, fragment) in steps.fragments().iter().enumerate() {
        let (parts, new) = (&fragment.parts, VariableId::new(added_at.len()));
        let mut go_on = |part: usize, next: VariableId| {
            for rule in std::mem::take(&mut endings[part]) {
                rules[rule].0.right.push(Symbol::Variable(next));
                rules[rule].1 = Some(step);
            }
        };
        let mut rights: Vec<_> = parts.iter().map(|&part| vec![Symbol::Variable(axioms[part])]).collect();
        let mut axiom = new;
        match fragment.construction {
            Construction::Leaf => {
                let letters = steps.added_by(fragment).iter().map(|transition| transition.letter);
                rights.extend(letters.map(|letter| letter.map(Symbol::Terminal).into_iter().collect()));
            }
            Construction::Product => {
                parts.windows(2).for_each(|pair| go_on(pair[0], axioms[pair[1]]));
                (axiom, rights) = (axioms[parts[0]], Vec::new());
            }
            // Going back to the old axiom instead would let a derivation stop wherever that axiom recurs.
            Construction::Star | Construction::Plus => {
                go_on(parts[0], new);
                rights.push(Vec::new());
                if fragment.construction == Construction::Plus {
                    axiom = axioms[parts[0]];
                }
            }
            Construction::Optional => rights.push(Vec::new()),
            Construction::Union => {}
        }
        let mut ending: Vec<_> = parts.iter().flat_map(|&part| std::mem::take(&mut endings[part])).collect();
        added_at.extend((fragment.construction != Construction::Product).then_some(step));
        for rule in rights.into_iter().map(|right| Rule::new(new, right)) {
            ending.extend(rule.variables().next().is_none().then_some(rules.len()));
            rules.push((rule, None));
        }
        Limit::Rules.check(rules.len())?;
        axioms.push(axiom);
        endings.push(ending);
    }
    let (alphabet, start) = (steps.automaton().alphabet(), axioms.last().copied().unwrap_or_default());
    let mut fresh = Names::besides(alphabet, &[]);
    let names = (1..=added_at.len()).map(|number| fresh.fresh(&subscripted("S", number))).collect();
    let (rules, extended_at) = rules.into_iter().unzip();
    Ok(Induction { grammar: Grammar::new(alphabet.clone(), names, start, rules)?, axioms, added_at, extended_at })
}
