//! The link to the step in view: copied, as a QR code, and as a frame for a course page.

use qrcodegen::{QrCode, QrCodeEcc};
use sagittal_formats::link;
use sagittal_scene::{Document, Lang};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::Send;
use crate::dropdown::Dropdown;
use crate::frame::EMBED;
use crate::header::exercise::ExerciseForm;
use crate::{address, browser};

/// A denser code cannot be read from the seats of a lecture hall.
const LONGEST_QR_LINK: usize = 1200;

#[derive(Properties, PartialEq)]
pub(crate) struct Props {
    pub(crate) document: Document,
    pub(crate) lang: Lang,
    pub(crate) send: Send,
}

pub(crate) fn link_to(document: &Document, lang: Lang, is_embedded: bool) -> String {
    let mut document = document.clone();
    document.lang = Some(lang);
    document.settings.remove(EMBED.0);
    document.settings.extend(is_embedded.then(|| (EMBED.0.to_owned(), EMBED.1.to_owned())));
    address::with_fragment(&link::shared(&document))
}

#[component]
pub(crate) fn Share(Props { document, lang, send }: &Props) -> Html {
    html! { <Dropdown label={lang.pick("Share", "Partager")} at_end=true><Sheet document={document.clone()} lang={*lang} {send} /></Dropdown> }
}

/// It exists only while it is open, so the link is not packed at every step.
#[component]
fn Sheet(Props { document, lang, send }: &Props) -> Html {
    let (lang, link) = (*lang, link_to(document, *lang, false));
    let (copied, field, is_enlarged) = (use_state(|| None::<String>), use_node_ref(), use_state(|| false));
    use_effect_with((), {
        let (link, copied, field) = (link.clone(), copied.clone(), field.clone());
        move |()| {
            wasm_bindgen_futures::spawn_local(async move {
                if browser::copy(&link).await {
                    copied.set(Some(link));
                } else if let Some(field) = field.cast::<HtmlInputElement>() {
                    _ = field.focus();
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
    let source = link_to(document, lang, true).replace('&', "&amp;").replace('"', "&quot;");
    let frame = format!(
        r#"<iframe src="{source}" title="Sagittal" width="100%" height="560" style="border:0" allowfullscreen></iframe>"#
    );
    let select = Callback::from(|event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select());
    html! {
        <div class="sheet">
            <p role="status">{ said }</p>
            <input ref={field} readonly=true value={link.clone()} aria-label={lang.pick("Link", "Lien")} onfocus={&select} />
            if let Some(code) = qr_code(&link) {
                <button class={classes!("qr", is_enlarged.then_some("enlarged"))} title={lang.pick("QR code: click to fill the screen", "Code QR : cliquez pour l’agrandir")}
                    onclick={move |_| is_enlarged.set(!*is_enlarged)}>{ code }</button>
            } else {
                <p class="note">{ lang.pick("This link is too long for a QR code.", "Ce lien est trop long pour un code QR.") }</p>
            }
            <details>
                <summary>{ lang.pick("Put it in a course page", "L’intégrer à une page de cours") }</summary>
                <input readonly=true value={frame} aria-label="iframe" onfocus={select} />
            </details>
            <ExerciseForm {lang} {send} />
        </div>
    }
}

fn qr_code(link: &str) -> Option<Html> {
    let code = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).ok().filter(|_| link.len() <= LONGEST_QR_LINK)?;
    let modules =
        (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y))).filter(|&(x, y)| code.get_module(x, y));
    let path: String = modules.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
    Some(html! { <svg viewBox={format!("-4 -4 {0} {0}", code.size() + 8)} aria-hidden="true"><path d={path} /></svg> })
}
