use sagittal_formats::link;
use sagittal_scene::{Document, Lang};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::dropdown::Dropdown;
use crate::{address, browser};

#[derive(Properties, PartialEq)]
pub(crate) struct Props {
    pub(crate) document: Document,
    pub(crate) lang: Lang,
}

impl Props {
    fn link(&self) -> String {
        let mut document = self.document.clone();
        document.lang = Some(self.lang);
        address::with_fragment(&link::shared(&document))
    }
}

#[component]
pub(crate) fn Share(props: &Props) -> Html {
    html! {
        <Dropdown label={props.lang.pick("Share", "Partager")} at_end=true>
            <Sheet document={props.document.clone()} lang={props.lang} />
        </Dropdown>
    }
}

/// It exists only while it is open, so the link is not packed at every step.
#[component]
fn Sheet(props: &Props) -> Html {
    let (lang, link) = (props.lang, props.link());
    let copied = use_state(|| None::<String>);
    let field = use_node_ref();
    use_effect_with((), {
        let (link, copied, field) = (link.clone(), copied.clone(), field.clone());
        move |()| {
            wasm_bindgen_futures::spawn_local(async move {
                if browser::copy(&link).await {
                    copied.set(Some(link));
                } else if let Some(field) = field.cast::<HtmlInputElement>() {
                    _ = field.focus();
                    field.select();
                }
            })
        }
    });
    let said = match copied.as_ref() == Some(&link) {
        true => lang.pick("Link copied. It opens on this very step.", "Lien copié. Il s’ouvre sur cette étape."),
        false => {
            lang.pick("Copy this link. It opens on this very step.", "Copiez ce lien. Il s’ouvre sur cette étape.")
        }
    };
    html! {
        <div class="sheet">
            <p role="status">{ said }</p>
            <input ref={field} readonly=true value={link} aria-label={lang.pick("Link", "Lien")} />
        </div>
    }
}
