//! The mirror, in three steps: the idea, the arrows reversed, and the initial and final states swapped.

use sagittal_core::automaton::mirror;
use sagittal_lesson_kit::wording::IN_A_SENTENCE;
use sagittal_lesson_kit::{
    About, Context, Figure, IDEA, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, in_role, lit_if,
    scene,
};
use sagittal_scene::{Diagram, Panel, Phrase, Role, Scene, Text, formula, say};

use super::{construction_card, final_states, main_drawing, table_panel};

/// This operation gives an automaton that accepts its operand's words read backwards.
pub const MIRROR: Operation = Operation {
    name: "mirror",
    title: Phrase("Mirror", "Miroir"),
    about: About {
        definition: Phrase(
            "The mirror of a word is that word read from right to left. The mirror of a language is the set of the mirrors of its words.",
            "Le miroir d’un mot est ce mot lu de droite à gauche. Le miroir d’un langage est l’ensemble des miroirs de ses mots.",
        ),
        rule: Phrase(
            "Reverse every transition, and swap the initial and the final states. The result need not be deterministic.",
            "On retourne chaque transition, puis on échange états initiaux et états finaux. Le résultat n’est pas toujours déterministe.",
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

/// A step applies this part of the construction.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Nothing,
    Transitions,
    Roles,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let result = Figure::like(job.figure_key, &mirror(&source), &source);
    Script::new(Mirror { source, result: result.clone() }, result)
        .chapter(IDEA, 1, Mirror::idea)
        .chapter(Phrase("Reversal", "Retournement"), 1, Mirror::reverse_arrows)
        .chapter(RESULT, 1, Mirror::end)
        .build()
}

impl Mirror {
    fn idea(&self, _: usize, context: &Context) -> Scene {
        let source = &self.source;
        let narration = say!(
            context.lang,
            "We want to recognise the mirror of ⟨L⟩: its words, read from right to left. The idea is to follow each accepting path backwards, from ⟨F = {finals}⟩ to ⟨I = {initials}⟩.",
            "On veut reconnaître le miroir de ⟨L⟩ : ses mots, lus de droite à gauche. L’idée est de parcourir chaque chemin acceptant à rebours, de ⟨F = {finals}⟩ vers ⟨I = {initials}⟩.",
            finals = final_states(source),
            initials = source.set(source.initial(), IN_A_SENTENCE)
        );
        let picture = Picture::of(source, context).panel();
        scene(narration, [main_drawing(picture, formula!("L"))], [rule(Part::Nothing, context)])
    }

    fn reverse_arrows(&self, _: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let narration = match self.source.transitions().iter().find(|transition| transition.from != transition.to) {
            Some(example) => say!(
                lang,
                "We reverse every transition, and keep its label: the one from {p} to {q} now goes from {q} to {p}.",
                "On retourne chaque transition, sans changer son étiquette : celle qui allait de {p} à {q} va maintenant de {q} à {p}.",
                p = self.result.state(example.from),
                q = self.result.state(example.to)
            ),
            None => say!(
                lang,
                "We should reverse every transition, but none joins two different states: there is nothing to change.",
                "Il faudrait retourner chaque transition, mais aucune ne relie deux états différents : il n’y a rien à changer."
            ),
        };
        let picture = Picture::of(&self.result, context)
            .transitions(|transition| Some(lit_if(transition.from != transition.to)))
            .panel_with(|diagram, _| hide_roles(diagram));
        scene(narration, [main_drawing(picture, mirror_name(context))], [rule(Part::Transitions, context)])
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let result = &self.result;
        let narration = say!(
            context.lang,
            "Finally, the initial and the final states swap roles: ⟨I′ = {initials}⟩ and ⟨F′ = {finals}⟩. This automaton recognises the mirror of ⟨L⟩.",
            "Enfin, on échange états initiaux et états finaux : ⟨I′ = {initials}⟩ et ⟨F′ = {finals}⟩. Cet automate reconnaît le miroir de ⟨L⟩.",
            initials = result.set(result.initial(), IN_A_SENTENCE).lit(),
            finals = final_states(result).lit()
        );
        let drawing = main_drawing(Picture::of(result, context).panel(), mirror_name(context));
        let table = in_role(table_panel(result, true, context), Role::Reference);
        scene(narration, [drawing], [rule(Part::Roles, context), table])
    }
}

fn rule(applied: Part, context: &Context) -> Option<Panel> {
    let statement = vec![
        formula!("p ∈ δ′(q, x) ⇔ q ∈ δ(p, x)").lit_if(applied == Part::Transitions),
        formula!("I′ = F").lit_if(applied == Part::Roles),
        formula!("F′ = I").lit_if(applied == Part::Roles),
    ];
    let legend =
        say!(context.lang, "⟨I⟩: initial states; ⟨F⟩: final states", "⟨I⟩ : états initiaux ; ⟨F⟩ : états finaux");
    construction_card(statement, legend, context)
}

fn mirror_name(context: &Context) -> Text {
    say!(context.lang, "Mirror of ⟨L⟩", "Miroir de ⟨L⟩")
}

/// Draws no state as initial or final, since it is the next step that swaps these roles.
fn hide_roles(diagram: &mut Diagram) {
    for state in &mut diagram.states {
        state.entry = None;
        state.accepting = false;
    }
}
