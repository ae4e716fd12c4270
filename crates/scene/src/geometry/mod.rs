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
#[doc(hidden)]
pub use text_size::text_width;

/// The labels of states, edges and tree nodes are set at this size.
pub const FONT_SIZE: f32 = 22.0;
/// The letter of a state's class is set at this size.
pub const TAG_FONT_SIZE: f32 = 15.0;
/// Every state has this radius.
pub const STATE_RADIUS: f32 = 26.0;
/// The inner ring of a final state lies this far inside its rim.
pub const RING_INSET: f32 = 4.5;
/// The halo of a lit state lies this far outside its rim.
pub const HALO: f32 = 7.0;
