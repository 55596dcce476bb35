//! Marks the parts that the page downloads only when they are first needed.

/// Does the work. `cargo xtask build` finds this function by its name, and leaves all that is reached only through it
/// out of the page's first download. Nothing that draws a chart may call it: only the worker can wait for the rest.
#[cfg_attr(target_arch = "wasm32", inline(never))]
pub fn on_demand<T>(work: impl FnOnce() -> T) -> T {
    work()
}
