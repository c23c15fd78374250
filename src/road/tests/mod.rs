//! Expected values come from arithmetic, from Fresnel integrals computed by SciPy, and from PROJ.

mod plan;
mod routes;
mod stations;
mod surface;
mod vertical;
mod zones;
