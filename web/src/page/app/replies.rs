//! What the page does with the worker's replies.

use gloo::timers::callback::Timeout;
use sagittal_scene::protocol::{Ask, Reply, Request};
use sagittal_scene::{Document, Stage, Step, Text, View, say};

use super::{App, Message};
use crate::client::News;
use crate::export::{self, Delivery};
use crate::shared::Shared;

impl App {
    pub(super) fn take_in(&mut self, news: News) {
        let lang = self.attention.lang;
        match news {
            News::Answer(request, Reply::View(view)) => self.show(*request, *view),
            News::Answer(_, Reply::About(paragraphs)) => self.about.update(paragraphs),
            News::Answer(request, Reply::Opened { document, name, notes }) => {
                self.open(*document);
                self.notice = (!notes.is_empty()).then(|| Text::join(notes, " "));
                name.into_iter().for_each(|name| self.autosave.start_named(name));
                if matches!(request.ask, Ask::Exercise { .. }) {
                    self.say_briefly(lang.pick(
                        "This is what your students will see. Share it.",
                        "Voici ce que verront vos étudiants. Partagez-le.",
                    ));
                }
            }
            News::Answer(request, Reply::Refused(why)) if !matches!(request.ask, Ask::Edit(_) | Ask::Export(_)) => {
                self.notice = Some(why.into())
            }
            News::Answer(_, Reply::Examples(examples)) => self.examples.update(examples),
            News::Answer(request, reply) if matches!(request.ask, Ask::Edit(_)) => self.finish_edit(&request, reply),
            News::Answer(_, reply) => self.finish_export(reply),
            News::Progress => {}
            News::Crash => {
                self.forget_requests();
                self.pause();
                self.notice = Some(say!(
                    lang,
                    "The computation failed, perhaps for want of memory. Your text is safe.",
                    "Le calcul a échoué, peut-être par manque de mémoire. Votre texte est intact."
                ));
            }
            News::Unavailable => {
                self.forget_requests();
                self.notice = Some(say!(
                    lang,
                    "A part of Sagittal did not load, or is of another version. Reload the page: its address holds your work.",
                    "Une partie de Sagittal n’a pas pu être chargée, ou vient d’une autre version. Rechargez la page : son adresse contient votre travail."
                ));
            }
        }
    }

    pub(super) fn forget_requests(&mut self) {
        self.edits.clear();
        self.deliveries.clear();
    }

    /// Draws the stage again, which wipes the preview of an edit that was not made.
    pub(super) fn redraw(&mut self) {
        self.stage = self.stage.as_deref().cloned().map(Shared::new);
    }

    fn finish_edit(&mut self, request: &Request, reply: Reply) {
        self.edits.pop_front();
        match reply {
            Reply::Edited(edited) if request.document.input == self.document.input => {
                self.remember();
                self.autosave.note_change();
                self.leave_view();
                let Document { input, settings, placements, .. } = *edited;
                (self.document.input, self.document.settings, self.document.placements) = (input, settings, placements);
            }
            Reply::Refused(why) => self.notice = Some(why.into()),
            _ => {}
        }
        match self.edits.front().cloned() {
            Some(next) => self.ask(Ask::Edit(next)),
            None => self.refresh(),
        }
    }

    fn finish_export(&mut self, reply: Reply) {
        match (reply, self.deliveries.pop_front()) {
            (Reply::Exported { text, .. }, Some(Delivery::Input)) => self.open(Document::new(text.trim_end(), "")),
            (Reply::Exported { text, caveats }, Some(delivery)) => {
                self.notice = (!caveats.is_empty()).then_some(caveats);
                let (send, name) = (self.send.clone(), self.document.run.last().cloned().unwrap_or("sagittal".into()));
                wasm_bindgen_futures::spawn_local(async move {
                    send.emit(Message::Delivered(delivery, export::deliver(&text, &name, delivery).await.is_ok()));
                });
            }
            (Reply::Refused(why), _) => self.notice = Some(why.into()),
            _ => {}
        }
    }

    pub(super) fn report_delivery(&mut self, delivery: Delivery, succeeded: bool) {
        let lang = self.attention.lang;
        match (delivery, succeeded) {
            (Delivery::PngToClipboard, true) => self.say_briefly(lang.pick("Image copied.", "Image copiée.")),
            (Delivery::PngToClipboard, false) => {
                self.notice = Some(say!(
                    lang,
                    "The browser would not copy the image. Save it as PNG instead.",
                    "Le navigateur a refusé de copier l’image. Enregistrez-la en PNG."
                ));
            }
            (_, false) => {
                self.notice = Some(say!(
                    lang,
                    "The browser would not make this file.",
                    "Le navigateur n’a pas pu créer ce fichier."
                ))
            }
            (_, true) => {}
        }
    }

    pub(super) fn say_briefly(&mut self, words: &'static str) {
        let send = self.send.clone();
        self.flash = Some((words, Timeout::new(3500, move || send.emit(Message::DismissFlash))));
    }

    fn show(&mut self, Request { document: mut asked, attention, .. }: Request, view: View) {
        // A step that was passed on the way is worth showing; anything else that is out of date is dropped.
        let is_current = std::mem::replace(&mut asked.step, self.document.step) == self.document.step;
        if asked != self.document || !self.edits.is_empty() {
            return;
        }
        if let Some(stage) = view.stage {
            if view.problem.is_none() && is_current {
                self.settle_on(&stage);
            }
            self.menu.update(view.menu);
            self.fields = view.fields;
            self.document.settings.extend(view.suggested);
            self.stage = Some(Shared::new(stage));
        }
        (self.answered, self.reading, self.problem) = (self.document.clone(), view.reading, view.problem);
        self.banner = view.banner;
        self.address.schedule();
        let send = self.send.clone();
        self.idle_timer = Some(Timeout::new(0, move || send.emit(Message::Idle)));
        if is_current && attention.attempt == self.attention.attempt {
            self.follow_verdict();
        }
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
