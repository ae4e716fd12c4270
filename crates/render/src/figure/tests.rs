//! What the three figure formats must show, and must escape.

use sagittal_scene::geometry::{Point, Rect, Shape};
use sagittal_scene::{Class, Diagram, Edge, Emphasis, Frame, Pending, State, formula};

use super::{dot, svg, tikz};

/// Returns states in a row, each with an edge to the next. The first is initial and the last is final.
fn row(names: &[&str]) -> Diagram {
    let mut diagram = Diagram::default();
    diagram.bounds = Rect::spanning(Point::new(-60.0, -60.0), Point::new(180.0 * names.len() as f32, 60.0));
    for (index, name) in names.iter().enumerate() {
        let mut state = State::default();
        state.name = name.to_string();
        state.label = name.to_string();
        state.shape = Shape::holding(name, Point::new(180.0 * index as f32, 0.0));
        if index == 0 {
            state.entry = Some(std::f32::consts::PI);
        }
        state.accepting = index + 1 == names.len();
        diagram.states.push(state);
    }
    for to in 1..names.len() {
        let mut edge = Edge::default();
        edge.from = to - 1;
        edge.to = to;
        edge.label = "a, ε".to_owned();
        diagram.edges.push(edge);
    }
    diagram
}

#[track_caller]
fn check(figure: &str, expected: &[&str]) {
    for piece in expected {
        assert!(figure.contains(piece), "{piece} is not in\n{figure}");
    }
}

#[test]
fn names_stay_text() {
    let diagram = row(&["<b>&", "q_1", "{p,q}", "%", "\"", "\\"]);
    check(&svg(&diagram), &[r#"data-name="&lt;b&gt;&amp;""#, r#"data-from="%" data-to="&quot;""#, ">{p,q}</text>"]);
    check(&dot(&diagram), &[r#""<b>&" -> "q_1" [label="a, ε"]"#, r#""\"" -> "\\""#, r#"label="%""#]);
    check(&tikz(&diagram), &[r"{${<}b{>}\textrm{\&}$}", r"{$\{p,q\}$}", r"{$\textrm{\%}$}"]);
}

#[test]
fn tikz_keeps_the_layout_in_the_idiom_of_its_library() {
    let mut diagram = row(&["p", "q"]);
    diagram.edges[0].route = diagram.edges[0].route.with_bend(-20.0);
    let states = [r"\node[state, initial] (s0) at (1, 1) {$p$};", r"\node[state, accepting] (s1) at (4, 1) {$q$};"];
    check(&tikz(&diagram), &states);
    check(&tikz(&diagram), &["(s0) edge[bend right=", r"node[swap] {$a, \varepsilon$} (s1)"]);
}

#[test]
fn merged_states_and_their_edges_are_left_out() {
    let mut diagram = row(&["p", "q", "gone"]);
    diagram.states[2].merged = true;
    for figure in [svg(&diagram), dot(&diagram), tikz(&diagram)] {
        assert!(!figure.contains("gone"));
        assert_eq!(figure.matches(", ε").count() + figure.matches(r", \varepsilon").count(), 1);
    }
}

#[test]
fn emphasis_classes_and_frames_are_shown() {
    let mut diagram = row(&["p", "q"]);
    diagram.states[0].class = Some(Class { index: Class::COLOURS + 1, tag: "J".to_owned() });
    diagram.edges[0].emphasis = Emphasis::Lit;
    let mut frame = Frame::default();
    frame.rect = diagram.states[1].shape.bounds().grow(10.0);
    diagram.frames.push(frame);
    check(&svg(&diagram), &["#d9f1e3", ">J</text>", "#b8480a", r#"class="frame""#]);
    check(&dot(&diagram), &["#d9f1e3", r#"xlabel="J""#, "#b8480a", "subgraph cluster_0"]);
    check(&tikz(&diagram), &["D9F1E3", r"\mathbf{J}", "edge[lit]", r"\draw[frame]"]);
}

#[test]
fn the_entry_point_takes_a_name_that_no_state_has() {
    check(&dot(&row(&["start0", "q"])), &[r#"_start0 -> "start0""#]);
}

#[test]
fn labels_are_typeset_and_names_are_kept() {
    let mut diagram = row(&["X0", "q_4", "{q_f,q1}"]);
    diagram.edges[0].formula = formula!("(a+ε)*b");
    let expression = r#">(<tspan font-style="italic">a</tspan> + ε)*<tspan font-style="italic">b</tspan></text>"#;
    check(&svg(&diagram), &[">X₀<", r#"data-name="q_4""#, ">q₄<", r#"class="script""#, expression]);
    check(&tikz(&diagram), &["{$X_{0}$}", "{$q_{4}$}", r"{$\{q_{f},q_{1}\}$}", r"{$(a+\varepsilon)^{*}b$}"]);
}

#[test]
fn a_pending_transition_leads_to_a_question_mark() {
    let mut diagram = row(&["p"]);
    let mut pending = Pending::default();
    pending.label = "b".to_owned();
    pending.length = 76.0;
    diagram.pending = Some(pending);
    check(&svg(&diagram), &[r#"class="pending""#, ">?</text>"]);
    check(&tikz(&diagram), &[r"\tikzset{lit/", "(s0) edge[lit, dashed] node {$b$} (pending);"]);
}
