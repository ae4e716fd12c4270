//! Complement and mirror, which keep the states and swap roles.

use sagittal_core::StateId;
use sagittal_core::automaton::{Dfa, complement, mirror};
use sagittal_scene::{Phrase, Scene, Text, say};

use super::finished;
use crate::figure::Figure;
use crate::lesson::{Context, Job, Taught};
use crate::picture::{Picture, lit_if};
use crate::refusal::Refusal;
use crate::script::{IDEA, RESULT, Script, scene};
use crate::wording::{self, IN_A_SENTENCE};
use crate::worksheet::{self, transition_table};

struct Swap {
    source: Figure,
    result: Figure,
}

pub(crate) fn teach_complement(job: &Job) -> Taught {
    let source = job.figure()?.clone();
    let result = Figure::like(job.path, &complement(&Dfa::new(&source).ok_or(Refusal::WrongKind)?), &source);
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
        .taught()
}

pub(crate) fn teach_mirror(job: &Job) -> Taught {
    let source = job.figure()?.clone();
    let result = Figure::like(job.path, &mirror(&source), &source);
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
        .taught()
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
