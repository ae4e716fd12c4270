#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| sagittal_fuzz::typed(text, "expression"));
