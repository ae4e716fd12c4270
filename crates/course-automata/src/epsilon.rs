//! Removing ε-moves: the closure of each state, then its new transitions.

use sagittal_core::StateId;
use sagittal_core::automaton::remove_epsilon;
use sagittal_lesson_kit::question::{Question, StateSetQuestion};
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE, sentences};
use sagittal_lesson_kit::worksheet::{self, columns, letter_headings, targets_cell};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, lit_if, scene,
};
use sagittal_scene::{Cell, Emphasis, Panel, Phrase, Row, Scene, Text, say};

/// This is the operation `remove-epsilon`.
pub const REMOVE_EPSILON: Operation = Operation {
    name: "remove-epsilon",
    title: Phrase("Remove ε-moves", "Éliminer les ε-transitions"),
    about: About {
        definition: Phrase(
            "The ε-closure of p is all that p reaches by ε-moves, itself included.",
            "L’ε-fermeture de p est tout ce que p atteint par transitions spontanées, lui compris.",
        ),
        rule: Phrase(
            "δ′(p, a) is the union of δ(q, a) for q in that closure, and p is final when the closure holds a final state.",
            "δ′(p, a) est l’union des δ(q, a) pour q dans cette fermeture, et p est final si elle contient un état final.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[],
    teach,
};

const CLOSURES: Phrase = Phrase("ε-closures", "ε-fermetures");
const TRANSITIONS: Phrase = Phrase("Transitions", "Transitions");

struct Removal {
    source: Figure,
    result: Figure,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let result = Figure::like(job.figure_key, &remove_epsilon(&source)?, &source);
    let steps = if source.has_epsilon_moves() { source.state_count() } else { 0 };
    Script::new(Removal { source, result: result.clone() }, result)
        .chapter_with_questions(CLOSURES, steps, Removal::closure, Removal::ask_closure)
        .chapter_with_questions(TRANSITIONS, steps, Removal::row, Removal::ask_row)
        .chapter(RESULT, 1, Removal::end)
        .build()
}

impl Removal {
    fn closure(&self, index: usize, context: &Context) -> Scene {
        let (state, lang) = (StateId::new(index), context.lang);
        let closure = self.source.closure(&[state]);
        let others: Vec<_> = closure.iter().copied().filter(|&other| other != state).collect();
        let (p, set) = (self.source.state(state), self.source.set(&closure, IN_A_SENTENCE).lit());
        let narration = match others.is_empty() {
            true => say!(
                lang,
                "No ε-move leads from {p} to another state, so its ε-closure is just {set}.",
                "Aucune transition spontanée ne mène de {p} à un autre état : son ε-fermeture se réduit à {set}.",
                p,
                set
            ),
            false => say!(
                lang,
                "Without reading a letter, {p} reaches {others}. So its ε-closure, which always holds the state itself, is {set}.",
                "Sans lire de lettre, {p} atteint {others}. Son ε-fermeture, qui contient toujours l’état lui-même, est donc {set}.",
                p,
                set,
                others = self.source.list(&others, lang)
            ),
        };
        self.scene(narration, Some((state, &closure)), index + 1, 0, context)
    }

    fn row(&self, index: usize, context: &Context) -> Scene {
        let (state, lang) = (StateId::new(index), context.lang);
        let (closure, alphabet) = (self.source.closure(&[state]), self.source.alphabet());
        let (p, set) = (self.source.state(state).lit(), self.source.set(&closure, IN_A_SENTENCE));
        let arrow = |edge: &sagittal_core::automaton::Transition| {
            say!(
                lang,
                "{a} to {q}",
                "{a} vers {q}",
                a = wording::letter(alphabet, edge.letter.unwrap_or_default()),
                q = self.source.state(edge.to)
            )
        };
        let moves = match wording::list(self.result.leaving(state).iter().map(arrow), lang) {
            moves if moves.is_empty() => say!(
                lang,
                "No state of the closure {set} reads a letter, so {p} gets no transition.",
                "Aucun état de la fermeture {set} ne lit de lettre : {p} ne reçoit aucune transition.",
                p,
                set
            ),
            moves => say!(
                lang,
                "{p} takes over what its closure {set} can read: {moves}.",
                "{p} reprend ce que sa fermeture {set} sait lire : {moves}.",
                p,
                set,
                moves
            ),
        };
        let borrowed =
            closure.iter().find(|&&other| self.source.is_final(other)).filter(|_| !self.source.is_final(state));
        let finality = borrowed.map(|&q| {
            say!(
                lang,
                "It becomes final, since that closure holds {q}.",
                "Il devient final, car cette fermeture contient {q}.",
                q = self.source.state(q)
            )
        });
        self.scene(
            sentences([moves].into_iter().chain(finality)),
            Some((state, &closure)),
            usize::MAX,
            index + 1,
            context,
        )
    }

    fn ask_closure(&self, index: usize, context: &Context) -> Option<Question<'_>> {
        let (lang, source, state) = (context.lang, &self.source, StateId::new(index));
        let (p, closure) = (source.state(state), source.closure(&[state]));
        let prompt =
            say!(lang, "Which states are in the ε-closure of {p}?", "Quels états forment l’ε-fermeture de {p} ?", p);
        let hint = say!(
            lang,
            "start from {p} itself, and follow ε-moves for as long as you can.",
            "partez de {p} lui-même, et suivez les transitions spontanées tant que vous le pouvez.",
            p
        );
        let wanted = closure.clone();
        let why = move |other: StateId, _| match closure
            .iter()
            .find(|&&from| from != other && source.targets(from, None).any(|to| to == other))
        {
            _ if other == state => {
                say!(lang, "a state is always in its own closure", "un état est toujours dans sa propre fermeture")
            }
            Some(&from) => say!(lang, "{q} reaches it by ε", "on y arrive depuis {q} par ε", q = source.state(from)),
            None => say!(
                lang,
                "ε-moves alone do not lead there from {p}",
                "les seules transitions spontanées n’y mènent pas depuis {p}",
                p
            ),
        };
        Some(
            StateSetQuestion { figure: source, wanted, marked: vec![state], why: Box::new(why) }
                .ask(prompt, hint, lang),
        )
    }

    /// About the last letter that the state can read, which is the likeliest to come from its closure.
    fn ask_row(&self, index: usize, context: &Context) -> Option<Question<'_>> {
        let (lang, source, state) = (context.lang, &self.source, StateId::new(index));
        let (letter, closure) = (self.result.leaving(state).last()?.letter?, source.closure(&[state]));
        let (p, a, set) =
            (source.state(state), wording::letter(source.alphabet(), letter), source.set(&closure, IN_A_SENTENCE));
        let prompt = say!(
            lang,
            "Once the ε-moves are gone, which states does {a} lead to from {p}?",
            "Une fois les transitions spontanées éliminées, à quels états {a} mène-t-il depuis {p} ?",
            a,
            p
        );
        let hint = say!(
            lang,
            "follow each arrow {a} out of {set}, and no ε-move after it.",
            "suivez chaque flèche {a} qui part de {set}, sans transition spontanée ensuite.",
            a,
            set
        );
        let (wanted, marked) = (source.moved(&closure, letter), closure.clone());
        let why = move |other: StateId, _| match closure
            .iter()
            .find(|&&from| source.targets(from, Some(letter)).any(|to| to == other))
        {
            Some(&from) => say!(
                lang,
                "{q}, which is in the closure, reaches it by {a}",
                "on y arrive en lisant {a} depuis {q}, qui est dans la fermeture",
                q = source.state(from),
                a
            ),
            None => say!(lang, "no arrow {a} goes there from {set}", "aucune flèche {a} n’y va depuis {set}", a, set),
        };
        Some(StateSetQuestion { figure: source, wanted, marked, why: Box::new(why) }.ask(prompt, hint, lang))
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let narration = match self.source.has_epsilon_moves() {
            true => say!(
                context.lang,
                "No ε-move is left, and the language is the same: each letter now also does the ε-moves that came before it.",
                "Il ne reste aucune transition spontanée, et le langage est le même : chaque lettre fait désormais aussi celles qui la précédaient."
            ),
            false => say!(
                context.lang,
                "This automaton has no ε-move, so it stays as it is.",
                "Cet automate n’a pas de transition spontanée : il reste tel quel."
            ),
        };
        self.scene(narration, None, usize::MAX, usize::MAX, context)
    }

    /// So many closures and so many rows are done.
    fn scene(
        &self,
        narration: Text,
        current: Option<(StateId, &[StateId])>,
        closures: usize,
        rows: usize,
        context: &Context,
    ) -> Scene {
        let (state, closure) = (current.map(|current| current.0), current.map_or(&[][..], |current| current.1));
        let holds = |other| closure.binary_search(&other).is_ok();
        let source = Picture::of(&self.source, context)
            .around(state.into_iter().chain(closure.iter().copied()))
            .states(|other| {
                Some(if holds(other) && Some(other) != state { Emphasis::Ensuing } else { lit_if(holds(other)) })
            })
            .transitions(|edge| {
                Some(if edge.letter.is_none() && holds(edge.from) {
                    Emphasis::Ensuing
                } else {
                    lit_if(rows > 0 && holds(edge.from))
                })
            });
        let result = Picture::of(&self.result, context)
            .around(state)
            .transitions(|edge| (edge.from.index() < rows).then(|| lit_if(Some(edge.from) == state)))
            .panel_with(|diagram, _| {
                let pending = diagram.states.iter_mut().filter(|shown| shown.key as usize >= rows);
                pending.for_each(|shown| shown.accepting = self.source.is_final(StateId::new(shown.key as usize)));
            });
        let figures = [
            source.panel().map(|panel| panel.titled(say!(context.lang, "With ε-moves", "Avec transitions spontanées"))),
            result.map(|panel| panel.titled(say!(context.lang, "Without", "Sans"))),
        ];
        scene(
            narration,
            figures,
            [worksheet::panel(context, current.is_none(), || self.table(state, closures, rows, context))],
        )
    }

    fn table(&self, current: Option<StateId>, closures: usize, rows: usize, context: &Context) -> Panel {
        let row = |index: usize| {
            let (state, is_current) = (StateId::new(index), current == Some(StateId::new(index)));
            let closure = (index < closures).then(|| {
                Cell::new(self.source.tight_set(&self.source.closure(&[state]), IN_A_SENTENCE))
                    .lit_if(is_current && rows == 0)
            });
            let targets = columns(&self.source).map(|letter| {
                if index < rows {
                    targets_cell(&self.result, state, Some(letter)).lit_if(is_current)
                } else {
                    Cell::default()
                }
            });
            let heading = worksheet::marks(if index < rows { &self.result } else { &self.source }, state)
                + self.source.state(state);
            Row::new([Cell::new(heading), closure.unwrap_or_default()].into_iter().chain(targets).collect())
                .about(self.source.thing(state))
                .lit_if(is_current)
        };
        let header = [worksheet::state_heading(context.lang), context.lang.pick("closure", "fermeture").into()]
            .into_iter()
            .chain(letter_headings(&self.source));
        Panel::table(
            header.collect(),
            worksheet::rows(context, 1, self.source.state_count(), current.map(StateId::index), row),
        )
    }
}
