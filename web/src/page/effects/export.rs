//! Downloads, the clipboard and the printer.

use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, Clipboard, ClipboardItem, HtmlCanvasElement, HtmlElement,
    HtmlImageElement, Url,
};

use crate::browser::{self, Sender};
use crate::model::Message;
use crate::model::export::{Delivery, FileType};

/// The longer side of a PNG has this many pixels, unless that would enlarge the drawing past the greatest scale.
const PNG_SIZE: f64 = 3000.0;
const GREATEST_PNG_SCALE: f64 = 8.0;

/// The browser has this long to begin a download, after which its data is freed.
const MILLISECONDS_FOR_A_DOWNLOAD: u32 = 60_000;

/// Copies the page's address with a fragment, then tells the model whether that worked.
pub(super) fn copy_link(fragment: String, send: &Sender) {
    let send = send.clone();
    spawn_local(async move {
        send.emit(match copy_text(&browser::address_with(&fragment)).await {
            Ok(()) => Message::LinkCopied { fragment },
            Err(_) => Message::LinkNotCopied,
        });
    });
}

/// Saves, copies or prints an export, then tells the model whether that worked.
pub(super) fn deliver(text: String, file_name: String, delivery: Delivery, send: &Sender) {
    let send = send.clone();
    spawn_local(async move {
        send.emit(match try_deliver(&text, &file_name, delivery).await {
            Ok(()) => Message::Delivered(delivery),
            Err(_) => Message::NotDelivered(delivery),
        });
    });
}

/// Downloads a text. The file's name is given without its extension.
pub(super) fn download_text(text: &str, file_name: &str, file_type: FileType) -> Result<(), JsValue> {
    download(&blob(text, file_type)?, &format!("{file_name}.{}", file_type.extension))
}

async fn try_deliver(text: &str, file_name: &str, delivery: Delivery) -> Result<(), JsValue> {
    match delivery {
        Delivery::File(file_type) => download_text(text, file_name, file_type),
        Delivery::Png => download(&png(text).await?, &format!("{file_name}.png")),
        Delivery::PngToClipboard => copy_png(text).await,
        Delivery::Printer => print(text),
    }
}

/// Returns the clipboard, which a page that is served over plain HTTP does not have.
fn clipboard() -> Result<Clipboard, JsValue> {
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() { Err(JsValue::UNDEFINED) } else { Ok(clipboard) }
}

async fn copy_text(text: &str) -> Result<(), JsValue> {
    JsFuture::from(clipboard()?.write_text(text)).await?;
    Ok(())
}

async fn copy_png(svg: &str) -> Result<(), JsValue> {
    let clipboard = clipboard()?;
    let contents = Object::new();
    Reflect::set(&contents, &"image/png".into(), &png(svg).await?.into())?;
    let item = ClipboardItem::new_with_record_from_str_to_blob_promise(&contents)?;
    JsFuture::from(clipboard.write(&Array::of1(&item))).await?;
    Ok(())
}

fn print(handout: &str) -> Result<(), JsValue> {
    let article = document().get_element_by_id("handout").ok_or(JsValue::NULL)?;
    // The worker has escaped every piece of the user's text in it.
    article.set_inner_html(handout);
    window().print()
}

fn blob(text: &str, file_type: FileType) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(file_type.media_type);
    Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options)
}

fn download(blob: &Blob, full_name: &str) -> Result<(), JsValue> {
    let anchor = document().create_element("a")?;
    let url = Url::create_object_url_with_blob(blob)?;
    anchor.set_attribute("href", &url)?;
    anchor.set_attribute("download", full_name)?;
    anchor.unchecked_into::<HtmlElement>().click();
    Timeout::new(MILLISECONDS_FOR_A_DOWNLOAD, move || _ = Url::revoke_object_url(&url)).forget();
    Ok(())
}

async fn png(svg: &str) -> Result<Blob, JsValue> {
    let image = HtmlImageElement::new()?;
    let url = Url::create_object_url_with_blob(&blob(svg, FileType::SVG)?)?;
    image.set_src(&url);
    JsFuture::from(image.decode()).await?;
    let canvas = paint(&image)?;
    Url::revoke_object_url(&url)?;
    let encoded = Promise::new(&mut |resolve, reject| {
        if let Err(error) = canvas.to_blob(&resolve) {
            _ = reject.call1(&JsValue::NULL, &error);
        }
    });
    JsFuture::from(encoded).await?.dyn_into()
}

/// Paints an image on white, since a transparent picture is unreadable on a dark slide.
fn paint(image: &HtmlImageElement) -> Result<HtmlCanvasElement, JsValue> {
    let natural_width = f64::from(image.natural_width());
    let natural_height = f64::from(image.natural_height());
    let scale = (PNG_SIZE / natural_width.max(natural_height)).min(GREATEST_PNG_SCALE);
    let width = natural_width * scale;
    let height = natural_height * scale;

    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.set_fill_style_str("#fff");
    context.fill_rect(0.0, 0.0, width, height);
    context.draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height)?;
    Ok(canvas)
}
