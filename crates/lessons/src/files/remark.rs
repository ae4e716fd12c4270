//! What was guessed about a file, in words.

use sagittal_files::Note;
use sagittal_scene::{Lang, Text, say};

use crate::wording::{cited, clipped};

/// The remark, and the words that offer the other reading if there is one.
pub(super) fn describe(note: &Note, lang: Lang) -> (Text, Text) {
    let quote = |text: &str| cited(text, lang);
    let as_letter = || say!(lang, "Read it as a letter", "Lire une lettre");
    match note {
        Note::CodePage { word, is_windows } => {
            let (taken, other) =
                if *is_windows { ("Windows-1252", "Mac Roman") } else { ("Mac Roman", "Windows-1252") };
            (
                say!(
                    lang,
                    "The file is not UTF-8. It was read as {taken}, which gives {word}.",
                    "Le fichier n’est pas en UTF-8. Il a été lu en {taken}, ce qui donne {word}.",
                    taken,
                    word = quote(word)
                ),
                say!(lang, "Read it as {other}", "Lire en {other}", other),
            )
        }
        Note::List { label, program, is_choice: true } => (
            say!(
                lang,
                "The label {label} was read as a choice of letters, which {program} itself would not do.",
                "L’étiquette {label} a été lue comme un choix de lettres, ce que {program} ne ferait pas.",
                label = quote(label),
                program
            ),
            say!(lang, "Read it as {program} does", "Lire comme {program}", program),
        ),
        Note::List { label, program, is_choice: false } => (
            say!(
                lang,
                "In the label {label}, every sign is a letter, as in {program}.",
                "Dans l’étiquette {label}, chaque signe est une lettre, comme dans {program}.",
                label = quote(label),
                program
            ),
            say!(lang, "Read it as a choice of letters", "Lire un choix de lettres"),
        ),
        Note::Long { label, is_word: true } => (
            say!(
                lang,
                "The label {label} was read as a word, with new states between its letters.",
                "L’étiquette {label} a été lue comme un mot, avec de nouveaux états entre ses lettres.",
                label = quote(label)
            ),
            say!(lang, "Read it as one letter", "Lire une seule lettre"),
        ),
        Note::Long { label, is_word: false } => (
            say!(
                lang,
                "The label {label} was read as the name of a letter.",
                "L’étiquette {label} a été lue comme le nom d’une lettre.",
                label = quote(label)
            ),
            say!(lang, "Read it as a word", "Lire un mot"),
        ),
        Note::Lambda { sign, is_empty: true } => (
            say!(lang, "{sign} was read as the empty word.", "{sign} a été lu comme le mot vide.", sign = quote(sign)),
            as_letter(),
        ),
        Note::Lambda { sign, is_empty: false } => (
            say!(lang, "{sign} was read as a letter.", "{sign} a été lu comme une lettre.", sign = quote(sign)),
            say!(lang, "Read it as the empty word", "Lire le mot vide"),
        ),
        Note::Space { is_letter: true } => (
            say!(
                lang,
                "A space was read as a letter, as in JFLAP.",
                "Une espace a été lue comme une lettre, comme dans JFLAP."
            ),
            say!(lang, "Ignore it", "L’ignorer"),
        ),
        Note::Space { is_letter: false } => (
            say!(
                lang,
                "A space was ignored; JFLAP would read it as a letter.",
                "Une espace a été ignorée ; JFLAP y verrait une lettre."
            ),
            as_letter(),
        ),
        Note::Start { state, is_taken: true } => (
            say!(
                lang,
                "No arrow marks the start, so {state} was made initial.",
                "Aucune flèche ne marque l’entrée : {state} a été pris pour état initial.",
                state = quote(state)
            ),
            say!(lang, "Leave no state initial", "Ne prendre aucun état initial"),
        ),
        Note::Start { state, is_taken: false } => (
            say!(lang, "No arrow marks the start.", "Aucune flèche ne marque l’entrée."),
            say!(lang, "Make {state} initial", "Prendre {state} pour état initial", state = clipped(state, 30)),
        ),
        Note::Axiom { taken, is_first } => (
            say!(
                lang,
                "The file names no axiom; {taken} was taken.",
                "Le fichier ne désigne pas d’axiome ; {taken} a été retenu.",
                taken = quote(taken)
            ),
            match is_first {
                true => say!(lang, "Start from S", "Partir de S"),
                false => say!(lang, "Start from the first rule", "Partir de la première règle"),
            },
        ),
        _ => (warning(note, lang), Text::default()),
    }
}

fn warning(note: &Note, lang: Lang) -> Text {
    match note {
        Note::Unlabelled => say!(
            lang,
            "An arrow with no label was read as ε.",
            "Une flèche sans étiquette a été lue comme une ε-transition."
        ),
        Note::Exclusion(label) => say!(
            lang,
            "The label {label} was read as any other letter that the file uses.",
            "L’étiquette {label} a été lue comme toute autre lettre présente dans le fichier.",
            label = cited(label, lang)
        ),
        Note::Renamed { old, new } => say!(
            lang,
            "Two states were named {old}; the second is now {new}.",
            "Deux états s’appelaient {old} ; le second devient {new}.",
            old = cited(old, lang),
            new = cited(new, lang)
        ),
        Note::NoStates => say!(lang, "This automaton has no state yet.", "Cet automate n’a pas encore d’état."),
        _ => Text::default(),
    }
}
