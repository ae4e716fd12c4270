//! The small worker that draws the first picture. Built without the feature `every-lesson`, it holds only the
//! commonest lessons, and hands on whatever else is asked.

mod serve;

use sagittal_scene::protocol::Reply;

fn main() {
    serve::serve(|session, request| match serve::view(session, request) {
        Reply::View(view) if view.problem.as_ref().is_some_and(|problem| problem.is_deferred) => Reply::Deferred,
        reply => reply,
    });
}
