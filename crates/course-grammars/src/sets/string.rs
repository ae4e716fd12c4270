//! FIRST of a string that the user types, a symbol at a time.

use sagittal_core::grammar::{Member, Symbol};
use sagittal_formats::grammar::read_symbols;
use sagittal_lesson_kit::wording::{self, cited, sentences};
use sagittal_lesson_kit::{
    About, Answer, Argument, Context, Form, FormKind, Job, Lesson, LessonResult, Operation, Outcome, Refusal,
    Requirement, chapter, to_json, worksheet,
};
use sagittal_scene::{Chapter, Lang, Line, Panel, Phrase, Scene, Text, say};
use serde::Serialize;

use super::{Set, Sets, applied, first_name};
use crate::writing::{ON_A_LINE, panels};

/// This is the operation `first-of`.
pub const FIRST_OF: Operation = Operation {
    name: "first-of",
    title: Phrase("FIRST of a string", "Premiers d’une chaîne"),
    about: About {
        definition: Phrase(
            "FIRST(α) holds the letters that can begin what α derives, and ε if α derives ε.",
            "Premiers(α) contient les lettres qui peuvent commencer ce que α dérive, et ε si α dérive ε.",
        ),
        rule: Phrase(
            "Read α from the left, gathering FIRST of each symbol, and stop at the first one that does not derive ε.",
            "On lit α depuis la gauche en réunissant les Premiers de chaque symbole, jusqu’au premier qui ne dérive pas ε.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[STRING],
    teach,
};

pub(crate) const STRING: Argument = Argument {
    key: "string",
    form: Some(Form {
        label: Phrase("String of symbols", "Chaîne de symboles"),
        hint: Phrase("ε", "ε"),
        kind: FormKind::Line,
        suggest: sample,
    }),
};

/// A few non-terminals, those that can vanish first.
fn sample(operand: &Outcome) -> String {
    let Outcome::Grammar(grammar) = operand else { return String::new() };
    let shortest = sagittal_core::grammar::Shortest::of(grammar);
    let symbols = || grammar.variables().map(Symbol::Variable);
    let last =
        symbols().find(|&it| !shortest.is_nullable(it)).or(grammar.alphabet().letters().map(Symbol::Terminal).next());
    let chosen = symbols().filter(|&it| shortest.is_nullable(it)).take(2).chain(last);
    chosen.map(|symbol| grammar.name(symbol)).collect::<Vec<_>>().join(" ")
}

struct StringLesson {
    sets: Sets,
    /// How many symbols count: up to the first that cannot vanish.
    counted: usize,
}

fn teach(job: &Job) -> LessonResult {
    let mut sets = Sets::of(job)?;
    let read =
        read_symbols(job.argument(&STRING), &sets.pen.grammar).map_err(|error| Refusal::Misread(STRING.key, error))?;
    sets.typed = read.into_iter().collect::<Result<_, _>>().map_err(|name| {
        Refusal::saying(move |lang| {
            say!(
                lang,
                "{name} is not a symbol of this grammar.",
                "{name} n’est pas un symbole de cette grammaire.",
                name = cited(&name, lang)
            )
        })
    })?;
    let counted = sets.typed.len().min(sets.table.first().erasable(&sets.typed) + 1);
    Ok(Box::new(StringLesson { sets, counted }))
}

impl Lesson for StringLesson {
    fn steps(&self) -> usize {
        self.counted + 1
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter(first_name(lang), 0)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (sets, lang, is_end) = (&self.sets, context.lang, step == self.counted);
        let mut members = sets.table.first().of_string(&self.sets.typed[..self.counted.min(step + 1)]);
        members.retain(|member| is_end || member.is_some());
        let string = sets.pen.marked(&self.sets.typed, if is_end { 0..0 } else { step..step + 1 }, ON_A_LINE);
        let value =
            wording::set(members.iter().map(|&member| sets.button(Set::Typed, member, context)), wording::ON_A_LINE);
        let line = match is_end {
            true => applied(first_name(lang), string) + Text::math(" = ") + value,
            false => value + Text::math(" ⊆ ") + applied(first_name(lang), string),
        };
        let figure = Panel::lines(vec![Line::new(line)]).noting(super::why::invitation(context)).printed_if(is_end);
        let known =
            worksheet::panel(context, false, || sets.summary(&|variable| Set::First(variable.index()), context));
        let narration = if is_end { self.tell_end(&members, lang) } else { self.tell(step, lang) };
        sets.answering_clicks(Scene::new(narration, vec![figure], panels([known])), context)
    }

    fn outcome(&self) -> Outcome {
        let (grammar, members) = (&self.sets.pen.grammar, self.sets.table.first().of_string(&self.sets.typed));
        FirstOfString {
            first: members
                .iter()
                .map(|it| it.map_or("", |letter| grammar.alphabet().name(letter)).to_owned())
                .collect(),
        }
        .into()
    }
}

impl StringLesson {
    fn tell(&self, step: usize, lang: Lang) -> Text {
        let (sets, symbol) = (&self.sets, self.sets.typed[step]);
        let (x, mut letters) = (sets.pen.symbol(symbol).lit(), sets.table.first().of_string(&[symbol]));
        let vanishes = letters.pop_if(|member| member.is_none()).is_some();
        let letters = sets.written(Set::Typed, &letters);
        let brings = match step {
            0 => say!(
                lang,
                "The string can begin as its first symbol, {x}, does: that brings {letters}.",
                "La chaîne peut commencer comme son premier symbole, {x} : cela apporte {letters}.",
                x,
                letters
            ),
            _ => say!(
                lang,
                "All before {x} can vanish, so the string can begin as it does: that brings {letters}.",
                "Tout ce qui précède {x} peut s’effacer : la chaîne peut commencer comme lui, ce qui apporte {letters}.",
                x,
                letters
            ),
        };
        let next = match vanishes {
            true => say!(lang, "It can vanish, so we look further.", "Il peut s’effacer : on regarde plus loin."),
            false => say!(
                lang,
                "It cannot vanish, so what comes after it does not count.",
                "Il ne peut pas s’effacer : ce qui le suit ne compte pas."
            ),
        };
        sentences([brings, next])
    }

    fn tell_end(&self, members: &[Member], lang: Lang) -> Text {
        let (name, set) =
            (applied(first_name(lang), self.sets.pen.string(&self.sets.typed)), self.sets.written(Set::Typed, members));
        match members.contains(&None) {
            true => say!(
                lang,
                "Nothing in the string has to stay, so ε is added: {name} = {set}.",
                "Toute la chaîne peut s’effacer : on ajoute ε, et {name} = {set}.",
                name,
                set
            ),
            false => say!(
                lang,
                "The string cannot vanish as a whole, so ε is left out: {name} = {set}.",
                "La chaîne ne peut pas s’effacer entièrement : ε est exclu, et {name} = {set}.",
                name,
                set
            ),
        }
    }
}

#[derive(Serialize)]
#[serde(tag = "kind", rename = "first")]
struct FirstOfString {
    /// The empty name stands for ε.
    first: Vec<String>,
}

impl Answer for FirstOfString {
    fn text(&self, _lang: Lang) -> String {
        self.first.iter().map(|name| format!("{}\n", if name.is_empty() { "ε" } else { name })).collect()
    }

    fn json(&self) -> String {
        to_json(self)
    }
}
