//! Road mathematics and the class catalogue. Pure computation.

pub(crate) mod catalogue;
pub(crate) mod topology;
