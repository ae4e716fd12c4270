//! The complement, in three steps: the final states, the same states with their roles swapped, and the result.

use sagittal_core::automaton::{Dfa, complement};
use sagittal_lesson_kit::worksheet::{self, transition_table};
use sagittal_lesson_kit::{
    About, Context, Figure, IDEA, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, lit_if, scene,
    wording,
};
use sagittal_scene::{Phrase, Scene, Text, say};

use super::final_states;
use crate::scene_parts::result_scene;

/// This operation gives an automaton that accepts the words that its operand rejects.
pub const COMPLEMENT: Operation = Operation {
    name: "complement",
    title: Phrase("Complement", "Complémentaire"),
    about: About {
        definition: Phrase(
            "The complement holds the words over the alphabet that are not in the language.",
            "Le complémentaire contient les mots sur l’alphabet qui ne sont pas dans le langage.",
        ),
        rule: Phrase(
            "Swap final and non-final states, in an automaton that is deterministic and complete.",
            "On échange états finaux et non finaux, dans un automate déterministe et complet.",
        ),
    },
    requires: Requirement::Complete,
    arguments: &[],
    teach,
};

struct Complement {
    source: Figure,
    result: Figure,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let dfa = Dfa::new(&source).expect("the operation requires a deterministic and complete automaton");
    let result = Figure::like(job.figure_key, &complement(&dfa), &source);
    Script::new(Complement { source, result: result.clone() }, result)
        .chapter(IDEA, 1, Complement::idea)
        .chapter(Phrase("Swap", "Échange"), 1, Complement::swap)
        .chapter(RESULT, 1, Complement::end)
        .build()
}

impl Complement {
    fn idea(&self, _: usize, context: &Context) -> Scene {
        let narration = say!(
            context.lang,
            "This automaton is deterministic and complete, so every word leads to exactly one state. It is accepted when that state is in {finals}, and rejected otherwise.",
            "Cet automate est déterministe et complet : tout mot mène à un état et un seul. Il est accepté quand cet état est dans {finals}, et rejeté sinon.",
            finals = final_states(&self.source).lit()
        );
        scene_with_finals_lit(narration, &self.source, context)
    }

    fn swap(&self, _: usize, context: &Context) -> Scene {
        let narration = say!(
            context.lang,
            "We swap final and non-final states: the final ones are now {finals}. Each word takes the same path as before, and gets the opposite verdict.",
            "On échange états finaux et non finaux : les finaux sont maintenant {finals}. Chaque mot suit le même chemin qu’avant, et reçoit le verdict contraire.",
            finals = final_states(&self.result).lit()
        );
        scene_with_finals_lit(narration, &self.result, context)
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let narration = say!(
            context.lang,
            "This automaton accepts the words over {alphabet} that the first one rejects. Had a word had no path, or two, the swap would have been wrong.",
            "Cet automate accepte les mots sur {alphabet} que le premier rejette. Si un mot avait eu zéro ou deux chemins, l’échange aurait été faux.",
            alphabet = wording::alphabet(self.result.alphabet())
        );
        result_scene(narration, &self.result, context)
    }
}

fn scene_with_finals_lit(narration: Text, figure: &Figure, context: &Context) -> Scene {
    let picture = Picture::of(figure, context).states(|state| Some(lit_if(figure.is_final(state)))).panel();
    let table = worksheet::panel(context, false, || transition_table(figure, context));
    scene(narration, [picture], [table])
}
