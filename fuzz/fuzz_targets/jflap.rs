#![no_main]

libfuzzer_sys::fuzz_target!(|body: &str| sagittal_fuzz::file(format!("<structure>{body}</structure>").as_bytes()));
