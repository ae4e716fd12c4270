//! A step as a question. A lesson says what is asked and how to judge it; the ladder of help is the same for all.

use sagittal_core::StateId;
use sagittal_core::automaton::{Automaton, parting_word};
use sagittal_core::regex::derivatives;
use sagittal_formats::expression::Notation;
use sagittal_formats::{Value, reading};
use sagittal_scene::{Action, Attempt, Body, Class, Emphasis, Lang, Phrase, Scene, Settings, Text, say};

use crate::answer::Word;
use crate::figure::Figure;
use crate::input::mistake;
use crate::lesson::Context;
use crate::picture::lit_if;
use crate::refusal;
use crate::wording::{IN_A_SENTENCE, cited, sentences};

/// What is wrong, or else what to do besides going on.
pub(crate) type Verdict = Result<Option<Action>, Objection>;

pub(crate) enum Objection {
    Wrong(Text),
    /// The answer could not be read or judged, which costs no try.
    Slip(Text),
}

impl From<Text> for Objection {
    fn from(cause: Text) -> Objection {
        Objection::Slip(cause)
    }
}

pub(crate) struct Question<'a> {
    pub(crate) prompt: Text,
    pub(crate) placeholder: Phrase,
    pub(crate) hint: Text,
    pub(crate) solution: Text,
    pub(crate) judge: Box<dyn Fn(&str) -> Verdict + 'a>,
    /// The figure whose states can be clicked to answer, and those of them that the question is about.
    pub(crate) picking: Option<(&'a Figure, Vec<StateId>)>,
    /// The row of the scene's table that the question is about.
    pub(crate) row: Option<usize>,
}

/// A question whose answer is a set of states.
pub(crate) struct StatesWanted<'a> {
    pub(crate) figure: &'a Figure,
    /// In increasing order.
    pub(crate) wanted: Vec<StateId>,
    /// Filled in the drawing.
    pub(crate) marked: Vec<StateId>,
    /// Why a state belongs, or why it does not.
    pub(crate) why: Box<dyn Fn(StateId, bool) -> Text + 'a>,
}

impl<'a> StatesWanted<'a> {
    pub(crate) fn ask(self, prompt: Text, hint: Text, lang: Lang) -> Question<'a> {
        let StatesWanted { figure, wanted, marked, why } = self;
        let solution = figure.set(&wanted, 3 * IN_A_SENTENCE);
        let judge = move |answer: &str| {
            let given = members(answer, |name| find_state(figure, name), lang)?;
            judge_set(&given, &wanted, |state| figure.state(state), &why, lang)
        };
        let placeholder = Phrase("Click or type states", "Cliquez ou tapez");
        Question {
            prompt,
            placeholder,
            hint,
            solution,
            judge: Box::new(judge),
            picking: Some((figure, marked)),
            row: None,
        }
    }
}

/// Names the first member that is missing, or else the first that is too many, with the reason.
pub(crate) fn judge_set<T: Copy + PartialEq>(
    given: &[T],
    wanted: &[T],
    name: impl Fn(T) -> Text,
    why: impl Fn(T, bool) -> Text,
    lang: Lang,
) -> Verdict {
    let missing = wanted.iter().find(|member| !given.contains(member));
    let extra = given.iter().find(|member| !wanted.contains(member));
    Err(Objection::Wrong(match (missing, extra) {
        (Some(&it), _) => {
            say!(lang, "{it} is missing: {why}.", "Il manque {it} : {why}.", why = why(it, true), it = name(it))
        }
        (_, Some(&it)) => {
            say!(lang, "{it} does not belong: {why}.", "{it} est de trop : {why}.", why = why(it, false), it = name(it))
        }
        _ => return Ok(None),
    }))
}

/// The members of a typed set, with or without braces. A name may itself hold a comma, as `{p,q}` does.
pub(crate) fn members<T>(answer: &str, find: impl Fn(&str) -> Option<T>, lang: Lang) -> Result<Vec<T>, Text> {
    let answer = answer.trim();
    let is_whole = |name: &str| find(name).is_some();
    let bare = answer
        .strip_prefix('{')
        .and_then(|rest| rest.strip_suffix('}'))
        .filter(|_| !answer.split(", ").all(is_whole))
        .unwrap_or(answer);
    let pieces =
        bare.split_whitespace().map(|piece| if is_whole(piece) { piece } else { piece.trim_end_matches([',', ';']) });
    let names = pieces.flat_map(|piece| if is_whole(piece) { vec![piece] } else { piece.split([',', ';']).collect() });
    let unknown =
        |name| say!(lang, "Nothing here is named {name}.", "Le nom {name} n’existe pas ici.", name = cited(name, lang));
    names
        .filter(|name| is_whole(name) || !["", "∅"].contains(name))
        .map(|name| find(name).ok_or_else(|| unknown(name)))
        .collect()
}

/// Nobody types subscripts, so `S1` is `S₁`.
pub(crate) fn typable(name: &str) -> String {
    let lowered = |c: char| {
        ('₀'..='₉')
            .position(|digit| digit == c)
            .map_or(if c == '′' { '\'' } else { c }, |value| char::from(b'0' + value as u8))
    };
    name.chars().map(lowered).collect()
}

pub(crate) fn find_state(automaton: &Automaton, name: &str) -> Option<StateId> {
    let exact = automaton.states().find(|&state| automaton.name(state) == name);
    let mut alike = automaton.states().filter(|&state| typable(automaton.name(state)).eq_ignore_ascii_case(name));
    let typed = || automaton.states().find(|&state| typable(automaton.name(state)) == name);
    exact.or_else(typed).or_else(|| alike.next().filter(|_| alike.next().is_none()))
}

/// The automaton of an expression typed as an answer, in the notation of the worksheet.
pub(crate) fn read_expression(text: &str, notation: Notation, lang: Lang) -> Result<Automaton, Text> {
    if text.trim().is_empty() {
        return Err(say!(lang, "Type an expression.", "Tapez une expression."));
    }
    let digits = if notation.epsilon == "1" { reading::CONSTANTS } else { reading::LETTERS };
    let settings = [(reading::KIND, reading::EXPRESSION), (reading::DIGITS, digits)]
        .map(|(key, value)| (key.to_owned(), value.to_owned()));
    let input =
        sagittal_formats::read(text, &Settings::from(settings)).map_err(|error| mistake::cause(&error, text, lang))?;
    let Value::Expression(expression) = input.value else { return Err(Text::default()) };
    derivatives(&expression, &|_| ())
        .map(|built| Automaton::clone(built.dfa()))
        .map_err(|limit| refusal::limit(limit, lang))
}

/// A letter that is not `known` is a slip of the hand, and not a wrong language.
pub(crate) fn check_letters(given: &Automaton, known: impl Fn(&str) -> bool, lang: Lang) -> Result<(), Text> {
    match given.alphabet().names().iter().find(|name| !known(name)) {
        Some(name) => Err(say!(
            lang,
            "{name} is not a letter of this alphabet.",
            "{name} n’est pas une lettre de cet alphabet.",
            name = cited(name, lang)
        )),
        None => Ok(()),
    }
}

/// A shortest word on which an answer is wrong, and whether the answer accepts it.
pub(crate) fn wrong_word(given: &Automaton, wanted: &Automaton, lang: Lang) -> Result<Option<(Word, bool)>, Text> {
    let judged = |word: Word| sagittal_core::automaton::run(given, &word).map(|run| (word.clone(), run.accepts()));
    parting_word(given, wanted)
        .and_then(|word| word.map(judged).transpose())
        .map_err(|limit| refusal::limit(limit, lang))
}

impl Question<'_> {
    /// The question as the page shows it after an attempt. It also makes the scene's states clickable.
    pub(crate) fn pose(self, attempt: &Attempt, scene: &mut Scene, context: &Context) -> sagittal_scene::Question {
        let (lang, mut posed) = (context.lang, sagittal_scene::Question::default());
        let verdict = attempt.is_submitted.then(|| (self.judge)(&attempt.answer));
        posed.is_slip = matches!(verdict, Some(Err(Objection::Slip(_))));
        let help = match attempt.tries.saturating_sub(posed.is_slip.into()) {
            Attempt::SOLUTION.. => say!(
                lang,
                "The answer is {solution}.",
                "La réponse est {solution}.",
                solution = self.solution.clone().lit()
            ),
            Attempt::HINT.. => say!(lang, "Hint: {hint}", "Indice : {hint}", hint = self.hint.clone()),
            _ => Text::default(),
        };
        match verdict {
            Some(Ok(action)) => posed.if_right = Some(Action::All(action.into_iter().collect())),
            Some(Err(Objection::Wrong(said) | Objection::Slip(said))) => posed.feedback = sentences([said, help]),
            None => posed.feedback = help,
        }
        if let Some((figure, marked)) = &self.picking {
            show_picks(
                scene,
                figure,
                marked,
                &members(&attempt.answer, |name| find_state(figure, name), lang).unwrap_or_default(),
            );
        }
        self.row.into_iter().for_each(|row| show_row(scene, row));
        (posed.prompt, posed.placeholder) = (self.prompt, self.placeholder.of(lang).to_owned());
        posed
    }
}

/// A long table holds only the rows near the step in view, and stays there.
fn show_row(scene: &mut Scene, row: usize) {
    for panel in scene.figures.iter_mut().chain(&mut scene.worksheet) {
        if let Body::Table(table) = &mut panel.body
            && table.rows.items.len() == table.rows.total
        {
            table.rows.focus = Some(row);
        }
    }
}

fn show_picks(scene: &mut Scene, figure: &Figure, marked: &[StateId], picked: &[StateId]) {
    for panel in &mut scene.figures {
        let Body::Diagram(diagram) = &mut panel.body else { continue };
        if diagram.states.first().is_some_and(|state| state.thing.family == figure.family()) {
            (diagram.pickable, panel.note) = (true, Text::default());
            diagram.edges.iter_mut().for_each(|edge| edge.emphasis = Emphasis::Plain);
            for state in &mut diagram.states {
                let id = StateId::new(state.thing.index as usize);
                state.emphasis = lit_if(picked.contains(&id));
                if state.class.as_ref().is_none_or(|class| class.tag.is_empty()) {
                    state.class = marked.contains(&id).then(|| Class { index: 0, tag: String::new() });
                }
            }
            // A title may name what the step before had filled.
            if let Some(first) = panel.title.spans().first().filter(|_| panel.title.spans().len() > 1) {
                panel.title = first.text.trim_end_matches([' ', '·']).into();
            }
        }
    }
}
