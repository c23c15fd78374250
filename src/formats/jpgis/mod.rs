//! jpgis
