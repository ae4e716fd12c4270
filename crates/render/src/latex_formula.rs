//! Typeset text as LaTeX. The pieces are those that the page sets, so the two agree on what is raised, boxed or kept on
//! one line.

use sagittal_scene::Style;
use sagittal_typeset::{Gap, Kind, Piece};

use crate::latex_text::{math, prose};

/// A formula in a paragraph may run over several lines, whereas the label of a figure needs no commands for that.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Flow {
    Paragraph,
    OneLine,
}

/// Returns pieces for use outside math mode. Each run of mathematics gets its dollars.
pub(crate) fn text(pieces: &[Piece], flow: Flow) -> String {
    let mut latex = String::new();
    for run in pieces.chunk_by(|left, right| (left.kind == Kind::Prose) == (right.kind == Kind::Prose)) {
        if run[0].kind == Kind::Prose {
            latex.extend(run.iter().map(prose_piece));
            continue;
        }
        let formula = formula(run, flow);
        // Two dollars side by side would open a display.
        if !formula.is_empty() {
            latex += &format!("${formula}$");
        }
    }
    latex
}

fn prose_piece(piece: &Piece) -> String {
    let latex = prose(&piece.text);
    if piece.span.style == Style::Code { format!(r"\texttt{{{latex}}}") } else { latex }
}

/// Returns pieces for use inside math mode.
fn formula(pieces: &[Piece], flow: Flow) -> String {
    let mut latex = String::new();
    // TeX refuses a second script on one base, so a script that has no free base gets an empty one.
    let mut has_free_base = false;
    for (index, piece) in pieces.iter().enumerate() {
        let base = if has_free_base { "" } else { "{}" };
        let mut written = match piece.kind {
            Kind::Gap(gap) => self::gap(gap, &pieces[..index], pieces.get(index + 1), flow),
            Kind::Lowered => format!("{base}_{{{}}}", math(&piece.text)),
            Kind::Raised => format!("{base}^{{{}}}", raised(&piece.text)),
            Kind::Letters if piece.span.style == Style::Tape => format!(r"\fbox{{\strut ${}$}}", math(&piece.text)),
            Kind::Terminal => format!(r"{{\fboxsep=0.6pt\colorbox{{black!14}}{{$\mathstrut {}$}}}}", math(&piece.text)),
            Kind::Operator if piece.text == "|" => r"\mid".to_owned(),
            Kind::Relation if "<>".contains(&piece.text) => piece.text.clone(),
            Kind::Upright => upright(piece),
            Kind::Prose | Kind::Letters | Kind::Operator | Kind::Relation | Kind::Opening | Kind::Closing => {
                math(&piece.text)
            }
            Kind::Separator => piece.text.clone(),
        };
        if piece.span.style == Style::Tape && flow == Flow::Paragraph {
            written += r"\allowbreak";
        }
        // A letter would run into the name of a command.
        if latex.ends_with(char::is_alphabetic) && written.starts_with(char::is_alphabetic) {
            latex.push(' ');
        }
        has_free_base = !matches!(piece.kind, Kind::Gap(_)) && !written.contains(['^', '_']);
        latex += &written;
    }
    latex
}

/// TeX puts its own space round operators and after commas, so there a gap only says whether a line may break.
fn gap(gap: Gap, before: &[Piece], after: Option<&Piece>, flow: Flow) -> String {
    let last_sign = before.iter().rfind(|piece| piece.kind != Kind::Raised && piece.kind != Kind::Lowered);
    let is_operator = |piece: &Piece| piece.kind == Kind::Operator || piece.kind == Kind::Relation;
    let follows_operator = last_sign.is_some_and(is_operator);
    let follows_comma = last_sign.is_some_and(|piece| piece.kind == Kind::Separator);
    // At the end of a formula, TeX would leave no space before the prose that goes on.
    let is_spaced = after.is_some_and(|after| follows_operator || follows_comma || is_operator(after));
    let space = match gap {
        Gap::Space | Gap::Tie if !is_spaced => r"\ ",
        Gap::Thin if !is_spaced => r"\,",
        Gap::Space | Gap::Tie | Gap::Thin | Gap::Break => "",
    };
    let penalty = match gap {
        _ if flow == Flow::OneLine => "",
        Gap::Space | Gap::Break if !follows_operator => r"\allowbreak",
        Gap::Tie if follows_operator => r"\nobreak",
        Gap::Space | Gap::Tie | Gap::Thin | Gap::Break => "",
    };
    format!("{space}{penalty}")
}

/// Returns what goes inside a superscript, where a star and a prime are raised already.
fn raised(text: &str) -> String {
    let sign = |character: char| match character {
        '′' => r"\prime ".to_owned(),
        other => math(&other.to_string()),
    };
    text.chars().map(sign).collect()
}

/// A word such as FIRST is set in roman type, and a non-terminal in bold. A lone letter is left to math mode.
fn upright(piece: &Piece) -> String {
    let is_word = piece.text.chars().filter(char::is_ascii_alphabetic).count() > 1;
    if piece.span.style == Style::Strong {
        format!(r"\textbf{{{}}}", prose(&piece.text))
    } else if is_word {
        format!(r"\textrm{{{}}}", prose(&piece.text))
    } else if piece.text == "*" {
        "{*}".to_owned()
    } else {
        math(&piece.text)
    }
}

#[cfg(test)]
mod tests {
    use sagittal_scene::{Lang, Text, formula, say};
    use sagittal_typeset::pieces;

    use super::*;

    fn latex(of: &Text) -> String {
        text(&pieces(of), Flow::Paragraph)
    }

    #[test]
    fn a_formula_is_set_as_on_the_page() {
        assert_eq!(latex(&formula!("X0 = (a+b)*X1 | ε")), r"$X_{0}=(a+\nobreak b)^{*}X_{1}\mid\varepsilon$");
        assert_eq!(latex(&formula!("b⁻¹E′₂")), r"$b^{-1}E^{\prime }{}_{2}$");
        assert_eq!(latex(&say!(Lang::En, "So ⟨FIRST(a)⟩: 50%", "")), r"So $\textrm{FIRST}(a)$: 50\%");
    }

    #[test]
    fn a_star_that_is_a_letter_stays_on_the_line_in_a_box() {
        let written = latex(&formula!("a{star}*", star = Text::letter("*")));
        assert!(written.contains(r"\colorbox{black!14}{$\mathstrut *$}}^{*}"), "{written}");
    }
}
