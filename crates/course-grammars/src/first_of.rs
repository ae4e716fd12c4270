//! FIRST of a string that the user types.
//!
//! There is a step for each symbol, up to the first that cannot vanish, and a last one that settles whether ε is in.

use sagittal_core::grammar::{Grammar, Member, Shortest, Symbol};
use sagittal_formats::grammar::read_symbols;
use sagittal_lesson_kit::wording::{cited, sentences};
use sagittal_lesson_kit::{
    About, Answer, Argument, Context, Form, FormKind, Job, Lesson, LessonResult, Operation, Outcome, Refusal,
    Requirement, chapter, scene, to_json, worksheet,
};
use sagittal_scene::{Chapter, Lang, Line, Panel, Phrase, Scene, Text, say};
use serde::Serialize;

use crate::sets::{SetId, Sets, first_name, function_call, invitation_to_click, remove_epsilon};
use crate::writer::SYMBOLS_ON_A_LINE;

/// This operation computes FIRST of any string of symbols, from FIRST of each non-terminal.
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

/// This argument holds the string, which may mix terminals and non-terminals.
const STRING: Argument = Argument {
    key: "string",
    form: Some(Form {
        label: Phrase("String of symbols", "Chaîne de symboles"),
        hint: Phrase("ε", "ε"),
        kind: FormKind::Line,
        suggest: suggest_string,
    }),
};

/// A suggested string begins with up to this many non-terminals that can vanish.
const NULLABLE_IN_A_SAMPLE: usize = 2;

struct FirstOfLesson {
    sets: Sets,
    /// This many symbols of the string count: those up to the first that cannot vanish.
    counted: usize,
}

/// The answer is the set, by the names of its members.
#[derive(Serialize)]
#[serde(tag = "kind", rename = "first")]
struct FirstOfAnswer {
    /// The empty name stands for ε.
    first: Vec<String>,
}

impl Answer for FirstOfAnswer {
    fn text(&self, _lang: Lang) -> String {
        self.first.iter().map(|name| format!("{}\n", if name.is_empty() { "ε" } else { name })).collect()
    }

    fn json(&self) -> String {
        to_json(self)
    }
}

fn teach(job: &Job) -> LessonResult {
    let mut sets = Sets::of(job.grammar())?;
    sets.typed_string = read_string(job.argument(&STRING), job.grammar())?;
    let erasable = sets.ll1.first().erasable(&sets.typed_string);
    let counted = sets.typed_string.len().min(erasable + 1);
    Ok(Box::new(FirstOfLesson { sets, counted }))
}

fn read_string(text: &str, grammar: &Grammar) -> Result<Vec<Symbol>, Refusal> {
    let symbols = read_symbols(text, grammar).map_err(|error| Refusal::Misread(STRING.key, error))?;
    let known: Result<Vec<Symbol>, String> = symbols.into_iter().collect();
    known.map_err(|name| Refusal::saying(move |lang| tell_unknown_symbol(&name, lang)))
}

fn tell_unknown_symbol(name: &str, lang: Lang) -> Text {
    say!(
        lang,
        "{name} is not a symbol of this grammar.",
        "{name} n’est pas un symbole de cette grammaire.",
        name = cited(name, lang)
    )
}

/// Suggests a few non-terminals that can vanish, and then a symbol that cannot, so that both cases are met.
fn suggest_string(operand: &Outcome) -> String {
    let Some(grammar) = operand.as_grammar() else { return String::new() };
    let shortest = Shortest::of(grammar);
    let mut variables = grammar.variables().map(Symbol::Variable);
    let nullable = variables.clone().filter(|&symbol| shortest.is_nullable(symbol)).take(NULLABLE_IN_A_SAMPLE);
    let first_letter = grammar.alphabet().letters().next().map(Symbol::Terminal);
    let lasting = variables.find(|&symbol| !shortest.is_nullable(symbol)).or(first_letter);
    let names: Vec<_> = nullable.chain(lasting).map(|symbol| grammar.name(symbol)).collect();
    names.join(" ")
}

impl Lesson for FirstOfLesson {
    fn steps(&self) -> usize {
        self.counted + 1
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter(first_name(lang), 0)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let sets = &self.sets;
        let is_end = step == self.counted;
        let mut members = sets.ll1.first().of_string(&sets.typed_string[..self.counted.min(step + 1)]);
        if !is_end {
            remove_epsilon(&mut members);
        }
        let narration =
            if is_end { self.tell_end(&members, context.lang) } else { self.tell_symbol(step, context.lang) };
        let formula = Line::new(self.formula(step, &members, context));
        let figure = Panel::lines(vec![formula]).noting(invitation_to_click(context)).printed_if(is_end);
        let known_sets = worksheet::panel(context, false, || sets.first_summary(context));
        let mut scene = scene(narration, [Some(figure)], [known_sets]);
        sets.explain_picked_member(&mut scene, context);
        scene
    }

    fn outcome(&self) -> Outcome {
        let alphabet = self.sets.grammar().alphabet();
        let name = |member: Member| member.map_or("", |letter| alphabet.name(letter)).to_owned();
        FirstOfAnswer { first: self.sets.members(SetId::FirstOfTyped).into_iter().map(name).collect() }.into()
    }
}

impl FirstOfLesson {
    /// Writes that the members found so far are in FIRST of the string, or at the end that they are all of it.
    fn formula(&self, step: usize, members: &[Member], context: &Context) -> Text {
        let sets = &self.sets;
        let is_end = step == self.counted;
        let lit = if is_end { 0..0 } else { step..step + 1 };
        let string = sets.writer.highlighted(&sets.typed_string, lit, SYMBOLS_ON_A_LINE);
        let name = function_call(first_name(context.lang), string);
        let members = sets.buttons_for_line(SetId::FirstOfTyped, members, context);
        if is_end { name + Text::math(" = ") + members } else { members + Text::math(" ⊆ ") + name }
    }

    /// Says what the symbol at a place brings, and whether the next one counts.
    fn tell_symbol(&self, place: usize, lang: Lang) -> Text {
        let sets = &self.sets;
        let symbol = sets.typed_string[place];
        let mut members = sets.ll1.first().of_string(&[symbol]);
        let can_vanish = remove_epsilon(&mut members);

        let symbol = sets.writer.symbol(symbol).lit();
        let letters = sets.braced(SetId::FirstOfTyped, &members);
        let contribution = if place == 0 {
            say!(
                lang,
                "The string can begin as its first symbol, {symbol}, does: that brings {letters}.",
                "La chaîne peut commencer comme son premier symbole, {symbol} : cela apporte {letters}.",
                symbol,
                letters
            )
        } else {
            say!(
                lang,
                "All before {symbol} can vanish, so the string can begin as it does: that brings {letters}.",
                "Tout ce qui précède {symbol} peut s’effacer : la chaîne peut commencer comme lui, ce qui apporte {letters}.",
                symbol,
                letters
            )
        };
        let sequel = if can_vanish {
            say!(lang, "It can vanish, so we look further.", "Il peut s’effacer : on regarde plus loin.")
        } else {
            say!(
                lang,
                "It cannot vanish, so what comes after it does not count.",
                "Il ne peut pas s’effacer : ce qui le suit ne compte pas."
            )
        };
        sentences([contribution, sequel])
    }

    fn tell_end(&self, members: &[Member], lang: Lang) -> Text {
        let name = self.sets.name(SetId::FirstOfTyped, lang);
        let set = self.sets.braced(SetId::FirstOfTyped, members);
        if members.contains(&None) {
            say!(
                lang,
                "Nothing in the string has to stay, so ε is added: {name} = {set}.",
                "Toute la chaîne peut s’effacer : on ajoute ε, et {name} = {set}.",
                name,
                set
            )
        } else {
            say!(
                lang,
                "The string cannot vanish as a whole, so ε is left out: {name} = {set}.",
                "La chaîne ne peut pas s’effacer entièrement : ε est exclu, et {name} = {set}.",
                name,
                set
            )
        }
    }
}
