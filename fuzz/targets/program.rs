#![no_main]

libfuzzer_sys::fuzz_target!(|input: &str| sawmill::fuzzing::program(input));
