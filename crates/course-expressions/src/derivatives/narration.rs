//! The sentence of each step of Brzozowski's construction.

use sagittal_core::StateId;
use sagittal_lesson_kit::wording::{self, STATE, sentences};
use sagittal_lesson_kit::{Context, FilledCell, TableStep};
use sagittal_scene::{Lang, Text, say};

use super::{DerivativesLesson, Redundancy};

/// A sentence cuts an expression after this many letters.
const LETTERS_IN_A_SENTENCE: usize = 16;

impl DerivativesLesson {
    pub(super) fn tell(&self, step: TableStep, context: &Context) -> Text {
        match step {
            TableStep::Start => self.tell_start(context),
            TableStep::Cell(cell) => self.tell_cell(cell, context),
            TableStep::SinkRow(sink) => say!(
                context.lang,
                "Every derivative of the empty language is empty: each letter leads from {sink} back to {sink}. It is the sink.",
                "Toute dérivée du langage vide est vide : chaque lettre ramène de {sink} à {sink}. C’est le puits.",
                sink = self.figure().state(sink)
            ),
            TableStep::End => self.tell_end(context),
        }
    }

    fn tell_start(&self, context: &Context) -> Text {
        let start = self.trace.dfa().start();
        let opening = say!(
            context.lang,
            "Each state is an expression: what is still to be read. At the start that is all of {name} = {expression}.",
            "Chaque état est une expression : ce qu’il reste à lire. Au départ, c’est {name} = {expression} tout entière.",
            name = self.figure().state(start).lit(),
            expression = self.expression_of(start, LETTERS_IN_A_SENTENCE, context)
        );
        sentences([opening, self.tell_finality(start, context.lang)])
    }

    fn tell_cell(&self, cell: FilledCell, context: &Context) -> Text {
        let lang = context.lang;
        let from = self.figure().state(cell.from);
        let a = wording::letter(self.figure().alphabet(), cell.letter);
        let value = self.expression_of(cell.to, LETTERS_IN_A_SENTENCE, context);
        if self.is_sink(cell.to) {
            return say!(
                lang,
                "No word of {from} begins with {a}, so the derivative of {from} by {a} is {value}, the empty language. This transition leads to the sink.",
                "Aucun mot de {from} ne commence par {a} : la dérivée de {from} par {a} vaut donc {value}, le langage vide. Cette transition mène au puits.",
                from,
                a,
                value = value.lit()
            );
        }
        let derivative = say!(
            lang,
            "The derivative of {from} by {a} is {value}.",
            "La dérivée de {from} par {a} vaut {value}.",
            from,
            a,
            value
        );
        sentences([derivative, self.tell_target(cell, lang)])
    }

    /// Says whether a derivative is a new state or one that was met before.
    fn tell_target(&self, cell: FilledCell, lang: Lang) -> Text {
        let figure = self.figure();
        let name = figure.state(cell.to).lit();
        if cell.is_new {
            let novelty = say!(
                lang,
                "It is new, so it becomes the state {name}.",
                "Elle est nouvelle et devient l’état {name}.",
                name
            );
            novelty + " " + self.tell_finality(cell.to, lang)
        } else if cell.from == cell.to {
            say!(
                lang,
                "That is {name} itself: reading {a} changes nothing, so we add a loop.",
                "C’est {name} elle-même : lire {a} ne change rien, on ajoute une boucle.",
                name,
                a = wording::letter(figure.alphabet(), cell.letter)
            )
        } else {
            say!(
                lang,
                "That is {name}, already met: no new state, only a transition from {from} to {to}.",
                "C’est {name}, déjà rencontrée : pas de nouvel état, seulement une transition de {from} vers {to}.",
                name,
                from = figure.state(cell.from),
                to = figure.state(cell.to)
            )
        }
    }

    fn tell_finality(&self, state: StateId, lang: Lang) -> Text {
        if self.figure().is_final(state) {
            say!(
                lang,
                "It accepts the empty word, so the state is final.",
                "Elle accepte le mot vide : l’état est final."
            )
        } else {
            say!(
                lang,
                "It rejects the empty word, so the state is not final.",
                "Elle refuse le mot vide : l’état n’est pas final."
            )
        }
    }

    fn tell_end(&self, context: &Context) -> Text {
        let lang = context.lang;
        let mut states = Text::from(wording::count(self.figure().state_count(), STATE, lang));
        if self.table.sink.is_some() {
            states = say!(lang, "{states} with the sink", "{states} avec le puits", states);
        }
        let size = say!(
            lang,
            "No new derivative appears: the automaton has {states}.",
            "Plus de nouvelle dérivée : l’automate a {states}.",
            states
        );
        let minimality = match self.redundancy() {
            Some(redundancy) => self.tell_redundancy(redundancy, context),
            None => say!(
                lang,
                "No two of them denote the same language, so it is the canonical automaton.",
                "Tous désignent des langages différents : c’est l’automate canonique."
            ),
        };
        size + " " + minimality
    }

    /// Names two states of one language, and offers to minimise.
    fn tell_redundancy(&self, redundancy: Redundancy, context: &Context) -> Text {
        let lang = context.lang;
        let [first, second] = redundancy.equivalent;
        let flaw = say!(
            lang,
            "It is not canonical: {first} and {second} look different, but denote the same language.",
            "Il n’est pas canonique : {first} et {second} s’écrivent différemment, mais désignent le même langage.",
            first = self.figure().state(first).lit(),
            second = self.figure().state(second).lit()
        );
        let merge = say!(
            lang,
            "Merge them, down to {size}",
            "Fusionner, pour n’avoir que {size}",
            size = wording::count(redundancy.minimal_size, STATE, lang)
        );
        sentences([flaw, context.offer(merge.doing(context.run_next("moore")))])
    }
}
