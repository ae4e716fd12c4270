//! Watching the size of an element.

use sagittal_scene::geometry::Point;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// Returns the size of an element, once it is on the page.
#[hook]
pub(super) fn use_size(node: &NodeRef) -> Option<Point> {
    let size = use_state_eq(|| None);
    use_effect_with(node.clone(), {
        let set_size = size.setter();
        move |node| {
            let watcher = node.cast().map(|element| SizeWatcher::new(element, move |size| set_size.set(Some(size))));
            move || drop(watcher)
        }
    });
    *size
}

/// Reports an element's size at once and at each change, for as long as it lives.
pub(super) struct SizeWatcher {
    observer: ResizeObserver,
    _on_resize: Closure<dyn Fn()>,
}

impl SizeWatcher {
    pub(super) fn new(element: Element, report: impl Fn(Point) + 'static) -> SizeWatcher {
        let watched = element.clone();
        let measure = move || report(Point::new(element.client_width() as f32, element.client_height() as f32));
        measure();
        let on_resize = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).unwrap_throw();
        observer.observe(&watched);
        SizeWatcher { observer, _on_resize: on_resize }
    }
}

impl Drop for SizeWatcher {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
