//! sxf
