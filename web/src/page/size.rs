use sagittal_scene::geometry::Point;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// The size of an element, once it is on the page.
#[hook]
pub(crate) fn use_size(node: &NodeRef) -> Option<Point> {
    let size = use_state_eq(|| None);
    use_effect_with(node.clone(), {
        let size = size.setter();
        move |node| {
            let watch = node.cast::<Element>().map(|element| Watch::new(element, move |new| size.set(Some(new))));
            move || drop(watch)
        }
    });
    *size
}

/// Reports an element's size now and at each change, for as long as it lives.
pub(crate) struct Watch {
    observer: ResizeObserver,
    _report: Closure<dyn Fn()>,
}

impl Watch {
    pub(crate) fn new(element: Element, report: impl Fn(Point) + 'static) -> Watch {
        let watched = element.clone();
        let measure = move || report(Point::new(element.client_width() as f32, element.client_height() as f32));
        measure();
        let report = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(report.as_ref().unchecked_ref()).unwrap_throw();
        observer.observe(&watched);
        Watch { observer, _report: report }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
