//! The page's state, and how each message changes it.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use sagittal_formats::link;
use sagittal_scene::protocol::{Ask, Reply, Request};
use sagittal_scene::{
    Action, Attention, Document, Example, Group, Lang, Problem, Reading, Stage, Step, Text, View, say,
};
use yew::prelude::*;

use crate::address::Address;
use crate::client::{Client, News, Signal};
use crate::player::Pace;
use crate::shared::Shared;
use crate::{browser, keys};

pub(crate) type Send = Callback<Message>;

pub(crate) enum Message {
    Type(String),
    Act(Action),
    Open(Box<Document>),
    /// Shows another link of the chain.
    Visit(usize),
    /// Makes the result in view the input.
    Reuse,
    SetLang(Lang),
    Advance(isize),
    TogglePlay,
    ChangePace,
    PlayTick,
    /// A list, and the row now in its middle.
    Scroll(u32, usize),
    WantExamples,
    Cancel,
    DismissNotice,
    Worker(Signal),
    AddressDue,
    AddressVisited,
}

pub(crate) struct App {
    pub(crate) send: Send,
    pub(crate) document: Document,
    pub(crate) attention: Attention,
    /// The document that the worker last answered. Its reading and its problem belong to that one's text.
    pub(crate) answered: Document,
    pub(crate) reading: Option<Reading>,
    pub(crate) problem: Option<Problem>,
    pub(crate) menu: Shared<Vec<Group>>,
    /// The last good one.
    pub(crate) stage: Option<Shared<Stage>>,
    pub(crate) examples: Shared<Vec<Example>>,
    /// Something that went wrong outside the document, such as a damaged link.
    pub(crate) notice: Option<Text>,
    pub(crate) client: Client,
    pub(crate) is_playing: bool,
    pub(crate) pace: Pace,
    play_timer: Option<Timeout>,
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
            menu: Shared::default(),
            stage: None,
            examples: Shared::default(),
            notice: None,
            client: Client::new(send.reform(Message::Worker)),
            is_playing: false,
            pace: Pace::default(),
            play_timer: None,
            address: Address::new(send.reform(|()| Message::AddressDue), send.reform(|()| Message::AddressVisited)),
            _listeners: keys::mark_clicked_buttons().into_iter().chain([keys::listen(send.clone())]).collect(),
            send,
        };
        app.follow_address();
        app
    }

    fn update(&mut self, _: &Context<App>, message: Message) -> bool {
        match message {
            Message::Type(text) => self.type_in(text),
            Message::Act(action) => self.act(action),
            Message::Open(document) => self.open(*document),
            Message::Visit(at) => self.navigate(|document| (document.at, document.step) = (Some(at), Step::At(0))),
            Message::Reuse => self.ask(Ask::Source),
            Message::SetLang(lang) => {
                self.document.lang = Some(lang);
                self.refresh();
            }
            Message::Advance(by) => self.act(Action::Go(Step::At(self.step().saturating_add_signed(by)))),
            Message::TogglePlay => self.toggle_play(),
            Message::ChangePace => self.pace = self.pace.next(),
            Message::PlayTick => self.go(Step::At(self.step() + 1)),
            Message::Scroll(list, row) => {
                self.attention.scrolled = Some((list, row));
                self.ask(Ask::View);
            }
            Message::WantExamples => self.ask(Ask::Examples),
            Message::Cancel => self.cancel(),
            Message::DismissNotice => self.notice = None,
            Message::Worker(signal) => return self.client.hear(signal).map(|news| self.take_in(news)).is_some(),
            Message::AddressDue => {
                self.write_address();
                return false;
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
        match self.reading.as_ref().filter(|_| self.answered.input == self.document.input) {
            Some(reading) => self.document.recording(&reading.detected),
            None => self.document.clone(),
        }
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

    fn ask(&mut self, ask: Ask) {
        self.client.ask(Request { document: self.document.clone(), attention: self.attention.clone(), ask });
    }

    fn refresh(&mut self) {
        self.attention.lang = self.document.lang.unwrap_or_else(browser::preferred_lang);
        _ = gloo::utils::document_element().set_attribute("lang", self.attention.lang.tag());
        self.address.schedule();
        self.ask(Ask::View);
    }

    fn write_address(&mut self) {
        self.address.write(&link::address(&self.recorded()));
    }

    fn follow_address(&mut self) {
        let lang = self.document.lang;
        let read = match self.address.fragment() {
            "" => Ok(sagittal_lessons::first_visit()),
            fragment => link::read(fragment),
        };
        self.leave_view();
        let damage = read.as_ref().err().map(|broken| broken.damage.clone());
        match read {
            Ok(document) => self.document = document,
            Err(broken) if !broken.salvage.input.is_empty() => self.document = *broken.salvage,
            Err(_) => {}
        }
        self.document.lang = self.document.lang.or(lang);
        self.refresh();
        self.notice = damage.map(|damage| sagittal_lessons::link_damage(&damage, self.attention.lang));
        if self.notice.is_some() {
            // The damaged link stays in the history, since a newer Sagittal or a careful hand may still open it.
            self.address.start_entry();
        }
    }

    /// Forgets what only made sense for the lesson in view.
    fn leave_view(&mut self) {
        self.pause();
        self.attention.picked.clear();
        (self.attention.scrolled, self.attention.typing, self.notice) = (None, false, None);
    }

    /// A change that the Back button undoes.
    fn navigate(&mut self, change: impl FnOnce(&mut Document)) {
        if self.address.is_behind() {
            self.write_address();
        }
        self.address.start_entry();
        self.leave_view();
        change(&mut self.document);
        self.refresh();
    }

    fn open(&mut self, mut new: Document) {
        new.lang = new.lang.or(self.document.lang);
        self.navigate(|document| *document = new);
    }

    /// The result follows the typing, so the chain is shown at its end.
    fn type_in(&mut self, text: String) {
        if !self.attention.typing {
            self.navigate(|_| ());
            self.attention.typing = true;
        }
        if let Some(reading) = self.reading.as_ref().filter(|_| self.answered.input == self.document.input) {
            self.document.settings.retain(|key, value| reading.detected.get(key) != Some(value));
        }
        self.pause();
        self.attention.picked.clear();
        (self.document.input, self.document.step, self.attention.scrolled) = (text, Step::Last, None);
        self.refresh();
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Set { key, value } => {
                _ = match value {
                    Some(value) => self.document.settings.insert(key, value),
                    None => self.document.settings.remove(&key),
                };
                self.refresh();
            }
            Action::Run(run) => {
                self.navigate(|document| (document.run, document.at, document.step) = (run, None, Step::At(0)))
            }
            Action::Go(step) => {
                self.pause();
                self.go(step);
            }
            Action::Pick(thing) => {
                match self.attention.picked.last() == Some(&thing) {
                    true => self.attention.picked.clear(),
                    false => self.attention.picked.push(thing),
                }
                self.ask(Ask::View);
            }
            Action::All(actions) => actions.into_iter().for_each(|action| self.act(action)),
            _ => {}
        }
    }

    fn go(&mut self, step: Step) {
        if self.is_stale() && !self.client.awaits_view() {
            return;
        }
        self.document.step = step;
        self.attention.picked.clear();
        self.attention.scrolled = None;
        self.refresh();
    }

    fn pause(&mut self) {
        (self.is_playing, self.play_timer) = (false, None);
    }

    fn toggle_play(&mut self) {
        if self.is_playing || self.is_stale() {
            return self.pause();
        }
        self.is_playing = true;
        self.go(Step::At((self.step() + 1) % self.steps()));
    }

    /// Goes back to the last chain that worked on this text, or else to the text alone.
    fn cancel(&mut self) {
        self.client.cancel();
        let again = Action::Run(self.document.run.clone());
        let had_worked = self.answered.input == self.document.input && self.answered.run != self.document.run;
        let (run, at, step) = if had_worked {
            (self.answered.run.clone(), self.answered.at, self.answered.step)
        } else {
            Default::default()
        };
        self.navigate(|document| (document.run, document.at, document.step) = (run, at, step));
        let lang = self.attention.lang;
        let again = say!(lang, "Run it again", "Le relancer").doing(again);
        self.notice =
            Some(say!(lang, "The computation was cancelled. {again}", "Le calcul a été annulé. {again}", again));
    }

    fn take_in(&mut self, news: News) {
        let lang = self.attention.lang;
        match news {
            News::Answer(request, Reply::View(view)) => self.show(request.document, *view),
            News::Answer(_, Reply::Examples(examples)) => self.examples.update(examples),
            News::Answer(_, Reply::Source(text)) => self.open(Document::new(text.trim_end(), "")),
            News::Answer(_, Reply::Refused(why)) => self.notice = Some(why.into()),
            News::Answer(..) | News::Progress => {}
            News::Crash => {
                self.pause();
                self.notice = Some(say!(
                    lang,
                    "The computation failed, perhaps for want of memory. Your text is safe.",
                    "Le calcul a échoué, peut-être par manque de mémoire. Votre texte est intact."
                ));
            }
            News::Unavailable => {
                self.notice = Some(say!(
                    lang,
                    "A part of Sagittal did not load, or is of another version. Reload the page: its address holds your work.",
                    "Une partie de Sagittal n’a pas pu être chargée, ou vient d’une autre version. Rechargez la page : son adresse contient votre travail."
                ));
            }
        }
    }

    fn show(&mut self, mut asked: Document, view: View) {
        // A step that was passed on the way is worth showing; anything else that is out of date is dropped.
        let is_current = std::mem::replace(&mut asked.step, self.document.step) == self.document.step;
        if asked != self.document {
            return;
        }
        if let Some(stage) = view.stage {
            if view.problem.is_none() && is_current {
                self.settle_on(&stage);
            }
            self.menu.update(view.menu);
            self.stage = Some(Shared::new(stage));
        }
        (self.answered, self.reading, self.problem) = (self.document.clone(), view.reading, view.problem);
        self.address.schedule();
        if self.is_playing && self.step() + 1 < self.steps() {
            let (send, words) =
                (self.send.clone(), self.stage.as_ref().map_or(0, |stage| stage.scene.narration.width()));
            self.play_timer = Some(Timeout::new(self.pace.milliseconds(words), move || send.emit(Message::PlayTick)));
        } else {
            self.pause();
        }
    }

    /// Makes the document say what is shown, where it asked for more than there is.
    fn settle_on(&mut self, stage: &Stage) {
        if self.attention.typing {
            self.document.run.clone_from(&stage.run);
        }
        self.document.at = (stage.at + 1 < stage.chain.len()).then_some(stage.at);
        if self.document.step != Step::Last {
            self.document.step = Step::At(stage.step);
        }
    }
}
