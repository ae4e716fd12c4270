//! The identities of the course, each read in the direction that shortens.
//! None adds a letter, and those that keep the letters remove a sign, so rewriting ends.

use super::algebra::{Algebra, Form, Operator};

/// Laws that compare the members of a union two by two are tried on unions up to this size.
const PAIRWISE: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Law {
    /// ∅e = e∅ = ∅, and ∅ ∩ e = ∅.
    EmptyAbsorbs,
    /// ∅|e = e.
    EmptyIsNeutral,
    /// εe = eε = e.
    EpsilonIsNeutral,
    /// e|e = e, and e ∩ e = e.
    Idempotence,
    /// ∅* = ε* = ε, and the like for `⁺`, `?` and powers.
    RepeatedConstant,
    /// (e*)* = e*, and the like for `⁺` and `?`.
    RepeatedRepetition,
    /// e*e* = e*.
    TwoStars,
    /// ee* = e*e = e⁺.
    OneOrMore,
    /// ε|e⁺ = e*.
    NoneOrMore,
    /// ee* = e*, e⁺ = e* and e? = e when e accepts ε.
    AcceptsEpsilon,
    /// (e*|f*)* = (e*f*)* = (ε|e|f)* = (e|f)*.
    UnderStar,
    /// (e*f)*e* = e*(fe*)* = (e|f)*.
    Denesting,
    /// e|f = f when f plainly holds e.
    Absorption,
    /// ef|eg = e(f|g), and likewise on the right.
    Distributivity,
    /// ¬¬e = e.
    DoubleComplement,
    /// e⁰ = ε and e¹ = e.
    SmallPower,
}

/// A law applied at the top of a form.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rewrite {
    pub law: Law,
    /// The indices of the operands that it is about; none when it is about the whole.
    pub operands: Vec<usize>,
    /// The law's instance: `left` = `right`.
    pub left: Form,
    pub right: Form,
    /// The form afterwards.
    pub(super) result: Form,
}

/// A law, the operands that it replaces, and what takes the place of the first of them.
type Found = Option<(Law, Vec<usize>, Form)>;

impl Algebra {
    /// The first law that applies at the top, given that none applies below.
    pub(super) fn rewrite(&mut self, form: Form) -> Option<Rewrite> {
        let (operator, parts) = (self.operator(form).clone(), self.operands(form).to_vec());
        self.count_work(20 * parts.len());
        let (law, operands, right) = match operator {
            Operator::Product => self.in_product(&parts),
            Operator::Union => self.in_union(&parts),
            Operator::Intersection => {
                with_neighbour(&parts, Algebra::EMPTY, Law::EmptyAbsorbs, true).or_else(|| repeats(&parts))
            }
            _ => {
                return self.in_unary(&operator, *parts.first()?).map(|(law, right)| Rewrite {
                    law,
                    operands: Vec::new(),
                    left: form,
                    right,
                    result: right,
                });
            }
        }?;
        let left = self.make(operator.clone(), &operands.iter().map(|&index| parts[index]).collect::<Vec<_>>());
        let kept = |(index, &part)| {
            if index == operands[0] { Some(right) } else { operands.binary_search(&index).is_err().then_some(part) }
        };
        let result = self.make(operator, &parts.iter().enumerate().filter_map(kept).collect::<Vec<_>>());
        Some(Rewrite { law, operands, left, right, result })
    }

    fn in_unary(&mut self, operator: &Operator, operand: Form) -> Option<(Law, Form)> {
        use Operator::{Complement, Optional, Plus, Power, Star};
        let inner = self.operator(operand).clone();
        Some(match (operator, &inner) {
            (Complement, _) => (Law::DoubleComplement, self.under(Complement, operand)?),
            (Power(_, 0), _) => (Law::SmallPower, Algebra::EPSILON),
            (Power(1, 1), _) => (Law::SmallPower, operand),
            (Plus | Power(1.., _), Operator::Empty) => (Law::RepeatedConstant, Algebra::EMPTY),
            (_, Operator::Empty | Operator::Epsilon) => (Law::RepeatedConstant, Algebra::EPSILON),
            (_, Star) | (Plus, Plus) | (Optional, Optional) => (Law::RepeatedRepetition, operand),
            (Star | Plus | Optional, Plus | Optional) => {
                (Law::RepeatedRepetition, self.star(self.operands(operand)[0]))
            }
            (Optional, _) if self.is_nullable(operand) => (Law::AcceptsEpsilon, operand),
            (Plus, _) if self.is_nullable(operand) => (Law::AcceptsEpsilon, self.star(operand)),
            (Star, Operator::Union | Operator::Product) if inner == Operator::Union || self.is_nullable(operand) => {
                let bare = |&part: &Form| {
                    [Star, Plus, Optional].into_iter().find_map(|repeat| self.under(repeat, part)).unwrap_or(part)
                };
                let members: Vec<_> =
                    self.operands(operand).iter().map(bare).filter(|&member| member != Algebra::EPSILON).collect();
                let union = Some(self.union(&members)).filter(|&union| union != operand)?;
                (Law::UnderStar, self.star(union))
            }
            _ => return None,
        })
    }

    fn in_product(&mut self, factors: &[Form]) -> Found {
        with_neighbour(factors, Algebra::EMPTY, Law::EmptyAbsorbs, true)
            .or_else(|| with_neighbour(factors, Algebra::EPSILON, Law::EpsilonIsNeutral, false))
            .or_else(|| {
                (0..factors.len())
                    .find_map(|at| [false, true].into_iter().find_map(|after| self.beside_star(factors, at, after)))
            })
    }

    /// Looks at what stands just before, or just after, a star.
    fn beside_star(&mut self, factors: &[Form], at: usize, after: bool) -> Found {
        let (star, body) = (factors[at], self.under(Operator::Star, factors[at])?);
        let near = if after { at + 1 } else { at.checked_sub(1)? };
        let (neighbour, pair) = (*factors.get(near)?, vec![at.min(near), at.max(near)]);
        if neighbour == star || self.under(Operator::Plus, neighbour) == Some(body) {
            return Some((Law::TwoStars, pair, neighbour));
        }
        if self.is_nullable(neighbour) && self.holds(star, neighbour, 4) {
            return Some((Law::AcceptsEpsilon, pair, star));
        }
        let own = self.parts(Operator::Product, body);
        self.count_work(own.len());
        let copy = if after { at + 1..at + 1 + own.len() } else { at.saturating_sub(own.len())..at };
        if factors.get(copy.clone()) == Some(&own[..]) {
            return Some((
                Law::OneOrMore,
                (copy.start.min(at)..copy.end.max(at + 1)).collect(),
                self.make(Operator::Plus, &[body]),
            ));
        }
        let (end, rest) = if after { own.split_first()? } else { own.split_last()? };
        let inner = self.under(Operator::Star, neighbour).filter(|_| *end == neighbour)?;
        let members = [inner, self.product(rest)];
        let union = self.union(&members);
        Some((Law::Denesting, pair, self.star(union)))
    }

    fn in_union(&mut self, members: &[Form]) -> Found {
        with_neighbour(members, Algebra::EMPTY, Law::EmptyIsNeutral, false)
            .or_else(|| repeats(members))
            .or_else(|| self.with_epsilon(members))
            .or_else(|| self.absorbed(members))
            .or_else(|| self.factored(members, false))
            .or_else(|| self.factored(members, true))
    }

    fn with_epsilon(&mut self, members: &[Form]) -> Found {
        let epsilon = members.iter().position(|&member| member == Algebra::EPSILON)?;
        let (plus, body) = members
            .iter()
            .enumerate()
            .find_map(|(index, &member)| Some((index, self.under(Operator::Plus, member)?)))?;
        Some((Law::NoneOrMore, vec![epsilon.min(plus), epsilon.max(plus)], self.star(body)))
    }

    fn absorbed(&mut self, members: &[Form]) -> Found {
        let indices = 0..if members.len() <= PAIRWISE { members.len() } else { 0 };
        self.count_work(30 * indices.len() * indices.len());
        let mut pairs = indices.clone().flat_map(|large| indices.clone().map(move |small| (large, small)));
        let (large, small) =
            pairs.find(|&(large, small)| large != small && self.holds(members[large], members[small], 4))?;
        Some((Law::Absorption, vec![large.min(small), large.max(small)], members[large]))
    }

    /// Whether the shapes alone show that `large` holds every word of `small`. It looks so many levels down.
    fn holds(&self, large: Form, small: Form, depth: usize) -> bool {
        use Operator::{Optional, Plus, Product, Star, Union};
        if large == small || (small == Algebra::EPSILON && self.is_nullable(large)) {
            return true;
        }
        let (outer, inner) = (self.operands(large), self.operands(small));
        if depth == 0 || outer.len().max(inner.len()) > PAIRWISE {
            return false;
        }
        let all_inside = || inner.iter().all(|&part| self.holds(large, part, depth - 1));
        match (self.operator(large), self.operator(small)) {
            (_, Union) => all_inside(),
            (Star, Product | Star | Plus | Optional) | (Plus, Product | Plus) if all_inside() => true,
            (Star | Plus | Optional | Union, _) => outer.iter().any(|&part| self.holds(part, small, depth - 1)),
            (Product, _) => {
                // Each factor of `small` must lie in one of `large`, in order, and the others must accept ε.
                let mut wanted = self.parts(Product, small).into_iter().peekable();
                outer.iter().all(|&factor| {
                    wanted.next_if(|&part| self.holds(factor, part, depth - 1)).is_some() || self.is_nullable(factor)
                }) && wanted.next().is_none()
            }
            _ => false,
        }
    }

    /// Takes a common beginning, or end, out of all the members that have it.
    fn factored(&mut self, members: &[Form], at_end: bool) -> Found {
        let turned = |mut factors: Vec<Form>| {
            if at_end {
                factors.reverse();
            }
            factors
        };
        let all: Vec<_> = members.iter().map(|&member| turned(self.parts(Operator::Product, member))).collect();
        self.count_work(all.iter().map(Vec::len).sum::<usize>() * 4);
        let heads: Vec<_> = all.iter().map(|factors| factors[0]).collect();
        for group in groups(&heads) {
            let first = &all[group[0]];
            let shared = (1..=first.len())
                .take_while(|&length| group.iter().all(|&index| all[index].get(length - 1) == first.get(length - 1)))
                .count();
            let common = self.product(&turned(first[..shared].to_vec()));
            let rests: Vec<_> =
                group.iter().map(|&index| self.product(&turned(all[index][shared..].to_vec()))).collect();
            // Saving one letter is not worth an ε that stays.
            let swallows_epsilon = |&rest: &Form| {
                rest != Algebra::EPSILON && (self.is_nullable(rest) || self.under(Operator::Plus, rest).is_some())
            };
            if self.letters(common) * (group.len() - 1) > 1
                || !rests.contains(&Algebra::EPSILON)
                || rests.iter().any(swallows_epsilon)
            {
                let sum = self.union(&rests);
                return Some((Law::Distributivity, group, self.product(&turned(vec![common, sum]))));
            }
        }
        None
    }
}

/// A constant that absorbs all the operands, or that vanishes beside its neighbour.
fn with_neighbour(parts: &[Form], constant: Form, law: Law, absorbs: bool) -> Found {
    let at = parts.iter().position(|&part| part == constant)?;
    let other = if at == 0 { 1 } else { at - 1 };
    Some(if absorbs {
        (law, (0..parts.len()).collect(), constant)
    } else {
        (law, vec![at.min(other), at.max(other)], parts[other])
    })
}

fn repeats(parts: &[Form]) -> Found {
    groups(parts).into_iter().next().map(|group| (Law::Idempotence, group.clone(), parts[group[0]]))
}

/// The indices of each form that occurs more than once.
fn groups(forms: &[Form]) -> Vec<Vec<usize>> {
    let mut sorted: Vec<_> = forms.iter().map(|form| form.index()).zip(0..).collect();
    sorted.sort_unstable();
    sorted
        .chunk_by(|a, b| a.0 == b.0)
        .filter(|group| group.len() > 1)
        .map(|group| group.iter().map(|member| member.1).collect())
        .collect()
}
