//! The sort for short lists.

use std::collections::BinaryHeap;

/// For lists that are short or seldom sorted. The standard sort adds kilobytes to the download for each type.
pub(crate) fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    BinaryHeap::from(Vec::from_iter(items)).into_sorted_vec()
}
