//! A deterministic automaton as a program, a state at a time.

mod listing;

use sagittal_core::StateId;
use sagittal_lesson_kit::{
    About, Answer, Argument, Context, Figure, IDEA, Job, LessonResult, Operation, Picture, RESULT, Refusal,
    Requirement, Script, lit_if, scene, to_json, wording, worksheet,
};
use sagittal_scene::{Action, Body, Lang, Line, Panel, Phrase, Rows, Scene, Style, Text, say};
use serde::Serialize;

use self::listing::{Language, Listing};

/// This is the operation `code`.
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

struct Program {
    figure: Figure,
    language: Language,
    is_table: bool,
    listing: Listing,
}

fn teach(job: &Job) -> LessonResult {
    let figure = job.figure().clone();
    if figure.state_count() * figure.alphabet().len().max(1) > MOST_CELLS {
        return Err(Refusal::saying(|lang| {
            say!(
                lang,
                "A program holds at most {most} cells of the table. Minimise first.",
                "Un programme compte au plus {most} cases de la table. Minimisez d’abord.",
                most = lang.number(MOST_CELLS)
            )
        }));
    }
    let language = if choice(job, &LANGUAGE, ["java", "python"])? { Language::Python } else { Language::Java };
    let is_table = choice(job, &STYLE, ["branches", "table"])?;
    let listing = Listing::of(&figure, language, is_table);
    let (states, answer) = (figure.state_count(), SourceCode { language: language.name(), text: listing.text() });
    Script::new(Program { figure, language, is_table, listing }, answer)
        .chapter(IDEA, 1, Program::start)
        .chapter(Phrase("State by state", "État par état"), states, Program::state)
        .chapter(RESULT, 1, Program::end)
        .build()
}

/// Whether the second of two values was chosen. The first is the default.
fn choice(job: &Job, argument: &Argument, values: [&'static str; 2]) -> Result<bool, Refusal> {
    let (key, given) = (argument.key, job.argument(argument));
    if given.is_empty() || values.contains(&given) {
        return Ok(given == values[1]);
    }
    Err(Refusal::saying(move |lang| {
        say!(
            lang,
            "The setting {key} is {one} or {other}.",
            "Le réglage {key} vaut {one} ou {other}.",
            key = wording::cited(key, lang),
            one = values[0],
            other = values[1]
        )
    }))
}

impl Program {
    fn start(&self, _: usize, context: &Context) -> Scene {
        let start = self.figure.state(self.figure.initial()[0]);
        let narration = match self.is_table {
            true => say!(
                context.lang,
                "One variable holds the current state, at first {start}. The transitions are data: for each letter, the loop looks the next state up in a table.",
                "Une variable contient l’état courant, d’abord {start}. Les transitions sont des données : à chaque lettre, la boucle lit l’état suivant dans une table.",
                start
            ),
            false => say!(
                context.lang,
                "One variable holds the current state, at first {start}. The transitions are code: for each letter, the loop branches on the state and then on the letter.",
                "Une variable contient l’état courant, d’abord {start}. Les transitions sont du code : à chaque lettre, la boucle distingue selon l’état, puis selon la lettre.",
                start
            ),
        };
        self.scene(narration, None, false, context)
    }

    fn state(&self, index: usize, context: &Context) -> Scene {
        let (state, lang) = (StateId::new(index), context.lang);
        let arrow = |edge: &sagittal_core::automaton::Transition| {
            say!(
                lang,
                "{a} to {q}",
                "{a} vers {q}",
                a = wording::letter(self.figure.alphabet(), edge.letter.unwrap_or_default()),
                q = edge.to.index().to_string()
            )
        };
        let narration = say!(
            lang,
            "The state {p}, number {number} in the program, has {part} of its own{moves}. Any other letter rejects the word.",
            "L’état {p}, numéro {number} dans le programme, a {part}{moves}. Toute autre lettre fait rejeter le mot.",
            p = self.figure.state(state).lit(),
            number = index.to_string(),
            part = if self.is_table { lang.pick("a row", "sa ligne") } else { lang.pick("a branch", "sa branche") },
            moves = match wording::list(self.figure.leaving(state).iter().map(arrow), lang) {
                moves if moves.is_empty() => moves,
                moves => say!(lang, ": {moves}", " : {moves}", moves),
            }
        );
        self.scene(narration, Some(state), false, context)
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let narration = say!(
            context.lang,
            "When the word ends, the program accepts if the state is final. It reads each letter once and remembers one number, however long the word.",
            "À la fin du mot, le programme accepte si l’état est final. Il lit chaque lettre une fois et ne retient qu’un nombre, si long que soit le mot."
        );
        self.scene(narration, None, true, context)
    }

    fn scene(&self, narration: Text, current: Option<StateId>, is_last: bool, context: &Context) -> Scene {
        let lines = &self.listing.lines;
        let is_lit = |index: usize| {
            if is_last { index == self.listing.verdict } else { current.is_some() && lines[index].1 == current }
        };
        let line =
            |index: usize| Line::new(Text::styled(format!("{} ", lines[index].0), Style::Code).lit_if(is_lit(index)));
        let code = || {
            let focus = (0..lines.len()).rfind(|&index| is_lit(index));
            Panel::new(Body::Lines(Rows::new(1, lines.len(), 0, focus, (0..lines.len()).map(line).collect())))
                .noting(context.offer(self.choices(context.lang)))
        };
        let picture = Picture::of(&self.figure, context)
            .around(current)
            .states(|state| Some(lit_if(Some(state) == current || (is_last && self.figure.is_final(state)))))
            .transitions(|edge| Some(lit_if(Some(edge.from) == current)));
        scene(narration, [picture.panel(), worksheet::panel(context, is_last, code)], [])
    }

    fn choices(&self, lang: Lang) -> Text {
        let option = |title: &str, argument: Argument, value, is_chosen: bool| match is_chosen {
            true => Text::styled(title, Style::Strong),
            false => Text::from(title).doing(Action::set(argument.key, value)),
        };
        let options = [
            option("Java", LANGUAGE, "java", self.language == Language::Java),
            option("Python", LANGUAGE, "python", self.language == Language::Python),
            option("Branches", STYLE, "branches", !self.is_table),
            option(lang.pick("Table and loop", "Table et boucle"), STYLE, "table", self.is_table),
        ];
        Text::join(options, " · ")
    }
}

#[derive(Serialize)]
#[serde(tag = "kind", rename = "program")]
struct SourceCode {
    language: &'static str,
    text: String,
}

impl Answer for SourceCode {
    fn text(&self, _lang: Lang) -> String {
        self.text.clone()
    }

    fn json(&self) -> String {
        to_json(self)
    }
}
