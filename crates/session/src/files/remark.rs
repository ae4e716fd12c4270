//! What was guessed about a file, in words.

use sagittal_files::Note;
use sagittal_lesson_kit::wording::{cited, clipped};
use sagittal_scene::{Lang, Text, say};

const WINDOWS: &str = "Windows-1252";
const MAC: &str = "Mac Roman";
/// A button holds this many characters of a state's name.
const LONGEST_IN_A_BUTTON: usize = 30;

/// Says what was guessed, or what is odd.
pub(super) fn describe(note: &Note, lang: Lang) -> Text {
    let quote = |text: &str| cited(text, lang);
    match note {
        Note::CodePage { word, is_windows } => say!(
            lang,
            "The file is not UTF-8. It was read as {taken}, which gives {word}.",
            "Le fichier n’est pas en UTF-8. Il a été lu en {taken}, ce qui donne {word}.",
            taken = if *is_windows { WINDOWS } else { MAC },
            word = quote(word)
        ),
        Note::List { label, program, is_choice: true } => say!(
            lang,
            "The label {label} was read as a choice of letters, which {program} itself would not do.",
            "L’étiquette {label} a été lue comme un choix de lettres, ce que {program} ne ferait pas.",
            label = quote(label),
            program
        ),
        Note::List { label, program, .. } => say!(
            lang,
            "In the label {label}, every character was read as a letter, as in {program}.",
            "Dans l’étiquette {label}, chaque caractère a été lu comme une lettre, comme dans {program}.",
            label = quote(label),
            program
        ),
        Note::Long { label, is_word: true } => say!(
            lang,
            "The label {label} was read as a word, so states were added between its letters.",
            "L’étiquette {label} a été lue comme un mot : des états ont été ajoutés entre ses lettres.",
            label = quote(label)
        ),
        Note::Long { label, .. } => say!(
            lang,
            "The label {label} was read as a single letter.",
            "L’étiquette {label} a été lue comme une seule lettre.",
            label = quote(label)
        ),
        Note::Lambda { sign, is_empty: true } => {
            say!(lang, "{sign} was read as the empty word.", "{sign} a été lu comme le mot vide.", sign = quote(sign))
        }
        Note::Lambda { sign, .. } => {
            say!(lang, "{sign} was read as a letter.", "{sign} a été lu comme une lettre.", sign = quote(sign))
        }
        Note::Space { is_letter: true } => say!(
            lang,
            "A space was read as a letter, as in JFLAP.",
            "Une espace a été lue comme une lettre, comme dans JFLAP."
        ),
        Note::Space { .. } => say!(
            lang,
            "A space was ignored; JFLAP would read it as a letter.",
            "Une espace a été ignorée ; JFLAP y verrait une lettre."
        ),
        Note::Start { state, is_taken: true } => say!(
            lang,
            "No state is marked as initial, so {state} was made initial.",
            "Aucun état n’est marqué comme initial : {state} a été choisi.",
            state = quote(state)
        ),
        Note::Start { .. } => {
            say!(lang, "No state is marked as initial.", "Aucun état n’est marqué comme initial.")
        }
        Note::Axiom { taken, .. } => say!(
            lang,
            "The file names no start symbol, so {taken} was chosen.",
            "Le fichier ne désigne pas d’axiome : {taken} a été choisi.",
            taken = quote(taken)
        ),
        Note::Unlabelled => say!(
            lang,
            "An arrow with no label was read as an ε-transition.",
            "Une flèche sans étiquette a été lue comme une ε-transition."
        ),
        Note::Exclusion(label) => say!(
            lang,
            "The label {label} was read as any other letter that the file uses.",
            "L’étiquette {label} a été lue comme toute autre lettre présente dans le fichier.",
            label = quote(label)
        ),
        Note::Renamed { old, new } => say!(
            lang,
            "Two states were named {old}; the second is now {new}.",
            "Deux états s’appelaient {old} ; le second devient {new}.",
            old = quote(old),
            new = quote(new)
        ),
        Note::NoStates => say!(lang, "This automaton has no state yet.", "Cet automate n’a pas encore d’état."),
        _ => unreachable!("every note is listed above"),
    }
}

/// Returns the label of the button for the other reading. It is empty for a warning, which has none.
pub(super) fn button_label(note: &Note, lang: Lang) -> Text {
    match note {
        Note::CodePage { is_windows, .. } => {
            say!(lang, "Read it as {other}", "Lire en {other}", other = if *is_windows { MAC } else { WINDOWS })
        }
        Note::List { program, is_choice: true, .. } => {
            say!(lang, "Read it as {program} does", "Lire comme {program}", program)
        }
        Note::List { .. } => say!(lang, "Read it as a choice of letters", "Lire comme un choix de lettres"),
        Note::Long { is_word: true, .. } => say!(lang, "Read it as one letter", "Lire comme une seule lettre"),
        Note::Long { .. } => say!(lang, "Read it as a word", "Lire comme un mot"),
        Note::Lambda { is_empty: true, .. } | Note::Space { is_letter: false } => {
            say!(lang, "Read it as a letter", "Lire comme une lettre")
        }
        Note::Lambda { .. } => say!(lang, "Read it as the empty word", "Lire comme le mot vide"),
        Note::Space { .. } => say!(lang, "Ignore it", "L’ignorer"),
        Note::Start { is_taken: true, .. } => say!(lang, "Leave no state initial", "Laisser sans état initial"),
        Note::Start { state, .. } => say!(
            lang,
            "Make {state} initial",
            "Prendre {state} pour état initial",
            state = clipped(state, LONGEST_IN_A_BUTTON)
        ),
        Note::Axiom { is_first: true, .. } => say!(lang, "Make S the start symbol", "Prendre S pour axiome"),
        Note::Axiom { .. } => say!(lang, "Start from the first rule", "Partir de la première règle"),
        Note::Unlabelled | Note::Exclusion(_) | Note::Renamed { .. } | Note::NoStates => Text::default(),
        _ => unreachable!("every note is listed above"),
    }
}
