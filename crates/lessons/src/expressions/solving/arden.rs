//! Arden's lemma: the system is written, then solved a line at a time.

use sagittal_core::StateId;
use sagittal_core::regex::{Algebra, Form, Monomial, Move, System};
use sagittal_formats::expression::Binding;
use sagittal_scene::{Body, Chapter, Emphasis, Lang, Line, Panel, Scene, Text, say};

use super::Solved;
use crate::automata::script::scene;
use crate::classroom::question::Question;
use crate::expressions::simplify::law_name;
use crate::lesson::{Context, Job, Lesson, Outcome, Taught, chapter, chapters_among};
use crate::picture::{Picture, lit_if};
use crate::wording::{self, ON_A_LINE, clipped, sentences};
use crate::worksheet;

/// Up to so many equations are written one by one.
const ONE_BY_ONE: usize = 8;

pub(super) struct ArdenLesson {
    pub(super) solved: Solved,
    moments: Vec<Moment>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Moment {
    /// One equation is written, or all of them.
    Write(Option<usize>),
    Useless,
    /// The unknown of this turn is chosen.
    Turn(usize),
    Line(usize),
    End,
}

pub(crate) fn teach(job: &Job) -> Taught {
    let figure = job.figure()?;
    let (system, states) = match figure.system() {
        Some(typed) => {
            (typed.clone(), (0..typed.equations().len()).map(|unknown| Some(StateId::new(unknown))).collect())
        }
        None => System::of(figure, false),
    };
    let solved = Solved::new(job, system, states)?;
    let (count, solution) = (solved.states.len(), &solved.solution);
    let mut moments: Vec<_> = match figure.system().is_none() && count <= ONE_BY_ONE {
        true => (0..count).map(|unknown| Moment::Write(Some(unknown))).collect(),
        false => vec![Moment::Write(None)],
    };
    moments.extend((!solution.useless.is_empty()).then_some(Moment::Useless));
    let mut turns = solution.turns.iter().enumerate().peekable();
    for line in 0..=solution.lines.len() {
        moments.extend(
            std::iter::from_fn(|| turns.next_if(|(_, turn)| turn.1 == line)).map(|(turn, _)| Moment::Turn(turn)),
        );
        moments.push(if line < solution.lines.len() { Moment::Line(line) } else { Moment::End });
    }
    Ok(Box::new(ArdenLesson { solved, moments }))
}

impl Lesson for ArdenLesson {
    fn steps(&self) -> usize {
        self.moments.len()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let turns = &self.solved.solution.turns;
        let of_turn = |turn: usize| {
            chapter(
                self.name(turns[turn].0).to_string(),
                self.moments.iter().position(|&moment| moment == Moment::Turn(turn)).unwrap_or(0),
            )
        };
        let end = chapter(lang.pick("Result", "Résultat"), self.steps() - 1);
        [chapter(lang.pick("System", "Système"), 0)]
            .into_iter()
            .chain(chapters_among(turns.len(), of_turn))
            .chain([end])
            .collect()
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (moment, solution, lang) = (self.moments[step], &self.solved.solution, context.lang);
        let (narration, current, lines) = match moment {
            Moment::Write(unknown) => (self.tell_writing(unknown, context), unknown, 0),
            Moment::Useless => (self.tell_useless(lang), None, 0),
            Moment::Turn(turn) => (self.tell_turn(turn, lang), Some(solution.turns[turn].0), solution.turns[turn].1),
            Moment::Line(line) => (self.tell_line(line, context), Some(solution.lines[line].unknown), line + 1),
            Moment::End => (self.tell_end(context), Some(0), solution.lines.len()),
        };
        let is_written = matches!(moment, Moment::Write(_)) && !matches!(self.moments[step + 1], Moment::Write(_));
        let system = worksheet::panel(context, is_written, || self.system(moment, current, lines, context));
        let working = match moment {
            Moment::Line(line) => Some(self.working(line, context).printed_if(true)),
            _ => None,
        };
        let choices = if let Moment::Turn(turn) = moment {
            self.solved.other_choices(turn, step, |unknown| self.name(unknown), context)
        } else {
            Text::default()
        };
        scene(narration, [self.picture(moment, current, context)], [system.map(|panel| panel.noting(choices)), working])
    }

    fn has_questions(&self) -> bool {
        true
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        match self.moments[step] {
            Moment::Turn(turn) => self.ask_turn(turn, context),
            Moment::Line(line) => self.ask_line(line, context),
            _ => None,
        }
    }

    fn outcome(&self) -> Outcome {
        self.solved.outcome()
    }
}

impl ArdenLesson {
    pub(super) fn name(&self, unknown: usize) -> Text {
        let name = Text::math(clipped(&self.solved.system.equations()[unknown].0, 24));
        self.solved.states[unknown].map_or(name.clone(), |state| name.about(self.solved.figure.thing(state)))
    }

    /// A right side, with the terms in `lit` lit.
    pub(super) fn written(&self, sum: &[Monomial], lit: Option<usize>, most: usize, context: &Context) -> Text {
        let term = |&(coefficient, unknown): &Monomial| {
            let written = self.solved.written(coefficient, most, context);
            match unknown {
                None => written.text,
                Some(unknown) if coefficient == Algebra::EPSILON => self.name(unknown).lit_if(lit == Some(unknown)),
                Some(unknown) => (written.within(Binding::Product) + Text::math("·") + self.name(unknown))
                    .lit_if(lit == Some(unknown)),
            }
        };
        let terms =
            sum.iter().take(ON_A_LINE / 2).map(term).chain((sum.len() > ON_A_LINE / 2).then(|| Text::math("…")));
        if sum.is_empty() {
            Text::math(context.notation.empty)
        } else {
            Text::join(terms, Text::math(format!(" {} ", context.notation.union)))
        }
    }

    /// The turn that a line belongs to, unless it comes before the first.
    pub(super) fn turn_of(&self, line: usize) -> Option<usize> {
        self.solved.solution.turns.partition_point(|turn| turn.1 <= line).checked_sub(1)
    }

    fn tell_writing(&self, unknown: Option<usize>, context: &Context) -> Text {
        let (lang, figure, epsilon) = (context.lang, &self.solved.figure, context.notation.epsilon);
        let Some(unknown) = unknown else {
            return match figure.system() {
                Some(_) => say!(
                    lang,
                    "Each unknown is a language, and we want {first}. We will remove the others one by one, by Arden’s lemma and substitution.",
                    "Chaque inconnue est un langage, et l’on cherche {first}. On va éliminer les autres une à une, par le lemme d’Arden et par substitution.",
                    first = self.name(0).lit()
                ),
                None => say!(
                    lang,
                    "Each state has an unknown, the words accepted from it: a term for each transition, and {epsilon} if it is final. We want {first}.",
                    "Chaque état a son inconnue, les mots acceptés depuis lui : un terme par transition, et {epsilon} s’il est final. On cherche {first}.",
                    epsilon,
                    first = self.name(0).lit()
                ),
            };
        };
        let name = self.name(unknown).lit();
        let Some(state) = self.solved.states[unknown] else {
            return say!(
                lang,
                "There is not just one initial state, so the language {name} is the sum of what is accepted from each.",
                "Il n’y a pas un unique état initial : le langage {name} est la somme de ce qu’on accepte depuis chacun.",
                name
            );
        };
        let meaning = say!(
            lang,
            "{name} is the set of words accepted from {state}: each transition gives its letter, then the unknown of its target.",
            "{name} est l’ensemble des mots acceptés depuis {state} : chaque transition donne sa lettre, suivie de l’inconnue de sa cible.",
            name,
            state = figure.state(state)
        );
        let finality = figure.is_final(state).then(|| {
            say!(lang, "The state is final, so we add {epsilon}.", "L’état est final : on ajoute {epsilon}.", epsilon)
        });
        sentences([meaning].into_iter().chain(finality))
    }

    fn tell_useless(&self, lang: Lang) -> Text {
        say!(
            lang,
            "We can do without {names}: what {first} never uses does not matter, and what reaches no final state has the least solution ∅.",
            "On peut se passer de {names} : ce dont {first} ne dépend pas est sans effet, et ce qui n’atteint aucun état final a pour plus petite solution ∅.",
            names = wording::list(self.solved.solution.useless.iter().map(|&unknown| self.name(unknown).lit()), lang),
            first = self.name(0)
        )
    }

    fn tell_turn(&self, turn: usize, lang: Lang) -> Text {
        let (unknown, lines) = self.solved.solution.turns[turn];
        let (name, loops) =
            (self.name(unknown).lit(), self.solved.sum(unknown, lines).iter().any(|term| term.1 == Some(unknown)));
        match (unknown, loops) {
            (0, true) => say!(
                lang,
                "Only {name} is left. It occurs on its own right side, which calls for Arden’s lemma.",
                "Il ne reste que {name}. Elle figure dans son propre membre droit : c’est un cas pour le lemme d’Arden.",
                name
            ),
            (0, false) => say!(
                lang,
                "Only {name} is left, and its right side has no unknown: it is solved.",
                "Il ne reste que {name}, et son membre droit n’a plus d’inconnue : elle est résolue.",
                name
            ),
            (_, true) => say!(
                lang,
                "We remove {name} next. It occurs on its own right side, so Arden’s lemma must come before any substitution.",
                "On élimine maintenant {name}. Elle figure dans son propre membre droit : il faut le lemme d’Arden avant de substituer.",
                name
            ),
            (_, false) => say!(
                lang,
                "We remove {name} next. It does not occur on its own right side, so it can be substituted as it is.",
                "On élimine maintenant {name}. Elle ne figure pas dans son propre membre droit : on peut la substituer telle quelle.",
                name
            ),
        }
    }

    fn tell_line(&self, index: usize, context: &Context) -> Text {
        let (lang, line) = (context.lang, &self.solved.solution.lines[index]);
        let name = self.name(line.unknown);
        match &line.action {
            &Move::Arden(looping) => self.tell_arden(looping, name, context),
            Move::Substitute => {
                let solved = self.name(self.solved.solution.turns[self.turn_of(index).unwrap_or(0)].0).lit();
                say!(
                    lang,
                    "In the equation of {name}, we replace {solved} by its right side, and multiply out.",
                    "Dans l’équation de {name}, on remplace {solved} par son membre droit, et l’on développe.",
                    name,
                    solved
                )
            }
            Move::Factor => say!(
                lang,
                "The equation of {name} has several terms in one unknown. We factor that unknown out.",
                "L’équation de {name} a plusieurs termes en une même inconnue. On met cette inconnue en facteur.",
                name
            ),
            Move::Simplify(laws) => {
                let laws = wording::list(
                    laws.iter()
                        .map(|&law| say!(lang, "“{law}”", "« {law} »", law = law_name(law, context.notation, lang))),
                    lang,
                );
                say!(
                    lang,
                    "We shorten the equation of {name} before it is copied any further, by {laws}.",
                    "On raccourcit l’équation de {name} avant de la recopier, par {laws}.",
                    name,
                    laws
                )
            }
            _ => say!(
                lang,
                "In the equation of {name}, the terms that hold no word are dropped.",
                "Dans l’équation de {name}, on supprime les termes qui ne contiennent aucun mot.",
                name
            ),
        }
    }

    fn tell_arden(&self, looping: Form, name: Text, context: &Context) -> Text {
        let (lang, union) = (context.lang, context.notation.union);
        let a = self.solved.written(looping, 14, context).text.lit();
        let lemma = say!(
            lang,
            "The equation has the form {name} = A·{name} {union} B, with A = {a}. By Arden’s lemma, {name} = A*B.",
            "L’équation est de la forme {name} = A·{name} {union} B, avec A = {a}. Par le lemme d’Arden, {name} = A*B.",
            name,
            a,
            union
        );
        let uniqueness = match self.solved.solution.algebra.is_nullable(looping) {
            true => say!(
                lang,
                "A holds the empty word, so this is the least solution, but not the only one.",
                "A contient le mot vide : c’est la plus petite solution, mais pas la seule."
            ),
            false => say!(
                lang,
                "A lacks the empty word, so it is the only solution.",
                "A ne contient pas le mot vide : c’est la seule solution."
            ),
        };
        sentences([lemma, uniqueness])
    }

    fn tell_end(&self, context: &Context) -> Text {
        let result = self.solved.written(self.solved.solution.result, ON_A_LINE, context).text.lit();
        say!(
            context.lang,
            "The system is solved for {name}: the language is {result}.",
            "Le système est résolu en {name} : le langage est {result}.",
            name = self.name(0),
            result
        )
    }

    fn system(&self, moment: Moment, current: Option<usize>, lines: usize, context: &Context) -> Panel {
        let (solution, lang) = (&self.solved.solution, context.lang);
        let turns_done = match moment {
            Moment::Turn(turn) => turn,
            Moment::Line(line) => self.turn_of(line).unwrap_or(0),
            Moment::End => solution.turns.len() - 1,
            _ => 0,
        };
        let in_hand = solution.turns.get(turns_done).map(|turn| turn.0).filter(|_| matches!(moment, Moment::Turn(_)));
        let line = |unknown: usize| {
            let status = match () {
                _ if !matches!(moment, Moment::Write(_)) && solution.useless.contains(&unknown) => {
                    lang.pick("useless", "inutile")
                }
                _ if solution.turns[..turns_done].iter().any(|turn| turn.0 == unknown) => {
                    lang.pick("removed", "éliminée")
                }
                _ => "",
            };
            let sum = self.written(
                self.solved.sum(unknown, lines),
                in_hand.filter(|_| status.is_empty()),
                ON_A_LINE,
                context,
            );
            let equation = self.name(unknown).lit_if(current == Some(unknown)) + Text::math(" = ") + sum;
            Line::new(if status.is_empty() { equation } else { equation.restyled(sagittal_scene::Style::Soft) })
                .with_margin(status.into())
        };
        let total = if let Moment::Write(Some(unknown)) = moment { unknown + 1 } else { self.solved.states.len() };
        Panel::new(Body::Lines(worksheet::rows(context, 1, total, current, line)))
    }

    /// The equation before and after a line.
    fn working(&self, index: usize, context: &Context) -> Panel {
        let (line, lang) = (&self.solved.solution.lines[index], context.lang);
        let solved = self.turn_of(index).map(|turn| self.solved.solution.turns[turn].0);
        let (reason, lit) = match line.action {
            Move::Arden(_) => ("Arden", solved),
            Move::Substitute => ("substitution", solved),
            Move::Factor => (lang.pick("factoring", "factorisation"), None),
            _ => ("simplification", None),
        };
        let before = self.name(line.unknown)
            + Text::math(" = ")
            + self.written(self.solved.sum(line.unknown, index), lit, ON_A_LINE, context);
        let after = Text::math("= ") + self.written(&line.sum, None, ON_A_LINE, context);
        Panel::lines(vec![Line::new(before), Line::new(after).with_margin(reason.into())])
    }

    fn picture(&self, moment: Moment, current: Option<usize>, context: &Context) -> Option<Panel> {
        let (states, figure) = (&self.solved.states, &self.solved.figure);
        let current = current.and_then(|unknown| states[unknown]);
        let is_useless = |state| {
            !matches!(moment, Moment::Write(_))
                && self.solved.solution.useless.iter().any(|&unknown| states[unknown] == Some(state))
        };
        let unknown_of =
            |state| states.iter().position(|&own| own == Some(state)).filter(|_| figure.system().is_none());
        Picture::of(figure, context)
            .around(current)
            .states(|state| Some(if is_useless(state) { Emphasis::Faint } else { lit_if(Some(state) == current) }))
            .transitions(|edge| match is_useless(edge.from) || is_useless(edge.to) {
                true => Some(Emphasis::Faint),
                false => Some(lit_if(matches!(moment, Moment::Write(_)) && Some(edge.from) == current)),
            })
            .classes(|state| {
                unknown_of(state).map(|unknown| sagittal_scene::Class { index: 7, tag: self.name(unknown).to_string() })
            })
            .panel()
    }
}
