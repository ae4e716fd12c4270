//! The small worker that draws the first picture. Its catalogue holds only the commonest lessons, and it hands on
//! whatever else is asked.

mod serve;
#[path = "../wire.rs"]
mod wire;

use sagittal_course::FIRST_LOAD;
use sagittal_scene::protocol::{Reply, Request};
use sagittal_session::Session;

fn main() {
    let mut session = Session::new(&FIRST_LOAD);
    serve::serve(move |request| answer(&mut session, request));
}

/// The page asks this worker for nothing but views.
fn answer(session: &mut Session, request: &Request) -> Reply {
    let view = serve::with_progress(|progress| session.view(&request.document, &request.attention, progress));
    if view.problem.as_ref().is_some_and(|problem| problem.is_deferred) {
        return Reply::Deferred;
    }
    Reply::View(Box::new(view))
}
