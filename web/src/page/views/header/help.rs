//! The keys and the syntax, at a glance.

use sagittal_scene::{Lang, Phrase};
use yew::prelude::*;

use crate::browser::Sender;
use crate::views::glossary;

struct Section {
    title: Phrase,
    /// Each entry is what the user types, and what that means.
    entries: &'static [(Phrase, Phrase)],
}

/// Returns keys or signs that are the same in both languages.
const fn typed(signs: &'static str) -> Phrase {
    Phrase(signs, signs)
}

const SECTIONS: [Section; 5] = [
    Section {
        title: Phrase("Writing an expression", "Écrire une expression"),
        entries: &[
            (typed("a+b  a|b"), Phrase("union", "union")),
            (typed("a*  a^+  a?  a^3"), Phrase("repetitions", "répétitions")),
            (typed("ε  ()"), Phrase("the empty word", "le mot vide")),
            (typed("∅  {}"), Phrase("the empty language", "le langage vide")),
            (typed("{a, ab}  [a-z]  Σ"), Phrase("sets, any letter", "ensembles, lettre quelconque")),
            (typed("a&b  ~a"), Phrase("intersection, complement", "intersection, complémentaire")),
            (typed("\\*"), Phrase("the sign * as a letter", "le signe * comme lettre")),
        ],
    },
    Section {
        title: Phrase("Writing an automaton or a grammar", "Écrire un automate ou une grammaire"),
        entries: &[
            (typed("initial: p\nfinal: q r"), Phrase("initial and final states", "états initiaux et finaux")),
            (typed("p -a,b-> q\nq ε r"), Phrase("transitions (or paste a table)", "transitions (ou collez une table)")),
            (typed("X = aX + bY + 1"), Phrase("one equation on each line", "une équation par ligne")),
            (typed("S -> aSb | ε"), Phrase("the rules of a grammar", "les règles d’une grammaire")),
        ],
    },
    Section {
        title: Phrase("Keys in the drawing", "Touches dans le dessin"),
        entries: &[
            (typed("N  T"), Phrase("new state, new transition", "nouvel état, nouvelle transition")),
            (typed("I  F"), Phrase("make initial, make final", "rendre initial, rendre final")),
            (Phrase("Tab  Enter", "Tab  Entrée"), Phrase("select, rename", "sélectionner, renommer")),
            (typed("→  ←  ↑  ↓"), Phrase("move or bend", "déplacer ou courber")),
            (Phrase("Delete", "Suppr"), Phrase("delete the selection", "supprimer la sélection")),
            (typed("M"), Phrase("select several", "sélection multiple")),
        ],
    },
    Section {
        title: Phrase("Keys in a lesson", "Touches pendant une leçon"),
        entries: &[
            (typed("→  ←"), Phrase("next or previous step", "étape suivante ou précédente")),
            (
                Phrase("Shift+→  Shift+←", "Maj+→  Maj+←"),
                Phrase("next or previous chapter", "chapitre suivant ou précédent"),
            ),
            (Phrase("Home  End", "Début  Fin"), Phrase("first or last step", "première ou dernière étape")),
            (Phrase("Space", "Espace"), Phrase("play or pause", "lecture ou pause")),
            (typed("D"), Phrase("more or less detail", "plus ou moins de détail")),
            (typed("Q"), Phrase("questions (“Let me try”)", "questions («\u{a0}À moi\u{a0}»)")),
            (typed("Ctrl+Z  Ctrl+Y"), Phrase("undo, redo", "annuler, rétablir")),
            (Phrase("Esc", "Échap"), Phrase("leave a text box", "quitter une zone de saisie")),
        ],
    },
    Section {
        title: Phrase("In class", "En classe"),
        entries: &[
            (typed("P"), Phrase("start or stop presenting", "projeter, ou quitter la projection")),
            (typed("H"), Phrase("the class answers first", "la salle répond d’abord")),
            (
                Phrase("Clicker", "Télécommande"),
                Phrase(
                    "press for a step, hold for a chapter",
                    "appui bref\u{a0}: une étape\u{a0}; appui long\u{a0}: un chapitre",
                ),
            ),
            (typed("B  ."), Phrase("next chapter, when presenting", "chapitre suivant, en projection")),
        ],
    },
];

pub(super) fn view(lang: Lang, send: &Sender) -> Html {
    html! {
        <div class="help">
            { for SECTIONS.iter().map(|section| section_view(section, lang)) }
            { glossary::button(lang, send) }
        </div>
    }
}

fn section_view(section: &Section, lang: Lang) -> Html {
    let entry = |(keys, meaning): &(Phrase, Phrase)| {
        html! { <><dt>{ keys.of(lang) }</dt><dd>{ meaning.of(lang) }</dd></> }
    };
    html! {
        <div>
            <h2>{ section.title.of(lang) }</h2>
            <dl>{ for section.entries.iter().map(entry) }</dl>
        </div>
    }
}
