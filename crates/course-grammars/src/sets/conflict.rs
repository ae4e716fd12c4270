//! A conflict: its two rules, two inputs between which the parser could not choose, and what might mend it.

use sagittal_core::grammar::{Conflict, Dilemma, Shortest, Symbol, left_recursive, reachable};
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::sentences;
use sagittal_scene::{Line, Panel, Scene, Text, say};

use super::Sets;
use super::table::View;
use crate::growth::{Growth, Marks, side_by_side};
use crate::writing::ON_A_LINE;

impl Sets {
    pub(super) fn conflict_scene(&self, index: usize, context: &Context) -> Scene {
        let (pen, lang, conflict) = (&self.pen, context.lang, &self.table.conflicts()[index]);
        let (x, a, [one, other]) =
            (pen.variable(conflict.variable), pen.next(conflict.next).lit(), conflict.rules.map(|it| pen.rule(it)));
        let (cause, repair) = self.remedy(conflict, context);
        let directors = self.directors_of(&conflict.rules, context);
        let advice = Panel::lines(vec![Line::new(sentences([cause, repair]))]).titled("Cause".into()).printed_if(true);
        let Ok(Some(dilemma)) = self.table.dilemma(conflict) else {
            let narration = say!(
                lang,
                "{a} is in the director sets of both {one} and {other}: with {x} to rewrite and {a} next, the table gives two rules.",
                "{a} est symbole directeur de {one} comme de {other} : avec {x} à réécrire devant {a}, la table donne deux règles.",
                a,
                one,
                other,
                x
            );
            let view = View { filled: usize::MAX, row: Some(conflict.variable), column: Some(conflict.next) };
            return Scene::new(narration, vec![self.table_panel(view, context)], vec![directors, advice]);
        };
        let read: Vec<_> = dilemma.read.iter().copied().map(Symbol::Terminal).collect();
        let place = match read.len() {
            0 => say!(lang, "At the start of the input", "Au début du mot"),
            end => say!(lang, "After reading {read}", "Après avoir lu {read}", read = pen.marked(&read, end..end, 12)),
        };
        let [first, second] = dilemma.trees.each_ref().map(|tree| pen.word(&tree.word()));
        let stakes = match dilemma.trees[0].word() == dilemma.trees[1].word() {
            true => say!(
                lang,
                "{one} and {other} both lead to {first}, so the grammar is even ambiguous.",
                "{one} et {other} mènent toutes deux à {first} : la grammaire est même ambiguë.",
                one,
                other,
                first
            ),
            false => say!(
                lang,
                "It cannot choose: {one} leads to {first}, and {other} to {second}.",
                "Il ne peut pas choisir : {one} mène à {first}, et {other} à {second}.",
                one,
                first,
                other,
                second
            ),
        };
        let situation = say!(
            lang,
            "{place}, the parser must rewrite {x} and sees only {a}.",
            "{place}, l’analyseur doit réécrire {x} et ne voit que {a}.",
            place,
            x,
            a
        );
        let trees = [0, 1].map(|side| self.branch(conflict, &dilemma, side, context));
        Scene::new(sentences([situation, stakes]), side_by_side(trees), vec![directors, advice])
    }

    /// The tree in which one of the two rules is chosen.
    fn branch(&self, conflict: &Conflict, dilemma: &Dilemma, side: usize, context: &Context) -> Panel {
        let (tree, read) = (&dilemma.trees[side], dilemma.read.len());
        let word: Vec<_> = tree.word().into_iter().map(Symbol::Terminal).collect();
        let input = self.pen.marked(&word, read..read + 1, ON_A_LINE);
        let title = say!(
            context.lang,
            "{input}, by {rule}",
            "{input}, par {rule}",
            input,
            rule = self.pen.rule(conflict.rules[side])
        );
        let marks = Marks { lit: Some(dilemma.node), read, actions: None };
        Growth::new(&self.pen, tree.clone()).panel(context, usize::MAX, &marks).titled(title)
    }

    /// What the conflict comes from, and a button for the operation that could help.
    pub(crate) fn remedy(&self, conflict: &Conflict, context: &Context) -> (Text, Text) {
        let (grammar, lang, x) = (&self.pen.grammar, context.lang, self.pen.variable(conflict.variable));
        let [one, other] = conflict.rules.map(|rule| &grammar.rules()[rule].right);
        let shortest = Shortest::of(grammar);
        let useful = reachable(grammar, &|rule| shortest.length(&grammar.rules()[rule].right).is_some());
        let is_useless = [one, other].iter().any(|right| shortest.length(right).is_none())
            || useful.iter().all(|&(variable, _)| variable != conflict.variable);
        let (cause, operation) = if is_useless {
            (
                say!(
                    lang,
                    "One of these rules is in no word’s derivation.",
                    "L’une de ces règles ne sert à dériver aucun mot."
                ),
                "clean",
            )
        } else if left_recursive(grammar).iter().any(|group| group.contains(&conflict.variable)) {
            (say!(lang, "{x} is left-recursive.", "{x} est récursif à gauche.", x), "remove-left-recursion")
        } else if let Some(&first) = one.first().filter(|&first| other.first() == Some(first)) {
            let first = self.pen.symbol(first);
            (
                say!(lang, "Both rules begin with {first}.", "Les deux règles commencent par {first}.", first),
                "left-factor",
            )
        } else {
            let a = self.pen.next(conflict.next);
            let cause = match conflict.rules.map(|rule| self.table.begins_with(rule, conflict.next)) {
                [true, true] => say!(
                    lang,
                    "Both right sides can begin with {a}.",
                    "Les deux membres droits peuvent commencer par {a}.",
                    a
                ),
                [false, false] => {
                    say!(lang, "Both right sides can vanish.", "Les deux membres droits peuvent s’effacer.")
                }
                _ => say!(
                    lang,
                    "{a} can begin {x}, but also follow it when it vanishes.",
                    "{a} peut commencer {x}, mais aussi le suivre quand il s’efface.",
                    a,
                    x
                ),
            };
            (cause, "ambiguous")
        };
        (cause, context.offer_instead(operation))
    }
}
