//! Complement and mirror, which keep the states and swap roles.

use sagittal_core::StateId;
use sagittal_core::automaton::{Dfa, complement, mirror};
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE};
use sagittal_lesson_kit::worksheet::{self, transition_table};
use sagittal_lesson_kit::{
    About, Context, Figure, IDEA, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, lit_if, scene,
};
use sagittal_scene::{Phrase, Scene, Text, say};

use super::finished;

/// This is the operation `complement`.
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
    teach: teach_complement,
};

/// This is the operation `mirror`.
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
    teach: teach_mirror,
};

struct Swap {
    source: Figure,
    result: Figure,
}

fn teach_complement(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let result = Figure::like(
        job.figure_key,
        &complement(&Dfa::new(&source).expect("TODO say why the requirement makes this hold")),
        &source,
    );
    Script::new(Swap { source, result: result.clone() }, result)
        .chapter(IDEA, 1, |swap, _, context| {
            let narration = say!(
                context.lang,
                "This automaton is deterministic and complete, so every word leads to exactly one state. It is accepted when that state is in {finals}, and rejected otherwise.",
                "Cet automate est déterministe et complet : tout mot mène à un état et un seul. Il est accepté quand cet état est dans {finals}, et rejeté sinon.",
                finals = finals(&swap.source).lit()
            );
            marking(narration, &swap.source, |state| swap.source.is_final(state), context)
        })
        .chapter(Phrase("Swap", "Échange"), 1, |swap, _, context| {
            let narration = say!(
                context.lang,
                "We swap final and non-final states: the final ones are now {finals}. Each word takes the same path as before, and gets the opposite verdict.",
                "On échange états finaux et non finaux : les finaux sont maintenant {finals}. Chaque mot suit le même chemin qu’avant, et reçoit le verdict contraire.",
                finals = finals(&swap.result).lit()
            );
            marking(narration, &swap.result, |state| swap.result.is_final(state), context)
        })
        .chapter(RESULT, 1, |swap, _, context| {
            let narration = say!(
                context.lang,
                "This automaton accepts the words over {alphabet} that the first one rejects. Had a word had no path, or two, the swap would have been wrong.",
                "Cet automate accepte les mots sur {alphabet} que le premier rejette. Si un mot avait eu zéro ou deux chemins, l’échange aurait été faux.",
                alphabet = wording::alphabet(swap.result.alphabet())
            );
            finished(narration, &swap.result, context)
        })
        .build()
}

fn teach_mirror(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let result = Figure::like(job.figure_key, &mirror(&source), &source);
    Script::new(Swap { source, result: result.clone() }, result)
        .chapter(IDEA, 1, |swap, _, context| {
            let narration = say!(
                context.lang,
                "The mirror of a word is that word read from right to left. So we will walk every accepting path backwards, from {finals} to {initials}.",
                "Le miroir d’un mot est ce mot lu de droite à gauche. On va donc parcourir chaque chemin acceptant à rebours, de {finals} à {initials}.",
                finals = finals(&swap.source),
                initials = swap.source.set(swap.source.initial(), IN_A_SENTENCE)
            );
            marking(narration, &swap.source, |_| false, context)
        })
        .chapter(Phrase("Arrows", "Flèches"), 1, Swap::reversed)
        .chapter(RESULT, 1, |swap, _, context| {
            let narration = say!(
                context.lang,
                "Initial and final states swap roles: we now start in {initials} and accept in {finals}. This automaton accepts the mirrors of the first one’s words.",
                "États initiaux et finaux échangent leurs rôles : on part de {initials} et on accepte en {finals}. Cet automate accepte les miroirs des mots du premier.",
                initials = swap.result.set(swap.result.initial(), IN_A_SENTENCE).lit(),
                finals = finals(&swap.result).lit()
            );
            finished(narration, &swap.result, context)
        })
        .build()
}

impl Swap {
    fn reversed(&self, _: usize, context: &Context) -> Scene {
        let narration = match self.source.transitions().iter().find(|edge| edge.from != edge.to) {
            Some(edge) => say!(
                context.lang,
                "Every arrow is reversed and keeps its letter: the one from {p} to {q} now goes from {q} to {p}. Loops do not change.",
                "Chaque flèche est retournée et garde sa lettre : celle de {p} à {q} va maintenant de {q} à {p}. Les boucles ne changent pas.",
                p = self.result.state(edge.from),
                q = self.result.state(edge.to)
            ),
            None => say!(
                context.lang,
                "Reversing a loop changes nothing, and there is no other arrow.",
                "Retourner une boucle ne change rien, et il n’y a pas d’autre flèche."
            ),
        };
        let picture = Picture::of(&self.result, context)
            .transitions(|edge| Some(lit_if(edge.from != edge.to)))
            .panel_with(|diagram, _| {
                diagram.states.iter_mut().for_each(|state| (state.entry, state.accepting) = (None, false));
            });
        scene(
            narration,
            [picture],
            [worksheet::panel(context, false, || {
                transition_table(&self.source, context).titled(say!(context.lang, "Before", "Avant"))
            })],
        )
    }
}

fn finals(figure: &Figure) -> Text {
    figure.set(&figure.finals().take(2 * IN_A_SENTENCE).collect::<Vec<_>>(), IN_A_SENTENCE)
}

fn marking(narration: Text, figure: &Figure, is_lit: impl Fn(StateId) -> bool, context: &Context) -> Scene {
    let picture = Picture::of(figure, context).states(|state| Some(lit_if(is_lit(state))));
    scene(narration, [picture.panel()], [worksheet::panel(context, false, || transition_table(figure, context))])
}
