//! The link to the step in view: copied, as a QR code, and as a frame for a course page.

use qrcodegen::{QrCode, QrCodeEcc};
use sagittal_scene::{Document, Lang};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::exercise_form::ExerciseForm;
use crate::browser::{self, Sender};
use crate::model::Message;
use crate::model::sharing::{self, LinkCopy};
use crate::views::dropdown::Dropdown;

/// The code of a longer link is too dense to be read from the seats of a lecture hall.
const LONGEST_QR_LINK: usize = 1200;
/// A reader needs a margin of this many modules round a code.
const QR_MARGIN: i32 = 4;

#[derive(Clone, Properties, PartialEq)]
pub(super) struct Props {
    pub(super) document: Document,
    pub(super) link_copy: LinkCopy,
    pub(super) lang: Lang,
    pub(super) send: Sender,
}

#[component]
pub(super) fn Share(props: &Props) -> Html {
    html! {
        <Dropdown label={props.lang.pick("Share", "Partager")} at_end=true
            on_open={props.send.reform(|()| Message::OpenShare)}>
            <SharePanel ..props.clone() />
        </Dropdown>
    }
}

/// This component exists only while the dropdown is open, so the link is not packed at every step.
#[component]
fn SharePanel(Props { document, link_copy, lang, send }: &Props) -> Html {
    let lang = *lang;
    let field = use_node_ref();
    let is_enlarged = use_state(|| false);
    // The focus selects the link, for the user to copy where the page may not.
    use_effect_with(*link_copy == LinkCopy::Refused, {
        let field = field.clone();
        move |&is_refused| {
            if is_refused && let Some(field) = field.cast::<HtmlInputElement>() {
                _ = field.focus();
            }
        }
    });
    let fragment = sharing::page_fragment(document.clone(), lang);
    let link = browser::address_with(&fragment);
    let status = if *link_copy == (LinkCopy::Copied { fragment }) {
        lang.pick("Link copied. It opens on this very step.", "Lien copié. Il s’ouvre sur cette étape.")
    } else {
        lang.pick("Copy this link. It opens on this very step.", "Copiez ce lien. Il s’ouvre sur cette étape.")
    };
    let select_all = Callback::from(|event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select());
    html! {
        <div class="sheet">
            <p role="status">{ status }</p>
            <input ref={field} readonly=true value={link.clone()} aria-label={lang.pick("Link", "Lien")}
                onfocus={&select_all} />
            if let Some(code) = qr_code(&link) {
                <button class={classes!("qr", is_enlarged.then_some("enlarged"))}
                    title={lang.pick("Enlarge the QR code", "Agrandir le code QR")}
                    onclick={move |_| is_enlarged.set(!*is_enlarged)}>
                    { code }
                </button>
            } else {
                <p class="note">
                    { lang.pick("This link is too long for a QR code.", "Ce lien est trop long pour un code QR.") }
                </p>
            }
            <details>
                <summary>{ lang.pick("Put it in a course page", "L’intégrer à une page de cours") }</summary>
                <input readonly=true value={iframe_markup(document, lang)} aria-label="iframe" onfocus={select_all} />
            </details>
            <ExerciseForm {lang} {send} />
        </div>
    }
}

fn iframe_markup(document: &Document, lang: Lang) -> String {
    let link = browser::address_with(&sharing::embedded_fragment(document.clone(), lang));
    let source = link.replace('&', "&amp;").replace('"', "&quot;");
    format!(
        r#"<iframe src="{source}" title="Sagittal" width="100%" height="560" style="border:0" allowfullscreen></iframe>"#
    )
}

/// Draws a link as a QR code, unless it is too long for that.
fn qr_code(link: &str) -> Option<Html> {
    if link.len() > LONGEST_QR_LINK {
        return None;
    }
    let code = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).ok()?;
    let mut path = String::new();
    for y in 0..code.size() {
        for x in 0..code.size() {
            if code.get_module(x, y) {
                path += &format!("M{x} {y}h1v1h-1z");
            }
        }
    }
    let side = code.size() + 2 * QR_MARGIN;
    let view_box = format!("-{QR_MARGIN} -{QR_MARGIN} {side} {side}");
    Some(html! { <svg viewBox={view_box} aria-hidden="true"><path d={path} /></svg> })
}
