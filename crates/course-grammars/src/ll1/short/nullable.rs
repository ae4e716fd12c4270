//! The steps that find the nullable non-terminals: an opening, a step for each, and one that says why there are no more.

use sagittal_core::grammar::{Grammar, VariableId, nullable_rules};
use sagittal_lesson_kit::question::{Question, judge_set, read_set, typable};
use sagittal_lesson_kit::wording::{self, sentences};
use sagittal_lesson_kit::{Context, board, in_role, scene};
use sagittal_scene::{Lang, Line, Panel, Phrase, Role, Scene, Text, formula, say};

use crate::ll1::Goal;
use crate::ll1::set_function::working_panel;
use crate::ll1::switch::Entry;
use crate::panels::grammar_reminder;
use crate::sets::Sets;
use crate::sets::cards::{STRING, SYMBOL, any_symbol, equal, rule_of};

/// These are the nullable non-terminals, in the order in which they are found.
pub(in crate::ll1) struct Nullables {
    variables: Vec<VariableId>,
    /// Each is nullable by the rule at its place here.
    rules: Vec<usize>,
}

pub(in crate::ll1) fn nullable_name(lang: Lang) -> &'static str {
    lang.pick("Nullable", "Annulables")
}

impl Nullables {
    pub(super) fn of(grammar: &Grammar) -> Nullables {
        let rules = nullable_rules(grammar);
        Nullables { variables: rules.iter().map(|&rule| grammar.rules()[rule].head()).collect(), rules }
    }

    pub(in crate::ll1) fn steps(&self) -> usize {
        self.rules.len() + 2
    }

    /// Returns the rule that a step uses, unless it is the first step or the last.
    fn rule_at(&self, step: usize) -> Option<usize> {
        self.rules.get(step.checked_sub(1)?).copied()
    }

    /// Returns the entry of ε into the FIRST set of the non-terminal that a step finds.
    pub(in crate::ll1) fn entry_at(&self, step: usize) -> Option<Entry> {
        Some(Entry { variable: *self.variables.get(step.checked_sub(1)?)?, member: None })
    }

    /// Returns the step that finds a nullable non-terminal.
    pub(in crate::ll1) fn step_of(&self, variable: VariableId) -> usize {
        1 + self.variables.iter().position(|&found| found == variable).expect("both ways find the same sets")
    }

    pub(in crate::ll1) fn scene(&self, sets: &Sets, goal: Goal, step: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let is_end = step + 1 == self.steps();
        let rule = self.rule_at(step);
        let mut lines = Vec::new();
        let narration = match rule {
            Some(rule) => {
                lines.push(Line::new(derivation_of_epsilon(sets, rule)));
                tell_rule(sets, rule, lang)
            }
            None if is_end => self.tell_end(sets, lang),
            None => tell_start(goal, lang),
        };
        lines.push(Line::new(equal(Text::math(nullable_name(lang)), self.found_by(sets, step))));
        let card = if step == 0 { definition_card(lang) } else { rule_card(lang) };
        let grammar = in_role(grammar_reminder(&sets.writer, rule.as_slice(), context), Role::Main);
        scene(narration, [grammar], [Some(working_panel(lines, lang).printed_if(is_end)), Some(card)])
    }

    /// Writes the set of those found by a step. If they are too many, the latest are kept, since the last one is lit.
    fn found_by(&self, sets: &Sets, step: usize) -> Text {
        if step == 0 {
            return Text::math("?");
        }
        let found = step.min(self.variables.len());
        let first_shown = if step == found { found.saturating_sub(wording::IN_A_SENTENCE) } else { 0 };
        let name = |index: usize| sets.writer.variable(self.variables[index]).lit_if(index + 1 == step);
        let earlier = if first_shown > 0 { Some(Text::math("…")) } else { None };
        wording::set(earlier.into_iter().chain((first_shown..found).map(name)), wording::ON_A_LINE)
    }

    fn tell_end(&self, sets: &Sets, lang: Lang) -> Text {
        let names = sets.writer.variables(&self.variables, lang);
        let result = match self.variables.len() {
            0 => {
                return say!(
                    lang,
                    "No rule has ⟨ε⟩ as its right side, so no derivation can end on the empty word: no non-terminal is nullable.",
                    "Aucune règle n’a ⟨ε⟩ pour membre droit : on ne peut jamais aboutir au mot vide, et aucun non-terminal n’est annulable."
                );
            }
            1 => say!(lang, "So only {names} is nullable.", "Seul {names} est donc annulable.", names),
            _ => say!(lang, "So the nullable ones are {names}.", "Les annulables sont donc {names}.", names),
        };
        let reason = if self.variables.len() == sets.grammar().names().len() {
            say!(lang, "No non-terminal is left to examine.", "Il ne reste aucun non-terminal à examiner.")
        } else {
            say!(
                lang,
                "No other non-terminal has a right side made only of nullable symbols.",
                "Aucun autre non-terminal n’a de membre droit formé uniquement de symboles annulables."
            )
        };
        sentences([reason, result])
    }

    /// Asks for all the nullable non-terminals, before the first is shown.
    pub(in crate::ll1) fn question<'a>(&'a self, sets: &'a Sets, step: usize, lang: Lang) -> Option<Question<'a>> {
        if step != 1 {
            return None;
        }
        let grammar = sets.grammar();
        let name = |variable: VariableId| sets.writer.variable(variable);
        let find = |typed: &str| {
            let names = grammar.names();
            let exact = names.iter().position(|name| name == typed);
            exact.or_else(|| names.iter().position(|name| typable(name) == typable(typed))).map(VariableId::new)
        };
        let why = move |variable: VariableId, belongs: bool| {
            if !belongs {
                return say!(
                    lang,
                    "none of its right sides is made only of nullable symbols",
                    "aucun de ses membres droits n’est formé uniquement de symboles annulables"
                );
            }
            let rule = sets.writer.rule(self.rules[self.step_of(variable) - 1]);
            say!(lang, "look at the rule {rule}", "regardez la règle {rule}", rule)
        };
        Some(Question {
            prompt: say!(lang, "Which non-terminals are nullable?", "Quels sont les non-terminaux annulables ?"),
            placeholder: Phrase("Such as A, B (or {} for none)", "Par exemple A, B (ou {} si aucun)"),
            hint: say!(
                lang,
                "begin with the rules ⟨X → ε⟩, then look for right sides made only of non-terminals that you have found.",
                "commencez par les règles ⟨X → ε⟩, puis cherchez les membres droits formés uniquement de non-terminaux déjà trouvés."
            ),
            solution: wording::set(self.variables.iter().copied().map(name), wording::ON_A_LINE),
            judge: Box::new(move |answer| judge_set(&read_set(answer, find, lang)?, &self.variables, name, why, lang)),
            picking: None,
            row: None,
        })
    }
}

fn tell_start(goal: Goal, lang: Lang) -> Text {
    let opening = if goal == Goal::Table {
        say!(
            lang,
            "The LL(1) table chooses a rule by the next terminal, using the FIRST and FOLLOW sets.",
            "La table LL(1) choisit la règle selon le prochain terminal, grâce aux Premiers et aux Suivants."
        )
    } else {
        say!(
            lang,
            "We compute ⟨FIRST(X)⟩, the terminals that can begin ⟨X⟩, by going over the rules again and again.",
            "On va calculer ⟨Premiers(X)⟩, les terminaux par lesquels ⟨X⟩ peut commencer, en parcourant les règles plusieurs fois."
        )
    };
    let start = say!(
        lang,
        "We begin with the nullable non-terminals: those that derive the empty word.",
        "Cherchons d’abord les non-terminaux annulables, ceux dont dérive le mot vide."
    );
    sentences([opening, start])
}

fn tell_rule(sets: &Sets, index: usize, lang: Lang) -> Text {
    let head = sets.writer.head(index).as_variable(SYMBOL);
    let right = sets.writer.right_side(index).as_variable(STRING);
    let rule = rule_of(head.clone(), right.clone());
    match sets.grammar().rules()[index].right.len() {
        0 => say!(
            lang,
            "The rule {rule} rewrites {head} as the empty word, so {head} is nullable.",
            "La règle {rule} remplace {head} par le mot vide : {head} est annulable.",
            rule,
            head
        ),
        1 => say!(
            lang,
            "We have found that {right} is nullable. Since {rule}, the empty word also derives from {head}, which is nullable too.",
            "On sait déjà que {right} est annulable. Puisque {rule}, le mot vide dérive aussi de {head}, qui est annulable à son tour.",
            right,
            rule,
            head
        ),
        _ => say!(
            lang,
            "In {rule}, every symbol of the right side is known to be nullable. They can all be erased, so {head} is nullable too.",
            "Dans {rule}, tous les symboles du membre droit sont annulables. On peut les effacer un à un : {head} est annulable à son tour.",
            rule,
            head
        ),
    }
}

/// Writes "X ⇒ γ ⇒* ε", or "X ⇒ ε".
fn derivation_of_epsilon(sets: &Sets, rule: usize) -> Text {
    let head = sets.writer.head(rule).as_variable(SYMBOL);
    let first_move = formula!("{head} ⇒ {right}", head, right = sets.writer.right_side(rule).as_variable(STRING));
    if sets.grammar().rules()[rule].right.is_empty() { first_move } else { first_move + Text::math(" ⇒* ε") }
}

fn definition_card(lang: Lang) -> Panel {
    let statement = say!(lang, "⟨X⟩ is nullable if ⟨X ⇒* ε⟩", "⟨X⟩ est annulable si ⟨X ⇒* ε⟩");
    board::rule(lang.pick("Definition", "Définition").into(), [statement], Text::default())
}

fn rule_card(lang: Lang) -> Panel {
    let right = board::variable("γ", STRING);
    let rule = rule_of(any_symbol(), right.clone());
    let statement =
        say!(lang, "{head} is nullable if {rule}", "{head} est annulable si {rule}", head = any_symbol(), rule);
    let condition = say!(
        lang,
        "where {right} is empty or has only nullable symbols",
        "où {right} est vide ou formé de symboles annulables",
        right
    );
    board::rule(say!(lang, "Nullable non-terminal", "Non-terminal annulable"), [statement], condition)
}
