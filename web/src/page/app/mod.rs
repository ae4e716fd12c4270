//! The page's state, and how each message changes it.

pub(crate) mod autosave;
mod changes;
pub(crate) mod intake;
mod message;
pub(crate) mod quiz;
mod replies;
mod requests;
pub(crate) mod shelf;
mod undo;
mod visits;

use std::collections::VecDeque;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use sagittal_scene::protocol::Ask;
use sagittal_scene::{Action, Attention, Document, Edit, Example, Field, Group, Problem, Reading, Stage, Step, Text};
use yew::prelude::*;

use self::autosave::Autosave;
pub(crate) use self::message::{Message, Send};
use self::undo::Undo;
use crate::address::Address;
use crate::client::Client;
use crate::export::Delivery;
use crate::keys;
use crate::player::Pace;
use crate::shared::Shared;

pub(crate) struct App {
    pub(crate) send: Send,
    pub(crate) document: Document,
    pub(crate) attention: Attention,
    /// The document that the worker last answered. Its reading and its problem belong to that one's text.
    pub(crate) answered: Document,
    pub(crate) reading: Option<Reading>,
    pub(crate) problem: Option<Problem>,
    pub(crate) fields: Vec<Field>,
    pub(crate) menu: Shared<Vec<Group>>,
    /// The last good one.
    pub(crate) stage: Option<Shared<Stage>>,
    pub(crate) examples: Shared<Vec<Example>>,
    /// Something that went wrong outside the document, such as a damaged link.
    pub(crate) notice: Option<Text>,
    pub(crate) client: Client,
    pub(crate) is_playing: bool,
    pub(crate) pace: Pace,
    pub(crate) undo: Undo,
    pub(crate) autosave: Autosave,
    pub(crate) banner: Text,
    pub(crate) about: Shared<Vec<Text>>,
    pub(crate) is_presenting: bool,
    /// Each step's sentence is hidden until it is asked for, as this one's still is.
    pub(crate) veils: bool,
    pub(crate) is_veiled: bool,
    /// The step in view was reached by a right answer.
    was_right: bool,
    /// A word of confirmation, and the timer that takes it away.
    pub(crate) flash: Option<(&'static str, Timeout)>,
    /// The first is with the worker. Each waits for the document that the one before gives.
    edits: VecDeque<Edit>,
    /// One for each export that is with the worker.
    deliveries: VecDeque<Delivery>,
    /// When the last key was typed. Keys in quick succession are undone together.
    typed_at: f64,
    stepped_at: f64,
    /// Steps come faster than their motion could be followed, from a held key or the scrubber.
    pub(crate) is_hurried: bool,
    play_timer: Option<Timeout>,
    idle_timer: Option<Timeout>,
    address: Address,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<App>) -> App {
        let send = context.link().callback(|message| message);
        let mut app = App {
            document: sagittal_lessons::first_visit(),
            attention: Attention::default(),
            answered: Document::default(),
            reading: None,
            problem: None,
            fields: Vec::new(),
            menu: Shared::default(),
            stage: None,
            examples: Shared::default(),
            notice: None,
            client: Client::new(send.reform(Message::Worker)),
            is_playing: false,
            pace: Pace::default(),
            undo: Undo::default(),
            autosave: Autosave::default(),
            banner: Text::default(),
            about: Shared::default(),
            is_presenting: false,
            veils: false,
            is_veiled: false,
            was_right: false,
            flash: None,
            edits: VecDeque::new(),
            deliveries: VecDeque::new(),
            typed_at: 0.0,
            stepped_at: 0.0,
            is_hurried: false,
            play_timer: None,
            idle_timer: None,
            address: Address::new(send.reform(|()| Message::AddressDue), send.reform(|()| Message::AddressVisited)),
            _listeners: listeners(&send),
            send,
        };
        app.follow_address();
        app
    }

    fn update(&mut self, _: &Context<App>, message: Message) -> bool {
        match message {
            Message::Type(key, text) => self.type_in(key, text),
            Message::Act(action) => self.act(action),
            Message::Visit(at) => self.visit(at),
            Message::Export(format, delivery) => {
                self.deliveries.push_back(delivery);
                self.ask(Ask::Export(format));
            }
            Message::Delivered(delivery, succeeded) => self.report_delivery(delivery, succeeded),
            Message::Undo(back) => self.undo(back),
            Message::SetLang(lang) => {
                self.document.lang = Some(lang);
                self.refresh();
            }
            Message::Advance(1) if self.is_veiled => self.is_veiled = false,
            Message::Advance(1) if let Some(at) = self.next_link() => self.visit(at),
            Message::Advance(by) => self.act(Action::Go(Step::At(self.step().saturating_add_signed(by)))),
            Message::TogglePlay => self.toggle_play(),
            Message::ChangePace => self.pace = self.pace.next(),
            Message::PlayTick => self.go(Step::At(self.step() + 1)),
            Message::Idle => {
                self.foresee();
                return false;
            }
            Message::Scroll(list, row) => {
                self.attention.scrolled = Some((list, row));
                self.ask(Ask::View);
            }
            Message::Measure(rows) => return self.make_room(rows),
            Message::WantExamples => self.ask(Ask::Examples),
            Message::WantAbout => {
                self.about = Shared::default();
                self.ask(Ask::About);
            }
            Message::OpenFile(name, bytes) => self.open_file(name, bytes),
            Message::Resume(saved) => self.resume(*saved),
            Message::SetExercise(task, asks) => self.ask(Ask::Exercise { task, asks }),
            Message::Try(what) => self.try_out(what),
            Message::Present(is_on) => self.present(is_on),
            Message::TogglePresent => self.present(!self.is_presenting),
            Message::ToggleVeil => (self.veils, self.is_veiled) = (!self.veils, !self.veils),
            Message::Leave => self.leave_page(),
            Message::Cancel => self.cancel(),
            Message::DismissNotice => self.notice = None,
            Message::DismissFlash => self.flash = None,
            Message::Worker(signal) => return self.client.hear(signal).map(|news| self.take_in(news)).is_some(),
            Message::AddressDue => {
                let (key, had_notice) = (self.autosave.key().map(str::to_owned), self.notice.is_some());
                self.write_address();
                return key.as_deref() != self.autosave.key() || had_notice != self.notice.is_some();
            }
            Message::AddressVisited if self.address.visited() => self.follow_address(),
            Message::AddressVisited => return false,
        }
        true
    }

    fn view(&self, _: &Context<App>) -> Html {
        crate::frame::view(self)
    }
}

impl App {
    /// The document as a link holds it, with the reading that was detected for its text.
    pub(crate) fn recorded(&self) -> Document {
        match self.reading.as_ref().filter(|_| self.is_input_read()) {
            Some(reading) => self.document.recording(reading),
            None => self.document.clone(),
        }
    }

    /// The reading and the problem are those of the text as it now stands.
    pub(crate) fn is_input_read(&self) -> bool {
        self.answered.input == self.document.input
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.client.awaits_view() || !self.edits.is_empty()
    }

    /// The stage is left over from a text that has since gone wrong.
    pub(crate) fn is_stale(&self) -> bool {
        self.reading.is_none()
    }

    fn steps(&self) -> usize {
        self.stage.as_ref().map_or(1, |stage| stage.steps)
    }

    /// The step last asked for, which the stage may not show yet.
    fn step(&self) -> usize {
        self.document.step.among(self.steps())
    }

    fn present(&mut self, is_on: bool) {
        self.is_presenting = is_on;
        // Where full screen is refused, the window still shows only the stage.
        match is_on {
            true => _ = gloo::utils::document_element().request_fullscreen(),
            false if gloo::utils::document().fullscreen_element().is_some() => {
                gloo::utils::document().exit_fullscreen()
            }
            false => {}
        }
    }
}

fn listeners(send: &Send) -> Vec<EventListener> {
    let (on_leave, on_resize) = (send.clone(), send.clone());
    let own = [
        keys::listen(send.clone()),
        EventListener::new(&gloo::utils::window(), "pagehide", move |_| on_leave.emit(Message::Leave)),
        EventListener::new(&gloo::utils::document(), "fullscreenchange", move |_| {
            if gloo::utils::document().fullscreen_element().is_none() {
                on_resize.emit(Message::Present(false));
            }
        }),
    ];
    keys::mark_clicked_buttons().into_iter().chain(intake::listen(send)).chain(own).collect()
}
