//! Finds how much the panels of a lesson will hold at most, by looking at its steps.
//!
//! No lesson has to work that out, and the answer cannot fall out of step with what the lesson shows. A chapter is
//! looked at once, and only at a bounded number of its steps: the more its scenes hold, the fewer.

use std::cell::RefCell;
use std::ops::Range;

use sagittal_lesson_kit::{Context, Lesson};
use sagittal_scene::outline::{Outline, Slot};
use sagittal_scene::{Attention, Body, Chapter, Lang, Panel, Row, Settings, Stage};
use sagittal_typeset::room;

/// A lesson of up to this many steps is looked at whole, so that its chapters can share an arrangement.
const LONGEST_SEEN_WHOLE: usize = 240;
/// Of a chapter of such a lesson, at most this many steps are looked at, evenly spread.
const MOST_SAMPLES: usize = 40;
/// A longer lesson will be folded anyway, and its scenes cost more, so only the two ends of a chapter are looked at.
const FEWEST_SAMPLES: usize = 2;
/// The scenes looked at should hold about this many characters in all, at most, since each keystroke waits for them.
const MOST_CHARACTERS: usize = 40_000;
/// A state, an edge or a node of a tree costs about as much as this many characters.
const CHARACTERS_IN_A_SHAPE: usize = 3;

/// A survey remembers what was found in the chapters of one lesson.
#[derive(Default)]
pub(crate) struct Survey(RefCell<Findings>);

#[derive(Default)]
struct Findings {
    conditions: Conditions,
    effort: Effort,
    /// A chapter has `None` until it is looked at.
    chapters: Vec<Option<Vec<Slot>>>,
}

/// The effort says how closely a lesson is looked at. It does not depend on the step in view.
#[derive(Clone, Copy, Default)]
struct Effort {
    /// Otherwise only the chapter in view is looked at.
    sees_every_chapter: bool,
    /// One step in this many is looked at, and always the two ends of a chapter.
    stride: usize,
}

/// Findings hold for as long as these stay the same. What is clicked, dragged or scrolled must not move the stage.
#[derive(Default, PartialEq)]
struct Conditions {
    lang: Lang,
    settings: Settings,
    is_asking_on_a_phone: bool,
}

impl Survey {
    /// Returns the outline for the step on a stage, whose scene was built in `context`.
    pub(crate) fn outline(&self, lesson: &dyn Lesson, stage: &Stage, context: &Context) -> Outline {
        if stage.steps == 1 {
            let slots = room::slots(&stage.scene);
            return Outline { chapter: slots.clone(), neighbourhood: slots };
        }
        let attention = undistracted(context.attention);
        let context = Context { attention: &attention, is_only_measured: true, run: context.run.clone(), ..*context };
        let conditions = Conditions {
            lang: context.lang,
            settings: context.document.settings.clone(),
            is_asking_on_a_phone: attention.attempt.is_some(),
        };
        let mut findings = self.0.borrow_mut();
        if findings.chapters.is_empty() || findings.conditions != conditions {
            let effort = Effort::for_lesson(lesson, stage, &context);
            *findings = Findings { conditions, effort, chapters: vec![None; stage.chapters.len()] };
        }

        let in_view = stage.chapters.partition_point(|chapter| chapter.first_step <= stage.step) - 1;
        let Effort { sees_every_chapter, stride } = findings.effort;
        for (index, found) in findings.chapters.iter_mut().enumerate() {
            if found.is_none() && (sees_every_chapter || index == in_view) {
                *found = Some(look_at(lesson, steps_of(&stage.chapters, index, stage.steps), stride, &context));
            }
        }

        let chapter = findings.chapters[in_view].clone().expect("the chapter in view was just looked at");
        let neighbourhood =
            if sees_every_chapter { neighbourhood(&findings.chapters, in_view) } else { chapter.clone() };
        let mut outline = Outline { chapter, neighbourhood };
        make_room_for_strangers(&mut outline, stage);
        outline
    }
}

impl Effort {
    /// Takes the middle step and the last as typical of what a scene holds.
    fn for_lesson(lesson: &dyn Lesson, stage: &Stage, context: &Context) -> Effort {
        if stage.steps > LONGEST_SEEN_WHOLE {
            return Effort { sees_every_chapter: false, stride: stage.steps };
        }
        let held = |step| lesson.scene(step, context).panels().map(characters_in).sum::<usize>();
        let typical = usize::midpoint(held(stage.steps / 2), held(stage.steps - 1));
        let scenes = (MOST_CHARACTERS / typical.max(1)).max(FEWEST_SAMPLES);
        Effort {
            sees_every_chapter: stage.steps.min(FEWEST_SAMPLES * stage.chapters.len()) <= scenes,
            stride: stage.steps.div_ceil(scenes),
        }
    }
}

fn characters_in(panel: &Panel) -> usize {
    let in_row = |row: &Row| row.cells.iter().map(|cell| cell.text.width()).sum::<usize>();
    match &panel.body {
        Body::Diagram(diagram) => CHARACTERS_IN_A_SHAPE * (diagram.states.len() + diagram.edges.len()),
        Body::Tree(tree) => CHARACTERS_IN_A_SHAPE * tree.nodes.len(),
        Body::Table(table) => table.rows.items.iter().map(in_row).sum(),
        Body::Lines(lines) => lines.items.iter().map(|line| line.text.width() + line.margin.width()).sum(),
        _ => unreachable!("every kind of panel is listed above"),
    }
}

/// Keeps only what changes the shape of a scene.
fn undistracted(attention: &Attention) -> Attention {
    let mut plain = Attention::default();
    plain.lang = attention.lang;
    plain.is_narrow = attention.is_narrow;
    if attention.is_narrow {
        plain.attempt.clone_from(&attention.attempt);
    }
    plain
}

fn steps_of(chapters: &[Chapter], index: usize, steps: usize) -> Range<usize> {
    chapters[index].first_step..chapters.get(index + 1).map_or(steps, |next| next.first_step)
}

/// Returns the slots that hold one in `stride` of some steps, the first and the last among them.
fn look_at(lesson: &dyn Lesson, steps: Range<usize>, stride: usize, context: &Context) -> Vec<Slot> {
    let samples = steps.len().div_ceil(stride).clamp(FEWEST_SAMPLES, MOST_SAMPLES).min(steps.len());
    let mut slots = Vec::new();
    for sample in 0..samples {
        let step = steps.start + sample * (steps.len() - 1) / (samples - 1).max(1);
        room::enlarge(&mut slots, &room::slots(&lesson.scene(step, context)));
    }
    slots
}

/// Returns the slots that hold a chapter and the unbroken run of chapters round it that have the same panels.
fn neighbourhood(chapters: &[Option<Vec<Slot>>], in_view: usize) -> Vec<Slot> {
    let chapters: Vec<&Vec<Slot>> = chapters.iter().flatten().collect();
    let keys = |slots: &Vec<Slot>| slots.iter().map(|slot| slot.key).collect::<Vec<_>>();
    let differs = |slots: &&Vec<Slot>| keys(slots) != keys(chapters[in_view]);
    let start = chapters[..in_view].iter().rposition(differs).map_or(0, |index| index + 1);
    let mut slots = Vec::new();
    for chapter in chapters[start..].iter().take_while(|slots| !differs(slots)) {
        room::enlarge(&mut slots, chapter);
    }
    slots
}

/// Gives a slot to a panel that none of the steps looked at had, such as one that a click has called up.
fn make_room_for_strangers(outline: &mut Outline, stage: &Stage) {
    let has_slot = |key| outline.chapter.iter().any(|slot| slot.key == key);
    if room::keyed_panels(&stage.scene).iter().all(|&(key, _)| has_slot(key)) {
        return;
    }
    let own = room::slots(&stage.scene);
    room::enlarge(&mut outline.chapter, &own);
    room::enlarge(&mut outline.neighbourhood, &own);
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use sagittal_lesson_kit::{Medium, OperationTitles, Outcome, chapter};
    use sagittal_scene::{Document, Line, Phrase, Scene, Text};

    use super::*;

    const STEPS: usize = 200;

    /// Each of its scenes holds the same number of characters.
    struct CountingLesson {
        characters: usize,
        chapter_length: usize,
        scenes_built: Cell<usize>,
    }

    impl Lesson for CountingLesson {
        fn steps(&self) -> usize {
            STEPS
        }

        fn chapters(&self, _: Lang) -> Vec<Chapter> {
            (0..STEPS).step_by(self.chapter_length).map(|first_step| chapter("Chapter", first_step)).collect()
        }

        fn scene(&self, _: usize, _: &Context) -> Scene {
            self.scenes_built.set(self.scenes_built.get() + 1);
            let line = Line::new(Text::letter("a".repeat(self.characters)));
            Scene::new(Text::default(), Vec::new(), vec![Panel::lines(vec![line])])
        }

        fn outcome(&self) -> Outcome {
            unreachable!("a survey looks only at scenes")
        }
    }

    struct NoOperations;

    impl OperationTitles for NoOperations {
        fn title(&self, _: &str) -> Option<Phrase> {
            None
        }

        fn preferred_settings(&self, _: &str) -> Settings {
            Settings::new()
        }
    }

    fn scenes_built(characters: usize, chapter_length: usize) -> usize {
        let lesson = CountingLesson { characters, chapter_length, scenes_built: Cell::new(0) };
        let mut stage = Stage::default();
        stage.steps = STEPS;
        stage.chapters = lesson.chapters(Lang::En);
        let context = Context {
            lang: Lang::En,
            notation: Default::default(),
            document: &Document::default(),
            attention: &Attention::default(),
            medium: Medium::Screen,
            is_only_measured: false,
            run: Vec::new(),
            titles: &NoOperations,
        };
        Survey::default().outline(&lesson, &stage, &context);
        lesson.scenes_built.get()
    }

    #[test]
    fn the_more_the_scenes_hold_the_fewer_are_built() {
        for chapter_length in [2, 10, 40] {
            assert!(scenes_built(100, chapter_length) >= STEPS, "a light lesson is seen whole");
            for characters in [500, 2_000, 10_000] {
                assert!(characters * scenes_built(characters, chapter_length) <= 2 * MOST_CHARACTERS);
            }
        }
    }
}
