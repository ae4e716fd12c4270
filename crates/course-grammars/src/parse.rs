//! Predictive parsing of a word: the stack, the input, the cell of the table and the tree.

use sagittal_core::grammar::{Configuration, Halt, Member, Parse, Symbol, VariableId};
use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{
    About, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, chapter, worksheet,
};
use sagittal_scene::{Cell, Chapter, Lang, Panel, Phrase, Row, Scene, Text, say};

use crate::growth::{Growth, Marks};
use crate::sets::Sets;
use crate::sets::table::View;
use crate::word::Goal;
use crate::writing::{either, panels};

/// This is the operation `parse`.
pub const PARSE: Operation = Operation {
    name: "parse",
    title: Phrase("Predictive parsing", "Analyse prédictive"),
    about: About {
        definition: Phrase("The stack holds what is still expected.", "La pile contient ce qu’on attend encore."),
        rule: Phrase(
            "A terminal on top must be the next letter. A non-terminal is replaced by the rule that the table gives for that letter.",
            "Un terminal au sommet doit être la lettre suivante. Un non-terminal est remplacé selon la règle que la table donne pour cette lettre.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[crate::word::WORD],
    teach,
};

/// How many symbols of the stack and of the input a row shows.
const IN_A_ROW: usize = 9;

/// Step 0 sets the parser up. Each later one is what it does in one configuration.
struct ParseLesson {
    sets: Sets,
    goal: Goal,
    parse: Parse,
    growth: Growth,
}

fn teach(job: &Job) -> LessonResult {
    let sets = Sets::of(job)?;
    let goal = Goal::of(job, &sets.pen.grammar)?;
    let parse = Parse::of(&sets.table, &goal.letters)?;
    Ok(Box::new(ParseLesson { growth: Growth::new(&sets.pen, parse.tree().clone()), sets, goal, parse }))
}

impl Lesson for ParseLesson {
    fn steps(&self) -> usize {
        self.parse.configurations().len() + 1
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter(lang.pick("Parsing", "Analyse"), 0), chapter("Verdict", self.steps() - 1)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (configurations, is_end) = (self.parse.configurations(), step + 1 == self.steps());
        let (now, after) = (configurations[step.saturating_sub(1)], configurations[step.min(configurations.len() - 1)]);
        let narration = match step {
            0 => self.tell_start(context.lang),
            _ if is_end => self.tell_end(now, context),
            _ => self.tell(now, context.lang),
        };
        let marks = Marks { lit: now.top, read: after.read, actions: None };
        let tree = worksheet::panel(context, is_end, || self.growth.panel(context, after.applied, &marks));
        let row = self.top(now).and_then(Symbol::variable).filter(|_| step > 0);
        let view = View { filled: usize::MAX, row, column: row.and(self.next(now)) };
        let table = worksheet::panel(context, false, || self.sets.table_panel(view, context));
        let trace = worksheet::panel(context, is_end, || self.trace(step, context));
        Scene::new(narration, panels([tree, table]), panels([trace]))
    }

    fn outcome(&self) -> Outcome {
        self.goal.verdict((self.parse.halt() != Halt::Conflict).then_some(self.parse.halt() == Halt::Accepted))
    }
}

impl ParseLesson {
    fn top(&self, now: Configuration) -> Option<Symbol> {
        self.parse.stack(now).next()
    }

    /// The column of the next letter, if it has one.
    fn next(&self, now: Configuration) -> Option<Member> {
        self.goal.letters.get(now.read).map_or(Some(None), |letter| letter.map(Some))
    }

    fn rule(&self, now: Configuration) -> Option<usize> {
        self.parse.tree().nodes()[now.top?].rule
    }

    fn trace(&self, step: usize, context: &Context) -> Panel {
        let (pen, lang, configurations) = (&self.sets.pen, context.lang, self.parse.configurations());
        let ended = |items: &mut dyn Iterator<Item = Text>| {
            let mut items: Vec<_> =
                items.take(if pen.gap.is_empty() { IN_A_ROW + 1 } else { IN_A_ROW / 2 + 1 }).collect();
            if items.len() > if pen.gap.is_empty() { IN_A_ROW } else { IN_A_ROW / 2 } {
                items.pop();
                items.push(Text::math("…"));
            }
            Text::join(items.into_iter().chain([pen.next(None)]), pen.gap)
        };
        let row = |index: usize| {
            let now = configurations[index];
            let action = match (self.rule(now), self.parse.halt()) {
                _ if step == 0 => Text::default(),
                (Some(rule), _) => pen.rule(rule),
                _ if index + 1 < configurations.len() => {
                    say!(lang, "read {a}", "lire {a}", a = self.goal.at(pen, now.read))
                }
                (_, Halt::Accepted) => say!(lang, "✓ accept", "✓ accepter"),
                (_, Halt::Conflict) => say!(lang, "✗ conflict", "✗ conflit"),
                _ => say!(lang, "✗ error", "✗ erreur"),
            };
            let stack = ended(&mut self.parse.stack(now).map(|symbol| pen.symbol(symbol)));
            let input = ended(&mut (now.read..self.goal.letters.len()).map(|place| self.goal.at(pen, place)));
            Row::new([stack, input, action].map(Cell::new).into()).lit_if(index + 1 == step.max(1))
        };
        let header =
            lang.pick(["stack (top first)", "input", "action"], ["pile (sommet à gauche)", "entrée", "action"]);
        Panel::table(
            header.map(Text::from).into(),
            worksheet::rows(context, 1, step.max(1), Some(step.max(1) - 1), row),
        )
    }

    fn tell_start(&self, lang: Lang) -> Text {
        let pen = &self.sets.pen;
        say!(
            lang,
            "The stack holds what the rest of the input must match: at first the axiom {axiom}, then the end, {end}. To parse {word}, we look only at its top and at the next letter.",
            "La pile contient ce que le reste du mot doit vérifier : d’abord l’axiome {axiom}, puis la fin, {end}. Pour analyser {word}, on ne regarde que son sommet et la lettre suivante.",
            axiom = pen.axiom(),
            end = pen.next(None),
            word = self.goal.text(pen)
        )
    }

    fn tell(&self, now: Configuration, lang: Lang) -> Text {
        let (pen, a) = (&self.sets.pen, self.goal.at(&self.sets.pen, now.read));
        let Some(index) = self.rule(now) else {
            return say!(
                lang,
                "The terminal {a} is on top of the stack, and it is the next letter, as predicted. We pop it and read on.",
                "Le terminal {a} est au sommet de la pile, et c’est bien la lettre suivante, comme prévu. On le dépile et on avance dans le mot.",
                a = a.lit()
            );
        };
        let (x, rule, right) =
            (pen.variable(pen.grammar.rules()[index].head()), pen.rule(index).lit(), pen.right(index));
        let why = match self.sets.table.begins_with(index, self.next(now).flatten()) {
            true if pen.grammar.rules()[index].right[0].terminal().is_some() => {
                say!(lang, "this right side begins with {a}", "ce membre droit commence par {a}", a)
            }
            true => say!(lang, "{right} can begin with {a}", "{right} peut commencer par {a}", right, a),
            false => {
                say!(lang, "{x} can vanish and {a} can follow it", "{x} peut s’effacer et que {a} peut le suivre", x, a)
            }
        };
        let effect = match pen.grammar.rules()[index].right.is_empty() {
            true => say!(lang, "We pop {x} and push nothing.", "On dépile {x} sans rien empiler.", x),
            false => say!(lang, "On the stack, {right} replaces {x}.", "Sur la pile, {right} remplace {x}.", right, x),
        };
        let choice = say!(
            lang,
            "With {x} on top and {a} next, the table gives {rule}, because {why}.",
            "Avec {x} au sommet et {a} à lire, la table donne {rule}, parce que {why}.",
            x,
            a,
            rule,
            why
        );
        sentences([choice, effect])
    }

    /// The letters for which a non-terminal has a rule.
    fn expected(&self, variable: VariableId, lang: Lang) -> Text {
        let (pen, table) = (&self.sets.pen, &self.sets.table);
        let columns = pen.grammar.alphabet().letters().map(Some).chain([None]);
        either(columns.filter(|&next| table.cell(variable, next).next().is_some()).map(|next| pen.next(next)), lang)
    }

    fn tell_end(&self, now: Configuration, context: &Context) -> Text {
        let (pen, lang) = (&self.sets.pen, context.lang);
        let (a, top) = (self.goal.at(pen, now.read).lit(), self.top(now));
        let (x, variable) = (top.map_or_else(|| pen.next(None), |top| pen.symbol(top)), top.and_then(Symbol::variable));
        let error = match (self.parse.halt(), variable) {
            (Halt::Accepted, _) => {
                return say!(
                    lang,
                    "The stack and the input end together, so {word} is accepted. The rules applied, in order, are its leftmost derivation.",
                    "La pile et le mot s’achèvent ensemble : {word} est accepté. Les règles appliquées, dans l’ordre, forment sa dérivation gauche.",
                    word = self.goal.text(pen).lit()
                );
            }
            (Halt::Conflict, Some(variable)) => {
                let next = self.next(now).flatten();
                let conflict = self.sets.table.conflicts().iter().find(|it| (it.variable, it.next) == (variable, next));
                let stuck = say!(
                    lang,
                    "With {x} on top and {a} next, the table gives {rules}: the grammar is not LL(1), and the parser cannot decide.",
                    "Avec {x} au sommet et {a} à lire, la table donne {rules} : la grammaire n’est pas LL(1), et l’analyseur ne peut pas conclure.",
                    x,
                    a,
                    rules = either(self.sets.table.cell(variable, next).map(|rule| pen.rule(rule)), lang)
                );
                let repair =
                    conflict.map_or_else(|| context.offer_instead("derive"), |it| self.sets.remedy(it, context).1);
                return sentences([stuck, repair]);
            }
            (_, Some(variable)) => match self.expected(variable, lang) {
                expected if expected.is_empty() => {
                    say!(
                        lang,
                        "The row of {x} is empty: no input can match it.",
                        "La ligne de {x} est vide : aucune entrée ne lui convient.",
                        x
                    )
                }
                expected => say!(
                    lang,
                    "The table has no rule for {x} when {a} is next: it expected {expected}.",
                    "La table n’a pas de règle pour {x} devant {a} : elle attendait {expected}.",
                    x,
                    a,
                    expected
                ),
            },
            _ if top.is_none() => say!(
                lang,
                "The stack is empty, so the end of the input was expected, but {a} is still to read.",
                "La pile est vide : on attendait la fin du mot, mais il reste {a} à lire.",
                a
            ),
            _ => say!(
                lang,
                "The top of the stack expected {x}, but the input has {a}.",
                "Le sommet de la pile attendait {x}, mais on lit {a}.",
                x,
                a
            ),
        };
        let rejected = match (self.next(now), now.read == self.goal.letters.len()) {
            (None, _) => say!(
                lang,
                "As {a} is not even a terminal, the word is rejected.",
                "Comme {a} n’est même pas un terminal, le mot est rejeté.",
                a
            ),
            (_, true) => {
                say!(lang, "The word ends too soon, and is rejected.", "Le mot s’arrête trop tôt : il est rejeté.")
            }
            _ => say!(
                lang,
                "The word is rejected at letter {n}.",
                "Le mot est rejeté à la lettre {n}.",
                n = lang.number(now.read + 1)
            ),
        };
        sentences([error, rejected])
    }
}
