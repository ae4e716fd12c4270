//! Shares the stage among the figures and the worksheet, so that the drawings come out largest.
//! It looks only at what stays the same from step to step.

use sagittal_scene::geometry::Point;
use sagittal_scene::{Body, Panel, Scene};

const GAP: f32 = 14.0;
/// Narrower than this, the cards stand one above the other.
const NARROW: f32 = 640.0;

/// A grid, and the room that it leaves each figure.
struct Candidate {
    template: String,
    rooms: Vec<Point>,
    /// Below 1 for a grid that cramps the worksheet.
    merit: f32,
}

/// The CSS of a grid with the areas `f0`, `f1`, … for the figures and `w` for the worksheet.
pub(super) fn grid(scene: &Scene, stage: Point) -> String {
    let size = |body: &Body| match body {
        // While it is edited, a drawing keeps its card.
        Body::Diagram(diagram) if !diagram.editable => Point::new(diagram.bounds.width(), diagram.bounds.height()),
        Body::Tree(tree) => Point::new(tree.bounds.width().min(900.0), tree.bounds.height().min(700.0)),
        _ => Point::new(400.0, 300.0),
    };
    let sizes: Vec<_> = scene.figures.iter().map(|figure| size(&figure.body)).collect();
    let score = |candidate: &Candidate| {
        let scales = candidate
            .rooms
            .iter()
            .zip(&sizes)
            .map(|(room, size)| ((room.x - 24.0) / size.x).min((room.y - 32.0) / size.y));
        candidate.merit * scales.fold(0.9, f32::min)
    };
    let share = match &scene.figures[..] {
        _ if scene.worksheet.is_empty() => 0.0,
        // Unlike a drawing, a wide table cannot shrink.
        [only] if matches!(&only.body, Body::Table(table) if table.header.len() > 7) => 0.28,
        _ => 0.39,
    };
    // The states that answer a question must be large enough for a finger, so the other drawings wait below.
    let is_pickable = |figure: &Panel| matches!(&figure.body, Body::Diagram(diagram) if diagram.pickable);
    if stage.x < NARROW && sizes.len() > 1 && is_pickable(&scene.figures[0]) {
        let rest: String = (1..sizes.len()).map(|index| format!("'f{index}' 140px ")).collect();
        return format!("overflow-y:auto;grid-template:'f0' 60% 'w' 34% {rest}/minmax(0,1fr)");
    }
    // On a narrow screen, several figures and a worksheet may not fit: they keep a legible size, and scroll.
    if stage.x < NARROW && !scene.worksheet.is_empty() && sizes.len() > 1 {
        let rows: String = (0..sizes.len()).map(|index| format!("'f{index}' max(34%,140px) ")).collect();
        return format!("overflow-y:auto;grid-template:{rows}'w' max(45%,150px)/minmax(0,1fr)");
    }
    let has_tree = matches!(&scene.figures[..], [one, other] if matches!((&one.body, &other.body), (Body::Tree(_), Body::Table(_))));
    let best =
        candidates(sizes.len(), has_tree, share, stage).into_iter().rev().max_by(|a, b| score(a).total_cmp(&score(b)));
    format!("grid-template:{}", best.map(|candidate| candidate.template).unwrap_or_default())
}

/// `share` is the worksheet's part of the width.
fn candidates(figures: usize, has_tree: bool, share: f32, stage: Point) -> Vec<Candidate> {
    let names = (0..figures).map(|index| format!("f{index}"));
    let (sheet, has_worksheet) = ((stage.x * share).round(), share > 0.0);
    let (tail, column) = if has_worksheet { (" w", format!(" {sheet}px")) } else { ("", String::new()) };
    let (width, count) = (stage.x - sheet - GAP, figures as f32);
    let candidate = |template, rooms, merit| Candidate { template, rooms, merit };
    if stage.x < NARROW || figures == 0 {
        let rows = names
            .map(|name| format!("'{name}' minmax(0,3fr)"))
            .chain(has_worksheet.then(|| "'w' minmax(0,2fr)".to_owned()));
        return vec![candidate(format!("{}/minmax(0,1fr)", rows.collect::<Vec<_>>().join(" ")), Vec::new(), 1.0)];
    }
    let stacked: Vec<_> = names.clone().map(|name| format!("'{name}{tail}' minmax(0,1fr)")).collect();
    let mut all = vec![
        candidate(
            format!(
                "'{}{tail}' minmax(0,1fr)/{}{column}",
                names.collect::<Vec<_>>().join(" "),
                " minmax(0,1fr)".repeat(figures)
            ),
            vec![Point::new(width / count, stage.y); figures],
            1.0,
        ),
        candidate(
            format!("{}/minmax(0,1fr){column}", stacked.join(" ")),
            vec![Point::new(width, stage.y / count); figures],
            1.0,
        ),
    ];
    // A wide first figure may take the whole width.
    if has_worksheet && figures == 1 {
        all.push(candidate(
            "'f0' minmax(0,7fr) 'w' minmax(0,3fr)/minmax(0,1fr)".to_owned(),
            vec![Point::new(stage.x, stage.y * 0.68)],
            0.7,
        ));
    } else if has_worksheet && figures == 2 {
        let rooms = vec![Point::new(stage.x, stage.y * 0.39), Point::new(width, stage.y * 0.59)];
        all.push(candidate(format!("'f0 f0' minmax(0,2fr) 'f1 w' minmax(0,3fr)/minmax(0,1fr){column}"), rooms, 0.92));
        // A tree needs the height more than the table that goes with it.
        if has_tree {
            all = vec![candidate(
                format!("'f0 w' minmax(0,1fr) 'f0 f1' minmax(0,1fr)/minmax(0,1fr){column}"),
                Vec::new(),
                1.0,
            )];
        }
    } else if has_worksheet && figures == 3 {
        // Two operands beside what is made of them.
        let (side, sheet) = ((stage.x * 0.24).round(), (stage.x * 0.25).round());
        let (operand, result) =
            (Point::new(side * 1.3, stage.y * 0.6), Point::new(stage.x - side - sheet - 2.0 * GAP, stage.y));
        all.push(candidate(
            format!("'f0 f2 w' minmax(0,1fr) 'f1 f2 w' minmax(0,1fr)/{side}px minmax(0,1fr) {sheet}px"),
            vec![operand, operand, result],
            1.0,
        ));
    }
    all
}
