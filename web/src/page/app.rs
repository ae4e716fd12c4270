//! The root component, which joins the model, the effects and the views.

use std::collections::VecDeque;

use yew::prelude::*;

use crate::browser::{self, Sender};
use crate::effects::{self, Runner};
use crate::model::{self, Message, Model};
use crate::views;

pub(crate) struct App {
    model: Model,
    runner: Runner,
    send: Sender,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<App>) -> App {
        let send = context.link().callback(|message| message);
        let mut app = App { model: Model::new(), runner: Runner::new(&send), send };
        app.dispatch(Message::PageLoaded { fragment: browser::fragment() });
        app
    }

    fn update(&mut self, _: &Context<App>, message: Message) -> bool {
        self.dispatch(message);
        self.runner.take_render_request()
    }

    fn view(&self, _: &Context<App>) -> Html {
        views::page(&self.model, &self.send)
    }
}

impl App {
    /// Hands a message to the model, and runs the effects that it asks for.
    ///
    /// Some effects answer at once, as storage does. The model hears those answers before any other message, and before
    /// the page is rendered.
    fn dispatch(&mut self, message: Message) {
        let mut messages = VecDeque::from([message]);
        while let Some(message) = messages.pop_front() {
            for effect in model::update(&mut self.model, message, effects::environment()) {
                if let Some(answer) = self.runner.run(effect) {
                    messages.push_back(answer);
                }
            }
        }
    }
}
