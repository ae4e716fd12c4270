//! The keys and the syntax, at a glance.

use sagittal_scene::{Lang, Phrase};
use yew::prelude::*;

struct Section {
    title: Phrase,
    /// Each entry is what the user types, and what that means.
    entries: &'static [(&'static str, Phrase)],
}

const SECTIONS: [Section; 4] = [
    Section {
        title: Phrase("Keys", "Touches"),
        entries: &[
            ("→  ←  PgDn  PgUp", Phrase("next step, back", "étape suivante, précédente")),
            ("Home  End", Phrase("first, last step", "première, dernière étape")),
            ("Space", Phrase("play, pause", "lecture, pause")),
            ("P", Phrase("present", "projeter")),
            ("H", Phrase("hide each sentence until asked", "masquer chaque phrase jusqu’à la demande")),
            ("Ctrl+Z  Ctrl+Y", Phrase("undo, redo", "annuler, rétablir")),
            ("Esc", Phrase("leave a box", "quitter une zone de saisie")),
        ],
    },
    Section {
        title: Phrase("In the drawing", "Dans le dessin"),
        entries: &[
            ("N  T", Phrase("new state, transition", "nouvel état, transition")),
            ("I  F", Phrase("initial, final", "initial, final")),
            ("Tab  Enter", Phrase("choose, rename", "choisir, renommer")),
            ("→  ←  ↑  ↓", Phrase("move, bend", "déplacer, courber")),
            ("M", Phrase("select several", "sélection multiple")),
        ],
    },
    Section {
        title: Phrase("Expressions", "Expressions"),
        entries: &[
            ("a+b  a|b", Phrase("union", "union")),
            ("a*  a^+  a?  a^3", Phrase("repetitions", "répétitions")),
            ("ε  ()  ∅  {}", Phrase("empty word, empty set", "mot vide, ensemble vide")),
            ("{a, ab}  [a-z]  Σ", Phrase("sets, any letter", "ensembles, lettre quelconque")),
            ("a&b  ~a", Phrase("intersection, complement", "intersection, complémentaire")),
            ("\\*", Phrase("an operator as a letter", "un opérateur pris pour lettre")),
        ],
    },
    Section {
        title: Phrase("Automata and grammars", "Automates et grammaires"),
        entries: &[
            ("initial: p\nfinal: q r", Phrase("initial and final states", "états initiaux et finaux")),
            ("p -a,b-> q\nq ε r", Phrase("transitions; or paste a table", "transitions ; ou collez une table")),
            ("X = aX + bY + 1", Phrase("an equation a line", "une équation par ligne")),
            ("S -> aSb | ε", Phrase("the rules of a grammar", "les règles d’une grammaire")),
        ],
    },
];

pub(super) fn view(lang: Lang) -> Html {
    html! { <div class="help">{ for SECTIONS.iter().map(|section| section_view(section, lang)) }</div> }
}

fn section_view(section: &Section, lang: Lang) -> Html {
    let entry = |(typed, meaning): &(&'static str, Phrase)| {
        html! { <><dt>{ *typed }</dt><dd>{ meaning.of(lang) }</dd></> }
    };
    html! {
        <div>
            <h2>{ section.title.of(lang) }</h2>
            <dl>{ for section.entries.iter().map(entry) }</dl>
        </div>
    }
}
