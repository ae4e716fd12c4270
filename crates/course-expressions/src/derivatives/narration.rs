//! The sentences of the steps that fill the table. Those of the moves within a cell are in `reasons`.

use sagittal_core::StateId;
use sagittal_lesson_kit::wording::{self, STATE, sentences};
use sagittal_lesson_kit::{Context, FilledCell, TableStep};
use sagittal_scene::{Lang, Text, say};

use super::board::MOST_MOVES;
use super::steps::MOST_UNFOLDED_CELLS;
use super::{DerivativesLesson, Redundancy};

/// A sentence cuts an expression after this many letters.
const LETTERS_IN_A_SENTENCE: usize = 16;

impl DerivativesLesson {
    pub(super) fn topic(&self, step: TableStep, lang: Lang) -> Text {
        match step {
            TableStep::Cell(cell) => say!(
                lang,
                "state {from}, letter {a}",
                "état {from}, lettre {a}",
                from = self.figure().state(cell.from),
                a = wording::letter(self.figure().alphabet(), cell.letter)
            ),
            TableStep::SinkRow(_) => say!(lang, "the sink", "état puits"),
            TableStep::Start | TableStep::End => Text::default(),
        }
    }

    pub(super) fn tell_start(&self, context: &Context) -> Text {
        let start = self.trace.dfa().start();
        let opening = say!(
            context.lang,
            "We build a deterministic automaton whose states are expressions: each says what is left to read. Reading a letter takes the derivative. We start from the state {name},",
            "On construit un automate déterministe dont chaque état est une expression : ce qu’il reste à lire. Lire une lettre, c’est dériver. On part de l’état {name},",
            name = self.figure().state(start).lit()
        );
        sentences([opening, self.tell_finality(start, context.lang)])
    }

    /// Gives a derivative and says which state it is. `is_reordered` holds if the working ends in another order.
    pub(super) fn tell_cell(&self, cell: FilledCell, is_reordered: bool, context: &Context) -> Text {
        let lang = context.lang;
        let from = self.figure().state(cell.from);
        let a = wording::letter(self.figure().alphabet(), cell.letter);
        let to = self.figure().state(cell.to).lit();
        let value = self.expression_of(cell.to, LETTERS_IN_A_SENTENCE, context);
        let proviso = if is_reordered {
            lang.pick(", up to the order of its terms", ", à l’ordre des termes près")
        } else {
            ""
        };
        if self.is_sink(cell.to) {
            say!(
                lang,
                "The derivative of {from} by {a} is {value}, the empty language: no word of {from} begins with {a}. This transition leads to the sink.",
                "La dérivée de {from} par {a} est {value}, le langage vide : aucun mot de {from} ne commence par {a}. Cette transition mène à l’état puits.",
                from,
                a,
                value = value.lit()
            )
        } else if cell.is_new {
            let novelty = say!(
                lang,
                "The derivative of {from} by {a} is {value}. This expression is new, so it becomes the state {to},",
                "La dérivée de {from} par {a} est {value}. Cette expression est nouvelle : elle devient l’état {to},",
                from,
                a,
                value,
                to
            );
            sentences([novelty, self.tell_finality(cell.to, lang)])
        } else if cell.from == cell.to {
            say!(
                lang,
                "The derivative of {from} by {a} is {to} itself{proviso}. Reading {a} does not change what is left to read, so we draw a loop.",
                "La dérivée de {from} par {a} redonne {to}{proviso}. Lire {a} ne change pas ce qu’il reste à lire : on trace une boucle.",
                from,
                a,
                to,
                proviso
            )
        } else {
            say!(
                lang,
                "The derivative of {from} by {a} is {to}{proviso}. We already have that state, so we only add the transition that leads to it.",
                "La dérivée de {from} par {a} est {to}{proviso}. Cet état existe déjà : on ajoute seulement la transition qui y mène.",
                from,
                a,
                to,
                proviso
            )
        }
    }

    /// Ends a sentence whose last word is a state.
    fn tell_finality(&self, state: StateId, lang: Lang) -> Text {
        if self.figure().is_final(state) {
            say!(
                lang,
                "which is final since it contains the empty word.",
                "final car son langage contient le mot vide."
            )
        } else {
            say!(
                lang,
                "which is not final since it does not contain the empty word.",
                "non final car son langage ne contient pas le mot vide."
            )
        }
    }

    pub(super) fn tell_sink(&self, sink: StateId, context: &Context) -> Text {
        say!(
            context.lang,
            "The empty language has no word, so all its derivatives are empty. Every letter leads from {sink} back to {sink}: this state is a sink.",
            "Le langage vide n’a aucun mot, donc toutes ses dérivées sont vides. Chaque lettre ramène de {sink} à {sink} : c’est un état puits.",
            sink = self.figure().state(sink)
        )
    }

    /// Says why a cell takes one step, although fine steps were asked for.
    pub(super) fn tell_limit(&self, coarse: usize, lang: Lang) -> Text {
        if self.fine_steps().is_past_limit(coarse) {
            return say!(
                lang,
                "Only the first {most} derivatives unfold a rule at a time.",
                "Seules les {most} premières dérivées sont détaillées règle par règle.",
                most = lang.number(MOST_UNFOLDED_CELLS)
            );
        }
        say!(
            lang,
            "This working is abridged: it would take over {most} lines, or very long ones.",
            "Ce calcul est résumé : il prendrait plus de {most} lignes, ou des lignes trop longues.",
            most = lang.number(MOST_MOVES)
        )
    }

    pub(super) fn tell_end(&self, context: &Context) -> Text {
        let lang = context.lang;
        let state_count = self.figure().state_count();
        let has_other_sink = self.table.sink.is_some() && state_count > 1;
        let result = say!(
            lang,
            "No new derivative appears: this automaton with {states}{sink} recognises ⟨L({start})⟩.",
            "Il n’apparaît plus de nouvelle dérivée : cet automate à {states}{sink} reconnaît ⟨L({start})⟩.",
            states = wording::count(state_count, STATE, lang),
            sink = if has_other_sink { lang.pick(" (sink included)", " (puits compris)") } else { "" },
            start = self.figure().state(self.trace.dfa().start())
        );
        let minimality = match self.redundancy() {
            Some(redundancy) => self.tell_redundancy(redundancy, context),
            None if state_count == 1 => say!(lang, "It is the minimal automaton.", "C’est l’automate minimal."),
            None => say!(
                lang,
                "No two states have the same language, so it is the minimal automaton.",
                "Ses états ont tous des langages différents : c’est l’automate minimal."
            ),
        };
        sentences([result, minimality])
    }

    /// Names two states of one language, and offers to minimise.
    fn tell_redundancy(&self, redundancy: Redundancy, context: &Context) -> Text {
        let lang = context.lang;
        let [first, second] = redundancy.equivalent;
        let flaw = say!(
            lang,
            "It is not minimal: {first} and {second} look different, but have the same language.",
            "Il n’est pas minimal : {first} et {second} s’écrivent différemment, mais ont le même langage.",
            first = self.figure().state(first).lit(),
            second = self.figure().state(second).lit()
        );
        let merge = say!(
            lang,
            "Reduce it to {size}",
            "Le réduire à {size}",
            size = wording::count(redundancy.minimal_size, STATE, lang)
        );
        sentences([flaw, context.offer(merge.doing(context.run_next("moore")))])
    }
}
