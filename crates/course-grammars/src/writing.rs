//! Symbols, strings and rules as text: terminals in one style, non-terminals in another.

use std::ops::Range;

use sagittal_core::grammar::{Grammar, Member, Symbol, VariableId};
use sagittal_core::{Alphabet, LetterId};
use sagittal_lesson_kit::wording::{self, Noun};
use sagittal_lesson_kit::{Context, Medium, worksheet};
use sagittal_scene::{Body, Lang, Line, Panel, Phrase, Rows, Style, Text};

pub(crate) use sagittal_lesson_kit::wording::{nonterminal as variable_named, nonterminal_label as shown};

/// How many symbols of a string a sentence spells out, and how many a line does.
const IN_A_SENTENCE: usize = 16;
pub(super) const ON_A_LINE: usize = 30;
const ALTERNATIVES_ON_A_LINE: usize = 16;

pub(crate) const STEP: Noun = Noun { singular: Phrase("step", "étape"), plural: Phrase("steps", "étapes") };

/// `$`, or another sign when that is a terminal.
pub(crate) fn end_marker(alphabet: &Alphabet) -> String {
    let mut signs = ["$", "#", "⊥"].map(str::to_owned).into_iter().chain((2..).map(|count| "$".repeat(count)));
    signs.find(|sign| alphabet.find(sign).is_none()).unwrap_or_default()
}

pub(super) fn epsilon() -> Text {
    Text::math("ε")
}

#[derive(Clone)]
pub(super) struct Pen {
    pub(super) grammar: Grammar,
    /// What stands between two symbols.
    pub(super) gap: &'static str,
    end: String,
}

impl Pen {
    pub(super) fn new(grammar: &Grammar) -> Pen {
        let is_long = |name: &String| name.chars().skip(1).any(|c| c != '\'' && !('₀'..='₉').contains(&c));
        let is_spaced = grammar.names().iter().any(|name| is_long(name) || !name.starts_with(char::is_uppercase))
            || grammar.alphabet().names().iter().any(is_long);
        Pen { grammar: grammar.clone(), gap: if is_spaced { " " } else { "" }, end: end_marker(grammar.alphabet()) }
    }

    pub(super) fn variable(&self, variable: VariableId) -> Text {
        variable_named(self.grammar.name(Symbol::Variable(variable)))
    }

    pub(super) fn variables(&self, variables: &[VariableId], lang: Lang) -> Text {
        wording::list(variables.iter().map(|&variable| self.variable(variable)), lang)
    }

    pub(super) fn axiom(&self) -> Text {
        self.variable(self.grammar.start())
    }

    pub(super) fn letter(&self, letter: LetterId) -> Text {
        wording::letter(self.grammar.alphabet(), letter)
    }

    /// A letter, or the end of the input.
    pub(super) fn next(&self, member: Member) -> Text {
        member.map_or_else(|| Text::math(self.end.clone()), |letter| self.letter(letter))
    }

    /// A letter, or ε.
    pub(super) fn beginning(&self, member: Member) -> Text {
        member.map_or_else(epsilon, |letter| self.letter(letter))
    }

    pub(super) fn symbol(&self, symbol: Symbol) -> Text {
        match symbol {
            Symbol::Terminal(letter) => self.letter(letter),
            Symbol::Variable(variable) => self.variable(variable),
        }
    }

    pub(super) fn string(&self, symbols: &[Symbol]) -> Text {
        self.marked(symbols, 0..0, IN_A_SENTENCE)
    }

    pub(super) fn word(&self, word: &[LetterId]) -> Text {
        self.string(&word.iter().take(IN_A_SENTENCE + 1).copied().map(Symbol::Terminal).collect::<Vec<_>>())
    }

    /// A string with a part lit, cut to `most` symbols round that part.
    pub(super) fn marked(&self, symbols: &[Symbol], lit: Range<usize>, most: usize) -> Text {
        self.windowed(symbols.len(), lit.start, most, &|at| {
            let gap = Text::math(if at == 0 { "" } else { self.gap }).lit_if(lit.contains(&at) && at > lit.start);
            (if gap.width() == 0 { Text::default() } else { gap }) + self.symbol(symbols[at]).lit_if(lit.contains(&at))
        })
    }

    /// Up to `most` of `count` items round one of them, with … for the others. No item at all is ε.
    pub(super) fn windowed(&self, count: usize, around: usize, most: usize, item: &dyn Fn(usize) -> Text) -> Text {
        let first = around.saturating_sub(most / 2).min(count.saturating_sub(most));
        let cut = |is_cut: bool| if is_cut { Text::math("…") } else { Text::default() };
        match count {
            0 => epsilon(),
            _ => {
                (first..count.min(first + most)).fold(cut(first > 0), |text, at| text + item(at))
                    + cut(first + most < count)
            }
        }
    }

    pub(super) fn arrow(&self, left: &[Symbol], right: Text) -> Text {
        self.string(left) + Text::math("\u{a0}→\u{a0}") + right
    }

    pub(super) fn rule(&self, rule: usize) -> Text {
        self.arrow(&self.grammar.rules()[rule].left, self.right(rule))
    }

    pub(super) fn right(&self, rule: usize) -> Text {
        self.string(&self.grammar.rules()[rule].right)
    }

    /// `S → aSb | ε`, from right sides that each say whether they are lit.
    pub(super) fn alternatives(&self, left: &[Symbol], rights: &[(&[Symbol], bool)]) -> Text {
        let right = |at: usize| {
            let bar = if at == 0 { Text::default() } else { Text::styled(" |\u{a0}", Style::Soft) };
            bar + self.marked(rights[at].0, 0..0, 2 * ON_A_LINE).lit_if(rights[at].1)
        };
        let around = rights.iter().position(|right| right.1).unwrap_or(0);
        match rights.len() {
            0 => self.arrow(left, Text::math("∅")),
            count => self.arrow(left, self.windowed(count, around, ALTERNATIVES_ON_A_LINE, &right)),
        }
    }

    /// The grammar, with some rules lit. A written solution has it only where the input is shown.
    pub(super) fn rules(&self, context: &Context, lit: &[usize]) -> Option<Panel> {
        (context.medium != Medium::Solution).then(|| self.first_rules(context, usize::MAX, lit))
    }

    /// So many of its first rules.
    pub(super) fn first_rules(&self, context: &Context, count: usize, lit: &[usize]) -> Panel {
        let rules = &self.grammar.rules()[..count.min(self.grammar.rules().len())];
        let mut starts: Vec<_> =
            (0..rules.len()).filter(|&at| at == 0 || rules[at].left != rules[at - 1].left).collect();
        let (groups, focus) = (starts.len(), lit.first().map(|&rule| starts.partition_point(|&at| at <= rule) - 1));
        starts.push(rules.len());
        let line = |group: usize| {
            let rights = (starts[group]..starts[group + 1]).map(|rule| (&rules[rule].right[..], lit.contains(&rule)));
            Line::new(self.alternatives(&rules[starts[group]].left, &rights.collect::<Vec<_>>()))
        };
        listing(lines(context, 2, groups, focus, &line)).titled(context.lang.pick("Grammar", "Grammaire").into())
    }
}

/// [`worksheet::rows`] for lines, compiled once for all these lessons.
pub(super) fn lines(
    context: &Context,
    list: u32,
    total: usize,
    focus: Option<usize>,
    line: &dyn Fn(usize) -> Line,
) -> Rows<Line> {
    worksheet::rows(context, list, total, focus, line)
}

pub(super) fn listing(lines: Rows<Line>) -> Panel {
    Panel::new(Body::Lines(lines))
}

pub(super) fn panels<const N: usize>(panels: [Option<Panel>; N]) -> Vec<Panel> {
    panels.into_iter().flatten().collect()
}

/// "a, b or c".
pub(super) fn either(items: impl Iterator<Item = Text>, lang: Lang) -> Text {
    let mut items: Vec<_> = items.take(wording::IN_A_SENTENCE + 1).collect();
    let is_cut = items.len() > wording::IN_A_SENTENCE;
    let last = items.pop().map(|last| if is_cut { Text::math("…") } else { last });
    let first = (!items.is_empty()).then(|| Text::join(items, ", "));
    Text::join(first.into_iter().chain(last), lang.pick(" or ", " ou "))
}
