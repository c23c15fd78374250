//! Expected values come from arithmetic, from the clothoid's series, and from PROJ.

mod plan;
mod routes;
mod sections;
mod stations;
mod surface;
mod vertical;
mod zones;
