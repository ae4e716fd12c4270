//! The sort for short lists.

use std::collections::BinaryHeap;

/// Returns the items in increasing order, by heapsort. It is for lists that are short or seldom sorted.
///
/// It is kept for its size. The standard sort is compiled anew for each type: with `slice::sort_unstable` here, the
/// release build's first worker is 11.9 KB larger after `gzip -9`.
pub(crate) fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    BinaryHeap::from(Vec::from_iter(items)).into_sorted_vec()
}
