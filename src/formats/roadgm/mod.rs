//! roadgm
