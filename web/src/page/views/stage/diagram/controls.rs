//! The buttons and the hints round a diagram.

use sagittal_scene::{Diagram, Edit, Lang, Phrase};
use yew::prelude::*;

use super::aim::Reach;
use super::canvas::Canvas;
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
    with_mouse: Phrase(
        "Double-click to add a state, or press N.",
        "Pour ajouter un état, double-cliquez ou appuyez sur N.",
    ),
    with_finger: Phrase("Tap “+ State” to begin.", "Touchez «\u{a0}+ État\u{a0}» pour commencer."),
};

const CHOOSE_TARGET: Hint = Hint {
    class: "hint",
    with_mouse: Phrase(
        "Click the target state, or reach it with Tab and press Enter. Esc cancels.",
        "Cliquez sur l’état d’arrivée, ou atteignez-le avec Tab et validez par Entrée. Échap annule.",
    ),
    with_finger: Phrase("Tap the target state.", "Touchez l’état d’arrivée."),
};

const CHOOSE_SEVERAL: Hint = Hint {
    class: "hint",
    with_mouse: Phrase(
        "Click the states and transitions to select, drag a box round them, or use Tab and Space.",
        "Cliquez sur les états et transitions à sélectionner, encadrez-les, ou utilisez Tab et Espace.",
    ),
    with_finger: Phrase(
        "Tap the states to select, or drag a box round them.",
        "Touchez les états à sélectionner, ou encadrez-les.",
    ),
};

const ADD_FIRST_TRANSITION: Hint = Hint {
    class: "hint",
    with_mouse: Phrase(
        "To draw a transition, drag from the rim of a state.",
        "Pour tracer une transition, faites glisser le pointeur depuis le bord d’un état.",
    ),
    with_finger: Phrase("Tap a state, then “Transition”.", "Touchez un état, puis «\u{a0}Transition\u{a0}»."),
};

const TYPE_LETTERS: Hint = Hint {
    class: "hint",
    with_mouse: Phrase(
        "Separate the letters with commas, then press Enter. An empty box gives ε; Esc cancels.",
        "Séparez les lettres par des virgules, puis validez par Entrée. Une case vide donne ε\u{a0}; Échap annule.",
    ),
    with_finger: Phrase(
        "Separate the letters with commas. An empty box gives ε.",
        "Séparez les lettres par des virgules. Une case vide donne ε.",
    ),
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
        <button class="quiet" title={format!("{name} ({})", tool.key_name(lang))} aria-keyshortcuts={tool.key}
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
    } else if matches!(editor.open_box, Some(Edit::SetLetters { .. })) {
        Some(&TYPE_LETTERS)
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
pub(super) fn corner(canvas: &Canvas, diagram: &Diagram, lang: Lang, on_input: &Callback<Input>) -> Html {
    let icon_button = |name: &'static str, path, input: fn() -> Input| {
        html! {
            <button class="icon" aria-label={name} title={name} onclick={on_input.reform(move |_| input())}>
                { icon::view(path) }
            </button>
        }
    };
    let shows_overview = (canvas.reach != Reach::Whole).then(|| canvas.shows_overview());
    let can_tidy = diagram.is_arranged || (diagram.editable && !diagram.states.is_empty());
    html! {
        <div class={classes!("tools", (!canvas.can_fit()).then_some("all-in-view"))}>
            if can_tidy {
                <button onclick={on_input.reform(|_| Input::Command(Command::Tidy))}>
                    { lang.pick("Tidy", "Réorganiser") }
                </button>
            }
            { icon_button(lang.pick("Zoom out", "Zoom arrière"), icon::ZOOM_OUT, || Input::Zoom(ZOOM_OUT)) }
            { icon_button(lang.pick("Zoom in", "Zoom avant"), icon::ZOOM_IN, || Input::Zoom(ZOOM_IN)) }
            { fit_button(shows_overview, lang, on_input.reform(|_| Input::Fit)) }
        </div>
    }
}

/// Draws Fit. For a figure that is too large to be read whole, it is a switch that `shows_overview` gives the state of.
pub(crate) fn fit_button(shows_overview: Option<bool>, lang: Lang, onclick: Callback<MouseEvent>) -> Html {
    let name = lang.pick("Fit", "Voir tout le dessin");
    let title = match shows_overview {
        Some(true) => lang.pick("Follow the steps again", "Suivre à nouveau les étapes"),
        Some(false) | None => name,
    };
    html! {
        <button class="icon" aria-label={name} {title} aria-pressed={shows_overview.map(|is_on| is_on.to_string())} {onclick}>
            { icon::view(icon::FIT) }
        </button>
    }
}
