//! Shares the stage among the figures and the worksheet, so that the drawings come out largest.
//!
//! It tries a few grids, and takes the one in which the figure that shrinks most shrinks least. It looks only at what
//! stays the same from step to step, so that nothing jumps.

use sagittal_scene::geometry::Point;
use sagittal_scene::{Body, Panel, Scene};

/// The gap between two cards, in pixels.
const GAP: f32 = 14.0;
/// On a stage narrower than this, the cards stand one above the other.
const NARROW: f32 = 640.0;
/// A card takes this much of its room for itself.
const CARD_PADDING: Point = Point::new(24.0, 32.0);
/// A figure at this scale is large enough, and a grid gains nothing by making it larger.
const AMPLE_SCALE: f32 = 0.9;
/// A figure whose own size is unknown, or is not to count, is taken to have this one.
const USUAL_SIZE: Point = Point::new(400.0, 300.0);
/// A tree scrolls, so it asks for no more room than this.
const LARGEST_TREE: Point = Point::new(900.0, 700.0);

/// The worksheet takes this part of the width, or the smaller one beside a table of more columns than these.
const WORKSHEET_SHARE: f32 = 0.39;
const WORKSHEET_SHARE_BESIDE_WIDE_TABLE: f32 = 0.28;
const WIDE_PAST_COLUMNS: usize = 7;

/// A grid that could be chosen.
struct Candidate {
    template: String,
    /// The room that it leaves each figure.
    rooms: Vec<Point>,
    /// The merit is 1, or less for a grid that cramps the worksheet.
    merit: f32,
}

/// What the arrangement needs to know of a figure.
struct Figure {
    size: Point,
    kind: FigureKind,
}

#[derive(Clone, Copy, PartialEq)]
enum FigureKind {
    /// A drawing whose states can be clicked, as they are to answer a question.
    PickableDrawing,
    Tree,
    Table,
    /// Unlike a drawing, a wide table cannot shrink.
    WideTable,
    Other,
}

/// The stage, as the worksheet's usual column leaves it.
struct Columns {
    stage: Point,
    /// The width that is left for the figures.
    figures_width: f32,
    /// What to add for the worksheet to a row of a template, and to its columns. Both are empty if there is none.
    worksheet_area: &'static str,
    worksheet_column: String,
}

/// Returns the CSS of a grid with the areas `f0`, `f1`, … for the figures and `w` for the worksheet.
pub(super) fn grid(scene: &Scene, stage: Point) -> String {
    let figures: Vec<_> = scene.figures.iter().map(Figure::of).collect();
    if stage.x < NARROW || figures.is_empty() {
        return single_column(&figures, scene);
    }
    format!("grid-template:{}", best_template(&figures, scene, stage))
}

impl Figure {
    fn of(panel: &Panel) -> Figure {
        match &panel.body {
            Body::Diagram(diagram) => {
                let own_size = Point::new(diagram.bounds.width(), diagram.bounds.height());
                Figure {
                    // While it is edited, a drawing keeps its card.
                    size: if diagram.editable { USUAL_SIZE } else { own_size },
                    kind: if diagram.pickable { FigureKind::PickableDrawing } else { FigureKind::Other },
                }
            }
            Body::Tree(tree) => {
                let width = tree.bounds.width().min(LARGEST_TREE.x);
                let height = tree.bounds.height().min(LARGEST_TREE.y);
                Figure { size: Point::new(width, height), kind: FigureKind::Tree }
            }
            Body::Table(table) => {
                let is_wide = table.header.len() > WIDE_PAST_COLUMNS;
                Figure { size: USUAL_SIZE, kind: if is_wide { FigureKind::WideTable } else { FigureKind::Table } }
            }
            Body::Lines(_) => Figure { size: USUAL_SIZE, kind: FigureKind::Other },
            _ => Figure { size: USUAL_SIZE, kind: FigureKind::Other },
        }
    }
}

/// Returns the CSS of a grid whose cards stand one above the other.
fn single_column(figures: &[Figure], scene: &Scene) -> String {
    let has_worksheet = !scene.worksheet.is_empty();
    let count = figures.len();
    // The states that answer a question must be large enough for a finger, so the other drawings wait below.
    if count > 1 && figures[0].kind == FigureKind::PickableDrawing {
        let others: String = (1..count).map(|index| format!("'f{index}' 140px ")).collect();
        return format!("overflow-y:auto;grid-template:'f0' 60% 'w' 34% {others}/minmax(0,1fr)");
    }
    // Several figures and a worksheet may not fit: they keep a legible size, and scroll.
    if count > 1 && has_worksheet {
        let rows: String = (0..count).map(|index| format!("'f{index}' max(34%,140px) ")).collect();
        return format!("overflow-y:auto;grid-template:{rows}'w' max(45%,150px)/minmax(0,1fr)");
    }
    let mut rows: Vec<_> = (0..count).map(|index| format!("'f{index}' minmax(0,3fr)")).collect();
    if has_worksheet {
        rows.push("'w' minmax(0,2fr)".to_owned());
    }
    format!("grid-template:{}/minmax(0,1fr)", rows.join(" "))
}

/// Returns the best template for a wide stage. Of two that are as good, it takes the one that is tried first.
fn best_template(figures: &[Figure], scene: &Scene, stage: Point) -> String {
    let columns = Columns::new(figures, scene, stage);
    let mut rivals = vec![stacked(figures.len(), &columns)];
    if !scene.worksheet.is_empty() {
        match figures {
            [_] => rivals.push(figure_above_worksheet(stage)),
            [first, second] if is_tree_with_table(first, second) => return tree_beside_the_rest(&columns),
            [_, _] => rivals.push(first_figure_across(&columns)),
            [_, _, _] => rivals.push(operands_beside_result(stage)),
            _ => {}
        }
    }
    let mut best = side_by_side(figures.len(), &columns);
    for rival in rivals {
        if rival.score(figures) > best.score(figures) {
            best = rival;
        }
    }
    best.template
}

fn is_tree_with_table(first: &Figure, second: &Figure) -> bool {
    first.kind == FigureKind::Tree && matches!(second.kind, FigureKind::Table | FigureKind::WideTable)
}

impl Columns {
    fn new(figures: &[Figure], scene: &Scene, stage: Point) -> Columns {
        if scene.worksheet.is_empty() {
            return Columns {
                stage,
                figures_width: stage.x - GAP,
                worksheet_area: "",
                worksheet_column: String::new(),
            };
        }
        let share = match figures {
            [only] if only.kind == FigureKind::WideTable => WORKSHEET_SHARE_BESIDE_WIDE_TABLE,
            _ => WORKSHEET_SHARE,
        };
        let width = (stage.x * share).round();
        let worksheet_column = format!(" {width}px");
        Columns { stage, figures_width: stage.x - width - GAP, worksheet_area: " w", worksheet_column }
    }
}

impl Candidate {
    /// Returns the scale of the figure that shrinks most, weighted by the merit.
    fn score(&self, figures: &[Figure]) -> f32 {
        let mut least_scale = AMPLE_SCALE;
        for (room, figure) in self.rooms.iter().zip(figures) {
            let inner = *room - CARD_PADDING;
            least_scale = least_scale.min(inner.x / figure.size.x).min(inner.y / figure.size.y);
        }
        self.merit * least_scale
    }
}

fn side_by_side(count: usize, columns: &Columns) -> Candidate {
    let Columns { stage, figures_width, worksheet_area, worksheet_column } = columns;
    let areas: Vec<_> = (0..count).map(|index| format!("f{index}")).collect();
    let figure_columns = " minmax(0,1fr)".repeat(count);
    Candidate {
        template: format!("'{}{worksheet_area}' minmax(0,1fr)/{figure_columns}{worksheet_column}", areas.join(" ")),
        rooms: vec![Point::new(figures_width / count as f32, stage.y); count],
        merit: 1.0,
    }
}

fn stacked(count: usize, columns: &Columns) -> Candidate {
    let Columns { stage, figures_width, worksheet_area, worksheet_column } = columns;
    let rows: Vec<_> = (0..count).map(|index| format!("'f{index}{worksheet_area}' minmax(0,1fr)")).collect();
    Candidate {
        template: format!("{}/minmax(0,1fr){worksheet_column}", rows.join(" ")),
        rooms: vec![Point::new(*figures_width, stage.y / count as f32); count],
        merit: 1.0,
    }
}

/// A lone figure that is wide may take the whole width, and seven tenths of the height.
fn figure_above_worksheet(stage: Point) -> Candidate {
    Candidate {
        template: "'f0' minmax(0,7fr) 'w' minmax(0,3fr)/minmax(0,1fr)".to_owned(),
        rooms: vec![Point::new(stage.x, stage.y * 0.68)],
        merit: 0.7,
    }
}

/// The first of two figures may take the whole width, and two fifths of the height.
fn first_figure_across(columns: &Columns) -> Candidate {
    let Columns { stage, figures_width, worksheet_column, .. } = columns;
    Candidate {
        template: format!("'f0 f0' minmax(0,2fr) 'f1 w' minmax(0,3fr)/minmax(0,1fr){worksheet_column}"),
        rooms: vec![Point::new(stage.x, stage.y * 0.39), Point::new(*figures_width, stage.y * 0.59)],
        merit: 0.92,
    }
}

/// A tree needs the height more than the table that goes with it.
fn tree_beside_the_rest(columns: &Columns) -> String {
    format!("'f0 w' minmax(0,1fr) 'f0 f1' minmax(0,1fr)/minmax(0,1fr){}", columns.worksheet_column)
}

/// Two operands stand beside what is made of them. Their room is overstated, since they may shrink more than it may.
fn operands_beside_result(stage: Point) -> Candidate {
    let operands_width = (stage.x * 0.24).round();
    let worksheet_width = (stage.x * 0.25).round();
    let operand = Point::new(operands_width * 1.3, stage.y * 0.6);
    let result = Point::new(stage.x - operands_width - worksheet_width - 2.0 * GAP, stage.y);
    Candidate {
        template: format!(
            "'f0 f2 w' minmax(0,1fr) 'f1 f2 w' minmax(0,1fr)/{operands_width}px minmax(0,1fr) {worksheet_width}px"
        ),
        rooms: vec![operand, operand, result],
        merit: 1.0,
    }
}
