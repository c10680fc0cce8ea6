//! Cursors, grabs and input methods.
