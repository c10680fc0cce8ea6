//! Gathers the tests of this folder.
test {}
