//! A worked solution as a document for pdflatex. It needs only LaTeX's base packages and TikZ.

use sagittal_scene::{Body, Line, Panel, Span, Style, Table, Text, Tree};

use crate::Handout;
use crate::figure::{TIKZ_LIBRARIES, tikz_picture};
use crate::latex_text::{math, prose};

/// A table is cut into pieces of so many rows, between which a page may end.
const ROWS_TOGETHER: usize = 36;
const PIXELS_PER_CM: f32 = 60.0;
/// TeX overflows on lengths of a few metres.
const LARGEST_SIDE_CM: f32 = 150.0;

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

pub fn latex(handout: &Handout) -> String {
    let mut out =
        format!("\\documentclass[a4paper, 11pt]{{article}}\n{PREAMBLE}{TIKZ_LIBRARIES}\n\\begin{{document}}\n");
    out += &format!("{{\\LARGE\\bfseries {}}}\n", prose(&handout.title));
    for section in &handout.sections {
        out += &format!("\n\\section*{{{}}}\n", prose(&section.title));
        for (index, (sentence, panels)) in section.steps.iter().enumerate() {
            out += &format!("\n\\step{{{}}}{}\n", index + 1, text(sentence));
            panels.iter().for_each(|written| out += &panel(written));
        }
    }
    out + "\n\\end{document}\n"
}

fn panel(panel: &Panel) -> String {
    let body = match &panel.body {
        Body::Diagram(diagram) => fit(&tikz_picture(diagram)),
        Body::Tree(drawn) => fit(&tree(drawn)),
        Body::Table(rows) => table(rows),
        Body::Lines(rows) => lines(&rows.items),
        _ => String::new(),
    };
    let small = |remark: &Text| {
        if remark.is_empty() {
            String::new()
        } else {
            format!("\n{{\\small\\itshape {}}}\\nopagebreak\n", text(remark))
        }
    };
    small(&panel.title) + &body + &small(&panel.note)
}

fn fit(content: &str) -> String {
    format!("\\fit{{%\n{}}}\n", content.trim_end())
}

fn table(table: &Table) -> String {
    // An empty group keeps a bracket or a star from being read as an option of the line break before.
    let row =
        |cells: Vec<&Text>| format!("  {{}}{} \\\\\n", cells.into_iter().map(text).collect::<Vec<_>>().join(" & "));
    let head = format!(
        "\\begin{{tabular}}{{r|{}}}\n{}  \\hline\n",
        "c".repeat(table.header.len().max(2) - 1),
        row(table.header.iter().collect())
    );
    let piece = |rows: &[sagittal_scene::Row]| {
        let body: String =
            rows.iter().map(|written| row(written.cells.iter().map(|cell| &cell.text).collect())).collect();
        fit(&format!("{head}{body}\\end{{tabular}}"))
    };
    table.rows.items.chunks(ROWS_TOGETHER).map(piece).collect()
}

fn lines(lines: &[Line]) -> String {
    if lines.iter().flat_map(|line| line.text.spans()).any(|span| span.style == Style::Code) {
        let code: Vec<_> = lines.iter().map(|line| format!("\\mbox{{}}{}", code(&line.text.to_string()))).collect();
        return format!("\\begin{{quote}}\\small\\ttfamily\n{}\n\\end{{quote}}\n", code.join("\\\\\n"));
    }
    let line = |line: &Line| {
        format!(
            "  \\raggedright\\leavevmode {} & \\raggedleft\\footnotesize {} \\tabularnewline\n",
            text(&line.text),
            text(&line.margin)
        )
    };
    let body: String = lines.iter().map(line).collect();
    if lines.is_empty() {
        body
    } else {
        format!("\\begin{{longtable}}{{p{{0.62\\linewidth}}p{{0.28\\linewidth}}}}\n{body}\\end{{longtable}}\n")
    }
}

/// The typewriter font has every ASCII sign at its own code.
fn code(line: &str) -> String {
    let written = |character: char| match character {
        ' ' => "~".to_owned(),
        _ if character.is_ascii_punctuation() => format!("\\symbol{{{}}}", u32::from(character)),
        _ => prose(&character.to_string()),
    };
    line.trim_end().chars().map(written).collect()
}

fn tree(tree: &Tree) -> String {
    let unit = PIXELS_PER_CM.max(tree.bounds.width().max(tree.bounds.height()) / LARGEST_SIDE_CM);
    let mut out = "\\begin{tikzpicture}[inner sep=2pt]\n".to_owned();
    for (index, node) in tree.nodes.iter().enumerate() {
        let at = (node.position - tree.bounds.min) * (1.0 / unit);
        out += &format!("  \\node (n{index}) at ({:.2}, {:.2}) {{${}$}}", at.x, -at.y, math(&node.label));
        out += &node.parent.map_or(";\n".to_owned(), |parent| format!(" edge (n{parent});\n"));
    }
    out + "\\end{tikzpicture}"
}

/// Neighbouring pieces of one formula go into one pair of dollars.
fn text(text: &Text) -> String {
    let is_formula = |span: &Span| matches!(span.style, Style::Math | Style::Letter | Style::Class(_));
    let run = |spans: &[Span]| {
        // As a letter, a star stays on the line.
        let own =
            |span: &Span| if span.style == Style::Letter { span.text.replace('*', "∗") } else { span.text.clone() };
        let plain: String = spans.iter().map(own).collect();
        match spans[0].style {
            _ if is_formula(&spans[0]) => format!("${}$", math(&plain)),
            Style::Tape => format!("\\fbox{{\\strut ${}$}}", math(&plain)),
            Style::Strong => format!("\\textbf{{{}}}", prose(&plain)),
            _ => prose(&plain),
        }
    };
    text.spans().chunk_by(|a, b| is_formula(a) && is_formula(b)).map(run).collect()
}
