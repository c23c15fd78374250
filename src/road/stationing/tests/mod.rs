//! The expected values of these tests come from arithmetic and, for the zones, from PROJ.

mod routes;
mod stations;
mod zones;
