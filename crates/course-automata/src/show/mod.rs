//! A typed automaton, with its drawing and its table open to editing.

mod badges;

use sagittal_core::StateId;
use sagittal_formats::automaton::spelt;
use sagittal_lesson_kit::wording::{self, STATE, sentences};
use sagittal_lesson_kit::worksheet::{self, columns, columns_note, letter_headings, state_heading, transition_table};
use sagittal_lesson_kit::{Context, Figure, Medium, Picture, lit_if};
use sagittal_scene::{Action, Cell, Edit, Entry, Panel, Row, Scene, Style, Text, say};

use self::badges::{Badges, Flaw};

/// Shows an automaton with its badges, and says which of them it lacks and why.
pub fn show(figure: &Figure, context: &Context) -> Scene {
    let (lang, badges, no_flaw) = (context.lang, Badges::of(figure, context.lang), Flaw::default());
    let (picked, flaw) = badges.picked(context).unzip();
    let flaw = flaw.unwrap_or(&no_flaw);
    let is_editable = context.medium == Medium::Screen && figure.is_drawn_whole();
    let narration = match picked {
        Some(reason) => reason,
        None if figure.state_count() == 0 => say!(
            lang,
            "This automaton has no state yet. Draw it, fill in its table, or type it: the three stay in step.",
            "Cet automate n’a pas encore d’état. Dessinez-le, remplissez sa table ou tapez-le : les trois restent synchronisés."
        ),
        None => sentences([size(figure, context), badges.verdict(lang)]),
    };
    let picture = Picture::of(figure, context)
        .around(flaw.states.iter().copied())
        .states(|state| Some(lit_if(flaw.states.contains(&state))))
        .transitions(|transition| Some(lit_if(flaw.transitions.contains(&transition))))
        .editable_if(is_editable)
        .panel()
        .map(|panel| {
            panel.noting(if figure.state_count() > 0 && context.medium == Medium::Screen {
                badges.row(lang)
            } else {
                Text::default()
            })
        });
    let table = if is_editable { editable_table(figure, flaw, context) } else { transition_table(figure, context) };
    Scene::new(narration, picture.into_iter().collect(), vec![table.printed_if(true)])
}

fn size(figure: &Figure, context: &Context) -> Text {
    say!(
        context.lang,
        "This automaton has {states}, over the alphabet {alphabet}.",
        "Cet automate a {states}, sur l’alphabet {alphabet}.",
        states = wording::count(figure.state_count(), STATE, context.lang),
        alphabet = wording::alphabet(figure.alphabet())
    )
}

fn editable_table(figure: &Figure, flaw: &Flaw, context: &Context) -> Panel {
    let lang = context.lang;
    let epsilon = figure.has_epsilon_moves().then_some(None);
    let row = |index| {
        let state = StateId::new(index);
        let name = figure.name(state).to_owned();
        let switch = |sign, is_on, edit: fn(Vec<String>) -> Edit| {
            let style = if is_on { Style::Strong } else { Style::Off };
            Text::styled(sign, style).doing(Action::Edit(edit(vec![name.clone()])))
        };
        let switches = switch("→", figure.is_initial(state), Edit::ToggleInitial)
            + switch("*", figure.is_final(state), Edit::ToggleFinal);
        let label = say!(lang, "Name of {name}", "Nom de {name}", name).to_string();
        let heading =
            Cell::new(switches).with_entry(Entry::new(label, Edit::Rename { state: name.clone(), text: name.clone() }));
        let cells = columns(figure).map(Some).chain(epsilon).map(|label| {
            let letter = label.map(|letter| figure.alphabet().name(letter).to_owned());
            let text =
                figure.targets(state, label).map(|target| spelt(figure.name(target))).collect::<Vec<_>>().join(", ");
            let label =
                say!(lang, "From {name} on {a}", "De {name} par {a}", name, a = letter.as_deref().unwrap_or("ε"))
                    .to_string();
            Cell::default().with_entry(Entry::new(label, Edit::SetTargets { from: name.clone(), letter, text }))
        });
        Row::new([heading].into_iter().chain(cells).collect())
            .about(figure.thing(state))
            .lit_if(flaw.states.contains(&state))
    };
    let header =
        [state_heading(lang)].into_iter().chain(letter_headings(figure)).chain(epsilon.map(|_| Text::letter("ε")));
    let rows = worksheet::rows(context, 1, figure.state_count(), flaw.states.first().map(|state| state.index()), row);
    let mut panel = Panel::table(header.collect(), rows).noting(columns_note(figure, lang));
    panel.entries = vec![
        Entry::new(lang.pick("New state", "Nouvel état").into(), Edit::AddState { text: String::new(), at: None }),
        Entry::new(lang.pick("New letter", "Nouvelle lettre").into(), Edit::AddLetters { text: String::new() }),
    ];
    panel
}
