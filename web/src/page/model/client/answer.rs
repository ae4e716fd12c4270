//! What the worker's client has to tell the rest of the model.

use sagittal_scene::protocol::{Reply, Request};

use crate::model::worker::RequestId;

/// A request with its final reply.
pub(crate) struct Answer {
    pub(crate) id: RequestId,
    pub(crate) request: Request,
    pub(crate) reply: Reply,
}

pub(crate) enum ClientEvent {
    Answered(Box<Answer>),
    /// Slow work has got further.
    Progressed,
    /// The worker died at its work. The next request starts another.
    Crashed,
    /// The worker did not load, or is of another build. Every request has been dropped.
    Unavailable,
}
