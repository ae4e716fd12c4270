//! The three operations that share the lesson on the LL(1) table, with their titles and their "How it works".

use sagittal_lesson_kit::{About, Job, LessonResult, Operation, Requirement, SHORT_TABLE};
use sagittal_scene::Phrase;

use super::{Goal, teach};

/// This operation builds the LL(1) table from the FIRST, FOLLOW and director sets, and explains its conflicts.
pub const LL1: Operation = Operation {
    name: "ll1",
    title: Phrase("LL(1) table", "Table LL(1)"),
    about: About {
        definition: Phrase(
            "A grammar is LL(1) when a parser that reads from left to right can always choose its rule by looking at the next terminal alone.",
            "Une grammaire est LL(1) si, en lisant le mot de gauche à droite, il suffit toujours de regarder le prochain terminal pour choisir la règle à appliquer.",
        ),
        rule: Phrase(
            "The director set of ⟨X → α⟩ holds the terminals of ⟨FIRST(α)⟩, and all of ⟨FOLLOW(X)⟩ if ⟨α⟩ is nullable. The grammar is LL(1) when the rules of each non-terminal have disjoint director sets.",
            "Les symboles directeurs de ⟨X → α⟩ sont les terminaux de ⟨Premiers(α)⟩, auxquels s’ajoute ⟨Suivants(X)⟩ si ⟨α⟩ est annulable. La grammaire est LL(1) si deux règles d’un même non-terminal n’en ont jamais en commun.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[SHORT_TABLE.argument],
    teach: teach_ll1,
};

/// This operation computes the FIRST sets, a column at a time.
pub const FIRST: Operation = Operation {
    name: "first",
    title: Phrase("FIRST sets", "Premiers"),
    about: About {
        definition: Phrase(
            "⟨FIRST(α)⟩ holds the terminals that can begin a string derived from ⟨α⟩. It also holds ⟨ε⟩ if ⟨α⟩ is nullable, that is, if ⟨α ⇒* ε⟩.",
            "⟨Premiers(α)⟩ contient les terminaux par lesquels peut commencer une chaîne dérivée de ⟨α⟩. Il contient aussi ⟨ε⟩ si ⟨α⟩ est annulable, c’est-à-dire si ⟨α ⇒* ε⟩.",
        ),
        rule: Phrase(
            "Each rule ⟨X → γ⟩ gives ⟨FIRST(γ) ⊆ FIRST(X)⟩, where ⟨γ⟩ is read up to its first symbol that is not nullable. We apply these inclusions until no set grows any more.",
            "Chaque règle ⟨X → γ⟩ donne ⟨Premiers(γ) ⊆ Premiers(X)⟩, où l’on lit ⟨γ⟩ jusqu’à son premier symbole non annulable. On applique ces inclusions tant qu’un ensemble grandit.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[SHORT_TABLE.argument],
    teach: teach_first,
};

/// This operation computes the FOLLOW sets, a column at a time.
pub const FOLLOW: Operation = Operation {
    name: "follow",
    title: Phrase("FOLLOW sets", "Suivants"),
    about: About {
        definition: Phrase(
            "⟨FOLLOW(X)⟩ holds the terminals that can come just after ⟨X⟩ in a string derived from the start symbol, and the end marker ⟨$⟩ if ⟨X⟩ can come last.",
            "⟨Suivants(X)⟩ contient les terminaux qui peuvent venir juste après ⟨X⟩ dans une chaîne dérivée de l’axiome, et le marqueur de fin ⟨$⟩ si ⟨X⟩ peut y venir en dernier.",
        ),
        rule: Phrase(
            "The end marker follows the start symbol. In a rule ⟨Y → αXβ⟩, the terminals of ⟨FIRST(β)⟩ follow ⟨X⟩; if ⟨β⟩ is nullable, then also ⟨FOLLOW(Y) ⊆ FOLLOW(X)⟩. We repeat until no set grows any more.",
            "Le marqueur de fin suit l’axiome. Dans une règle ⟨Y → αXβ⟩, les terminaux de ⟨Premiers(β)⟩ suivent ⟨X⟩ ; si ⟨β⟩ est annulable, on a de plus ⟨Suivants(Y) ⊆ Suivants(X)⟩. On recommence tant qu’un ensemble grandit.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[SHORT_TABLE.argument],
    teach: teach_follow,
};

fn teach_first(job: &Job) -> LessonResult {
    teach(job, Goal::First)
}

fn teach_follow(job: &Job) -> LessonResult {
    teach(job, Goal::Follow)
}

fn teach_ll1(job: &Job) -> LessonResult {
    teach(job, Goal::Table)
}
