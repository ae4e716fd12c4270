//! How each message changes the model.
//!
//! A part of the model looks after itself. The functions in these modules are for what involves several parts. Each
//! module calls only those that come after it in this list: `replies`, `actions`, `editing`, `practice`, `stepping`,
//! `library`, `navigation`, `saving`, `exporting`, `requests`.

mod actions;
mod editing;
mod exporting;
mod library;
mod navigation;
mod practice;
mod replies;
mod requests;
mod saving;
mod stepping;

use sagittal_scene::protocol::Ask;

use super::client::ClientEvent;
use super::effect::{Effect, Timer};
use super::glossary::Opened;
use super::message::{Environment, Message};
use super::shared::Shared;
use super::sharing::LinkCopy;
use super::state::Model;

/// Whether a message may have changed what is on the screen.
///
/// Each step is followed by messages that change nothing there, such as the replies to its prefetches. Rendering for
/// them would multiply the cost of a step.
#[derive(PartialEq)]
enum Screen {
    Changed,
    Unchanged,
}

/// Changes the model as a message demands, and returns what is to be done outside it.
pub(crate) fn update(model: &mut Model, message: Message, environment: Environment) -> Vec<Effect> {
    model.environment = environment;
    let piece_before = model.autosave.key().map(str::to_owned);
    let mut screen = handle(model, message);
    // A prefetched view is shown by the very message that asks for it, so that the step is rendered only once.
    while let Some(answer) = model.client.take_cache_hit() {
        replies::on_answer(model, answer);
        screen = Screen::Changed;
    }
    // The list of saved work marks the piece in view, which may be a new one.
    if model.autosave.key() != piece_before.as_deref() {
        library::list_if_open(model);
        screen = Screen::Changed;
    }
    if screen == Screen::Changed {
        model.effects.push(Effect::Render);
    }
    std::mem::take(&mut model.effects)
}

fn handle(model: &mut Model, message: Message) -> Screen {
    match message {
        Message::Type { argument, text } => editing::type_text(model, argument, text),
        Message::Act(action) => actions::act(model, action),
        Message::Choose(choice) => actions::choose(model, *choice),
        Message::Flip(rank) => actions::flip(model, rank),
        Message::Visit(at) => navigation::visit(model, at),
        Message::Undo(direction) => navigation::undo(model, direction),
        Message::SetLang(lang) => {
            model.document.lang = Some(lang);
            requests::refresh(model);
        }
        Message::OpenFile { name, bytes } => navigation::open_file(model, name, bytes),
        Message::SetExercise { task, asks } => {
            requests::ask(model, Ask::Exercise { task, asks });
        }

        Message::Next => stepping::next(model),
        Message::Previous => stepping::previous(model),
        Message::SkipChapter(direction) => stepping::skip_chapter(model, direction),
        Message::Hold(direction) => stepping::hold(model, direction),
        Message::TogglePlay => stepping::toggle_play(model),
        Message::ChangePace => model.playback.pace = model.playback.pace.next(),
        Message::Practice(message) => practice::update(model, message),
        Message::Scroll { list, middle_row } => {
            model.attention.scrolled = Some((list, middle_row));
            requests::ask_view(model);
        }
        Message::ListMeasured { rows } => return on_list_measured(model, rows),
        Message::StartPresenting => model.presentation.start(&mut model.effects),
        Message::StopPresenting => model.presentation.stop(&mut model.effects),
        Message::TogglePresenting => model.presentation.toggle(&mut model.effects),
        Message::ToggleClassFirst => stepping::toggle_class_first(model),

        Message::OpenExamples => {
            requests::ask(model, Ask::Examples);
        }
        Message::OpenAbout => {
            model.shown.about = Shared::default();
            requests::ask(model, Ask::About);
        }
        Message::OpenGlossary => requests::open_glossary(model, Opened::Whole),
        Message::CloseGlossary => model.glossary.opened = None,
        Message::OpenShare => exporting::copy_link(model),
        Message::Library(message) => library::update(model, message),
        Message::Export(format, destination) => exporting::export(model, format, destination),
        Message::Cancel => navigation::cancel(model),
        Message::DismissWarning => model.notices.warning = None,

        Message::PageLoaded { fragment } => navigation::follow_address(model, fragment),
        Message::ScreenChanged => requests::refresh(model),
        Message::PageHidden => saving::leave_page(model),
        Message::AddressVisited { fragment } => {
            if fragment != model.address.fragment() {
                navigation::follow_address(model, fragment);
            }
            return Screen::Unchanged;
        }
        Message::AddressWritten { fragment } => {
            model.address.on_written(fragment);
            return Screen::Unchanged;
        }
        Message::AddressRefused { fragment, entry } => {
            model.address.on_refused(fragment, entry, &mut model.effects);
            return Screen::Unchanged;
        }
        Message::TimerFired(timer) => return on_timer(model, timer),
        Message::Worker(sender, event) => {
            let event = model.client.on_worker_event(sender, event, &mut model.effects);
            return on_client_event(model, event);
        }
        Message::Saved(outcome) => match model.autosave.on_saved(outcome, model.attention.lang) {
            Some(warning) => model.notices.warn(warning),
            None => return Screen::Unchanged,
        },
        Message::TabRecalled { piece, unwritten } => navigation::open_address(model, piece, unwritten),
        Message::LinkCopied { fragment } => model.link_copy = LinkCopy::Copied { fragment },
        Message::LinkNotCopied => model.link_copy = LinkCopy::Refused,
        Message::Delivered(delivery) => exporting::on_delivered(model, delivery),
        Message::NotDelivered(delivery) => exporting::on_not_delivered(model, delivery),
    }
    Screen::Changed
}

fn on_timer(model: &mut Model, timer: Timer) -> Screen {
    match timer {
        Timer::Address => {
            saving::write_address(model);
            Screen::Unchanged
        }
        Timer::Play => {
            stepping::play_next(model);
            Screen::Changed
        }
        Timer::Prefetch => {
            requests::prefetch_neighbours(model);
            Screen::Unchanged
        }
        Timer::Flash => {
            model.notices.flash = None;
            Screen::Changed
        }
        Timer::SlowWork => {
            let event = model.client.on_slow_timer(&mut model.effects);
            on_client_event(model, event)
        }
    }
}

fn on_client_event(model: &mut Model, event: Option<ClientEvent>) -> Screen {
    match event {
        None => return Screen::Unchanged,
        Some(ClientEvent::Answered(answer)) => replies::on_answer(model, *answer),
        // The views read the progress from the client.
        Some(ClientEvent::Progressed) => {}
        Some(ClientEvent::Crashed) => replies::on_crash(model),
        Some(ClientEvent::Unavailable) => replies::on_unavailable(model),
    }
    Screen::Changed
}

/// Asks for the view again if the rows that were sent are too few for the room that a long list has.
fn on_list_measured(model: &mut Model, rows: usize) -> Screen {
    let rows_sent = model.attention.window();
    model.attention.rows_in_view = model.attention.rows_in_view.max(rows);
    if model.attention.window() <= rows_sent {
        return Screen::Unchanged;
    }
    requests::ask_view(model);
    Screen::Changed
}
