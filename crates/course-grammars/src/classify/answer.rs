//! The class of a grammar, as the answer that ends a chain.

use sagittal_core::grammar::Class;
use sagittal_lesson_kit::{Answer, to_json};
use sagittal_scene::Lang;
use serde::Serialize;

use super::classes::class_name;

pub(super) struct ClassAnswer {
    pub(super) class: Class,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename = "class")]
struct ClassJson {
    class: &'static str,
    /// The grammar is of type 0 in form, but no rule shortens.
    only_noncontracting: bool,
}

impl Answer for ClassAnswer {
    fn summary(&self, lang: Lang) -> &'static str {
        class_name(self.class, lang)
    }

    fn text(&self, lang: Lang) -> String {
        format!("{}\n", self.summary(lang))
    }

    fn json(&self) -> String {
        // Programs read these names, so they do not follow the wording of the lesson.
        let class = match self.class {
            Class::RightLinear => "right-linear",
            Class::LeftLinear => "left-linear",
            Class::Linear => "linear",
            Class::ContextFree => "context-free",
            Class::ContextSensitive => "context-sensitive",
            Class::NonContracting | Class::Unrestricted => "unrestricted",
        };
        to_json(&ClassJson { class, only_noncontracting: self.class == Class::NonContracting })
    }
}
