//! An insertion sort for short lists. It makes O(n log n) comparisons and O(n²) moves.

/// Returns the items by increasing key, with equal keys in their first order. It is for short lists: the standard sort
/// adds kilobytes to the download for each type.
pub fn sorted_by<T, K: PartialOrd>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<T> {
    let mut sorted = Vec::new();
    for item in items {
        sorted.insert(sorted.partition_point(|earlier| key(earlier) <= key(&item)), item);
    }
    sorted
}
