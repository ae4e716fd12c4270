//! Finds how much the panels of a lesson will hold at most, by looking at its steps.
//!
//! No lesson has to work that out, and the answer cannot fall out of step with what the lesson shows. A chapter is
//! looked at once, and only at a bounded number of its steps.

use std::cell::RefCell;
use std::ops::Range;

use sagittal_lesson_kit::{Context, Lesson};
use sagittal_scene::outline::{Outline, Slot};
use sagittal_scene::{Attention, Chapter, Lang, Settings, Stage};
use sagittal_typeset::room;

/// A lesson of up to this many steps is looked at whole, so that its chapters can share an arrangement.
const LONGEST_SEEN_WHOLE: usize = 240;
/// Of a chapter of such a lesson, at most this many steps are looked at, evenly spread.
const MOST_SAMPLES: usize = 40;
/// A longer lesson will be folded anyway, and its scenes cost more, so only the two ends of a chapter are looked at.
const SAMPLES_IN_A_LONG_LESSON: usize = 2;

/// A survey remembers what was found in the chapters of one lesson.
#[derive(Default)]
pub(crate) struct Survey(RefCell<Findings>);

#[derive(Default)]
struct Findings {
    conditions: Conditions,
    /// A chapter has `None` until it is looked at.
    chapters: Vec<Option<Vec<Slot>>>,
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
        let context = Context { attention: &attention, run: context.run.clone(), ..*context };
        let conditions = Conditions {
            lang: context.lang,
            settings: context.document.settings.clone(),
            is_asking_on_a_phone: attention.attempt.is_some(),
        };
        let mut findings = self.0.borrow_mut();
        if findings.chapters.is_empty() || findings.conditions != conditions {
            *findings = Findings { conditions, chapters: vec![None; stage.chapters.len()] };
        }

        let in_view = stage.chapters.partition_point(|chapter| chapter.first_step <= stage.step) - 1;
        let is_seen_whole = stage.steps <= LONGEST_SEEN_WHOLE;
        let samples = if is_seen_whole { MOST_SAMPLES } else { SAMPLES_IN_A_LONG_LESSON };
        for (index, found) in findings.chapters.iter_mut().enumerate() {
            if found.is_none() && (is_seen_whole || index == in_view) {
                *found = Some(look_at(lesson, steps_of(&stage.chapters, index, stage.steps), samples, &context));
            }
        }

        let chapter = findings.chapters[in_view].clone().expect("the chapter in view was just looked at");
        let neighbourhood = if is_seen_whole { neighbourhood(&findings.chapters, in_view) } else { chapter.clone() };
        let mut outline = Outline { chapter, neighbourhood };
        make_room_for_strangers(&mut outline, stage);
        outline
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

/// Returns the slots that hold up to `most` of some steps, the first and the last among them.
fn look_at(lesson: &dyn Lesson, steps: Range<usize>, most: usize, context: &Context) -> Vec<Slot> {
    let samples = steps.len().min(most);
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
