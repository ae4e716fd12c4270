//! The buttons and the hints round a diagram.

use sagittal_scene::{Diagram, Lang, Phrase};
use yew::prelude::*;

use super::editor::{Command, Editor, TOOLS, Tool};
use super::input::Input;
use crate::views::icon;

/// The two buttons zoom by factors that undo each other.
const ZOOM_OUT: f32 = 0.8;
const ZOOM_IN: f32 = 1.25;

/// What to do next. The style sheet shows the words that fit the device.
struct Hint {
    class: &'static str,
    with_mouse: Phrase,
    with_finger: Phrase,
}

const ADD_FIRST_STATE: Hint = Hint {
    class: "hint first",
    with_mouse: Phrase("Double-click to add a state, or press N.", "Double-cliquez pour ajouter un état, ou tapez N."),
    with_finger: Phrase("Tap “+ State” to begin.", "Touchez «\u{a0}+ État\u{a0}» pour commencer."),
};

const CHOOSE_TARGET: Hint = Hint {
    class: "hint",
    with_mouse: Phrase(
        "Click the target, or reach it with Tab and press Enter.",
        "Cliquez sur l’état d’arrivée, ou choisissez-le par Tab puis Entrée.",
    ),
    with_finger: Phrase("Tap the target.", "Touchez l’état d’arrivée."),
};

const CHOOSE_SEVERAL: Hint = Hint {
    class: "hint",
    with_mouse: Phrase(
        "Click each one, drag round them, or use Tab and Space.",
        "Cliquez sur chacun, entourez-les, ou utilisez Tab et Espace.",
    ),
    with_finger: Phrase("Tap each one, or drag round them.", "Touchez chacun, ou entourez-les."),
};

const ADD_FIRST_TRANSITION: Hint = Hint {
    class: "hint",
    with_mouse: Phrase(
        "Drag from a state’s rim to make a transition.",
        "Tirez depuis le bord d’un état pour tracer une transition.",
    ),
    with_finger: Phrase("Tap a state, then “Transition”.", "Touchez un état, puis «\u{a0}Transition\u{a0}»."),
};

pub(super) fn toolbar(editor: &Editor, lang: Lang, on_input: &Callback<Input>) -> Html {
    html! {
        <div class="toolbar" role="group" aria-label={lang.pick("Drawing tools", "Outils de dessin")}>
            { for TOOLS.iter().map(|tool| tool_button(tool, editor, lang, on_input)) }
        </div>
    }
}

fn tool_button(tool: &Tool, editor: &Editor, lang: Lang, on_input: &Callback<Input>) -> Html {
    let command = tool.command;
    let name = tool.name.of(lang);
    html! {
        <button class="quiet" title={format!("{name} ({})", tool.key)} aria-keyshortcuts={tool.key}
            disabled={!editor.allows(command)} aria-pressed={editor.is_on(command).map(|is_on| is_on.to_string())}
            onclick={on_input.reform(move |_| Input::Command(command))}>
            { name }
        </button>
    }
}

/// Says what to do next, while that is not obvious.
pub(super) fn hint(editor: &Editor, diagram: &Diagram, lang: Lang) -> Html {
    let Some(hint) = choose_hint(editor, diagram) else { return Html::default() };
    html! {
        <p class={hint.class} role="status">
            <span class="mouse">{ hint.with_mouse.of(lang) }</span>
            <span class="finger">{ hint.with_finger.of(lang) }</span>
        </p>
    }
}

fn choose_hint(editor: &Editor, diagram: &Diagram) -> Option<&'static Hint> {
    if !diagram.editable {
        None
    } else if diagram.states.is_empty() {
        Some(&ADD_FIRST_STATE)
    } else if editor.linking_from.is_some() {
        Some(&CHOOSE_TARGET)
    } else if editor.selects_several {
        Some(&CHOOSE_SEVERAL)
    } else if diagram.edges.is_empty() {
        Some(&ADD_FIRST_TRANSITION)
    } else {
        None
    }
}

/// Draws the buttons in the corner, which every diagram has.
pub(super) fn corner(diagram: &Diagram, lang: Lang, on_input: &Callback<Input>) -> Html {
    let icon_button = |name: &'static str, path, input: fn() -> Input| {
        html! {
            <button class="icon" aria-label={name} title={name} onclick={on_input.reform(move |_| input())}>
                { icon::view(path) }
            </button>
        }
    };
    let can_tidy = diagram.is_arranged || (diagram.editable && !diagram.states.is_empty());
    html! {
        <div class="tools">
            if can_tidy {
                <button onclick={on_input.reform(|_| Input::Command(Command::Tidy))}>
                    { lang.pick("Tidy", "Ranger") }
                </button>
            }
            { icon_button(lang.pick("Zoom out", "Réduire"), icon::ZOOM_OUT, || Input::Zoom(ZOOM_OUT)) }
            { icon_button(lang.pick("Zoom in", "Agrandir"), icon::ZOOM_IN, || Input::Zoom(ZOOM_IN)) }
            { icon_button(lang.pick("Fit", "Ajuster"), icon::FIT, || Input::Fit) }
        </div>
    }
}
