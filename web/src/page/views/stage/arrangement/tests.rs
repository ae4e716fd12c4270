//! What must hold of every arrangement, and what a few typical lessons should get.

use sagittal_scene::{Body, Diagram, Line, Panel, Scene, Text, formula};
use sagittal_typeset::room::slots;

use super::*;

const SLIDE: Point = Point::new(1300.0, 580.0);
const PHONE: Point = Point::new(374.0, 540.0);

fn drawing(width: f32, height: f32) -> Panel {
    let mut diagram = Diagram::default();
    diagram.figure = "subsets".to_owned();
    diagram.bounds = Rect { min: Point::default(), max: Point::new(width, height) };
    Panel::new(Body::Diagram(diagram))
}

fn equations(count: usize) -> Panel {
    Panel::lines(vec![Line::new(formula!("X2 = (aa*b+b)X2+ε")); count])
}

fn arranged(figures: Vec<Panel>, worksheet: Vec<Panel>, stage: Point, sizes: TypeSizes) -> Arrangement {
    arrange(&slots(&Scene::new(Text::default(), figures, worksheet)), stage, sizes)
}

fn places(arrangement: &Arrangement) -> Vec<&Place> {
    arrangement.cards.iter().flat_map(|card| card.places.iter().chain(&card.rule)).collect()
}

#[test]
fn every_panel_has_a_legible_place_and_cards_never_overlap() {
    let settings = [(SLIDE, TypeSizes::SLIDE), (PHONE, TypeSizes::PHONE), (Point::new(820.0, 250.0), TypeSizes::PHONE)];
    for (stage, sizes) in settings {
        for (drawings, lines) in [(0, 1), (1, 4), (2, 9), (3, 40)] {
            let worksheet = vec![
                equations(lines).in_role(Role::Main),
                equations(1).in_role(Role::Rule),
                equations(lines).in_role(Role::Reference),
            ];
            let arrangement = arranged(vec![drawing(700.0, 300.0); drawings], worksheet, stage, sizes);
            assert_eq!(places(&arrangement).len(), drawings + 3);
            assert!(places(&arrangement).iter().all(|place| place.type_size >= sizes.least));
            for (index, card) in arrangement.cards.iter().enumerate() {
                let Rect { min, max } = card.rect;
                assert!(min.x >= 0.0 && min.y >= 0.0 && max.x <= stage.x + 1.0 && max.y <= stage.y + 1.0);
                for other in arrangement.cards[..index].iter().map(|card| card.rect) {
                    assert!(other.max.x < min.x || max.x < other.min.x || other.max.y < min.y || max.y < other.min.y);
                }
            }
        }
    }
}

#[test]
fn a_small_lesson_gets_the_type_of_a_slide_and_hides_nothing() {
    let worksheet = vec![equations(5).in_role(Role::Main), equations(1).in_role(Role::Rule)];
    let arrangement = arranged(vec![drawing(330.0, 380.0)], worksheet, SLIDE, TypeSizes::SLIDE);
    let [drawing, working] = &arrangement.cards[..] else { panic!("there are two cards") };
    assert_eq!([drawing.places.len(), working.places.len()], [1, 1]);
    assert!(working.rule.is_some());
    assert!(working.places[0].type_size >= 31.0);
}

#[test]
fn the_panel_that_carries_the_step_gets_the_room() {
    let area_of_first = |first: Role, second: Role| {
        let figures = vec![drawing(900.0, 500.0).in_role(first), drawing(900.0, 500.0).in_role(second)];
        let rect = arranged(figures, Vec::new(), SLIDE, TypeSizes::SLIDE).cards[0].rect;
        rect.width() * rect.height()
    };
    assert!(area_of_first(Role::Main, Role::Support) > 1.2 * area_of_first(Role::Support, Role::Main));
}

#[test]
fn a_short_working_keeps_the_cards_of_a_long_one_but_not_its_type() {
    let outline_of = |lines| {
        let worksheet = vec![equations(lines).in_role(Role::Main)];
        slots(&Scene::new(Text::default(), vec![drawing(330.0, 380.0)], worksheet))
    };
    let outline = Outline { chapter: outline_of(4), neighbourhood: outline_of(15) };
    let shared = arrange(&outline.neighbourhood, SLIDE, TypeSizes::SLIDE);
    let own = for_chapter(&outline, &shared, SLIDE, TypeSizes::SLIDE);
    assert_eq!(own.cards[1].rect, shared.cards[1].rect);
    assert!(shared.cards[1].places[0].type_size < 31.0 && own.cards[1].places[0].type_size >= 31.0);
}

#[test]
fn a_phone_shows_less_at_a_time() {
    let worksheet = vec![equations(12).in_role(Role::Main)];
    let arrangement = arranged(vec![drawing(500.0, 450.0); 3], worksheet, PHONE, TypeSizes::PHONE);
    assert!(arrangement.cards.iter().any(|card| card.places.len() > 1));
}
