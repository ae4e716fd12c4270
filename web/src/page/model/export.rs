//! What can become of the text that the worker exports.

/// Where an export goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Destination {
    /// It becomes the input of a new document.
    Input,
    /// It leaves the page.
    Outside(Delivery),
}

/// The way in which an export leaves the page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Delivery {
    /// The text is downloaded as it is.
    File(FileType),
    /// The text is an SVG, which is downloaded as a PNG.
    Png,
    /// The text is an SVG, which is copied as a PNG.
    PngToClipboard,
    /// The text is HTML, which is printed.
    Printer,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct FileType {
    pub(crate) extension: &'static str,
    pub(crate) media_type: &'static str,
}

impl FileType {
    pub(crate) const CSV: FileType = FileType { extension: "csv", media_type: "text/csv" };
    pub(crate) const DOT: FileType = FileType { extension: "dot", media_type: "text/vnd.graphviz" };
    pub(crate) const JFLAP: FileType = FileType { extension: "jff", media_type: "application/octet-stream" };
    pub(crate) const OWN: FileType = FileType { extension: "sagittal", media_type: "application/octet-stream" };
    pub(crate) const SVG: FileType = FileType { extension: "svg", media_type: "image/svg+xml" };
    pub(crate) const TEX: FileType = FileType { extension: "tex", media_type: "text/x-tex" };
    pub(crate) const TEXT: FileType = FileType { extension: "txt", media_type: "text/plain" };
}

/// The name of an exported file, without its extension, when there is no operation to name it after.
pub(crate) const DEFAULT_FILE_NAME: &str = "sagittal";
