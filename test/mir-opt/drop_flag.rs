// A pass of rustc's own, and a graph.
// skip-filecheck

// EMIT_MIR drop_flag.maybe_give.ElaborateDrops.diff
// EMIT_MIR drop_flag.maybe_give.ElaborateDrops.after.dot
pub fn maybe_give<T>(value: T, give: bool) {
    if give {
        drop(value);
    }
}
