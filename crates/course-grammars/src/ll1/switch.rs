//! Where a step of one way stands in the other.
//!
//! The two ways find the same members in different orders. So a step that adds a member to the set of a non-terminal
//! leads to the step of the other way that adds it. A step that adds none leads as far into the other table as it is
//! in its own. After the tables, the two ways have the same steps.

use sagittal_core::grammar::{Member, VariableId};

use super::set_function::SetFunction;
use super::{Ll1Lesson, Part, Way};

/// An entry is a member that enters the set of a non-terminal.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub(super) variable: VariableId,
    pub(super) member: Member,
}

impl Ll1Lesson {
    /// Returns the step of the other way that matches a step, or `None` if there is no other way.
    pub(super) fn matching_step(&self, step: usize) -> Option<usize> {
        let short = self.short.as_ref()?;
        let other_way = if self.way == Way::Long { Way::Short } else { Way::Long };
        let (part, index) = self.locate(step)?;
        if step == 0 {
            return Some(0);
        }
        let (other_part, other_index) = match part {
            Part::Nullable => {
                let entry = short.nullable.entry_at(index);
                (Part::Sets(SetFunction::First), entry.map_or(0, |entry| self.first.step_of(&self.sets, entry)))
            }
            Part::Sets(function) => self.matching_place_in_table(function, index, other_way),
            Part::Directors | Part::Table | Part::Conflicts | Part::Verdict => (part, index),
        };
        Some(self.first_step_of(other_part, other_way) + other_index)
    }

    fn matching_place_in_table(&self, function: SetFunction, index: usize, other_way: Way) -> (Part, usize) {
        let sets = &self.sets;
        let part = Part::Sets(function);
        let entry = match self.way {
            Way::Long => self.long_table(function).entry_at(sets, index),
            Way::Short => self.short_table(function).entry_at(index),
        };
        let Some(entry) = entry else {
            let last = self.steps_in(part, self.way) as u64 - 1;
            let other_last = self.steps_in(part, other_way) as u64 - 1;
            return (part, (index as u64 * other_last / last) as usize);
        };
        match other_way {
            Way::Long => (part, self.long_table(function).step_of(sets, entry)),
            Way::Short if function == SetFunction::First && entry.member.is_none() => {
                (Part::Nullable, self.short_tables().nullable.step_of(entry.variable))
            }
            Way::Short => (part, self.short_table(function).step_of(entry)),
        }
    }
}
