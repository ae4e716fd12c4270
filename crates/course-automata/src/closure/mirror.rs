//! The mirror, in three steps: the idea, the arrows reversed, and the initial and final states swapped.

use sagittal_core::automaton::mirror;
use sagittal_lesson_kit::wording::IN_A_SENTENCE;
use sagittal_lesson_kit::worksheet::{self, transition_table};
use sagittal_lesson_kit::{
    About, Context, Figure, IDEA, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, lit_if, scene,
};
use sagittal_scene::{Diagram, Phrase, Scene, say};

use super::final_states;
use crate::scene_parts::result_scene;

/// This operation gives an automaton that accepts its operand's words read backwards.
pub const MIRROR: Operation = Operation {
    name: "mirror",
    title: Phrase("Mirror", "Miroir"),
    about: About {
        definition: Phrase(
            "The mirror of a language holds its words read backwards.",
            "Le miroir d’un langage contient ses mots lus à l’envers.",
        ),
        rule: Phrase(
            "Reverse every arrow, and swap initial and final states.",
            "On retourne chaque flèche, et l’on échange états initiaux et finaux.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[],
    teach,
};

struct Mirror {
    source: Figure,
    result: Figure,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let result = Figure::like(job.figure_key, &mirror(&source), &source);
    Script::new(Mirror { source, result: result.clone() }, result)
        .chapter(IDEA, 1, Mirror::idea)
        .chapter(Phrase("Arrows", "Flèches"), 1, Mirror::reverse_arrows)
        .chapter(RESULT, 1, Mirror::end)
        .build()
}

impl Mirror {
    fn idea(&self, _: usize, context: &Context) -> Scene {
        let source = &self.source;
        let narration = say!(
            context.lang,
            "The mirror of a word is that word read from right to left. So we will walk every accepting path backwards, from {finals} to {initials}.",
            "Le miroir d’un mot est ce mot lu de droite à gauche. On va donc parcourir chaque chemin acceptant à rebours, de {finals} à {initials}.",
            finals = final_states(source),
            initials = source.set(source.initial(), IN_A_SENTENCE)
        );
        let picture = Picture::of(source, context).panel();
        let table = worksheet::panel(context, false, || transition_table(source, context));
        scene(narration, [picture], [table])
    }

    fn reverse_arrows(&self, _: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let narration = match self.source.transitions().iter().find(|transition| transition.from != transition.to) {
            Some(example) => say!(
                lang,
                "Every arrow is reversed and keeps its letter: the one from {p} to {q} now goes from {q} to {p}. Loops do not change.",
                "Chaque flèche est retournée et garde sa lettre : celle de {p} à {q} va maintenant de {q} à {p}. Les boucles ne changent pas.",
                p = self.result.state(example.from),
                q = self.result.state(example.to)
            ),
            None => say!(
                lang,
                "Reversing a loop changes nothing, and there is no other arrow.",
                "Retourner une boucle ne change rien, et il n’y a pas d’autre flèche."
            ),
        };
        let picture = Picture::of(&self.result, context)
            .transitions(|transition| Some(lit_if(transition.from != transition.to)))
            .panel_with(|diagram, _| hide_roles(diagram));
        let table_before = || transition_table(&self.source, context).titled(say!(lang, "Before", "Avant"));
        scene(narration, [picture], [worksheet::panel(context, false, table_before)])
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let result = &self.result;
        let narration = say!(
            context.lang,
            "Initial and final states swap roles: we now start in {initials} and accept in {finals}. This automaton accepts the mirrors of the first one’s words.",
            "États initiaux et finaux échangent leurs rôles : on part de {initials} et on accepte en {finals}. Cet automate accepte les miroirs des mots du premier.",
            initials = result.set(result.initial(), IN_A_SENTENCE).lit(),
            finals = final_states(result).lit()
        );
        result_scene(narration, result, context)
    }
}

/// Draws no state as initial or final, since it is the next step that swaps these roles.
fn hide_roles(diagram: &mut Diagram) {
    for state in &mut diagram.states {
        state.entry = None;
        state.accepting = false;
    }
}
