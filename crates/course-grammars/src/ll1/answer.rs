//! All the sets of a grammar, as the answer that ends a chain.

use std::collections::BTreeMap;
use std::rc::Rc;

use sagittal_core::grammar::{Conflict, Grammar, Ll1, Member, Rounds, Symbol};
use sagittal_lesson_kit::{Answer, to_json, wording};
use sagittal_scene::Lang;
use serde::Serialize;

use crate::sets::{FINAL_ROUND, SetId, Sets};
use crate::writer::end_marker;

/// In JSON, the empty name stands for ε.
const EPSILON_NAME: &str = "";

pub(super) struct SetsAnswer {
    pub(super) ll1: Rc<Ll1>,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename = "ll1")]
struct SetsJson<'a> {
    /// Each non-terminal has its FIRST set.
    first: BTreeMap<&'a str, Vec<&'a str>>,
    /// Each non-terminal has its FOLLOW set.
    follow: BTreeMap<&'a str, Vec<&'a str>>,
    /// This name stands for the end of the input.
    end: &'a str,
    /// The director sets are in the order of the rules.
    directors: Vec<Vec<&'a str>>,
    /// A conflict is a non-terminal and a look-ahead.
    conflicts: Vec<[&'a str; 2]>,
}

impl Answer for SetsAnswer {
    /// Writes every set on a line: FIRST and then FOLLOW of each non-terminal, and the director set of each rule.
    fn text(&self, lang: Lang) -> String {
        let sets = Sets::new(self.ll1.clone());
        let grammar = sets.grammar();
        let first = (0..grammar.names().len()).map(SetId::First);
        let follow = grammar.variables().map(SetId::Follow);
        let directors = (0..grammar.rules().len()).map(SetId::Directors);
        first.chain(follow).chain(directors).map(|set| plain_line(&sets, set, lang)).collect()
    }

    fn json(&self) -> String {
        let ll1 = &self.ll1;
        let grammar = ll1.grammar();
        let end = &end_marker(grammar.alphabet());
        let directors = |rule: usize| member_names(grammar, ll1.directors(rule), end);
        let conflict_names = |conflict: &Conflict| {
            [grammar.name(Symbol::Variable(conflict.variable)), member_name(grammar, conflict.next, end)]
        };
        to_json(&SetsJson {
            first: sets_by_variable(grammar, ll1.first().rounds(), EPSILON_NAME),
            follow: sets_by_variable(grammar, ll1.follow().rounds(), end),
            end,
            directors: (0..grammar.rules().len()).map(directors).collect(),
            conflicts: ll1.conflicts().iter().map(conflict_names).collect(),
        })
    }
}

/// Writes a set with all its members, and with ordinary spaces.
fn plain_line(sets: &Sets, set: SetId, lang: Lang) -> String {
    let members = sets.members(set).into_iter().map(|member| sets.member(set, member));
    let members = wording::set(members, sets.grammar().alphabet().len());
    format!("{} = {members}\n", sets.name(set, lang)).replace('\u{a0}', " ")
}

fn sets_by_variable<'a>(grammar: &'a Grammar, rounds: &Rounds, none_name: &'a str) -> BTreeMap<&'a str, Vec<&'a str>> {
    let rows = grammar.names().iter().enumerate();
    rows.map(|(row, name)| (name.as_str(), member_names(grammar, rounds.set(row, FINAL_ROUND), none_name))).collect()
}

fn member_names<'a>(grammar: &'a Grammar, members: Vec<Member>, none_name: &'a str) -> Vec<&'a str> {
    members.into_iter().map(|member| member_name(grammar, member, none_name)).collect()
}

/// Returns the name of a letter, or `none_name` for the member that is not one.
fn member_name<'a>(grammar: &'a Grammar, member: Member, none_name: &'a str) -> &'a str {
    member.map_or(none_name, |letter| grammar.alphabet().name(letter))
}
