//! The small worker that draws the first picture. Built without the feature `every-lesson`, it holds only the
//! commonest lessons, and hands on whatever else is asked.

mod serve;
#[path = "../wire.rs"]
mod wire;

use sagittal_scene::protocol::Reply;

fn main() {
    serve::serve(|session, request| match serve::view(session, request) {
        Reply::View(view) if view.problem.as_ref().is_some_and(|problem| problem.is_deferred) => Reply::Deferred,
        _ if request.attention.attempt.is_some() => Reply::Deferred,
        reply => reply,
    });
}
