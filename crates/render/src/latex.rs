//! A worked solution as a document for pdflatex. It needs only LaTeX's base packages and TikZ.

use sagittal_scene::{Body, Line, Panel, Span, Style, Table, Text, Tree};

use crate::Handout;
use crate::figure::{TIKZ_LIBRARIES, pixels_per_cm, tikz_picture};
use crate::latex_text::{math, prose};

/// A table is cut into pieces of so many rows, between which a page may end.
const ROWS_TOGETHER: usize = 36;

const PREAMBLE: &str = r"\usepackage[margin=2cm]{geometry}
\usepackage{amssymb, longtable, tikz}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\sloppy
% Centres a box, shrunk if it is wider than the text or higher than a page.
\newsavebox{\fitbox}
\newcommand{\fit}[1]{\sbox{\fitbox}{#1}%
  \ifdim\wd\fitbox>\linewidth \sbox{\fitbox}{\resizebox{\linewidth}{!}{\usebox{\fitbox}}}\fi
  \ifdim\dimexpr\ht\fitbox+\dp\fitbox>0.9\textheight \sbox{\fitbox}{\resizebox*{!}{0.9\textheight}{\usebox{\fitbox}}}\fi
  \begin{center}\usebox{\fitbox}\end{center}}
\newcommand{\step}[1]{\par\leavevmode\llap{\small\textcolor{gray}{#1}\quad}}
";

/// Returns a handout as a whole LaTeX document.
pub fn latex(handout: &Handout) -> String {
    let mut out =
        format!("\\documentclass[a4paper, 11pt]{{article}}\n{PREAMBLE}{TIKZ_LIBRARIES}\n\\begin{{document}}\n");
    out += &format!("{{\\LARGE\\bfseries {}}}\n", prose(&handout.title));
    for section in &handout.sections {
        out += &format!("\n\\section*{{{}}}\n", prose(&section.title));
        for (index, (sentence, panels)) in section.steps.iter().enumerate() {
            out += &format!("\n\\step{{{}}}{}\n", index + 1, text(sentence));
            out.extend(panels.iter().map(panel));
        }
    }
    out + "\n\\end{document}\n"
}

fn panel(panel: &Panel) -> String {
    let body = match &panel.body {
        Body::Diagram(diagram) => fitted(&tikz_picture(diagram)),
        Body::Tree(body) => fitted(&tree(body)),
        Body::Table(body) => table(body),
        Body::Lines(body) => lines(&body.items),
        _ => String::new(),
    };
    caption(&panel.title) + &body + &caption(&panel.note)
}

/// Returns the title or the note of a panel, in small italics.
fn caption(caption: &Text) -> String {
    if caption.is_empty() {
        return String::new();
    }
    format!("\n{{\\small\\itshape {}}}\\nopagebreak\n", text(caption))
}

/// Returns some content centred, and shrunk if need be to fit the page.
fn fitted(content: &str) -> String {
    format!("\\fit{{%\n{}}}\n", content.trim_end())
}

fn table(table: &Table) -> String {
    // The first column heads the rows, and at least one comes after it.
    let other_columns = "c".repeat(table.header.len().max(2) - 1);
    let header = table_row(table.header.iter().map(text).collect());
    let mut out = String::new();
    for rows in table.rows.items.chunks(ROWS_TOGETHER) {
        let mut piece = format!("\\begin{{tabular}}{{r|{other_columns}}}\n{header}  \\hline\n");
        for row in rows {
            piece += &table_row(row.cells.iter().map(|cell| text(&cell.text)).collect());
        }
        piece += "\\end{tabular}";
        out += &fitted(&piece);
    }
    out
}

fn table_row(cells: Vec<String>) -> String {
    // An empty group keeps a bracket or a star from being read as an option of the line break before.
    format!("  {{}}{} \\\\\n", cells.join(" & "))
}

/// Returns lines as a program if any of them holds code, and otherwise as formulas with their margins.
fn lines(lines: &[Line]) -> String {
    if lines.is_empty() {
        return String::new();
    }
    let mut spans = lines.iter().flat_map(|line| line.text.spans());
    if spans.any(|span| Markup::of(span) == Markup::Code) {
        return program(lines);
    }
    let mut rows = String::new();
    for line in lines {
        let formula = text(&line.text);
        let margin = text(&line.margin);
        rows +=
            &format!("  \\raggedright\\leavevmode {formula} & \\raggedleft\\footnotesize {margin} \\tabularnewline\n");
    }
    format!("\\begin{{longtable}}{{p{{0.62\\linewidth}}p{{0.28\\linewidth}}}}\n{rows}\\end{{longtable}}\n")
}

fn program(lines: &[Line]) -> String {
    let code: Vec<String> = lines.iter().map(|line| code_line(&line.text.to_string())).collect();
    format!("\\begin{{quote}}\\small\\ttfamily\n{}\n\\end{{quote}}\n", code.join("\\\\\n"))
}

/// Returns a line of a program with all its spaces kept.
fn code_line(line: &str) -> String {
    // The empty box lets a line be blank, or start with spaces.
    let mut out = "\\mbox{}".to_owned();
    for character in line.trim_end().chars() {
        if character == ' ' {
            out.push('~');
        } else if character.is_ascii_punctuation() {
            // The typewriter font has every ASCII sign at its own code.
            out += &format!("\\symbol{{{}}}", u32::from(character));
        } else {
            out += &prose(&character.to_string());
        }
    }
    out
}

fn tree(tree: &Tree) -> String {
    let cm_per_pixel = 1.0 / pixels_per_cm(tree.bounds);
    let mut out = "\\begin{tikzpicture}[inner sep=2pt]\n".to_owned();
    for (index, node) in tree.nodes.iter().enumerate() {
        let at = (node.position - tree.bounds.min) * cm_per_pixel;
        out += &format!("  \\node (n{index}) at ({:.2}, {:.2}) {{${}$}}", at.x, -at.y, math(&node.label));
        if let Some(parent) = node.parent {
            out += &format!(" edge (n{parent})");
        }
        out += ";\n";
    }
    out + "\\end{tikzpicture}"
}

/// The markup of a span is the way that LaTeX sets its style.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Markup {
    Prose,
    Bold,
    /// The span is set in math mode, in which a star after an operand is raised.
    Formula,
    /// The span is set in math mode, but a star is a letter and stays on the line.
    Letters,
    /// The span is set in math mode, in a box of its own.
    Boxed,
    /// The span makes a panel of lines into a program. Anywhere else, it is set as prose.
    Code,
}

impl Markup {
    fn of(span: &Span) -> Markup {
        match span.style {
            Style::Math | Style::Name | Style::Class(_) => Markup::Formula,
            Style::Letter => Markup::Letters,
            Style::Tape => Markup::Boxed,
            Style::Strong => Markup::Bold,
            Style::Code => Markup::Code,
            Style::Prose | Style::Soft | Style::Off => Markup::Prose,
            _ => Markup::Prose,
        }
    }

    /// Returns whether neighbouring spans of this kind are pieces of one formula, and share a pair of dollars.
    fn joins_formula(self) -> bool {
        match self {
            Markup::Formula | Markup::Letters => true,
            Markup::Prose | Markup::Bold | Markup::Boxed | Markup::Code => false,
        }
    }
}

fn text(text: &Text) -> String {
    let are_one_formula = |a: &Span, b: &Span| Markup::of(a).joins_formula() && Markup::of(b).joins_formula();
    text.spans().chunk_by(are_one_formula).map(span_group).collect()
}

/// Returns a single span, or the spans of one formula.
fn span_group(spans: &[Span]) -> String {
    let mut content = String::new();
    for span in spans {
        if Markup::of(span) == Markup::Letters {
            content += &span.text.replace('*', "∗");
        } else {
            content += &span.text;
        }
    }
    match Markup::of(&spans[0]) {
        Markup::Formula | Markup::Letters => format!("${}$", math(&content)),
        Markup::Boxed => format!("\\fbox{{\\strut ${}$}}", math(&content)),
        Markup::Bold => format!("\\textbf{{{}}}", prose(&content)),
        Markup::Prose | Markup::Code => prose(&content),
    }
}
