//! Taking a figure or a result away.

use js_sys::{Array, Object, Promise, Reflect};
use sagittal_scene::protocol::Format;
use sagittal_scene::{Body, Panel};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, ClipboardItem, HtmlCanvasElement, HtmlElement, HtmlImageElement,
    Url,
};
use yew::prelude::*;

use crate::app::Message;
use crate::stage::Props;

/// The longer side of a PNG, in pixels.
const PNG_SIZE: f64 = 3000.0;

/// What becomes of the text that the worker exports.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Delivery {
    /// With this extension and media type.
    File(&'static str, &'static str),
    Png,
    PngToClipboard,
    Printer,
    /// It becomes the input.
    Input,
}

const SVG: &str = "image/svg+xml";

#[component]
pub(crate) fn Choices(Props { stage, lang, send }: &Props) -> Html {
    let choice = |title: &'static str, format: Format, delivery: Delivery| {
        html! { <li><button class="closes" onclick={send.reform(move |_| Message::Export(format, delivery))}>{ title }</button></li> }
    };
    let drawings: Vec<_> = stage.scene.panels().filter(|panel| matches!(panel.body, Body::Diagram(_))).collect();
    let figure = |(index, panel): (usize, &&Panel)| {
        let rank = drawings.len() - 1 - index;
        let title = if panel.title.is_empty() {
            lang.pick("This diagram", "Ce diagramme").to_owned()
        } else {
            panel.title.to_string()
        };
        html! {
            <>
                <h2>{ title }</h2>
                <ul class="choices">
                    { choice(lang.pick("Copy as an image", "Copier l’image"), Format::Svg(rank), Delivery::PngToClipboard) }
                    { choice("PNG", Format::Svg(rank), Delivery::Png) }
                    { choice("SVG", Format::Svg(rank), Delivery::File("svg", SVG)) }
                    { choice("TikZ (LaTeX)", Format::Tikz(rank), Delivery::File("tex", "text/x-tex")) }
                    { choice("DOT (Graphviz)", Format::Dot(rank), Delivery::File("dot", "text/vnd.graphviz")) }
                </ul>
            </>
        }
    };
    html! {
        <>
            { for drawings.iter().enumerate().map(figure) }
            <h2>{ lang.pick("The worked solution", "Le corrigé") }</h2>
            <ul class="choices">
                { choice(lang.pick("Print", "Imprimer"), Format::Handout, Delivery::Printer) }
                { choice(lang.pick("LaTeX document", "Document LaTeX"), Format::Latex, Delivery::File("tex", "text/x-tex")) }
                { choice(lang.pick("Text", "Texte"), Format::Solution, Delivery::File("txt", "text/plain")) }
            </ul>
            <h2>{ lang.pick("Save as a file", "Enregistrer dans un fichier") }</h2>
            <ul class="choices">
                { choice("Sagittal", Format::Own, Delivery::File("sagittal", "application/octet-stream")) }
                { choice("JFLAP", Format::Jflap, Delivery::File("jff", "application/octet-stream")) }
                { choice(lang.pick("Table (CSV)", "Table (CSV)"), Format::Csv, Delivery::File("csv", "text/csv")) }
            </ul>
        </>
    }
}

/// Saves or copies an export. `name` has no extension.
pub(crate) async fn deliver(text: &str, name: &str, delivery: Delivery) -> Result<(), JsValue> {
    match delivery {
        Delivery::File(extension, media_type) => save_text(text, media_type, &format!("{name}.{extension}")),
        Delivery::Png => save(&png(text).await?, &format!("{name}.png")),
        Delivery::PngToClipboard => {
            let (clipboard, contents) = (gloo::utils::window().navigator().clipboard(), Object::new());
            if clipboard.is_undefined() {
                return Err(JsValue::UNDEFINED);
            }
            Reflect::set(&contents, &"image/png".into(), &png(text).await?.into())?;
            let item = ClipboardItem::new_with_record_from_str_to_blob_promise(&contents)?;
            JsFuture::from(clipboard.write(&Array::of1(&item))).await.map(|_| ())
        }
        Delivery::Printer => {
            // The worker has escaped every piece of the user's text in it.
            gloo::utils::document().get_element_by_id("handout").ok_or(JsValue::NULL)?.set_inner_html(text);
            gloo::utils::window().print()
        }
        Delivery::Input => Ok(()),
    }
}

pub(crate) fn save_text(text: &str, media_type: &str, name: &str) -> Result<(), JsValue> {
    save(&blob(text, media_type)?, name)
}

fn blob(text: &str, media_type: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options)
}

fn save(blob: &Blob, name: &str) -> Result<(), JsValue> {
    let (anchor, url) = (gloo::utils::document().create_element("a")?, Url::create_object_url_with_blob(blob)?);
    anchor.set_attribute("href", &url)?;
    anchor.set_attribute("download", name)?;
    anchor.unchecked_into::<HtmlElement>().click();
    gloo::timers::callback::Timeout::new(60_000, move || _ = Url::revoke_object_url(&url)).forget();
    Ok(())
}

/// On white, since a transparent picture is unreadable on a dark slide.
async fn png(svg: &str) -> Result<Blob, JsValue> {
    let (image, url) = (HtmlImageElement::new()?, Url::create_object_url_with_blob(&blob(svg, SVG)?)?);
    image.set_src(&url);
    JsFuture::from(image.decode()).await?;
    let (width, height) = (f64::from(image.natural_width()), f64::from(image.natural_height()));
    let scale = (PNG_SIZE / width.max(height)).min(8.0);
    let canvas: HtmlCanvasElement = gloo::utils::document().create_element("canvas")?.unchecked_into();
    canvas.set_width((width * scale) as u32);
    canvas.set_height((height * scale) as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.set_fill_style_str("#fff");
    context.fill_rect(0.0, 0.0, width * scale, height * scale);
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width * scale, height * scale)?;
    Url::revoke_object_url(&url)?;
    let encoded = Promise::new(&mut |resolve, reject| {
        _ = canvas.to_blob(&resolve).map_err(|error| reject.call1(&JsValue::NULL, &error))
    });
    JsFuture::from(encoded).await?.dyn_into()
}
