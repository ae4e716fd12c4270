#![no_main]

libfuzzer_sys::fuzz_target!(|fragment: &str| sagittal_fuzz::link(fragment));
