//! What the user does to the document.

use sagittal_scene::protocol::Ask;
use sagittal_scene::{Action, Attempt, Attention, Document, Step, say};

use super::App;

const MILLISECONDS_IN_A_BURST: f64 = 1000.0;

const MILLISECONDS_OF_HURRY: f64 = 250.0;

impl App {
    /// What the user attends to on reaching another step: nothing is picked, scrolled or answered yet.
    pub(super) fn fresh_attention(&self) -> Attention {
        let mut fresh = self.attention.clone();
        (fresh.picked, fresh.scrolled) = (Vec::new(), None);
        fresh.attempt = fresh.attempt.map(|_| Attempt::default());
        fresh
    }

    /// Forgets what only made sense for the step in view.
    fn leave_step(&mut self) {
        (self.attention, self.was_right) = (self.fresh_attention(), false);
    }

    /// Forgets what only made sense for the lesson in view.
    pub(super) fn leave_view(&mut self) {
        self.pause();
        self.leave_step();
        (self.attention.typing, self.attention.rows_in_view, self.notice) = (false, 0, None);
    }

    /// To be called before a change that can be undone.
    pub(super) fn remember(&mut self) {
        self.undo.remember((self.recorded(), self.autosave.opening));
    }

    /// A change that the Back button undoes.
    pub(super) fn navigate(&mut self, change: impl FnOnce(&mut Document)) {
        if self.address.is_behind() {
            self.write_address();
        }
        self.address.start_entry();
        self.remember();
        self.leave_view();
        change(&mut self.document);
        self.autosave.note_navigation();
        self.refresh();
    }

    pub(super) fn visit(&mut self, at: usize) {
        if at == 0 && self.document.is_correction() {
            return self.act(Action::Run(Vec::new()));
        }
        self.navigate(|document| (document.at, document.step) = (Some(at), Step::At(0)));
    }

    /// At the end of a lesson, the link of the chain that comes after it.
    pub(super) fn next_link(&self) -> Option<usize> {
        let stage =
            self.stage.as_ref().filter(|stage| stage.step + 1 == stage.steps && !self.is_busy() && !self.is_stale())?;
        Some(stage.at + 1).filter(|&next| next < stage.chain.len())
    }

    /// The result follows the typing, so the chain is shown at its end.
    pub(super) fn type_in(&mut self, key: Option<String>, text: String) {
        let starts_afresh = key.is_none() && !self.document.is_exercise() && replaces(&text, &self.document.input);
        if !self.attention.typing {
            self.navigate(|_| ());
            self.attention.typing = true;
        } else if starts_afresh || js_sys::Date::now() - self.typed_at > MILLISECONDS_IN_A_BURST {
            self.remember();
        }
        if starts_afresh {
            self.save_work();
            self.autosave.let_go();
        }
        // An answer is checked when the student asks, and not at each key.
        if self.document.is_correction() {
            (self.document.run, self.document.at) = (Vec::new(), None);
        }
        self.typed_at = js_sys::Date::now();
        self.document.forget_results();
        self.autosave.note_change();
        if let Some(reading) = self.reading.as_ref().filter(|_| self.is_input_read()) {
            self.document.settings.retain(|key, value| reading.detected.get(key) != Some(value));
        }
        self.pause();
        self.leave_step();
        self.document.step = Step::Last;
        match key {
            Some(key) => {
                self.document.settings.insert(key, text);
                self.document.at = None;
            }
            None => self.document.input = text,
        }
        self.refresh();
    }

    pub(super) fn act(&mut self, action: Action) {
        match action {
            Action::Set { key, value } => {
                self.autosave.note_navigation();
                self.remember();
                _ = match value {
                    Some(value) => self.document.settings.insert(key, value),
                    None => self.document.settings.remove(&key),
                };
                self.refresh();
            }
            Action::Run(run) => {
                self.warn_of_restart(&run);
                self.navigate(|document| (document.run, document.at, document.step) = (run, None, Step::At(0)))
            }
            Action::Go(step) => {
                self.pause();
                self.go(step);
            }
            Action::Pick(thing) if self.answer_with(thing) => {}
            Action::Pick(thing) => {
                match self.attention.picked.last() == Some(&thing) {
                    true => self.attention.picked.clear(),
                    false => self.attention.picked.push(thing),
                }
                self.ask(Ask::View);
            }
            Action::Edit(_) if self.is_stale() => {
                let lang = self.attention.lang;
                self.notice = Some(say!(
                    lang,
                    "Mend the text first, or undo: this drawing is of an earlier text.",
                    "Corrigez d’abord le texte, ou annulez : ce dessin correspond à un texte antérieur."
                ));
                self.redraw();
            }
            Action::Edit(edit) => {
                self.edits.push_back(edit.clone());
                if self.edits.len() == 1 {
                    self.ask(Ask::Edit(edit));
                }
            }
            Action::Open(document) => self.open(*document),
            Action::All(actions) => actions.into_iter().for_each(|action| self.act(action)),
            _ => {}
        }
    }

    /// At the end of a lesson, an operation that starts again from the input may have been meant for the result.
    fn warn_of_restart(&mut self, run: &[String]) {
        let (Some(stage), [name]) = (&self.stage, run) else { return };
        let is_finished = stage.at > 0 && stage.step + 1 == stage.steps && !self.attention.typing;
        if is_finished && stage.next.iter().flat_map(|group| &group.choices).any(|choice| choice.name == *name) {
            self.say_briefly(self.attention.lang.pick(
                "This starts again from the input. To go on from a result, use “+ then…”.",
                "On repart de la saisie. Pour continuer sur un résultat, passez par «\u{a0}+ ensuite…\u{a0}».",
            ));
        }
    }

    pub(super) fn undo(&mut self, back: bool) {
        if let Some((mut document, opening)) = self.undo.go(back, (self.recorded(), self.autosave.opening)) {
            self.save_work();
            match opening == self.autosave.opening {
                true => self.autosave.note_navigation(),
                false => self.autosave.let_go(),
            }
            document.lang = self.document.lang;
            self.leave_view();
            self.document = document;
            self.refresh();
        }
    }

    pub(super) fn go(&mut self, step: Step) {
        if self.is_stale() && !self.client.awaits_view() {
            return;
        }
        self.is_veiled = self.veils && (self.is_veiled || step.among(self.steps()) != self.step());
        self.leave_step();
        self.document.step = step;
        let now = js_sys::Date::now();
        self.is_hurried = now - std::mem::replace(&mut self.stepped_at, now) < MILLISECONDS_OF_HURRY;
        self.ask_view();
    }

    pub(super) fn pause(&mut self) {
        (self.is_playing, self.play_timer) = (false, None);
    }

    pub(super) fn toggle_play(&mut self) {
        if self.is_playing || self.is_stale() {
            return self.pause();
        }
        self.is_playing = true;
        self.go(Step::At((self.step() + 1) % self.steps()));
    }

    /// Goes back to the last chain that worked on this text, or else to the text alone.
    pub(super) fn cancel(&mut self) {
        self.client.cancel();
        self.forget_requests();
        let again = Action::Run(self.document.run.clone());
        let had_worked = self.is_input_read() && self.answered.run != self.document.run;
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
}

/// Whether a text was typed or pasted over another, as opposed to being a change to it.
fn replaces(new: &str, old: &str) -> bool {
    let same = |(a, b): &(u8, u8)| a == b;
    let start = new.bytes().zip(old.bytes()).take_while(same).count();
    let end = new.bytes().rev().zip(old.bytes().rev()).take_while(same).count();
    old.len() > 3 && 3 * (start + end) < old.len()
}
