//! A derivation that the user makes, by clicking a symbol and then a rule.

use sagittal_core::Limit;
use sagittal_core::grammar::{Derivation, Move, Symbol, Tree, recognise};
use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{
    About, Argument, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, chapter, worksheet,
};
use sagittal_scene::{Action, Chapter, Lang, Line, Panel, Phrase, Scene, Step, Text, Thing, say};

use crate::growth::{Growth, Marks, derivation_lines, produced};
use crate::word::Goal;
use crate::writing::{ON_A_LINE, Pen, panels};

/// This is the operation `derive-by-hand`.
pub const DERIVE_BY_HAND: Operation = Operation {
    name: "derive-by-hand",
    title: Phrase("Derive by hand", "Dériver à la main"),
    about: About {
        definition: Phrase(
            "u ⇒ v when one rule rewrites a part of u.",
            "u ⇒ v quand une règle réécrit une partie de u.",
        ),
        rule: Phrase(
            "Click a non-terminal, then one of its rules, until only terminals are left.",
            "Cliquez sur un non-terminal, puis sur l’une de ses règles, jusqu’à n’avoir plus que des terminaux.",
        ),
    },
    requires: Requirement::Grammar,
    arguments: &[crate::word::WORD, MOVES],
    teach,
};

/// Such as `0.0_1.1`: for each move, the place and the rule, both from 0.
pub(super) const MOVES: Argument = Argument { key: "moves", form: None };
/// Of the things that can be picked, the places of the string.
const PLACES: u32 = 0x7000_0000;
const MOST_RULES_ON_OFFER: usize = 200;

struct ByHandLesson {
    pen: Pen,
    goal: Goal,
    derivation: Derivation,
    /// For a context-free grammar.
    growth: Option<Growth>,
}

fn teach(job: &Job) -> LessonResult {
    let grammar = job.grammar();
    let (pen, mut derivation) = (Pen::new(grammar), Derivation::from_axiom(grammar, Vec::new()));
    let (mut form, mut written) = (derivation.from.clone(), 0);
    let read = |text: &str| {
        text.split_once('.').and_then(|(at, rule)| Some(Move { at: at.parse().ok()?, rule: rule.parse().ok()? }))
    };
    // Moves that were made in another grammar are kept for as long as they apply.
    for step in job.argument(&MOVES).split('_').map_while(read) {
        if !step.applies(grammar, &form) {
            break;
        }
        written += grammar.rules()[step.rule].right.len().max(1);
        Limit::Derivation.check(written)?;
        step.apply(grammar, &mut form);
        derivation.moves.push(step);
    }
    let tree = grammar.is_context_free().then(|| Tree::of(grammar, &derivation)).transpose()?;
    let growth = tree.map(|tree| Growth::new(&pen, tree));
    Ok(Box::new(ByHandLesson { goal: Goal::of(job, grammar)?, pen, derivation, growth }))
}

impl Lesson for ByHandLesson {
    fn steps(&self) -> usize {
        self.derivation.moves.len() + 1
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter(lang.pick("Your derivation", "Votre dérivation"), 0)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (pen, form) = (&self.pen, self.derivation.form(&self.pen.grammar, step));
        let is_open = |at: &usize| self.moves_at(&form, *at).next().is_some();
        let picked = context.attention.picked.last().filter(|thing| thing.family == PLACES).map(|it| it.index as usize);
        let place = picked.filter(is_open).or_else(|| (0..form.len()).find(is_open));
        let pick = |at: usize| {
            (is_open(&at) && Some(at) != place).then_some(Action::Pick(Thing { family: PLACES, index: at as u32 }))
        };
        let narration = self.tell(step, &form, place.is_some(), context.lang);
        let is_end = step + 1 == self.steps();
        let lines = worksheet::panel(context, is_end, || {
            derivation_lines(pen, context, &self.derivation, step, produced(pen, &self.derivation, step))
        });
        let choices = worksheet::panel(context, false, || self.choices(step, &form, place, &pick, context));
        let Some(growth) = &self.growth else {
            return Scene::new(narration, panels([lines]), panels([choices, pen.rules(context, &[])]));
        };
        let tree = worksheet::panel(context, is_end, || {
            let mut leaves = vec![0];
            for (applied, &node) in self.derivation.moves.iter().zip(growth.tree.expanded()).take(step) {
                leaves.splice(applied.at..applied.at + 1, growth.tree.nodes()[node].children.clone());
            }
            let actions = |node: usize| pick(leaves.iter().position(|&leaf| leaf == node)?);
            growth.panel(context, step, &Marks { lit: place.map(|at| leaves[at]), read: 0, actions: Some(&actions) })
        });
        Scene::new(narration, panels([tree]), panels([lines, choices]))
    }

    fn outcome(&self) -> Outcome {
        self.goal.verdict(self.is_goal(&self.derivation.form(&self.pen.grammar, usize::MAX)).then_some(true))
    }
}

impl ByHandLesson {
    fn moves_at(&self, form: &[Symbol], at: usize) -> impl Iterator<Item = Move> {
        let grammar = &self.pen.grammar;
        let head = form
            .iter()
            .skip(at)
            .take(if grammar.is_context_free() { 1 } else { form.len() })
            .find_map(|it| it.variable());
        let rules = head.map_or(&[][..], |head| grammar.rules_of(head));
        rules.iter().map(move |&rule| Move { at, rule }).filter(move |step| step.applies(grammar, form))
    }

    fn is_goal(&self, form: &[Symbol]) -> bool {
        self.goal.word().is_some_and(|word| word.into_iter().map(Symbol::Terminal).eq(form.iter().copied()))
    }

    /// Keeps the first moves, and makes one more.
    fn making(&self, kept: usize, more: Option<Move>) -> Action {
        let moves = self.derivation.moves[..kept].iter().chain(&more).map(|step| format!("{}.{}", step.at, step.rule));
        let value = Some(moves.collect::<Vec<_>>().join("_")).filter(|moves| !moves.is_empty());
        Action::All(vec![Action::Set { key: MOVES.key.to_owned(), value }, Action::Go(Step::Last)])
    }

    fn choices(
        &self,
        step: usize,
        form: &[Symbol],
        place: Option<usize>,
        pick: &dyn Fn(usize) -> Option<Action>,
        context: &Context,
    ) -> Panel {
        let (pen, lang) = (&self.pen, context.lang);
        let symbol = |at: usize| {
            let symbol = pen.symbol(form[at]).lit_if(Some(at) == place);
            Text::from(if at == 0 { "" } else { " " }) + pick(at).map_or(symbol.clone(), |action| symbol.doing(action))
        };
        let mut lines = vec![Line::new(pen.windowed(form.len(), place.unwrap_or(0), ON_A_LINE, &symbol))];
        let moves = place.into_iter().flat_map(|at| self.moves_at(form, at)).take(MOST_RULES_ON_OFFER);
        let rules = moves.map(|next| pen.rule(next.rule).doing(self.making(step, Some(next))));
        lines.extend(place.map(|_| Line::new(Text::join(rules, "\u{a0} · \u{a0}"))));
        let undo = step.checked_sub(1).map(|kept| {
            say!(lang, "Take back this step", "Annuler cette étape").doing(self.making(kept, None))
                + " · "
                + say!(lang, "Start again", "Recommencer").doing(self.making(0, None))
        });
        let title = match place {
            Some(_) => say!(lang, "Click a symbol, then a rule", "Cliquez sur un symbole, puis sur une règle"),
            None => say!(lang, "No rule applies any more", "Plus aucune règle ne s’applique"),
        };
        Panel::lines(lines).titled(title).noting(context.offer(undo.unwrap_or_default()))
    }

    fn tell(&self, step: usize, form: &[Symbol], goes_on: bool, lang: Lang) -> Text {
        let (pen, word) = (&self.pen, self.goal.text(&self.pen));
        let is_lost = self.growth.is_some()
            && recognise(&pen.grammar, form, &self.goal.letters).is_ok_and(|found| found.failure.is_some());
        let Some(last) = step.checked_sub(1).map(|last| self.derivation.moves[last]) else {
            let warning = say!(
                lang,
                "This word is not in the language, but you can try.",
                "Ce mot n’est pas dans le langage, mais vous pouvez essayer."
            );
            let task = say!(
                lang,
                "Derive {word} from the axiom {axiom}: choose what to rewrite, then the rule to apply there.",
                "Dérivez {word} de l’axiome {axiom} : choisissez quoi réécrire, puis la règle à y appliquer.",
                word,
                axiom = pen.axiom()
            );
            return sentences([task].into_iter().chain(is_lost.then_some(warning)));
        };
        let string = pen.marked(form, produced(pen, &self.derivation, step), 16);
        let done = say!(
            lang,
            "The rule {rule} gives {string}.",
            "La règle {rule} donne {string}.",
            rule = pen.rule(last.rule),
            string
        );
        let standing = if self.is_goal(form) {
            say!(
                lang,
                "That is the word: you have shown that it is in the language.",
                "C’est le mot cherché : vous avez montré qu’il appartient au langage."
            )
        } else if form.iter().all(|symbol| symbol.terminal().is_some()) {
            say!(
                lang,
                "This is a word of the language, but it is not {word}.",
                "C’est un mot du langage, mais ce n’est pas {word}.",
                word
            )
        } else if is_lost || !goes_on {
            say!(
                lang,
                "That is a dead end: no derivation leads from there to {word}.",
                "C’est une impasse : aucune dérivation ne mène de là à {word}.",
                word
            )
        } else if self.growth.is_some() {
            say!(
                lang,
                "From there {word} can still be reached: choose the next rule.",
                "De là, on peut encore atteindre {word} : choisissez la règle suivante.",
                word
            )
        } else {
            say!(
                lang,
                "Non-terminals remain: choose the next rule towards {word}.",
                "Il reste des non-terminaux : choisissez la règle suivante pour aller vers {word}.",
                word
            )
        };
        sentences([done, standing])
    }
}
