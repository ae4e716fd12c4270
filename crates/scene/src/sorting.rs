/// By increasing key, equal keys in order. It is for short lists: the standard sort adds kilobytes to the download for
/// each type.
pub fn sorted_by<T, K: PartialOrd>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<T> {
    let mut sorted = Vec::new();
    for item in items {
        sorted.insert(sorted.partition_point(|earlier| key(earlier) <= key(&item)), item);
    }
    sorted
}
