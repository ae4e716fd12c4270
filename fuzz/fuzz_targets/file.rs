#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| sagittal_fuzz::file(bytes));
