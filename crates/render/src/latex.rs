//! A worked solution as a document for pdflatex. It needs only LaTeX's base packages and TikZ.

use sagittal_scene::{Body, Line, Panel, Rows, Style, Table, Text, Tree};
use sagittal_typeset::room::left_column;
use sagittal_typeset::{pieces, sides};

use crate::Handout;
use crate::figure::{TIKZ_LIBRARIES, pixels_per_cm, tikz_picture};
use crate::latex_formula::{self, Flow};
use crate::latex_text::prose;

/// A table is cut into pieces of so many rows, between which a page may end.
const ROWS_TOGETHER: usize = 36;
/// Formulas have this width beside their margins, in em.
const FORMULA_COLUMN: f32 = 30.0;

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
% Begins a formula, with its left side ending at a given width so that the relations are aligned.
\newcommand{\formula}[2]{\raggedright\hangindent=\dimexpr#1+1.5em\relax\makebox[#1][r]{#2}}
\newcommand{\reason}{\raggedright\footnotesize}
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
        Body::Lines(body) => lines(body),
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
    let other_columns = if table.is_ruled { "c|" } else { "c" }.repeat(table.header.len().max(2) - 1);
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

/// Returns lines as a program if they are all code, and otherwise as formulas, aligned, with their margins.
fn lines(lines: &Rows<Line>) -> String {
    if lines.items.is_empty() {
        return String::new();
    }
    if is_program(&lines.items) {
        return program(&lines.items);
    }
    let left_width = left_column(lines, FORMULA_COLUMN);
    let mut rows = String::new();
    for line in &lines.items {
        let formula = pieces(&line.text);
        let (left, right) = sides(&formula, left_width.is_some());
        let width = left.and(left_width).unwrap_or(0.0);
        let left = latex_formula::text(left.unwrap_or(&[]), Flow::OneLine);
        let right = latex_formula::text(right, Flow::Paragraph);
        rows += &format!(
            "  \\formula{{{width:.1}em}}{{{left}}}{right} & \\reason {} \\tabularnewline\n",
            text(&line.margin)
        );
    }
    format!("\\begin{{longtable}}{{p{{0.68\\linewidth}}p{{0.24\\linewidth}}}}\n{rows}\\end{{longtable}}\n")
}

fn is_program(lines: &[Line]) -> bool {
    lines.iter().flat_map(|line| line.text.spans()).all(|span| span.style == Style::Code)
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
        let label = latex_formula::text(&pieces(&Text::styled(&node.label, node.style)), Flow::OneLine);
        out += &format!("  \\node (n{index}) at ({:.2}, {:.2}) {{{label}}}", at.x, -at.y);
        if let Some(parent) = node.parent {
            out += &format!(" edge (n{parent})");
        }
        out += ";\n";
    }
    out + "\\end{tikzpicture}"
}

fn text(text: &Text) -> String {
    latex_formula::text(&pieces(text), Flow::Paragraph)
}
