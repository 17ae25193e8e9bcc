// The attributes that the compiler itself knows, and the tools whose attributes it lets pass.

const names = `allow allow_internal_unsafe allow_internal_unstable automatically_derived cfg cfg_attr cfi_encoding cold
collapse_debuginfo compiler_builtins const_continue const_trait coroutine coverage crate_name crate_type custom_mir
debugger_visualizer default_lib_allocator deny deprecated deprecated_safe doc expect export_name export_stable feature
ffi_const ffi_pure forbid force_target_feature fundamental ignore inline instruction_set lang link link_name link_ordinal
link_section linkage loop_match macro_escape macro_export macro_use marker may_dangle move_size_limit must_not_suspend
must_use naked needs_allocator needs_panic_runtime no_builtins no_core no_implicit_prelude no_link no_main no_mangle
no_sanitize no_std non_exhaustive optimize panic_handler panic_runtime patchable_function_entry path pattern_complexity_limit
pin_v2 prelude_import proc_macro proc_macro_attribute proc_macro_derive profiler_runtime recursion_limit
reexport_test_harness_main register_tool repr sanitize should_panic stable staged_api target_feature test_runner
thread_local track_caller type_const type_length_limit unstable unstable_feature_bound used warn windows_subsystem`;

const builtin: ReadonlySet<string> = new Set(names.split(/\s+/));

export const tools: ReadonlySet<string> = new Set(["clippy", "rustfmt", "diagnostic", "miri", "rust_analyzer"]);

export function isBuiltinAttribute(name: string): boolean {
  return builtin.has(name) || name.startsWith("rustc_");
}

/** Whether an attribute with this path is known, before any name is resolved, to change nothing in its item. */
export function isInert(path: string): boolean {
  const separator = path.indexOf("::");
  return separator < 0 ? isBuiltinAttribute(path) : tools.has(path.slice(0, separator));
}
