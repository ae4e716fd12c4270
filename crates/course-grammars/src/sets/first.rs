//! The table of FIRST: each cell with its formula and the cells that it reads.

use sagittal_core::grammar::{Symbol, VariableId};
use sagittal_core::subscripted;
use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{Context, worksheet};
use sagittal_scene::{Lang, Line, Panel, Scene, Text, say};

use super::filling::{Filling, Moment, Sheet, tell_end, tell_result};
use super::{Set, Sets, applied, first_name};
use crate::writing::{either, lines, listing, panels};

pub(super) const STEM: &str = "p";
const MOST_TERMS: usize = 8;

impl Sets {
    pub(super) fn first_scene(&self, filling: &Filling, step: usize, context: &Context) -> Scene {
        let (first, moment, lang) = (self.table.first(), filling.at(step), context.lang);
        let read = if let Moment::Cell { row, round } = moment { self.read_by(row, round) } else { Vec::new() };
        let heading = |row: usize| self.pen.string(first.string(row));
        let sheet = Sheet { rounds: first.rounds(), stem: STEM, set: &Set::First, heading: &heading, read: &read };
        let (narration, working, lit) = match moment {
            Moment::Start => (self.tell_first_start(lang), Some(definition(lang)), self.epsilon_rules()),
            Moment::Cell { row, round } => {
                let rules = self.bringing_rules(row, round);
                let why = self.tell_first_cell(row, round, &rules, lang);
                let narration = sentences([why, tell_result(self, &sheet, row, round, context)]);
                (narration, Some(self.first_formula(row, round, &read, lang)), rules)
            }
            Moment::End => {
                let summary = self.summary(&|variable| Set::First(variable.index()), context);
                (tell_end(self, &sheet, context), Some(summary), Vec::new())
            }
        };
        let table = worksheet::panel(context, moment == Moment::End, || filling.panel(self, &sheet, step, context));
        Scene::new(narration, panels([table]), panels([self.pen.rules(context, &lit), working]))
    }

    /// A line for each non-terminal's set.
    pub(super) fn summary(&self, set: &dyn Fn(VariableId) -> Set, context: &Context) -> Panel {
        let line = |index: usize| {
            let set = set(VariableId::new(index));
            Line::new(
                self.name(set, context.lang) + Text::math(" = ") + self.clickable(set, &self.members(set), context),
            )
        };
        listing(lines(context, 4, self.pen.grammar.names().len(), None, &line)).printed_if(true)
    }

    fn epsilon_rules(&self) -> Vec<usize> {
        let rules = self.pen.grammar.rules();
        (0..rules.len()).filter(|&rule| rules[rule].right.is_empty()).collect()
    }

    /// The rows that a cell reads in the column before.
    pub(super) fn read_by(&self, row: usize, round: usize) -> Vec<usize> {
        let first = self.table.first();
        match first.parts(row) {
            Some((head, tail)) if first.rounds().set(head, round - 1).contains(&None) => vec![head, tail],
            Some((head, _)) => vec![head],
            None => self.pen.grammar.rules_of(VariableId::new(row)).iter().map(|&rule| first.suffix(rule, 0)).collect(),
        }
    }

    /// The first few rules that bring something new to a non-terminal's cell.
    fn bringing_rules(&self, row: usize, round: usize) -> Vec<usize> {
        let (first, mut rules) = (self.table.first(), Vec::new());
        for member in first.rounds().gained(row, round).into_iter().take(4 * MOST_TERMS) {
            rules.extend(first.rule_for(row, member).filter(|rule| !rules.contains(rule)));
        }
        rules.sort_unstable();
        rules
    }

    fn cell_name(&self, row: usize, round: usize) -> Text {
        applied(&subscripted(STEM, round), self.pen.string(self.table.first().string(row)))
    }

    fn tell_first_start(&self, lang: Lang) -> Text {
        let erased: Vec<_> =
            self.epsilon_rules().into_iter().map(|rule| self.pen.grammar.rules()[rule].head()).collect();
        let known = match erased.is_empty() {
            true => say!(lang, "there is no rule X → ε", "il n’y a pas de règle X → ε"),
            false => say!(
                lang,
                "a rule erases {erased}",
                "une règle efface {erased}",
                erased = self.pen.variables(&erased, lang)
            ),
        };
        say!(
            lang,
            "{first}(α) holds the letters that can begin what α derives, and ε if α can vanish. Column p₀ knows only the obvious: a letter begins with itself, and {known}.",
            "{first}(α) contient les lettres qui peuvent commencer ce que α produit, et ε si α peut s’effacer. La colonne p₀ ne sait que l’évidence : une lettre commence par elle-même, et {known}.",
            first = first_name(lang),
            known
        )
    }

    fn tell_first_cell(&self, row: usize, round: usize, rules: &[usize], lang: Lang) -> Text {
        let (pen, first) = (&self.pen, self.table.first());
        let (symbols, before) = (first.string(row), Text::math(subscripted(STEM, round - 1)));
        let (string, x) = (pen.string(symbols), pen.symbol(symbols[0]));
        let Some((head, _)) = first.parts(row) else {
            let cited = if rules.is_empty() { pen.grammar.rules_of(VariableId::new(row)) } else { rules };
            return match cited.is_empty() {
                true => {
                    say!(lang, "{x} has no rule, so it derives nothing.", "{x} n’a pas de règle : rien n’en dérive.", x)
                }
                false => say!(
                    lang,
                    "{x} can be rewritten as {rights}, so it takes what column {before} knows there.",
                    "{x} peut se réécrire en {rights} : il en reprend ce que sait la colonne {before}.",
                    x,
                    rights = either(cited.iter().map(|&rule| pen.right(rule)), lang),
                    before
                ),
            };
        };
        let cell = self.cell_name(head, round - 1);
        match symbols[0] {
            Symbol::Terminal(_) => say!(
                lang,
                "{string} begins with the letter {x}, and no rule can change that.",
                "{string} commence par la lettre {x}, et aucune règle n’y changera rien.",
                string,
                x = if x.to_string().contains(char::is_alphanumeric) {
                    x
                } else {
                    say!(lang, "“{x}”", "« {x} »", x)
                }
            ),
            _ if first.rounds().set(head, round - 1).contains(&None) => say!(
                lang,
                "{cell} holds ε: {x} can vanish. So {string} can begin as {x} does, or as {rest} does.",
                "{cell} contient ε : {x} peut s’effacer, si bien que {string} peut commencer comme {x} ou comme {rest}.",
                cell,
                x,
                string,
                rest = pen.string(&symbols[1..])
            ),
            _ => say!(
                lang,
                "{string} begins as {x} does. We look no further, since {cell} does not hold ε.",
                "{string} commence comme {x}. On ne regarde pas plus loin, car {cell} ne contient pas ε.",
                string,
                x,
                cell
            ),
        }
    }

    fn first_formula(&self, row: usize, round: usize, read: &[usize], lang: Lang) -> Panel {
        let (first, is_string) = (self.table.first(), self.table.first().parts(row).is_some());
        let (mut names, mut values) = (Vec::new(), Vec::new());
        for (rank, &other) in read.iter().enumerate().take(MOST_TERMS) {
            let (name, mut members) = (self.cell_name(other, round - 1).lit(), first.rounds().set(other, round - 1));
            let loses_epsilon = is_string && rank == 0 && members.pop_if(|member| member.is_none()).is_some();
            names.push(if loses_epsilon { Text::math("(") + name + Text::math("\u{a0}∖\u{a0}{ε})") } else { name });
            values.push(self.written(Set::First(other), &members));
        }
        if read.len() > MOST_TERMS || read.is_empty() {
            let rest = Text::math(if read.is_empty() { "∅" } else { "…" });
            names.push(rest.clone());
            values.push(rest);
        }
        let union = |terms: Vec<Text>| Text::math("= ") + Text::join(terms, Text::math(" ∪\u{a0}"));
        let result = Text::math("= ") + self.written(Set::First(row), &first.rounds().set(row, round));
        let values = if values.len() > 1 { union(values) + " " } else { Text::default() };
        let lines = vec![Line::new(self.cell_name(row, round) + " " + union(names)), Line::new(values + result)];
        Panel::lines(lines).titled(lang.pick("This cell", "Cette case").into())
    }
}

fn definition(lang: Lang) -> Panel {
    let lines = vec![
        Line::new(say!(lang, "X takes the cell of γ", "X reçoit la case de γ")).with_margin(say!(
            lang,
            "for each X → γ",
            "pour chaque X → γ"
        )),
        Line::new(say!(lang, "Xβ takes that of X, less ε", "Xβ reçoit celle de X, sans ε")),
        Line::new(say!(lang, "Xβ takes that of β", "Xβ reçoit celle de β")).with_margin(say!(
            lang,
            "if X has ε",
            "si X a ε"
        )),
    ];
    Panel::lines(lines).titled(lang.pick("From one column to the next", "D’une colonne à la suivante").into())
}
