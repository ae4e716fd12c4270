//! The buttons and keys of a diagram.

use sagittal_scene::geometry::Point;
use sagittal_scene::{Lang, Phrase};
use yew::html::Scope;
use yew::prelude::*;

use super::editor::{Command, Editor};
use super::{DiagramView, Input, Props};
use crate::player::icon;

const TOOLBAR: [(Command, Phrase, &str); 7] = [
    (Command::AddState, Phrase("+ State", "+ État"), "N"),
    (Command::Link, Phrase("Transition", "Transition"), "T"),
    (Command::Initial, Phrase("Initial", "Initial"), "I"),
    (Command::Final, Phrase("Final", "Final"), "F"),
    (Command::Write, Phrase("Rename", "Renommer"), "F2"),
    (Command::Delete, Phrase("Delete", "Supprimer"), "Delete"),
    (Command::Gather, Phrase("Several", "Plusieurs"), "M"),
];

pub(super) fn command_of(event: &KeyboardEvent) -> Option<Command> {
    let nudge = |x: f32, y: f32| Command::Nudge(Point::new(x, y) * if event.shift_key() { 40.0 } else { 10.0 });
    let key = event.key().to_ascii_uppercase();
    Some(match key.as_str() {
        "A" if event.ctrl_key() || event.meta_key() => Command::SelectAll,
        _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return None,
        "BACKSPACE" => Command::Delete,
        "ESCAPE" => Command::Escape,
        "ARROWLEFT" => nudge(-1.0, 0.0),
        "ARROWRIGHT" => nudge(1.0, 0.0),
        "ARROWUP" => nudge(0.0, -1.0),
        "ARROWDOWN" => nudge(0.0, 1.0),
        _ => TOOLBAR.iter().find(|tool| tool.2.eq_ignore_ascii_case(&key))?.0,
    })
}

pub(super) fn toolbar(editor: &Editor, lang: Lang, link: &Scope<DiagramView>) -> Html {
    let button = |(command, name, key): (Command, Phrase, &'static str)| {
        let is_pressed = match command {
            Command::Link => Some(editor.linking_from.is_some()),
            Command::Gather => Some(editor.is_gathering),
            _ => None,
        };
        html! {
            <button class="quiet" title={format!("{} ({key})", name.of(lang))} aria-keyshortcuts={key} disabled={!editor.allows(command)}
                aria-pressed={is_pressed.map(|is_pressed| is_pressed.to_string())} onclick={link.callback(move |_| Input::Command(command))}>
                { name.of(lang) }
            </button>
        }
    };
    html! { <div class="toolbar" role="group" aria-label={lang.pick("Drawing tools", "Outils de dessin")}>{ for TOOLBAR.map(button) }</div> }
}

/// What to do next, while that is not obvious.
pub(super) fn hint(editor: &Editor, Props { diagram, lang, .. }: &Props) -> Html {
    let (class, with_mouse, with_finger) = match () {
        _ if !diagram.editable => return Html::default(),
        _ if diagram.states.is_empty() => (
            "hint first",
            Phrase("Double-click to add a state, or press N.", "Double-cliquez pour ajouter un état, ou tapez N."),
            Phrase("Tap “+ State” to begin.", "Touchez «\u{a0}+ État\u{a0}» pour commencer."),
        ),
        _ if editor.linking_from.is_some() => (
            "hint",
            Phrase(
                "Click the target, or reach it with Tab and press Enter.",
                "Cliquez sur l’état d’arrivée, ou choisissez-le par Tab puis Entrée.",
            ),
            Phrase("Tap the target.", "Touchez l’état d’arrivée."),
        ),
        _ if editor.is_gathering => (
            "hint",
            Phrase(
                "Click each one, drag round them, or use Tab and Space.",
                "Cliquez sur chacun, entourez-les, ou utilisez Tab et Espace.",
            ),
            Phrase("Tap each one, or drag round them.", "Touchez chacun, ou entourez-les."),
        ),
        _ if diagram.edges.is_empty() => (
            "hint",
            Phrase(
                "Drag from a state’s rim to make a transition.",
                "Tirez depuis le bord d’un état pour tracer une transition.",
            ),
            Phrase("Tap a state, then “Transition”.", "Touchez un état, puis «\u{a0}Transition\u{a0}»."),
        ),
        _ => return Html::default(),
    };
    html! {
        <p {class} role="status">
            <span class="mouse">{ with_mouse.of(*lang) }</span><span class="finger">{ with_finger.of(*lang) }</span>
        </p>
    }
}

pub(super) fn corner(Props { diagram, lang, .. }: &Props, link: &Scope<DiagramView>) -> Html {
    let tool = |name: &'static str, path, input: fn() -> Input| {
        html! { <button class="icon" aria-label={name} title={name} onclick={link.callback(move |_| input())}>{ icon(path) }</button> }
    };
    html! {
        <div class="tools">
            if diagram.is_arranged || (diagram.editable && !diagram.states.is_empty()) {
                <button onclick={link.callback(|_| Input::Command(Command::Tidy))}>{ lang.pick("Tidy", "Ranger") }</button>
            }
            { tool(lang.pick("Zoom out", "Réduire"), "M3.5 8h9", || Input::Zoom(0.8)) }
            { tool(lang.pick("Zoom in", "Agrandir"), "M3.5 8h9M8 3.5v9", || Input::Zoom(1.25)) }
            { tool(lang.pick("Fit", "Ajuster"), "M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3", || Input::Fit) }
        </div>
    }
}
