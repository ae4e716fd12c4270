//! The words in which the model speaks of workers and hears from them.

use sagittal_scene::protocol::Reply;

/// Names a request. A reply is matched to its request by this id alone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RequestId(pub(crate) u32);

/// Names a worker, so that the last words of one are not taken for those of its successor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct WorkerId(pub(crate) u32);

/// One of the two builds of the worker.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum WorkerKind {
    /// The small worker that draws the first picture. It answers only for views, and only of the commonest lessons.
    #[default]
    First,
    /// The worker with every lesson, file format and export.
    Whole,
}

/// Something that a worker said or did.
pub(crate) enum WorkerEvent {
    /// It has loaded, and gives the name of its build.
    Loaded {
        build: String,
    },
    Replied(RequestId, Reply),
    /// It sent something that could not be unpacked.
    Garbled,
    /// It could not be started or reached, or it threw an error.
    Failed,
}
