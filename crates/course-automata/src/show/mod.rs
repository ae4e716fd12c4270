//! An automaton as it was typed, before any operation: its drawing, its badges and its table.
//!
//! On the screen, the drawing and the table can be edited, and a badge that fails can be clicked to see why.

mod badges;
mod editable_table;

use sagittal_lesson_kit::wording::{self, STATE, sentences};
use sagittal_lesson_kit::worksheet::transition_table;
use sagittal_lesson_kit::{AUTOMATON, Context, Figure, Medium, Picture, lit_if, scene};
use sagittal_scene::{Lang, Role, Scene, Text, say};

use self::badges::{Badges, Flaw};
use self::editable_table::editable_table;

/// Shows an automaton with its badges, and says which of them it lacks and why.
pub fn show(figure: &Figure, context: &Context) -> Scene {
    let lang = context.lang;
    let badges = Badges::of(figure, lang);
    let picked = badges.picked(context);
    let narration = match picked {
        Some(failure) => failure.tell(lang),
        None => tell_overview(figure, &badges, lang),
    };

    let no_flaw = Flaw::default();
    let flaw = picked.map_or(&no_flaw, |failure| failure.flaw);
    let is_on_screen = context.medium == Medium::Screen;
    let is_editable = is_on_screen && figure.is_drawn_whole();
    let mut picture = Picture::of(figure, context)
        .around(flaw.states.iter().copied())
        .states(|state| Some(lit_if(flaw.states.contains(&state))))
        .transitions(|transition| Some(lit_if(flaw.transitions.contains(&transition))))
        .editable_if(is_editable)
        .panel()
        .map(|panel| panel.titled(AUTOMATON.of(lang).into()).in_role(Role::Main));
    if is_on_screen && figure.state_count() > 0 {
        picture = picture.map(|panel| panel.noting(badges.row(lang)));
    }

    let table =
        if is_editable { editable_table(figure, &flaw.states, context) } else { transition_table(figure, context) };
    scene(narration, [picture], [Some(table.titled("Table".into()).in_role(Role::Main).printed_if(true))])
}

fn tell_overview(figure: &Figure, badges: &Badges, lang: Lang) -> Text {
    if figure.state_count() == 0 {
        return say!(
            lang,
            "This automaton has no state yet. Draw it, fill in its table or type it: whichever you change, the other two follow.",
            "Cet automate n’a pas encore d’état. Dessinez-le, remplissez sa table ou tapez-le : le dessin, la table et le texte évoluent ensemble."
        );
    }
    let subject = match figure.system() {
        Some(_) => lang.pick("The automaton of this system", "L’automate de ce système"),
        None => lang.pick("This automaton", "Cet automate"),
    };
    let size = say!(
        lang,
        "{subject} has {states}, over the alphabet {alphabet}.",
        "{subject} a {states}, sur l’alphabet {alphabet}.",
        subject,
        states = wording::count(figure.state_count(), STATE, lang),
        alphabet = wording::alphabet(figure.alphabet())
    );
    sentences([size, badges.verdict(lang)])
}
