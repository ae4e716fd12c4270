//! The ways to take a figure or a result away.

use sagittal_scene::protocol::Format;
use sagittal_scene::{Body, Lang, Panel, Stage};
use yew::prelude::*;

use crate::browser::Sender;
use crate::model::export::{Delivery, Destination, FileType};
use crate::model::{Message, Shared};

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) stage: Shared<Stage>,
    pub(super) lang: Lang,
    pub(super) send: Sender,
}

#[component]
pub(super) fn ExportChoices(Props { stage, lang, send }: &Props) -> Html {
    let figures: Vec<_> = stage.scene.panels().filter(|panel| is_exported_as_figure(&panel.body)).collect();
    // The worker knows a figure by its rank from the end.
    let ranks = (0..figures.len()).rev();
    let is_possible = |format| !stage.impossible_exports.contains(&format);
    html! {
        <>
            { for figures.iter().zip(ranks).map(|(panel, rank)| figure_choices(panel, rank, *lang, send)) }
            <h2>{ lang.pick("The worked solution", "Le corrigé") }</h2>
            <ul class="choices">
                if is_possible(Format::Handout) {
                    { choice(lang.pick("Print", "Imprimer"), Format::Handout, Delivery::Printer, send) }
                }
                if is_possible(Format::Latex) {
                    { file_choice(lang.pick("LaTeX document", "Document LaTeX"), Format::Latex, FileType::TEX, send) }
                }
                { file_choice(lang.pick("Text", "Texte"), Format::Solution, FileType::TEXT, send) }
            </ul>
            <h2>{ lang.pick("Save as a file", "Enregistrer dans un fichier") }</h2>
            <ul class="choices">
                { file_choice("Sagittal", Format::Own, FileType::OWN, send) }
                if is_possible(Format::Jflap) {
                    { file_choice("JFLAP", Format::Jflap, FileType::JFLAP, send) }
                }
                if is_possible(Format::Csv) {
                    { file_choice("Table (CSV)", Format::Csv, FileType::CSV, send) }
                }
            </ul>
        </>
    }
}

fn is_exported_as_figure(body: &Body) -> bool {
    match body {
        Body::Diagram(_) => true,
        Body::Table(_) | Body::Lines(_) | Body::Tree(_) => false,
        _ => false,
    }
}

fn figure_choices(panel: &Panel, rank: usize, lang: Lang, send: &Sender) -> Html {
    let title = if panel.title.is_empty() {
        lang.pick("This diagram", "Ce diagramme").to_owned()
    } else {
        panel.title.to_string()
    };
    let copy = lang.pick("Copy as an image", "Copier l’image");
    html! {
        <>
            <h2>{ title }</h2>
            <ul class="choices">
                { choice(copy, Format::Svg(rank), Delivery::PngToClipboard, send) }
                { choice("PNG", Format::Svg(rank), Delivery::Png, send) }
                { file_choice("SVG", Format::Svg(rank), FileType::SVG, send) }
                { file_choice("TikZ (LaTeX)", Format::Tikz(rank), FileType::TEX, send) }
                { file_choice("DOT (Graphviz)", Format::Dot(rank), FileType::DOT, send) }
            </ul>
        </>
    }
}

fn file_choice(title: &'static str, format: Format, file_type: FileType, send: &Sender) -> Html {
    choice(title, format, Delivery::File(file_type), send)
}

fn choice(title: &'static str, format: Format, delivery: Delivery, send: &Sender) -> Html {
    let onclick = send.reform(move |_| Message::Export(format, Destination::Outside(delivery)));
    html! { <li><button class="closes" {onclick}>{ title }</button></li> }
}
