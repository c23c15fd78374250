//! shapefile
