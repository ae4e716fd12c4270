//! What the buttons that a lesson offers do.

use sagittal_scene::{Action, Choice, Settings, Thing};

use super::{editing, navigation, practice, requests, stepping};
use crate::model::glossary::Opened;
use crate::model::message::PracticeMessage;
use crate::model::state::Model;

pub(super) fn act(model: &mut Model, action: Action) {
    match action {
        Action::Set { key, value } => change_setting(model, key, value),
        Action::Run(run) => run_chain(model, run, Settings::new()),
        Action::RunWith { run, preferred } => run_chain(model, run, preferred),
        Action::Go(step) => stepping::jump(model, step),
        Action::Pick(thing) => pick(model, thing),
        Action::Edit(edit) => editing::request_edit(model, edit),
        Action::Open(document) => navigation::open(model, *document),
        Action::Define(term) if model.glossary.opened == Some(Opened::Term(term)) => model.glossary.opened = None,
        Action::Define(term) => requests::open_glossary(model, Opened::Term(term)),
        Action::All(actions) => act_in_turn(model, actions),
        _ => {}
    }
}

/// Does what a choice from a menu does, with the settings that show its lesson best.
pub(super) fn choose(model: &mut Model, choice: Choice) {
    if let Action::Run(run) = choice.action {
        run_chain(model, run, choice.preferred);
    } else {
        act(model, choice.action);
    }
}

/// Flips a switch of the lesson in view, as soon as the step that was last asked for is shown.
pub(super) fn flip(model: &mut Model, rank: usize) {
    if model.is_busy() {
        // Two flips of one switch undo each other.
        model.pending.flip = if model.pending.flip == Some(rank) { None } else { Some(rank) };
    } else if !model.is_stale()
        && let Some(switch) = model.shown.stage.as_ref().and_then(|stage| stage.switches.get(rank))
    {
        act(model, switch.action.clone());
    }
}

fn run_chain(model: &mut Model, run: Vec<String>, preferred: Settings) {
    warn_of_restart(model, &run);
    navigation::run_chain(model, run, preferred);
}

fn act_in_turn(model: &mut Model, actions: Vec<Action>) {
    // Asked for one after the other, the new setting would first be shown at the old step's number.
    if let [Action::Set { key, value }, Action::Go(step)] = actions.as_slice() {
        set(model, key.clone(), value.clone());
        model.playback.pause(&mut model.effects);
        navigation::leave_step(model);
        model.document.step = *step;
        requests::refresh(model);
        return;
    }
    for action in actions {
        act(model, action);
    }
}

fn change_setting(model: &mut Model, key: String, value: Option<String>) {
    set(model, key, value);
    requests::refresh(model);
}

/// Changes a setting in a way that undo takes back. The view is still to be asked for.
fn set(model: &mut Model, key: String, value: Option<String>) {
    model.autosave.note_navigation();
    navigation::checkpoint(model);
    if let Some(value) = value {
        model.document.settings.insert(key, value);
    } else {
        model.document.settings.remove(&key);
    }
}

/// Gives a click to the question in view, or else to the lesson. A second click on the same thing clears the choice.
fn pick(model: &mut Model, thing: Thing) {
    if let Some(answer) = practice::answer_after_click(model, thing) {
        practice::update(model, PracticeMessage::Type(answer));
        return;
    }
    if model.attention.picked.last() == Some(&thing) {
        model.attention.picked.clear();
    } else {
        model.attention.picked.push(thing);
    }
    requests::ask_view(model);
}

/// At the end of a lesson, an operation that starts again from the input may have been meant for the result.
fn warn_of_restart(model: &mut Model, run: &[String]) {
    let Some(stage) = &model.shown.stage else { return };
    let [operation] = run else { return };
    let is_finished = stage.at > 0 && stage.step + 1 == stage.steps && !model.attention.typing;
    let fits_result = stage.next.iter().flat_map(|group| &group.choices).any(|choice| choice.name == *operation);
    if is_finished && fits_result {
        let words = model.lang().pick(
            "This starts again from the input. To go on from a result, use “+ then…”.",
            "On repart de la saisie. Pour continuer sur un résultat, passez par «\u{a0}+ ensuite…\u{a0}».",
        );
        model.notices.show_flash(words, &mut model.effects);
    }
}
