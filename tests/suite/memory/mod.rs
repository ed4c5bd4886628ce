//! The sizes of graphics memory.

mod shadowed;
