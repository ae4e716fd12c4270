//! A stand-in for a worker, which answers only when a test lets it.
//!
//! Its views and edits are those of a real session, with the catalogue of its kind. Its questions are its own, so that
//! no test depends on a lesson's.

use std::collections::VecDeque;

use sagittal_course::{CATALOGUE, FIRST_LOAD};
use sagittal_scene::protocol::{Ask, Reply, Request};
use sagittal_scene::{Action, Attempt, Document, Question, Text};
use sagittal_session::Session;

use crate::model::worker::{RequestId, WorkerId, WorkerKind};

/// The answer that every question takes for right, and one that no question can read.
pub(crate) const RIGHT_ANSWER: &str = "right";
pub(crate) const UNREADABLE_ANSWER: &str = "?";

pub(crate) struct FakeWorker {
    pub(crate) id: WorkerId,
    pub(crate) kind: WorkerKind,
    pub(crate) has_loaded: bool,
    /// The requests that it has been posted and has not answered.
    pub(crate) inbox: VecDeque<(RequestId, Request)>,
    session: Session,
}

impl FakeWorker {
    pub(crate) fn new(id: WorkerId, kind: WorkerKind) -> FakeWorker {
        let catalogue = match kind {
            WorkerKind::First => &FIRST_LOAD,
            WorkerKind::Whole => &CATALOGUE,
        };
        FakeWorker { id, kind, has_loaded: false, inbox: VecDeque::new(), session: Session::new(catalogue) }
    }

    pub(crate) fn reply_to(&mut self, request: &Request) -> Reply {
        if request.ask == Ask::View {
            return self.view(request);
        }
        assert_eq!(self.kind, WorkerKind::Whole, "the first worker was asked for {:?}", request.ask);
        if let Ask::Edit(edit) = &request.ask {
            return match self.session.edit(&request.document, edit, request.attention.lang) {
                Ok(edited) => Reply::Edited(Box::new(edited)),
                Err(problem) => Reply::Refused(problem.message.to_string()),
            };
        }
        if let Ask::Export(format) = request.ask {
            return Reply::Exported { text: format!("{format:?}"), caveats: Text::default() };
        }
        if let Ask::Another(seed) = request.ask {
            let document = Document::new(&seed.to_string(), "thompson");
            return Reply::Opened { document: Box::new(document), name: None, notes: Vec::new() };
        }
        Reply::Refused(format!("No test asks for {:?}.", request.ask))
    }

    fn view(&mut self, request: &Request) -> Reply {
        let mut attention = request.attention.clone();
        let attempt = attention.attempt.take();
        let mut view = self.session.view(&request.document, &attention, &|_| {});
        if view.problem.as_ref().is_some_and(|problem| problem.is_deferred) {
            return Reply::Deferred;
        }
        if let Some(stage) = &mut view.stage {
            stage.question = attempt.map(|attempt| judge(&attempt));
        }
        Reply::View(Box::new(view))
    }
}

fn judge(attempt: &Attempt) -> Question {
    let mut question = Question::default();
    if attempt.is_submitted {
        match attempt.answer.as_str() {
            RIGHT_ANSWER => question.if_right = Some(Action::All(Vec::new())),
            UNREADABLE_ANSWER => question.is_slip = true,
            _ => question.feedback = Text::from("Wrong."),
        }
    }
    question
}
