//! A mistake in the input, in words.

use sagittal_formats::{Error, Fault, reading};
use sagittal_lesson_kit::limit_message;
use sagittal_lesson_kit::wording::{cited, sentences};
use sagittal_scene::{Action, Document, Lang, Place, Problem, Settings, Text, say};

use super::grammar;
use super::other_reading::ReadingSettings;

/// Describes a mistake in the document's input.
pub(crate) fn in_input(error: &Error, document: &Document, lang: Lang) -> Problem {
    let button = forget_reading(ReadingSettings { prefix: "" }, &document.settings, lang);
    located(error, &document.input, button, lang)
}

/// Describes a mistake in the argument that has this key.
pub(crate) fn in_argument(error: &Error, key: &str, settings: &Settings, lang: Lang) -> Problem {
    let text = settings.get(key).map_or("", String::as_str);
    let button = forget_reading(ReadingSettings { prefix: &format!("{key}.") }, settings, lang);
    let mut problem = located(error, text, button, lang);
    problem.field = Some(key.to_owned());
    problem
}

fn located(error: &Error, text: &str, button: Text, lang: Lang) -> Problem {
    let mut message = cause(error, text, lang);
    if !error.span.is_empty() && text.trim_end().contains('\n') {
        let line = text[..error.span.start].matches('\n').count() + 1;
        message = on_line(line, message, lang);
    }
    let mut problem = Problem::default();
    problem.message = sentences([message, button]);
    problem.is_deferred = error.fault == Fault::Deferred;
    problem.place = Place::of_bytes(text, &error.span);
    problem
}

/// Offers to drop the readings that were chosen, since one chosen for an earlier text may be the whole trouble.
fn forget_reading(own: ReadingSettings, settings: &Settings, lang: Lang) -> Text {
    let mut removals = Vec::new();
    for (setting, _) in reading::ALL {
        let key = own.key(setting);
        if settings.contains_key(&key) {
            removals.push(Action::Set { key, value: None });
        }
    }
    if removals.is_empty() {
        return Text::default();
    }
    Text::from(lang.pick("Go back to the automatic reading", "Revenir à la lecture automatique"))
        .doing(Action::All(removals))
}

/// Puts the number of the line at fault before a message.
pub(crate) fn on_line(line: usize, message: Text, lang: Lang) -> Text {
    say!(lang, "Line {line}. {message}", "Ligne {line}. {message}", line = line.to_string(), message)
}

/// Says which values a setting takes. `settings` lists each key with its values.
pub(crate) fn unknown_value(key: &str, settings: &[(&str, &[&str])], lang: Lang) -> Text {
    let (_, values) =
        settings.iter().find(|(setting, _)| *setting == key).expect("a reader checks only the listed settings");
    say!(
        lang,
        "The setting {key} must be one of these: {values}.",
        "Le réglage {key} doit prendre l’une de ces valeurs : {values}.",
        key = cited(key, lang),
        values = values.join(", ")
    )
}

/// Says what is wrong, quoting the part of `text` that is at fault.
pub(crate) fn cause(error: &Error, text: &str, lang: Lang) -> Text {
    // An edit can fail on a text that the user did not type, and then there is nothing to quote.
    let what = cited(text.get(error.span.clone()).unwrap_or(""), lang);
    match &error.fault {
        Fault::Nothing => say!(
            lang,
            "Type an expression such as (a+b)*ab, an automaton with lines such as p -a-> q, or a grammar such as S -> aSb | ε.",
            "Saisissez une expression comme (a+b)*ab, un automate avec des lignes comme p -a-> q, ou une grammaire comme S -> aSb | ε."
        ),
        Fault::Grammar(fault) => grammar::mistake(fault, what, lang),
        Fault::Limit(limit) => limit_message(*limit, lang),
        Fault::Setting(key) => unknown_value(key, reading::ALL, lang),
        Fault::ControlCharacter => say!(
            lang,
            "There is an invisible control character here. Delete it.",
            "Il y a ici un caractère de contrôle invisible. Supprimez-le."
        ),
        Fault::Unclosed => say!(lang, "This {what} is never closed.", "Le signe {what} n’est jamais refermé.", what),
        Fault::Unopened => say!(
            lang,
            "This {what} closes something that was never opened.",
            "Le signe {what} ferme ce qui n’a pas été ouvert.",
            what
        ),
        Fault::EmptyQuotes => say!(
            lang,
            "There is nothing between these quotes. For the empty word, write ε.",
            "Il n’y a rien entre ces guillemets. Pour le mot vide, écrivez ε."
        ),
        Fault::NoOperandBefore => {
            say!(lang, "An expression is missing before {what}.", "Il manque une expression avant {what}.", what)
        }
        Fault::NoOperandAfter => say!(
            lang,
            "An expression is missing after {what}. For the empty word, write ε.",
            "Il manque une expression après {what}. Pour le mot vide, écrivez ε.",
            what
        ),
        Fault::Escape => say!(
            lang,
            "{what} is not understood. A backslash only serves to turn an operator into a letter, as in \\*.",
            "{what} n’est pas reconnu. La barre oblique inverse sert seulement à prendre un opérateur pour lettre, comme dans \\*.",
            what
        ),
        Fault::Power => say!(
            lang,
            "The power {what} is unfinished. Write a^3, a{2,5}, a^* or a^+.",
            "La puissance {what} est incomplète. Écrivez a^3, a{2,5}, a^* ou a^+.",
            what
        ),
        Fault::Backwards => say!(
            lang,
            "The range in {what} is backwards. Put the smaller end first, as in [a-z], [0-9] or {2,5}.",
            "L’intervalle de {what} est à l’envers. Commencez par la plus petite borne, comme dans [a-z], [0-9] ou {2,5}.",
            what
        ),
        Fault::EmptyClass => say!(
            lang,
            "{what} must list the letters that are allowed, as in [acd] or [a-z].",
            "{what} doit énumérer les lettres permises, comme dans [acd] ou [a-z].",
            what
        ),
        Fault::NoAlphabet => say!(
            lang,
            "Σ stands for any letter, but the alphabet is not known. Add a first line such as “alphabet: a b”.",
            "Σ désigne une lettre quelconque, mais l’alphabet n’est pas connu. Ajoutez une première ligne comme « alphabet: a b »."
        ),
        Fault::EpsilonAsLetter => say!(
            lang,
            "{what} is the empty word, not a letter of the alphabet.",
            "{what} est le mot vide, pas une lettre de l’alphabet.",
            what
        ),
        Fault::UnknownKeyword => say!(
            lang,
            "{what} is not a keyword. Write alphabet, states, initial or final.",
            "{what} n’est pas un mot-clé. Écrivez alphabet, états, initial ou final.",
            what
        ),
        Fault::NoSource => {
            say!(lang, "The source state is missing before {what}.", "Il manque l’état de départ avant {what}.", what)
        }
        Fault::NoTarget => {
            say!(lang, "The target state is missing after {what}.", "Il manque l’état d’arrivée après {what}.", what)
        }
        Fault::NoLetter => say!(
            lang,
            "This transition has no label. Write p -a-> q, or p -ε-> q for an ε-transition.",
            "Cette transition n’a pas d’étiquette. Écrivez p -a-> q, ou p -ε-> q pour une ε-transition."
        ),
        Fault::SecondArrow => {
            say!(
                lang,
                "This line has two arrows. Write each transition on a line of its own.",
                "Cette ligne contient deux flèches. Écrivez une seule transition par ligne."
            )
        }
        Fault::NoName => say!(lang, "A state needs a name.", "Un état doit avoir un nom."),
        Fault::NameTaken => {
            say!(lang, "There is already a state named {what}.", "Il existe déjà un état nommé {what}.", what)
        }
        Fault::DefinedTwice => say!(lang, "{what} is defined twice.", "{what} est défini deux fois.", what),
        Fault::NotAnImage => say!(
            lang,
            "{what} does not give a letter’s image. Write a=01, or b= to erase b.",
            "{what} ne donne pas l’image d’une lettre. Écrivez a=01, ou b= pour effacer b.",
            what
        ),
        Fault::NotAnEquation => say!(
            lang,
            "{what} is not an equation. Write X = aX + bY + 1.",
            "{what} n’est pas une équation. Écrivez X = aX + bY + 1.",
            what
        ),
        Fault::NoTerm => say!(
            lang,
            "A term is missing in this sum. For a sum with no term, write ∅.",
            "Il manque un terme dans cette somme. Pour une somme sans aucun terme, écrivez ∅."
        ),
        Fault::NotLinear => say!(
            lang,
            "{what} is not a term such as abX: an expression without ∩ or ¬, followed by at most one unknown, which has an equation of its own.",
            "{what} n’est pas un terme de la forme abX : une expression sans ∩ ni ¬, suivie d’au plus une inconnue, qui a sa propre équation.",
            what
        ),
        Fault::NoHeader => say!(
            lang,
            "A table starts with a row of letters, and then has a row for each state.",
            "Une table commence par une ligne de lettres, suivie d’une ligne par état."
        ),
        Fault::NoHeading => {
            say!(
                lang,
                "{what} is in a column that has no letter at its head.",
                "{what} se trouve dans une colonne qui n’a pas de lettre en tête.",
                what
            )
        }
        Fault::CellCount => say!(
            lang,
            "This row must have one cell for each letter. Write {p,q} for several states, and - for none.",
            "Cette ligne doit avoir une case par lettre. Écrivez {p,q} pour plusieurs états, et - pour aucun."
        ),
        Fault::NotACell => say!(
            lang,
            "{what} cannot be read: check its quotes.",
            "{what} est illisible : vérifiez ses guillemets.",
            what
        ),
        Fault::NotYesOrNo => say!(
            lang,
            "{what} means neither yes nor no. If this column is for a letter, put its heading in quotes.",
            "{what} ne signifie ni oui ni non. Si cette colonne est celle d’une lettre, mettez son en-tête entre guillemets.",
            what
        ),
        Fault::NoComma => say!(
            lang,
            "Is {what} one state or several? Separate states with commas, or put a name that has spaces in double quotes.",
            "{what} désigne-t-il un état ou plusieurs ? Séparez les états par des virgules, ou mettez entre guillemets droits un nom qui contient des espaces.",
            what
        ),
        // The page shows no message for a deferred text: it asks the worker that has every reader.
        Fault::NotATransition | Fault::Deferred => say!(
            lang,
            "{what} is not a transition. Write p -a-> q, or p a q.",
            "{what} n’est pas une transition. Écrivez p -a-> q, ou p a q.",
            what
        ),
        _ => unreachable!("every fault is listed above"),
    }
}
