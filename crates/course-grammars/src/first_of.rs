//! FIRST of a string that the user types.
//!
//! There is a step for each symbol, up to the first that is not nullable, and a last one that settles whether ε is in.

use sagittal_core::grammar::{Grammar, Member, Shortest, Symbol};
use sagittal_formats::grammar::read_symbols;
use sagittal_lesson_kit::wording::{cited, sentences};
use sagittal_lesson_kit::{
    About, Answer, Argument, Context, Form, FormKind, Job, Lesson, LessonResult, Operation, Outcome, Refusal,
    Requirement, WORKING, board, chapter, scene, to_json, worksheet,
};
use sagittal_scene::{Chapter, Lang, Line, Panel, Phrase, Role, Scene, Text, formula, say};
use serde::Serialize;

use crate::marks::{Mark, Marks};
use crate::panels::{MAIN_LIST, lines_panel};
use crate::sets::cards::{self, Functions, SYMBOL, equal, included, less_epsilon};
use crate::sets::{SetId, Sets, first_name, function_call, invitation_to_click, remove_epsilon};
use crate::writer::SYMBOLS_ON_A_LINE;

/// This operation computes FIRST of any string of symbols, from FIRST of each non-terminal.
pub const FIRST_OF: Operation = Operation {
    name: "first-of",
    title: Phrase("FIRST of a string", "Premiers d’une chaîne"),
    about: About {
        definition: Phrase(
            "⟨FIRST(α)⟩ holds the terminals that can begin a string derived from ⟨α⟩. It also holds ⟨ε⟩ if ⟨α⟩ is nullable, that is, if ⟨α ⇒* ε⟩.",
            "⟨Premiers(α)⟩ contient les terminaux par lesquels peut commencer une chaîne dérivée de ⟨α⟩. Il contient aussi ⟨ε⟩ si ⟨α⟩ est annulable, c’est-à-dire si ⟨α ⇒* ε⟩.",
        ),
        rule: Phrase(
            "Read ⟨α⟩ from left to right, gathering the terminals of the FIRST set of each symbol, and stop after the first symbol that is not nullable. If they are all nullable, add ⟨ε⟩.",
            "On lit ⟨α⟩ de gauche à droite en réunissant les Premiers de chaque symbole, sans ⟨ε⟩, et l’on s’arrête après le premier symbole non annulable. S’ils sont tous annulables, on ajoute ⟨ε⟩.",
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

/// A suggested string begins with up to this many nullable non-terminals.
const NULLABLE_IN_A_SAMPLE: usize = 2;

struct FirstOfLesson {
    sets: Sets,
    /// This many symbols of the string count: those up to the first that is not nullable.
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
    let counted = sets.leading(&sets.typed_string).len();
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

/// Suggests a few nullable non-terminals, and then a symbol that is not, so that both cases are met.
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
        let lang = context.lang;
        let is_end = step == self.counted;
        let (narration, card) = if is_end {
            (self.tell_end(lang), epsilon_card(lang))
        } else {
            let card = cards::first_of_string(Functions::both(first_name(lang)), self.is_nullable(step), lang);
            (self.tell_symbol(step, lang), card)
        };
        let symbols_read = self.counted.min(step + 1);
        let line = |place| {
            if place < symbols_read { self.symbol_line(place, step, lang) } else { self.total_line(step, context) }
        };
        let working = lines_panel(context, MAIN_LIST, symbols_read + 1, Some(symbols_read), &line);
        let invitation = if is_end { invitation_to_click(context) } else { Text::default() };
        let working = working.titled(WORKING.of(lang).into()).noting(invitation).in_role(Role::Main);
        let known_sets =
            worksheet::panel(context, false, || sets.first_summary(context).titled(first_name(lang).into()));
        let mut scene = scene(narration, [], [Some(working.printed_if(is_end)), Some(card), known_sets]);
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
    fn is_nullable(&self, place: usize) -> bool {
        self.sets.ll1.first().erasable(&self.sets.typed_string[place..=place]) == 1
    }

    /// Returns the terminals that can begin a part of the string.
    fn terminals_of(&self, symbols: &[Symbol]) -> Vec<Member> {
        let mut members = self.sets.ll1.first().of_string(symbols);
        remove_epsilon(&mut members);
        members
    }

    /// Writes what the symbol at a place brings.
    fn symbol_line(&self, place: usize, step: usize, lang: Lang) -> Line {
        let sets = &self.sets;
        let symbol = sets.writer.symbol(sets.typed_string[place]);
        let mut name = function_call(first_name(lang), if place == step { symbol.as_variable(SYMBOL) } else { symbol });
        let mut margin = say!(lang, "not nullable", "non annulable");
        if self.is_nullable(place) {
            name = less_epsilon(name);
            margin = say!(lang, "nullable", "annulable");
        }
        let terminals = sets.braced(SetId::FirstOfTyped, &self.terminals_of(&sets.typed_string[place..=place]));
        Line::new(equal(name, terminals.lit_if(place == step))).with_margin(margin).past_if(place < step)
    }

    /// Writes that the terminals found so far are in FIRST of the string, or at the end what that set is.
    fn total_line(&self, step: usize, context: &Context) -> Line {
        let sets = &self.sets;
        let is_end = step == self.counted;
        let mut marks = Marks::default();
        if !is_end {
            marks = Marks::of(Mark::Underlined, step..step + 1)
                .and(Mark::Colour(SYMBOL), step..step + 1)
                .and(Mark::Colour(cards::STRING), step + 1..sets.typed_string.len());
        }
        let string = sets.writer.marked(&sets.typed_string, &marks, step, SYMBOLS_ON_A_LINE);
        let name = function_call(first_name(context.lang), string);
        let written = |members: Vec<Member>| sets.buttons_for_line(SetId::FirstOfTyped, &members, context);
        Line::new(if is_end {
            equal(name, written(sets.members(SetId::FirstOfTyped)).lit())
        } else {
            included(written(self.terminals_of(&sets.typed_string[..=step])), name)
        })
    }

    /// Says what the symbol at a place brings, and whether the next one counts.
    fn tell_symbol(&self, place: usize, lang: Lang) -> Text {
        let sets = &self.sets;
        let symbol = sets.writer.symbol(sets.typed_string[place]).as_variable(SYMBOL);
        let terminals = sets.braced(SetId::FirstOfTyped, &self.terminals_of(&sets.typed_string[place..=place]));
        let contribution = if place == 0 {
            say!(
                lang,
                "To find the terminals that can begin {string}, we read it from the left. Its first symbol, {symbol}, brings {terminals}.",
                "Pour savoir par quels terminaux {string} peut commencer, on lit cette chaîne depuis la gauche. Son premier symbole, {symbol}, apporte {terminals}.",
                string = sets.writer.string(&sets.typed_string),
                symbol,
                terminals
            )
        } else {
            say!(
                lang,
                "Everything before {symbol} can be erased, so the string can also begin as {symbol} does. This brings {terminals}.",
                "Tout ce qui précède {symbol} peut s’effacer : la chaîne peut donc aussi commencer comme {symbol}, qui apporte {terminals}.",
                symbol,
                terminals
            )
        };
        let is_last = place + 1 == sets.typed_string.len();
        let sequel = match (self.is_nullable(place), is_last) {
            (true, false) => say!(lang, "It is nullable, so we go on.", "Il est annulable : on continue."),
            (false, false) => {
                say!(lang, "It is not nullable, so we stop there.", "Il n’est pas annulable : on s’arrête là.")
            }
            (_, true) => say!(lang, "It is the last symbol.", "C’est le dernier symbole."),
        };
        sentences([contribution, sequel])
    }

    fn tell_end(&self, lang: Lang) -> Text {
        let sets = &self.sets;
        let reason = match self.counted.checked_sub(1) {
            None => say!(
                lang,
                "The string is empty, so it derives only the empty word, which has no first terminal.",
                "La chaîne est vide : il n’en dérive que le mot vide, qui ne commence par aucun terminal."
            ),
            Some(last) if self.is_nullable(last) => say!(
                lang,
                "Every symbol is nullable, so the whole string is too, and we add ⟨ε⟩.",
                "Tous les symboles sont annulables, donc la chaîne entière aussi : on ajoute ⟨ε⟩."
            ),
            Some(last) => say!(
                lang,
                "As {symbol} is not nullable, neither is the string, so we do not add ⟨ε⟩.",
                "Comme {symbol} n’est pas annulable, la chaîne ne l’est pas non plus : on n’ajoute pas ⟨ε⟩.",
                symbol = sets.writer.symbol(sets.typed_string[last])
            ),
        };
        let set = SetId::FirstOfTyped;
        let result = equal(sets.name(set, lang), sets.braced(set, &sets.members(set)));
        say!(lang, "{reason} We get {result}.", "{reason} On obtient {result}.", reason, result)
    }
}

fn epsilon_card(lang: Lang) -> Panel {
    let statement = formula!("ε ∈ {first}", first = function_call(first_name(lang), Text::math("α")));
    let condition = say!(
        lang,
        "if and only if every symbol of ⟨α⟩ is nullable",
        "si et seulement si tout symbole de ⟨α⟩ est annulable"
    );
    board::rule(say!(lang, "Nullable string", "Chaîne annulable"), [statement], condition)
}
