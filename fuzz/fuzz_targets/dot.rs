#![no_main]

libfuzzer_sys::fuzz_target!(|body: &str| sagittal_fuzz::file(format!("digraph {{{body}}}").as_bytes()));
