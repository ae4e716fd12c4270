//! Union, concatenation and star, which join automata by ε-moves.

use sagittal_core::StateId;
use sagittal_core::automaton::{Automaton, Transition, concatenation, star, union};
use sagittal_lesson_kit::wording::{IN_A_SENTENCE, sentences};
use sagittal_lesson_kit::{
    About, Context, Figure, IDEA, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, lit_if, scene,
    worksheet,
};
use sagittal_scene::{Class, Line, Panel, Phrase, Scene, Style, Text, say};

use super::finished;
use crate::second_input::Second;

/// This is the operation `union`.
pub const UNION: Operation = Operation {
    name: "union",
    title: Phrase("Union", "Union"),
    about: About {
        definition: Phrase(
            "The union holds the words of either language.",
            "L’union contient les mots de l’un ou l’autre langage.",
        ),
        rule: Phrase(
            "A new initial state leads by ε to both automata.",
            "Un nouvel état initial mène par ε aux deux automates.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[crate::second_input::WITH],
    teach: teach_union,
};

/// This is the operation `concat`.
pub const CONCAT: Operation = Operation {
    name: "concat",
    title: Phrase("Concatenation", "Concaténation"),
    about: About {
        definition: Phrase(
            "The product holds each word of the first language followed by one of the second.",
            "Le produit contient chaque mot du premier langage suivi d’un mot du second.",
        ),
        rule: Phrase(
            "ε-moves go from the first’s final states to the second’s initial states.",
            "Des transitions spontanées vont des états finaux du premier aux états initiaux du second.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[crate::second_input::WITH],
    teach: teach_concatenation,
};

/// This is the operation `star`.
pub const STAR: Operation = Operation {
    name: "star",
    title: Phrase("Star", "Étoile"),
    about: About {
        definition: Phrase(
            "L* is the union of the powers of L, from L⁰ = {ε} up.",
            "L* est l’union des puissances de L, à partir de L⁰ = {ε}.",
        ),
        rule: Phrase(
            "A new state, initial and final, leads by ε to the old start, and each final state leads back to it.",
            "Un nouvel état, initial et final, mène par ε à l’ancien départ, et chaque état final y ramène.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[],
    teach: teach_star,
};

const JOINING: Phrase = Phrase("ε-moves", "Transitions spontanées");

/// The result holds the first operand's states, then the second's, then perhaps a new one.
struct Gluing {
    first: Figure,
    second: Option<Second>,
    result: Figure,
}

fn script(
    job: &Job,
    second: Option<Second>,
    glued: &Automaton,
) -> Result<Script<Gluing>, sagittal_lesson_kit::Refusal> {
    let result = job.result(glued);
    Ok(Script::new(Gluing { first: job.figure().clone(), second, result: result.clone() }, result))
}

fn teach_union(job: &Job) -> LessonResult {
    let second = Second::read(job, Requirement::Automaton)?;
    let glued = union(job.figure(), &second.figure)?;
    script(job, Some(second), &glued)?
        .chapter(IDEA, 1, |gluing, _, context| {
            gluing.apart(say!(context.lang, "A word of the union is accepted by {one} or by {other}.", "Un mot de l’union est accepté par {one} ou par {other}.", one = operand(0), other = operand(1)), context)
        })
        .chapter(JOINING, 1, |gluing, _, context| {
            let narration = say!(
                context.lang,
                "A new initial state {start} leads by ε to the old ones, {one} and {other}. Before it reads anything, the automaton guesses which one will accept.",
                "Un nouvel état initial {start} mène par ε aux anciens, {one} et {other}. Avant toute lecture, l’automate devine lequel des deux acceptera.",
                start = gluing.new_state(), one = gluing.initials(0), other = gluing.initials(1)
            );
            gluing.joined(narration, |_| true, context)
        })
        .chapter(RESULT, 1, |gluing, _, context| {
            let narration = say!(
                context.lang,
                "The final states of both stay final, so this automaton accepts the union of the two languages.",
                "Les états finaux des deux le restent : cet automate reconnaît l’union des deux langages."
            );
            finished(narration, &gluing.result, context)
        })
        .build()
}

fn teach_concatenation(job: &Job) -> LessonResult {
    let second = Second::read(job, Requirement::Automaton)?;
    let glued = concatenation(job.figure(), &second.figure)?;
    script(job, Some(second), &glued)?
        .chapter(IDEA, 1, |gluing, _, context| {
            gluing.apart(say!(context.lang, "A word of the product is a word of {one} followed by a word of {other}.", "Un mot du produit est un mot de {one} suivi d’un mot de {other}.", one = operand(0), other = operand(1)), context)
        })
        .chapter(JOINING, 1, |gluing, _, context| {
            let narration = say!(
                context.lang,
                "ε-moves go from the first one’s final states, {finals}, to the second one’s start, {initials}. The automaton guesses where the first word ends.",
                "Des transitions spontanées vont des états finaux du premier, {finals}, au départ du second, {initials}. L’automate devine où finit le premier mot.",
                finals = gluing.first_finals(), initials = gluing.initials(1)
            );
            gluing.joined(narration, |_| true, context)
        })
        .chapter(RESULT, 1, |gluing, _, context| {
            let narration = say!(
                context.lang,
                "Only the first one’s start stays initial, and only the second one’s final states stay final: an accepting path goes through both.",
                "Seul le départ du premier reste initial, et seuls les états finaux du second restent finaux : un chemin acceptant traverse les deux."
            );
            finished(narration, &gluing.result, context)
        })
        .build()
}

fn teach_star(job: &Job) -> LessonResult {
    script(job, None, &star(job.figure())?)?
        .chapter(IDEA, 1, |gluing, _, context| {
            gluing.apart(say!(context.lang, "A word of the star is any number of words of {one} in a row, perhaps none.", "Un mot de l’étoile est une suite de mots de {one}, éventuellement vide.", one = operand(0)), context)
        })
        .chapter(Phrase("New state", "Nouvel état"), 1, |gluing, _, context| {
            let narration = say!(
                context.lang,
                "A new state {hub}, initial and final, accepts the empty word, and leads by ε to {initials}. Making the old start final instead could accept too much.",
                "Un nouvel état {hub}, initial et final, accepte le mot vide et mène par ε à {initials}. Rendre final l’ancien départ risquerait d’accepter trop de mots.",
                hub = gluing.new_state(), initials = gluing.initials(0)
            );
            gluing.joined(narration, |edge| gluing.side(edge.from) == 2, context)
        })
        .chapter(Phrase("Back again", "Retour"), 1, |gluing, _, context| {
            let narration = say!(
                context.lang,
                "From the old final states, {finals}, ε-moves go back to {hub}. After each word we may stop there, or read another.",
                "Des anciens états finaux, {finals}, des transitions spontanées ramènent à {hub}. Après chaque mot, on peut s’y arrêter ou en lire un autre.",
                hub = gluing.new_state(), finals = gluing.first_finals()
            );
            gluing.joined(narration, |_| true, context)
        })
        .chapter(RESULT, 1, |gluing, _, context| {
            let narration = say!(
                context.lang,
                "Each round trip from {hub} reads one word of the first language, so this automaton accepts its star.",
                "Chaque aller-retour depuis {hub} lit un mot du langage de départ : cet automate reconnaît son étoile.",
                hub = gluing.new_state()
            );
            finished(narration, &gluing.result, context)
        })
        .build()
}

/// An operand's name, in the colour of its states.
pub(crate) fn operand(side: usize) -> Text {
    Text::styled(["A₁", "A₂"][side], Style::Class(side as u32))
}

impl Gluing {
    /// 0 or 1 for an operand's state, 2 for the new one.
    fn side(&self, state: StateId) -> usize {
        let second = self.second.as_ref().map_or(0, |second| second.figure.state_count());
        usize::from(state.index() >= self.first.state_count())
            + usize::from(state.index() >= self.first.state_count() + second)
    }

    /// The operand that a state comes from, and the state there.
    fn origin(&self, state: StateId) -> Option<(&Figure, StateId)> {
        match self.side(state) {
            0 => Some((&self.first, state)),
            1 => Some((&self.second.as_ref()?.figure, StateId::new(state.index() - self.first.state_count()))),
            _ => None,
        }
    }

    fn were(&self, side: usize, had_role: fn(&Automaton, StateId) -> bool) -> Text {
        let had = |&state: &StateId| {
            self.side(state) == side && self.origin(state).is_some_and(|(figure, own)| had_role(figure, own))
        };
        self.result.set(&self.result.states().filter(had).collect::<Vec<_>>(), IN_A_SENTENCE)
    }

    fn initials(&self, side: usize) -> Text {
        self.were(side, Automaton::is_initial)
    }

    fn first_finals(&self) -> Text {
        self.were(0, Automaton::is_final)
    }

    fn new_state(&self) -> Text {
        self.result.state(StateId::new(self.result.state_count() - 1)).lit()
    }

    fn picture<'a>(&'a self, context: &'a Context) -> Picture<'a> {
        Picture::of(&self.result, context).classes(|state| {
            Some(Class { index: self.side(state) as u32, tag: String::new() }).filter(|class| class.index < 2)
        })
    }

    /// The operands as they were, each with its own initial and final states.
    fn apart(&self, idea: Text, context: &Context) -> Scene {
        let picture = self
            .picture(context)
            .states(|state| (self.side(state) < 2).then(|| lit_if(false)))
            .transitions(|edge| (self.side(edge.from) == self.side(edge.to)).then(|| lit_if(false)))
            .panel_with(|diagram, _| {
                for state in &mut diagram.states {
                    let Some((figure, own)) = self.origin(StateId::new(state.key as usize)) else { continue };
                    state.accepting = figure.is_final(own);
                    state.entry = figure.is_initial(own).then(|| state.entry.unwrap_or(state.tag_offset.angle()));
                }
            });
        let origin = self.second.as_ref().map(|second| second.origin(operand(1), context.lang));
        scene(
            sentences([idea].into_iter().chain(origin)),
            [picture],
            [worksheet::panel(context, false, || self.summary(context))],
        )
    }

    fn joined(&self, narration: Text, is_added: impl Fn(Transition) -> bool, context: &Context) -> Scene {
        let is_glue = |edge: Transition| self.side(edge.from) != self.side(edge.to);
        let glue = self.result.transitions().iter().copied().filter(|&edge| is_glue(edge) && is_added(edge));
        let picture = self
            .picture(context)
            .around(glue.flat_map(|edge| [edge.from, edge.to]))
            .states(|state| Some(lit_if(self.side(state) == 2)))
            .transitions(|edge| (!is_glue(edge) || is_added(edge)).then(|| lit_if(is_glue(edge))));
        scene(narration, [picture.panel()], [worksheet::panel(context, false, || self.summary(context))])
    }

    fn summary(&self, context: &Context) -> Panel {
        let lang = context.lang;
        let lines = |side| {
            let line = |states, role: &'static str| Line::new(operand(side) + "  " + states).with_margin(role.into());
            [
                line(self.initials(side), lang.pick("initial", "initiaux")),
                line(self.were(side, Automaton::is_final), lang.pick("final", "finaux")),
            ]
        };
        Panel::lines((0..=usize::from(self.second.is_some())).flat_map(lines).collect())
    }
}
