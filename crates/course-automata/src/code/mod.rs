//! A deterministic automaton as a program: a step for the idea, one for each state, and one for the verdict.

mod java;
mod listing;
mod python;

use sagittal_core::StateId;
use sagittal_lesson_kit::{
    About, Answer, Argument, Context, Figure, IDEA, Job, LessonResult, Operation, Picture, RESULT, Refusal,
    Requirement, Script, lit_if, scene, to_json, wording, worksheet,
};
use sagittal_scene::{Action, Body, Lang, Line, Panel, Phrase, Rows, Scene, Style, Text, say};
use serde::Serialize;

use self::listing::{CodeStyle, Listing, Subject};
use crate::scene_parts::list_transitions;

/// This operation writes a program, in Java or in Python, that recognises the language.
pub const CODE: Operation = Operation {
    name: "code",
    title: Phrase("To a program", "En programme"),
    about: About {
        definition: Phrase(
            "A deterministic automaton is a program with one variable, its state.",
            "Un automate déterministe est un programme à une seule variable, son état.",
        ),
        rule: Phrase(
            "The next state comes either from branches in the code or from a table.",
            "L’état suivant vient soit de branchements dans le code, soit d’une table.",
        ),
    },
    requires: Requirement::Deterministic,
    arguments: &[LANGUAGE, STYLE],
    teach,
};

const LANGUAGE: Argument = Argument { key: "language", form: None };
const STYLE: Argument = Argument { key: "style", form: None };

/// Nobody reads a longer program, and Java refuses a much longer method.
const MOST_CELLS: usize = 1_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Language {
    Java,
    Python,
}

/// A choice is an argument with two values, one of which is picked by clicking under the program.
trait Choice: Copy + PartialEq + 'static {
    const ARGUMENT: Argument;
    /// The first value is the default.
    const VALUES: [Self; 2];

    /// Returns the value as links and the command line have it, so it may never change.
    fn setting(self) -> &'static str;
}

struct Program {
    figure: Figure,
    language: Language,
    style: CodeStyle,
    listing: Listing,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename = "program")]
struct SourceCode {
    language: &'static str,
    text: String,
}

fn teach(job: &Job) -> LessonResult {
    let figure = job.figure().clone();
    let states = figure.state_count();
    if states * figure.alphabet().len().max(1) > MOST_CELLS {
        return Err(Refusal::saying(tell_too_large));
    }
    let language = read_choice(job)?;
    let style = read_choice(job)?;
    let listing = match language {
        Language::Java => java::listing(&figure, style),
        Language::Python => python::listing(&figure, style),
    };
    let answer = SourceCode { language: language.setting(), text: listing.text() };
    Script::new(Program { figure, language, style, listing }, answer)
        .chapter(IDEA, 1, Program::idea)
        .chapter(Phrase("State by state", "État par état"), states, Program::state)
        .chapter(RESULT, 1, Program::end)
        .build()
}

fn tell_too_large(lang: Lang) -> Text {
    say!(
        lang,
        "A program holds at most {most} cells of the table. Minimise first.",
        "Un programme compte au plus {most} cases de la table. Minimisez d’abord.",
        most = lang.number(MOST_CELLS)
    )
}

fn read_choice<T: Choice>(job: &Job) -> Result<T, Refusal> {
    let given = job.argument(&T::ARGUMENT);
    if given.is_empty() {
        return Ok(T::VALUES[0]);
    }
    match T::VALUES.into_iter().find(|value| value.setting() == given) {
        Some(value) => Ok(value),
        None => Err(Refusal::saying(tell_values::<T>)),
    }
}

fn tell_values<T: Choice>(lang: Lang) -> Text {
    say!(
        lang,
        "The setting {key} is {first} or {second}.",
        "Le réglage {key} vaut {first} ou {second}.",
        key = wording::cited(T::ARGUMENT.key, lang),
        first = T::VALUES[0].setting(),
        second = T::VALUES[1].setting()
    )
}

/// Writes a value of a choice: in bold if it is the chosen one, and otherwise as a button that chooses it.
fn choice_button<T: Choice>(title: &str, value: T, chosen: T) -> Text {
    if value == chosen {
        return Text::styled(title, Style::Strong);
    }
    Text::from(title).doing(Action::set(T::ARGUMENT.key, value.setting()))
}

impl Choice for Language {
    const ARGUMENT: Argument = LANGUAGE;
    const VALUES: [Language; 2] = [Language::Java, Language::Python];

    fn setting(self) -> &'static str {
        match self {
            Language::Java => "java",
            Language::Python => "python",
        }
    }
}

impl Choice for CodeStyle {
    const ARGUMENT: Argument = STYLE;
    const VALUES: [CodeStyle; 2] = [CodeStyle::Branches, CodeStyle::Table];

    fn setting(self) -> &'static str {
        match self {
            CodeStyle::Branches => "branches",
            CodeStyle::Table => "table",
        }
    }
}

impl Program {
    fn idea(&self, _: usize, context: &Context) -> Scene {
        let start = self.figure.state(self.figure.initial()[0]);
        let narration = match self.style {
            CodeStyle::Branches => say!(
                context.lang,
                "One variable holds the current state, at first {start}. The transitions are code: for each letter, the loop branches on the state and then on the letter.",
                "Une variable contient l’état courant, d’abord {start}. Les transitions sont du code : à chaque lettre, la boucle distingue selon l’état, puis selon la lettre.",
                start
            ),
            CodeStyle::Table => say!(
                context.lang,
                "One variable holds the current state, at first {start}. The transitions are data: for each letter, the loop looks the next state up in a table.",
                "Une variable contient l’état courant, d’abord {start}. Les transitions sont des données : à chaque lettre, la boucle lit l’état suivant dans une table.",
                start
            ),
        };
        self.scene(narration, None, context)
    }

    fn state(&self, index: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let state = StateId::new(index);
        let part = match self.style {
            CodeStyle::Branches => lang.pick("a branch", "sa branche"),
            CodeStyle::Table => lang.pick("a row", "sa ligne"),
        };
        let mut moves = list_transitions(&self.figure, state, &|target| target.index().to_string().into(), lang);
        if !moves.is_empty() {
            moves = say!(lang, ": {moves}", " : {moves}", moves);
        }
        let narration = say!(
            lang,
            "The state {p}, number {number} in the program, has {part} of its own{moves}. Any other letter rejects the word.",
            "L’état {p}, numéro {number} dans le programme, a {part}{moves}. Toute autre lettre fait rejeter le mot.",
            p = self.figure.state(state).lit(),
            number = index.to_string(),
            part,
            moves
        );
        self.scene(narration, Some(Subject::State(state)), context)
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let narration = say!(
            context.lang,
            "When the word ends, the program accepts if the state is final. It reads each letter once and remembers one number, however long the word.",
            "À la fin du mot, le programme accepte si l’état est final. Il lit chaque lettre une fois et ne retient qu’un nombre, si long que soit le mot."
        );
        self.scene(narration, Some(Subject::Verdict), context)
    }

    /// Lights a subject both in the automaton and in the program.
    fn scene(&self, narration: Text, subject: Option<Subject>, context: &Context) -> Scene {
        let is_verdict = subject == Some(Subject::Verdict);
        let current = match subject {
            Some(Subject::State(state)) => Some(state),
            Some(Subject::Verdict) | None => None,
        };
        let picture = Picture::of(&self.figure, context)
            .around(current)
            .states(|state| Some(lit_if(Some(state) == current || (is_verdict && self.figure.is_final(state)))))
            .transitions(|transition| Some(lit_if(Some(transition.from) == current)))
            .panel();
        let code = worksheet::panel(context, is_verdict, || self.code_panel(subject, context));
        scene(narration, [picture, code], [])
    }

    fn code_panel(&self, subject: Option<Subject>, context: &Context) -> Panel {
        let mut lines = Vec::new();
        let mut last_lit = None;
        for (index, line) in self.listing.lines.iter().enumerate() {
            let is_lit = subject.is_some() && line.subject == subject;
            if is_lit {
                last_lit = Some(index);
            }
            lines.push(Line::new(Text::styled(format!("{} ", line.text), Style::Code).lit_if(is_lit)));
        }
        let rows = Rows::new(1, lines.len(), 0, last_lit, lines);
        Panel::new(Body::Lines(rows)).noting(context.offer(self.choices(context.lang)))
    }

    fn choices(&self, lang: Lang) -> Text {
        let buttons = [
            choice_button("Java", Language::Java, self.language),
            choice_button("Python", Language::Python, self.language),
            choice_button("Branches", CodeStyle::Branches, self.style),
            choice_button(lang.pick("Table and loop", "Table et boucle"), CodeStyle::Table, self.style),
        ];
        Text::join(buttons, " · ")
    }
}

impl Answer for SourceCode {
    fn text(&self, _lang: Lang) -> String {
        self.text.clone()
    }

    fn json(&self) -> String {
        to_json(self)
    }
}
