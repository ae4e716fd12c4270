//! The constructions that show regular languages closed under an operation.

mod complement;
mod gluing;
mod mirror;
mod morphism;
mod product;

use sagittal_lesson_kit::Figure;
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE};
use sagittal_scene::Text;

pub use self::complement::COMPLEMENT;
pub use self::gluing::{CONCAT, STAR, UNION};
pub use self::mirror::MIRROR;
pub use self::morphism::{INVERSE_MORPHISM, MORPHISM};
pub use self::product::{DIFFERENCE, INTERSECTION};

/// Writes the set of final states, cut to fit in a sentence.
fn final_states(figure: &Figure) -> Text {
    wording::set(figure.finals().map(|state| figure.state(state)), IN_A_SENTENCE)
}
