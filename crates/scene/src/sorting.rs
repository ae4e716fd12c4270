//! An insertion sort for short lists. It makes O(n log n) comparisons and O(n²) moves.

/// Returns the items by increasing key, with equal keys in their first order.
///
/// It is for short lists, and is kept for its size. The standard sort is compiled anew for each caller: with
/// `slice::sort_by` here, the release build's page and first worker are together 6.7 KB larger after `gzip -9`.
pub fn sorted_by<T, K: PartialOrd>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<T> {
    let mut sorted = Vec::new();
    for item in items {
        sorted.insert(sorted.partition_point(|earlier| key(earlier) <= key(&item)), item);
    }
    sorted
}
