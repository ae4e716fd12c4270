//! The titles that panels of many lessons share, and roles for a panel that a medium may leave out.

use sagittal_scene::{Lang, Panel, Phrase, Role};

/// The drawing has this title when a lesson shows just one automaton.
pub const AUTOMATON: Phrase = Phrase("Automaton", "Automate");
/// The lines that work a step out have this title.
pub const WORKING: Phrase = Phrase("Working", "Calcul");

/// Gives a role to a panel, if the medium has it.
pub fn in_role(panel: Option<Panel>, role: Role) -> Option<Panel> {
    Some(panel?.in_role(role))
}

/// Titles a panel that carries the step, if the medium has it.
pub fn main_panel(panel: Option<Panel>, title: Phrase, lang: Lang) -> Option<Panel> {
    Some(panel?.titled(title.of(lang).into()).in_role(Role::Main))
}
