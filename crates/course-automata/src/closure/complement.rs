//! The complement, in three steps: the final states, the same states with their roles swapped, and the result.

use sagittal_core::automaton::{Dfa, complement};
use sagittal_lesson_kit::{
    About, Context, Figure, IDEA, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, lit_if, scene,
    wording,
};
use sagittal_scene::{Panel, Phrase, Scene, Text, formula, say};

use super::{construction_card, final_states, main_drawing, table_panel};

/// This operation gives an automaton that accepts the words that its operand rejects.
pub const COMPLEMENT: Operation = Operation {
    name: "complement",
    title: Phrase("Complement", "Complémentaire"),
    about: About {
        definition: Phrase(
            "The complement ⟨Σ* ∖ L⟩ is the set of words over the alphabet ⟨Σ⟩ that are not in ⟨L⟩.",
            "Le complémentaire ⟨Σ* ∖ L⟩ est l’ensemble des mots sur l’alphabet ⟨Σ⟩ qui ne sont pas dans ⟨L⟩.",
        ),
        rule: Phrase(
            "Swap the final states and the others. The automaton must be deterministic and complete: a word with no path, or with two, could otherwise get the same verdict as before.",
            "On échange les états finaux et les autres. L’automate doit être déterministe et complet : sinon, un mot qui n’a aucun chemin, ou qui en a deux, pourrait garder le même verdict.",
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
            "We want to accept the words that this automaton rejects. It is deterministic and complete, so each word leads to exactly one state, and is rejected if that state is not in ⟨F = {finals}⟩.",
            "On veut accepter les mots que cet automate rejette. Comme il est déterministe et complet, chaque mot mène à un seul état, et il est rejeté si cet état n’est pas dans ⟨F = {finals}⟩.",
            finals = final_states(&self.source).lit()
        );
        scene_with_finals_lit(narration, &self.source, Text::formula("L"), context)
    }

    fn swap(&self, _: usize, context: &Context) -> Scene {
        let narration = say!(
            context.lang,
            "So we swap the final states and the others: ⟨F′ = {finals}⟩. Each word follows the same path as before, and gets the opposite verdict.",
            "On échange donc les états finaux et les autres : ⟨F′ = {finals}⟩. Chaque mot suit le même chemin qu’avant, mais reçoit le verdict contraire.",
            finals = final_states(&self.result).lit()
        );
        scene_with_finals_lit(narration, &self.result, complement_name(), context)
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let narration = say!(
            context.lang,
            "This automaton recognises the complement {language}: it accepts exactly the words over ⟨Σ = {alphabet}⟩ that the first one rejected.",
            "Cet automate reconnaît le complémentaire {language} : il accepte exactement les mots sur ⟨Σ = {alphabet}⟩ que le premier rejetait.",
            language = complement_name().lit(),
            alphabet = wording::alphabet(self.result.alphabet())
        );
        let drawing = main_drawing(Picture::of(&self.result, context).panel(), complement_name());
        scene(narration, [drawing], [table_panel(&self.result, true, context), rule(context)])
    }
}

fn scene_with_finals_lit(narration: Text, figure: &Figure, language: Text, context: &Context) -> Scene {
    let drawing = Picture::of(figure, context).states(|state| Some(lit_if(figure.is_final(state)))).panel();
    scene(narration, [main_drawing(drawing, language)], [table_panel(figure, false, context), rule(context)])
}

fn rule(context: &Context) -> Option<Panel> {
    let condition = say!(context.lang, "⟨Q⟩: states; ⟨F⟩: final states", "⟨Q⟩ : états ; ⟨F⟩ : états finaux");
    construction_card(vec![formula!("F′ = Q ∖ F")], condition, context)
}

fn complement_name() -> Text {
    formula!("Σ* ∖ L")
}
