//! Small numeric helpers, written to be fast and small in WebAssembly.

/// Returns the lesser number. `f32::min` takes care of NaN, which makes it a library call in WebAssembly.
pub(crate) fn min(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}

/// Returns the greater number. It stands in for `f32::max` for the same reason as [`min`].
pub(crate) fn max(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

/// Returns the indices of the keys from least key to greatest, with equal keys in their first order.
///
/// This is the crate's only sort, which keeps the download small.
pub(crate) fn argsort(keys: &[f32]) -> Vec<usize> {
    sagittal_scene::sorted_by(0..keys.len(), |&index| keys[index])
}
