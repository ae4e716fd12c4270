//! A rewriting as it is shown on a blackboard: what is about to change, what it becomes, and by which rule.
//!
//! The line before has the part that changes [`underlined`](Text::underlined), and the line after has what it became
//! [`lit`](Text::lit). The rule stands beside them in general form. Each of its variables, and what that stands for in
//! both lines, is marked with [`as_variable`](Text::as_variable). The stage aligns the lines on their first relation.

use sagittal_scene::{Line, Panel, Role, Text};

/// Returns the card of a rule: its name, its general form on a line or a few, and its condition, which may be empty.
///
/// It goes into the worksheet just after the panel that applies it.
pub fn rule(name: Text, statement: impl IntoIterator<Item = Text>, condition: Text) -> Panel {
    let lines = statement.into_iter().map(Line::new).collect();
    Panel::lines(lines).titled(name).noting(condition).in_role(Role::Rule)
}

/// Returns a variable of a rule, such as `E`, in the colour of its rank.
pub fn variable(name: &str, rank: u8) -> Text {
    Text::math(name).as_variable(rank)
}
