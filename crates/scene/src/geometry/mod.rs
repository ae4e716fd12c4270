//! Shapes and curves. The page works curves out from routes, so that dragging a state needs no worker.
//! Units are pixels at natural size; y grows downwards.

mod arrow;
mod plane;
mod route;
mod shape;
mod text_size;

pub use arrow::Arrow;
pub use plane::{Point, Rect, rounded};
pub use route::{Form, Route};
pub use shape::Shape;
pub use text_size::label_size;
pub(crate) use text_size::text_width;

pub const FONT_SIZE: f32 = 22.0;
pub const TAG_FONT_SIZE: f32 = 15.0;
pub const STATE_RADIUS: f32 = 26.0;
/// From the rim of a final state to its inner ring.
pub const RING_INSET: f32 = 4.5;
/// From the rim of a lit state to its halo.
pub const HALO: f32 = 7.0;
