//! How a repair opens and ends, and what it says of useless symbols. The other changes are told in `rewritings`.

use sagittal_core::grammar::{Change, Ll1, VariableId};
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, RULE, sentences};
use sagittal_scene::{Lang, Text, say};

use super::cards::SOUGHT;
use super::{Phase, RepairKind, RepairLesson, StepChange};
use crate::writer::or_list;

impl RepairLesson {
    pub(super) fn tell_start(&self, lang: Lang) -> Text {
        match self.kind {
            RepairKind::Clean => say!(
                lang,
                "We remove the non-terminals that no derivation of a word uses: first those that produce none (unproductive), then those that cannot be reached from {axiom}.",
                "On supprime les non-terminaux qui ne servent à dériver aucun mot : d’abord ceux qui n’en produisent aucun (improductifs), puis ceux qui sont inaccessibles depuis {axiom}.",
                axiom = self.source.axiom()
            ),
            RepairKind::LeftRecursion => self.tell_left_recursion(lang),
            RepairKind::LeftFactor => say!(
                lang,
                "When two rules of a non-terminal begin alike, the next terminal cannot decide between them. We build an equivalent grammar that puts off the choice until after the common prefix.",
                "Si deux règles d’un non-terminal ont un préfixe commun, le prochain terminal ne les départage pas. On construit une grammaire équivalente qui reporte le choix après ce préfixe."
            ),
        }
    }

    fn tell_left_recursion(&self, lang: Lang) -> Text {
        let trouble = say!(
            lang,
            "Left recursion in {recursive} would make a top-down parser loop.",
            "La récursivité gauche de {recursive} ferait boucler une analyse descendante.",
            recursive = self.symbols.variables(&self.recursive, lang)
        );
        let mut changes = self.repair.changes().iter();
        let is_hidden = changes.any(|(change, _)| matches!(change, Change::DropEpsilon(_) | Change::MergeCycle(_)));
        let plan = if is_hidden {
            say!(
                lang,
                "We remove it without changing the language, starting with the ε-rules (⟨X → ε⟩) or cycles that hide it.",
                "On l’élimine sans changer le langage, en commençant par les ε-règles (⟨X → ε⟩) ou les cycles qui la masquent."
            )
        } else {
            say!(
                lang,
                "We build a grammar for the same language, which uses right recursion instead.",
                "On construit une grammaire équivalente, où elle est remplacée par une récursivité droite."
            )
        };
        sentences([trouble, plan])
    }

    pub(super) fn tell_change(&self, made: StepChange, lang: Lang) -> Text {
        match made.change {
            Change::Productive(rule) => self.tell_productive(*rule, lang),
            Change::DropUnproductive(dropped) => self.tell_unproductive(dropped, made.phase, lang),
            Change::Reached(variable, rule) => self.tell_reached(*variable, *rule, lang),
            Change::DropUnreachable(dropped) => self.tell_unreachable(dropped, made.phase, lang),
            Change::NewAxiom(new) => self.tell_new_axiom(*new, lang),
            Change::DropEpsilon(variable) => self.tell_drop_epsilon(*variable, made, lang),
            Change::MergeCycle(group) => self.tell_merge(group, made.phase, lang),
            Change::Substitute(variable, leader) => self.tell_substitute(*variable, *leader, made.phase, lang),
            Change::DropLoop(variable) => self.tell_drop_loop(*variable, lang),
            Change::Unroll(variable, new) => self.tell_unroll(*variable, *new, made, lang),
            Change::Factor(variable, new, prefix) => self.tell_factor(*variable, *new, prefix, made, lang),
        }
    }

    fn tell_productive(&self, index: usize, lang: Lang) -> Text {
        let variable = self.source.head(index);
        let rule = self.source.rule(index).lit();
        let has_only_terminals = self.source.grammar.rules()[index].variables().next().is_none();
        if has_only_terminals {
            say!(
                lang,
                "The rule {rule} leaves no non-terminal to rewrite: {variable} produces a word, so it is productive.",
                "La règle {rule} ne laisse aucun non-terminal à réécrire : {variable} produit un mot, il est donc productif.",
                variable,
                rule
            )
        } else {
            say!(
                lang,
                "In {rule}, every non-terminal of the right side is already known to produce a word. So {variable} produces one too: it is productive.",
                "Dans {rule}, on sait déjà que tout non-terminal du membre droit produit un mot. Donc {variable} en produit un aussi : il est productif.",
                variable,
                rule
            )
        }
    }

    fn tell_unproductive(&self, dropped: &[VariableId], phase: Phase, lang: Lang) -> Text {
        if dropped.is_empty() {
            return say!(
                lang,
                "Every non-terminal is productive, so there is nothing to remove yet. We now look for those that can be reached from the start symbol {axiom}.",
                "Tous les non-terminaux sont productifs : rien à supprimer pour l’instant. On cherche maintenant ceux qui sont accessibles depuis l’axiome {axiom}.",
                axiom = self.source.axiom()
            );
        }
        let names = self.sought(dropped, lang);
        let finding = if dropped.len() == 1 {
            say!(
                lang,
                "No rule lets {names} produce a word: it is unproductive.",
                "Aucune règle ne permet à {names} de produire un mot : il est improductif.",
                names
            )
        } else {
            say!(
                lang,
                "No rule lets {names} produce a word: they are unproductive.",
                "Aucune règle ne permet à {names} de produire un mot : ils sont improductifs.",
                names
            )
        };
        let removal = say!(
            lang,
            "We remove every rule that contains an unproductive symbol. None could lead to a word, so no word is lost.",
            "On supprime toute règle où figure un symbole improductif. Aucune ne menait à un mot : le langage ne change pas."
        );
        let outlook = say!(
            lang,
            "A derivation that uses an underlined rule can never end in a word.",
            "Une dérivation qui emploie une règle soulignée ne peut jamais aboutir à un mot."
        );
        in_phase(phase, finding, outlook, removal)
    }

    fn tell_reached(&self, variable: VariableId, rule: usize, lang: Lang) -> Text {
        let grammar = &self.source.grammar;
        let head = self.source.head(rule);
        let premise = if grammar.rules()[rule].head() == grammar.start() {
            say!(lang, "Every derivation starts from {head}", "Toute dérivation part de l’axiome {head}", head)
        } else {
            say!(lang, "We know that {head} is reachable", "On sait que {head} est accessible", head)
        };
        say!(
            lang,
            "{premise}, and the rule {rule} brings in {variable}. So {variable} is reachable.",
            "{premise}, et la règle {rule} fait apparaître {variable}. Donc {variable} est accessible.",
            premise,
            rule = self.source.rule(rule).lit(),
            variable = self.sought(&[variable], lang)
        )
    }

    fn tell_unreachable(&self, dropped: &[VariableId], phase: Phase, lang: Lang) -> Text {
        if dropped.is_empty() {
            return say!(
                lang,
                "All the remaining non-terminals are reachable, so this second search removes no rule.",
                "Tous les non-terminaux restants sont accessibles : cette seconde recherche ne supprime aucune règle."
            );
        }
        let names = or_list(dropped.iter().map(|&variable| self.symbols.variable(variable)), lang);
        let axiom = self.source.axiom();
        let finding = if dropped.len() == 1 {
            say!(
                lang,
                "The remaining rules never lead from {axiom} to {names}: it is unreachable.",
                "Les règles restantes ne mènent jamais de {axiom} à {names} : il est inaccessible.",
                axiom,
                names
            )
        } else {
            say!(
                lang,
                "The remaining rules never lead from {axiom} to {names}: they are unreachable.",
                "Les règles restantes ne mènent jamais de {axiom} à {names} : ils sont inaccessibles.",
                axiom,
                names
            )
        };
        let removal = say!(
            lang,
            "We remove the underlined rules: no derivation from {axiom} uses them, so the language is unchanged.",
            "On supprime les règles soulignées. Aucune dérivation issue de {axiom} ne s’en sert : le langage ne change pas.",
            axiom
        );
        in_phase(phase, finding, Text::default(), removal)
    }

    /// Writes non-terminals in the colour of the B of a card.
    pub(super) fn sought(&self, variables: &[VariableId], lang: Lang) -> Text {
        wording::list(variables.iter().map(|&variable| self.symbols.variable(variable).as_variable(SOUGHT)), lang)
    }

    /// Says what has been achieved.
    pub(super) fn tell_end(&self, context: &Context) -> Text {
        let lang = context.lang;
        let result = self.repair.result();
        if result.rules().is_empty() {
            return say!(
                lang,
                "The start symbol produces no word, so no rule is left: the language is empty.",
                "L’axiome ne produit aucun mot : il ne reste aucune règle, et le langage est vide."
            );
        }
        let property = match self.kind {
            RepairKind::Clean => lang.pick(
                "every non-terminal is productive and reachable",
                "tout non-terminal est productif et accessible",
            ),
            RepairKind::LeftRecursion => {
                lang.pick("no non-terminal is left-recursive", "aucun non-terminal n’est récursif à gauche")
            }
            RepairKind::LeftFactor => lang.pick(
                "no two rules of a non-terminal begin with the same symbol",
                "aucun non-terminal n’a deux règles qui commencent par le même symbole",
            ),
        };
        let achievement = if self.is_unchanged() {
            say!(
                lang,
                "There is nothing to change in this grammar: {property}.",
                "Il n’y a rien à changer à cette grammaire : {property}.",
                property
            )
        } else {
            say!(
                lang,
                "The new grammar has {rules} and generates the same language; {property}.",
                "La grammaire obtenue a {rules} et engendre le même langage ; {property}.",
                rules = wording::count(result.rules().len(), RULE, lang),
                property
            )
        };
        sentences([achievement, self.tell_whether_ll1(context)])
    }

    /// Says whether the result is LL(1), if that was the aim. A grammar too large for its table gets no word on it.
    fn tell_whether_ll1(&self, context: &Context) -> Text {
        let lang = context.lang;
        if self.kind == RepairKind::Clean {
            return Text::default();
        }
        let Ok(table) = Ll1::of(self.repair.result()) else { return Text::default() };
        let verdict = if table.conflicts().is_empty() {
            say!(lang, "The grammar is LL(1).", "Elle est LL(1).")
        } else {
            say!(lang, "The grammar is not LL(1), however.", "Elle n’est pas LL(1) pour autant.")
        };
        sentences([verdict, context.offer_next("ll1")])
    }
}

/// Says as much of a change as a phase shows. `outlook` only goes with a finding that has a step to itself.
pub(super) fn in_phase(phase: Phase, finding: Text, outlook: Text, action: Text) -> Text {
    match phase {
        Phase::Whole => sentences([finding, action]),
        Phase::Spot => sentences([finding, outlook]),
        Phase::Rewrite | Phase::Define => action,
    }
}
