//! A deterministic automaton as a program: a step for the idea, one for each state, and one for the verdict.

mod java;
mod listing;
mod python;

use sagittal_core::StateId;
use sagittal_core::automaton::Transition;
use sagittal_lesson_kit::{
    AUTOMATON, About, Answer, Argument, Context, Figure, IDEA, Job, LessonResult, Operation, Picture, RESULT, Refusal,
    Requirement, Script, lit_if, scene, to_json, wording, worksheet,
};
use sagittal_scene::{Action, Body, Lang, Line, Panel, Phrase, Role, Rows, Scene, Style, Text, say};
use serde::Serialize;

use self::listing::{CodeStyle, Listing, Subject};

/// This operation writes a program, in Java or in Python, that recognises the language.
pub const CODE: Operation = Operation {
    name: "code",
    title: Phrase("Generate a program", "Générer un programme"),
    about: About {
        definition: Phrase(
            "A deterministic automaton is a program with a single variable: the number of its current state.",
            "Un automate déterministe est un programme à une seule variable : le numéro de l’état courant.",
        ),
        rule: Phrase(
            "A loop reads the word a letter at a time, and finds the next state either by tests or in a table. The word is accepted if the last state is final.",
            "Une boucle lit le mot lettre par lettre, et trouve l’état suivant soit par des tests, soit dans une table. Le mot est accepté si le dernier état est final.",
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
        "This automaton is too large for a program: its table has more than {most} cells. Minimise it first.",
        "Cet automate est trop grand pour un programme : sa table dépasse {most} cases. Minimisez-le d’abord.",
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
        "The setting {key} must be {first} or {second}.",
        "Le réglage {key} doit valoir {first} ou {second}.",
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

impl Language {
    /// A phone has no room for deep indentation, so there a level takes one space, and Java's class takes none.
    fn narrow_indentation(self, spaces: usize) -> usize {
        match self {
            Language::Java => (spaces / 2).saturating_sub(1),
            Language::Python => spaces / 4,
        }
    }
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
        let start = self.figure.initial()[0].index().to_string();
        let gaps = if self.figure.is_complete_dfa() {
            Text::default()
        } else {
            say!(
                context.lang,
                ", where {none} marks a missing transition",
                ", où {none} marque une transition manquante",
                none = Text::styled("-1", Style::Code)
            )
        };
        let narration = match self.style {
            CodeStyle::Branches => say!(
                context.lang,
                "We write the automaton as a program. One variable holds the number of the current state, initially {start}. For each letter of the word, tests on the state and on the letter give the next state.",
                "On traduit l’automate en programme. Une variable retient le numéro de l’état courant, {start} au départ. À chaque lettre du mot, des tests sur l’état puis sur la lettre donnent l’état suivant.",
                start
            ),
            CodeStyle::Table => say!(
                context.lang,
                "We write the automaton as a program. One variable holds the number of the current state, initially {start}. For each letter of the word, the next state is looked up in a table{gaps}.",
                "On traduit l’automate en programme. Une variable retient le numéro de l’état courant, {start} au départ. À chaque lettre du mot, on lit l’état suivant dans une table{gaps}.",
                start,
                gaps
            ),
        };
        self.scene(narration, None, context)
    }

    fn state(&self, index: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let state = StateId::new(index);
        let p = self.figure.state(state);
        let mut subject = p.clone().lit();
        if !self.is_named_by_its_number(state) {
            subject = say!(
                lang,
                "{subject} (number {number})",
                "{subject} (numéro {number})",
                subject,
                number = index.to_string()
            );
        }
        let part = match self.style {
            CodeStyle::Branches => lang.pick("branch", "branche"),
            CodeStyle::Table => lang.pick("row", "ligne"),
        };
        let transitions = self.figure.leaving(state);
        let narration = if transitions.is_empty() {
            say!(
                lang,
                "No transition leaves state {subject}, so its {part} rejects the word whatever letter comes next.",
                "Aucune transition ne part de l’état {subject} : sa {part} rejette le mot, quelle que soit la lettre suivante.",
                subject,
                part
            )
        } else {
            say!(
                lang,
                "The {part} for state {subject} lists its transitions: {moves}. On any other letter, the program rejects the word.",
                "La {part} de l’état {subject} reprend ses transitions : {moves}. Pour toute autre lettre, le programme rejette le mot.",
                part,
                subject,
                moves =
                    wording::list(transitions.iter().map(|transition| self.tell_transition(transition, lang)), lang)
            )
        };
        self.scene(narration, Some(Subject::State(state)), context).on_topic(say!(lang, "state {p}", "état {p}", p))
    }

    fn is_named_by_its_number(&self, state: StateId) -> bool {
        self.figure.name(state) == state.index().to_string()
    }

    /// Names the target by its number, as the program does.
    fn tell_transition(&self, transition: &Transition, lang: Lang) -> Text {
        let letter = transition.letter.expect("a deterministic automaton has no ε-transition");
        let a = wording::letter(self.figure.alphabet(), letter);
        let target = if self.is_named_by_its_number(transition.to) {
            lang.pick("state", "l’état")
        } else {
            lang.pick("state number", "l’état numéro")
        };
        say!(
            lang,
            "{a} leads to {target} {number}",
            "{a} mène à {target} {number}",
            target,
            a,
            number = transition.to.index().to_string()
        )
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let narration = say!(
            context.lang,
            "At the end of the word, the program accepts if the state is final. It recognises the language by reading each letter once, with a single number in memory.",
            "À la fin du mot, le programme accepte si l’état est final. Il reconnaît ainsi le langage en lisant chaque lettre une seule fois, avec un seul entier en mémoire."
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
            .panel()
            .map(|panel| panel.titled(AUTOMATON.of(context.lang).into()));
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
            lines.push(self.code_line(&line.text, is_lit, context));
        }
        let rows = Rows::new(1, lines.len(), 0, last_lit, lines);
        Panel::new(Body::Lines(rows))
            .titled(say!(context.lang, "Program", "Programme"))
            .in_role(Role::Main)
            .noting(context.offer(self.choices(context.lang)))
    }

    fn code_line(&self, line: &str, is_lit: bool, context: &Context) -> Line {
        let code = line.trim_start();
        let mut indentation = line.len() - code.len();
        if context.attention.is_narrow {
            indentation = self.language.narrow_indentation(indentation);
        }
        // A blank line needs a character to keep its height.
        let text = if code.is_empty() { " ".to_owned() } else { " ".repeat(indentation) + code };
        Line::new(Text::styled(text, Style::Code).lit_if(is_lit))
    }

    fn choices(&self, lang: Lang) -> Text {
        let buttons = [
            choice_button("Java", Language::Java, self.language),
            choice_button("Python", Language::Python, self.language),
            choice_button(lang.pick("Branches", "Branchements"), CodeStyle::Branches, self.style),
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
