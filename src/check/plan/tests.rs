//! Each rule, on a plan with one fault.
