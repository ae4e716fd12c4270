//! A panel: its title, its body, and what comes below.

use sagittal_scene::outline::Needs;
use sagittal_scene::{Body, Lang, Panel, Role};
use yew::prelude::*;

use super::arrangement::{Place, body_width};
use super::diagram::DiagramView;
use super::entry::{self, Placeholder};
use super::tree::TreeView;
use super::type_sizes::TypeSizes;
use super::{lines, table};
use crate::browser::Sender;
use crate::model::Shared;
use crate::views::text;

/// The setting is all that a panel's look depends on, besides the panel.
#[derive(Clone, Copy)]
pub(super) struct Setting<'a> {
    pub(super) place: &'a Place,
    /// These are the link of the chain and the step in view. When they change, a list goes back to what is lit.
    pub(super) moment: (usize, usize),
    pub(super) sizes: TypeSizes,
    pub(super) lang: Lang,
    pub(super) send: &'a Sender,
}

impl Setting<'_> {
    /// Returns the width of the body, in em.
    pub(super) fn width(&self) -> f32 {
        body_width(&self.place.slot, self.place.rect.width(), self.place.type_size)
    }

    /// Returns the widths that the columns reach at some step, in em, so that they need not move.
    pub(super) fn columns(&self) -> &[f32] {
        match &self.place.slot.needs {
            Needs::Writing(writing) => &writing.columns,
            Needs::Picture(_) => &[],
        }
    }
}

/// Draws a panel. Tabs take the place of its title.
pub(super) fn view(panel: &Panel, tabs: Option<Html>, setting: Setting) -> Html {
    let Setting { lang, send, .. } = setting;
    let smallest_text = setting.sizes.smallest;
    let (kind, body) = match &panel.body {
        Body::Diagram(diagram) => {
            ("drawing", html! { <DiagramView diagram={Shared::new(diagram.clone())} {smallest_text} {lang} {send} /> })
        }
        Body::Table(table) => ("table", table::view(table, name(panel, lang), setting)),
        Body::Lines(lines) => ("lines", lines::view(lines, name(panel, lang), setting)),
        Body::Tree(tree) => {
            ("grove", html! { <TreeView tree={Shared::new(tree.clone())} {smallest_text} {lang} {send} /> })
        }
        _ => unreachable!("every kind of panel is listed above"),
    };
    html! {
        <section class={classes!("panel", kind, (panel.role == Role::Rule).then_some("rule"))}>
            if let Some(tabs) = tabs {
                { tabs }
            } else if !panel.title.is_empty() {
                <h2>{ text::view(&panel.title, send) }</h2>
            }
            { body }
            if !panel.entries.is_empty() {
                <p class="entries">
                    { for panel.entries.iter().map(|entry| entry::view(entry, Placeholder::Label, send)) }
                </p>
            }
            if !panel.note.is_empty() {
                <p class="note">{ text::view(&panel.note, send) }</p>
            }
        </section>
    }
}

/// Returns what a tab or a screen reader calls a panel: its title, or else its kind.
pub(super) fn name(panel: &Panel, lang: Lang) -> String {
    if !panel.title.is_empty() {
        return panel.title.to_string();
    }
    let kind = match &panel.body {
        Body::Diagram(_) => lang.pick("Automaton", "Automate"),
        Body::Table(_) => "Table",
        Body::Lines(_) => lang.pick("Formulas", "Formules"),
        Body::Tree(_) => lang.pick("Tree", "Arbre"),
        _ => unreachable!("every kind of panel is listed above"),
    };
    kind.to_owned()
}
