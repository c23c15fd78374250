//! landxml
