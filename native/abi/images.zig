//! Pictures, in device pixels.
